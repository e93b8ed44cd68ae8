package org.unseen.inference.design.distance;

/**
 * The Cramér–von Mises test, W = 1/(12n) + Σ (F<sub>(i)</sub> − (i − ½)/n)². The p-value is from
 * the limit for a known F (Anderson and Darling 1952), and so is too large for a fitted one.
 */
final class CramerVonMises {
  static final String ID = "cramer-von-mises";

  // Beyond this statistic, p is below 1e-13.
  private static final double FAR = 6;
  private static final double STEP = 0.05;

  private CramerVonMises() {}

  /** Returns W from the fitted distribution function at each distance, in rising order. */
  static double statistic(double[] sorted) {
    double sum = 1.0 / 12 / sorted.length;
    for (int i = 0; i < sorted.length; i++) {
      double gap = sorted[i] - (i + 0.5) / sorted.length;
      sum += gap * gap;
    }
    return sum;
  }

  /** Returns 1 − Σ C(2j, j) 4^−j √(4j+1) exp(−z) K(z) / (π √W), where z = (4j+1)²/(16 W). */
  static double p(double statistic) {
    if (statistic > FAR) {
      return 0;
    }
    double sum = 0;
    double coefficient = 1;
    for (int j = 0; j < 15; j++) {
      double m = 4.0 * j + 1;
      sum += coefficient * Math.sqrt(m) * dampedBessel(m * m / (16 * statistic));
      coefficient *= (j + 0.5) / (j + 1);
    }
    return Math.max(0, 1 - sum / (Math.PI * Math.sqrt(statistic)));
  }

  // exp(−z) K(z) of order ¼, as ∫ exp(−z (1 + cosh t)) cosh(t/4) dt by the trapezium rule.
  private static double dampedBessel(double z) {
    double sum = Math.exp(-2 * z) / 2;
    for (int i = 1; i <= 200; i++) {
      sum += Math.exp(-z * (1 + Math.cosh(i * STEP))) * Math.cosh(i * STEP / 4);
    }
    return sum * STEP;
  }
}
