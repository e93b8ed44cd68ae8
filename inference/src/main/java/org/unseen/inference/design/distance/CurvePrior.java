package org.unseen.inference.design.distance;

import java.util.Arrays;
import org.unseen.core.numeric.Logs;

/**
 * A family of detection curves with its prior. Each parameter is standard normal, and x is in units
 * of w.
 */
enum CurvePrior {
  /** ln σ is about ln 0.5. */
  HALF_NORMAL("half-normal", 1),
  /** The same σ, and a shape of 1 + 2 e^(0.7 z). */
  HAZARD_RATE("hazard-rate", 2),
  /**
   * The same wide σ, a narrow one that is 1 + 1.4 e^(0.5 z) times less, and a logit-normal weight.
   */
  MIXTURE("half-normal-mixture", 3);

  private static final double USUAL_SCALE = 0.5;

  final String id;
  final int parameters;

  CurvePrior(String id, int parameters) {
    this.id = id;
    this.parameters = parameters;
  }

  /** Returns g at some distances, given with their logarithms. */
  double[] curve(double[] z, double[] x, double[] logX) {
    double logScale = Math.log(USUAL_SCALE) + z[0];
    double wide = -0.5 * Math.exp(-2 * logScale);
    double[] g = new double[x.length];
    switch (this) {
      case HALF_NORMAL -> Arrays.setAll(g, i -> Math.exp(wide * x[i] * x[i]));
      case HAZARD_RATE -> {
        double shape = 1 + 2 * Math.exp(0.7 * z[1]);
        Arrays.setAll(
            g,
            i -> {
              double hazard = Math.exp(shape * (logScale - logX[i]));
              return hazard < 1e-5 ? hazard : 1 - Math.exp(-hazard);
            });
      }
      case MIXTURE -> {
        double narrow = wide * Math.pow(1 + 1.4 * Math.exp(0.5 * z[1]), 2);
        double weight = Logs.logistic(z[2]);
        Arrays.setAll(
            g,
            i ->
                weight * Math.exp(narrow * x[i] * x[i])
                    + (1 - weight) * Math.exp(wide * x[i] * x[i]));
      }
    }
    return g;
  }
}
