package org.unseen.estimators.classical;

import java.util.Optional;
import org.unseen.core.Options;
import org.unseen.core.data.Histories;
import org.unseen.core.numeric.Subsets;
import org.unseen.core.result.Estimate;
import org.unseen.core.spi.Descriptor;
import org.unseen.core.spi.Estimator;
import org.unseen.core.spi.Recaptures;
import org.unseen.estimators.frequency.RealFrequencies;

/**
 * Lincoln and Petersen's n₁n₂/m, or Chapman's (n₁ + 1)(n₂ + 1)/(m + 1) − 1, with Seber's variances.
 * More than two occasions are pooled into two samples: by default, the two halves, with lists in
 * the order of their names.
 */
record TwoSamples(Descriptor<Histories> descriptor, boolean chapman)
    implements Estimator<Histories> {
  private record Overlap(Split split, double first, double second, double both) {}

  @Override
  public Estimate estimate(Histories data, Options options) {
    if (data.occasions() < 2 || data.observed() == 0) {
      return Estimate.notEstimable("This method needs captures on two occasions.");
    }
    Overlap found = overlap(data, options);
    if (found.first == 0 || found.second == 0) {
      return Estimate.notEstimable("One of the two samples is empty.");
    }
    double one = chapman ? 1 : 0;
    double value = value(found, found.both);
    double variance =
        (value + one)
            * (found.first - found.both)
            * (found.second - found.both)
            / ((found.both + one) * (found.both + 2 * one));
    Estimate estimate = RealFrequencies.reported(data, value, Math.sqrt(variance));
    estimate =
        (chapman && found.both == 0)
            ? estimate.withNote("No one is in both samples, so this is at best a lower bound.")
            : estimate;
    return data.occasions() == 2
        ? estimate
        : estimate.withNote("The two samples are the occasions " + found.split.text() + ".");
  }

  @Override
  public Optional<Recaptures> recaptures(Histories data, Options options) {
    Overlap found = overlap(data, options);
    return Optional.of(new Recaptures((long) found.both, count -> value(found, count)));
  }

  private double value(Overlap found, double recaptures) {
    double one = chapman ? 1 : 0;
    return (found.first + one) * (found.second + one) / (recaptures + one) - one;
  }

  private static Overlap overlap(Histories data, Options options) {
    Split split = Split.given(data, options).orElseGet(() -> Split.halves(Subsets.order(data)));
    double first = 0;
    double second = 0;
    double both = 0;
    for (int row = 0; row < data.size(); row++) {
      boolean inFirst = split.first().stream().anyMatch(data.history(row)::seen);
      boolean inSecond = split.second().stream().anyMatch(data.history(row)::seen);
      first += inFirst ? data.count(row) : 0;
      second += inSecond ? data.count(row) : 0;
      both += (inFirst && inSecond) ? data.count(row) : 0;
    }
    return new Overlap(split, first, second, both);
  }
}
