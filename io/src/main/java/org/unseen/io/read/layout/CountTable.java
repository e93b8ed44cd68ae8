package org.unseen.io.read.layout;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.unseen.core.Option;
import org.unseen.core.Options;
import org.unseen.core.data.ColumnRole;
import org.unseen.core.data.Counts;
import org.unseen.core.data.Data;
import org.unseen.core.data.Occasions;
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

/** The number of captures of each individual or, with a column of frequencies, of each class. */
public final class CountTable implements RowReader {
  private static final List<String> DESIGNS =
      List.of(Designs.REGISTER, Designs.RICHNESS, Designs.TRAPPING, Designs.TWO_SAMPLES);
  private static final Slot ID = Slot.several(ColumnRole.ID, 0, Values.LABELS);
  private static final Slot CAPTURES = Slot.several(ColumnRole.CAPTURES, 1, Values.COUNTS);

  public static final Layout COUNTS =
      Layout.of(
          "counts",
          "A row for each individual or species, with its count",
          DESIGNS,
          CountTable::new,
          ID,
          Slot.several(ColumnRole.SPECIES, 0, Values.LABELS),
          CAPTURES);
  public static final Layout FREQUENCIES =
      Layout.of(
          "frequencies",
          "How many were seen once, twice and so on",
          DESIGNS,
          CountTable::new,
          ID,
          CAPTURES,
          Slot.several(ColumnRole.FREQUENCY, 1, Values.COUNTS));

  private final Options options;
  private final List<Column> ids;
  private final List<Column> times;
  private final int[] counts;
  private final Occasions occasions;
  private final boolean species;
  private final boolean dated;
  private final CovariateColumns covariates;

  private CountTable(Selection rows, Schema schema, Notes notes) {
    options = schema.options();
    ids = Ids.of(rows, schema);
    times = schema.all(ColumnRole.CAPTURES);
    dated = times.stream().allMatch(Column::dates);
    counts = Column.indices(schema.all(ColumnRole.FREQUENCY));
    species = !ids.isEmpty() && !schema.has(ColumnRole.ID);
    occasions = occasions(rows.kept.table, options, species, (long) times.get(0).max(), notes);
    covariates = new CovariateColumns(rows, schema, column -> true, notes);
    Groups.notePooling(rows, schema, notes);
  }

  /** Returns the occasions of counts, which species and a register need not state. */
  public static Occasions occasions(
      Table table, Options options, boolean species, long most, Notes notes) {
    if (!options.has(ReadFlags.OCCASIONS)
        && !species
        && !Designs.stated(options, Designs.REGISTER, Designs.RICHNESS)) {
      List<Unclear.Answer> answers = new ArrayList<>();
      if (!options.has(Options.DESIGN)) {
        answers.add(Unclear.Answer.of("", Options.DESIGN, Designs.REGISTER));
        answers.add(Unclear.Answer.of("", Options.DESIGN, Designs.RICHNESS));
      }
      if (most > 0 && most <= Occasions.LIMIT) {
        answers.add(
            Unclear.Answer.of(
                "If there were just " + most + " occasions", ReadFlags.OCCASIONS, most));
      }
      throw new Unclear(
          table.source()
              + ": Counts do not show how many occasions there were. For trapping, give their number to --occasions. What kind of study is this?",
          answers);
    }
    Occasions occasions = options.get(ReadFlags.OCCASIONS);
    if (occasions.unlimited() && !species && !options.has(Options.DESIGN)) {
      notes.add(
          "The counts name no species, so they are taken as one register. For species, give --design richness.");
    }
    return occasions;
  }

  @Override
  public String description() {
    return counts.length > 0
        ? "Capture frequencies: how many were seen once, twice and so on."
        : species
            ? "A row for each species, with its count."
            : "A row for each individual, with its number of captures"
                + (times.size() > 1 ? " as the sum of " + Notes.some(times) + "." : ".");
  }

  @Override
  public Optional<String> design() {
    return species ? Optional.of(Designs.RICHNESS) : Optional.empty();
  }

  @Override
  public List<Option<?>> options() {
    return species ? List.of(ReadFlags.OCCASIONS, ReadFlags.TAXA) : List.of(ReadFlags.OCCASIONS);
  }

  @Override
  public Data read(Part part, Notes notes) {
    Set<String> unnamed =
        !species
            ? Set.of()
            : Taxa.unidentified(
                part.rows().rows().stream()
                    .map(row -> Ids.text(row, ids))
                    .collect(Collectors.toSet()),
                true,
                options,
                notes);
    Table table =
        part.rows().where(row -> unnamed.isEmpty() || !unnamed.contains(Ids.text(row, ids)));
    Ids.requireDistinct(table, ids, notes);
    Faults.check(
        table.rows(),
        row -> {
          long seen = seen(table, row);
          if (seen > 0
              && table.individuals(row, counts) > 0
              && !occasions.unlimited()
              && seen > occasions.count()) {
            throw table.fault(
                row,
                times.get(0).index,
                "There are only "
                    + occasions
                    + " occasions. Raise --occasions, or give --occasions unlimited.");
          }
        });
    Table kept = table.where(row -> seen(table, row) > 0);
    long zeros = table.lines() - kept.lines();
    if (zeros > 0 && counts.length == 0 && occasions.unlimited() && !species && times.size() == 1) {
      notes.warn(
          "Rows with 0 in the column "
              + times.get(0)
              + " were left out: "
              + zeros
              + ". If it counts only the records before or after one, add 1 to it. If other columns count records too, give each the role captures.");
    } else {
      notes.count("Rows with no capture were left out", zeros);
    }
    Counts data =
        Counts.of(
            occasions,
            kept.rows().stream().mapToLong(row -> seen(table, row)).toArray(),
            kept.rows().stream().mapToLong(row -> table.individuals(row, counts)).toArray(),
            covariates.of(kept.rows()));
    return data.covariates().columns().isEmpty() ? data.frequencies() : data;
  }

  private long seen(Table table, Row row) {
    long sum = 0;
    for (Column column : times) {
      String cell = row.cell(column.index);
      if (cell.endsWith("+")
          || cell.endsWith("more")
          || cell.startsWith(">")
          || cell.startsWith("≥")) {
        throw table.fault(
            row,
            column.index,
            "Most methods need the exact counts. Only chao and zelterman do not: for them, write an open class above 2 as its least count, and give --method chao,zelterman.");
      }
      sum += dated ? (Cells.missing(cell) ? 0 : 1) : table.count(row, column.index);
    }
    return sum;
  }
}
