package org.unseen.io.read;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import org.unseen.core.data.Counts;
import org.unseen.core.data.Data;
import org.unseen.core.data.Occasions;

/** The number of captures of each individual or, with a column of frequencies, of each class. */
final class CountTable implements Layout {
  private final int times;
  private final int counts;
  private final Occasions occasions;

  CountTable(Table table, Occasions occasions) {
    boolean alone = !table.has(Role.CAPTURES) && table.has(Role.FREQUENCY);
    this.times = table.require(alone ? Role.FREQUENCY : Role.CAPTURES);
    this.counts = alone ? -1 : table.column(Role.FREQUENCY);
    this.occasions = occasions;
  }

  @Override
  public String description() {
    return counts < 0
        ? "A row for each individual, with its number of captures."
        : "Capture frequencies: how many were seen once, twice and so on.";
  }

  @Override
  public Data read(Table table, Collection<String> notes) {
    int id = Ids.column(table);
    Ids.requireDistinct(table, id, notes);
    List<Row> kept = new ArrayList<>();
    Faults.check(
        table.rows(),
        row -> {
          long seen = table.count(row, times);
          if (seen > 0) {
            if (table.individuals(row, counts) > 0
                && !occasions.unlimited()
                && seen > occasions.count()) {
              throw table.fault(
                  row,
                  times,
                  "There are only "
                      + occasions
                      + " occasions. Raise --occasions, or give --occasions unlimited.");
            }
            kept.add(row);
          }
        });
    Layout.noteEmptyRows(table, kept, notes);
    Counts data =
        Counts.of(
            occasions,
            kept.stream().mapToLong(row -> table.count(row, times)).toArray(),
            kept.stream().mapToLong(row -> table.individuals(row, counts)).toArray(),
            CovariateColumns.of(table, kept, List.of(times, counts, id)));
    return data.covariates().columns().isEmpty() ? data.frequencies() : data;
  }
}
