package org.unseen.inference.engine;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.factory.DecompositionFactory_DDRM;
import org.ejml.interfaces.decomposition.EigenDecomposition_F64;
import org.unseen.core.numeric.Interrupts;
import org.unseen.core.numeric.Logs;

/**
 * A posterior in a few unconstrained parameters, as weighted points. It is found by importance
 * sampling around its mode on a Halton sequence, so that it involves no random draw.
 */
public final class Posterior {
  /** The most points that a posterior can have. */
  public static final int MOST_POINTS = 512;

  private static final int[] PRIMES = {2, 3, 5, 7, 11};
  private static final int PILOT_POINTS = 96;
  private static final int MOST_ROUNDS = 4;
  private static final int MOST_STEPS = 60;
  private static final double LONGEST_STEP = 1.5;
  // The proposal is logistic along each axis, with a standard deviation of 1.1.
  private static final double SCALE = 0.6;
  private static final double[][] STANDARD = new double[MOST_POINTS][];
  private static final double[][] LOG_PROPOSAL = new double[MOST_POINTS][PRIMES.length + 1];

  static {
    for (int i = 0; i < MOST_POINTS; i++) {
      STANDARD[i] = new double[PRIMES.length];
      for (int k = 0; k < PRIMES.length; k++) {
        double u = halton(i + 1, PRIMES[k]);
        STANDARD[i][k] = SCALE * Logs.logit(u);
        LOG_PROPOSAL[i][k + 1] = LOG_PROPOSAL[i][k] + Math.log(u * (1 - u) / SCALE);
      }
    }
  }

  /**
   * What is known at one point.
   *
   * @param logDensity the log of prior times likelihood, or of a sampled point's share of their
   *     integral
   * @param quantity the function of the parameters whose distribution is wanted
   */
  public record Value(double logDensity, double quantity) {}

  private final Function<double[], Value> target;
  private double[] centre;
  private double[][] axes = {};
  private double logVolume;
  private double height;

  /** Climbs from a start to the mode. */
  public Posterior(Function<double[], Value> target, double[] start) {
    this.target = target;
    centre = start.clone();
    height = logDensity(centre);
    double[][] curvature;
    int steps = 0;
    do {
      curvature = Differences.curvature(this::logDensity, centre);
    } while (Matrices.finite(curvature) && climb(curvature) && ++steps < MOST_STEPS);

    if (Matrices.finite(curvature)) {
      spread(curvature, true);
    }
  }

  private double logDensity(double[] at) {
    Interrupts.check();
    double value = target.apply(at).logDensity();
    return Double.isFinite(value) ? value : Double.NEGATIVE_INFINITY;
  }

  private boolean climb(double[][] curvature) {
    double[] gradient = Differences.gradient(this::logDensity, centre);
    double[] step = Matrices.ascent(curvature, gradient);
    double share = Math.min(1, LONGEST_STEP / Math.sqrt(Matrices.dot(step, step)));
    for (int tries = 0; tries < 12; tries++, share /= 3) {
      double[] next = centre.clone();
      Matrices.add(next, share, step);
      double value = logDensity(next);
      if (value > height) {
        centre = next;
        height = value;
        return Matrices.dot(step, gradient) > 0.05;
      }
    }
    return false;
  }

  private void spread(double[][] matrix, boolean inverse) {
    int d = centre.length;
    EigenDecomposition_F64<DMatrixRMaj> eigen = DecompositionFactory_DDRM.eig(d, true, true);
    if (eigen.decompose(new DMatrixRMaj(matrix))) {
      axes = new double[d][d];
      logVolume = 0;
      for (int k = 0; k < d; k++) {
        double value = Math.abs(eigen.getEigenvalue(k).real);
        // No direction is wider than a prior, whatever the curvature at one point says.
        double sd = Math.min(LONGEST_STEP, Math.sqrt(inverse ? 1 / value : value));
        Matrices.add(axes[k], sd, eigen.getEigenVector(k).data);
        logVolume += Math.log(sd);
      }
    }
  }

  /** Returns Laplace's approximation to the log of the integral, or minus infinity. */
  public double roughLogEvidence() {
    return axes.length == 0
        ? Double.NEGATIVE_INFINITY
        : height + logVolume + centre.length * Math.log(2 * Math.PI) / 2;
  }

  /** Returns points whose weights sum to the integral, after a pilot sample has aimed them. */
  public List<Value> sample(int count) {
    int round = 1;
    while (aim() < PILOT_POINTS / 3.0 && round < MOST_ROUNDS) {
      round++;
    }
    List<Value> values = new ArrayList<>();
    for (int i = 0; i < count; i++) {
      Interrupts.check();
      Value value = target.apply(point(i));
      if (Double.isFinite(value.logDensity())) {
        values.add(
            new Value(value.logDensity() + logWeight(i) - Math.log(count), value.quantity()));
      }
    }
    return values;
  }

  // Moves the proposal to the pilot's mean and covariance, as far as its effective size warrants,
  // and returns that size.
  private double aim() {
    int d = centre.length;
    double[] logs = new double[PILOT_POINTS];
    Arrays.setAll(logs, i -> logDensity(point(i)) + logWeight(i));
    double total = Logs.sumExp(logs);
    double[] weights = Arrays.stream(logs).map(log -> Math.exp(log - total)).toArray();
    double trust = 1 / (1 + d * Matrices.dot(weights, weights));
    double[] shift = new double[d];
    double[][] covariance = new double[d][d];
    for (double[] axis : axes) {
      Matrices.addOuter(covariance, 1 - trust, axis);
    }
    for (int i = 0; i < PILOT_POINTS; i++) {
      double[] away = point(i);
      Matrices.add(away, -1, centre);
      Matrices.add(shift, trust * weights[i], away);
      Matrices.addOuter(covariance, trust * weights[i], away);
    }
    Matrices.addOuter(covariance, -1, shift);
    if (Matrices.finite(covariance)) {
      Matrices.add(centre, 1, shift);
      spread(covariance, false);
    }
    return 1 / Matrices.dot(weights, weights);
  }

  private double[] point(int index) {
    double[] point = centre.clone();
    for (int k = 0; k < axes.length; k++) {
      Matrices.add(point, STANDARD[index][k], axes[k]);
    }
    return point;
  }

  private double logWeight(int index) {
    return logVolume - LOG_PROPOSAL[index][centre.length];
  }

  private static double halton(int index, int base) {
    double u = 0;
    double unit = 1;
    for (int left = index; left > 0; left /= base) {
      unit /= base;
      u += unit * (left % base);
    }
    return u;
  }
}
