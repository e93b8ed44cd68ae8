package org.unseen.models.distance;

import java.util.List;
import org.unseen.core.numeric.LastValueCache;
import org.unseen.core.spi.DetectionFunction;

/** The falls, the end value and the ceilings that keep an adjusted curve valid. */
final class ShapeConstraints {
  // The distances up to w at which an adjusted curve is kept from rising.
  private static final int STEPS = 40;
  // Nearer than the first of those, where a narrow key does all its falling, the distances halve.
  private static final int HALVINGS = 8;
  private static final int PAIRS = STEPS + HALVINGS;
  // Under a level key any rising series rises a little there, and no penalty can grip so little.
  private static final double SLIGHT_RISE = 1e-3;
  // A series that raised the key by more would replace it, with coefficients that cancel.
  private static final double MOST_ADJUSTMENT = 100;
  // The share of w over which a slope is taken.
  private static final double SLOPE_SPAN = 0.005;

  private final DetectionFunction key;
  // Each fall is from a distance at an even index to the next one.
  private final double[] distances = new double[2 * PAIRS];
  private final double[][] terms;
  private final List<LastValueCache<double[]>> kept;

  ShapeConstraints(DetectionFunction key, Series series, double width) {
    this.key = key;
    for (int i = 0; i < PAIRS; i++) {
      double far = i < STEPS ? width * (i + 1) / STEPS : Math.scalb(width / STEPS, STEPS - i);
      distances[2 * i] = i < STEPS ? far - SLOPE_SPAN * width : far / 2;
      distances[2 * i + 1] = far;
    }
    terms = new double[distances.length][series.terms()];
    for (int i = 0; i < distances.length; i++) {
      series.at(distances[i], new double[series.terms()], terms[i]);
    }
    kept = List.of(new LastValueCache<>(this::kept), new LastValueCache<>(this::kept));
  }

  // The share of the key that is left at the far end of each fall.
  private double[] kept(double[] values) {
    double[] shares = new double[PAIRS];
    for (int i = 0; i < PAIRS; i++) {
      double logFar = key.logAt(distances[2 * i + 1], values);
      shares[i] =
          Double.isFinite(logFar) ? Math.exp(logFar - key.logAt(distances[2 * i], values)) : 0;
    }
    return shares;
  }

  /** Returns the constraints of a series on one key, or on the widest and the narrowest. */
  double[] of(List<double[]> keyValues, double[] coefficients) {
    double[] adjustment = new double[distances.length];
    for (int i = 0; i < adjustment.length; i++) {
      adjustment[i] = 1;
      for (int j = 0; j < coefficients.length; j++) {
        adjustment[i] += coefficients[j] * terms[i][j];
      }
    }
    double[] slack = new double[keyValues.size() * PAIRS + STEPS + 1];
    int next = 0;
    slack[next++] = adjustment[2 * STEPS - 1];
    for (int c = 0; c < keyValues.size(); c++) {
      double[] shares = kept.get(c).at(keyValues.get(c));
      for (int i = 0; i < PAIRS; i++) {
        // Each fall is on a scale that stays about 1 however small the key has become.
        double span = (i < STEPS ? SLOPE_SPAN : 1) + Math.abs(1 - shares[i]);
        slack[next++] =
            (adjustment[2 * i] - shares[i] * adjustment[2 * i + 1]) / span
                + (i < STEPS ? 0 : SLIGHT_RISE);
      }
    }
    for (int i = 0; i < STEPS; i++) {
      slack[next++] = 1 - adjustment[2 * i + 1] / MOST_ADJUSTMENT;
    }
    return slack;
  }
}
