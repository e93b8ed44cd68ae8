package org.unseen.io.read.layout;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import org.unseen.core.MethodOptions;
import org.unseen.core.data.ColumnRole;
import org.unseen.io.read.profile.Column;
import org.unseen.io.read.schema.Schema;
import org.unseen.io.read.schema.Selection;
import org.unseen.io.read.source.Notes;
import org.unseen.io.read.source.Row;
import org.unseen.io.read.table.Labels;
import org.unseen.io.read.table.Table;
import org.unseen.io.read.words.Cells;

/** Keeps the records of one individual together where a log is split or filtered. */
final class IndividualGroups {
  private IndividualGroups() {}

  private static boolean trait(Schema schema, Column column) {
    return Set.of(ColumnRole.COVARIATE, ColumnRole.CATEGORY, ColumnRole.SPECIES)
        .contains(schema.role(column));
  }

  /**
   * Fills each gap in a trait that selects the rows of a log, from the individual's other records.
   */
  static Optional<Table> filled(Selection rows, Schema schema, Notes notes) {
    List<Column> ids = schema.all(ColumnRole.ID);
    List<Column> who =
        Column.both(
            ids,
            rows.selecting.stream()
                .filter(
                    column ->
                        RowReader.OF_EFFORT.contains(schema.role(column))
                            && !Set.of(ColumnRole.DATE, ColumnRole.OCCASION, ColumnRole.SOURCE)
                                .contains(schema.role(column)))
                .toList());
    Table table = rows.whole.table;
    for (Column column : rows.selecting) {
      // A column with one value is a flag, whose blanks mean no.
      if (trait(schema, column) && rows.whole.columns().get(column.index).varies()) {
        table = filled(table, ids, who, column, notes);
      }
    }
    return table.equals(rows.whole.table) ? Optional.empty() : Optional.of(table);
  }

  private static Table filled(
      Table table, List<Column> ids, List<Column> who, Column column, Notes notes) {
    Predicate<Row> gap = row -> Cells.unknown(row.cell(column.index)) && Ids.named(row, ids);
    if (table.rows().stream().noneMatch(gap)) {
      return table;
    }
    Labels labels = table.labels(column.index);
    Map<String, String> known = new HashMap<>();
    table.rows().stream()
        .filter(row -> !gap.test(row) && Ids.named(row, ids))
        .forEach(
            row -> known.merge(Ids.text(row, who), labels.of(row), (a, b) -> a.equals(b) ? a : ""));
    Predicate<Row> fillable = gap.and(row -> !known.getOrDefault(Ids.text(row, who), "").isEmpty());
    long lines = table.where(fillable).lines();
    notes.count(
        "Rows with no value in the column " + column + " took that of the individual's other rows",
        lines);
    if (lines > 0 && table.where(gap).lines() > lines) {
      notes.warn(
          "Some individuals have no value in the column "
              + column
              + ". They are mostly those seen least, so the estimates for its known values are too low, and any for the rest is too high.");
    }
    return lines == 0
        ? table
        : table.recoded(
            table.header(),
            (row, c) ->
                c == column.index && fillable.test(row)
                    ? known.getOrDefault(Ids.text(row, who), "")
                    : row.cell(c));
  }

  /**
   * Refuses a total that would count some twice, and warns where a trait splits an individual's
   * records.
   */
  static void check(Selection rows, Schema schema, Notes notes) {
    List<Column> ids = schema.all(ColumnRole.ID);
    boolean summed =
        schema.options().has(MethodOptions.TOTAL)
            && schema.options().get(MethodOptions.TOTAL) == MethodOptions.Total.SUM;
    List<Column> places =
        rows.selecting.stream()
            .filter(
                column ->
                    Set.of(ColumnRole.SITE, ColumnRole.SPECIES, ColumnRole.SESSION)
                        .contains(schema.role(column)))
            .toList();
    for (Column column : rows.selecting) {
      boolean added = summed && rows.by.contains(column);
      if ((!added && (places.contains(column) || !trait(schema, column)))
          || (rows.by.contains(column) ? rows.kept : rows.whole)
              .where(row -> Ids.named(row, ids))
              .determine(
                  Column.both(ids, places.stream().filter(place -> !place.equals(column)).toList()),
                  column)) {
        continue;
      }
      String split =
          "Some ids have more than one value in the column "
              + column
              + ", so their records are split, and each part counts as an individual. ";
      if (added && !places.contains(column)) {
        throw rows.kept.table.refusal(
            split
                + "Give each id one value, or give --strata "
                + column.handle()
                + " in place of --by, which takes the first. If the ids start again in each group, give "
                + column.flag(ColumnRole.SITE)
                + ".");
      }
      notes.warn(
          split
              + (added
                  ? "Unless the ids start again in each group, the total is too high."
                  : "Unless that is meant, give each id one value."));
    }
  }
}
