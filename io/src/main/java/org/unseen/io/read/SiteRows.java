package org.unseen.io.read;

import java.util.Collection;
import java.util.EnumSet;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.ToIntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.unseen.core.data.ColumnRole;

/** Splits a fisheries table into its sites, by the columns that label its rows. */
final class SiteRows {
  static final String POOLING =
      "The group 'pooled' takes one capture probability for all, and is too low where they differ. --total sum adds up their own estimates.";

  private SiteRows() {}

  /**
   * Tells whether some labels leave the rows in one period, so that they hold different
   * individuals.
   */
  static boolean contemporary(Reading reading, List<Column> keys) {
    List<Column> places =
        keys.stream()
            .filter(
                column ->
                    !Set.of(ColumnRole.SESSION, ColumnRole.VISIT, ColumnRole.DATE)
                        .contains(reading.role(column)))
            .toList();
    return keys.stream().allMatch(column -> reading.clues.table.determine(places, column));
  }

  /** Tells whether a column could name a site, a species or a period. */
  static boolean labels(Column column) {
    return !column.name.suggests(Meaning.NOTE)
        && (column.text()
            || column.dates()
            || column.years()
            || (column.labels()
                && !CatchColumns.derived(column)
                && (column.sites()
                    || column.name.is(
                        Meaning.ID,
                        Meaning.SPECIES,
                        Meaning.SESSION,
                        Meaning.YEAR,
                        Meaning.MONTH,
                        Meaning.STRATUM))));
  }

  /** Gives each column that has no role yet that of a label, or leaves it out. */
  static void describe(Reading reading) {
    for (Column column : reading.open(each -> true)) {
      reading.give(
          column,
          !labels(column)
              ? ColumnRole.IGNORE
              : column.dates() || (column.text() && column.name.is(Meaning.DATE, Meaning.OCCASION))
                  ? ColumnRole.DATE
                  : column.species()
                      ? ColumnRole.SPECIES
                      : column.sites()
                          ? ColumnRole.SITE
                          : column.years()
                                  || column.name.is(
                                      Meaning.SESSION, Meaning.YEAR, Meaning.MONTH, Meaning.DATE)
                              ? ColumnRole.SESSION
                              : ColumnRole.CATEGORY,
          labels(column) ? "it labels the rows" : "it describes the rows");
    }
  }

  /** Returns the labels that differ between rows, in the order of the table. */
  static List<Column> keys(Reading reading) {
    Set<ColumnRole> roles =
        EnumSet.of(
            ColumnRole.SITE,
            ColumnRole.SPECIES,
            ColumnRole.SESSION,
            ColumnRole.VISIT,
            ColumnRole.DATE,
            ColumnRole.CATEGORY);
    return reading.clues.columns().stream()
        .filter(
            column ->
                column.varies()
                    && (roles.contains(reading.role(column)) || reading.clues.by.contains(column)))
        .toList();
  }

  /**
   * Returns as few of those as make each row one step of one site. Sites, species and periods
   * always count, but a date or a remark may differ from step to step.
   */
  static List<Column> keys(Reading reading, List<Column> step) {
    List<Column> all = keys(reading);
    Set<Column> kept = new HashSet<>(all);
    ToIntFunction<Collection<Column>> cells =
        some ->
            reading.clues.table.combinations(Stream.concat(some.stream(), step.stream()).toList());
    for (int k = all.size() - 1; k >= 0; k--) {
      Column column = all.get(k);
      if (Set.of(ColumnRole.DATE, ColumnRole.CATEGORY).contains(reading.role(column))) {
        int with = cells.applyAsInt(kept);
        kept.remove(column);
        if (!step.isEmpty() && cells.applyAsInt(kept) < with) {
          kept.add(column);
        }
      }
    }
    return all.stream().filter(kept::contains).toList();
  }

  /** Returns the rows of each site under its name, in the order of the table. */
  static Map<String, Table> split(Table table, List<Column> keys) {
    Map<String, IntStream.Builder> members = new LinkedHashMap<>();
    table
        .rows()
        .forEach(
            row ->
                members
                    .computeIfAbsent(name(table, row, keys), key -> IntStream.builder())
                    .add(row.index()));
    Map<String, Table> sites = new LinkedHashMap<>();
    members.forEach((name, rows) -> sites.put(name, table.with(rows.build().toArray())));
    return sites;
  }

  /** Returns each line under the name of its site, with its number where names repeat. */
  static Map<String, Row> each(Table table, List<Column> keys) {
    Map<String, Row> sites = new LinkedHashMap<>();
    split(table, keys)
        .forEach(
            (name, rows) ->
                rows.rows()
                    .forEach(
                        row -> {
                          for (long copy = 0; copy < row.copies(); copy++) {
                            String line =
                                "line " + row.line() + (copy == 0 ? "" : " (copy " + copy + ")");
                            sites.put(
                                keys.isEmpty()
                                    ? line
                                    : rows.lines() > 1 ? name + ", " + line : name,
                                row);
                          }
                        }));
    return sites;
  }

  static String name(Table table, Row row, List<Column> keys) {
    return keys.stream()
        .map(column -> table.labels(column.index).of(row))
        .collect(Collectors.joining(", "));
  }
}
