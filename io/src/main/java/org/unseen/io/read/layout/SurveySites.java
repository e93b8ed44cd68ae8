package org.unseen.io.read.layout;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.unseen.core.data.Covariates;
import org.unseen.core.data.Distances;
import org.unseen.core.data.Sites;
import org.unseen.core.data.Survey;
import org.unseen.io.document.Numerals;
import org.unseen.io.read.source.Notes;

/** The transects of a survey as sites, each with its own sightings. */
final class SurveySites {
  private SurveySites() {}

  /** Returns the sites, given the transects in the order wanted and the covariates of each. */
  static Sites of(Distances data, List<Integer> order, Covariates covariates, Notes notes) {
    Survey survey = data.survey();
    List<Double> cuts = data.bins().isEmpty() ? List.of(data.left(), data.width()) : data.bins();
    double covered =
        survey.units().areaPerSquareDistance()
            * (data.transect() == Distances.Transect.LINE
                ? 2 * (data.width() - data.left()) * survey.units().distancePerEffort()
                : Math.PI * (data.width() * data.width() - data.left() * data.left()));
    Map<Integer, List<Double>> seen =
        data.detections().stream()
            .collect(
                Collectors.groupingBy(
                    Distances.Detection::sampler,
                    Collectors.mapping(Distances.Detection::distance, Collectors.toList())));
    if (data.detections().stream().anyMatch(detection -> detection.size() != 1)) {
      notes.warn(
          "This model counts groups, and not the individuals in them. Their mean size was "
              + Numerals.of(
                  data.detections().stream()
                      .mapToDouble(Distances.Detection::size)
                      .average()
                      .orElseThrow())
              + ".");
    }
    if (!survey.divisors().isEmpty()) {
      notes.warn("This model takes no divisor, so it counts the cues or signs themselves.");
    }
    notes.add(
        "A site's number is that within the truncation distance"
            + (data.transect() == Distances.Transect.LINE
                    || survey.samplers().stream().anyMatch(sampler -> sampler.effort() != 1)
                ? ", added up over any repeated visits."
                : "."));
    return new Sites.Sightings(
        order.stream()
            .map(
                k -> {
                  Survey.Sampler sampler = survey.samplers().get(k);
                  Survey.Stratum stratum = survey.strata().get(sampler.stratum());
                  List<Double> own = seen.getOrDefault(k, List.of());
                  double[] counts = new double[cuts.size() - 1];
                  // A distance on a cut point belongs to the band below it.
                  own.forEach(
                      x -> counts[(int) cuts.stream().skip(1).filter(cut -> cut < x).count()]++);
                  return new Sites.Site(
                      (survey.strata().size() > 1
                              ? (stratum.label() + " " + stratum.group()).strip() + ", "
                              : "")
                          + sampler.label(),
                      "",
                      covered * sampler.effort(),
                      Arrays.stream(counts).boxed().toList(),
                      List.of(),
                      data.bins().isEmpty() ? own : List.of());
                })
            .toList(),
        covariates,
        data.transect(),
        cuts,
        survey.units());
  }
}
