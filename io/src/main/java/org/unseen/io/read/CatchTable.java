package org.unseen.io.read;

import java.util.Comparator;
import java.util.List;
import org.unseen.core.data.ColumnRole;
import org.unseen.core.data.Data;
import org.unseen.core.data.Histories;

/** The catch of each pass of a removal experiment. */
final class CatchTable implements Layout {
  private final int pass;
  private final int caught;
  private final int effort;

  CatchTable(Reading reading) {
    pass = reading.index(ColumnRole.PASS);
    caught = reading.index(ColumnRole.CATCH);
    effort = reading.index(ColumnRole.EFFORT);
  }

  @Override
  public String description() {
    return "The catch of each removal pass.";
  }

  @Override
  public Data read(Part part, Notes notes) {
    Table table = part.rows();
    Faults.check(
        table.rows(), row -> List.of(pass, caught).forEach(column -> table.count(row, column)));
    List<Row> rows =
        table.rows().stream()
            .sorted(Comparator.comparingLong(row -> table.count(row, pass)))
            .toList();
    for (int i = 0; i < rows.size(); i++) {
      Row row = rows.get(i);
      if (table.count(row, pass) != i + 1 || row.copies() > 1) {
        throw table.fault(
            row,
            pass,
            "Number the passes 1, 2, 3 and so on, once each, or split the file with --by.");
      }
      if (effort >= 0 && table.amount(row, effort) != table.amount(rows.get(0), effort)) {
        throw table.fault(
            row,
            effort,
            "The effort differs between passes, and the removal model takes it to be equal. If it nearly is, give "
                + table.columns().get(effort).flag(ColumnRole.IGNORE)
                + ".");
      }
    }
    return Histories.removals(rows.stream().mapToLong(row -> table.count(row, caught)).toArray());
  }
}
