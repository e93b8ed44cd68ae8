package org.unseen.io.read;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.unseen.core.Options;
import org.unseen.core.data.Input;

/** Filters a table's rows and splits them into data sets. Values match in any letter case. */
final class Groups {
  private static final List<String> POOLED =
      List.of("group", "site", "session", "species", "sp", "year", "season");

  private Groups() {}

  static Table filtered(Table whole, Options options, Set<String> notes) {
    Table table = whole;
    for (String filter : options.get(ReadOptions.WHERE)) {
      String[] parts = filter.split("=", 2);
      int column = table.require(parts[0].strip(), "--where");
      List<Row> kept =
          table.rows().stream()
              .filter(
                  row -> parts.length == 2 && row.cell(column).equalsIgnoreCase(parts[1].strip()))
              .toList();
      if (kept.isEmpty()) {
        throw table.refusal(
            "No row has " + filter + ". Give --where COLUMN=VALUE with a value from the file.");
      }
      notes.add(
          "Rows without "
              + filter
              + " were left out: "
              + (Row.copies(table.rows()) - Row.copies(kept))
              + ".");
      table = table.with(kept);
    }
    return table;
  }

  static List<Input.Group> read(Table table, Layout layout, Options options, Set<String> notes) {
    int by = options.has(ReadOptions.BY) ? table.require(options.get(ReadOptions.BY), "--by") : -1;
    for (String name : POOLED) {
      int column = table.column(name);
      if (column != by
          && column != Ids.column(table)
          && table.varies(column)
          && (by < 0 || !follows(table, column, by))) {
        String header = table.header().get(column);
        notes.add(
            "All values of '"
                + header
                + "' are pooled. Give --by "
                + header
                + " for one analysis each, or --where "
                + header
                + "=VALUE.");
      }
    }
    if (by < 0) {
      return List.of(new Input.Group(null, layout.read(table, notes)));
    }
    List<Input.Group> groups = new ArrayList<>();
    table.rows().stream()
        .collect(Collectors.groupingBy(table.spelling(by), LinkedHashMap::new, Collectors.toList()))
        .forEach(
            (value, rows) -> {
              List<String> own = new ArrayList<>();
              groups.add(new Input.Group(value, layout.read(table.with(rows), own)));
              own.forEach(note -> notes.add("Group " + value + ": " + note));
            });
    return groups;
  }

  // Tells whether a column has one value within each group.
  private static boolean follows(Table table, int column, int by) {
    Map<String, String> values = new HashMap<>();
    return table.rows().stream()
        .allMatch(
            row ->
                values
                    .computeIfAbsent(Cells.fold(row.cell(by)), key -> row.cell(column))
                    .equalsIgnoreCase(row.cell(column)));
  }
}
