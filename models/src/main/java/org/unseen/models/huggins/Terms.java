package org.unseen.models.huggins;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.unseen.core.InputException;
import org.unseen.core.MethodOptions;
import org.unseen.core.Options;
import org.unseen.core.data.Captures;
import org.unseen.core.data.Histories;
import org.unseen.core.result.Effect;
import org.unseen.core.result.Estimate;
import org.unseen.core.spi.DesignMatrix;

/**
 * The terms of the linear predictor. θ holds an intercept for each period, the slopes of the scaled
 * covariates, and then any behaviour effect. A period is one occasion, or all without a time
 * effect.
 */
final class Terms {
  private final DesignMatrix predictors;
  private final double[][] rows;
  private final int periods;
  private final boolean behaviour;
  private final List<String> names = new ArrayList<>();

  Terms(Individuals individuals, Options options) {
    boolean time = false;
    boolean response = false;
    for (String effect : options.get(MethodOptions.EFFECTS)) {
      switch (effect.toLowerCase(Locale.ROOT)) {
        case "time" -> time = true;
        case "behaviour", "behavior" -> response = true;
        default ->
            throw new InputException(
                "There is no effect '" + effect + "'. Give --effects time, behaviour or both.");
      }
    }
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
    predictors =
        new DesignMatrix(
            data.covariates(), options.get(MethodOptions.COVARIATES), individuals.size());
    rows =
        IntStream.range(0, individuals.size()).mapToObj(predictors::row).toArray(double[][]::new);
    names.add("intercept");
    IntStream.rangeClosed(2, periods).forEach(j -> names.add("occasion=" + j));
    IntStream.range(0, slopes()).forEach(k -> names.add(predictors.name(k)));
    if (behaviour) {
      names.add("behaviour");
    }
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
    for (int k = 0; k < rows[row].length; k++) {
      sum += theta[periods + k] * rows[row][k];
    }
    return sum;
  }

  /** Returns the change in the logit after first capture. */
  double response(double[] theta) {
    return behaviour ? theta[theta.length - 1] : 0;
  }

  /** Returns a coefficient in the covariate's own units, with occasions set against the first. */
  double coefficient(int index, double[] theta) {
    if (index == 0) {
      return theta[0] - centring(theta);
    }
    return index < periods ? theta[index] - theta[0] : theta[index] / scale(index);
  }

  /** Returns θ from the coefficients by name. */
  double[] theta(ToDoubleFunction<String> coefficient) {
    double[] theta = new double[names.size()];
    Arrays.setAll(theta, k -> coefficient.applyAsDouble(names.get(k)) * scale(k));
    theta[0] += centring(theta);
    for (int j = 1; j < periods; j++) {
      theta[j] += theta[0];
    }
    return theta;
  }

  private double scale(int index) {
    return index >= periods && index < periods + slopes() ? predictors.scale(index - periods) : 1;
  }

  private double centring(double[] theta) {
    return IntStream.range(0, slopes())
        .mapToDouble(k -> theta[periods + k] * predictors.centre(k) / predictors.scale(k))
        .sum();
  }

  /** Returns an estimate with the effects that these terms allow for. */
  Estimate declare(Estimate estimate) {
    Estimate declared = slopes() > 0 ? estimate.withEffect(predictors.effect()) : estimate;
    declared = periods > 1 ? declared.withEffect(Effect.of(Effect.Kind.TIME, "")) : declared;
    return behaviour ? declared.withEffect(Effect.of(Effect.Kind.BEHAVIOUR, "")) : declared;
  }
}
