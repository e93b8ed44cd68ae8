package org.unseen.inference.study;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.LongFunction;
import java.util.random.RandomGenerator;
import org.unseen.core.data.Covariates;
import org.unseen.core.data.Data;
import org.unseen.core.data.Distances;
import org.unseen.core.data.Survey;
import org.unseen.core.data.Units;
import org.unseen.core.numeric.Draws;
import org.unseen.core.spi.Sampler;

/** Simulates a survey of equal transects over objects that lie at random at a known density. */
final class SurveySampler implements Sampler {
  // The covered area is this share of the region, so the number in it is all but Poisson.
  private static final double COVERED = 1e-6;

  private final LongFunction<Sampler> covered;
  private final long population;
  private final int transects;

  /** Takes the distances from a source for each number in the covered area. */
  SurveySampler(LongFunction<Sampler> covered, long population, int transects) {
    this.covered = covered;
    this.population = population;
    this.transects = transects;
  }

  @Override
  public Data sample(RandomGenerator random) {
    long present = Draws.binomial(random, Math.round(population / COVERED), COVERED);
    Distances seen = (Distances) covered.apply(present).sample(random);
    double[] efforts = new double[transects];
    Arrays.fill(efforts, 1);
    // With the covered area as its area, the survey's true abundance is the population.
    double area =
        transects
            * seen.width()
            * (seen.transect() == Distances.Transect.LINE ? 2 : Math.PI * seen.width());
    List<Distances.Detection> placed = new ArrayList<>();
    seen.detections()
        .forEach(
            each ->
                placed.add(new Distances.Detection(each.distance(), 1, random.nextInt(transects))));
    return new Distances(
        seen.transect(),
        placed,
        Covariates.NONE,
        Survey.of(area, efforts, Units.UNSTATED),
        0,
        seen.width(),
        List.of());
  }
}
