package org.unseen.io.read;

import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Rewrites as 0 and 1 the codes that mean presence only where a whole table uses them. */
final class PresenceCodes {
  /** A set of codes. A blank is an absence in each. */
  private enum Codes {
    SIGNS("\\+", "-"),
    TICKS("[√✔*•●]", "-"),
    BOXES("checked", "unchecked"),
    LETTERS("p", "a"),
    // Braun-Blanquet's classes.
    COVER("[r+1-5]|2[abm]", "0");

    private final Pattern present;
    private final String absent;

    Codes(String present, String absent) {
      this.present = Pattern.compile(present, Pattern.CASE_INSENSITIVE);
      this.absent = absent;
    }

    /** Returns 1 or 0 for a code, and any other cell as it is. */
    String recode(String cell) {
      return present.matcher(cell).matches()
          ? "1"
          : Cells.missing(cell) || cell.equalsIgnoreCase(absent) ? "0" : cell;
    }

    boolean fill(Column column) {
      return !column.any(
          cell -> !cell.equalsIgnoreCase(absent) && !present.matcher(cell).matches());
    }

    // Plain counts are no cover, and nor is a column of + among 0s and 1s.
    boolean shownBy(List<Column> columns) {
      return columns.stream()
              .anyMatch(
                  column -> column.any(cell -> recode(cell).equals("1") && !Cells.figure(cell)))
          && (this != COVER
              || columns.stream().anyMatch(column -> column.any(cell -> cell.matches("[2-5r].?"))));
    }
  }

  private PresenceCodes() {}

  static Table rewrite(Table table, Notes notes) {
    List<Column> used = table.columns().stream().filter(column -> column.filled > 0).toList();
    for (Codes codes : Codes.values()) {
      Set<Column> coded =
          table.columns().stream()
              .filter(
                  column ->
                      codes.fill(column)
                          && !column.name.is(
                              Meaning.ID,
                              Meaning.COUNT,
                              Meaning.FREQUENCY,
                              Meaning.NOTE,
                              Meaning.TRAIT,
                              Meaning.SITE))
              .collect(Collectors.toSet());
      List<Column> filled = used.stream().filter(coded::contains).toList();
      if (filled.size() > 1
          && 2 * filled.size() >= used.size() - 1
          && codes.shownBy(filled)
          && used.stream()
                  .filter(
                      column -> !coded.contains(column) && column.onlyMarks() && column.varies())
                  .count()
              < 2) {
        notes.add(
            codes == Codes.COVER
                ? "The cover classes (r, +, 1 to 5) count no individuals, and were read as presences."
                : "The codes in " + Notes.some(filled) + " were read as seen and not seen.");
        return table.recoded(
            (row, column) ->
                coded.contains(column)
                    ? codes.recode(row.cell(column.index))
                    : row.cell(column.index));
      }
    }
    return table;
  }
}
