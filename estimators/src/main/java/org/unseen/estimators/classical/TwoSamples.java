package org.unseen.estimators.classical;

import java.util.stream.IntStream;
import org.unseen.core.Options;
import org.unseen.core.data.Histories;
import org.unseen.core.result.Estimate;
import org.unseen.core.spi.Descriptor;
import org.unseen.core.spi.Estimator;
import org.unseen.estimators.frequency.RealFrequencies;

/**
 * Lincoln and Petersen's n₁n₂/m, or Chapman's (n₁ + 1)(n₂ + 1)/(m + 1) − 1, with Seber's variances.
 * More than two occasions are pooled into two samples: by default, the two halves.
 */
record TwoSamples(Descriptor<Histories> descriptor, boolean chapman)
    implements Estimator<Histories> {
  @Override
  public Estimate estimate(Histories data, Options options) {
    if (data.occasions() < 2 || data.observed() == 0) {
      return Estimate.notEstimable("This method needs captures on two occasions.");
    }
    Split split =
        Split.given(data, options)
            .orElseGet(() -> Split.halves(IntStream.range(0, data.occasions()).boxed().toList()));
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
    if (first == 0 || second == 0) {
      return Estimate.notEstimable("One of the two samples is empty.");
    }
    double one = chapman ? 1 : 0;
    double ratio = (first + one) * (second + one) / (both + one);
    double variance = ratio * (first - both) * (second - both) / ((both + one) * (both + 2 * one));
    Estimate estimate = RealFrequencies.reported(data, ratio - one, Math.sqrt(variance));
    estimate =
        (chapman && both == 0)
            ? estimate.withNote("No one is in both samples, so this is at best a lower bound.")
            : estimate;
    return data.occasions() == 2
        ? estimate
        : estimate.withNote("The two samples are the occasions " + split.text() + ".");
  }
}
