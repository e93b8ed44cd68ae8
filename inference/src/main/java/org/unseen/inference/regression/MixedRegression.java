package org.unseen.inference.regression;

import java.nio.DoubleBuffer;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.unseen.core.numeric.Interrupts;
import org.unseen.core.numeric.Logs;
import org.unseen.core.numeric.Subgroups;
import org.unseen.core.regression.Leftover;
import org.unseen.core.regression.ShiftedRows;
import org.unseen.inference.engine.Laplace;
import org.unseen.inference.engine.LogDensity;
import org.unseen.inference.engine.Matrices;

/**
 * Prior times likelihood for one regression with a random intercept. θ holds the coefficients, then
 * any ln σ, and then the logit of any share that is held at one record.
 */
final class MixedRegression implements LogDensity {
  // The priors, all normal: see docs/reference/recommendation.md.
  private static final double INTERCEPT_SD = 5;
  private static final double SLOPE_SD = 2.5;

  private static final double LOG_SPREAD_SD = 0.42;
  private static final double LOGIT_HELD = -1;
  private static final double LOGIT_HELD_SD = 0.8;

  /**
   * The posterior of a regression.
   *
   * @param logEvidence the log of the marginal likelihood
   * @param logUnseen for each stratum and then in total, the mean of ln(unseen)
   * @param spreads the standard deviation of each of those
   */
  @SuppressWarnings("ArrayRecordComponent") // Never compared.
  record Fit(
      Leftover leftover,
      boolean inflated,
      double[] theta,
      double logEvidence,
      double[] logUnseen,
      double[] spreads) {}

  private final Leftover leftover;
  private final boolean inflated;

  private final ShiftedRows rows;
  private final WeightedSample sample;
  private final Subgroups strata;
  private final int[] everyone;
  private final int[] stratum;
  private final double power;
  private final double[] shifts;
  private final double[] shares;

  private final int coefficients;
  private final double[] means;
  private final double[] sds;

  // The engine asks for the value, the gradient and the numbers unseen at the same points.
  private final Map<DoubleBuffer, Point> points = new HashMap<>();
  private @Nullable Point centre;

  /** Takes the likelihood raised to a power. */
  MixedRegression(
      ShiftedRows rows,
      WeightedSample sample,
      Subgroups strata,
      double power,
      Leftover leftover,
      boolean inflated) {
    this.rows = rows;
    this.sample = sample;
    this.strata = strata;
    everyone = IntStream.range(0, sample.rows.length).toArray();
    stratum = Arrays.stream(sample.rows).map(strata::of).toArray();
    this.power = power;
    this.leftover = leftover;
    this.inflated = inflated;
    shifts = leftover.shifts();
    shares = leftover.shares();
    coefficients = rows.start().length;
    int spread = leftover == Leftover.NONE ? 0 : 1;
    int size = coefficients + spread + (inflated ? 1 : 0);
    means = new double[size];
    sds = new double[size];
    Arrays.setAll(
        means,
        k ->
            k < coefficients
                ? 0
                : k < coefficients + spread ? Math.log(leftover.usualSpread()) : LOGIT_HELD);
    Arrays.setAll(
        sds,
        k ->
            k < rows.intercepts()
                ? INTERCEPT_SD
                : k < coefficients
                    ? SLOPE_SD
                    : k < coefficients + spread ? LOG_SPREAD_SD : LOGIT_HELD_SD);
  }

  /** Returns the posterior by Laplace's approximation, if the fit converges. */
  Optional<Fit> fit() {
    double[] from = means.clone();
    System.arraycopy(rows.start(), 0, from, 0, coefficients);
    return Laplace.of(this, from).map(this::summary);
  }

  private Fit summary(Laplace posterior) {
    Point mode = point(posterior.mode());
    double[] spreads = posterior.variances(theta -> point(theta).logUnseen());
    for (int s = 0; s < spreads.length; s++) {
      // Huggins's Σ (1 − p)/p² is the chance in who was seen. Below one unseen, it stops growing.
      double unseen = Math.max(1, mode.unseen[s]);
      spreads[s] =
          Math.sqrt(spreads[s] + Math.log1p(Math.max(mode.chance[s], 1) / (unseen * unseen)));
    }
    return new Fit(
        leftover, inflated, posterior.mode(), posterior.logEvidence(), mode.logUnseen(), spreads);
  }

  @Override
  public double at(double[] theta) {
    return point(theta).value;
  }

