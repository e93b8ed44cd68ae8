package org.unseen.io.read;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.unseen.core.InputException;
import org.unseen.core.data.ColumnRole;
import org.unseen.io.read.Reading.Support;

/** Looks for the catches of removal passes, and for the totals that fisheries staff keep. */
final class CatchColumns {
  private static final int MOST_PASSES = 8;

  private CatchColumns() {}

  static List<Reading> propose(Clues clues) {
    return Stream.of(inRows(clues), inColumns(clues), markedAndRecaptured(clues))
        .flatMap(Optional::stream)
        .toList();
  }

  private static Optional<Reading> inRows(Clues clues) {
    Reading reading = new Reading(clues, LayoutKind.CATCHES);
    Optional<Column> pass =
        reading.claim(
            ColumnRole.PASS,
            Meaning.PASS,
            column ->
                column.name.is(Meaning.PASS)
                    || (column.counts() && !NumberedColumns.numbered(column)));
    Optional<Column> caught =
        reading.claim(
            ColumnRole.CATCH,
            Meaning.CATCH,
            column ->
                (column.name.key.equals("catch") || column.counts())
                    && !NumberedColumns.numbered(column));
    if (pass.isPresent() && caught.isEmpty()) {
      Stream.of(Meaning.COUNT, Meaning.CAPTURES, Meaning.FREQUENCY, Meaning.TOTAL)
          .forEach(meaning -> reading.claim(ColumnRole.CATCH, meaning, Column::counts));
    }
    boolean effort = reading.claim(ColumnRole.EFFORT, Meaning.EFFORT, Column::numeric).isPresent();
    boolean named = reading.has(ColumnRole.PASS) && reading.has(ColumnRole.CATCH);
    if (!reading.has(ColumnRole.PASS)) {
      reading
          .open(
              column ->
                  column.counts()
                      && column.min() == 1
                      && column.distinct == column.max()
                      && clues.unique(column)
                      && !column.name.suggests(Meaning.ID, Meaning.CAPTURES, Meaning.SITE))
          .stream()
          .findFirst()
          .ifPresent(column -> reading.give(column, ColumnRole.PASS, "the numbers 1, 2, 3"));
    }
    if (!reading.has(ColumnRole.CATCH)) {
      reading
          .open(
              column ->
                  column.counts()
                      && (column.name.unknown() || column.name.suggests(Meaning.COUNT, Meaning.ID)))
          .stream()
          .findFirst()
          .ifPresent(column -> reading.give(column, ColumnRole.CATCH, "whole numbers"));
    }
    if (!reading.has(ColumnRole.PASS)
        || !reading.has(ColumnRole.CATCH)
        || reading.all(ColumnRole.PASS).size() > 1
        || reading.all(ColumnRole.CATCH).size() > 1) {
      return Optional.empty();
    }
    for (Column column :
        reading.open(
            each ->
                each.numeric()
                    && each.varies()
                    && each.min() > 0
                    && (each.name.unknown()
                        || each.name.suggests(Meaning.LENGTH)
                        || each.name.key.matches("time|seconds|minutes|hours?|zeit|traps?")))) {
      reading.askRole(
          column,
          "the effort of each pass",
          ColumnRole.EFFORT,
          "something that does not affect the catch",
          ColumnRole.IGNORE);
    }
    reading
        .open(column -> !column.name.is(Meaning.SITE, Meaning.SPECIES))
        .forEach(column -> reading.give(column, ColumnRole.IGNORE, "it describes the passes"));
    boolean small =
        clues.columns().size() <= 3 + clues.by.size()
            && falls(
                clues.table,
                reading.first(ColumnRole.PASS).orElseThrow(),
                reading.first(ColumnRole.CATCH).orElseThrow())
            && !clues.options.has(ReadOptions.OCCASIONS);
    return Optional.of(
        reading.supported(
            named || (caught.isPresent() && effort)
                ? Support.DECISIVE
                : (pass.isPresent() || caught.isPresent()) && small
                    ? Support.BY_BOTH
                    : small ? Support.BY_VALUES : Support.POSSIBLE));
  }

  /** Tells whether one column is mostly lower the higher another is. */
  static boolean falls(Table table, Column by, Column value) {
    double[] values =
        table.rows().stream()
            .limit(1000)
            .filter(row -> table.number(row, by.index) > 0)
            .sorted(Comparator.comparingDouble(row -> table.number(row, by.index)))
            .mapToDouble(row -> table.number(row, value.index))
            .toArray();
    int half = values.length / 2;
    return half > 0
        && Arrays.stream(values, 0, half).sum()
            > 1.8 * Arrays.stream(values, values.length - half, values.length).sum();
  }

