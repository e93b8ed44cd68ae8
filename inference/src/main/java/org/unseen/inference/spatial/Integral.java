package org.unseen.inference.spatial;

import org.unseen.inference.engine.Matrices;

/** An integral over centres with its gradient in η, both kept as multiples of e^scale. */
final class Integral {
  private double scale;
  private double sum;
  final double[] gradient;

  /** Starts at 0, on a scale that rises as it must. */
  Integral(int parameters, double scale) {
    this.scale = scale;
    gradient = new double[parameters];
  }

  double scale() {
    return scale;
  }

  /** Moves to a scale, unless it is lower. */
  void raise(double to) {
    if (to > scale) {
      double factor = Math.exp(scale - to);
      sum *= factor;
      for (int k = 0; k < gradient.length; k++) {
        gradient[k] *= factor;
      }
      scale = to;
    }
  }

  /** Adds a multiple of e^scale. */
  void add(double part) {
    sum += part;
  }

  void add(Integral other) {
    if (other.sum != 0) {
      raise(other.scale);
      double factor = Math.exp(other.scale - scale);
      sum += factor * other.sum;
      Matrices.add(gradient, factor, other.gradient);
    }
  }

  double log() {
    return scale + Math.log(sum);
  }

  /** Returns the gradient of the logarithm. */
  double[] logGradient() {
    double[] slopes = new double[gradient.length];
    Matrices.add(slopes, 1 / sum, gradient);
    return slopes;
  }
}
