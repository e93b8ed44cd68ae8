package org.unseen.io.read.layout;

import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.function.Predicate;
import java.util.function.ToIntFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.unseen.core.data.ColumnRole;
import org.unseen.core.data.Covariate;
import org.unseen.core.data.Covariates;
import org.unseen.io.read.profile.Column;
import org.unseen.io.read.schema.Schema;
import org.unseen.io.read.schema.Selection;
import org.unseen.io.read.source.Notes;
import org.unseen.io.read.source.Row;
import org.unseen.io.read.table.Numbers;
import org.unseen.io.read.table.Table;
import org.unseen.io.read.words.Cells;

/** The columns that describe individuals, as numbers or categories. */
final class CovariateColumns {

  private static final Set<ColumnRole> ROLES =
      EnumSet.of(
          ColumnRole.COVARIATE,
          ColumnRole.CATEGORY,
          ColumnRole.SITE,
          ColumnRole.SPECIES,
          ColumnRole.SESSION,
          ColumnRole.VISIT,
          ColumnRole.OBSERVER,
          ColumnRole.SIZE,
          ColumnRole.STRATUM);

  private final Table table;
  private final List<Column> columns;
  private final Set<Column> categories = new HashSet<>();

  /** Takes the columns that pass a test, and notes the labels that were merged. */
  CovariateColumns(Selection rows, Schema schema, Predicate<Column> wanted, Notes notes) {
    table = rows.kept.table;
    List<Column> ids = Ids.of(rows, schema);
    columns =
        rows.kept.columns().stream()
            .filter(
                column ->
                    ROLES.contains(schema.role(column))
                        && !column.header.isEmpty()
                        && !ids.contains(column)
                        && wanted.test(column))
            .toList();
    for (Column column : columns) {
      if (schema.role(column) == ColumnRole.CATEGORY || !numeric(column)) {
        categories.add(column);
        table.labels(column.index).remark(false).ifPresent(notes::add);
      }
    }
  }

  // Among numbers, a model refuses a stray word or a doubtful number by its place.
  private static boolean numeric(Column column) {
    return !column.any(cell -> !Cells.figure(cell))
        || (column.mostly(Cells::figure) && column.distinct > 5);
  }

  /** Returns the covariates of some rows. */
  Covariates of(List<Row> rows) {
    return of(rows.size(), (individual, column) -> rows.get(individual));
  }

  /** Finds the row that holds an individual's value in a column. */
  interface Source {
    Row row(int individual, int column);
  }

  /** Returns the covariates of some individuals. */
  Covariates of(int individuals, Source source) {
    return new Covariates(
        columns.stream().map(column -> covariate(column, individuals, source)).toList());
  }

  private Covariate covariate(Column column, int individuals, Source source) {
    return stacked(
        column.header,
        categories.contains(column),
        individuals,
        i -> column,
        i -> source.row(i, column.index));
  }

  /**
   * Returns one covariate from the cells of some columns in turn.
   *
   * @param rows gives the row of each value, or null where none is needed
   */
  Covariate stacked(String name, List<Column> run, int size, IntFunction<@Nullable Row> rows) {
    return stacked(
        name,
        run.stream().anyMatch(column -> categories.contains(column) || !numeric(column)),
        size,
        i -> run.get(i % run.size()),
        rows);
  }

  private Covariate stacked(
      String name,
      boolean category,
      int size,
      IntFunction<Column> columnOf,
      IntFunction<@Nullable Row> rows) {
    List<String> labels = new ArrayList<>();
    double[] numbers = new double[category ? 0 : size];
    String gap = "";
    boolean unreadable = false;
    for (int i = 0; i < size; i++) {
      Row row = rows.apply(i);
      int c = columnOf.apply(i).index;
      if (category) {
        labels.add(row == null || Cells.missing(row.cell(c)) ? "" : table.labels(c).of(row));
      } else {
        numbers[i] = row == null ? Double.NaN : table.number(row, c);
        // No model takes an infinite value, and no imputation fills one.
        if (row != null && Double.isNaN(numbers[i]) && !Cells.unknown(row.cell(c))) {
          numbers[i] = Double.POSITIVE_INFINITY;
          gap = unreadable ? gap : "";
          unreadable = true;
        }
      }
      if (gap.isEmpty()
          && row != null
          && (category ? labels.get(i).isEmpty() : !Double.isFinite(numbers[i]))) {
        String cell = row.cell(c);
        gap =
            table.place(row, c)
                + (Cells.missing(cell)
                    ? ""
                    : " ('"
                        + Cells.excerpt(cell)
                        + (Numbers.doubtful(cell) ? "' needs --decimal)" : "' is not a number)"));
      }
    }
    return (category ? Covariate.categorical(name, labels) : Covariate.numeric(name, numbers))
        .withGapAt(gap);
  }

  /**
   * Returns a column of a log as numbered columns, one for each occasion, that all individuals
   * share.
   */
  static Stream<Covariate> byOccasion(
      Table log, Column column, ToIntFunction<Row> occasion, int occasions, int individuals) {
    Map<Integer, Row> rows = new HashMap<>();
    log.rows().stream()
        .filter(row -> !Cells.missing(row.cell(column.index)))
        .forEach(row -> rows.putIfAbsent(occasion.applyAsInt(row), row));
    return IntStream.range(0, occasions)
        .mapToObj(
            j -> {
              Row row = rows.get(j);
              if (row == null) {
                throw log.refusal(
                    "Occasion "
                        + (j + 1)
                        + " has no value in the column "
                        + column
                        + ". Give it one; a day with no capture takes a row with the id NONE.");
              }
              String name = column.header + "_" + (j + 1);
              return (numeric(column)
                      ? Covariate.numeric(
                          name,
                          DoubleStream.generate(() -> log.number(row, column.index))
                              .limit(individuals)
                              .toArray())
                      : Covariate.categorical(
                          name, Collections.nCopies(individuals, log.labels(column.index).of(row))))
                  .withGapAt(log.place(row, column.index));
            });
  }
}
