package org.unseen.inference.design.spatial;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.unseen.core.Options;
import org.unseen.core.result.Detail;
import org.unseen.core.spatial.SpatialCaptures;
import org.unseen.core.spatial.SpatialOptions;
import org.unseen.core.spi.FitFindings;
import org.unseen.inference.engine.Average;
import org.unseen.inference.spatial.SpatialFit;

/** What follows from one fit, or from an average of several. */
final class SpatialFindings {
  private SpatialFindings() {}

  /**
   * Returns the densities, and the details and figures of the likeliest fit.
   *
   * @param type the type of the intervals
   * @param region the area in which N was counted
   */
  static FitFindings of(Average<SpatialFit> fits, String type, double region, Options options) {
    SpatialFit best = likeliest(fits);
    SpatialCaptures data = best.detection().data;
    Strata strata = new Strata(data, options);
    double perArea = data.layout().units().areaPerSquareDistance();
    List<String> notes = new ArrayList<>(strata.note().stream().toList());
    if (options.has(Options.INTERVALS)) {
      notes.add(
          "--interval bears on the number of activity centres. Density keeps its "
              + type
              + " interval.");
    }
    List<Detail> details =
        new ArrayList<>(
            List.of(
                Measure.EFFECTIVE_AREA.of(
                    perArea
                        * (double) data.observed()
                        / Densities.Sum.of(best, animal -> 1).estimate()),
                Measure.REGION_AREA.of(perArea * region),
                Measure.BUFFER.of(best.buffer()),
                Measure.CELL_SIDE.of(best.cell()),
                Measure.EQUIVALENT_SIGMA.of(best.falloff().sigma())));
    if (options.has(SpatialOptions.BUFFER)) {
      details.add(Measure.CHANGE_WITHOUT_BUFFER.of(Math.expm1(best.truncation())));
    }
    return new FitFindings(
        Densities.of(fits, strata, type, options.get(Options.LEVEL)),
        List.of(),
        notes,
        List.of(),
        details,
        List.of(),
        options.get(Options.CURVES)
            ? List.of(CurveFigure.of(best, options.get(Options.LEVEL)), Maps.centres(best))
            : List.of(),
        List.of());
  }

  static SpatialFit likeliest(Average<SpatialFit> fits) {
    double[] probabilities = fits.probabilities();
    return fits.members()
        .get(
            IntStream.range(0, probabilities.length)
                .boxed()
                .max(Comparator.comparingDouble(k -> probabilities[k]))
                .orElseThrow());
  }
}
