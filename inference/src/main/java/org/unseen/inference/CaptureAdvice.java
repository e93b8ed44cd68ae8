package org.unseen.inference;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.unseen.core.MethodOptions;
import org.unseen.core.Options;
import org.unseen.core.data.Captures;
import org.unseen.core.data.Histories;
import org.unseen.core.result.Detail;
import org.unseen.core.result.Estimate;
import org.unseen.core.result.Interval;
import org.unseen.core.result.MethodResult;
import org.unseen.core.result.ModelSummary;
import org.unseen.core.result.Recommendation;
import org.unseen.core.result.Status;
import org.unseen.core.result.TestResult;

/** The recommended answer for capture data, and the warnings that go with it. */
final class CaptureAdvice {
  private static final int FEW_RECAPTURES = 10;
  private static final double WEIGHTY = 0.1;

  private CaptureAdvice() {}

  /** The types of interval that a recommendation quotes: the first that applies. */
  static final List<String> TRUSTED_INTERVALS =
      List.of("credible", "lr-envelope", "lr", "chao", "normal");

  private static List<String> order(Captures data, Options options) {
    List<String> order = new ArrayList<>(Situation.of(data, options).preferred());
    if (options.has(MethodOptions.COVARIATES) || options.has(MethodOptions.EFFECTS)) {
      order.add(0, "huggins");
    }
    return order;
  }

  private static boolean noRecapture(Captures data) {
    return data.frequencies().mostTimes() < 2
        && !(data instanceof Histories histories && histories.removal());
  }

  /**
   * Returns the first preferred method that serves. With no recapture, a model still gives a floor.
   */
  static Optional<MethodResult> choose(Captures data, List<MethodResult> results, Options options) {
    List<MethodResult> candidates =
        order(data, options).stream()
            .flatMap(id -> results.stream().filter(result -> result.method().equals(id)))
            .toList();
    return candidates.stream()
        .filter(
            result ->
                noRecapture(data)
                    ? result.model() != null && result.estimate().status() == Status.UNBOUNDED
                    : usable(result))
        .findFirst()
        .or(() -> candidates.stream().findFirst());
  }

  static Optional<Recommendation> recommend(
      Captures data, List<MethodResult> results, Options options) {
    return choose(data, results, options).map(chosen -> recommend(data, chosen, options));
  }

  private static Recommendation recommend(Captures data, MethodResult chosen, Options options) {
    Interval interval =
        TRUSTED_INTERVALS.stream()
            .flatMap(type -> chosen.interval(type).stream())
            .findFirst()
            .filter(found -> !(noRecapture(data) && found.bounded()))
            .orElse(
                new Interval(
                    "none",
                    options.get(Options.LEVEL),
                    (double) data.observed(),
                    Double.POSITIVE_INFINITY));
    Estimate estimate = chosen.estimate();
    if (noRecapture(data)) {
      return answer(
          chosen,
          null,
          interval,
          "No one was seen twice, so these data set no upper limit on the population. More occasions or more effort are needed.");
    }
    if (!estimate.status().hasEstimate()) {
      return answer(
          chosen,
          null,
          interval,
          "These data give no estimate. " + String.join(" ", estimate.notes()));
    }
    String usual = order(data, options).get(0);
    String reason =
        chosen.method().equals(usual)
            ? reason(data, Situation.of(data, options), chosen)
            : "The usual choice, "
                + usual
                + ", does not serve for these data, so this is the next one: "
                + chosen.descriptor().description()
                + ".";
    return answer(chosen, estimate.point(), interval, reason);
  }

  // An interval of no width, from a standard error of 0, would claim certainty.
  private static boolean usable(MethodResult result) {
    boolean hollow =
        result.model() == null
            && result.estimate().quantiles().isEmpty()
            && result.estimate().se().orElse(0) == 0;
    return result.estimate().status() == Status.UNBOUNDED
        || (result.estimate().status().hasEstimate() && !hollow);
  }

