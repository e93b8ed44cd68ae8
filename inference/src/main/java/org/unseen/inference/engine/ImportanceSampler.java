package org.unseen.inference.engine;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import org.apache.commons.math3.random.HaltonSequenceGenerator;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.factory.DecompositionFactory_DDRM;
import org.ejml.interfaces.decomposition.EigenDecomposition_F64;
import org.unseen.core.numeric.Interrupts;
import org.unseen.core.numeric.Logs;

/**
 * A posterior in a few unconstrained parameters, as weighted points. They lie around its mode on a
 * Halton sequence, so that no random draw is involved.
 *
 * @param <T> what follows from the parameters at each point
 */
public final class ImportanceSampler<T> {
  /** The most parameters, beyond which the weights fall on too few points. */
  public static final int MOST_PARAMETERS = 12;

  private static final int[] PRIMES = {2, 3, 5, 7, 11, 13, 17, 19, 23, 29, 31, 37};
  private static final int PILOT_POINTS = 96;
  private static final int MOST_ROUNDS = 4;
  // The proposal is logistic along each axis, with a standard deviation of 1.1.
  private static final double SCALE = 0.6;
  private static final Map<Integer, Standard> STANDARD = new ConcurrentHashMap<>();

  /** A point of the standard proposal, with the log-density of its first 0, 1, … coordinates. */
  private static final class Standard {
    final double[] at = new double[PRIMES.length];
    final double[] logDensity = new double[PRIMES.length + 1];

    Standard(int index) {
      double[] uniforms =
          new HaltonSequenceGenerator(PRIMES.length, PRIMES, null).skipTo(index + 1);
      for (int k = 0; k < at.length; k++) {
        at[k] = SCALE * Logs.logit(uniforms[k]);
        logDensity[k + 1] = logDensity[k] + Math.log(uniforms[k] * (1 - uniforms[k]) / SCALE);
      }
    }
  }

  private final Function<double[], Draw<T>> target;
  private final double widest;
  private final double[] centre;
  private final double height;
  private double[][] axes = {};
  private double logVolume;

  /**
   * Climbs from a start towards the mode.
   *
   * @param widest the greatest standard deviation in any direction, as the priors set it
   */
  public ImportanceSampler(Function<double[], Draw<T>> target, double[] start, double widest) {
    this.target = target;
    this.widest = widest;
    Optimiser.Approach near =
        Optimiser.approach(
            DensitySurface.of(x -> target.apply(x).logDensity(), start.length), start);
    centre = near.point().eta.clone();
    height = near.point().value;
    if (Matrices.finite(near.curvature())) {
      spread(near.curvature(), true);
    }
  }

  private void spread(double[][] matrix, boolean inverse) {
    int d = centre.length;
    EigenDecomposition_F64<DMatrixRMaj> eigen = DecompositionFactory_DDRM.eig(d, true, true);
    if (eigen.decompose(new DMatrixRMaj(matrix))) {
      axes = new double[d][d];
      logVolume = 0;
      for (int k = 0; k < d; k++) {
        double value = Math.abs(eigen.getEigenvalue(k).real);
        double sd = Math.min(widest, Math.sqrt(inverse ? 1 / value : value));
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
  public List<Draw<T>> sample(int count) {
    if (axes.length == 0) {
      return List.of();
    }
    int round = 1;
    while (aim() < PILOT_POINTS / 3.0 && round < MOST_ROUNDS) {
      round++;
    }
    return weighted(count, target).stream()
        .map(draw -> new Draw<>(draw.logDensity() - Math.log(count), draw.quantity()))
        .toList();
  }

  private <Q> List<Draw<Q>> weighted(int count, Function<double[], Draw<Q>> function) {
    List<Draw<Q>> draws = new ArrayList<>();
    for (int i = 0; i < count; i++) {
      Interrupts.check();
      Standard standard = STANDARD.computeIfAbsent(i, Standard::new);
      double[] point = centre.clone();
      for (int k = 0; k < axes.length; k++) {
        Matrices.add(point, standard.at[k], axes[k]);
      }
      Draw<Q> draw = function.apply(point);
      if (Double.isFinite(draw.logDensity())) {
        double logWeight = logVolume - standard.logDensity[centre.length];
        draws.add(new Draw<>(draw.logDensity() + logWeight, draw.quantity()));
      }
    }
    return draws;
  }

  // Moves the proposal to the pilot's mean and covariance, as far as its effective size warrants,
  // and returns that size.
  private double aim() {
    int d = centre.length;
    Average<Draw<double[]>> pilot =
        Average.of(
            weighted(PILOT_POINTS, point -> new Draw<>(target.apply(point).logDensity(), point)),
            Draw::logDensity);
    double[] weights = pilot.probabilities();
    double trust = 1 / (1 + d * Matrices.dot(weights, weights));
    double[] shift = new double[d];
    double[][] covariance = new double[d][d];
    for (double[] axis : axes) {
      Matrices.addOuter(covariance, 1 - trust, axis);
    }
    for (int i = 0; i < weights.length; i++) {
      double[] away = pilot.members().get(i).quantity();
      Matrices.add(away, -1, centre);
      Matrices.add(shift, trust * weights[i], away);
      Matrices.addOuter(covariance, trust * weights[i], away);
    }
    Matrices.addOuter(covariance, -1, shift);
    if (Matrices.finite(covariance)) {
      Matrices.add(centre, 1, shift);
      spread(covariance, false);
    }
    return pilot.effectiveSize();
  }
}
