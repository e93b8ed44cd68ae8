package org.unseen.inference.engine;

import java.util.List;
import java.util.Optional;
import org.unseen.core.spi.Derivatives;
import org.unseen.core.spi.Likelihood;
import org.unseen.core.spi.Parameter;

/** Two samples of 60 and 50, in which the first probability may have a ceiling. */
record TwoSamples(long both, boolean analytic, boolean unimodal, double mostFirst)
    implements Likelihood, Derivatives {
  @Override
  public List<Parameter> parameters() {
    return List.of(Parameter.probability("first"), Parameter.probability("second"));
  }

  @Override
  public int observations() {
    return both > 0 ? 3 : 2;
  }

  @Override
  public long count(int cell) {
    return cell == 2 ? both : (cell == 0 ? 60 : 50) - both;
  }

  @Override
  public double detectionProbability(double[] p) {
    return p[0] + p[1] - p[0] * p[1];
  }

  @Override
  public double logMissProbability(double[] p) {
    return Math.log1p(-p[0]) + Math.log1p(-p[1]);
  }

  @Override
  public double logDensity(int cell, double[] p) {
    return Math.log(
        (cell == 1 ? 1 - p[0] : p[0]) * (cell == 0 ? 1 - p[1] : p[1]) / detectionProbability(p));
  }

  @Override
  public Optional<Derivatives> derivatives() {
    return analytic ? Optional.of(this) : Optional.empty();
  }

  @Override
  public double[] score(double[] p) {
    double perSeen = (110 - both) / detectionProbability(p);
    return new double[] {
      60 / p[0] - (50 - both) / (1 - p[0]) - perSeen * (1 - p[1]),
      50 / p[1] - (60 - both) / (1 - p[1]) - perSeen * (1 - p[0])
    };
  }

  @Override
  public double[] detectionGradient(double[] p) {
    return new double[] {1 - p[1], 1 - p[0]};
  }

  // Σ (∂k)(∂k)ᵀ/k over the three cells.
  @Override
  public Optional<double[][]> information(double[] p) {
    double seen = detectionProbability(p);
    double missed = (1 - p[0]) * (1 - p[1]);
    double[][] information = new double[2][2];
    for (int i = 0; i < 2; i++) {
      for (int j = 0; j < 2; j++) {
        information[i][j] =
            ((i == j ? 1 / (p[i] * (1 - p[i])) : 0) - missed / (seen * (1 - p[i]) * (1 - p[j])))
                / seen;
      }
    }
    return analytic ? Optional.of(information) : Optional.empty();
  }

  @Override
  public double[] constraints(double[] p) {
    return mostFirst < 1 ? new double[] {mostFirst - p[0]} : new double[0];
  }
}
