package org.unseen.inference.engine;

import java.util.Optional;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import org.unseen.core.spi.Derivatives;
import org.unseen.core.spi.Likelihood;

/** A likelihood on the unconstrained scale: ℓc = Σ ln k and ln p, with their derivatives. */
final class LinkedLikelihood {
  final Likelihood likelihood;
  final Link[] links;
  final double seen;
  final FitLog log;
  private final @Nullable Derivatives derivatives;

  LinkedLikelihood(Likelihood likelihood, FitLog log) {
    this.log = log;
    this.likelihood = likelihood;
    this.links = Link.of(likelihood.parameters());
    this.derivatives = likelihood.derivatives().orElse(null);
    double n = 0;
    for (int i = 0; i < likelihood.observations(); i++) {
      n += likelihood.count(i);
    }
    this.seen = n;
  }

  boolean analytic() {
    return derivatives != null;
  }

  double[] theta(double[] eta) {
    return Link.theta(links, eta);
  }

  /** Returns θ as a function of points that differ from one η in few places, as differences do. */
  UnaryOperator<double[]> thetaNear(double[] eta) {
    return Link.thetaNear(links, eta);
  }

  double[] eta(double[] theta) {
    return Link.eta(links, theta);
  }

  /** Returns ln p from ln(1 − p), accurately at both ends. */
  static double logSeen(double logMiss) {
    return logMiss < -1 ? Math.log1p(-Math.exp(logMiss)) : Math.log(-Math.expm1(logMiss));
  }

  /** Returns ℓc + weight · ln p. */
  double value(double[] eta, double weight) {
    double[] theta = theta(eta);
    return likelihood.logLikelihood(theta)
        + (weight == 0 ? 0 : weight * logSeen(likelihood.logMissProbability(theta)));
  }

  /** Returns the gradient of ℓc + weight · ln p. */
  double[] gradient(double[] eta, double weight) {
    if (derivatives == null) {
      return Differences.gradient(at -> value(at, weight), eta);
    }
    double[] theta = theta(eta);
    double[] gradient = onLinkScale(derivatives.score(theta), theta, 1);
    if (weight != 0) {
      Matrices.add(gradient, weight, logSeenGradient(eta));
    }
    return gradient;
  }

  /** Returns p₁, the gradient of ln p. */
  double[] logSeenGradient(double[] eta) {
    if (derivatives == null) {
      return Differences.gradient(at -> logSeen(likelihood.logMissProbability(theta(at))), eta);
    }
    double[] theta = theta(eta);
    return onLinkScale(
        derivatives.detectionGradient(theta), theta, likelihood.detectionProbability(theta));
  }

  /** Returns minus the Hessian of ℓc + weight · ln p. */
  double[][] curvature(double[] eta, double weight) {
    return derivatives == null
        ? Differences.curvature(at -> value(at, weight), eta)
        : Differences.curvatureFromJacobian(Differences.jacobian(at -> gradient(at, weight), eta));
  }

  /** Returns n times the model's own expected information, if it gives one that is finite. */
  Optional<double[][]> information(double[] eta) {
    double[] theta = theta(eta);
    return likelihood
        .information(theta)
        .map(
            natural -> {
              double[][] total = new double[eta.length][];
              for (int i = 0; i < eta.length; i++) {
                total[i] = onLinkScale(natural[i], theta, 1 / (seen * links[i].slope(theta[i])));
              }
              return total;
            })
        .filter(Matrices::finite);
  }

  private double[] onLinkScale(double[] gradient, double[] theta, double divisor) {
    double[] scaled = new double[theta.length];
    for (int i = 0; i < scaled.length; i++) {
      scaled[i] = gradient[i] * links[i].slope(theta[i]) / divisor;
    }
    return scaled;
  }
}
