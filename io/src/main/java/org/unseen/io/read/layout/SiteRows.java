package org.unseen.io.read.layout;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.unseen.core.data.ColumnRole;
import org.unseen.io.read.profile.Column;
import org.unseen.io.read.schema.Schema;
import org.unseen.io.read.schema.Selection;
import org.unseen.io.read.source.Notes;
import org.unseen.io.read.source.ReadFlags;
import org.unseen.io.read.source.Row;
import org.unseen.io.read.source.Unclear;
import org.unseen.io.read.table.Dates;
import org.unseen.io.read.table.Table;

/** Splits a table of catches into its sites, by the columns that label its rows. */
final class SiteRows {
  static final String POOLING =
      "The group 'pooled' takes one capture probability for all, and is too low where they differ. --total sum adds up their own estimates.";

  private static final Set<ColumnRole> PERIODS =
      Set.of(ColumnRole.SESSION, ColumnRole.VISIT, ColumnRole.DATE);
  private static final Set<ColumnRole> OTHERS =
      Set.of(ColumnRole.SITE, ColumnRole.SPECIES, ColumnRole.CATEGORY);

  /** The labels that tell the sites apart, in the order of the table. */
  final List<Column> keys;

  private final Selection rows;
  private final Schema schema;

  private SiteRows(Selection rows, Schema schema, List<Column> keys) {
    this.rows = rows;
    this.schema = schema;
    this.keys = keys;
  }

  /** Takes every label that differs between rows. */
  static SiteRows of(Selection rows, Schema schema) {
    return of(rows, schema, List.of());
  }

  /** Takes every such label but for some columns of counts. */
  static SiteRows of(Selection rows, Schema schema, List<Column> counts) {
    return new SiteRows(
        rows,
        schema,
        rows.kept.columns().stream()
            .filter(
                column ->
                    column.varies()
                        && !counts.contains(column)
                        && (PERIODS.contains(schema.role(column))
                            || OTHERS.contains(schema.role(column))
                            || rows.by.contains(column)))
            .toList());
  }

  /**
   * Keeps as few labels as make each row one step of one site. Sites, species and periods always
   * count, but a date or a remark may differ from step to step.
   */
  SiteRows inSteps(List<Column> step) {
    return inSteps(step, !step.isEmpty());
  }

  private SiteRows inSteps(List<Column> step, boolean distinct) {
    List<Column> kept = new ArrayList<>(keys);
    for (int k = keys.size() - 1; k >= 0; k--) {
      Column column = keys.get(k);
      if ((schema.role(column) == ColumnRole.DATE || schema.role(column) == ColumnRole.CATEGORY)
          && !rows.by.contains(column)) {
        int with = rows.kept.combinations(Column.both(kept, step));
        kept.remove(k);
        if (distinct && rows.kept.combinations(Column.both(kept, step)) < with) {
          kept.add(k, column);
        }
      }
    }
    return new SiteRows(rows, schema, List.copyOf(kept));
  }

  /** Keeps as few labels as tell the rows apart. */
  SiteRows fewest() {
    return inSteps(List.of(), true);
  }

  /** Returns the species of a row, where the labels name several. */
  String species(Row row) {
    return Groups.name(
        rows.kept.table,
        row,
        keys.stream().filter(column -> schema.role(column) == ColumnRole.SPECIES).toList());
  }

  /** Tells whether the rows are of one period, so that they hold different individuals. */
  boolean contemporary() {
    List<Column> places =
        keys.stream().filter(column -> !PERIODS.contains(schema.role(column))).toList();
    return keys.stream().allMatch(column -> rows.kept.determine(places, column));
  }

  /** Returns the rows of each site under its name. */
  Map<String, Table> split(Table table) {
    return table.split(row -> Groups.name(rows.kept.table, row, keys));
  }

  /** Returns each line under the name of its site, with its number where names repeat. */
  Map<String, Row> each(Table table) {
    Map<String, Row> sites = new LinkedHashMap<>();
    split(table)
        .forEach(
            (name, own) ->
                own.rows()
                    .forEach(
                        row -> {
                          for (long copy = 0; copy < row.copies(); copy++) {
                            String line =
                                "line " + row.line() + (copy == 0 ? "" : " (copy " + copy + ")");
                            sites.put(
                                keys.isEmpty() ? line : own.lines() > 1 ? name + ", " + line : name,
                                row);
                          }
                        }));
    return sites;
  }

  /** Returns the flag that splits the table by all its labels. */
  String flag() {
    return "--by " + keys.stream().map(Column::handle).collect(Collectors.joining(","));
  }

  /**
   * Returns one site's rows in the order of any dates. Where day and month could be either, the
   * file's own order settles it.
   */
  Table byDate(Table site, Notes notes) {
    if (!schema.has(ColumnRole.DATE)) {
      return site;
    }
    ReadFlags.DateOrder given = schema.options().get(ReadFlags.DATES);
    Set<List<Row>> orders = new HashSet<>();
    for (ReadFlags.DateOrder order :
        given == ReadFlags.DateOrder.DETECT
            ? List.of(given, ReadFlags.DateOrder.DMY, ReadFlags.DateOrder.MDY)
            : List.of(given)) {
      try {
        orders.add(
            site.rows().stream()
                .sorted(
                    Comparator.comparingLong(Dates.of(site, schema.index(ColumnRole.DATE), order)))
                .toList());
      } catch (Unclear unread) {
        // Another order of day and month may suit.
      }
    }
    if (orders.isEmpty()) {
      notes.add(
          "Not all of the column "
              + schema.first(ColumnRole.DATE).orElseThrow()
              + " are dates, so the rows keep the order of the file.");
    } else if (orders.size() > 1 && !orders.contains(site.rows())) {
      throw site.refusal(
          "The rows are not in the order of their dates, and the order of day and month is ambiguous, which --dates settles.",
          Unclear.Answer.of("Day, month, year", ReadFlags.DATES, ReadFlags.DateOrder.DMY),
          Unclear.Answer.of("Month, day, year", ReadFlags.DATES, ReadFlags.DateOrder.MDY));
    }
    return orders.size() == 1 ? site.with(orders.iterator().next()) : site;
  }
}
