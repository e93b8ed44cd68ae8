package org.unseen.models.mixture;

import java.util.function.DoubleUnaryOperator;
import org.unseen.core.numeric.Logs;

/**
 * The mean of a log-concave function g of a normal logit x = μ + σz, by the trapezoidal rule from
 * the integrand's peak outward. The rule converges geometrically for an analytic integrand, and its
 * step follows the sharpest bend that g can have, so it holds for any σ and far into the tails.
 *
 * @param log ln E g
 * @param byMu its slope in μ
 * @param bySigma its slope in σ
 */
record NormalMean(double log, double byMu, double bySigma) {
  /** The cost grows with σ. Beyond this every probability is in effect 0 or 1. */
  private static final double LARGEST_SIGMA = 300;

  private static final double NEGLIGIBLE = 1e-17;
  private static final NormalMean UNDEFINED = new NormalMean(Double.NaN, Double.NaN, Double.NaN);

  /** Returns the mean of p<sup>j</sup> (1 − p)<sup>t−j</sup>. */
  static NormalMean ofHistory(long times, int occasions, double mu, double sigma) {
    return of(
        x ->
            times * Math.min(x, 0)
                - (occasions - times) * Math.max(x, 0)
                - occasions * Math.log1p(Math.exp(-Math.abs(x))),
        x -> times - occasions * Logs.logistic(x),
        occasions,
        mu,
        sigma);
  }

  /** Returns the mean of 1 − (1 − p)<sup>t</sup>. */
  static NormalMean ofSeen(int occasions, double mu, double sigma) {
    // Below a logit of −50 the function is t e^x to the last digit.
    return of(
        x ->
            x < -50
                ? x + Math.log(occasions)
                : Math.log(-Math.expm1(-occasions * Logs.softplus(x))),
        x -> x < -50 ? 1 : occasions * Logs.logistic(x) / Math.expm1(occasions * Logs.softplus(x)),
        occasions,
        mu,
        sigma);
  }

  private static NormalMean of(
      DoubleUnaryOperator log, DoubleUnaryOperator slope, int occasions, double mu, double sigma) {
    if (!(sigma >= 0 && sigma <= LARGEST_SIGMA && Math.abs(mu) < 1e6)) {
      return UNDEFINED;
    }
    double step = 0.7 / Math.sqrt(1 + sigma * sigma * (occasions + 6) / 4);
    double low = -sigma * occasions;
    double high = sigma * occasions;
    while (high - low > step) {
      double z = (low + high) / 2;
      if (sigma * slope.applyAsDouble(mu + sigma * z) > z) {
        low = z;
      } else {
        high = z;
      }
    }
    double peak = (low + high) / 2;
    double top = log.applyAsDouble(mu + sigma * peak) - peak * peak / 2;
    double sum = 0;
    double byMu = 0;
    double bySigma = 0;
    for (int side = -1; side <= 1; side += 2) {
      double height = 1;
      for (int k = side < 0 ? 1 : 0; height > NEGLIGIBLE; k++) {
        double z = peak + side * k * step;
        double x = mu + sigma * z;
        height = Math.exp(log.applyAsDouble(x) - z * z / 2 - top);
        double rise = height * slope.applyAsDouble(x);
        sum += height;
        byMu += rise;
        bySigma += rise * z;
      }
    }
    return new NormalMean(
        top + Math.log(sum * step / Math.sqrt(2 * Math.PI)), byMu / sum, bySigma / sum);
  }
}
