package org.unseen.inference.design.distance;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.unseen.core.Option;
import org.unseen.core.data.Distances;
import org.unseen.core.result.Effect;
import org.unseen.core.result.Interval;
import org.unseen.core.result.MethodResult;
import org.unseen.core.result.ModelSummary;
import org.unseen.core.result.Recommendation;
import org.unseen.core.spi.Candidates;
import org.unseen.core.spi.Descriptor;

/**
 * The recommended answer for a distance survey: the average over detection functions or, where that
 * cannot use what was asked for or recorded, the best single model.
 */
final class SurveyAnswer {
  // Models this close in AIC fit about as well.
  private static final double CLOSE_AIC = 2;
  private static final double NOTABLE_CHANGE = 0.1;

  private SurveyAnswer() {}

  static Optional<Recommendation> of(Distances data, Candidates candidates, double level) {
    Interval open = new Interval("lr", level, (double) data.observed(), Double.POSITIVE_INFINITY);
    List<MethodResult> ranked = ranked(candidates.results());
    MethodResult chosen =
        Stream.of(DistanceDesign.TWO_OBSERVERS, DetectionAverage.ID)
            .flatMap(
                id ->
                    candidates.results().stream()
                        .filter(
                            result ->
                                result.method().equals(id)
                                    && result.estimate().status().hasEstimate()))
            .findFirst()
            .or(() -> ranked.stream().findFirst())
            .orElse(null);
    if (chosen == null) {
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
    List<String> sentences = new ArrayList<>(reason(data, chosen, ranked));
    if (chosen.derived().isEmpty()) {
      sentences.add("With no effort given, this counts animals or groups in the covered area.");
    }
    if (DetectionFit.poor(candidates.tests(), chosen.method())) {
      sentences.add("It fits poorly, so the interval may be too narrow.");
    }
    String reason = String.join(" ", sentences);
    return chosen
        .answer(reason)
        .or(
            () ->
                Optional.of(
                    new Recommendation(
                        chosen.method(),
                        Recommendation.Quantity.POPULATION,
                        chosen.estimate().point(),
                        candidates
                            .interval(chosen, List.of("credible", "lr", "chao", "normal"))
                            .orElse(open),
                        reason)));
  }

  private static List<String> reason(
      Distances data, MethodResult chosen, List<MethodResult> ranked) {
    List<String> sentences = new ArrayList<>();
    if (chosen.method().equals(DistanceDesign.TWO_OBSERVERS)) {
      sentences.add(
          "The two observers show how much is missed on the "
              + Option.text(data.transect())
              + " itself. It takes them as independent only there"
              + chosen
                  .estimate()
                  .effect(Effect.Kind.COVARIATES)
                  .map(effect -> ", given " + effect.terms())
                  .orElse("")
              + ". If some objects are harder for both to see, the estimate is too low.");
    } else if (chosen.model() == null) {
      sentences.add(
          "It averages over the half-normal, the hazard rate and a mixture of half-normals, so its interval allows for not knowing the shape of the curve.");

    } else {
      sentences.add(
          "The "
              + name(chosen)
              + (ranked.size() == 1
                  ? " is the only detection function with an estimate."
                  : " has the lowest AICc of "
                      + ranked.size()
                      + " detection functions. Its interval takes that choice as known."));
      ranked.stream()
          .skip(1)
          .forEach(rival -> rivalry(rival, chosen, chosen).ifPresent(sentences::add));
    }
    return sentences;
  }

  /** Returns the single-observer models with an estimate, best first. */
  static List<MethodResult> ranked(List<MethodResult> results) {
    // A flat key with no terms fits nothing, so its interval would leave out all doubt about
    // detection.
    return results.stream()
        .filter(
            result ->
                result.estimate().status().hasEstimate()
                    && Double.isFinite(aic(result))
                    && !result.descriptor().has(Descriptor.Trait.TWO_OBSERVERS))
        .filter(result -> result.model() != null && !result.model().parameters().isEmpty())
        .sorted(Comparator.comparingDouble(SurveyAnswer::aic))
        .toList();
  }

  /**
   * Returns a sentence on a rival that fits about as well as the best model, or better, and differs
   * from the answer.
   */
  static Optional<String> rivalry(MethodResult rival, MethodResult best, MethodResult answer) {
    double gap = aic(rival) - aic(best);
    return gap < CLOSE_AIC && Math.abs(total(rival) / total(answer) - 1) > NOTABLE_CHANGE
        ? Optional.of(
            "The "
                + name(rival)
                + " fits "
                + (gap < -CLOSE_AIC ? "better" : "about as well")
                + " and gives "
                + change(rival, answer)
                + ".")
        : Optional.empty();
  }

  private static String change(MethodResult other, MethodResult answer) {
    long percent = Math.round(100 * (total(other) / total(answer) - 1));
    return percent == 0 ? "the same" : Math.abs(percent) + (percent > 0 ? "% more" : "% less");
  }

  /** Returns a model in full, such as "uniform key with 1 cosine adjustment". */
  static String name(MethodResult fit) {
    return fit.method() + terms(fit);
  }

  /** Returns what follows the name of a key function. */
  static String terms(MethodResult fit) {
    return fit.model() == null || fit.descriptor().has(Descriptor.Trait.TWO_OBSERVERS)
        ? ""
        : " key"
            + fit.estimate()
                .effect(Effect.Kind.ADJUSTMENT)
                .map(effect -> " with " + effect.terms())
                .orElse("")
            + fit.estimate()
                .effect(Effect.Kind.COVARIATES)
                .map(effect -> " scaled by " + effect.terms())
                .orElse("");
  }

  static double total(MethodResult result) {
    return result.answer("").map(Recommendation::estimate).orElse(result.estimate().point());
  }

  private static double aic(MethodResult result) {
    ModelSummary model = result.model();
    return model == null ? Double.NaN : Double.isFinite(model.aicc()) ? model.aicc() : model.aic();
  }
}
