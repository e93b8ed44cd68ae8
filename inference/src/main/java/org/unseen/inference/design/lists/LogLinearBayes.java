package org.unseen.inference.design.lists;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.unseen.core.MethodOptions;
import org.unseen.core.Options;
import org.unseen.core.data.Histories;
import org.unseen.core.literature.Citations;
import org.unseen.core.numeric.Subsets;
import org.unseen.core.result.DerivedQuantity;
import org.unseen.core.result.Effect;
import org.unseen.core.result.Estimate;
import org.unseen.core.result.EstimateTable;
import org.unseen.core.spi.Descriptor;
import org.unseen.core.spi.Estimator;
import org.unseen.core.spi.FitFindings;
import org.unseen.core.spi.NotEstimableException;
import org.unseen.inference.design.captures.CaptureDesign;
import org.unseen.inference.design.captures.JointStrata;
import org.unseen.inference.design.captures.SubgroupSizes;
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
        .withOptions(MethodOptions.COVARIATES, MethodOptions.STRATA)
        .withTraits(Descriptor.Trait.UNPUBLISHED, Descriptor.Trait.HANDLES_GAPS);
  }

  @Override
  public Estimate estimate(Histories data, Options options) {
    if (data.frequencies().mostTimes() < 2) {
      return Estimate.unbounded("No one is on two lists, so only the prior would bound N.");
    }
    Histories used = used(data);
    ShrunkenLogLinear fit = new ShrunkenLogLinear(used, options);
    Estimate total = estimate(data.observed(), fit.logMissed(), fit.variance());
    return fit.effects
        .effect()
        .map(total::withEffect)
        .orElse(total)
        .withAssumedShare(
            Math.sqrt(
                fit.assumedVariance()
                    / ShrunkenLogLinear.withChance(fit.logMissed(), fit.variance())))
        .withEffect(Effect.of(Effect.Kind.LIST_DEPENDENCE, "every pair, and higher orders"))
        .withNotes(fit.effects.notes())
        .withNotes(
            SubgroupSizes.leverage(used::count, fit.detectionProbabilities()).stream().toList())
        .withFindings(given -> findings(used, fit, total, given));
  }

  private static FitFindings findings(
      Histories data, ShrunkenLogLinear fit, Estimate total, Options options) {
    List<DerivedQuantity> derived = new ArrayList<>();
    List<EstimateTable> tables = new ArrayList<>();
    if (fit.effects.strata.named()) {
      JointStrata strata = fit.strata();
      derived.add(strata.abundance(total.quantiles().orElseThrow(), options.get(Options.LEVEL)));
      tables.addAll(strata.comparisons(options));
    }
    if (data.occasions() > 2 && CaptureDesign.whole(options)) {
      tables.add(ListTables.dependence(data.observed(), fit, options));
    }
    return new FitFindings(
        derived, List.of(), List.of(), List.of(), List.of(), List.of(), List.of(), tables);
  }

  /** Returns the lists that hold anyone. */
  private static Histories used(Histories data) {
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
    return used.length == data.occasions() ? data : Subsets.select(data, history -> true, used);
  }

  /** Returns the estimate for a normal posterior of the log of the expected number missed. */
  static Estimate estimate(long seen, double logMissed, double variance) {
    return NumberUnseen.logNormal(
            logMissed, Math.sqrt(ShrunkenLogLinear.withChance(logMissed, variance)))
        .estimate(seen);
  }
}