  private static Recommendation answer(
      MethodResult result, @Nullable Double estimate, Interval interval, String reason) {
    return new Recommendation(
        result.method(), Recommendation.Quantity.POPULATION, estimate, interval, reason);
  }

  private static String reason(Captures data, Situation situation, MethodResult chosen) {
    if (chosen.method().equals("huggins")) {
      return "This model uses the covariates and effects that you named. It assumes that they explain all differences in the chance of capture.";
    }
    return switch (situation) {
      case TRAPPING, LOSSES, UNLIMITED, SITES ->
          "It allows for some individuals being easier to catch than others"
              + (data instanceof Histories histories
                  ? ", and weighs the evidence "
                      + (histories.design().ordered()
                          ? "for time variation and a response to capture."
                          : "that the columns differ.")
                  : ". Counts alone cannot show a response to capture, so it assumes none.")
              + (detail(chosen, "probabilityOfTrapResponse") > 0.5
                  ? " A response to capture is likely here, which widens the interval."
                  : "")
              + " No method can count those that are almost never seen.";
      case TWO_SAMPLES ->
          "Two samples allow only the simplest model. It assumes that they are independent and that all are equally easy to find, which these data cannot test.";
      case LISTS ->
          "It allows for lists that depend on each other. The interval spans all the patterns of dependence that fit about as well. It assumes no dependence among all the lists at once, which no data can test.";
      case REMOVAL ->
          "No one was released, so the fall in the catches is the only evidence. It assumes the same effort and the same chance of capture in every pass.";
      case DISTANCES, DISTANCES_WITH_COVARIATES ->
          throw new IllegalArgumentException("Distances are not captures");
    };
  }

  private static double detail(MethodResult result, String name) {
    return result.estimate().details().stream()
        .mapToDouble(
            detail ->
                detail instanceof Detail.Value figure && figure.name().equals(name)
                    ? figure.value()
                    : 0)
        .sum();
  }

  static List<String> warnings(
      Captures data,
      List<TestResult> tests,
      List<MethodResult> results,
      @Nullable Recommendation answer) {
    List<String> warnings = new ArrayList<>();
    boolean lists = data instanceof Histories histories && !histories.design().ordered();
    for (TestResult test : tests) {
      // Every recommended method allows for occasions that differ, and lists have no order.
      boolean ofData =
          test.method() == null && (answer == null || (!lists && test.test().equals("closure")));
      if (test.rejects() && (ofData || (answer != null && answer.method().equals(test.method())))) {
        warnings.add("The " + test.test() + " test rejects. " + test.meaning());
      }
    }
    long again = data.observed() - data.frequencies().f(1);
    if (again > 0 && again < FEW_RECAPTURES) {
      warnings.add(
          "Only "
              + again
              + (again == 1 ? " was" : " were")
              + " seen more than once. Every estimate rests on those few, so treat it as rough.");
    }
    if (answer != null && answer.estimate() != null) {
      for (MethodResult result : results) {
        if (result.method().equals(answer.method())) {
          warnings.addAll(result.estimate().notes());
        }
        ModelSummary model = result.model();
        if (model != null
            && model.weight() >= WEIGHTY
            && !result.method().equals(answer.method())
            && !result.intervals().isEmpty()
            && !result.intervals().get(0).contains(answer.estimate())) {
          warnings.add(
              "The model "
                  + result.method()
                  + " ranks well, yet its interval excludes the recommended estimate. The answer depends on what is assumed.");
        }
      }
      List<String> open =
          results.stream()
              .filter(result -> result.interval("lr").filter(lr -> !lr.bounded()).isPresent())
              .map(MethodResult::method)
              .toList();
      if (!open.isEmpty() && answer.interval().bounded()) {
        warnings.add(
            "The "
                + String.join(" and ", open)
                + (open.size() == 1 ? " model" : " models")
                + " cannot bound N from above: many more individuals that are very hard to see would also explain these data.");
      }
    }
    return warnings;
  }
}
