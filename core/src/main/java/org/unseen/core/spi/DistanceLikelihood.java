package org.unseen.core.spi;

import java.util.Optional;
import org.unseen.core.data.Distances;

/**
 * A likelihood of distances, with what density, tests of fit and figures need. A value for each
 * detection follows the order of {@link Distances#detections}.
 */
public interface DistanceLikelihood extends Likelihood {
  /**
   * Returns, for each detection, the probability of seeing such an object in the covered area. It
   * is infinite for one that only served as a trial, and so stands for no others.
   */
  double[] inclusionProbabilities(double[] theta);

  /** Returns, for each detection, the fitted distribution function at its distance. */
  double[] cumulativeProbabilities(double[] theta);

  /** Returns the expected number of the detections between each two neighbouring cut points. */
  double[] expectedCounts(double[] cuts, double[] theta);

  /** Returns g at some distances, averaged over the population. */
  double[] meanDetection(double[] distances, double[] theta);

  /**
   * Returns, for two observers, the probability that one sees what the other saw at some distances,
   * if the model has it. The observer is the first or the second.
   *
   * @since 0.2
   */
  default Optional<double[]> observerDetection(
      Distances.SeenBy observer, double[] distances, double[] theta) {
    return Optional.empty();
  }
}
