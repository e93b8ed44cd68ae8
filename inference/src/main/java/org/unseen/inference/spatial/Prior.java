package org.unseen.inference.spatial;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.unseen.inference.engine.LogDensity;

/** Independent normal priors on the unconstrained parameters. */
public final class Prior {
  /** The distribution of one parameter. */
  public record Normal(double mean, double sd) {}

  private final List<Normal> normals;

  private Prior(List<Normal> normals) {
    this.normals = normals;
  }

  /** Returns one standard deviation for every parameter, around some values. */
  static Prior around(double[] eta, double sd) {
    return new Prior(Arrays.stream(eta).mapToObj(mean -> new Normal(mean, sd)).toList());
  }

  /**
   * Returns priors for the intercepts, the response, each covariate's effects and the key's
   * parameters.
   */
  public static Prior of(
      Detection detection, Normal intercept, Normal response, Normal effect, List<Normal> key) {
    return new Prior(
        IntStream.range(0, detection.links.length)
            .mapToObj(
                k ->
                    k < detection.periods
                        ? intercept
                        : k < detection.firstSlope
                            ? response
                            : k >= detection.firstKey && k < detection.firstStretch
                                ? key.get(k - detection.firstKey)
                                : effect)
            .toList());
  }

  /**
   * Returns the prior times a likelihood.
   *
   * @param rough whether the outer products of the scores stand for its curvature, which is enough
   *     to climb
   */
  LogDensity times(Integrator likelihood, boolean rough) {
    return new LogDensity() {
      @Override
      public double at(double[] eta) {
        double sum = likelihood.at(eta).logLikelihood;
        for (int k = 0; k < eta.length; k++) {
          Normal normal = normals.get(k);
          sum -=
              Math.pow((eta[k] - normal.mean) / normal.sd, 2) / 2
                  + Math.log(normal.sd * Math.sqrt(2 * Math.PI));
        }
        return sum;
      }

      @Override
      public Optional<double[]> gradient(double[] eta) {
        double[] gradient = likelihood.at(eta).score.clone();
        Arrays.setAll(gradient, k -> gradient[k] - (eta[k] - normals.get(k).mean) * precision(k));
        return Optional.of(gradient);
      }

      @Override
      public Optional<double[][]> curvature(double[] eta) {
        if (!rough) {
          return Optional.empty();
        }
        double[][] matrix = new double[eta.length][];
        for (int k = 0; k < eta.length; k++) {
          matrix[k] = likelihood.at(eta).outerProducts[k].clone();
          matrix[k][k] += precision(k);
        }
        return Optional.of(matrix);
      }

      @Override
      public boolean costly() {
        return true;
      }
    };
  }

  private double precision(int parameter) {
    return Math.pow(normals.get(parameter).sd, -2);
  }
}
