package org.unseen.io.read.layout;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.ToLongFunction;
import org.unseen.core.InputException;
import org.unseen.core.Option;
import org.unseen.core.data.ColumnRole;
import org.unseen.core.data.Data;
import org.unseen.core.data.Histories;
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
import org.unseen.io.read.table.Table;
import org.unseen.io.read.words.Cells;
import org.unseen.io.read.words.Terms;

/** A row for each individual in each sample, which says whether it had a mark but not whose. */
public final class BatchMarks implements RowReader {
  public static final Layout LAYOUT =
      Layout.of(
          "batch-marks",
          "A row for each individual, with its sample and whether it had a mark",
          List.of(Designs.TWO_SAMPLES, Designs.TRAPPING),
          BatchMarks::new,
          Slot.one(ColumnRole.RECAPTURED, Values.ANY),
          Slot.one(ColumnRole.OCCASION, Values.ANY),
          Slot.optional(ColumnRole.MARKED, Values.MARKS),
          Slot.optional(ColumnRole.FREQUENCY, Values.COUNTS));

  private final Schema schema;
  private final Column sample;
  private final int recaptured;
  private final int marked;
  private final int[] counts;

  private BatchMarks(Selection rows, Schema schema, Notes notes) {
    this.schema = schema;
    sample = schema.first(ColumnRole.OCCASION).orElseThrow();
    recaptured = schema.index(ColumnRole.RECAPTURED);
    marked = schema.index(ColumnRole.MARKED);
    counts = Column.indices(schema.all(ColumnRole.FREQUENCY));
    if (marked < 0) {
      notes.add("Every individual is taken to have been released with a mark.");
    }
    Groups.notePooling(rows, schema, notes);
  }

  @Override
  public String description() {
    return "A row for each individual caught, with its sample and whether it had a mark.";
  }

  @Override
  public List<Option<?>> options() {
    return sample.dates() ? List.of(ReadFlags.DATES) : List.of();
  }

  @Override
  public List<Doubt> doubts(List<Input.Group> groups) {
    return Doubts.ofRecaptures(groups, ColumnRole.RECAPTURED);
  }

  @Override
  public Data read(Part part, Notes notes) {
    Table table = part.rows();
    Faults.check(
        table.rows(),
        row -> {
          if (Cells.missing(row.cell(sample.index))) {
            throw table.unreadable(row, sample.index, "Give the sample of each individual.");
          }
          String cell = row.cell(recaptured);
          if (!Terms.recaptured(cell)
              && !Cells.missed(cell)
              && !Cells.blank(cell)
              && !cell.matches("(?i)new|u|unmarked")) {
            throw table.unreadable(row, recaptured, "Give 1 for a recapture, and 0 otherwise.");
          }
        });
    Predicate<Row> again = row -> Terms.recaptured(row.cell(recaptured));
    List<Table> samples = samples(table, again);
    Function<Predicate<Row>, long[]> sum =
        test ->
            samples.stream()
                .mapToLong(
                    each ->
                        each.where(test).rows().stream()
                            .mapToLong(row -> table.individuals(row, counts))
                            .sum())
                .toArray();
    long[] caught = sum.apply(row -> true);
    long[] recaptures = sum.apply(again);
    long[] released = sum.apply(again.or(row -> marked < 0 || Cells.seen(row.cell(marked))));
    if (caught.length == 2 && recaptures[0] == 0) {
      notes.count(
          "Individuals of the first sample that got no mark do not enter the estimate",
          caught[0] - released[0]);
      return MarkTable.twoSamples(
          released[0], caught[1], recaptures[1], ReadFlags.Order.TIME, table.source());
    }
    released[caught.length - 1] = caught[caught.length - 1];
    try {
      return Histories.ofTotals(caught, recaptures, released, !Arrays.equals(released, caught));
    } catch (InputException e) {
      throw table.refusal(String.valueOf(e.getMessage()));
    }
  }

  // Samples go by their dates or numbers. Words keep the file's order, after any with no recapture.
  private List<Table> samples(Table table, Predicate<Row> again) {
    if (!sample.dates() && !sample.numeric()) {
      return table.split(table.labels(sample.index)::of).values().stream()
          .sorted(Comparator.comparing(each -> each.rows().stream().anyMatch(again)))
          .toList();
    }
    ToLongFunction<Row> day =
        sample.dates()
            ? Calendar.dates(table, List.of(sample), schema.options())
            : row -> table.count(row, sample.index);
    return List.copyOf(new TreeMap<>(table.split(day::applyAsLong)).values());
  }
}
