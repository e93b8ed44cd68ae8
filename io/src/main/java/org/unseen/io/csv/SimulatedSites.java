package org.unseen.io.csv;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import org.unseen.core.Option;
import org.unseen.core.data.Covariate;
import org.unseen.core.data.Distances;
import org.unseen.core.data.Sites;
import org.unseen.core.result.Detail;

/** Simulated sites as a table that the readers take back. */
final class SimulatedSites {
  private SimulatedSites() {}

  static void write(Sites data, StringBuilder head, List<List<Detail>> rows) {
    if (data instanceof Sites.Sightings survey) {
      survey(survey, head, rows);
      return;
    }
    String stem = data instanceof Sites.Passes ? "pass" : "visit";
    for (int i = 0; i < data.sites().size(); i++) {
      Sites.Site site = data.sites().get(i);
      List<Detail> cells = new ArrayList<>(List.of(new Detail.Text("site", site.name())));
      if (!site.species().isEmpty()) {
        cells.add(new Detail.Text("species", site.species()));
      }
      IntStream.range(0, data.visits())
          .forEach(j -> cells.add(new Detail.Value(stem + (j + 1), site.counts().get(j))));
      IntStream.range(0, site.efforts().size())
          .forEach(j -> cells.add(new Detail.Value("effort" + (j + 1), site.efforts().get(j))));
      if (site.area() > 0) {
        cells.add(new Detail.Value("area", site.area()));
      }
      for (Covariate column : data.ofVisits().columns()) {
        for (int j = 0; j < data.visits(); j++) {
          cells.add(SimulatedData.cell(column.name() + (j + 1), column, i * data.visits() + j));
        }
      }
      rows.add(SimulatedData.withCovariates(cells, data, i));
    }
  }

  // Efforts are in the unit of distance, and a count in a band is that many rows at its middle.
  private static void survey(Sites.Sightings data, StringBuilder head, List<List<Detail>> rows) {
    List<Double> cuts = data.cuts();
    double left = cuts.get(0);
    double width = cuts.get(data.visits());
    head.append("# transect: " + Option.text(data.transect()) + "\n# truncate: " + width + "\n")
        .append(left > 0 ? "# left-truncate: " + left + "\n" : "")
        .append(data.exact() ? "" : "# bins: " + Option.text(cuts) + "\n")
        .append(
            data.units().stated()
                ? "# distance-unit: "
                    + data.units().distance()
                    + "\n# area-unit: "
                    + data.units().area()
                    + "\n"
                : "");
    double covered =
        data.units().areaPerSquareDistance()
            * (data.transect() == Distances.Transect.LINE
                ? 2 * (width - left)
                : Math.PI * (width * width - left * left));
    for (int i = 0; i < data.sites().size(); i++) {
      Sites.Site site = data.sites().get(i);
      List<Double> distances =
          data.exact()
              ? site.distances()
              : IntStream.range(0, data.visits())
                  .boxed()
                  .flatMap(
                      j ->
                          Collections.nCopies(
                              site.counts().get(j).intValue(), (cuts.get(j) + cuts.get(j + 1)) / 2)
                              .stream())
                  .toList();
      for (double x : distances.isEmpty() ? List.of(Double.NaN) : distances) {
        rows.add(
            SimulatedData.withCovariates(
                List.of(
                    new Detail.Text("Sample.Label", site.name()),
                    new Detail.Value(
                        "Effort", site.area() > 0 ? (float) (site.area() / covered) : 1),
                    new Detail.Value("distance", x)),
                data,
                i));
      }
    }
  }
}
