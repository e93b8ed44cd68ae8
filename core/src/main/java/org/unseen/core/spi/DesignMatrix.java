package org.unseen.core.spi;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.unseen.core.InputException;
import org.unseen.core.data.Covariate;
import org.unseen.core.data.Covariates;
import org.unseen.core.result.Effect;

/**
 * The columns of a linear predictor, without its intercept. Numbers are centred and scaled, so that
 * units change no fit; a category has a 0/1 column for each level present but the first.
 *
 * @since 0.2
 */
public final class DesignMatrix {
  private record Column(String name, Covariate source, int level, double centre, double scale) {
    double value(int row) {
      return level < 0 ? (source.value(row) - centre) / scale : source.value(row) == level ? 1 : 0;
    }
  }

  private final List<Column> columns = new ArrayList<>();

  /**
   * Builds the columns of the named covariates over a number of rows.
   *
   * @throws InputException if one is unknown or has a missing value
   * @throws NotEstimableException if one has the same value in every row
   */
  public DesignMatrix(Covariates covariates, List<String> names, int rows) {
    for (String name : names) {
      Covariate source = covariates.require(name);
      double[] values = IntStream.range(0, rows).mapToDouble(source::value).toArray();
      if (Arrays.stream(values).allMatch(value -> value == values[0])) {
        throw new NotEstimableException(
            "The covariate '"
                + source.name()
                + "' is the same for everyone seen, so its effect cannot be estimated.");
      }
      if (source.levels().isEmpty()) {
        double centre = Arrays.stream(values).sum() / rows;
        double scale =
            Math.sqrt(Arrays.stream(values).map(x -> (x - centre) * (x - centre)).sum() / rows);
        columns.add(new Column(source.name(), source, -1, centre, scale));
      } else {
        Arrays.stream(values)
            .mapToInt(code -> (int) code)
            .distinct()
            .sorted()
            .skip(1)
            .forEach(
                level ->
                    columns.add(
                        new Column(
                            source.name() + "=" + source.levels().get(level),
                            source,
                            level,
                            0,
                            1)));
      }
    }
  }

  /** Returns the number of columns. */
  public int size() {
    return columns.size();
  }

  /** Returns a column's name, such as {@code mass} or {@code sex=m}. */
  public String name(int column) {
    return columns.get(column).name();
  }

  /** Returns a row's centred and scaled values. */
  public double[] row(int row) {
    double[] values = new double[columns.size()];
    Arrays.setAll(values, column -> columns.get(column).value(row));
    return values;
  }

  /** Returns what was subtracted from a column. */
  public double centre(int column) {
    return columns.get(column).centre();
  }

  /** Returns what a column was divided by. */
  public double scale(int column) {
    return columns.get(column).scale();
  }

  /** Returns a row's linear predictor βᵀx, for coefficients that stand in θ from an index on. */
  public double predictor(int row, double[] theta, int from) {
    double sum = 0;
    for (int column = 0; column < columns.size(); column++) {
      sum += theta[from + column] * columns.get(column).value(row);
    }
    return sum;
  }

  /** Returns the covariates as the effect that a fit of them allows for. */
  public Effect effect() {
    return Effect.of(
        Effect.Kind.COVARIATES,
        columns.stream()
            .map(column -> column.source.name())
            .distinct()
            .collect(Collectors.joining(", ")));
  }
}
