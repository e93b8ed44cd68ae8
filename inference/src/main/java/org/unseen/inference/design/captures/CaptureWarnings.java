package org.unseen.inference.design.captures;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import org.unseen.core.data.Captures;
import org.unseen.core.data.Histories;
import org.unseen.core.result.Analysis;
import org.unseen.core.result.Effect;
import org.unseen.core.result.MethodResult;
import org.unseen.core.result.Recommendation;
import org.unseen.core.result.Status;
import org.unseen.core.result.TestResult;
import org.unseen.core.spi.Descriptor;
import org.unseen.inference.assumption.Closure;
import org.unseen.inference.assumption.TimeVariation;
import org.unseen.inference.open.Survival;

/** The warnings that go with an analysis of capture data. */
final class CaptureWarnings {
  private static final int FEW_RECAPTURES = 10;
  private static final double WEIGHTY = 0.1;

  private CaptureWarnings() {}

  static List<String> of(Captures data, Analysis analysis) {
    List<String> warnings = new ArrayList<>();
    Recommendation answer = analysis.recommended();
    for (TestResult test : analysis.tests()) {
      // Every recommended method allows for occasions that differ.
      boolean matters =
          answer == null
              ? test.method() == null
              : Set.of(Closure.ID, Survival.ID).contains(test.test())
                  || answer.method().equals(test.method());
      boolean allowed =
          test.test().equals(TimeVariation.ID)
              && analysis.results().stream()
                  .allMatch(result -> result.estimate().effect(Effect.Kind.TIME).isPresent());
      // These tests take the population to be closed.
      allowed |=
          analysis.results().stream()
              .allMatch(result -> result.descriptor().has(Descriptor.Trait.OPEN));
      if (matters && !allowed && test.rejects()) {
        warnings.add("The " + test.test() + " test rejects. " + test.meaning());
      }
    }
    if (data instanceof Histories histories && histories.partlySampled() > 0 && answer != null) {
      warnings.add(
          histories.partlySampled()
              + (histories.design().ordered()
                  ? " of those seen were not looked for on every occasion. Only huggins and huggins-average allow for that, so the other methods were not run."
                  : " of those seen could not have been on every list. The answer takes that as a structural zero, and not as a low capture probability."));
    }
    long again =
        data.totalsOnly()
            ? (long) data.frequencies().captures() - data.observed()
            : data.observed() - data.frequencies().f(1);
    if (again > 0 && again < FEW_RECAPTURES) {
      warnings.add(
          "Only "
              + again
              + (again == 1 ? " was" : " were")
              + " seen more than once. Every estimate rests on those few, so treat it as rough.");
    }
    if (answer != null && answer.estimate() != null) {
      warnings.addAll(analysis.result(answer.method()).estimate().notes());
    }
    return warnings;
  }

  /**
   * Returns a warning where an average gives the answer, though its plain regression could not be
   * fitted.
   */
  static List<String> ofRegression(Analysis analysis, String average, String plain) {
    Recommendation answer = analysis.recommended();
    if (answer == null
        || answer.estimate() == null
        || !answer.method().equals(average)
        || analysis.result(average).estimate().effect(Effect.Kind.COVARIATES).isEmpty()) {
      return List.of();
    }
    return analysis.results().stream()
        .filter(
            result ->
                result.method().equals(plain) && result.estimate().status() == Status.NOT_ESTIMABLE)
        .map(
            result ->
                "The answer leans on its priors, as "
                    + plain
                    + " gives no estimate. "
                    + String.join(" ", result.estimate().notes()))
        .toList();
  }

  /** Returns the warnings where a model disagrees with the recommended answer. */
  static List<String> ofModels(Analysis analysis) {
    Recommendation answer = analysis.recommended();
    if (answer == null || answer.estimate() == null) {
      return List.of();
    }
    List<String> warnings = new ArrayList<>();
    dissent(analysis, answer.method(), answer.estimate()).ifPresent(warnings::add);
    if (answer.interval().bounded()) {
      openModels(analysis.results()).ifPresent(warnings::add);
    }
    return warnings;
  }

  // An answer with covariates is contradicted only by a model that has them too.
  private static Optional<String> dissent(Analysis analysis, String chosen, double estimate) {
    Predicate<MethodResult> modelled =
        result -> result.estimate().effect(Effect.Kind.COVARIATES).isPresent();
    List<String> against =
        analysis.results().stream()
            .filter(result -> result.model() != null && result.model().weight() >= WEIGHTY)
            .filter(result -> modelled.test(result) || !modelled.test(analysis.result(chosen)))
            .filter(result -> !result.method().equals(chosen) && !result.intervals().isEmpty())
            .filter(result -> !result.intervals().get(0).contains(estimate))
            .map(MethodResult::method)
            .toList();
    return against.isEmpty()
        ? Optional.empty()
        : Optional.of(
            (against.size() == 1
                    ? "The model " + against.get(0) + " ranks well, yet its interval excludes"
                    : "The models "
                        + String.join(" and ", against)
                        + " rank well, yet their intervals exclude")
                + " the recommended estimate. The answer depends on what is assumed.");
  }

  private static Optional<String> openModels(List<MethodResult> results) {
    List<String> open =
        results.stream()
            .filter(result -> result.interval("lr").filter(lr -> !lr.bounded()).isPresent())
            .map(MethodResult::method)
            .toList();
    return open.isEmpty()
        ? Optional.empty()
        : Optional.of(
            "The "
                + String.join(" and ", open)
                + (open.size() == 1 ? " model" : " models")
                + " cannot bound N from above: many more individuals that are very hard to see would also explain these data.");
  }
}
