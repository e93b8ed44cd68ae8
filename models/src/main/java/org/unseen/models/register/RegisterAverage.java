package org.unseen.models.register;

import java.util.EnumSet;
import org.unseen.core.MethodOptions;
import org.unseen.core.Options;
import org.unseen.core.data.Captures;
import org.unseen.core.literature.Citations;
import org.unseen.core.regression.Leftover;
import org.unseen.core.regression.RegressionAverager;
import org.unseen.core.result.Estimate;
import org.unseen.core.spi.Descriptor;
import org.unseen.core.spi.Estimator;

/**
 * The recommended estimator for one register. It averages Poisson regressions over the ways in
 * which rates can differ beyond the covariates, each with and without a share held at one record.
 */
public final class RegisterAverage implements Estimator<Captures> {
  // The prior probability of one-inflation: see docs/reference/recommendation.md.
  private static final double INFLATED = 0.5;

  /** Creates the provider. */
  public RegisterAverage() {}

  @Override
  public Descriptor<Captures> descriptor() {
    return Descriptor.of(
            "register-average",
            Captures.class,
            "Bayesian average of count regressions, over heterogeneity and one-inflation")
        .withCitation(Citations.HOETING)
        .withTraits(Descriptor.Trait.UNLIMITED_OCCASIONS, Descriptor.Trait.UNPUBLISHED)
        .withOptions(MethodOptions.COVARIATES, MethodOptions.STRATA);
  }

  @Override
  public Estimate estimate(Captures data, Options options) {
    if (data.frequencies().mostTimes() < 2) {
      return Estimate.unbounded("There are no recaptures, so only the prior would bound N.");
    }
    RegisterRows rows = RegisterRows.of(data, options);
    rows.requireOverlap(Long.MAX_VALUE);
    Estimate estimate =
        RegressionAverager.installed()
            .average(new RateRows(rows), data, EnumSet.allOf(Leftover.class), INFLATED, options);
    return rows.slopes() > 0 ? estimate.withEffect(rows.predictors.effect()) : estimate;
  }
}
