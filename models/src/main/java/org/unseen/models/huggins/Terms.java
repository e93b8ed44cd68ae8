package org.unseen.models.huggins;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.unseen.core.InputException;
import org.unseen.core.MethodOptions;
import org.unseen.core.Options;
import org.unseen.core.data.Captures;
import org.unseen.core.data.Covariates;
import org.unseen.core.data.Histories;
import org.unseen.core.numeric.NamedEffects;
import org.unseen.core.result.Effect;
import org.unseen.core.result.Estimate;
import org.unseen.core.spi.DesignMatrix;
import org.unseen.core.spi.NotEstimableException;
import org.unseen.models.regression.Separation;

/**
 * The terms of the linear predictor. θ holds an intercept for each period, the slopes of the scaled
 * covariates, and then any behaviour effect. A period is one occasion, or all without a time
 * effect.
 */
final class Terms {
  // With more slopes, most are of categories, and their zeros are worth passing over.
  private static final int FEW_SLOPES = 8;

  private final Individuals individuals;
  private final DesignMatrix predictors;
  // The rows of predictors for each individual: one, or one for each occasion.
  private final int stride;
  private final double[][] rows;
  // The columns of each of those that can differ from 0.
  private final int[][] filled;
  private final int periods;
  private final boolean behaviour;
  private final List<String> names = new ArrayList<>();

  Terms(Individuals individuals, Options options) {
    Set<Effect.Kind> effects = NamedEffects.of(options);
    boolean time = effects.contains(Effect.Kind.TIME);
    boolean response = effects.contains(Effect.Kind.BEHAVIOUR);
    Captures data = individuals.data();
    if ((time || response) && !(data instanceof Histories)) {
      throw new InputException(
          "Effects need capture histories, and these data are "
              + data.kind()
              + ". Leave out --effects.");
    }
    if (response && data instanceof Histories histories && !histories.design().ordered()) {
      throw new InputException(
          "A behaviour effect needs occasions in time, and these were read as lists. Leave it out, or see --order.");
    }
    behaviour = response;
    periods = time ? individuals.occasions() : 1;
    this.individuals = individuals;
    List<String> covariates = options.get(MethodOptions.COVARIATES);
    Optional<Covariates> stacked = OccasionCovariates.stacked(individuals, covariates);
    stride = stacked.isPresent() ? individuals.occasions() : 1;
    predictors =
        new DesignMatrix(
            stacked.orElse(data.covariates()), covariates, individuals.size() * stride);
    rows =
        IntStream.range(0, individuals.size() * stride)
            .mapToObj(predictors::row)
            .toArray(double[][]::new);
    filled = new int[rows.length][];
    int[] all = IntStream.range(0, slopes()).toArray();
    Arrays.setAll(
        filled,
        row ->
            slopes() <= FEW_SLOPES
                ? all
                : Arrays.stream(all).filter(k -> rows[row][k] != 0).toArray());
    if (individuals.occasions() < 2) {
      throw new NotEstimableException("The model needs at least 2 occasions.");
    }
    names.add("intercept");
    IntStream.rangeClosed(2, periods).forEach(j -> names.add("occasion=" + j));
    IntStream.range(0, slopes()).forEach(k -> names.add(predictors.name(k)));
    if (behaviour) {
      names.add("behaviour");
    }
  }

  DesignMatrix predictors() {
    return predictors;
  }

  /** Tells whether a covariate has a value for each occasion. */
  boolean varying() {
    return stride > 1;
  }

