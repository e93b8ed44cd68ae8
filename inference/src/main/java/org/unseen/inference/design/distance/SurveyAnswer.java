package org.unseen.inference.design.distance;

import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.unseen.core.data.Distances;
import org.unseen.core.result.Effect;
import org.unseen.core.result.Interval;
import org.unseen.core.result.MethodResult;
import org.unseen.core.result.ModelSummary;
import org.unseen.core.result.Recommendation;
import org.unseen.core.spi.Candidates;

/** The recommended answer for a distance survey: that of the model with the least AICc. */
final class SurveyAnswer {
  // Models this close in AIC fit about as well.
  private static final double CLOSE_AIC = 2;
  private static final double NOTABLE_CHANGE = 0.1;

  private SurveyAnswer() {}

  static Optional<Recommendation> of(Distances data, Candidates candidates, double level) {
    Interval open = new Interval("lr", level, (double) data.observed(), Double.POSITIVE_INFINITY);
    List<MethodResult> ranked = ranked(candidates.results());
    if (ranked.isEmpty()) {
      return candidates.results().stream()
          .findFirst()
          .map(
              first ->
                  new Recommendation(
                      first.method(),
                      Recommendation.Quantity.POPULATION,
                      null,
                      open,
                      "No detection function gave an estimate, so only the number seen is known."));
    }
    MethodResult best = ranked.get(0);
    StringBuilder reason =
        new StringBuilder(
            "The "
                + name(best)
                + (ranked.size() == 1
                    ? " is the only detection function with an estimate."
                    : " has the lowest AICc of " + ranked.size() + " detection functions."));
    if (best.derived().isEmpty()) {
      reason.append(" With no effort given, this counts animals or groups in the covered area.");
    }
    ranked.stream()
        .skip(1)
        .forEach(
            rival -> rivalry(rival, best).ifPresent(words -> reason.append(' ').append(words)));
    if (DetectionFit.poor(candidates.tests(), best.method())) {
      reason.append(" It fits poorly, so the interval may be too narrow.");
    }
    return best.answer(reason.toString())
        .or(
            () ->
                Optional.of(
                    new Recommendation(
                        best.method(),
                        Recommendation.Quantity.POPULATION,
                        best.estimate().point(),
                        candidates.interval(best, List.of("lr", "chao", "normal")).orElse(open),
                        reason.toString())));
  }

  /** Returns the models with an estimate, best first. */
  static List<MethodResult> ranked(List<MethodResult> results) {
    // A flat key with no terms fits nothing, so its interval would leave out all doubt about
    // detection.
    return results.stream()
        .filter(result -> result.estimate().status().hasEstimate() && Double.isFinite(aic(result)))
        .filter(result -> result.model() != null && !result.model().parameters().isEmpty())
        .sorted(Comparator.comparingDouble(SurveyAnswer::aic))
        .toList();
  }

  /** Returns a sentence on a rival that fits at least about as well and gives another answer. */
  static Optional<String> rivalry(MethodResult rival, MethodResult chosen) {
    double change = total(rival) / total(chosen) - 1;
    double gap = aic(rival) - aic(chosen);
    return gap < CLOSE_AIC && Math.abs(change) > NOTABLE_CHANGE
        ? Optional.of(
            String.format(
                Locale.ROOT,
                "The %s fits %s and gives %.0f%% %s.",
                name(rival),
                gap < -CLOSE_AIC ? "better" : "about as well",
                100 * Math.abs(change),
                change > 0 ? "more" : "less"))
        : Optional.empty();
  }

  /** Returns a model in full, such as "uniform key with 1 cosine adjustment". */
  static String name(MethodResult fit) {
    return fit.method()
        + " key"
        + fit.estimate()
            .effect(Effect.Kind.ADJUSTMENT)
            .map(effect -> " with " + effect.terms())
            .orElse("")
        + fit.estimate()
            .effect(Effect.Kind.COVARIATES)
            .map(effect -> " scaled by " + effect.terms())
            .orElse("");
  }

  private static double total(MethodResult result) {
    return result.answer("").map(Recommendation::estimate).orElse(result.estimate().point());
  }

  static double aic(MethodResult result) {
    ModelSummary model = result.model();
    return model == null ? Double.NaN : Double.isFinite(model.aicc()) ? model.aicc() : model.aic();
  }
}
