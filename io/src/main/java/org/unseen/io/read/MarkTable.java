package org.unseen.io.read;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.ToLongFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.unseen.core.InputException;
import org.unseen.core.data.ColumnRole;
import org.unseen.core.data.Covariates;
import org.unseen.core.data.Data;
import org.unseen.core.data.Histories;
import org.unseen.core.data.History;
import org.unseen.core.data.Input;

/**
 * Totals of the marked, the caught and the recaptured. Either each row is a study of two samples,
 * or the rows of a site are the samples of a Schnabel census.
 */
final class MarkTable implements Layout {
  private final int marked;
  private final int caught;
  private final int recaptured;
  private final int released;
  private final int lost;
  private final int occasion;
  private final boolean onlyUnmarked;
  private final boolean onlyFirst;
  private final DateOrdering dates;
  private final boolean census;
  private final boolean contemporary;
  private final List<Column> keys;

  MarkTable(Reading reading, Notes notes) {
    marked = reading.index(ColumnRole.MARKED);
    caught = reading.index(ColumnRole.CATCH);
    recaptured = reading.index(ColumnRole.RECAPTURED);
    released = reading.index(ColumnRole.RELEASED);
    lost = reading.index(ColumnRole.LOST);
    occasion = reading.index(ColumnRole.OCCASION);
    Column second = reading.clues.columns().get(caught);
    onlyUnmarked = MarkColumns.unmarked(second) || TwoSources.exclusive(reading, second);
    onlyFirst =
        reading
            .first(ColumnRole.MARKED)
            .filter(column -> TwoSources.exclusive(reading, column))
            .isPresent();
    dates = new DateOrdering(reading, occasion >= 0, notes);
    List<Column> places = SiteRows.keys(reading, reading.all(ColumnRole.OCCASION));
    List<Table> sites =
        SiteRows.split(reading.clues.table, places).values().stream().map(dates::of).toList();
    Faults faults = new Faults();
    sites.forEach(
        site ->
            faults.visit(
                site.rows(),
                row ->
                    IntStream.of(marked, caught, recaptured, released, lost, occasion)
                        .forEach(column -> count(site, row, column))));
    faults.report();
    // A census begins with no recapture, and has several rows for a site.
    census =
        (marked < 0 && released < 0)
            || (sites.stream().anyMatch(site -> site.lines() > 1)
                && (occasion >= 0
                    || (sites.stream().allMatch(this::beginsCensus)
                        && (marked < 0 || !labelledApart(reading, places)))));
    keys = census ? places : SiteRows.keys(reading);
    contemporary = SiteRows.contemporary(reading, keys);
  }

  private boolean beginsCensus(Table site) {
    Row first = site.rows().get(0);
    return count(site, first, recaptured) == 0
        && count(site, first, marked) <= catchOf(site, first);
  }

  // Rows with labels of their own, such as size classes, are separate studies.
  private static boolean labelledApart(Reading reading, List<Column> places) {
    return SiteRows.keys(reading).stream()
        .anyMatch(
            key -> !places.contains(key) && reading.role(key) != ColumnRole.DATE && !key.repeats());
  }

  /** Returns the histories of two samples. */
  static Histories twoSamples(long marked, long caught, long recaptured, String place) {
    if (recaptured > Math.min(marked, caught)) {
      throw new InputException(
          place
              + ": There are "
              + recaptured
              + " recaptured, of "
              + marked
              + " marked and "
              + caught
              + " caught. The catch includes the recaptures, so they cannot exceed either.");
    }
    return Histories.of(
        Histories.Design.occasions(2),
        List.of(History.of(0), History.of(1), History.of(0, 1)),
        new long[] {marked - recaptured, caught - recaptured, recaptured},
        Covariates.NONE);
  }

  @Override
  public String description() {
    return census
        ? "A Schnabel table: the catch and the recaptures of each sample."
        : "Totals of two samples: the marked, the caught and the recaptured.";
  }

