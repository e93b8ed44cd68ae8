package org.unseen.models.regression;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.ejml.dense.row.factory.DecompositionFactory_DDRM;
import org.ejml.dense.row.mult.VectorVectorMult_DDRM;
import org.ejml.interfaces.decomposition.CholeskyDecomposition_F64;
import org.unseen.core.numeric.Interrupts;
import org.unseen.core.numeric.Logs;
import org.unseen.core.numeric.Subgroups;

/**
 * The posterior of one regression with a random intercept, by Laplace's approximation. θ holds the
 * coefficients, then any ln σ, and then the logit of any share that is held at one record.
 */
final class MixedRegression {
  // The priors, all normal: see docs/reference/recommendation.md.
  private static final double INTERCEPT_SD = 5;
  private static final double SLOPE_SD = 2.5;

  private static final double LOG_SPREAD_SD = 0.42;
  private static final double LOGIT_HELD = -1;
  private static final double LOGIT_HELD_SD = 0.8;
  private static final double STEP = 1e-4;
  private static final int MOST_STEPS = 300;

  final Leftover leftover;
  final boolean inflated;

  /** The log of the marginal likelihood, or minus infinity if the fit failed. */
  final double logEvidence;

  /** For each stratum and then in total, the mean and the standard deviation of ln(unseen). */
  final double[] logUnseen;

  final double[] spreads;

  private final ShiftedRows rows;
  private final WeightedSample sample;
  private final Subgroups strata;
  private final double power;
  private final double[] shifts;
  private final double[] shares;
  private final int coefficients;
  private final double[] means;
  private final double[] sds;

