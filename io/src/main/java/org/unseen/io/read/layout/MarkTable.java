package org.unseen.io.read.layout;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.IntPredicate;
import java.util.function.ToLongFunction;
import java.util.stream.IntStream;
import org.unseen.core.InputException;
import org.unseen.core.Option;
import org.unseen.core.data.ColumnRole;
import org.unseen.core.data.Covariates;
import org.unseen.core.data.Data;
import org.unseen.core.data.Histories;
import org.unseen.core.data.History;
import org.unseen.core.data.Input;
import org.unseen.core.spi.LayoutDescriptor.Slot;
import org.unseen.core.spi.LayoutDescriptor.Values;
import org.unseen.io.read.profile.Column;
import org.unseen.io.read.schema.Schema;
import org.unseen.io.read.schema.Selection;
import org.unseen.io.read.source.Faults;
import org.unseen.io.read.source.Notes;
import org.unseen.io.read.source.ReadFlags;
import org.unseen.io.read.source.Row;
import org.unseen.io.read.source.Unclear;
import org.unseen.io.read.table.Table;
import org.unseen.io.read.words.Cells;

/**
 * Totals of the marked, the caught and the recaptured. Either each row is a study of two samples,
 * or the rows of a site are the samples of a Schnabel census.
 */
public final class MarkTable implements RowReader {
  public static final Layout LAYOUT =
      Layout.of(
          "totals",
          "Totals of the marked, the caught and the recaptured",
          List.of(Designs.TWO_SAMPLES, Designs.TRAPPING),
          MarkTable::new,
          Slot.one(ColumnRole.RECAPTURED, Values.COUNTS),
          Slot.several(ColumnRole.UNMARKED, 0, Values.COUNTS),
          Slot.optional(ColumnRole.RELEASED, Values.COUNTS),
          Slot.optional(ColumnRole.MARKED, Values.COUNTS),
          Slot.optional(ColumnRole.CATCH, Values.COUNTS),
          Slot.optional(ColumnRole.LOST, Values.COUNTS),
          Slot.optional(ColumnRole.OCCASION, Values.COUNTS));

  private final Schema schema;
  private final int marked;
  private final int caught;
  private final int recaptured;
  private final int released;
  private final int lost;
  private final int occasion;
  // Whether the marked and the caught leave out those who were in both samples.
  private final boolean onlyFirst;
  private final boolean onlySecond;
  private final boolean census;
  private final SiteRows sites;

  private MarkTable(Selection rows, Schema schema, Notes notes) {
    this.schema = schema;
    List<Column> alone = schema.all(ColumnRole.UNMARKED);
    onlySecond = !schema.has(ColumnRole.CATCH);
    onlyFirst = alone.size() > 1 && !schema.has(ColumnRole.MARKED);
    if (onlySecond && alone.isEmpty()) {
      throw rows.kept.table.refusal(
          "The table seems to hold totals of marked individuals, but the columns "
              + rows.kept.table.names()
              + " do not show both the catch and its recaptures. Give --role COLUMN=catch,COLUMN=recaptured, and COLUMN=marked for the marks at large.");
    }
    marked = onlyFirst ? alone.get(0).index : schema.index(ColumnRole.MARKED);
    caught = onlySecond ? alone.get(alone.size() - 1).index : schema.index(ColumnRole.CATCH);
    recaptured = schema.index(ColumnRole.RECAPTURED);
    released = schema.index(ColumnRole.RELEASED);
    lost = schema.index(ColumnRole.LOST);
    occasion = schema.index(ColumnRole.OCCASION);
    SiteRows apart = SiteRows.of(rows, schema);
    SiteRows places = apart.inSteps(schema.all(ColumnRole.OCCASION));
    Collection<Table> all = places.split(rows.kept.table).values();
    // Rows with labels of their own, such as size classes, are separate studies.
    boolean labelled =
        apart.keys.stream()
            .anyMatch(
                key ->
                    !places.keys.contains(key)
                        && schema.role(key) != ColumnRole.DATE
                        && !key.repeats());
    // A census begins with no recapture, and has several rows for a site.
    census =
        (marked < 0 && released < 0)
            || (all.stream().anyMatch(site -> site.lines() > 1)
                && (occasion >= 0
                    || (all.stream().allMatch(site -> begins(places.byDate(site, new Notes())))
                        && (marked < 0 || !labelled))));
    sites = census ? places : apart;
  }

  private boolean begins(Table site) {
    Row first = site.rows().get(0);
    return !(site.number(first, recaptured) > 0)
        && (marked < 0 || !(site.number(first, marked) > site.number(first, caught)));
  }

