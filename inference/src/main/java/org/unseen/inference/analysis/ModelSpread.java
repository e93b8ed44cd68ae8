package org.unseen.inference.analysis;

import java.util.Arrays;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.apache.commons.math3.analysis.interpolation.SplineInterpolator;
import org.apache.commons.math3.distribution.NormalDistribution;
import org.unseen.core.spi.Profile;

/** What a model says of N, as rising values of ln N with their probabilities. */
final class ModelSpread {
  static final int POINTS = 2000;
  // The points reach this many standard deviations to each side.
  private static final double REACH = 6;
  // A posterior or a profile is costly to evaluate, so a spline runs through this many values.
  private static final int KNOTS = 25;
  // A profile need not have a finite integral, so it ends at this multiple of the number seen.
  private static final double MOST_MULTIPLE = 100;
  private static final NormalDistribution NORMAL = new NormalDistribution(null, 0, 1);

  private final double[] logs;
  private final double[] weights;

  // The midpoint rule in a variable u.
  private ModelSpread(
      double from,
      double to,
      int points,
      DoubleUnaryOperator logSize,
      DoubleUnaryOperator logDensity) {
    logs = new double[points];
    weights = new double[points];
    for (int i = 0; i < points; i++) {
      double u = from + (to - from) * (i + 0.5) / points;
      logs[i] = Math.max(logSize.applyAsDouble(u), i == 0 ? Double.NEGATIVE_INFINITY : logs[i - 1]);
      weights[i] = Math.exp(logDensity.applyAsDouble(u));
    }
    double total = Arrays.stream(weights).sum();
    Arrays.setAll(weights, i -> weights[i] / total);
  }

  /**
   * Returns the one that is log-normal on each side. A lower limit that says nothing is taken to
   * lie as far below as the upper lies above.
   *
   * @param z the normal deviate of each limit
   */
  static ModelSpread logNormal(double estimate, double lower, double upper, double z, int points) {
    double centre = Math.log(estimate);
    double above = Math.max(0, Math.log(upper / estimate)) / z;
    double below = lower > 0 ? Math.max(0, Math.log(estimate / lower)) / z : above;
    return new ModelSpread(
        -REACH, REACH, points, u -> centre + u * (u < 0 ? below : above), u -> -u * u / 2);
  }

  /** Returns that of a posterior, accurately up to well beyond a normal deviate z. */
  static ModelSpread posterior(DoubleUnaryOperator quantiles, double z) {
    double end = Math.min(REACH, z + 1.5);
    DoubleUnaryOperator logSize =
        spline(-end, end, u -> Math.log(quantiles.applyAsDouble(NORMAL.cumulativeProbability(u))));
    return new ModelSpread(
        -REACH,
        REACH,
        POINTS,
        u -> logSize.applyAsDouble(Math.max(-end, Math.min(end, u))),
        u -> -u * u / 2);
  }

  /** Returns that of a profile likelihood, taken as a density of N, if its peak is within reach. */
  static Optional<ModelSpread> profile(Profile profile, long seen) {
    // In u = ln(1 + N − n) the deviance is nearly a parabola, and dN = e^u du.
    double from = Math.log1p(profile.lower(REACH * REACH) - seen);
    double to = Math.log1p(Math.min(profile.upper(REACH * REACH), MOST_MULTIPLE * seen) - seen);
    if (!(from < to && profile.peak() < MOST_MULTIPLE * seen)) {
      return Optional.empty();
    }
    DoubleUnaryOperator deviance = spline(from, to, u -> profile.deviance(seen + Math.expm1(u)));
    return Optional.of(
        new ModelSpread(
            from,
            to,
            POINTS,
            u -> Math.log(seen + Math.expm1(u)),
            u -> u - deviance.applyAsDouble(u) / 2));
  }

  private static DoubleUnaryOperator spline(double from, double to, DoubleUnaryOperator function) {
    double[] knots =
        IntStream.range(0, KNOTS)
            .mapToDouble(k -> k == KNOTS - 1 ? to : from + (to - from) * k / (KNOTS - 1))
            .toArray();
    return new SplineInterpolator().interpolate(knots, Arrays.stream(knots).map(function).toArray())
        ::value;
  }

  /**
   * Returns the value that N e<sup>X</sup> exceeds with a probability, where X is 0 or, at even
   * odds, exponential with mean k. That probability is P(N > y) + ½ E[(N/y)<sup>1/k</sup>; N ≤ y].
   */
  double exceeded(double probability, double k) {
    double above = 1;
    double lifted = 0;
    for (int i = 0; ; i++) {
      boolean last = i == logs.length - 1;
      above = last ? 0 : above - weights[i];
      lifted += weights[i] / 2;
      // Up to the next point, only the second term changes, and it falls exponentially.
      double reach =
          above < probability
              ? Math.max(0, k * Math.log(lifted / (probability - above)))
              : Double.POSITIVE_INFINITY;
      if (last || logs[i] + reach < logs[i + 1]) {
        return Math.exp(logs[i] + reach);
      }
      lifted *= Math.exp((logs[i] - logs[i + 1]) / k);
    }
  }
}
