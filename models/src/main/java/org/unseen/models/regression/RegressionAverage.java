package org.unseen.models.regression;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.unseen.core.Options;
import org.unseen.core.data.Captures;
import org.unseen.core.numeric.Logs;
import org.unseen.core.numeric.Posteriors;
import org.unseen.core.numeric.Subgroups;
import org.unseen.core.result.DerivedQuantity;
import org.unseen.core.result.Effect;
import org.unseen.core.result.Estimate;
import org.unseen.core.result.Interval;
import org.unseen.core.result.StratumEstimate;
import org.unseen.core.spi.FitFindings;
import org.unseen.core.spi.NotEstimableException;

/**
 * The posterior of N averaged over {@link MixedRegression}s, each weighed by its marginal
 * likelihood. The number unseen is log-normal in each.
 */
public final class RegressionAverage {
  // The likelihood counts for half once this many were seen again (Miller and Dunson 2019).
  private static final double HALF_TRUST = 1000;
  private static final int MOST_COEFFICIENTS = 150;
  // With a standard deviation of ln(unseen) beyond this, only the vague priors bound N.
  private static final double VAGUE = 2.5;
  private static final double SUPPORTED = 0.1;

  private record Weighed(MixedRegression fit, double probability) {}

  private final Subgroups strata;
  private final long[] seen;
  private final boolean mayInflate;
  private final List<Weighed> members;

  /**
   * Fits every member.
   *
   * @param inflation the prior probability that a share is held at one record
   * @throws NotEstimableException if none converges
   */
  public RegressionAverage(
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
    WeightedSample sample = new WeightedSample(rows, strata);
    double power = HALF_TRUST / (HALF_TRUST + data.observed() - data.frequencies().f(1));
    List<MixedRegression> fits = new ArrayList<>();
    for (Leftover leftover : shapes) {
      for (boolean inflated : mayInflate ? List.of(false, true) : List.of(false)) {
        fits.add(new MixedRegression(rows, sample, strata, power, leftover, inflated));
      }
    }
    ToDoubleFunction<MixedRegression> logWeight =
        fit ->
            fit.logEvidence
                + Math.log(fit.leftover.weight() * (fit.inflated ? inflation : 1 - inflation));
    double total =
        Logs.sumExp(fits.stream().mapToDouble(logWeight).filter(Double::isFinite).toArray());
    members =
        fits.stream()
            .map(fit -> new Weighed(fit, Math.exp(logWeight.applyAsDouble(fit) - total)))
            .filter(member -> member.probability > 1e-6)
            .toList();
    if (members.isEmpty()) {
      throw new NotEstimableException("None of its models converged, so it gives no estimate.");
    }
  }

  /** Returns the posterior median, with the probability of each effect and any strata. */
  public Estimate estimate() {
    int all = strata.size();
    DoubleUnaryOperator quantiles = quantiles(members, all);
    double within =
        members.stream().mapToDouble(member -> member.probability * member.fit.spreads[all]).sum();
    if (within > VAGUE && quantiles.applyAsDouble(0.975) > 10.0 * seen[all]) {
      return Estimate.unbounded(
              "These data say too little of the probability of being seen to bound N from above.")
          .withQuantiles(
              share -> share < 0.5 ? quantiles.applyAsDouble(share) : Double.POSITIVE_INFINITY);
    }
    double uneven = probability(those(fit -> fit.leftover != Leftover.NONE));
    Estimate estimate =
        Posteriors.estimate(quantiles)
            .withAssumedShare(assumedShare())
            .withDetail("probabilityOfHeterogeneity", uneven)
            .withEffect(new Effect(Effect.Kind.HETEROGENEITY, "", uneven));
    if (mayInflate) {
      double inflated = probability(those(fit -> fit.inflated));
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

  private List<Weighed> those(Predicate<MixedRegression> test) {
    return members.stream().filter(member -> test.test(member.fit)).toList();
  }

  private static double probability(List<Weighed> some) {
    return Math.min(1, some.stream().mapToDouble(Weighed::probability).sum());
  }

  // The spread among the models, as a share of the whole spread.
  private double assumedShare() {
    int all = strata.size();
    double mean =
        members.stream()
            .mapToDouble(member -> member.probability * member.fit.logUnseen[all])
            .sum();
    double among =
        members.stream()
            .mapToDouble(
                member -> member.probability * Math.pow(member.fit.logUnseen[all] - mean, 2))
            .sum();
    return Math.sqrt(
        among
            / (among
                + members.stream()
                    .mapToDouble(
                        member -> member.probability * Math.pow(member.fit.spreads[all], 2))
                    .sum()));
  }

  private Optional<String> disagreement(double inflated) {
    if (Math.min(inflated, 1 - inflated) < SUPPORTED) {
      return Optional.empty();
    }
    double with = quantiles(those(fit -> fit.inflated), strata.size()).applyAsDouble(0.5);
    double without = quantiles(those(fit -> !fit.inflated), strata.size()).applyAsDouble(0.5);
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
    List<DoubleUnaryOperator> quantiles =
        IntStream.range(0, seen.length).mapToObj(s -> quantiles(members, s)).toList();
    double[] unseen =
        IntStream.range(0, seen.length)
            .mapToDouble(s -> quantiles.get(s).applyAsDouble(0.5) - seen[s])
            .toArray();
    double scale = unseen[strata.size()] / Arrays.stream(unseen, 0, strata.size()).sum();
    return new DerivedQuantity(
        DerivedQuantity.Kind.ABUNDANCE,
        "",
        IntStream.range(0, seen.length)
            .mapToObj(
                s ->
                    new StratumEstimate(
                        strata.label(s),
                        seen[s] + unseen[s] * (s < strata.size() ? scale : 1),
                        Posteriors.estimate(quantiles.get(s)).se().orElse(Double.NaN),
                        new Interval(
                            "credible",
                            level,
                            quantiles.get(s).applyAsDouble((1 - level) / 2),
                            quantiles.get(s).applyAsDouble((1 + level) / 2))))
            .toList());
  }

  private DoubleUnaryOperator quantiles(List<Weighed> some, int stratum) {
    double[] weights = some.stream().mapToDouble(Weighed::probability).toArray();
    double[] centres = some.stream().mapToDouble(member -> member.fit.logUnseen[stratum]).toArray();
    double[] spreads = some.stream().mapToDouble(member -> member.fit.spreads[stratum]).toArray();
    return new LogNormalMixture(seen[stratum], weights, centres, spreads);
  }
}
