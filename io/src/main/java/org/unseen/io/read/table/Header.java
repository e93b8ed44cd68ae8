package org.unseen.io.read.table;

import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.unseen.core.Option;
import org.unseen.core.Options;
import org.unseen.core.data.ColumnRole;
import org.unseen.core.spatial.SpatialOptions;
import org.unseen.io.read.source.Line;
import org.unseen.io.read.source.Notes;
import org.unseen.io.read.source.ReadFlags;
import org.unseen.io.read.words.Cells;
import org.unseen.io.read.words.ColumnName;

/**
 * Finds the titles and the header in a table's first rows, or names the columns of a bare table.
 */
final class Header {
  private static final int MOST_TITLES = 30;
  private static final int FULL_ROWS = 4;
  private static final int LEAST_SECR_ROWS = 10;
  private static final int LONGEST_NAME = 40;

  private enum Kind {
    BLANK,
    MARK,
    NUMBER,
    DATE,
    WORD;

    static Kind of(String cell) {
      if (Cells.missing(cell)) {
        return BLANK;
      }
      return Cells.mark(cell) != Cells.Mark.OTHER || cell.equals("+")
          ? MARK
          : Dates.spelled(cell) ? DATE : Cells.figure(cell) || Cells.binary(cell) ? NUMBER : WORD;
    }
  }

  /** The number of title rows. */
  final int titles;

  /** Whether the row after the titles is data. */
  final boolean absent;

  private final List<Line> body;
  private final int width;

  Header(List<Line> sample, boolean given) {
    List<Line> later = sample.subList(sample.size() / 2, sample.size());
    width = later.stream().mapToInt(Line::reach).max().orElse(0);
    long used =
        IntStream.range(0, width)
            .filter(c -> later.stream().anyMatch(row -> !row.cell(c).isEmpty()))
            .count();
    int first = 0;
    int named = -1;
    // After a few rows like the last the table has begun, and a name such as Mark is no heading.
    int full = 0;
    for (int i = 0;
        i < Math.min(MOST_TITLES, sample.size() - 1) && named < 0 && full < FULL_ROWS;
        i++) {
      Line row = sample.get(i);
      full += used > 2 && kinds(row).equals(kinds(sample.get(sample.size() - 1))) ? 1 : 0;
      boolean wide = 2L * row.filled() > used;
      boolean title =
          used == 1
              ? row.cell(row.reach() - 1).contains(" ")
                  && Kind.of(row.cell(row.reach() - 1)) == Kind.WORD
              : !wide;
      if (wide
          && names(row)
          && !alike(row, sample.get(i + 1))
          && (used == 1
              || row.reach() <= sample.get(i + 1).cells().size() + 1
              || i + 2 == sample.size()
              || !names(sample.get(i + 1)))) {
        named = i;
      } else if (i == 0
          && !kinds(row).contains(Kind.WORD)
          && !kinds(sample.get(1)).contains(Kind.NUMBER)
          && sample.get(1).filled() > 2
          && names(sample.get(1))) {
        // The numbers of the columns may stand above their names.
        first++;
      } else if (row.cells().stream().anyMatch(cell -> Kind.of(cell) == Kind.MARK)
          || row.cells().stream().noneMatch(cell -> Kind.of(cell) == Kind.WORD)) {
        break;
      } else if (title && first == i) {
        first++;
      }
    }
    titles = named >= 0 ? named : first;
    body = sample.subList(titles, sample.size());
    absent = given || (named < 0 && firstIsData());
  }

  /**
   * Returns the first rows with a header of two rows, as merged cells leave it, joined into one.
   */
  static List<Line> joined(List<Line> sample, Notes notes) {
    for (int i = 0; i < Math.min(MOST_TITLES, sample.size() - 2); i++) {
      Line upper = sample.get(i);
      Line lower = sample.get(i + 1);
      if (upper.cells().stream().anyMatch(cell -> Kind.of(cell) != Kind.WORD && !cell.isEmpty())) {
        break;
      }
      if (spans(upper, lower)) {
        List<String> names = new ArrayList<>();
        String above = "";
        for (int c = 0; c < Math.max(upper.reach(), lower.reach()); c++) {
          above = upper.cell(c).isEmpty() ? above : upper.cell(c);
          names.add(
              lower.cell(c).isEmpty() ? upper.cell(c) : (above + " " + lower.cell(c)).strip());
        }
        notes.add(
            "Lines "
                + upper.line()
                + " and "
                + lower.line()
                + " were read as a header of two rows.");
        List<Line> joined = new ArrayList<>(sample);
        joined.set(i, new Line(upper.line(), names));
        joined.remove(i + 1);
        return joined;
      }
    }
    return sample;
  }

