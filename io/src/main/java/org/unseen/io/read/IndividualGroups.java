package org.unseen.io.read;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.unseen.core.MethodOptions;
import org.unseen.core.Options;
import org.unseen.core.data.ColumnRole;

/** Keeps the records of one individual together where a log is split or filtered. */
final class IndividualGroups {

  private IndividualGroups() {}

  /**
   * Fills each gap in a trait that selects the rows of a log, from the individual's other records.
   */
  static Table filled(Table whole, Options options, Notes notes) {
    if (!options.has(ReadOptions.BY) && !options.has(ReadOptions.WHERE)) {
      return whole;
    }
    Reading reading = ReadingChoice.of(new Groups(whole, options, new Notes()).clues(options));
    Table table = whole;
    List<Column> selecting = logged(reading) ? reading.clues.selecting : List.of();
    List<Column> who =
        Stream.concat(
                reading.all(ColumnRole.ID).stream(),
                selecting.stream().filter(column -> !trait(column)))
            .toList();
    for (Column column : selecting.stream().filter(IndividualGroups::trait).toList()) {
      table = filled(table, who, table.columns().get(column.index), notes);
    }
    return table;
  }

  private static boolean trait(Column column) {
    return column.name.suggests(Meaning.TRAIT, Meaning.SPECIES) && !column.name.holds("flag");
  }

  private static List<String> key(Row row, List<Column> columns) {
    return columns.stream().map(column -> row.cell(column.index)).toList();
  }

  private static Table filled(Table table, List<Column> who, Column column, Notes notes) {
    int id = who.get(0).index;
    Predicate<Row> gap = row -> Cells.unknown(row.cell(column.index));
    // A column with one value is a flag, whose blanks mean no.
    if (!column.varies() || table.rows().stream().noneMatch(gap)) {
      return table;
    }
    Labels labels = table.labels(column.index);
    Map<List<String>, String> known = new HashMap<>();
    table.rows().stream()
        .filter(row -> !gap.test(row) && Ids.real(row.cell(id)))
        .forEach(row -> known.merge(key(row, who), labels.of(row), (a, b) -> a.equals(b) ? a : ""));
    Predicate<Row> fillable = gap.and(row -> !known.getOrDefault(key(row, who), "").isEmpty());
    long lines = table.where(fillable).lines();
    notes.count(
        "Rows with no value in the column " + column + " took that of the individual's other rows",
        lines);
    if (lines > 0 && table.where(gap.and(row -> Ids.real(row.cell(id)))).lines() > lines) {
      notes.warn(
          "Some individuals have no value in the column "
              + column
              + ". They are mostly those seen least, so the estimates for its known values are too low, and any for the rest is too high.");
    }
    return lines == 0
        ? table
        : table.recoded(
            (row, each) ->
                each.equals(column) && fillable.test(row)
                    ? known.getOrDefault(key(row, who), "")
                    : row.cell(each.index));
  }

  /**
   * Refuses a total that would count some twice, and warns where a trait splits an individual's
   * records.
   */
  static void check(Reading reading, Notes notes) {
    Clues clues = reading.clues;
    if (!logged(reading) || clues.selecting.isEmpty()) {
      return;
    }
    Column id = reading.first(ColumnRole.ID).orElseThrow();
    boolean summed =
        clues.options.has(MethodOptions.TOTAL)
            && clues.options.get(MethodOptions.TOTAL) == MethodOptions.Total.SUM;
    List<Column> places =
        clues.selecting.stream()
            .filter(
                column ->
                    Set.of(ColumnRole.SITE, ColumnRole.SPECIES, ColumnRole.SESSION)
                        .contains(reading.role(column)))
            .toList();
    for (Column column : clues.selecting) {
      boolean added = summed && clues.by.contains(column);
      Table records =
          (clues.by.contains(column) ? clues.table : clues.whole)
              .where(row -> Ids.real(row.cell(id.index)));
      List<Column> individual =
          Stream.concat(Stream.of(id), places.stream().filter(place -> !place.equals(column)))
              .toList();
      boolean conflicts =
          (added || column.name.suggests(Meaning.TRAIT)) && !records.determine(individual, column);
      if (!conflicts
          && !(column.filled > 0
              && partlyBlank(records, individual, clues.whole.columns().get(column.index)))) {
        continue;
      }
      String split =
          "Some ids have "
              + (conflicts ? "more than one value" : "a value on only some rows")
              + " in the column "
              + column
              + ", so their records are split, and each part counts as an individual. ";
      if (added && !places.contains(column)) {
        throw clues.table.refusal(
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

  private static boolean partlyBlank(Table records, List<Column> who, Column column) {
    Predicate<Row> blank = row -> Cells.missing(row.cell(column.index));
    return column.varies()
        && records.where(blank).combinations(who) + records.where(blank.negate()).combinations(who)
            > records.combinations(who);
  }

  private static boolean logged(Reading reading) {
    return reading.kind == LayoutKind.LOG || reading.kind == LayoutKind.SOURCES;
  }
}
