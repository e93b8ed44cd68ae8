package org.unseen.io.read;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.unseen.core.Options;
import org.unseen.core.data.Frequencies;
import org.unseen.core.data.Histories;
import org.unseen.core.data.History;
import org.unseen.core.data.Input;
import org.unseen.core.data.Occasions;
import org.unseen.io.read.ReadOptions.Shape;

/** Sites by species, or its transpose, holding abundances or presences. */
final class CommunityTable {
  private static final String POOLED = "pooled";

  private final List<String> sites;
  // By species, then site.
  private final long[][] counts;
  private final boolean presences;

  CommunityTable(Table table, boolean speciesInRows, Collection<String> notes) {
    int named = speciesInRows ? Ids.column(table) : table.column(Role.SITE);
    int label =
        named >= 0 ? named : table.rows().stream().anyMatch(row -> word(row.cell(0))) ? 0 : -1;
    List<Integer> columns = new ArrayList<>();
    for (int c : IntStream.range(0, table.header().size()).filter(c -> c != label).toArray()) {
      boolean words =
          table.rows().stream().anyMatch(row -> word(row.cell(c)))
              && table.rows().stream().allMatch(row -> row.cell(c).isEmpty() || word(row.cell(c)));
      if (words || Cells.total(table.header().get(c))) {
        notes.add(
            "The column '"
                + table.header().get(c)
                + "' holds "
                + (words ? "text" : "totals")
                + ", and was left out.");
      } else {
        columns.add(c);
      }
    }
    Ids.requireDistinct(table, label, notes);
    // Blanks are zeros only in a table that writes no zero.
    boolean blankIsZero =
        table.rows().stream()
            .noneMatch(
                row ->
                    columns.stream().anyMatch(c -> Cells.mark(row.cell(c)) == Cells.Mark.MISSED));
    List<String> labels = new ArrayList<>();
    List<long[]> values = new ArrayList<>();
    Faults.check(
        table.rows(),
        row -> {
          long[] cells =
              columns.stream().mapToLong(c -> value(table, row, c, blankIsZero, notes)).toArray();
          for (long copy = 0; copy < row.copies(); copy++) {
            labels.add(
                label >= 0
                    ? row.cell(label)
                    : "line " + (copy == 0 ? row.line() : row.line() + " (copy " + copy + ")"));
            values.add(cells);
          }
        });
    if (columns.isEmpty()) {
      throw table.refusal("No column holds counts. Give a column for each site or species.");
    }
    sites = speciesInRows ? columns.stream().map(table.header()::get).toList() : labels;
    counts =
        speciesInRows
            ? values.toArray(long[][]::new)
            : IntStream.range(0, columns.size())
                .mapToObj(c -> values.stream().mapToLong(site -> site[c]).toArray())
                .toArray(long[][]::new);
    presences = Stream.of(counts).flatMapToLong(LongStream::of).allMatch(count -> count <= 1);
    if (presences && sites.size() > Occasions.LIMIT) {
      throw table.refusal(
          "There are " + sites.size() + " sites, and the limit is 10,000. Pool them.");
    }
  }

  private static long value(
      Table table, Row row, int column, boolean blankIsZero, Collection<String> notes) {
    if (blankIsZero && row.cell(column).isEmpty()) {
      notes.add("The table holds no zeros, so its empty cells were read as zeros.");
      return 0;
    }
    Cells.Mark mark = Cells.mark(row.cell(column));
    return mark == Cells.Mark.OTHER ? table.count(row, column) : mark == Cells.Mark.SEEN ? 1 : 0;
  }

  private static boolean word(String cell) {
    return !Cells.figure(cell) && !Cells.missing(cell) && Cells.mark(cell) == Cells.Mark.OTHER;
  }

  /**
   * Returns the shape if the first column names species or distinct sites, and no other has a role.
   */
  static Optional<Shape> recognise(Table table, Options options) {
    boolean otherRole =
        table.column("y1") >= 0
            || Stream.of(
                    Role.ID,
                    Role.CAPTURES,
                    Role.FREQUENCY,
                    Role.OCCASION,
                    Role.DATE,
                    Role.DISTANCE,
                    Role.PASS)
                .anyMatch(table::has);
    if (otherRole || table.header().size() < 3 || options.has(ReadOptions.BY)) {
      return Optional.empty();
    }
    if (table.column(Role.SPECIES) == 0) {
      return Optional.of(Shape.SPECIES_BY_SITES);
    }
    return table.column(Role.SITE) == 0
            && table.rows().stream().map(row -> row.cell(0)).distinct().count()
                == Row.copies(table.rows())
        ? Optional.of(Shape.SITES_BY_SPECIES)
        : Optional.empty();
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
