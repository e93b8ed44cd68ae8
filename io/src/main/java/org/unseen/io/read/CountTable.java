package org.unseen.io.read;

import java.util.List;
import org.unseen.core.InputException;
import org.unseen.core.Options;
import org.unseen.core.data.ColumnRole;
import org.unseen.core.data.Counts;
import org.unseen.core.data.Data;
import org.unseen.core.data.Occasions;

/** The number of captures of each individual or, with a column of frequencies, of each class. */
final class CountTable implements Layout {
  private final int id;
  private final List<Column> times;
  private final List<Column> counts;
  private final Occasions occasions;
  private final boolean species;
  private final boolean dated;
  private final CovariateColumns covariates;

  CountTable(Reading reading, Notes notes) {
    id = Ids.column(reading).map(column -> column.index).orElse(-1);
    times = reading.all(ColumnRole.CAPTURES);
    dated = times.stream().allMatch(Column::dates);
    counts = reading.all(ColumnRole.FREQUENCY);
    species = TableReader.namesSpecies(reading);
    occasions = occasions(reading.clues.table.source(), reading.clues.options, species, notes);
    covariates = new CovariateColumns(reading, column -> true, notes);
  }

  /** Returns the occasions of counts, which species and a register need not state. */
  static Occasions occasions(String source, Options options, boolean species, Notes notes) {
    if (!options.has(ReadOptions.OCCASIONS)
        && !species
        && !Designs.stated(options, Designs.REGISTER, Designs.RICHNESS)) {
      throw new InputException(
          source
              + ": Counts do not show how many occasions there were. Give --occasions N. For counts with no limit, give --design register for one list of individuals, --design richness for species, or --occasions unlimited.");
    }
    Occasions occasions = options.get(ReadOptions.OCCASIONS);
    if (occasions.unlimited() && !species && !options.has(Options.DESIGN)) {
      notes.add(
          "The counts name no species, so they are taken as one register. For species, give --design richness.");
    }
    return occasions;
  }

  @Override
  public String description() {
    return !counts.isEmpty()
        ? "Capture frequencies: how many were seen once, twice and so on."
        : species
            ? "A row for each species, with its count."
            : "A row for each individual, with its number of captures"
                + (times.size() > 1 ? " as the sum of " + Notes.some(times) + "." : ".");
  }

  @Override
  public Data read(Part part, Notes notes) {
    Table table = part.rows();
    Ids.requireDistinct(table, id, notes);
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
    if (zeros > 0 && counts.isEmpty() && occasions.unlimited() && !species && times.size() == 1) {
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
      if (open(row.cell(column.index))) {
        throw table.fault(
            row,
            column.index,
            "Most methods need the exact counts. Only chao and zelterman do not: for them, write an open class above 2 as its least count, and give --method chao,zelterman.");
      }
      sum +=
          dated ? (Cells.missing(row.cell(column.index)) ? 0 : 1) : table.count(row, column.index);
    }
    return sum;
  }

  private static boolean open(String cell) {
    return cell.endsWith("+")
        || cell.endsWith("more")
        || cell.startsWith(">")
        || cell.startsWith("≥");
  }
}
