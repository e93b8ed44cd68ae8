package org.unseen.inference.design.distance;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.unseen.core.data.Distances;
import org.unseen.core.data.Survey;
import org.unseen.core.result.Analysis;
import org.unseen.core.result.MethodResult;
import org.unseen.core.result.Recommendation;

/** The warnings that go with an analysis of a distance survey. */
final class SurveyWarnings {
  // The least numbers of detections that Buckland et al. (2001) advise.
  private static final int ENOUGH_ON_LINES = 60;
  private static final int ENOUGH_AT_POINTS = 75;

  private SurveyWarnings() {}

  static List<String> of(Distances data, Analysis analysis) {
    List<String> warnings = new ArrayList<>();
    Recommendation answer = analysis.recommended();
    List<String> poor =
        analysis.results().stream()
            .map(MethodResult::method)
            .filter(method -> answer == null || method.equals(answer.method()))
            .filter(method -> DetectionFit.poor(analysis.tests(), method))
            .toList();
    if (!poor.isEmpty()) {
      warnings.add(
          "The distances are fitted poorly by "
              + String.join(", ", poor)
              + ", so the estimate may be biased. Look for rounded distances (--bins), a long tail (--truncate) or animals that moved before they were seen.");
    }
    if (answer != null && answer.estimate() != null) {
      // A named method cannot change the answer, but one that fits better must be heard.
      MethodResult chosen = analysis.result(answer.method());
      SurveyAnswer.ranked(analysis.results()).stream()
          .filter(rival -> SurveyAnswer.aic(rival) < SurveyAnswer.aic(chosen))
          .forEach(
              rival ->
                  SurveyAnswer.rivalry(rival, chosen)
                      .ifPresent(
                          words ->
                              warnings.add(
                                  words + " The recommended answer does not draw on it.")));
    }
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