  // Each row has a gap that the other fills, and the lower holds no 0, as data would.
  private static boolean spans(Line upper, Line lower) {
    return upper.filled() > 1
        && !upper.cell(0).isEmpty()
        && lower.cell(0).isEmpty()
        && !lower.cells().contains("0")
        && IntStream.range(0, lower.reach())
            .anyMatch(
                c ->
                    upper.cell(c).isEmpty()
                        && !lower.cell(c).isEmpty()
                        && !lower.cell(c - 1).isEmpty());
  }

  // Two rows of labels such as P1 and P2, or with dates in one column, are data.
  private static boolean alike(Line row, Line next) {
    return (tags(row) && tags(next))
        || IntStream.range(0, row.reach())
            .anyMatch(c -> Dates.spelled(row.cell(c)) && Dates.spelled(next.cell(c)));
  }

  private static boolean tags(Line row) {
    return row.cells().stream().allMatch(cell -> cell.matches("\\p{L}\\D{0,20}\\d+"));
  }

  // A header names a role, or numbers its columns as y1, y2 does.
  private static boolean names(Line row) {
    if (row.cells().stream().anyMatch(cell -> cell.equals("0"))) {
      return false;
    }
    // Each alone is a mark, but together they head coordinates.
    if (row.cells().stream()
        .filter(cell -> Kind.of(cell) == Kind.MARK)
        .map(Cells::fold)
        .toList()
        .equals(List.of("x", "y"))) {
      return true;
    }
    Set<String> stems = new HashSet<>();
    return row.cells().stream()
        .anyMatch(
            cell ->
                ColumnName.usual(cell)
                    || (cell.matches("\\p{L}\\D{0,20}[12]")
                        && !stems.add(Cells.fold(cell.substring(0, cell.length() - 1)))
                        && row.cells().stream().noneMatch(other -> Kind.of(other) == Kind.MARK)));
  }

  private static List<Kind> kinds(Line row) {
    return row.cells().stream().map(Kind::of).toList();
  }

  private Kind kind(int column) {
    Map<Kind, Integer> counts = new EnumMap<>(Kind.class);
    body.stream()
        .skip(body.size() > 1 ? 1 : 0)
        .forEach(row -> counts.merge(Kind.of(row.cell(column)), 1, Integer::sum));
    counts.remove(Kind.BLANK);
    if (counts.containsKey(Kind.NUMBER)) {
      counts.merge(Kind.NUMBER, counts.getOrDefault(Kind.MARK, 0), Integer::sum);
    }
    return counts.entrySet().stream()
        .max(Map.Entry.comparingByValue())
        .map(Map.Entry::getKey)
        .orElse(Kind.BLANK);
  }

  private boolean firstIsData() {
    boolean typed = false;
    int counted = 0;
    for (int c = 0; c < width; c++) {
      Kind below = kind(c);
      Kind top = Kind.of(body.get(0).cell(c));
      counted +=
          body.get(0).cell(c).equals(Integer.toString(counted + 1)) && below == Kind.MARK ? 1 : 0;
      // R leaves its row names without a heading.
      if (c == 0
          && top == Kind.BLANK
          && below == Kind.WORD
          && body.stream().skip(1).noneMatch(row -> row.cell(0).isEmpty())) {
        return false;
      }
      if (top != Kind.BLANK && below != Kind.WORD && below != Kind.BLANK) {
        boolean numeric = top != Kind.WORD && top != Kind.DATE && below != Kind.DATE;
        if (top != below && !numeric) {
          return false;
        }
        typed = true;
      }
    }
    // Occasions may be headed 1, 2, 3.
    return typed
        ? counted < 2
        : body.size() > 1 && IntStream.range(0, width).anyMatch(this::valueOnTop);
  }

  // Among words alone, a heading is short and does not come again below.
  private boolean valueOnTop(int column) {
    String top = body.get(0).cell(column);
    return kind(column) == Kind.WORD
        && !top.isEmpty()
        && ((top.length() > LONGEST_NAME && top.contains(","))
            || body.stream().skip(1).anyMatch(row -> row.cell(column).equals(top)));
  }

