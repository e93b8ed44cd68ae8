package org.unseen.inference.design.lists;

import java.util.stream.IntStream;
import org.unseen.core.Options;
import org.unseen.core.data.Histories;
import org.unseen.core.literature.Citations;
import org.unseen.core.numeric.Subsets;
import org.unseen.core.result.Effect;
import org.unseen.core.result.Estimate;
import org.unseen.core.spi.Descriptor;
import org.unseen.core.spi.Estimator;
import org.unseen.core.spi.NotEstimableException;
import org.unseen.inference.engine.NumberUnseen;

/** The recommended estimator for lists: the number missed under {@link ShrunkenLogLinear}. */
public final class LogLinearBayes implements Estimator<Histories> {
  static final String ID = "log-linear-bayes";

  /** Creates the provider. */
  public LogLinearBayes() {}

  @Override
  public Descriptor<Histories> descriptor() {
    return Descriptor.of(
            ID,
            Histories.class,
            "Bayesian log-linear model, with a prior on every dependence among the lists")
        .withCitation(Citations.FIENBERG)
        .withTraits(Descriptor.Trait.UNPUBLISHED);
  }

  @Override
  public Estimate estimate(Histories data, Options options) {
    if (data.frequencies().mostTimes() < 2) {
      return Estimate.unbounded("No one is on two lists, so only the prior would bound N.");
    }
    ShrunkenLogLinear fit = fit(data);
    return estimate(data.observed(), fit.logMissed(), fit.variance())
        .withAssumedShare(
            Math.sqrt(fit.assumedVariance() / withChance(fit.logMissed(), fit.variance())))
        .withEffect(Effect.of(Effect.Kind.LIST_DEPENDENCE, "every pair, and higher orders"));
  }

  /** Fits the lists that hold anyone. */
  static ShrunkenLogLinear fit(Histories data) {
    int[] used =
        IntStream.range(0, data.occasions()).filter(list -> data.caught(list) > 0).toArray();
    if (used.length > ShrunkenLogLinear.MOST_LISTS) {
      throw new NotEstimableException(
          "This model takes at most "
              + ShrunkenLogLinear.MOST_LISTS
              + " lists, and there are "
              + used.length
              + ". Merge small lists.");
    }
    return new ShrunkenLogLinear(Subsets.table(data, used));
  }

  /** Returns the estimate for a normal posterior of the log of the expected number missed. */
  static Estimate estimate(long seen, double logMissed, double variance) {
    return NumberUnseen.logNormal(logMissed, Math.sqrt(withChance(logMissed, variance)))
        .estimate(seen);
  }

  // The number missed is Poisson about its expectation. Below one, its logarithm stops spreading.
  private static double withChance(double logMissed, double variance) {
    return variance + Math.log1p(Math.exp(-Math.max(0, logMissed)));
  }
}
