package org.unseen.inference;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.unseen.core.MethodOptions;
import org.unseen.core.Options;
import org.unseen.core.data.Captures;
import org.unseen.core.data.Histories;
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

  static Optional<Recommendation> recommend(
      Captures data, List<MethodResult> results, Options options) {
    Situation situation = Situation.of(data, options);
    List<String> order = new ArrayList<>(situation.preferred());
    if (options.has(MethodOptions.COVARIATES) || options.has(MethodOptions.EFFECTS)) {
      order.add(0, "huggins");
    }
    List<MethodResult> candidates =
        order.stream()
            .flatMap(id -> results.stream().filter(result -> result.method().equals(id)))
            .toList();
    if (candidates.isEmpty()) {
      return Optional.empty();
    }
    Interval open =
        new Interval(
            "none", options.get(Options.LEVEL), (double) data.observed(), Double.POSITIVE_INFINITY);
    if (situation != Situation.REMOVAL && data.frequencies().mostTimes() < 2) {
      Optional<MethodResult> floor =
          candidates.stream()
              .filter(result -> result.interval("lr").filter(lr -> !lr.bounded()).isPresent())
              .findFirst();
      return Optional.of(
          answer(
              floor.orElse(candidates.get(0)),
              null,
              floor.flatMap(result -> result.interval("lr")).orElse(open),
              "No one was seen twice, so these data set no upper limit on the population. More occasions or more effort are needed."));
    }
    MethodResult chosen =
        candidates.stream().filter(CaptureAdvice::usable).findFirst().orElse(candidates.get(0));
    Interval interval = chosen.intervals().isEmpty() ? open : chosen.intervals().get(0);
    Estimate estimate = chosen.estimate();
    if (!estimate.status().hasEstimate()) {
      return Optional.of(
          answer(
              chosen,
              null,
              interval,
              "These data give no estimate. " + String.join(" ", estimate.notes())));
    }
    String reason =
        chosen.method().equals(order.get(0))
            ? reason(situation, chosen)
            : "The usual choice, "
                + order.get(0)
                + ", does not serve for these data, so this is the next one: "
                + chosen.descriptor().description()
                + ".";
    return Optional.of(answer(chosen, estimate.value().getAsDouble(), interval, reason));
  }

  // An interval of no width, from a standard error of 0, would claim certainty.
  private static boolean usable(MethodResult result) {
    boolean hollow = result.model() == null && result.estimate().se().orElse(0) == 0;
    return result.estimate().status() == Status.UNBOUNDED
        || (result.estimate().status().hasEstimate() && !hollow);
  }

  private static Recommendation answer(
      MethodResult result, @Nullable Double estimate, Interval interval, String reason) {
    return new Recommendation(
        result.method(), Recommendation.Quantity.POPULATION, estimate, interval, reason);
  }

  private static String reason(Situation situation, MethodResult chosen) {
    if (chosen.method().equals("huggins")) {
      return "This model uses the covariates and effects that you named. It assumes that they explain all differences in the chance of capture.";
    }
    String differ =
        "It allows for some individuals being easier to catch than others, and Ashbridge and Goudie (2000) ";
    String narrow = " Its interval is too narrow where those differences are large.";
    return switch (situation) {
      case FEW_OCCASIONS ->
          differ + "found it the most dependable estimator for up to 20 occasions." + narrow;
      case MANY_OCCASIONS -> differ + "recommend it for more than 20 occasions." + narrow;
      case UNLIMITED, SITES ->
          "It allows for some being much rarer than others. It is a lower bound: the true number is larger if many are almost never seen.";
      case TWO_SAMPLES ->
          "Two samples allow only the simplest model. It assumes that they are independent and that all are equally easy to find, which these data cannot test.";
      case LISTS ->
          "It allows for lists that depend on each other. The interval takes the chosen dependence as known, so compare the other models in its details.";
      case REMOVAL ->
          "No one was released, so the fall in the catches is the only evidence. It assumes the same effort and the same chance of capture in every pass.";
      case LOSSES ->
          "It allows for the individuals that were not released. It assumes that all are equally easy to catch, and is too low if they are not.";
      case DISTANCES, DISTANCES_WITH_COVARIATES ->
          throw new IllegalArgumentException("Distances are not captures");
    };
  }

  static List<String> warnings(
      Captures data,
      List<TestResult> tests,
      List<MethodResult> results,
      @Nullable Recommendation answer) {
    List<String> warnings = new ArrayList<>();
    boolean lists = data instanceof Histories histories && !histories.design().ordered();
    for (TestResult test : tests) {
      // Lists are expected to differ, and the methods chosen for them allow for it.
      boolean ofData = test.method() == null && !(lists && answer != null);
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
