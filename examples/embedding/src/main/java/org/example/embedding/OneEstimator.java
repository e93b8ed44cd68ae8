package org.example.embedding;

import org.unseen.core.Catalogue;
import org.unseen.core.Options;
import org.unseen.core.data.Frequencies;
import org.unseen.core.data.Occasions;
import org.unseen.core.spi.Estimator;

/** One estimator, with the core and estimators modules alone. */
public final class OneEstimator {
  private OneEstimator() {}

  public static void main(String[] args) {
    Frequencies rabbits =
        Frequencies.fromCounts(new long[] {43, 16, 8, 6, 0, 2, 1}, Occasions.of(18));
    Estimator<Frequencies> jackknife =
        Catalogue.installed().estimator("jackknife-interpolated", Frequencies.class);
    System.out.println(jackknife.estimate(rabbits, Options.defaults()));
  }
}
