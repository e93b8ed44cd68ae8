package org.unseen.io.read;

import java.util.Collection;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Set;
import java.util.function.ToLongFunction;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Finds the columns of a table that are occasions or lists. */
final class OccasionColumns {
  private static final Pattern TRAIT =
      Pattern.compile(
          "sex|gender|male|female|ismale|isfemale|age|adult|juvenile|group|site|session|dead|marked|recapture");
  private static final Pattern NUMBERED =
      Pattern.compile("(\\d+|" + Dates.MONTHS.replace("|", "[a-z]*|") + "[a-z]*)+");
  // Enough rows to judge a column by. Every row is checked when it is read.
  private static final int SAMPLE = 2000;

  private OccasionColumns() {}

  /** Returns the runs of columns such as y1, y2, y3 that hold marks. */
  static List<List<Integer>> runs(Table table) {
    return IntStream.range(0, table.header().size())
        .filter(c -> numbered(table, c))
        .boxed()
        .collect(
            Collectors.groupingBy(
                c -> stem(table.header().get(c)), LinkedHashMap::new, Collectors.toList()))
        .values()
        .stream()
        .filter(
            run ->
                run.size() > 1
                    && 2 * run.stream().filter(c -> holdsMarks(table, c, true)).count()
                        >= run.size()
                    && run.stream().anyMatch(c -> holdsMarks(table, c, false)))
        .toList();
  }

  private static boolean numbered(Table table, int column) {
    return table.header().get(column).chars().anyMatch(Character::isDigit);
  }

  private static String stem(String name) {
    return name.length() > 100
        ? name
        : NUMBERED.matcher(Cells.key(name).replace("/", "")).replaceAll("#");
  }

  static List<Integer> of(Table table, Set<Integer> taken, Collection<String> notes) {
    List<List<Integer>> runs = runs(table);
    List<Integer> marks =
        IntStream.range(0, table.header().size())
            .filter(
                c ->
                    !taken.contains(c)
                        && !TRAIT.matcher(Cells.key(table.header().get(c))).matches()
                        && holdsMarks(table, c, false))
            .boxed()
            .toList();
    List<Integer> found = runs.size() == 1 ? runs.get(0) : marks;
    Set<Integer> chosen = new HashSet<>(found);
    // A column of marks that is numbered, unnamed or amid the run may well be an occasion too.
    boolean doubtful =
        runs.size() > 1
            || marks.stream()
                .anyMatch(
                    c ->
                        table.header().get(c).isEmpty()
                            || (!chosen.contains(c)
                                && (numbered(table, c)
                                    || (c > found.get(0) && c < found.get(found.size() - 1)))));
    if (doubtful || found.size() < 2) {
      throw table.refusal(
          "It is not clear which of the columns "
              + table.names()
              + " are occasions. Name them with --columns, or give --layout for another shape.");
    }
    if (runs.isEmpty()
        || !found.stream().map(table.header()::get).allMatch(OccasionColumns::counted)) {
      return found;
    }
    // Columns y3, y1, y2 are occasions 1 to 3. Dates hold several numbers, and keep their order.
    ToLongFunction<Integer> number =
        c -> Long.parseLong(table.header().get(c).replaceAll("\\D", ""));
    List<Integer> sorted = found.stream().sorted(Comparator.comparingLong(number)).toList();
    long span =
        number.applyAsLong(sorted.get(sorted.size() - 1)) - number.applyAsLong(sorted.get(0)) + 1;
    if (span != sorted.size()) {
      notes.add(
          "The numbers of the columns have gaps or repeats. Only these "
              + sorted.size()
              + " columns are occasions.");
    }
    return sorted;
  }

  // One number and no month, as in y3 or 3.
  private static boolean counted(String name) {
    return name.matches("\\d{1,9}")
        || (name.matches("\\D*\\d{1,9}\\D*") && !stem(name).equals("#"));
  }

  // A column with a few bad cells is still an occasion, so that they are reported.
  private static boolean holdsMarks(Table table, int column, boolean orNothing) {
    int given = 0;
    int marks = 0;
    for (Row row : table.rows()) {
      if (!Cells.missing(row.cell(column))) {
        marks += Cells.mark(row.cell(column)) == Cells.Mark.OTHER ? 0 : 1;
        if (++given == SAMPLE) {
          break;
        }
      }
    }
    return given == 0 ? orNothing : 3 * marks > 2 * given || (given - marks == 1 && marks > 0);
  }
}
