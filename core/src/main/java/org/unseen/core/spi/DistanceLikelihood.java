package org.unseen.core.spi;

import org.unseen.core.data.Distances;

/**
 * A likelihood of distances, with what density, tests of fit and figures need. A value for each
 * detection follows the order of {@link Distances#detections}.
 */
public interface DistanceLikelihood extends Likelihood {
  /** Returns, for each detection, the probability of seeing such an object in the covered area. */
  double[] inclusionProbabilities(double[] theta);

  /** Returns, for each detection, the fitted distribution function at its distance. */
  double[] cumulativeProbabilities(double[] theta);

  /** Returns the expected number of the detections between each two neighbouring cut points. */
  double[] expectedCounts(double[] cuts, double[] theta);

  /** Returns g at some distances, averaged over the population. */
  double[] meanDetection(double[] distances, double[] theta);
}
