package org.unseen.inference.analysis;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.descriptive.rank.Median;
import org.unseen.core.result.Effect;
import org.unseen.core.result.Estimate;
import org.unseen.core.result.MethodResult;
import org.unseen.core.result.Recommendation;
import org.unseen.core.result.TestResult;
import org.unseen.core.spi.Descriptor;
import org.unseen.inference.assumption.Closure;

/** Notices an answer that lies far from what the published methods agree on. */
final class Discord {
  /** The factor from which an answer is far off. */
  static final double FAR = 5;

  /** Methods agree where most lie within this factor of their median. */
  static final double NEAR = 2;

  private Discord() {}

  /** Returns the answer, with a caution if it is far off. */
  static Recommendation noted(
      Recommendation answer, List<MethodResult> results, List<TestResult> tests) {
    Double estimate = answer.estimate();
    if (estimate == null) {
      return answer;
    }
    double[] others =
        results.stream()
            .filter(
                result ->
                    !result.method().equals(answer.method())
                        && !result.descriptor().has(Descriptor.Trait.UNPUBLISHED))
            .mapToDouble(
                result ->
                    answer.quantity().isSize()
                        ? result.estimate().point()
                        : answer
                            .quantity()
                            .in(result)
                            .map(quantity -> quantity.total().estimate())
                            .orElse(Double.NaN))
            .filter(value -> value > 0 && Double.isFinite(value))
            .toArray();
    double median = new Median().evaluate(others);
    long agreeing = Arrays.stream(others).filter(value -> apart(value, median) <= NEAR).count();
    if (2 * agreeing <= others.length || apart(estimate, median) <= FAR) {
      return answer;
    }
    Estimate own =
        results.stream()
            .filter(result -> result.method().equals(answer.method()))
            .findFirst()
            .orElseThrow()
            .estimate();
    return answer.saying(
        String.format(
            Locale.US,
            estimate > median
                ? "This estimate is %,.0f times %s, about %s. %s"
                : "This estimate is 1/%,.0f of %s, about %s. %s",
            apart(estimate, median),
            agreeing > 1
                ? "what the simple published methods agree on"
                : "that of the simple published method",
            String.format(Locale.US, median >= 100 ? "%,.0f" : "%.3g", median),
            estimate > median
                ? whyAbove(own, tests)
                : "They rest on a few observations and can run far too high on such data, where this rule's priors hold it back."),
        "");
  }

  private static double apart(double one, double other) {
    return Math.max(one / other, other / one);
  }

  private static String whyAbove(Estimate own, List<TestResult> tests) {
    String cause =
        Stream.of(
                Effect.Kind.BEHAVIOUR,
                Effect.Kind.COVARIATES,
                Effect.Kind.LIST_DEPENDENCE,
                Effect.Kind.HETEROGENEITY)
            .filter(
                kind -> own.effect(kind).filter(effect -> effect.probability() > 0.5).isPresent())
            .findFirst()
            .map(
                kind ->
                    switch (kind) {
                      case BEHAVIOUR ->
                          "It finds the marked far easier to catch than the unmarked, and takes that for a behavioural response. Arrivals during the study look the same.";
                      case COVARIATES ->
                          "It finds that some values of the covariates are hardly ever seen, so a few records stand for many.";
                      case LIST_DEPENDENCE ->
                          "It finds that being on one list makes being on another far likelier, so the overlaps say little about the rest.";
                      default ->
                          "It allows for many that are very hard to detect, which they do not.";
                    })
            .orElse(
                "It allows for more ways of being missed than they do, and these data cannot rule those out.");
    return cause
        + (tests.stream().anyMatch(test -> test.test().equals(Closure.ID) && test.rejects())
            ? " The test of closure rejects, so the population may not have been closed."
            : "");
  }
}
