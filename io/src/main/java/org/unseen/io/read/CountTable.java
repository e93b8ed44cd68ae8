package org.unseen.io.read;

import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import org.unseen.core.data.Counts;
import org.unseen.core.data.Data;
import org.unseen.core.data.Occasions;

/** The number of captures of each individual or, with a column of frequencies, of each class. */
final class CountTable implements Layout {
  static final String[] TIMES = {"captures", "times", "j", "sightings", "abundance"};

  private final int times;
  private final int counts;
  private final Occasions occasions;

  CountTable(Table table, int times, Occasions occasions) {
    int frequencies = table.column("frequency", "freq", "f", "fj", "count", "n", "individuals");
    this.times = times;
    this.counts = frequencies == times ? -1 : frequencies;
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
    table.requireDistinctIds();
    List<Row> kept = table.rows().stream().filter(row -> table.count(row, times) > 0).toList();
    if (kept.size() < table.rows().size()) {
      notes.add("Rows with no capture were left out: " + (table.rows().size() - kept.size()) + ".");
    }
    long[] weights =
        kept.stream().mapToLong(row -> counts < 0 ? 1 : table.count(row, counts)).toArray();
    for (int i = 0; i < weights.length; i++) {
      if (weights[i] > 0
          && !occasions.unlimited()
          && table.count(kept.get(i), times) > occasions.count()) {
        throw table.fault(
            kept.get(i),
            times,
            "There are only "
                + occasions
                + " occasions. Raise --occasions, or give --occasions unlimited.");
      }
    }
    Counts data =
        Counts.of(
            occasions,
            kept.stream().mapToLong(row -> table.count(row, times)).toArray(),
            weights,
            table.covariates(kept, new HashSet<>(List.of(times, counts, table.idColumn()))));
    return data.covariates().columns().isEmpty() ? data.frequencies() : data;
  }
}
