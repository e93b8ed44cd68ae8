package org.unseen.io.read;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.unseen.core.InputException;
import org.unseen.core.Options;
import org.unseen.core.data.Frequencies;
import org.unseen.core.data.Histories;
import org.unseen.core.data.History;
import org.unseen.core.data.Input;
import org.unseen.core.data.Occasions;

/** Sites by species, or its transpose, holding abundances or presences. */
final class CommunityTable {
  private static final String POOLED = "pooled";

  private final List<String> sites;
  // By species, then site.
  private final long[][] counts;
  private final boolean presences;

  CommunityTable(Table table) {
    boolean speciesInRows = table.column("species") == 0;
    List<Row> rows = table.rows();
    int width = table.header().size() - 1;
    sites =
        speciesInRows
            ? table.header().subList(1, width + 1)
            : rows.stream().map(row -> row.cell(0)).toList();
    counts = new long[speciesInRows ? rows.size() : width][sites.size()];
    Set<String> names = new HashSet<>();
    for (int r = 0; r < rows.size(); r++) {
      Row row = rows.get(r);
      if (!names.add(row.cell(0)) || row.cell(0).matches("(?i)totals?|sum")) {
        throw table.fault(row, 0, "Give each site or species one row, and no row of totals.");
      }
      for (int c = 0; c < width; c++) {
        counts[speciesInRows ? r : c][speciesInRows ? c : r] = table.count(row, c + 1);
      }
    }
    if (table.column("total", "sum") >= 0) {
      throw new InputException(table.source() + ": Remove the column of totals.");
    }
    presences = Stream.of(counts).flatMapToLong(LongStream::of).allMatch(count -> count <= 1);
  }

  /**
   * Tells whether the first column names species or distinct sites, and the others have no other
   * role.
   */
  static boolean recognises(Table table, Options options) {
    boolean bySite =
        table.column("site", "plot") == 0
            && table.rows().stream().map(row -> row.cell(0)).distinct().count()
                == table.rows().size();
    boolean otherRole =
        table.column(CountTable.TIMES) >= 0
            || table.column(
                    "ch",
                    "y1",
                    "id",
                    "tag",
                    "occasion",
                    "date",
                    "distance",
                    "pass",
                    "freq",
                    "count")
                >= 0;
    return (bySite || table.column("species") == 0)
        && table.header().size() > 2
        && !otherRole
        && !options.has(ReadOptions.COLUMNS)
        && !options.has(ReadOptions.BY);
  }

  String description() {
    return "A community table of "
        + (presences ? "presences" : "abundances")
        + ", with "
        + sites.size()
        + " sites and "
        + counts.length
        + " species.";
  }

  /** Returns presences as the lists of all sites, and abundances for each site and then pooled. */
  List<Input.Group> groups() {
    if (presences) {
      List<History> seen =
          Stream.of(counts)
              .map(
                  species ->
                      History.of(
                          IntStream.range(0, sites.size())
                              .filter(site -> species[site] > 0)
                              .toArray()))
              .filter(history -> history.times() > 0)
              .toList();
      return List.of(new Input.Group(null, Histories.of(new Histories.Design(sites, false), seen)));
    }
    Stream<Input.Group> each =
        IntStream.range(0, sites.size())
            .mapToObj(
                site ->
                    group(sites.get(site), Stream.of(counts).mapToLong(species -> species[site])));
    return Stream.concat(
            each,
            Stream.of(
                group(
                    POOLED, Stream.of(counts).mapToLong(species -> LongStream.of(species).sum()))))
        .toList();
  }

  private static Input.Group group(String name, LongStream abundances) {
    long[] times = abundances.filter(count -> count > 0).toArray();
    return new Input.Group(
        name,
        Frequencies.tally(
            Occasions.UNLIMITED, times, LongStream.of(times).map(count -> 1).toArray()));
  }
}
