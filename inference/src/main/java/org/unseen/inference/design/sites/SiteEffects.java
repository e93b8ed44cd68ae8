package org.unseen.inference.design.sites;

import java.math.BigDecimal;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.unseen.core.Options;
import org.unseen.core.data.Covariates;
import org.unseen.core.data.Sites;
import org.unseen.core.result.Detail;
import org.unseen.core.result.EstimateTable;
import org.unseen.core.result.MethodResult;
import org.unseen.core.result.ModelSummary;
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
                        .map(slope -> row(data, slope, parameter, z, detection)))
            .toList();
    return rows.isEmpty()
        ? Optional.empty()
        : Optional.of(
            new EstimateTable(
                "effects",
                "Effects of the covariates",
                "They are Wald intervals, from "
                    + fit.method()
                    + ". A ratio is for one unit more of a number, unless a step is named, or for a category against its first level.",
                List.of("ratio"),
                rows));
  }

  private static EstimateTable.Row row(
      Sites data,
      SiteModels.Slope slope,
      ModelSummary.ParameterEstimate parameter,
      double z,
      String detection) {
    double step = step(data, slope.term());
    return new EstimateTable.Row(
        List.of(
            new Detail.Text(
                "covariate",
                slope.term()
                    + (step == 1
                        ? ""
                        : ", per "
                            + BigDecimal.valueOf(step).stripTrailingZeros().toPlainString())),
            new Detail.Text("on", slope.ofAbundance() ? "abundance" : detection)),
        Math.exp(step * parameter.estimate()),
        Math.exp(step * (parameter.estimate() - z * parameter.se())),
        Math.exp(step * (parameter.estimate() + z * parameter.se())),
        true);
  }

  // The greatest power of ten within half a number's range. A metre of elevation has a ratio of
  // 1.000.
  private static double step(Sites data, String term) {
    return Stream.concat(
            values(data.covariates(), term, data.sites().size()),
            values(data.ofVisits(), term, data.sites().size() * data.visits()))
        .map(
            values -> Math.pow(10, Math.floor(Math.log10((values.getMax() - values.getMin()) / 2))))
        .filter(step -> step > 0 && Double.isFinite(step))
        .findFirst()
        .orElse(1.0);
  }

  private static Stream<DoubleSummaryStatistics> values(Covariates table, String term, int rows) {
    return table.columns().stream()
        .filter(column -> column.name().equalsIgnoreCase(term) && column.levels().isEmpty())
        .map(
            column ->
                IntStream.range(0, rows)
                    .mapToDouble(column::value)
                    .filter(Double::isFinite)
                    .summaryStatistics());
  }
}
