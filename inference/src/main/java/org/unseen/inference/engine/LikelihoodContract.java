package org.unseen.inference.engine;

import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.unseen.core.spi.Likelihood;
import org.unseen.core.spi.SampleSpace;

/**
 * Measures how far a likelihood is from its contract at one θ. Each error is 0 for a sound model.
 */
public final class LikelihoodContract {
  private final LinkedLikelihood linked;
  private final Likelihood likelihood;
  private final double[] eta;
  private final double[] theta;

  private LikelihoodContract(LinkedLikelihood linked, double[] eta) {
    this.linked = linked;
    this.likelihood = linked.likelihood;
    this.eta = eta;
    this.theta = linked.theta(eta);
  }

  /**
   * Returns the model's start for N = 1.5n, and seeded points around it that meet its constraints.
   */
  public static List<LikelihoodContract> around(Likelihood likelihood, int points) {
    LinkedLikelihood linked = new LinkedLikelihood(likelihood, FitLog.NONE);
    List<LikelihoodContract> all =
        Starts.around(linked.links, Starts.at(linked, 1.5 * linked.seen).get(0), points).stream()
            .map(eta -> new LikelihoodContract(linked, eta))
            .toList();
    return Stream.concat(
            Stream.of(all.get(0)),
            all.stream()
                .skip(1)
                .filter(
                    near ->
                        Arrays.stream(likelihood.constraints(near.theta))
                            .allMatch(value -> value >= 0)))
        .toList();
  }

  /** Returns θ. */
  public double[] theta() {
    return theta.clone();
  }

  /** Returns 0 if p lies in (0, 1], and otherwise how far outside, or infinity. */
  public OptionalDouble probabilityError() {
    double p = likelihood.detectionProbability(theta);
    return OptionalDouble.of(p > 0 ? Math.max(0, p - 1) : Double.POSITIVE_INFINITY);
  }

  /** Returns the greatest disagreement between the optional shortcuts and what they stand for. */
  public OptionalDouble shortcutError() {
    double[] each =
        IntStream.range(0, likelihood.observations())
            .mapToDouble(i -> likelihood.logDensity(i, theta))
            .toArray();
    double sum =
        IntStream.range(0, each.length).mapToDouble(i -> likelihood.count(i) * each[i]).sum();
    double totals =
        gap(
            new double[] {sum, likelihood.detectionProbability(theta)},
            new double[] {
              likelihood.logLikelihood(theta), -Math.expm1(likelihood.logMissProbability(theta))
            });
    return OptionalDouble.of(Math.max(totals, gap(each, likelihood.logDensities(theta))));
  }

  /**
   * Returns how far k is from summing or integrating to 1, if that can be known.
   *
   * @param exhaustive whether the observations are all the possible outcomes
   */
  public OptionalDouble densityError(boolean exhaustive) {
    SampleSpace space = likelihood.sampleSpace(theta).orElse(null);
    if (space == null && !exhaustive) {
      return OptionalDouble.empty();
    }
    double[] logs = space == null ? likelihood.logDensities(theta) : space.logDensities(theta);
    return OptionalDouble.of(
        Math.abs(
            1
                - IntStream.range(0, logs.length)
                    .mapToDouble(i -> Math.exp(logs[i]) * (space == null ? 1 : space.weight(i)))
                    .sum()));
  }

  /** Returns the greatest relative error of the given derivatives, if there are any. */
  public OptionalDouble derivativeError() {
    if (!linked.analytic()) {
      return OptionalDouble.empty();
    }
    double[] score = Differences.gradient(at -> linked.value(at, 0), eta);
    double[] logSeen =
        Differences.gradient(
            at -> Math.log(likelihood.detectionProbability(linked.theta(at))), eta);
    return OptionalDouble.of(
        Math.max(gap(score, linked.gradient(eta, 0)), gap(logSeen, linked.logSeenGradient(eta))));
  }

  static double gap(double[] expected, double[] found) {
    return expected.length != found.length
        ? Double.POSITIVE_INFINITY
        : IntStream.range(0, expected.length)
            .mapToDouble(i -> Math.abs(expected[i] - found[i]) / (1 + Math.abs(expected[i])))
            .max()
            .orElse(0);
  }
}
