package org.unseen.io.read.layout;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.unseen.core.data.ColumnRole;
import org.unseen.core.spatial.Place;
import org.unseen.core.spatial.TrapLayout;
import org.unseen.io.read.profile.Column;
import org.unseen.io.read.schema.Schema;
import org.unseen.io.read.schema.Selection;
import org.unseen.io.read.schema.TrapSchema;
import org.unseen.io.read.source.Faults;
import org.unseen.io.read.source.Notes;
import org.unseen.io.read.source.Row;
import org.unseen.io.read.table.Table;
import org.unseen.io.read.words.Cells;

/**
 * The rows that give the places of traps: those of a table of traps or, without one, of the log
 * itself.
 */
final class TrapRows {
  /** A capture's coordinates are a trap's if they lie within this share of the spacing. */
  static final double MATCH = 0.05;

  /** With captures at this many traps, it is no chance that each trap has one value of a column. */
  static final int ENOUGH_TRAPS = 10;

  /** One row about a trap. */
  record Entry(Row row, TrapLayout.Trap trap) {}

  final TrapSchema columns;
  final Projection projection;
  private final boolean ownTable;
  private final Selection rows;
  private final Schema schema;
  private final List<Entry> entries = new ArrayList<>();
  private final Set<String> names = new HashSet<>();
  private final Map<String, String> byLook = new HashMap<>();
  private final Map<Place, Optional<String>> byPlace = new HashMap<>();
  private double tolerance = Double.NaN;

  TrapRows(Selection rows, Schema schema, Predicate<Row> empty, Notes notes) {
    this.rows = rows;
    this.schema = schema;
    ownTable = rows.area.traps().isPresent();
    boolean located = schema.has(ColumnRole.X) && schema.has(ColumnRole.Y);
    if (!located && !(ownTable && schema.has(ColumnRole.TRAP))) {
      throw rows.kept.table.refusal(
          ownTable
              ? "None of the columns "
                  + rows.kept.table.names()
                  + " names the traps in "
                  + rows.area.traps().get().table().source()
                  + ". State it with --role COLUMN=trap."
              : "A spatial study needs the place of each capture. Give --traps FILE, or state the coordinates with --role COLUMN=x,COLUMN=y.");
    }
    columns = rows.area.traps().orElseGet(this::ofLog);
    Table table = ownTable ? columns.table() : columns.table().where(row -> places(row, empty));
    List<Place> written = new ArrayList<>();
    Faults.check(table.rows(), row -> written.add(written(table, row, columns.x(), columns.y())));
    if (written.isEmpty()) {
      throw table.refusal("No row has a place. Give x and y for each capture.");
    }
    projection =
        new Projection(columns, written.stream().distinct().toList(), schema.options(), notes);
    Faults.check(
        table.rows(),
        row -> add(row, projection.place(written(table, row, columns.x(), columns.y()))));
    if (ownTable && columns.name().isEmpty() && schema.has(ColumnRole.TRAP)) {
      notes.warn(
          table.source()
              + " has no column of names, so its traps were numbered from 1 in the order of its rows.");
    }
    if (!ownTable
        && rows.whole.rows().stream().noneMatch(row -> places(row, empty) && empty.test(row))) {
      notes.warn(
          "The traps were taken from the log, so any traps that caught nothing are missing, which biases density, most often upwards. Give every trap in --traps FILE.");
    }
  }

  private TrapSchema ofLog() {
    List<Column> usage = schema.all(ColumnRole.EFFORT);
    return new TrapSchema(
        rows.whole.table,
        schema.first(ColumnRole.TRAP),
        schema.first(ColumnRole.X).orElseThrow(),
        schema.first(ColumnRole.Y).orElseThrow(),
        false,
        usage.isEmpty() ? TrapSchema.Usage.NONE : TrapSchema.Usage.STRING,
        usage,
        Optional.empty(),
        List.of());
  }

  // A log may give a trap's place only once. secr writes 0 0 in a row that only marks a session.
  private boolean places(Row row, Predicate<Row> empty) {
    Table log = columns.table();
    return (columns.x().filled(row) || columns.y().filled(row))
        && rows.filters.stream()
            .allMatch(
                filter ->
                    !locates(rows.kept.columns().get(filter.column())) || filter.test().test(row))
        && !(columns.name().isEmpty()
            && empty.test(row)
            && log.number(row, columns.x().index) == 0
            && log.number(row, columns.y().index) == 0);
  }

  /** Tells whether a column of the log says where a capture was made. */
  boolean locates(Column column) {
    return schema.all(ColumnRole.TRAP, ColumnRole.X, ColumnRole.Y).contains(column);
  }

  List<Place> places() {
    return entries.stream().map(entry -> entry.trap.place()).distinct().toList();
  }

  private static Place written(Table table, Row row, Column x, Column y) {
    return new Place(table.signed(row, x.index), table.signed(row, y.index));
  }

  private void add(Row row, Place place) {
    Column column = columns.name().orElse(null);
    if (column != null && !column.filled(row)) {
      throw columns.table().fault(row, column.index, "Give each trap a name.");
    }
    String name =
        column != null
            ? row.cell(column.index)
            : ownTable ? Integer.toString(entries.size() + 1) : place.x() + ", " + place.y();
    entries.add(new Entry(row, new TrapLayout.Trap(name, place)));
    names.add(name);
    byLook.merge(TrapSchema.look(name), name, (one, other) -> one.equals(other) ? one : "");
    byPlace.put(place, Optional.of(name));
  }

