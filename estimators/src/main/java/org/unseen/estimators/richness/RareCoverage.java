package org.unseen.estimators.richness;

import org.unseen.core.Option;
import org.unseen.core.Options;
import org.unseen.core.data.Captures;
import org.unseen.core.result.Estimate;
import org.unseen.core.spi.Descriptor;
import org.unseen.estimators.frequency.FrequencyEstimator;
import org.unseen.estimators.frequency.RealFrequencies;

/**
 * ACE and ICE: the common, plus (rare + f₁ γ²)/C, where C = 1 − f₁/Z and γ² = max(0, b rare Σ j(j −
 * 1) f_j/(C Z(Z − 1)) − 1) are taken over the rare alone. b is 1 for ACE and t/(t − 1) for ICE. The
 * corrected coverage of ICE multiplies f₁/Z by (t − 1) f₁/((t − 1) f₁ + 2f₂).
 */
final class RareCoverage extends FrequencyEstimator {
  private static final Option<Integer> RARE =
      Option.integer(
          "rare", "The most sightings of a rare individual or species", 10, 2, 1_000_000);

  private static final Option<Boolean> CORRECTED =
      Option.flag("corrected-coverage", "Correct the coverage for few occasions, as SpadeR does");

  private final boolean incidence;

  RareCoverage(Descriptor<Captures> descriptor, boolean incidence) {
    super(incidence ? descriptor.withOptions(RARE, CORRECTED) : descriptor.withOptions(RARE), 2);
    this.incidence = incidence;
  }

  @Override
  protected Estimate compute(Captures data, Options options) {
    int most = options.get(RARE);
    boolean corrected = incidence && options.get(CORRECTED);
    return RealFrequencies.estimate(
            data.frequencies(), f -> value(f, most, coverage(f, most, corrected)))
        .withDetail("coverage", coverage(RealFrequencies.of(data.frequencies()), most, corrected));
  }

  private double value(RealFrequencies f, int most, double coverage) {
    if (f.f(1) == 0) {
      return f.seen();
    }
    double rare = f.sumUpTo(most, j -> 1);
    double sightings = f.sumUpTo(most, j -> (double) j);
    double repeats = f.sumUpTo(most, j -> j * (j - 1.0)) / (incidence ? 1 - 1 / f.occasions() : 1);
    double variation =
        repeats == 0
            ? 0
            : Math.max(0, rare * repeats / (coverage * sightings * (sightings - 1)) - 1);
    return f.seen() - rare + (rare + f.f(1) * variation) / coverage;
  }

  private static double coverage(RealFrequencies f, int most, boolean corrected) {
    double share = corrected ? 1 / (1 + 2 * f.f(2) / ((f.occasions() - 1) * f.f(1))) : 1;
    return f.f(1) == 0 ? 1 : 1 - share * f.f(1) / f.sumUpTo(most, j -> (double) j);
  }
}
