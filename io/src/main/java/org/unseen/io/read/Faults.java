package org.unseen.io.read;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.unseen.core.InputException;

/** Gathers the first few kinds of fault in a file, so that they can be mended together. */
final class Faults {
  private static final int MOST_KINDS = 8;
  private static final int MOST_PLACES = 4;
  private static final int MOST_FAULTS = 1000;
  private static final Pattern PLACE = Pattern.compile("line \\d+(, column [^:]*)?");
  // What differs between faults of one kind.
  private static final Pattern PARTICULARS =
      Pattern.compile("(?s)^.*?line \\d+[^:]*: |'.*'|an empty cell|\\d+");

  private final Map<String, List<String>> byKind = new LinkedHashMap<>();
  private int count;

  /** Visits every row, and then reports the faults that the visits threw. */
  static void check(List<Row> rows, Consumer<Row> visit) {
    Faults faults = new Faults();
    faults.visit(rows, visit);
    faults.report();
  }

  void visit(List<Row> rows, Consumer<Row> visit) {
    for (Row row : rows) {
      try {
        visit.accept(row);
      } catch (InputException e) {
        add(String.valueOf(e.getMessage()));
      }
    }
  }

  void add(String fault) {
    String kind = PARTICULARS.matcher(fault).replaceAll("");
    if (++count > MOST_FAULTS || (byKind.size() == MOST_KINDS && !byKind.containsKey(kind))) {
      throw new InputException(message() + "\nThere are more faults after these.");
    }
    byKind.computeIfAbsent(kind, key -> new ArrayList<>()).add(fault);
  }

  void report() {
    if (count > 0) {
      throw new InputException(message());
    }
  }

  private String message() {
    return byKind.values().stream().map(Faults::once).collect(Collectors.joining("\n"));
  }

  private static String once(List<String> faults) {
    List<String> places =
        faults.stream()
            .skip(1)
            .limit(MOST_PLACES)
            .flatMap(fault -> PLACE.matcher(fault).results().limit(1).map(MatchResult::group))
            .toList();
    int more = faults.size() - 1 - places.size();
    return faults.get(0)
        + (places.isEmpty()
            ? ""
            : " The same holds at "
                + String.join("; ", places)
                + (more > 0 ? "; and " + more + " more." : "."));
  }
}
