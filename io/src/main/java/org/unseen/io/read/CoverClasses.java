package org.unseen.io.read;

import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/**
 * Rewrites a vegetation table of Braun-Blanquet's cover classes as presences, since they count no
 * individuals.
 */
final class CoverClasses {
  private static final Pattern CLASS = Pattern.compile("[r+0-5]|2[abm]");

  private CoverClasses() {}

  static Table rewrite(Table table, Notes notes) {
    Set<Column> covers =
        table.columns().stream()
            .filter(
                column ->
                    column.index > 0
                        && !column.name.is(Meaning.COUNT, Meaning.FREQUENCY)
                        && !column.any(CLASS.asMatchPredicate().negate()))
            .collect(Collectors.toSet());
    if (2 * covers.size() <= table.header().size()
        || covers.stream().noneMatch(column -> column.any(cell -> cell.matches("[r+]|2[abm]")))
        || covers.stream().noneMatch(column -> column.any(cell -> cell.matches("[2-5r].?")))) {
      return table;
    }
    notes.add("The cover classes (r, +, 1 to 5) count no individuals, and were read as presences.");
    return table.recoded(
        (row, column) -> {
          String cell = row.cell(column.index);
          return !covers.contains(column)
              ? cell
              : Cells.missing(cell) || cell.equals("0") ? "0" : "1";
        });
  }
}
