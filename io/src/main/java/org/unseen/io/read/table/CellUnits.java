package org.unseen.io.read.table;

import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.unseen.io.read.source.Dictionary;
import org.unseen.io.read.source.Line;
import org.unseen.io.read.source.Notes;
import org.unseen.io.read.words.Cells;
import org.unseen.io.read.words.ColumnName;

/** Moves units into the header, from a row of their own or from the cells. */
final class CellUnits {
  private static final String UNIT =
      "mm|cm|m|km|ft|yd|mi|nmi|ha|acres?|k?m\\^?2|g|kg|met(?:re|er)s";
  private static final Pattern ALONE =
      Pattern.compile(
          "(?i)[(\\[]?("
              + UNIT
              + "|s|sec|seconds|min|minutes|h|hours|%|°c?|deg|degrees|n|no\\.?|count|hh:mm|[dmy/.-]{8,10})[)\\]]?");
  private static final Pattern MEASURE = Pattern.compile("(\\d[\\d.,]*) ?(" + UNIT + ")");

  private CellUnits() {}

  /** Tells whether a row holds only units, where the row below holds numbers. */
  static boolean row(Line row, Line below) {
    return row.cells().stream()
            .allMatch(cell -> Cells.missing(cell) || ALONE.matcher(cell).matches())
        && IntStream.range(0, row.reach())
            .anyMatch(
                c ->
                    ALONE.matcher(row.cell(c)).matches()
                        && Cells.mark(row.cell(c)) == Cells.Mark.OTHER
                        && Cells.figure(below.cell(c)));
  }

  static String headed(String name, String unit) {
    return Cells.missing(unit) || !new ColumnName(name).unit.isEmpty()
        ? name
        : name + " (" + unit.replaceAll("[()\\[\\]]", "") + ")";
  }

  /** Returns the table with plain numbers in each column whose cells all give one unit. */
  static Table stripped(Table table, Notes notes) {
    List<String> units =
        IntStream.range(0, table.header().size()).mapToObj(c -> unit(table.texts(c))).toList();
    if (units.stream().allMatch(String::isEmpty)) {
      return table;
    }
    notes.add("Units in the cells were moved to the header.");
    return table.recoded(
        IntStream.range(0, units.size())
            .mapToObj(c -> headed(table.header().get(c), units.get(c)))
            .toList(),
        (row, c) ->
            units.get(c).isEmpty() ? row.cell(c) : MEASURE.matcher(row.cell(c)).replaceFirst("$1"));
  }

  private static String unit(Dictionary texts) {
    String unit = "";
    for (int code = 0; code < texts.size(); code++) {
      String cell = texts.text(code);
      if (!Cells.missing(cell) && !cell.equals("0")) {
        Matcher found = MEASURE.matcher(cell);
        if (!found.matches() || !(unit.isEmpty() || unit.equals(found.group(2)))) {
          return "";
        }
        unit = found.group(2);
      }
    }
    return unit;
  }
}