  /** Fits the likelihood raised to a power. */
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
    this.power = power;
    this.leftover = leftover;
    this.inflated = inflated;
    shifts = leftover.shifts();
    shares = leftover.shares();
    double[] start = rows.start();
    coefficients = start.length;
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
    double[] from = means.clone();
    System.arraycopy(start, 0, from, 0, coefficients);
    Point mode = climb(new Point(from));
    logUnseen = mode.logUnseen();
    spreads = new double[logUnseen.length];
    DMatrixRMaj slopes = new DMatrixRMaj(logUnseen.length, size);
    DMatrixRMaj curvature = curvature(mode, slopes);
    DMatrixRMaj covariance = new DMatrixRMaj(size, size);
    CholeskyDecomposition_F64<DMatrixRMaj> root = DecompositionFactory_DDRM.chol(size, true);
    if (!root.decompose(curvature.copy())
        || !CommonOps_DDRM.invertSPD(curvature, covariance)
        || !(VectorVectorMult_DDRM.innerProdA(mode.gradient, covariance, mode.gradient) < 1e-2)) {
      logEvidence = Double.NEGATIVE_INFINITY;
      return;
    }
    DMatrixRMaj lower = root.getT(null);
    logEvidence =
        mode.value
            - IntStream.range(0, size).mapToDouble(k -> Math.log(sds[k] * lower.get(k, k))).sum();
    for (int s = 0; s < spreads.length; s++) {
      DMatrixRMaj slope = CommonOps_DDRM.extractRow(slopes, s, null);
      // Huggins's Σ (1 − p)/p² is the chance in who was seen. Below one unseen, it stops growing.
      double unseen = Math.max(1, mode.unseen[s]);
      spreads[s] =
          Math.sqrt(
              VectorVectorMult_DDRM.innerProdA(slope, covariance, slope)
                  + Math.log1p(Math.max(mode.chance[s], 1) / (unseen * unseen)));
    }
  }

  /** The log-posterior, its gradient and the numbers unseen, at one θ. */
  private final class Point {
    final double[] theta;
    final DMatrixRMaj gradient;
    final double[] unseen = new double[strata.size() + 1];
    final double[] chance = new double[unseen.length];
    double value;

    Point(double[] theta) {
      Interrupts.check();
      this.theta = theta;
      double[] score = new double[theta.length];
      double sigma = leftover == Leftover.NONE ? 0 : Math.exp(theta[coefficients]);
      double held = inflated ? Logs.logistic(theta[theta.length - 1]) : 0;
      ShiftedRows.Pass pass =
          rows.at(theta, Arrays.stream(shifts).map(z -> Math.exp(sigma * z)).toArray());
      double[] ofJoint = new double[shifts.length];
      double[] ofSeen = new double[shifts.length];
      double[] byShift = new double[shifts.length];
      for (int i = 0; i < sample.rows.length; i++) {
        int row = sample.rows[i];
        double weight = power * sample.weights[i];
        pass.fill(row);
        double joint = dot(shares, pass.joint);
        double seen = dot(shares, pass.seen);
        double log = pass.logUnit + Math.log((1 - held) * joint / seen);
        // The probability that the row's individuals were not held.
        double free = inflated && rows.once(row) ? 1 / (1 + held * Math.exp(-log)) : 1;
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
        double missed = sample.weights[i] * dot(shares, pass.missed) / seen;
        unseen[strata.of(row)] += missed;
        chance[strata.of(row)] += missed / seen;
      }
      unseen[strata.size()] = Arrays.stream(unseen).sum();
      chance[strata.size()] = Arrays.stream(chance).sum();
      for (int k = 0; k < theta.length; k++) {
        double z = (theta[k] - means[k]) / sds[k];
        value -= z * z / 2;
        score[k] -= z / sds[k];
      }
      gradient = new DMatrixRMaj(score);
    }

    double[] logUnseen() {
      return Arrays.stream(unseen).map(number -> Math.log(number + 1e-3)).toArray();
    }

    Point moved(double share, DMatrixRMaj step) {
      return new Point(
          IntStream.range(0, theta.length)
              .mapToDouble(k -> theta[k] + share * step.get(k))
              .toArray());
    }
  }

  private static double dot(double[] a, double[] b) {
    double sum = 0;
    for (int i = 0; i < a.length; i++) {
      sum += a[i] * b[i];
    }
    return sum;
  }

  // Minus the Hessian by differences of the gradient, and the slopes of ln(unseen) with it.
  private DMatrixRMaj curvature(Point at, DMatrixRMaj slopes) {
    int size = at.theta.length;
    DMatrixRMaj curvature = new DMatrixRMaj(size, size);
    double[] here = at.logUnseen();
    for (int a = 0; a < size; a++) {
      double[] theta = at.theta.clone();
      theta[a] += STEP;
      Point near = new Point(theta);
      for (int b = 0; b < size; b++) {
        double half = (at.gradient.get(b) - near.gradient.get(b)) / (2 * STEP);
        curvature.add(a, b, half);
        curvature.add(b, a, half);
      }
      double[] there = near.logUnseen();
      for (int s = 0; s < here.length; s++) {
        slopes.set(s, a, (there[s] - here[s]) / STEP);
      }
    }
    return curvature;
  }

  // Quasi-Newton steps (BFGS), from the curvature at the start with its diagonal raised as needed.
  private Point climb(Point start) {
    int size = start.theta.length;
    DMatrixRMaj curvature = curvature(start, new DMatrixRMaj(start.unseen.length, size));
    DMatrixRMaj inverse = new DMatrixRMaj(size, size);
    for (double ridge = 1;
        ridge < 1e12 && !CommonOps_DDRM.invertSPD(curvature.copy(), inverse);
        ridge *= 4) {
      CommonOps_DDRM.addEquals(curvature, ridge, CommonOps_DDRM.identity(size));
    }
    Point at = start;
    for (int steps = 0; steps < MOST_STEPS; steps++) {
      DMatrixRMaj step = CommonOps_DDRM.mult(inverse, at.gradient, null);
      if (!(CommonOps_DDRM.dot(step, at.gradient) > 1e-7)) {
        break;
      }
      double share = Math.min(1, 1 / CommonOps_DDRM.elementMaxAbs(step));
      Point next = at.moved(share, step);
      while (!(next.value > at.value) && share > 1e-8) {
        share /= 3;
        next = at.moved(share, step);
      }
      if (!(next.value > at.value)) {
        break;
      }
      CommonOps_DDRM.scale(share, step);
      update(inverse, step, CommonOps_DDRM.subtract(at.gradient, next.gradient, null));
      at = next;
    }
    return at;
  }

  private static void update(DMatrixRMaj inverse, DMatrixRMaj step, DMatrixRMaj fall) {
    double bend = CommonOps_DDRM.dot(step, fall);
    if (bend > 0) {
      DMatrixRMaj expected = CommonOps_DDRM.mult(inverse, fall, null);
      CommonOps_DDRM.multAddTransB(
          (bend + CommonOps_DDRM.dot(fall, expected)) / (bend * bend), step, step, inverse);
      CommonOps_DDRM.multAddTransB(-1 / bend, expected, step, inverse);
      CommonOps_DDRM.multAddTransB(-1 / bend, step, expected, inverse);
    }
  }
}
