package org.unseen.core.spi;

/** Analytic first derivatives with respect to θ, on its natural scale. */
public interface Derivatives {
  /** Returns the gradient of {@link Likelihood#logLikelihood}. */
  double[] score(double[] theta);

  /** Returns the gradient of {@link Likelihood#detectionProbability}. */
  double[] detectionGradient(double[] theta);
}
