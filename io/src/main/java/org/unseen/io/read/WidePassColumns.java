package org.unseen.io.read;

import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.unseen.core.Option;
import org.unseen.core.data.ColumnRole;
import org.unseen.io.read.Reading.Support;

/** Looks for removal with a row for each site and a column for each pass. */
final class WidePassColumns {
  private WidePassColumns() {}

  static Optional<Reading> propose(Clues clues) {
    Reading reading = new Reading(clues, LayoutKind.SUMMARIES);
    findEfforts(reading);
    List<Column> counts =
        reading.open(
            column ->
                !CatchColumns.derived(column)
                    && (column.counts()
                        || (column.filled == 0 && !column.name.suggests(Meaning.NOTE))));
    List<Column> ordinals =
        counts.stream()
            .filter(
                column ->
                    column.name.ordinal()
                        || column.header.matches("(?i:pass|run|sweep)[ ._-]?([IV]{1,4}|[A-H])"))
            .toList();
    boolean rowsAreSteps =
        clues.columns().stream().noneMatch(Column::sites)
            && clues.columns().stream().anyMatch(column -> PassRowColumns.timeStep(clues, column));
    List<Column> passes =
        Stream.concat(
                Stream.of(reading.all(ColumnRole.PASS), reading.all(ColumnRole.CATCH), ordinals),
                NumberedColumns.runs(counts).stream())
            .filter(
                run ->
                    run.size() > 1
                        && run.stream().anyMatch(column -> column.max() > 1)
                        && !run.get(0).marks()
                        && !run.get(0).name.suggests(Meaning.SPECIES, Meaning.SITE))
            .findFirst()
            .orElse(
                counts.stream()
                    .filter(
                        column ->
                            column.name.unknown()
                                && !column.years()
                                && !column.marks()
                                && !rowsAreSteps)
                    .toList());
    if (passes.size() < 2
        || (passes.size() > CatchColumns.MOST_PASSES
            && !reading.stated(passes.get(0))
            && !clues.design(Designs.REMOVAL)
            && !passes.get(0).name.suggests(Meaning.PASS))) {
      return Optional.empty();
    }
    passes.stream()
        .filter(column -> !reading.stated(column))
        .forEach(column -> reading.give(column, ColumnRole.CATCH, "catches that fall"));
    for (List<Column> other :
        NumberedColumns.runs(
            reading.open(column -> Efforts.amounts(column) && !CatchColumns.derived(column)))) {
      if (other.size() == passes.size()) {
        reading.ask(
            "The columns "
                + Notes.some(other)
                + " could be "
                + (reading.has(ColumnRole.EFFORT)
                    ? ""
                    : "the effort of each pass (" + flag(other, ColumnRole.EFFORT) + "), ")
                + "the catches of another species or age ("
                + flag(Stream.concat(passes.stream(), other.stream()).toList(), ColumnRole.CATCH)
                + ") or something else ("
                + flag(other, ColumnRole.IGNORE)
                + "). Give one of those flags.");
      }
    }
    CatchColumns.doubtMarks(reading);
    doubtRows(reading, NumberedColumns.sorted(passes));
    SiteRows.describe(reading);
    Column first = passes.get(0);
    boolean named =
        reading.stated(first)
            || first.name.suggests(Meaning.PASS, Meaning.CATCH)
            || (first.name.ordinal() && clues.columns().stream().noneMatch(Column::species))
            || clues.design(Designs.REMOVAL);
    if (!reading.stated(first)
        && cumulative(clues.table, passes)
        && (named
            || (clues.table.lines() > 2
                && !clues.anyNamed(Meaning.SPECIES)
                && NumberedColumns.numbered(first)
                && !first.header.matches("\\d{4}")))) {
      String doubt =
          "The columns "
              + Notes.some(passes)
              + " rise by ever smaller steps, as running totals of removal passes do. If they are, give each pass's own catch instead. "
              + flag(passes, ColumnRole.CATCH)
              + " says that they are not"
              + (named ? "." : "; for species, give --layout sites-by-species.");
      if (clues.table.lines() > 1) {
        reading.ask(doubt);
      } else {
        reading.warn(doubt);
      }
      named = true;
    }
    if (named) {
      return Optional.of(reading.supported(Support.DECISIVE));
    }
    if (!telling(clues, passes)) {
      return Optional.empty();
    }
    reading.warn(
        "The columns "
            + Notes.some(passes)
            + " were taken as removal passes, because their counts fall. --design removal confirms that; for species, give --layout sites-by-species.");
    return Optional.of(
        reading.supported(
            sitesAndSpecies(clues)
                ? Support.DECISIVE
                : clues.columns().stream().anyMatch(column -> column.sites() || column.species())
                    ? Support.BY_NAME
                    : Support.BY_VALUES));
  }

