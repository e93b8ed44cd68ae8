package org.unseen.inference.design.sites;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.unseen.core.Options;
import org.unseen.core.data.Sites;
import org.unseen.core.result.Detail;
import org.unseen.core.result.EstimateTable;
import org.unseen.core.result.MethodResult;
import org.unseen.inference.interval.NormalTheory;
import org.unseen.inference.sites.SiteModels;

/** The effect of each covariate of a model of sites, as a ratio. */
final class SiteEffects {
  private SiteEffects() {}

  static Optional<EstimateTable> table(Sites data, MethodResult fit, Options options) {
    double z = NormalTheory.z(options.get(Options.LEVEL));
    String detection = data instanceof Sites.Sightings ? "scale of detection" : "odds of detection";
    List<EstimateTable.Row> rows =
        Objects.requireNonNull(fit.model()).parameters().stream()
            .flatMap(
                parameter ->
                    SiteModels.slope(parameter.name(), options).stream()
                        .map(
                            slope ->
                                new EstimateTable.Row(
                                    List.of(
                                        new Detail.Text("covariate", slope.term()),
                                        new Detail.Text(
                                            "on", slope.ofAbundance() ? "abundance" : detection)),
                                    Math.exp(parameter.estimate()),
                                    Math.exp(parameter.estimate() - z * parameter.se()),
                                    Math.exp(parameter.estimate() + z * parameter.se()),
                                    true)))
            .toList();
    return rows.isEmpty()
        ? Optional.empty()
        : Optional.of(
            new EstimateTable(
                "effects",
                "Effects of the covariates",
                "They are Wald intervals, from "
                    + fit.method()
                    + ". A ratio is for one unit more of a number, or for a category against its first level.",
                List.of("ratio"),
                rows));
  }
}
