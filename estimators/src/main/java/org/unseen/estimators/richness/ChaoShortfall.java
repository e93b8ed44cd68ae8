package org.unseen.estimators.richness;

import org.apache.commons.math3.distribution.LogNormalDistribution;
import org.unseen.core.Options;
import org.unseen.core.data.Captures;
import org.unseen.core.data.Frequencies;
import org.unseen.core.literature.Citations;
import org.unseen.core.numeric.FilteredCounts;
import org.unseen.core.numeric.Posterior;
import org.unseen.core.result.Effect;
import org.unseen.core.result.Estimate;
import org.unseen.core.spi.Descriptor;
import org.unseen.estimators.frequency.FrequencyEstimator;
import org.unseen.estimators.frequency.RealFrequencies;

/**
 * Chao's lower bound with an allowance for how far short it falls. The number unseen is log-normal,
 * with median 1.6 a (f₁ + ½)²/(2(f₂ + 1)) and a variance of its logarithm of 0.5² + 4/(f₁ + 1) +
 * 1/(f₂ + 1). a is (t − 1)/t for t samples, and 1 for abundances.
 */
final class ChaoShortfall extends FrequencyEstimator {
  // Both were chosen on samples of real censuses: see docs/reference/recommendation.md.
  private static final double TYPICAL_SHORTFALL = 1.6;
  private static final double SPREAD = 0.5;

  ChaoShortfall() {
    super(
        Descriptor.of(
                "chao-shortfall",
                Captures.class,
                "Chao's lower bound with a log-normal allowance for its shortfall")
            .withCitation(Citations.CHAO)
            .withTraits(Descriptor.Trait.UNPUBLISHED),
        2);
  }

  @Override
  protected Estimate compute(Captures data, Options options) {
    Frequencies f = data.frequencies();
    if (f.mostTimes() < 2) {
      return Estimate.unbounded("Nothing was seen twice, so these data set no upper limit.");
    }
    if (FilteredCounts.evident(f)) {
      return Estimate.unbounded(
          "The singletons seem to have been filtered out, and only they show how many were missed.");
    }
    double once = (double) f.f(1);
    double twice = (double) f.f(2);
    double unseen =
        TYPICAL_SHORTFALL
            * (1 - 1 / RealFrequencies.of(f).occasions())
            * Math.pow(once + 0.5, 2)
            / (2 * (twice + 1));
    double sd = Math.sqrt(SPREAD * SPREAD + 4 / (once + 1) + 1 / (twice + 1));
    return Posterior.of(
            new LogNormalDistribution(null, Math.log(unseen), sd)::cumulativeProbability)
        .estimate(f.observed())
        .withAssumedShare(SPREAD / sd)
        .withEffect(Effect.of(Effect.Kind.HETEROGENEITY, ""));
  }
}