  // A row of efforts would count as fish, and a 0 for a pass that was not made as a catch.
  private static void doubtRows(Reading reading, List<Column> passes) {
    Table table = reading.clues.table;
    reading
        .open(column -> column.text() && column.any(Efforts::names))
        .forEach(
            column ->
                reading.ask(
                    "A row in the column "
                        + column
                        + " seems to hold the effort of each pass. Give the efforts in columns of their own, headed effort1, effort2 and so on."));
    reading
        .open(
            column ->
                column.counts()
                    && column.name.key.matches("passes|(n|no|num|number)(of)?(passes|runs)")
                    && table.rows().stream()
                        .anyMatch(
                            row ->
                                IntStream.range(0, passes.size())
                                    .anyMatch(
                                        k ->
                                            k >= table.number(row, column.index)
                                                && !Cells.missing(row.cell(passes.get(k).index)))))
        .forEach(
            column ->
                reading.ask(
                    "Some rows have a catch for more passes than the column "
                        + column
                        + " says were made. Leave the cell of such a pass empty, or give "
                        + column.flag(ColumnRole.IGNORE)
                        + "."));
  }

  // Where the rows name both, the columns are neither.
  private static boolean sitesAndSpecies(Clues clues) {
    return clues.anyNamed(Meaning.SPECIES)
        && clues.columns().stream()
            .anyMatch(column -> column.name.is(Meaning.SITE) && column.varies());
  }

  private static String flag(List<Column> columns, ColumnRole role) {
    return Reading.flag(
        columns.stream().map(column -> column.handle() + "=" + Option.text(role)).toList());
  }

  // Times that rise at every site may be times of day, which are left to be asked about.
  private static void findEfforts(Reading reading) {
    Table table = reading.clues.table;
    NumberedColumns.runs(
            reading.open(
                column ->
                    Efforts.timed(column)
                        || (Efforts.amounts(column) && column.name.suggests(Meaning.EFFORT))))
        .stream()
        .filter(
            run ->
                run.get(0).name.suggests(Meaning.EFFORT)
                    || !run.get(0).name.holds("time")
                    || !table.rows().stream()
                        .allMatch(
                            row ->
                                IntStream.range(1, run.size())
                                    .noneMatch(
                                        j ->
                                            Efforts.of(table, row, run.get(j).index)
                                                <= Efforts.of(table, row, run.get(j - 1).index))))
        .limit(reading.has(ColumnRole.EFFORT) ? 0 : 1)
        .flatMap(List::stream)
        .forEach(column -> reading.give(column, ColumnRole.EFFORT, Reading.BY_ITS_NAME));
  }

  private static boolean cumulative(Table table, List<Column> passes) {
    return passes.size() > 2
        && table.rows().stream()
            .allMatch(
                row -> {
                  double[] sums =
                      DoubleStream.concat(
                              DoubleStream.of(0),
                              passes.stream().mapToDouble(pass -> table.number(row, pass.index)))
                          .toArray();
                  int last = passes.size();
                  return sums[last] > sums[1]
                      && sums[last] - sums[last - 1] < sums[1] / 2
                      && IntStream.range(1, last).allMatch(j -> sums[j + 1] >= sums[j]);
                });
  }

  // Species are not listed in an order that nearly every site keeps.
  private static boolean telling(Clues clues, List<Column> passes) {
    Table table = clues.table;
    Column first = passes.get(0);
    long falling =
        table.rows().stream()
            .filter(
                row ->
                    IntStream.range(1, passes.size())
                        .noneMatch(
                            j ->
                                table.number(row, passes.get(j).index)
                                    > table.number(row, passes.get(j - 1).index)))
            .count();
    double[] totals =
        passes.stream()
            .mapToDouble(
                pass ->
                    table.rows().stream()
                        .mapToDouble(row -> table.number(row, pass.index))
                        .filter(Double::isFinite)
                        .sum())
            .toArray();
    boolean falls =
        3 * falling >= 2L * table.rows().size()
            || IntStream.range(1, totals.length).allMatch(j -> totals[j] < 0.75 * totals[j - 1]);
    return falls
        && !Column.binomial(first.header)
        && (!clues.anyNamed(Meaning.SPECIES)
            || (passes.size() > 2
                && (sitesAndSpecies(clues) || (table.lines() > 3 && falling == table.rows().size()))
                && NumberedColumns.numbered(first)
                && !first.header.matches("\\d{4}")))
        && (NumberedColumns.numbered(first)
            || (passes.size() > 2
                && table.lines() > 3
                && 10 * falling >= 9L * table.rows().size()));
  }
}
