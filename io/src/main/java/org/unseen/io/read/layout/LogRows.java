package org.unseen.io.read.layout;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;
import org.unseen.core.data.ColumnRole;
import org.unseen.core.data.History;
import org.unseen.io.read.profile.Column;
import org.unseen.io.read.schema.Schema;
import org.unseen.io.read.schema.Selection;
import org.unseen.io.read.source.Faults;
import org.unseen.io.read.source.Notes;
import org.unseen.io.read.source.ReadFlags;
import org.unseen.io.read.source.Row;
import org.unseen.io.read.table.Table;
import org.unseen.io.read.words.Cells;
import org.unseen.io.read.words.Terms;

/**
 * What logs share: who each row is about, whether it is a capture, and the covariates of
 * individuals.
 */
final class LogRows {
  final List<Column> ids;
  private final Selection rows;
  private final Schema schema;
  private final List<Column> apart;
  private final int detected;
  private final int lost;
  private final int[] captures;

  LogRows(Selection rows, Schema schema, Notes notes) {
    this(rows, schema, List.of(), notes);
  }

  /**
   * Takes an id to start again with each value of some columns, beside those that split the rows.
   */
  LogRows(Selection rows, Schema schema, List<Column> sessions, Notes notes) {
    apart = Column.both(rows.by, sessions);
    lost = schema.index(ColumnRole.LOST);
    this.rows = rows;
    this.schema = schema;
    ids = schema.all(ColumnRole.ID);
    detected = schema.index(ColumnRole.DETECTED);
    captures = Column.indices(schema.all(ColumnRole.CAPTURES));
    for (Column id : ids) {
      Ids.requireExact(rows.kept.table, id);
    }
    if (ids.size() == 1) {
      Ids.warnOfStandIns(rows.kept.table, ids.get(0), notes);
    }
    rows.strata
        .filter(column -> !rows.kept.determine(who(), column))
        .ifPresent(
            column ->
                notes.warn(
                    "The column "
                        + column
                        + " changes within individuals, so each belongs to the stratum of its first record."));
    Groups.notePooling(rows, schema, apart, notes);
  }

  /** Returns the columns that name an individual, whose id may start again in each group. */
  List<Column> who() {
    return Column.both(ids, apart);
  }

  /** Returns the number of records that a row and its copies stand for. */
  long records(Row row) {
    return rows.kept.table.individuals(row, captures);
  }

  /** Tells whether a row says that its individual was not released. */
  boolean lost(Row row, Calendar calendar) {
    return calendar.lost(row) || (lost >= 0 && Terms.lost(row.cell(lost)));
  }

  static void warnOfReturn(Row loss, Notes notes) {
    notes.warn(
        "Some individuals were caught again after they were lost, as on line "
            + loss.line()
            + ". Check their ids.");
  }

  /** Says how a column of words shows the losses, and refuses one that shows none. */
  void noteLosses(Notes notes) {
    for (Column fate : schema.all(ColumnRole.LOST).stream().filter(Column::text).toList()) {
      if (!fate.any(Terms::dead)) {
        throw rows.kept.table.refusal(
            "No value of the column "
                + fate
                + " is known to mean a loss. Give 1 where the individual was not released, and 0 elsewhere.");
      }
      notes.add(
          "Individuals that the column "
              + fate
              + " calls dead or removed count as not released. "
              + fate.flag(ColumnRole.IGNORE)
              + " undoes that.");
    }
  }

  // A row with no occasion is no effort. It is a fault only if it is a capture that passes the
  // filters.
  Table dated(Table table, List<Column> when) {
    return table.where(
        row ->
            when.stream().noneMatch(column -> Cells.missing(row.cell(column.index)))
                || (!Table.unmatched(row)
                    && Ids.named(row, ids)
                    && rows.filters.stream().allMatch(filter -> filter.test().test(row))));
  }

  boolean empty(Row row) {
    return row.cell(ids.get(0).index).equals(Terms.NO_ONE)
        || records(row) == 0
        || (detected >= 0 && Cells.missed(row.cell(detected)))
        || unknown(row);
  }

  private boolean unsampled(Row row) {
    return detected >= 0
        && !schema.has(ColumnRole.SOURCE)
        && Gaps.shownBy(row.cell(detected), schema.options());
  }

  private boolean unknown(Row row) {
    return unsampled(row)
        || (detected >= 0
            && Cells.missing(row.cell(detected))
            && schema.options().get(ReadFlags.MISSING) == ReadFlags.Missing.ZERO);
  }

  /**
   * Returns the histories of some individuals, with the occasions on which their rows show no
   * effort.
   */
  List<History> withGaps(
      List<History> histories, Individuals all, Table table, ToIntFunction<Row> occasion) {
    if (detected < 0) {
      return histories;
    }
    Map<String, Table> idle =
        table.where(row -> unsampled(row) && Ids.named(row, ids)).split(row -> Ids.text(row, ids));
    return IntStream.range(0, all.size())
        .mapToObj(
            i -> {
              Table own = idle.get(Ids.text(all.rows(i).findFirst().orElseThrow(), ids));
              History history = histories.get(i);
              return own == null
                  ? history
                  : history.withoutEffortOn(
                      own.rows().stream()
                          .mapToInt(occasion)
                          .filter(j -> !history.seen(j))
                          .distinct()
                          .sorted()
                          .toArray());
            })
        .toList();
  }

  /** Returns the rows that are captures of a named individual, and says what is left out. */
  Table marked(Table table, Notes notes) {
    Faults.check(
        detected < 0 ? List.of() : table.rows(),
        row -> {
          if (Cells.mark(row.cell(detected)) == Cells.Mark.OTHER
              && !unknown(row)
              && !(table.number(row, detected) > 0)) {
            throw table.unreadable(row, detected, "Give 1 for seen or 0 for not seen.");
          }
        });
    Table caught = table.where(row -> !empty(row));
    Table marked = caught.where(row -> Ids.named(row, ids));
    notes.count(
        "Rows that are no capture count only as occasions",
        detected < 0 ? 0 : table.lines() - caught.lines());
    if (marked.lines() < caught.lines()) {
      notes.warn(
          "Rows with "
              + Notes.some(
                  caught.where(row -> !Ids.named(row, ids)).rows().stream()
                      .map(row -> Ids.text(row, ids))
                      .map(id -> id.isEmpty() ? "a blank" : "'" + Cells.excerpt(id) + "'")
                      .distinct()
                      .sorted()
                      .toList())
              + " in the column "
              + Notes.some(ids)
              + " have no id, and were left out: "
              + (caught.lines() - marked.lines())
              + ". The estimate counts only individuals that could be marked.");
    }
    return marked;
  }

  /**
   * Returns the covariates of individuals: the columns that are theirs, less those of the
   * occasions.
   */
  CovariateColumns covariates(List<Column> ofOccasions, Notes notes) {
    for (Column column : rows.modelled) {
      if (!ofOccasions.contains(column) && !rows.kept.determine(who(), column)) {
        notes.add(
            "The column "
                + column
                + " changes within individuals. Each one's first value is used.");
      }
    }
    return new CovariateColumns(
        rows,
        schema,
        column ->
            !ofOccasions.contains(column)
                && (column.varies() || rows.modelled.contains(column))
                && (schema.role(column) == ColumnRole.COVARIATE
                    || schema.role(column) == ColumnRole.CATEGORY
                    || rows.modelled.contains(column)
                    || rows.strata.equals(Optional.of(column))
                    || rows.kept.determine(ids, column)),
        notes);
  }
}
