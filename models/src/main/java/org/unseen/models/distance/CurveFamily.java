package org.unseen.models.distance;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.unseen.core.data.Distances;
import org.unseen.core.numeric.KeyParameters;
import org.unseen.core.spi.DesignMatrix;
import org.unseen.core.spi.DetectionFunction;
import org.unseen.core.spi.Parameter;
import org.unseen.core.spi.Quantity;

/**
 * The detection curves that θ can give. θ holds the {@link KeyParameters}, then the effects β in
 * σ<sub>i</sub> = σ exp(z<sub>i</sub>β), then the adjustment's coefficients.
 */
final class CurveFamily {

  private final Distances data;
  private final DetectionFunction key;
  private final KeyParameters ofKey;
  private final DesignMatrix predictors;
  private final Series series;
  private final List<Parameter> parameters;
  private final int firstEffect;
  private final int firstTerm;
  private final int scale;
  private final @Nullable ShapeConstraints shape;

  CurveFamily(Distances data, DetectionFunction key, DesignMatrix predictors, Series series) {
    this.data = data;
    this.key = key;
    this.predictors = predictors;
    this.series = series;
    ofKey = new KeyParameters(key);
    List<Parameter> all = ofKey.fitted();
    firstEffect = all.size();
    for (int j = 0; j < predictors.size(); j++) {
      all.add(Parameter.real(predictors.name(j)));
    }
    firstTerm = all.size();
    for (int j = 0; j < series.terms(); j++) {
      all.add(Parameter.real(series.name(j)));
    }
    parameters = List.copyOf(all);
    shape = series.terms() == 0 ? null : new ShapeConstraints(key, series, data.width());
    scale = predictors.size() == 0 ? -1 : key.scale().orElseThrow();
  }

  DetectionFunction key() {
    return key;
  }

  DesignMatrix predictors() {
    return predictors;
  }

  List<Parameter> parameters() {
    return parameters;
  }

  /** Returns the contract of the key at θ, for one row of predictors. */
  KeyContract contract(double[] theta, double[] row) {
    return new KeyContract(key, keyValues(theta, effect(theta, row)), data.width());
  }

  /** Returns the adjustment terms as a paper would name them. */
  String adjustments() {
    return series.words();
  }

  int terms() {
    return series.terms();
  }

  /** Returns the curve for one row of predictors. */
  DetectionCurve curve(double[] theta, double[] row) {
    return curve(theta, effect(theta, row));
  }

  private DetectionCurve curve(double[] theta, double effect) {
    return new DetectionCurve(
        data.transect(), key, keyValues(theta, effect), series, coefficients(theta));
  }

  /** Returns a gradient in θ from one in the values of a row's {@link DetectionCurve}. */
  double[] chain(double[] theta, double[] row, double[] byValue) {
    double[] gradient = new double[theta.length];
    Arrays.setAll(gradient, j -> j < firstEffect ? byValue[j] * ofKey.range(j) : 0);
    if (scale >= 0) {
      double effect = effect(theta, row);
      gradient[scale] *= Math.exp(effect);
      double byEffect = byValue[scale] * keyValues(theta, effect)[scale];
      for (int j = 0; j < row.length; j++) {
        gradient[firstEffect + j] = byEffect * row[j];
      }
    }
    System.arraycopy(byValue, firstEffect, gradient, firstTerm, series.terms());
    return gradient;
  }

  /** Returns θ for the key alone, with no effects. A flat key gets a falling first term. */
  double[] start(double[] keyValues) {
    double[] theta = Arrays.copyOf(ofKey.fitted(keyValues), parameters.size());
    if (firstEffect == 0 && theta.length > 0) {
      theta[0] = 0.5;
    }
    return theta;
  }

  /**
   * Returns the falls, the end value and the ceilings that keep the widest and narrowest curves
   * valid.
   */
  double[] constraints(double[] theta, List<double[]> rows) {
    if (shape == null) {
      return new double[0];
    }
    if (scale < 0) {
      return shape.of(List.of(keyValues(theta, 0)), coefficients(theta));
    }
    DoubleSummaryStatistics effects =
        rows.stream().mapToDouble(row -> effect(theta, row)).summaryStatistics();
    return shape.of(
        List.of(keyValues(theta, effects.getMin()), keyValues(theta, effects.getMax())),
        coefficients(theta));
  }

  /** Returns the parameters in the data's own units, with σ for covariates of 0. */
  List<Quantity> quantities() {
    return IntStream.range(0, parameters.size())
        .mapToObj(j -> new Quantity(parameters.get(j).name(), theta -> reported(theta)[j]))
        .toList();
  }

  /** Returns θ from the values of the {@link #quantities}. */
  double[] theta(ToDoubleFunction<String> quantity) {
    double[] theta = parameters.stream().map(Parameter::name).mapToDouble(quantity).toArray();
    for (int j = 0; j < predictors.size(); j++) {
      theta[scale] *= Math.exp(theta[firstEffect + j] * predictors.centre(j));
      theta[firstEffect + j] *= predictors.scale(j);
    }
    System.arraycopy(ofKey.fitted(theta), 0, theta, 0, firstEffect);
    System.arraycopy(series.fitted(coefficients(theta)), 0, theta, firstTerm, series.terms());
    return theta;
  }

  private double[] reported(double[] theta) {
    double[] values = Arrays.copyOf(keyValues(theta, 0), theta.length);
    for (int j = 0; j < predictors.size(); j++) {
      values[firstEffect + j] = theta[firstEffect + j] / predictors.scale(j);
      values[scale] *= Math.exp(-values[firstEffect + j] * predictors.centre(j));
    }
    System.arraycopy(series.published(coefficients(theta)), 0, values, firstTerm, series.terms());
    return values;
  }

  private double[] keyValues(double[] theta, double effect) {
    double[] values = new double[firstEffect];
    for (int j = 0; j < firstEffect; j++) {
      values[j] = ofKey.value(j, theta[j]);
    }
    if (scale >= 0) {
      values[scale] *= Math.exp(effect);
    }
    return values;
  }

  private double[] coefficients(double[] theta) {
    return Arrays.copyOfRange(theta, firstTerm, theta.length);
  }

  private double effect(double[] theta, double[] row) {
    double sum = 0;
    for (int j = 0; j < row.length; j++) {
      sum += theta[firstEffect + j] * row[j];
    }
    return sum;
  }
}
