package org.unseen.inference.regression;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.unseen.core.Options;
import org.unseen.core.data.Captures;
import org.unseen.core.numeric.Posterior;
import org.unseen.core.numeric.Subgroups;
import org.unseen.core.regression.Leftover;
import org.unseen.core.regression.ShiftedRows;
import org.unseen.core.result.DerivedQuantity;
import org.unseen.core.result.Effect;
import org.unseen.core.result.Estimate;
import org.unseen.core.result.StratumEstimate;
import org.unseen.core.spi.FitFindings;
import org.unseen.core.spi.NotEstimableException;
import org.unseen.inference.engine.Average;
import org.unseen.inference.engine.NumberUnseen;

/**
 * The posterior of N averaged over {@link MixedRegression}s, each weighed by its marginal
 * likelihood. The number unseen is log-normal in each.
 */
final class RegressionAverage {
  // The likelihood counts for half once this many were seen again (Miller and Dunson 2019).
  private static final double HALF_TRUST = 1000;
  private static final int MOST_COEFFICIENTS = 150;
  // With a standard deviation of ln(unseen) beyond this, only the vague priors bound N.
  private static final double VAGUE = 2.5;
  private static final double SUPPORTED = 0.1;
  private static final double NEGLIGIBLE = 1e-6;

  private final Subgroups strata;
  private final long[] seen;
  private final boolean mayInflate;
  private final Average<MixedRegression.Fit> models;

  /**
   * Fits every member.
   *
   * @param inflation the prior probability that a share is held at one record
   * @throws NotEstimableException if none converges
   */
  RegressionAverage(
      ShiftedRows rows, Captures data, Set<Leftover> shapes, double inflation, Options options) {
    if (rows.start().length > MOST_COEFFICIENTS) {
      throw new NotEstimableException(
          "This average takes at most "
              + MOST_COEFFICIENTS
              + " coefficients. Merge categories or occasions.");
    }
    strata = new Subgroups(data.covariates(), rows.size(), options);
    seen = new long[strata.size() + 1];
    IntStream.range(0, rows.size()).forEach(row -> seen[strata.of(row)] += rows.count(row));
    seen[strata.size()] = data.observed();
    mayInflate = inflation > 0;

    double power = HALF_TRUST / (HALF_TRUST + data.observed() - data.frequencies().f(1));
    WeightedSample sample =
        WeightedSample.of(
            rows,
            strata,
            pilot ->
                new MixedRegression(rows, pilot, strata, 1, Leftover.NONE, false)
                    .fit()
                    .map(MixedRegression.Fit::theta)
                    .orElseGet(rows::start));
    List<MixedRegression.Fit> fits = new ArrayList<>();
    for (Leftover leftover : shapes) {
      for (boolean inflated : mayInflate ? List.of(false, true) : List.of(false)) {

        new MixedRegression(rows, sample, strata, power, leftover, inflated)
            .fit()
            .ifPresent(fits::add);
      }
    }
    models =
        Average.of(
                fits,
                fit ->
                    fit.logEvidence()
                        + Math.log(
                            fit.leftover().weight() * (fit.inflated() ? inflation : 1 - inflation)))
            .above(NEGLIGIBLE);
    if (models.members().isEmpty()) {
      throw new NotEstimableException("None of its models converged, so it gives no estimate.");
    }
  }

  /** Returns the posterior median, with the probability of each effect and any strata. */
  Estimate estimate() {
    int all = strata.size();
    Posterior unseen = unseen(models, all);
    if (models.mean(fit -> fit.spreads()[all]) > VAGUE
        && unseen.quantile(0.975) > 9.0 * seen[all]) {
      return unseen.unbounded(
          seen[all],
          "These data say too little of the probability of being seen to bound N from above.");
    }
    double uneven = models.probability(fit -> fit.leftover() != Leftover.NONE);
    // The spread among the models is what no amount of data would remove.
    double assumed =
        Math.sqrt(models.variance(fit -> fit.logUnseen()[all]))
            / models.se(fit -> fit.logUnseen()[all], fit -> fit.spreads()[all]);
    Estimate estimate =
        unseen
            .estimate(seen[all])
            .withAssumedShare(assumed)
            .withDetail("probabilityOfHeterogeneity", uneven)
            .withEffect(new Effect(Effect.Kind.HETEROGENEITY, "", uneven));
    if (mayInflate) {
      double inflated = models.probability(MixedRegression.Fit::inflated);
      estimate =
          estimate
              .withDetail("probabilityOfOneInflation", inflated)
              .withEffect(new Effect(Effect.Kind.ONE_INFLATION, "", inflated))
              .withNotes(disagreement(inflated).stream().toList());
    }
    return strata.named()
        ? estimate.withFindings(
            options ->
                new FitFindings(
                    List.of(abundance(options.get(Options.LEVEL))),
                    List.of(),
                    List.of(),
                    List.of()))
        : estimate;
  }

  private Optional<String> disagreement(double inflated) {
    if (Math.min(inflated, 1 - inflated) < SUPPORTED) {
      return Optional.empty();
    }
    int all = strata.size();
    double with =
        seen[all] + unseen(models.given(MixedRegression.Fit::inflated), all).quantile(0.5);
    double without = seen[all] + unseen(models.given(fit -> !fit.inflated()), all).quantile(0.5);
    return Math.max(with, without) < 1.25 * Math.min(with, without)
        ? Optional.empty()
        : Optional.of(
            String.format(
                Locale.US,
                "Two explanations fit these counts about as well, and they disagree. If some are held at one record (one-inflation), N is about %,.0f; if rates only differ (heterogeneity), it is about %,.0f. The interval reaches both. Ask whether a first record can prevent a second.",
                with,
                without));
  }

  // Medians do not add up, so the strata share the median of the total in proportion to their own.
  private DerivedQuantity abundance(double level) {
    int all = strata.size();
    List<StratumEstimate> rows =
        IntStream.rangeClosed(0, all)
            .mapToObj(
                s -> Posterior.row(strata.label(s), unseen(models, s).population(seen[s]), level))
            .toList();
    IntToDoubleFunction unseen = s -> rows.get(s).estimate() - seen[s];
    double scale = unseen.applyAsDouble(all) / IntStream.range(0, all).mapToDouble(unseen).sum();
    return new DerivedQuantity(
        DerivedQuantity.Kind.ABUNDANCE,
        "",
        IntStream.rangeClosed(0, all)
            .mapToObj(
                s ->
                    new StratumEstimate(
                        strata.label(s),
                        seen[s] + unseen.applyAsDouble(s) * (s < all ? scale : 1),
                        rows.get(s).se(),
                        rows.get(s).interval()))
            .toList());
  }

  private static Posterior unseen(Average<MixedRegression.Fit> some, int stratum) {
    return some.posterior(
        fit -> NumberUnseen.logNormal(fit.logUnseen()[stratum], fit.spreads()[stratum]));
  }
}