  /**
   * Refuses the data that leave a coefficient without a finite estimate, where that shows before a
   * fit.
   */
  void requireEstimable() {
    int intercepts = varying() ? periods : 1;
    double[][] products = new double[slopes() + intercepts][slopes() + intercepts];
    for (int cell = 0; cell < rows.length; cell++) {
      double[] x = Arrays.copyOf(rows[cell], products.length);
      x[slopes() + cell % intercepts] = 1;
      for (int a = 0; a < x.length; a++) {
        for (int b = 0; x[a] != 0 && b <= a; b++) {
          products[a][b] += x[a] * x[b];
        }
      }
    }
    Separation.requireIndependent(products);
    if (behaviour && periods == 2) {
      throw new NotEstimableException(
          "Time and behaviour effects together need at least 3 occasions.");
    }
    // With a behaviour effect or with losses, the decline of first captures also tells of p.
    if (!behaviour
        && !(individuals.data() instanceof Histories histories && histories.losses() > 0)) {
      Separation.requireRecaptures(
          predictors, rows.length, cell -> individuals.times(cell / stride) > 1, "twice");
    }
  }

  /** Returns the logit of first capture on an occasion, which is minus infinity with no effort. */
  double logit(int row, int occasion, double[] theta) {
    return individuals.sampled(row, occasion)
        ? theta[periods > 1 ? occasion : 0] + offset(row * stride + occasion % stride, theta)
        : Double.NEGATIVE_INFINITY;
  }

  /** Adds the derivatives in that logit and in the response to a score. */
  void addScore(int row, int occasion, double byLogit, double byResponse, double[] score) {
    score[periods > 1 ? occasion : 0] += byLogit;
    addSlopes(row * stride + occasion % stride, byLogit, score);
    if (behaviour) {
      score[names.size() - 1] += byResponse;
    }
  }

  /** Adds a multiple of a row's scaled covariates to the slopes' part of a vector. */
  void addSlopes(int row, double multiple, double[] sum) {
    for (int k : filled[row]) {
      sum[periods + k] += multiple * rows[row][k];
    }
  }

  /** Tells whether a coefficient can bear on an individual. */
  boolean bears(int row, int index) {
    return varying()
        || index < periods
        || index >= periods + slopes()
        || rows[row][index - periods] != 0;
  }

  int periods() {
    return periods;
  }

  int slopes() {
    return predictors.size();
  }

  boolean behaviour() {
    return behaviour;
  }

  List<String> names() {
    return names;
  }

  /** Returns a row's scaled covariates, which the caller must not change. */
  double[] row(int row) {
    return rows[row];
  }

  /** Returns βᵀx. */
  double offset(int row, double[] theta) {
    double sum = 0;
    for (int k : filled[row]) {
      sum += theta[periods + k] * rows[row][k];
    }
    return sum;
  }

  /** Returns the change in the logit after first capture. */
  double response(double[] theta) {
    return behaviour ? theta[names.size() - 1] : 0;
  }

  /** Returns a coefficient in the covariate's own units, with occasions set against the first. */
  double coefficient(int index, double[] theta) {
    if (index == 0) {
      return theta[0] - predictors.centring(theta, periods);
    }
    return index < periods ? theta[index] - theta[0] : theta[index] / scale(index);
  }

  /** Returns θ from the coefficients by name. */
  double[] theta(ToDoubleFunction<String> coefficient) {
    double[] theta = new double[names.size()];
    Arrays.setAll(theta, k -> coefficient.applyAsDouble(names.get(k)) * scale(k));
    theta[0] += predictors.centring(theta, periods);
    for (int j = 1; j < periods; j++) {
      theta[j] += theta[0];
    }
    return theta;
  }

  private double scale(int index) {
    return index >= periods && index < periods + slopes() ? predictors.scale(index - periods) : 1;
  }

  /** Returns an estimate with the effects that these terms allow for. */
  Estimate declare(Estimate estimate) {
    Estimate declared = slopes() > 0 ? estimate.withEffect(predictors.effect()) : estimate;
    declared = periods > 1 ? declared.withEffect(Effect.of(Effect.Kind.TIME, "")) : declared;
    return behaviour ? declared.withEffect(Effect.of(Effect.Kind.BEHAVIOUR, "")) : declared;
  }
}