  /** Returns the header, or the names that the values of a bare table imply. */
  List<String> names(Options options, boolean secr) {
    if (options.has(ReadFlags.HEADER)) {
      return options.get(ReadFlags.HEADER);
    }
    if (!absent) {
      return body.get(0).cells().subList(0, body.get(0).reach());
    }

    List<Integer> used =
        IntStream.range(0, width)
            .filter(c -> body.stream().anyMatch(row -> !row.cell(c).isEmpty()))
            .boxed()
            .toList();
    List<ColumnRole> roles =
        switch (secr || likeSecr(used, options.has(SpatialOptions.TRAPS))
            ? "log"
            : options.get(ReadFlags.LAYOUT)) {
          case "log" ->
              used.size() > 2
                  ? List.of(ColumnRole.SESSION, ColumnRole.ID, ColumnRole.OCCASION)
                  : List.of(ColumnRole.ID, ColumnRole.OCCASION);
          case "counts" ->
              used.size() > 1
                  ? List.of(ColumnRole.ID, ColumnRole.CAPTURES)
                  : List.of(ColumnRole.CAPTURES);
          case "frequencies" -> List.of(ColumnRole.CAPTURES, ColumnRole.FREQUENCY);
          case "catches" -> List.of(ColumnRole.PASS, ColumnRole.CATCH);
          default ->
              used.size() == 1 && options.has(ReadFlags.TRANSECT)
                  ? List.of(ColumnRole.DISTANCE)
                  : used.size() == 2 && kind(used.get(1)) == Kind.DATE
                      ? List.of(ColumnRole.ID, ColumnRole.DATE)
                      : List.<ColumnRole>of();
        };
    List<String> names = new ArrayList<>(Collections.nCopies(width, ""));
    if (!roles.isEmpty() || !nameHistories(used, names)) {
      Collections.fill(names, "");
      for (int i = 0; i < used.size(); i++) {
        names.set(used.get(i), i < roles.size() ? Option.text(roles.get(i)) : "column" + (i + 1));
      }
    }
    return names;
  }

  // A capture file of secr has a few sessions in blocks, ids, occasions from 1, and a trap or its x
  // and y. Beside a table of traps, the occasions alone show it.
  private boolean likeSecr(List<Integer> used, boolean withTraps) {
    if (used.size() < 4) {
      return false;
    }
    IntFunction<List<String>> values =
        k -> body.stream().map(row -> row.cell(used.get(k))).distinct().toList();
    boolean occasions = values.apply(2).stream().allMatch(cell -> cell.matches("-?[1-9]\\d{0,2}"));
    if (withTraps) {
      return occasions;
    }
    int ids = values.apply(1).size();
    return body.size() >= LEAST_SECR_ROWS
        && IntStream.range(1, body.size())
                .filter(
                    k -> !body.get(k).cell(used.get(0)).equals(body.get(k - 1).cell(used.get(0))))
                .count()
            < values.apply(0).size()
        && values.apply(0).size() * 3 <= ids
        && ids > 3
        && ids < body.size()
        && values.apply(2).size() > 1
        && occasions
        && values.apply(1).stream().noneMatch("0"::equals);
  }

  // Histories, after any column of ids. A string may be followed by its count.
  private boolean nameHistories(List<Integer> used, List<String> names) {
    Predicate<Integer> strings =
        c ->
            body.stream().allMatch(row -> Cells.binary(row.cell(c)))
                && body.stream().anyMatch(row -> row.cell(c).length() > 1);
    int first = used.get(0);
    boolean id = kind(first) != Kind.MARK && !strings.test(first) && used.size() > 1;
    List<Integer> rest = used.subList(id ? 1 : 0, used.size());
    if (id) {
      names.set(first, Option.text(ColumnRole.ID));
    }
    if (strings.test(rest.get(0))
        && (rest.size() == 1 || (rest.size() == 2 && !id && kind(rest.get(1)) != Kind.WORD))) {
      names.set(rest.get(0), "ch");
      rest.stream().skip(1).forEach(c -> names.set(c, Option.text(ColumnRole.FREQUENCY)));
      return true;
    }
    int from = id ? first + 1 : first;
    // In a table of x and blank, an occasion with no capture is a blank column.
    boolean crosses =
        body.stream()
            .allMatch(
                row ->
                    rest.stream()
                        .allMatch(c -> row.cell(c).isEmpty() || row.cell(c).equalsIgnoreCase("x")));
    List<Integer> occasions =
        crosses
            ? IntStream.range(id ? from : 0, body.get(0).cells().size()).boxed().toList()
            : rest;
    for (int j = 0; j < occasions.size(); j++) {
      if (occasions.get(j) == names.size()) {
        names.add("");
      }
      names.set(occasions.get(j), "y" + (j + 1));
    }
    return occasions.size() > 1
        && rest.stream().allMatch(c -> kind(c) == Kind.MARK || kind(c) == Kind.BLANK);
  }
}
