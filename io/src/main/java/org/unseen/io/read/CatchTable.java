package org.unseen.io.read;

import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import org.unseen.core.data.Data;
import org.unseen.core.data.Histories;

/** The catch of each pass of a removal experiment. */
record CatchTable(int pass, int caught) implements Layout {
  @Override
  public String description() {
    return "The catch of each removal pass.";
  }

  @Override
  public Data read(Table table, Collection<String> notes) {
    Faults.check(
        table.rows(), row -> List.of(pass, caught).forEach(column -> table.count(row, column)));
    List<Row> rows =
        table.rows().stream()
            .sorted(Comparator.comparingLong(row -> table.count(row, pass)))
            .toList();
    for (int i = 0; i < rows.size(); i++) {
      if (table.count(rows.get(i), pass) != i + 1 || rows.get(i).copies() > 1) {
        throw table.fault(
            rows.get(i),
            pass,
            "Number the passes 1, 2, 3 and so on, once each, or split the file with --by.");
      }
    }
    return Histories.removals(rows.stream().mapToLong(row -> table.count(row, caught)).toArray());
  }
}
