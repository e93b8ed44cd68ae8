package org.unseen.io.read.source;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.unseen.core.InputException;

/** Gathers the first few kinds of fault in a file, so that they can be mended together. */
public final class Faults {
  private static final int MOST_KINDS = 8;
  private static final int MOST_PLACES = 4;
  private static final int MOST_FAULTS = 100_000;
  // Leaving out the rows at fault is offered for a few bad values, in at most a quarter of the
  // rows.
  private static final int MOST_EXCLUSIONS = 4;
  private static final int ROWS_PER_FAULT = 4;
  private static final Pattern PLACE = Pattern.compile("line \\d+(, column [^:]*)?");
  // What differs between faults of one kind.
  private static final Pattern PARTICULARS =
      Pattern.compile("(?s)^.*?line \\d+[^:]*: |'.*'|an empty cell|\\d+");

  private final Map<String, Set<String>> byKind = new LinkedHashMap<>();
  private final Set<Unclear.Answer> answers = new LinkedHashSet<>();
  private long count;
  private long rows;

  /** Visits every row, and then reports the faults that the visits threw. */
  public static void check(List<Row> rows, Consumer<Row> visit) {
    Faults faults = new Faults();
    faults.rows = rows.size();
    for (Row row : rows) {
      try {
        visit.accept(row);
      } catch (Unclear e) {
        faults.answers.addAll(e.answers());
        faults.add(e.text());
      } catch (InputException e) {
        faults.add(String.valueOf(e.getMessage()));
      }
    }
    faults.report();
  }

  public void add(String fault) {
    String kind = PARTICULARS.matcher(fault).replaceAll("");
    if (++count > MOST_FAULTS || (byKind.size() == MOST_KINDS && !byKind.containsKey(kind))) {
      throw new Unclear(message() + "\nThere are more faults after these.", remedies());
    }
    byKind.computeIfAbsent(kind, key -> new LinkedHashSet<>()).add(fault);
  }

  public void report() {
    if (count > 0) {
      throw new Unclear(message(), remedies());
    }
  }

  private List<Unclear.Answer> remedies() {
    List<Unclear.Answer> filters =
        answers.stream().filter(answer -> answer.args().get(0).equals("--where")).toList();
    List<Unclear.Answer> remedies = new ArrayList<>(answers);
    remedies.removeAll(Set.copyOf(filters));
    if (!filters.isEmpty() && filters.size() <= MOST_EXCLUSIONS && ROWS_PER_FAULT * count <= rows) {
      remedies.add(
          new Unclear.Answer(
              "Leave out those rows",
              filters.stream().flatMap(filter -> filter.args().stream()).toList()));
    }
    return remedies;
  }

  private String message() {
    return byKind.values().stream().map(Faults::once).collect(Collectors.joining("\n"));
  }

  private static String once(Set<String> faults) {
    List<String> places =
        faults.stream()
            .flatMap(fault -> PLACE.matcher(fault).results().limit(1).map(MatchResult::group))
            .distinct()
            .skip(1)
            .toList();
    int more = places.size() - MOST_PLACES;
    return faults.iterator().next()
        + (places.isEmpty()
            ? ""
            : " The same holds at "
                + places.stream().limit(MOST_PLACES).collect(Collectors.joining("; "))
                + (more > 0 ? "; and " + more + " more." : "."));
  }
}