  private static Optional<Reading> inColumns(Clues clues) {
    Reading reading = new Reading(clues, LayoutKind.SUMMARIES);
    List<Column> counts = reading.open(column -> column.counts() || column.filled == 0);
    List<Column> ordinals = counts.stream().filter(column -> column.name.ordinal()).toList();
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
                    .filter(column -> column.name.unknown() && !column.years() && !column.marks())
                    .toList());
    if (passes.size() < 2 || passes.size() > MOST_PASSES) {
      return Optional.empty();
    }
    passes.stream()
        .filter(column -> !reading.stated(column))
        .forEach(column -> reading.give(column, ColumnRole.CATCH, "catches that fall"));
    Table table = clues.table;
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
    Column first = passes.get(0);
    if (reading.stated(first)
        || first.name.suggests(Meaning.PASS, Meaning.CATCH)
        || (first.name.ordinal() && clues.columns().stream().noneMatch(Column::species))
        || clues.design(Designs.REMOVAL)) {
      return Optional.of(reading.supported(Support.DECISIVE));
    }
    // Species are not listed in an order that nearly every site keeps.
    boolean telling =
        falls
            && !Column.binomial(first.header)
            && (!clues.anyNamed(Meaning.SPECIES)
                || (passes.size() > 2
                    && table.lines() > 3
                    && falling == table.rows().size()
                    && NumberedColumns.numbered(first)
                    && !first.header.matches("\\d{4}")))
            && (NumberedColumns.numbered(first)
                || (passes.size() > 2
                    && table.lines() > 3
                    && 10 * falling >= 9L * table.rows().size()));
    return telling
        ? Optional.of(
            reading.supported(
                clues.columns().stream().anyMatch(column -> column.sites() || column.species())
                    ? Support.BY_NAME
                    : Support.BY_VALUES))
        : Optional.empty();
  }

  private static Optional<Reading> markedAndRecaptured(Clues clues) {
    Reading reading = new Reading(clues, LayoutKind.SUMMARIES);
    Predicate<Column> total =
        column -> column.counts() && (!column.marks() || clues.table.lines() < 3);
    reading.claim(ColumnRole.MARKED, Meaning.MARKED, total);
    reading.claim(ColumnRole.RECAPTURED, Meaning.RECAPTURED, total);
    Set<String> keys =
        clues.columns().stream().map(column -> column.name.key).collect(Collectors.toSet());
    if (keys.containsAll(Set.of("m", "c", "r")) || keys.containsAll(Set.of("n1", "n2", "m2"))) {
      reading
          .open(column -> total.test(column) && column.name.key.matches("r|m2"))
          .forEach(column -> reading.give(column, ColumnRole.RECAPTURED, Reading.BY_ITS_NAME));
    }
    if ((!clues.anyNamed(Meaning.ID)
            && (reading.has(ColumnRole.RECAPTURED) || reading.has(ColumnRole.MARKED)))
        || reading.all(ColumnRole.RECAPTURED).stream().anyMatch(reading::stated)) {
      return Optional.of(reading.supported(Support.DECISIVE));
    }
    // The recaptured are fewer than the marked and than the caught, at every site.
    List<Column> counts =
        reading.open(
            column ->
                column.counts()
                    && column.name.unknown()
                    && !column.years()
                    && !Column.binomial(column.header));
    Table table = clues.table;
    if (counts.size() != 3
        || clues.anyNamed(Meaning.SPECIES)
        || table.rows().stream()
            .anyMatch(
                row ->
                    table.number(row, counts.get(2).index)
                        >= Math.min(
                            table.number(row, counts.get(0).index),
                            table.number(row, counts.get(1).index)))) {
      return Optional.empty();
    }
    reading.give(counts.get(2), ColumnRole.RECAPTURED, "it is below the other two");
    return Optional.of(
        reading.supported(
            clues.columns().stream().anyMatch(Column::sites) && table.lines() > 1
                ? Support.BY_NAME
                : Support.BY_VALUES));
  }

  /** Returns the refusal of a table of totals, which no method takes. */
  static InputException unsupported(Reading reading) {
    boolean passes = !reading.has(ColumnRole.RECAPTURED) && !reading.has(ColumnRole.MARKED);
    List<Column> columns =
        passes
            ? Stream.concat(
                    reading.all(ColumnRole.PASS).stream(), reading.all(ColumnRole.CATCH).stream())
                .toList()
            : reading.clues.columns().stream().filter(Column::counts).toList();
    return reading.clues.table.refusal(
        (passes
                ? "The columns "
                    + Notes.some(columns)
                    + " seem to be the catches of removal passes, which are read only as rows. Give a row for each pass, headed site,pass,catch, and --by site."
                : "The table seems to hold totals of the marked, the caught and the recaptured ("
                    + Notes.some(columns)
                    + "), which are not read. Give the histories instead: for two samples, the rows 10, 01 and 11 headed ch,freq.")
            + " If the columns are species, give --layout sites-by-species.");
  }
}