  /** Returns the histories of two samples. */
  public static Histories twoSamples(
      long marked, long caught, long recaptured, ReadFlags.Order order, String place) {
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
        order == ReadFlags.Order.NONE
            ? Histories.Design.lists("1", "2")
            : Histories.Design.occasions(2),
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
  public List<Option<?>> options() {
    List<Option<?>> used = new ArrayList<>(census ? List.of() : List.of(ReadFlags.ORDER));
    if (occasion < 0 && schema.has(ColumnRole.DATE)) {
      used.add(ReadFlags.DATES);
    }
    return used;
  }

  @Override
  public Data read(Part part, Notes notes) {
    Table table = part.rows();
    if (census) {
      if (sites.split(table).size() > 1) {
        throw table.refusal(
            "This group holds several censuses. Give " + sites.flag() + ", or leave out --by.");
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
    if (census ? sites.keys.isEmpty() : table.lines() == 1) {
      return RowReader.super.unsplit(part, notes);
    }
    Groups groups = new Groups(notes);
    if (census) {
      sites.split(table).forEach((name, own) -> groups.add(name, about -> census(own, about)));
    } else {
      sites
          .each(table)
          .forEach(
              (name, row) -> groups.add(name, about -> twoSamples(table, List.of(row), each -> 1)));
    }
    return groups.with(
        schema.options(),
        () -> {
          if (census || !sites.contemporary()) {
            return Optional.empty();
          }
          notes.add(SiteRows.POOLING);
          return Optional.of(twoSamples(table, table.rows(), Row::copies));
        });
  }

  private Histories twoSamples(Table table, List<Row> rows, ToLongFunction<Row> copies) {
    // Those on one alone, on the other alone and on both are how two lists are counted.
    ReadFlags.Order order =
        onlyFirst && !schema.options().has(ReadFlags.ORDER)
            ? ReadFlags.Order.NONE
            : schema.options().get(ReadFlags.ORDER);
    long[] sums = new long[3];
    Faults.check(
        rows,
        row -> {
          long both = table.count(row, recaptured);
          long[] own = {
            released >= 0
                ? table.count(row, released)
                : Math.max(
                    0,
                    table.count(row, marked)
                        - count(table, row, lost, true)
                        + (onlyFirst ? both : 0)),
            table.count(row, caught) + (onlySecond ? both : 0),
            both
          };
          twoSamples(own[0], own[1], both, order, table.place(row, recaptured));
          Arrays.setAll(sums, k -> sums[k] + own[k] * copies.applyAsLong(row));
        });
    return twoSamples(sums[0], sums[1], sums[2], order, table.source());
  }

  private static long count(Table table, Row row, int column, boolean optional) {
    return column < 0 || (optional && Cells.missing(row.cell(column)))
        ? 0
        : table.count(row, column);
  }

  private Histories census(Table site, Notes notes) {
    Table table = occasion < 0 ? sites.byDate(site, notes) : site;
    List<Row> rows =
        table.rows().stream()
            .sorted(Comparator.comparingLong(row -> count(table, row, occasion, false)))
            .toList();
    int last = rows.size() - 1;
    for (int j = 0; j <= last; j++) {
      if (rows.get(j).copies() > 1
          || (occasion >= 0
              && j > 0
              && table.count(rows.get(j), occasion) == table.count(rows.get(j - 1), occasion))) {
        throw table.fault(
            rows.get(j),
            occasion < 0 ? caught : occasion,
            "Give each sample a row with a number of its own, and each site a label.");
      }
    }
    // A first sample can have no recapture and no marks at large, and a last one often has no
    // release.
    BiFunction<Integer, IntPredicate, long[]> column =
        (index, optional) ->
            IntStream.rangeClosed(0, last)
                .mapToLong(j -> count(table, rows.get(j), index, optional.test(j)))
                .toArray();
    long[] recaptures = column.apply(recaptured, j -> j == 0);
    long[] catches = column.apply(caught, j -> false);
    Arrays.setAll(catches, j -> catches[j] + (onlySecond ? recaptures[j] : 0));
    CensusTotals totals =
        new CensusTotals(catches, recaptures, column.apply(lost, j -> true), notes);
    long[] marks = column.apply(marked, j -> j == 0 || j == last);
    if (released >= 0) {
      totals.released(column.apply(released, j -> true));
    }
    try {
      if (marked >= 0) {
        totals.marked(marks, released >= 0);
      }
      return totals.histories();
    } catch (InputException e) {
      throw new Unclear(
          table.source() + ", from line " + rows.get(0).line() + ": " + e.getMessage(), List.of());
    }
  }
}
