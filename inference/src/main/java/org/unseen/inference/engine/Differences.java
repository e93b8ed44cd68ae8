package org.unseen.inference.engine;

import java.util.Arrays;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;

/** Numerical derivatives on the unconstrained scale, where a change of 1 is of ordinary size. */
final class Differences {
  /**
   * About the cube root of the machine precision, which balances the errors of a central
   * difference.
   */
  static final double STEP = 1e-5;

  private static final double FORWARD_STEP = 1e-4;
  private static final double SECOND_STEP = 1e-3;

  private Differences() {}

  /** Returns ∂f_k/∂x_i at [i][k]. A side that lies outside the model is not used. */
  static double[][] jacobian(Function<double[], double[]> f, double[] x) {
    double[][] slopes = new double[x.length][];
    for (int i = 0; i < x.length; i++) {
      double[] up = f.apply(moved(x, i, STEP));
      double[] down = f.apply(moved(x, i, -STEP));
      double[] centre = null;
      slopes[i] = new double[up.length];
      for (int k = 0; k < up.length; k++) {
        double slope = (up[k] - down[k]) / (2 * STEP);
        if (!Double.isFinite(slope)) {
          centre = centre == null ? f.apply(x) : centre;
          slope = (Double.isFinite(up[k]) ? up[k] - centre[k] : centre[k] - down[k]) / STEP;
        }
        slopes[i][k] = Double.isFinite(slope) ? slope : 0;
      }
    }
    return slopes;
  }

  /** Returns the same to about four digits, from half as many points. */
  static double[][] forwardJacobian(Function<double[], double[]> f, double[] x) {
    double[] centre = f.apply(x);
    double[][] slopes = new double[x.length][centre.length];
    for (int i = 0; i < x.length; i++) {
      double[] up = f.apply(moved(x, i, FORWARD_STEP));
      Arrays.setAll(slopes[i], k -> (up[k] - centre[k]) / FORWARD_STEP);
    }
    return slopes;
  }

  static double[] gradient(ToDoubleFunction<double[]> f, double[] x) {
    return column(jacobian(at -> new double[] {f.applyAsDouble(at)}, x), 0);
  }

  static double[] column(double[][] matrix, int k) {
    double[] column = new double[matrix.length];
    for (int i = 0; i < column.length; i++) {
      column[i] = matrix[i][k];
    }
    return column;
  }

  /** Turns the Jacobian of a gradient into minus the Hessian. */
  static double[][] curvatureFromJacobian(double[][] matrix) {
    for (int i = 0; i < matrix.length; i++) {
      for (int j = 0; j <= i; j++) {
        matrix[i][j] = -(matrix[i][j] + matrix[j][i]) / 2;
        matrix[j][i] = matrix[i][j];
      }
    }
    return matrix;
  }

  /** Returns minus the Hessian from values alone (Abramowitz and Stegun 25.3.23, 25.3.27). */
  static double[][] curvature(ToDoubleFunction<double[]> f, double[] x) {
    double h = SECOND_STEP;
    double twice = 2 * f.applyAsDouble(x);
    double[][] matrix = new double[x.length][x.length];
    for (int i = 0; i < x.length; i++) {
      double[] up = moved(x, i, h);
      double[] down = moved(x, i, -h);
      matrix[i][i] = (twice - f.applyAsDouble(up) - f.applyAsDouble(down)) / (h * h);
      for (int j = 0; j < i; j++) {
        double along =
            (twice - f.applyAsDouble(moved(up, j, h)) - f.applyAsDouble(moved(down, j, -h)))
                / (h * h);
        matrix[i][j] = (along - matrix[i][i] - matrix[j][j]) / 2;
        matrix[j][i] = matrix[i][j];
      }
    }
    return matrix;
  }

  static double[] moved(double[] x, int i, double by) {
    double[] copy = x.clone();
    copy[i] += by;
    return copy;
  }
}
