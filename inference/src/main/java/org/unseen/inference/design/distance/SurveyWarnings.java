package org.unseen.inference.design.distance;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.unseen.core.MethodOptions;
import org.unseen.core.Options;
import org.unseen.core.data.Distances;
import org.unseen.core.data.Survey;
import org.unseen.core.result.Analysis;
import org.unseen.core.result.MethodResult;
import org.unseen.core.result.Recommendation;
import org.unseen.core.spi.Descriptor;

/** The warnings that go with an analysis of a distance survey. */
final class SurveyWarnings {
  // The least numbers of detections that Buckland et al. (2001) advise.
  private static final int ENOUGH_ON_LINES = 60;
  private static final int ENOUGH_AT_POINTS = 75;

  /** Even with many visits or cues, an individual is not detected this often. */
  private static final double MOST_DETECTIONS_EACH = 100;

  private SurveyWarnings() {}

  /** Returns an answer, with a caution where its total shows that the units cannot be one. */
  static Recommendation cautioned(Distances data, Recommendation answer) {
    Double total = answer.estimate();
    return total != null
            && answer.quantity() == Recommendation.Quantity.ABUNDANCE
            && !data.survey().units().stated()
            && total * MOST_DETECTIONS_EACH < data.observed()
        ? answer.saying(
            "Do not use this total: it is far below the number detected, so the distances and the area are not in one unit. Give --distance-unit and --area-unit.",
            "")
        : answer;
  }

  static List<String> of(Distances data, Analysis analysis, Options options) {
    List<String> warnings = new ArrayList<>();
    Recommendation answer = analysis.recommended();
    List<MethodResult> ranked = SurveyAnswer.ranked(analysis.results());
    // The average has no test of its own, so the best model that it is set beside stands in for it.
    MethodResult best =
        ranked.stream()
            .filter(model -> DistanceDesign.KEYS.contains(model.method()))
            .findFirst()
            .orElse(null);
    String tested =
        answer == null
            ? ""
            : answer.method().equals(DetectionAverage.ID) && best != null
                ? best.method()
                : answer.method();
    List<String> poor =
        analysis.results().stream()
            .map(MethodResult::method)
            .filter(method -> answer == null || method.equals(tested))
            .filter(method -> DetectionFit.poor(analysis.tests(), method))
            .toList();
    if (!poor.isEmpty()) {
      warnings.add(
          "The distances are fitted poorly by "
              + String.join(", ", poor)
              + ", so the estimate may be biased. Look for rounded distances (--bins), a long tail (--truncate) or animals that moved before they were seen.");
    }
    if (answer != null && answer.estimate() != null && best != null && !data.twoObservers()) {
      // A named method cannot change the answer, but one that fits better must be heard.
      MethodResult chosen = analysis.result(answer.method());
      ranked.subList(0, ranked.indexOf(best)).stream()
          .filter(rival -> !rival.equals(chosen))
          .forEach(
              rival ->
                  SurveyAnswer.rivalry(rival, best, chosen)
                      .ifPresent(
                          words ->
                              warnings.add(
                                  words + " The recommended answer does not draw on it.")));
      if (!answer.modelInterval().contains(SurveyAnswer.total(best))) {
        warnings.add(
            "The best single model, the "
                + SurveyAnswer.name(best)
                + ", gives an estimate outside the recommended interval. The answer depends on the shape that is assumed.");
      }
    }
    if (data.twoObservers()
        && analysis
            .headline()
            .filter(
                found ->
                    !analysis
                        .result(found.method())
                        .descriptor()
                        .has(Descriptor.Trait.TWO_OBSERVERS))
            .isPresent()) {
      warnings.add(
          "This estimate pools the two observers and assumes that together they missed nothing on the line or point. The method double-observer does not.");
    }
    warnings.addAll(ofOptions(data.survey(), options));
    int enough = data.transect() == Distances.Transect.LINE ? ENOUGH_ON_LINES : ENOUGH_AT_POINTS;
    if (data.observed() < enough) {
      warnings.add(
          "Too few detections: "
              + data.observed()
              + ", where a reliable detection function needs about "
              + enough
              + " or more.");
    }
    warnings.addAll(ofSurvey(data.survey()));
    return warnings;
  }

  private static List<String> ofOptions(Survey survey, Options options) {
    if (survey.samplers().isEmpty()) {
      return Stream.concat(
              Stream.of(MethodOptions.STRATA, MethodOptions.TOTAL, MethodOptions.VARIANCE)
                  .filter(options::has)
                  .map(option -> "--" + option.name()),
              survey.divisors().stream().map(divisor -> "the divisor '" + divisor.name() + "'"))
          .map(what -> "With no effort there is no density, so " + what + " had no effect.")
          .toList();
    }
    if (options.has(MethodOptions.TOTAL)
        && !options.has(MethodOptions.STRATA)
        && survey.strata().size() == 1) {
      return List.of("There is one stratum, so --total had no effect.");
    }
    boolean revisited =
        survey.strata().stream()
                .map(stratum -> new Survey.Stratum(stratum.label(), stratum.area()))
                .distinct()
                .count()
            < survey.strata().size();
    return revisited && !options.has(MethodOptions.TOTAL)
        ? List.of(
            "The total adds up strata that cover the same region. If they are repeats of one population, such as years, give --total mean. If they are parts of the region, give each its own area.")
        : List.of();
  }

  private static List<String> ofSurvey(Survey survey) {
    List<String> warnings = new ArrayList<>();
    int[] samplers = new int[survey.strata().size()];
    survey.samplers().forEach(sampler -> samplers[sampler.stratum()]++);
    List<String> lone =
        IntStream.range(0, samplers.length)
            .filter(s -> samplers[s] == 1)
            .mapToObj(s -> "'" + survey.strata().get(s).label() + "'")
            .toList();
    if (!lone.isEmpty()) {
      warnings.add(
          "There is only one transect"
              + (samplers.length > 1 ? " in " + String.join(", ", lone) : "")
              + ", so its count is given a Poisson variance. If animals are patchy, the interval is too narrow.");
    }
    if (!survey.samplers().isEmpty() && !survey.units().stated()) {
      warnings.add(
          "No units were given, so distance, effort and area are taken to share one unit. If they do not, give --distance-unit, --effort-unit and --area-unit.");
    }
    return warnings;
  }
}
