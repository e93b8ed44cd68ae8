package org.unseen.inference.design.richness;

import java.util.List;
import java.util.Locale;
import org.unseen.core.InputException;
import org.unseen.core.Options;
import org.unseen.core.Version;
import org.unseen.core.data.Frequencies;
import org.unseen.core.numeric.FilteredCounts;
import org.unseen.core.result.Plan;
import org.unseen.core.result.Study;
import org.unseen.inference.study.PlanCurves;

/** The sample that reaches a wanted coverage, from the extrapolation of a pilot sample. */
final class CoveragePlan {
  private CoveragePlan() {}

  static Plan of(Frequencies pilot, Options options) {
    List<Double> coverages = DiversityTables.coverages(options);
    if (coverages.size() != 1) {
      throw new InputException("A plan is for one coverage. Give one, such as --coverage 0.95.");
    }
    double wanted = coverages.get(0);
    Study none = new Study(Version.current(), List.of());
    if (!Rarefaction.possible(pilot) || pilot.mostTimes() < 2 || FilteredCounts.evident(pilot)) {
      return new Plan(
          Double.NaN,
          Plan.Measure.SAMPLE_SIZE,
          null,
          "The pilot sample does not show its own coverage: that needs some species that occur twice, and all those that occur once.",
          none,
          wanted);
    }
    Rarefaction sample = new Rarefaction(pilot);
    double needed = Math.ceil(sample.atCoverage(wanted).size());
    String reason =
        String.format(
            Locale.US,
            "%,.0f %s are needed in all, and should hold about %,.0f species. The pilot has %,.0f, with %,d species and a coverage of %.1f%%.",
            needed,
            sample.units(),
            sample.atSize(needed).richness(),
            sample.size,
            pilot.observed(),
            100 * sample.coverageWith(0));
    return new Plan(
        Double.NaN,
        Plan.Measure.SAMPLE_SIZE,
        needed,
        reason
            + (needed > 2 * sample.size
                ? " That is more than twice the pilot, where extrapolation runs out of rare species too soon: take it as the least that is needed."
                : ""),
        none,
        wanted,
        PlanCurves.projected(needed, size -> sample.atSize(Math.ceil(size)).coverage()));
  }
}
