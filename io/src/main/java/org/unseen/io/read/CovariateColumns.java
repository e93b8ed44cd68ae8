package org.unseen.io.read;

import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.unseen.core.data.Covariate;
import org.unseen.core.data.Covariates;

/** The columns of a table that have no other use, as numbers or categories. */
final class CovariateColumns {
  private CovariateColumns() {}

  static Covariates of(Table table, List<Row> kept, Collection<Integer> used) {
    Set<Integer> taken = new HashSet<>(used);
    Table part = table.with(kept);
    return new Covariates(
        IntStream.range(0, table.header().size())
            .filter(column -> !taken.contains(column) && !table.header().get(column).isEmpty())
            .mapToObj(column -> covariate(part, column))
            .toList());
  }

  // Among numbers, a stray word or a doubtful number is a gap, which a model refuses by its place.
  private static Covariate covariate(Table table, int column) {
    List<Row> rows = table.rows();
    String name = table.header().get(column);
    long given = rows.stream().filter(row -> !Cells.missing(row.cell(column))).count();
    long figures = rows.stream().filter(row -> Cells.figure(row.cell(column))).count();
    Covariate covariate;
    if (figures == given
        || (figures > 3 * (given - figures)
            && rows.stream()
                .map(row -> row.cell(column))
                .distinct()
                .skip(5)
                .findAny()
                .isPresent())) {
      covariate =
          Covariate.numeric(
              name, rows.stream().mapToDouble(row -> table.number(row, column)).toArray());
    } else {
      Function<Row, String> spelling = table.spelling(column);
      covariate =
          Covariate.categorical(
              name,
              rows.stream()
                  .map(row -> Cells.missing(row.cell(column)) ? "" : spelling.apply(row))
                  .toList());
    }
    for (int i = 0; i < rows.size(); i++) {
      if (Double.isNaN(covariate.value(i))) {
        String cell = rows.get(i).cell(column);
        return covariate.withGapAt(
            table.place(rows.get(i), column)
                + (Cells.missing(cell)
                    ? ""
                    : " ('"
                        + Cells.excerpt(cell)
                        + (Numbers.doubtful(cell) ? "' needs --decimal)" : "' is not a number)")));
      }
    }
    return covariate;
  }
}
