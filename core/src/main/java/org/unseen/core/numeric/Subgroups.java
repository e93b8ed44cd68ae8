package org.unseen.core.numeric;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.List;
import java.util.NavigableSet;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.unseen.core.InputException;
import org.unseen.core.MethodOptions;
import org.unseen.core.Options;
import org.unseen.core.data.Covariate;
import org.unseen.core.data.Covariates;
import org.unseen.core.result.StratumEstimate;
import org.unseen.core.spi.DesignMatrix;

/** The strata of the individuals seen, by the covariates that {@code --strata} names. */
public final class Subgroups {
  private static final int MOST = 200;

  private final List<Covariate> columns;
  // The values of each stratum, in order.
  private final double[][] values;

  /**
   * Finds the strata of some rows. Without the option, all are in one.
   *
   * @throws InputException if a column is not there or has a gap, or there are too many strata
   */
  public Subgroups(Covariates covariates, int rows, Options options) {
    columns = names(covariates, options).stream().map(covariates::require).distinct().toList();
    NavigableSet<double[]> found = new TreeSet<>(Arrays::compare);
    for (int row = 0; row < (named() ? rows : 1) && found.size() <= MOST; row++) {
      found.add(values(row));
    }
    if (found.size() > MOST) {
      throw new InputException(
          "The column '"
              + options.get(MethodOptions.STRATA)
              + "' has more than "
              + MOST
              + " values. Give --strata a column of a few groups.");
    }
    values = found.toArray(double[][]::new);
  }

  /** Returns the names that the option holds. A comma in a column's own name parts nothing. */
  public static List<String> names(Covariates covariates, Options options) {
    String text = options.get(MethodOptions.STRATA);
    return !options.has(MethodOptions.STRATA)
        ? List.of()
        : covariates.names().stream().anyMatch(text::equalsIgnoreCase)
            ? List.of(text)
            : Stream.of(text.split(",", -1)).map(String::strip).toList();
  }

  /** Returns a caution for each column of strata that a regression of lists has no term for. */
  public static List<String> unmodelled(Covariates covariates, Options options) {
    List<String> modelled =
        DesignMatrix.variables(covariates, options.get(MethodOptions.COVARIATES));
    return names(covariates, options).stream()
        .filter(name -> modelled.stream().noneMatch(name::equalsIgnoreCase))
        .map(
            name ->
                "The lists are taken to have the same reach whatever the "
                    + name
                    + ", which makes the strata seem surer than they are. Add it to --covariates to let that differ.")
        .toList();
  }

  private double[] values(int row) {
    double[] own = new double[columns.size()];
    Arrays.setAll(own, k -> columns.get(k).value(row));
    return own;
  }

  /** Tells whether strata were asked for. */
  public boolean named() {
    return !columns.isEmpty();
  }

  /** Returns their number. */
  public int size() {
    return values.length;
  }

  /** Returns a row's stratum. */
  public int of(int row) {
    return named() ? Arrays.binarySearch(values, values(row), Arrays::compare) : 0;
  }

  /** Returns a stratum's label. The one after the last is the total. */
  public String label(int stratum) {
    return stratum == values.length
        ? StratumEstimate.TOTAL
        : IntStream.range(0, columns.size())
            .mapToObj(k -> label(columns.get(k), values[stratum][k]))
            .collect(Collectors.joining(", "));
  }

  /** Returns the columns over some rows as categories, even where they hold numbers. */
  public List<Covariate> categories(int rows) {
    return columns.stream()
        .map(
            column ->
                column.levels().isEmpty()
                    ? Covariate.categorical(
                        column.name(),
                        IntStream.range(0, rows)
                            .mapToObj(row -> label(column, column.value(row)))
                            .toList())
                    : column)
        .toList();
  }

  private static String label(Covariate column, double value) {
    return column.levels().isEmpty()
        ? BigDecimal.valueOf(value).stripTrailingZeros().toPlainString()
        : column.levels().get((int) value);
  }
}
