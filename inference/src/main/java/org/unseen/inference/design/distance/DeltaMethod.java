package org.unseen.inference.design.distance;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.UnaryOperator;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.mult.VectorVectorMult_DDRM;
import org.unseen.core.result.Curve;
import org.unseen.core.spi.Likelihood;
import org.unseen.inference.interval.NormalTheory;

/** The variance gᵀ Cov(θ) g of functions of θ, with their gradients g by central differences. */
final class DeltaMethod {
  private static final double STEP = 1e-4;

  private final Likelihood likelihood;
  private final double[] theta;
  private final double[][] covariance;

  DeltaMethod(Likelihood likelihood, double[] theta, double[][] covariance) {
    this.likelihood = likelihood;
    this.theta = theta;
    this.covariance = covariance;
  }

  /** Returns, for each parameter, the slope of each of a function's {@code size} values. */
  double[][] slopes(UnaryOperator<double[]> function, int size) {
    double[][] slopes = new double[theta.length][size];
    for (int j = 0; j < theta.length; j++) {
      double room =
          switch (likelihood.parameters().get(j).support()) {
            case POSITIVE -> theta[j];
            case PROBABILITY -> Math.min(theta[j], 1 - theta[j]);
            case REAL -> 1;
          };
      double step = STEP * Math.min(room, Math.sqrt(covariance[j][j]));
      if (step > 0) {
        double[] moved = theta.clone();
        moved[j] = theta[j] + step;
        double[] above = function.apply(moved);
        moved[j] = theta[j] - step;
        double[] below = function.apply(moved);
        Arrays.setAll(slopes[j], k -> (above[k] - below[k]) / (2 * step));
      }
    }
    return slopes;
  }

  double variance(double[] gradient) {
    DMatrixRMaj column = DMatrixRMaj.wrap(gradient.length, 1, gradient);
    return gradient.length == 0
        ? 0
        : VectorVectorMult_DDRM.innerProdA(column, new DMatrixRMaj(covariance), column);
  }

  /** Returns a function's curve with a pointwise normal band, kept from 0 to a ceiling. */
  Curve curve(
      Curve.Kind kind, double[] x, UnaryOperator<double[]> function, double level, double ceiling) {
    double[] y = function.apply(theta);
    double[][] slopes = slopes(function, x.length);
    double z = NormalTheory.z(level);
    List<Curve.Point> points = new ArrayList<>();
    List<Curve.Span> band = new ArrayList<>();
    for (int i = 0; i < x.length; i++) {
      int at = i;
      double reach =
          z * Math.sqrt(variance(Arrays.stream(slopes).mapToDouble(slope -> slope[at]).toArray()));
      points.add(new Curve.Point(x[i], y[i]));
      if (Double.isFinite(reach)) {
        band.add(new Curve.Span(x[i], Math.max(0, y[i] - reach), Math.min(ceiling, y[i] + reach)));
      }
    }
    return new Curve(kind, points, band);
  }
}
