package org.unseen.inference.design.lists;

import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.unseen.core.Options;
import org.unseen.core.data.Histories;
import org.unseen.core.numeric.Subsets;
import org.unseen.core.result.Curve;
import org.unseen.core.result.Detail;
import org.unseen.core.result.Estimate;
import org.unseen.core.result.EstimateTable;
import org.unseen.core.result.Figure;
import org.unseen.inference.fit.Estimations;

/** What the answer from lists leans on: each list, and the dependence that no data show. */
final class ListTables {
  static final String DEPENDENCE = "dependence";

  private static final List<Double> STRENGTHS = List.of(0.25, 0.5, 1.0, 2.0, 4.0);

  private ListTables() {}

  /** Returns the estimate without each list in turn. */
  static EstimateTable leftOut(Histories data, Options options) {
    List<EstimateTable.Row> rows = new ArrayList<>();
    for (int j = 0; j < data.occasions(); j++) {
      int gone = j;
      Histories rest =
          Subsets.select(
              data,
              history -> true,
              IntStream.range(0, data.occasions()).filter(list -> list != gone).toArray());
      rows.add(
          row(
              List.of(
                  new Detail.Text("without", data.design().names().get(j)),
                  new Detail.Value("observed", (double) rest.observed())),
              Estimations.of(new LogLinearBayes(), rest, options).estimate(),
              options));
    }
    return new EstimateTable(
        "leaveOneOut",
        "The estimate with one list left out",
        "A large shift means that the answer leans on that list.",
        List.of("population"),
        rows);
  }

  /** Returns the estimate under each of some strengths of the dependence that no data show. */
  static EstimateTable dependence(long seen, ShrunkenLogLinear fit, Options options) {
    return new EstimateTable(
        DEPENDENCE,
        "The estimate under an assumed dependence among all the lists",
        "The ratio is the odds ratio of two lists among people on no other list, over that among people on one other. No data can show it, and the usual log-linear models take it to be 1.",
        List.of("population"),
        STRENGTHS.stream()
            .map(
                ratio ->
                    row(
                        List.of(new Detail.Value("ratio", ratio)),
                        LogLinearBayes.estimate(
                            seen, fit.logMissed(Math.log(ratio)), fit.varianceIfKnown()),
                        options))
            .toList());
  }

  /** Returns that table as a figure. */
  static Figure figure(EstimateTable dependence) {
    List<Curve.Point> points = new ArrayList<>();
    List<Curve.Span> band = new ArrayList<>();
    for (int i = 0; i < STRENGTHS.size(); i++) {
      EstimateTable.Row row = dependence.rows().get(i);
      points.add(new Curve.Point(STRENGTHS.get(i), row.estimate()));
      band.add(new Curve.Span(STRENGTHS.get(i), row.lower(), row.upper()));
    }
    return new Figure(
        "dependence",
        "Sensitivity to dependence among all the lists",
        dependence.caption() + " Shading is the credible interval.",
        Figure.Scale.of("Assumed ratio of odds ratios"),
        Figure.Scale.of("Population"),
        List.of(new Figure.Line("", points, band), new Figure.Points("", points)));
  }

  private static EstimateTable.Row row(List<Detail> labels, Estimate estimate, Options options) {
    double tail = (1 - options.get(Options.LEVEL)) / 2;
    DoubleUnaryOperator quantiles = estimate.quantiles().orElse(share -> Double.NaN);
    return new EstimateTable.Row(
        labels,
        estimate.value().orElse(Double.NaN),
        quantiles.applyAsDouble(tail),
        quantiles.applyAsDouble(1 - tail),
        true);
  }
}
