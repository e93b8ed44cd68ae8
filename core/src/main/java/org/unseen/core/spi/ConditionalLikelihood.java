package org.unseen.core.spi;

/**
 * A likelihood given each individual's covariates, whose distribution is not modelled. It has no
 * full likelihood: N = Σ 1/p<sub>i</sub> (Huggins 1989, Biometrika 76, 133–140).
 */
public interface ConditionalLikelihood extends Likelihood {
  /** Returns p<sub>i</sub>, the probability of being seen at all, for every observation. */
  double[] detectionProbabilities(double[] theta);

  /** Returns n / Σ 1/p<sub>i</sub>, the mean probability in the population. */
  @Override
  default double detectionProbability(double[] theta) {
    double[] p = detectionProbabilities(theta);
    double seen = 0;
    double population = 0;
    for (int i = 0; i < p.length; i++) {
      seen += count(i);
      population += count(i) / p[i];
    }
    return seen / population;
  }
}
