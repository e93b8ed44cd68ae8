package org.unseen.models.distance;

import java.util.List;
import org.unseen.core.data.Distances;
import org.unseen.core.spi.DetectionFunction;
import org.unseen.core.spi.Parameter;

/**
 * The gradients of an adjusted curve in its key's values and then its coefficients. A key gives no
 * derivative, so its logarithm is differenced.
 */
final class CurveSlopes {
  private static final double STEP = 1e-5;

  private final DetectionFunction key;
  private final double[] values;
  private final Series series;
  private final double[] coefficients;
  private final double[][] above;
  private final double[][] below;

  CurveSlopes(DetectionFunction key, double[] values, Series series, double[] coefficients) {
    this.key = key;
    this.values = values;
    this.series = series;
    this.coefficients = coefficients;
    List<Parameter> parameters = key.parameters();
    above = new double[values.length][];
    below = new double[values.length][];
    for (int j = 0; j < values.length; j++) {
      double step =
          STEP
              * switch (parameters.get(j).support()) {
                case PROBABILITY -> values[j] * (1 - values[j]);
                case POSITIVE -> values[j];
                case REAL -> 1;
              };
      above[j] = values.clone();
      above[j][j] += step;
      below[j] = values.clone();
      below[j][j] -= step;
    }
  }

  /** Returns the gradient of ln g at a distance. */
  double[] ofLog(double distance) {
    double[] gradient = new double[values.length + coefficients.length];
    add(gradient, distance, 1, true);
    return gradient;
  }

  /** Returns the gradient of the integral that a quadrature of the curve gives. */
  double[] ofIntegral(Quadrature rule, Distances.Transect transect) {
    double[] gradient = new double[values.length + coefficients.length];
    for (Quadrature.Panel panel : rule.panels()) {
      for (int i = 0; i < Quadrature.Panel.NODES; i++) {
        double x = Quadrature.Panel.node(panel.from(), panel.to(), i);
        double weight =
            Quadrature.Panel.weight(panel.from(), panel.to(), i)
                * key.at(x, values)
                * (transect == Distances.Transect.LINE ? 1 : x);
        if (weight > 0) {
          add(gradient, x, weight, false);
        }
      }
    }
    return gradient;
  }

  // With g = key · A, ∇g = key (A ∇ln key + ∇A), and ∇ln g is the bracket over A.
  private void add(double[] gradient, double distance, double weight, boolean log) {
    double[] terms = new double[coefficients.length];
    double adjustment = series.at(distance, coefficients, terms);
    for (int j = 0; j < values.length; j++) {
      double rise = key.logAt(distance, above[j]) - key.logAt(distance, below[j]);
      gradient[j] +=
          rise == 0 ? 0 : weight * (log ? 1 : adjustment) * rise / (above[j][j] - below[j][j]);
    }
    for (int j = 0; j < terms.length; j++) {
      gradient[values.length + j] += weight * terms[j] / (log ? adjustment : 1);
    }
  }
}
