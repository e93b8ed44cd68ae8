package org.unseen.models.distance;

import java.util.List;
import java.util.Optional;
import org.unseen.core.data.Distances;
import org.unseen.core.spi.ConditionalLikelihood;
import org.unseen.core.spi.SampleSpace;

/** The likelihood of distances given covariates on the scale, with N = Σ 1/p<sub>i</sub>. */
final class CovariateLikelihood extends SurveyLikelihood implements ConditionalLikelihood {
  CovariateLikelihood(
      Distances data,
      DistinctDetections sightings,
      CurveFamily family,
      double[] warmStart,
      boolean searched) {
    super(data, sightings, family, warmStart, searched);
  }

  @Override
  public double[] detectionProbabilities(double[] theta) {
    double[] p = probabilities(theta);
    return sightings.distinct.stream().mapToDouble(sighting -> p[sighting.curve()]).toArray();
  }

  @Override
  public double detectionProbability(double[] theta) {
    return ConditionalLikelihood.super.detectionProbability(theta);
  }

  /** N is no part of this likelihood, so the starts do not depend on it. */
  @Override
  public List<double[]> starts(double population) {
    return withWarmStart(search(1, this::logLikelihood));
  }

  /** Each row of covariates has a distribution of its own, so there is no one sample space. */
  @Override
  public Optional<SampleSpace> sampleSpace(double[] theta) {
    return Optional.empty();
  }
}