  @Override
  public Data read(Part part, Notes notes) {
    Table table = part.rows();
    if (census) {
      if (SiteRows.split(table, keys).size() > 1) {
        throw table.refusal(
            "This group holds several censuses. Give --by "
                + keys.stream().map(Column::handle).collect(Collectors.joining(","))
                + ", or leave out --by.");
      }
      return census(table, notes);
    }
    if (table.lines() > 1) {
      notes.add(
          "The totals of "
              + table.lines()
              + " rows were added up, as if one capture probability held for all.");
    }
    return twoSamples(table, table.rows(), Row::copies);
  }

  @Override
  public List<Input.Group> unsplit(Part part, Notes notes) {
    Table table = part.rows();
    List<Input.Group> groups = new ArrayList<>();
    if (census) {
      SiteRows.split(table, keys)
          .forEach(
              (name, rows) ->
                  groups.add(
                      new Input.Group(
                          keys.isEmpty() ? null : name,
                          census(rows, keys.isEmpty() ? notes : notes.about("Group " + name)))));
    } else if (table.lines() == 1) {
      groups.add(new Input.Group(null, read(part, notes)));
    } else {
      SiteRows.each(table, keys)
          .forEach(
              (name, row) ->
                  groups.add(new Input.Group(name, twoSamples(table, List.of(row), each -> 1))));
      if (contemporary) {
        notes.add(SiteRows.POOLING);
        groups.add(
            new Input.Group(Input.Group.POOLED, twoSamples(table, table.rows(), Row::copies)));
      }
    }
    return groups;
  }

  private Histories twoSamples(Table table, List<Row> rows, ToLongFunction<Row> copies) {
    ToLongFunction<Row> marks =
        row ->
            marked >= 0 && released < 0
                ? count(table, row, marked)
                    - count(table, row, lost)
                    + (onlyFirst ? count(table, row, recaptured) : 0)
                : count(table, row, released);
    Faults.check(
        rows,
        row ->
            twoSamples(
                Math.max(0, marks.applyAsLong(row)),
                catchOf(table, row),
                count(table, row, recaptured),
                table.place(row, recaptured)));
    ToLongFunction<ToLongFunction<Row>> sum =
        each ->
            rows.stream().mapToLong(row -> each.applyAsLong(row) * copies.applyAsLong(row)).sum();
    return twoSamples(
        sum.applyAsLong(marks),
        sum.applyAsLong(row -> catchOf(table, row)),
        sum.applyAsLong(row -> count(table, row, recaptured)),
        table.source());
  }

  private long catchOf(Table table, Row row) {
    return count(table, row, caught) + (onlyUnmarked ? count(table, row, recaptured) : 0);
  }

  // A first sample can have no recapture, and a last one often has no release.
  private long count(Table table, Row row, int column) {
    return column < 0
            || (column != caught
                && column != occasion
                && Cells.missing(row.cell(column))
                && (column == lost
                    || row.line() == table.rows().get(0).line()
                    || column == released)
                && table.lines() > 1)
        ? 0
        : table.count(row, column);
  }

  private Histories census(Table site, Notes notes) {
    Table table = dates.of(site);
    List<Row> rows =
        table.rows().stream()
            .sorted(Comparator.comparingLong(row -> count(table, row, occasion)))
            .toList();
    for (int j = 0; j < rows.size(); j++) {
      if (rows.get(j).copies() > 1
          || (occasion >= 0
              && j > 0
              && count(table, rows.get(j), occasion) == count(table, rows.get(j - 1), occasion))) {
        throw table.fault(
            rows.get(j),
            occasion < 0 ? caught : occasion,
            "Give each sample a row with a number of its own, and each site a label.");
      }
    }
    ToLongFunction<Row> whole = row -> catchOf(table, row);
    CensusTotals totals =
        new CensusTotals(
            rows.stream().mapToLong(whole).toArray(),
            column(table, rows, recaptured),
            column(table, rows, lost),
            notes);
    if (released >= 0) {
      totals.released(column(table, rows, released));
    }
    try {
      if (marked >= 0) {
        totals.marked(column(table, rows, marked), released >= 0);
      }
      return totals.histories();
    } catch (InputException e) {
      throw new InputException(
          table.source() + ", from line " + rows.get(0).line() + ": " + e.getMessage(), e);
    }
  }

  private long[] column(Table table, List<Row> rows, int column) {
    return rows.stream().mapToLong(row -> count(table, row, column)).toArray();
  }
}