  /** Returns the column that says where a capture was made. */
  Column where() {
    return schema.all(ColumnRole.TRAP, ColumnRole.X).get(0);
  }

  /** Returns the name of the trap of a capture, which is spelled as the traps spell it. */
  String name(Row capture) {
    Table log = rows.kept.table;
    Optional<String> name =
        schema.has(ColumnRole.TRAP)
            ? Optional.of(capture.cell(where().index))
                .map(
                    cell ->
                        names.contains(cell)
                            ? cell
                            : byLook.getOrDefault(TrapSchema.look(cell), ""))
                .filter(found -> !found.isEmpty())
            : byPlace.computeIfAbsent(
                projection.place(
                    written(log, capture, where(), schema.first(ColumnRole.Y).orElseThrow())),
                this::nearest);
    return name.orElseThrow(
        () ->
            log.unreadable(
                capture,
                where().index,
                ownTable
                    ? "There is no such trap in "
                        + columns.table().source()
                        + ". Add it there, or mend the log."
                    : "Give the place of this trap."));
  }

  private Optional<String> nearest(Place place) {
    if (Double.isNaN(tolerance)) {
      tolerance = MATCH * Place.spacing(places());
    }
    return entries.stream()
        .map(Entry::trap)
        .filter(trap -> trap.place().distance(place) <= tolerance)
        .map(TrapLayout.Trap::name)
        .findFirst();
  }

  /** Returns the column of the traps that holds what a column of the log does, or −1. */
  int counterpart(Column column) {
    return !ownTable
        ? column.index
        : schema.role(column) == ColumnRole.TRAP
            ? columns.name().map(name -> name.index).orElse(-1)
            : columns.table().column(column.header);
  }

  /**
   * Tells whether the table of traps uses a name again at each value of one of the log's columns.
   */
  boolean renamesBy(Column column) {
    int own = counterpart(column);
    return own >= 0
        && entries.stream().map(Entry::trap).distinct().count() > names.size()
        && entries.stream()
                .map(entry -> List.of(entry.trap.name(), entry.row.cell(own)))
                .distinct()
                .count()
            > names.size();
  }

  /**
   * Returns the traps that belong with some rows of the log.
   *
   * @param keys the columns of sites or sessions that the rows agree in
   * @param filtered the columns by which their effort was selected
   */
  List<Entry> of(Table effort, List<Column> keys, List<Column> filtered) {
    Predicate<Row> belongs = row -> true;
    for (Column column : Column.both(keys, filtered)) {
      if (!schema.all(ColumnRole.OCCASION, ColumnRole.DATE).contains(column)) {
        belongs = belongs.and(belonging(effort, column, keys.contains(column)));
      }
    }
    Predicate<Row> kept = belongs;
    return entries.stream().filter(entry -> kept.test(entry.row)).toList();
  }

  private Predicate<Row> belonging(Table effort, Column column, boolean key) {
    int own = counterpart(column);
    if (own < 0) {
      // The dates of the traps tell periods apart.
      boolean dated = columns.deployed().isPresent() && schema.role(column) == ColumnRole.SESSION;
      if (!dated && apart(column)) {
        throw columns
            .table()
            .refusal(
                "The log's column "
                    + column
                    + " divides the traps, but this table does not say how. Add that column here.");
      }
      return row -> true;
    }
    // A filter also keeps the sites and the traps that caught nothing.
    if (ownTable && !key) {
      return rows.filtering(column, columns.table(), own);
    }
    Set<String> values =
        effort.rows().stream()
            .map(row -> TrapSchema.look(row.cell(column.index)))
            .collect(Collectors.toSet());
    // Sessions that share their traps each show only those that caught something.
    boolean shared =
        !ownTable
            && columns.usage() == TrapSchema.Usage.NONE
            && !apart(column)
            && !renamesBy(column);
    return row ->
        shared || Cells.missing(row.cell(own)) || values.contains(TrapSchema.look(row.cell(own)));
  }

  // Whether each trap has one value of a column, as it has one site.
  private boolean apart(Column column) {
    List<Column> place =
        schema.has(ColumnRole.TRAP) ? List.of(where()) : schema.all(ColumnRole.X, ColumnRole.Y);
    return rows.whole.columns().get(column.index).varies()
        && rows.whole.determine(place, column)
        && (schema.role(column) != ColumnRole.SESSION
            || rows.whole.combinations(place) >= ENOUGH_TRAPS);
  }

  /** Warns of the sessions that have traps and no row in the log. */
  void warnOfUnlogged(List<Column> keys, Notes notes) {
    for (Column key : keys.stream().filter(column -> counterpart(column) >= 0).toList()) {
      Set<String> logged =
          rows.whole.rows().stream()
              .map(row -> TrapSchema.look(row.cell(key.index)))
              .collect(Collectors.toSet());
      List<String> missing =
          entries.stream()
              .map(entry -> entry.row.cell(counterpart(key)))
              .filter(cell -> !Cells.missing(cell) && !logged.contains(TrapSchema.look(cell)))
              .map(Cells::excerpt)
              .distinct()
              .toList();
      if (!missing.isEmpty()) {
        notes.warn(
            "These values of "
                + key
                + " have traps and no row in the log, and were left out: "
                + Notes.some(missing)
                + ". If they caught nothing, the total is too high: give each a row with the id NONE.");
      }
    }
  }
}