  @Override
  public Optional<double[]> gradient(double[] theta) {
    return Optional.of(point(theta).score.clone());
  }

  @Override
  public boolean costly() {
    return true;
  }

  private Point point(double[] theta) {
    return points.computeIfAbsent(DoubleBuffer.wrap(theta.clone()), key -> evaluate(theta.clone()));
  }

  // A difference moves one coefficient from a centre. Where that bears on few rows, as a category's
  // does, only their part is worked out again.
  private Point evaluate(double[] theta) {
    Point from = centre;
    int[] moved =
        IntStream.range(0, theta.length)
            .filter(k -> from == null || from.theta[k] != theta[k])
            .toArray();
    Point point = new Point(theta);
    if (from != null && moved.length == 1 && moved[0] < coefficients) {
      int[] borne =
          IntStream.range(0, sample.rows.length)
              .filter(i -> rows.bears(sample.rows[i], moved[0]))
              .toArray();
      if (2 * borne.length < sample.rows.length) {
        point.copy(from);
        point.add(from.theta, borne, -1);
        point.add(theta, borne, 1);
        return point;
      }
    }
    point.add(theta, everyone, 1);
    centre = moved.length > 1 ? point : centre;
    return point;
  }

  /** The log-posterior, its gradient and the numbers unseen, at one θ. */
  private final class Point {
    final double[] theta;
    final double[] score;
    final double[] unseen = new double[strata.size() + 1];
    final double[] chance = new double[unseen.length];
    double value;

    Point(double[] theta) {
      this.theta = theta;
      score = new double[theta.length];
    }

    void copy(Point other) {
      value = other.value;
      Matrices.add(score, 1, other.score);
      Matrices.add(unseen, 1, other.unseen);
      Matrices.add(chance, 1, other.chance);
    }

    // Adds the prior and some members of the sample at some θ, or takes them away.
    void add(double[] theta, int[] members, int sign) {
      Interrupts.check();
      double sigma = leftover == Leftover.NONE ? 0 : Math.exp(theta[coefficients]);
      double held = inflated ? Logs.logistic(theta[theta.length - 1]) : 0;
      ShiftedRows.Pass pass =
          rows.at(theta, Arrays.stream(shifts).map(z -> Math.exp(sigma * z)).toArray());
      double[] ofJoint = new double[shifts.length];
      double[] ofSeen = new double[shifts.length];
      double[] byShift = new double[shifts.length];
      for (int i : members) {
        int row = sample.rows[i];
        double weight = sign * power * sample.weights[i];
        pass.fill(row);
        double joint = dot(shares, pass.joint);
        double seen = dot(shares, pass.seen);
        double log = pass.logUnit + Math.log((1 - held) * joint / seen);
        // The probability that the row's individuals were not held.
        double free = inflated && rows.times(row) == 1 ? 1 / (1 + held * Math.exp(-log)) : 1;
        value += weight * (free < 1 ? Math.log(held + Math.exp(log)) : log);
        for (int z = 0; z < shifts.length; z++) {
          ofJoint[z] = weight * free * shares[z] * pass.joint[z] / joint;
          ofSeen[z] = -weight * free * shares[z] / seen;
        }
        pass.addScore(row, ofJoint, ofSeen, score, byShift);
        if (leftover != Leftover.NONE) {
          score[coefficients] += sigma * dot(shifts, byShift);
        }
        if (inflated) {
          score[theta.length - 1] += weight * (1 - free - held);
        }
        double missed = sign * sample.weights[i] * dot(shares, pass.missed) / seen;
        unseen[stratum[i]] += missed;
        chance[stratum[i]] += missed / seen;
      }
      unseen[strata.size()] = Arrays.stream(unseen, 0, strata.size()).sum();
      chance[strata.size()] = Arrays.stream(chance, 0, strata.size()).sum();
      for (int k = 0; k < theta.length; k++) {
        double z = (theta[k] - means[k]) / sds[k];
        value -= sign * (z * z / 2 + Math.log(sds[k] * Math.sqrt(2 * Math.PI)));
        score[k] -= sign * z / sds[k];
      }
    }

    double[] logUnseen() {
      return Arrays.stream(unseen).map(number -> Math.log(number + 1e-3)).toArray();
    }
  }

  private static double dot(double[] a, double[] b) {
    double sum = 0;
    for (int i = 0; i < a.length; i++) {
      sum += a[i] * b[i];
    }
    return sum;
  }
}
