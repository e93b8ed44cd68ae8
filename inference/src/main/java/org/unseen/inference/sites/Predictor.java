package org.unseen.inference.sites;

import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.unseen.core.data.Covariate;
import org.unseen.core.data.Covariates;
import org.unseen.core.spi.DesignMatrix;
import org.unseen.core.spi.Parameter;
import org.unseen.core.spi.Quantity;

/** The covariates of one linear predictor over some rows, centred and scaled, with no intercept. */
final class Predictor {
  /** The SD of the prior of a slope, per SD of its covariate. */
  static final double PRIOR_SD = 2;

  private static final String SPECIES = "species";

  final DesignMatrix matrix;

  private final String prefix;
  private final int size;
  private final double[][] rows;

  private Predictor(Covariates covariates, List<String> terms, int count, String prefix) {

    this.prefix = prefix;
    matrix = new DesignMatrix(covariates, terms, count);
    size = matrix.size();
    rows = IntStream.range(0, size == 0 ? 0 : count).mapToObj(matrix::row).toArray(double[][]::new);
  }

  /** Returns the predictor of some terms and, where there are several species, of those too. */
  static Predictor of(Covariates given, List<String> terms, List<String> species, String prefix) {
    Covariate kinds = Covariate.categorical(SPECIES, species);
    boolean held =
        kinds.levels().size() < 2
            || DesignMatrix.variables(given, terms).stream()
                .map(given::require)
                .anyMatch(column -> column.levels().equals(kinds.levels()));
    return held
        ? new Predictor(given, terms, species.size(), prefix)
        : new Predictor(
            new Covariates(Stream.concat(Stream.of(kinds), given.columns().stream()).toList()),
            Stream.concat(terms.stream(), Stream.of(SPECIES)).toList(),
            species.size(),
            prefix);
  }

  int size() {
    return size;
  }

  List<Parameter> parameters() {
    return IntStream.range(0, size())
        .mapToObj(k -> Parameter.real(prefix + matrix.name(k)))
        .toList();
  }

  /** Returns a row's βᵀx, for slopes that stand in θ from some place on. */
  double at(int row, double[] theta, int from) {
    double sum = 0;
    for (int k = 0; k < size(); k++) {
      sum += theta[from + k] * rows[row][k];
    }
    return sum;
  }

  void addSlopes(int row, double multiple, double[] score, int from) {
    for (int k = 0; k < size(); k++) {
      score[from + k] += multiple * rows[row][k];
    }
  }

  /** Returns the slopes per unit of each covariate. */
  List<Quantity> quantities(int from) {
    return IntStream.range(0, size())
        .mapToObj(
            k -> new Quantity(prefix + matrix.name(k), theta -> theta[from + k] / matrix.scale(k)))
        .toList();
  }

  /** Writes the slopes into θ from those. */
  void set(ToDoubleFunction<String> quantity, double[] theta, int from) {
    for (int k = 0; k < size(); k++) {
      theta[from + k] = quantity.applyAsDouble(prefix + matrix.name(k)) * matrix.scale(k);
    }
  }

  double logPrior(double[] theta, int from) {
    return -Arrays.stream(theta, from, from + size()).map(slope -> slope * slope).sum()
        / (2 * PRIOR_SD * PRIOR_SD);
  }
}
