package org.unseen.inference.design.sites;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.IntStream;
import org.unseen.core.Options;
import org.unseen.core.data.Covariate;
import org.unseen.core.data.Sites;
import org.unseen.core.result.Analysis;
import org.unseen.core.result.Curve;
import org.unseen.core.result.Figure;
import org.unseen.core.result.MethodResult;
import org.unseen.core.result.StratumEstimate;
import org.unseen.inference.sites.EffectCurves;

/** The figures of many sites. */
final class SiteFigures {
  /** More sites than this are thinned evenly along their order. */
  static final int MOST_SITES = 400;

  private SiteFigures() {}

  static Optional<Figure> inOrder(Sites data, Analysis analysis) {
    return analysis.ranked().stream()
        .filter(result -> !result.abundance().isEmpty())
        .findFirst()
        .map(
            result -> {
              List<StratumEstimate> rows = result.abundance();
              int size = data.sites().size();
              List<Integer> order =
                  IntStream.range(0, size)
                      .boxed()
                      .sorted(Comparator.comparingDouble(site -> rows.get(site).estimate()))
                      .toList();
              int shown = Math.min(size, MOST_SITES);
              double half = 0.4 * size / shown;
              double top = 2 * rows.get(order.get(size - 1)).estimate();
              List<Figure.Bar> bars = new ArrayList<>();
              List<Curve.Point> estimates = new ArrayList<>();
              List<Curve.Point> seen = new ArrayList<>();
              for (int k = 0; k < shown; k++) {
                int rank = (int) ((size - 1L) * k / Math.max(1, shown - 1));
                StratumEstimate row = rows.get(order.get(rank));
                bars.add(
                    new Figure.Bar(
                        rank + 1 - half,
                        rank + 1 + half,
                        row.interval().lower(),
                        Math.min(top, row.interval().upper())));
                estimates.add(new Curve.Point(rank + 1, row.estimate()));
                seen.add(new Curve.Point(rank + 1, (double) data.seen(order.get(rank))));
              }
              return new Figure(
                  "sites",
                  "The sites in order",
                  "The line joins the sites' estimates, from the least to the greatest. Bars are their intervals with no allowance, cut off at twice the greatest estimate."
                      + (shown < size
                          ? " Only " + shown + " sites are drawn, evenly along that order."
                          : ""),
                  Figure.Scale.counts("Sites, by rank"),
                  Figure.Scale.of("Number at the site"),
                  List.of(
                      new Figure.Bars("", false, bars),
                      new Figure.Line("estimate", estimates, List.of()),
                      new Figure.Line("seen", seen, List.of())));
            });
  }

  static List<Figure> effects(Sites data, MethodResult fit, Options options) {
    List<Curve> curves =
        fit.curves().stream().filter(curve -> curve.kind() == Curve.Kind.EFFECT).toList();
    List<Covariate> covariates = EffectCurves.covariates(data, options);
    return IntStream.range(0, curves.size())
        .mapToObj(k -> effect(k, covariates.get(k), curves.get(k)))
        .toList();
  }

  private static Figure effect(int place, Covariate covariate, Curve curve) {
    String word =
        covariate
            .name()
            .toLowerCase(Locale.ROOT)
            .replaceAll("[^a-z0-9]+", "-")
            .replaceAll("^-|-$", "");
    String name =
        "abundance-"
            + (place + 1)
            + (word.isEmpty() ? "" : "-" + word.substring(0, Math.min(30, word.length())));
    String title = "Abundance against " + covariate.name();
    String caption =
        " number expected at a site of the mean area, with any other covariates at their means.";
    Figure.Scale number = Figure.Scale.of("Expected number at a site");
    if (covariate.levels().isEmpty()) {
      return new Figure(
          name,
          title,
          "The line is the" + caption + " The band joins its intervals.",
          Figure.Scale.of(covariate.name()),
          number,
          List.of(new Figure.Line("", curve.points(), curve.band())));
    }
    List<Double> levels = curve.points().stream().map(Curve.Point::x).toList();
    return new Figure(
        name,
        title,
        "Each point is the" + caption + " Bars are its intervals.",
        number,
        new Figure.Scale(
            covariate.name(),
            true,
            levels.stream().map(level -> covariate.levels().get(level.intValue())).toList()),
        List.of(
            new Figure.Bars(
                "",
                false,
                curve.band().stream()
                    .map(
                        span ->
                            new Figure.Bar(
                                span.lower(),
                                span.upper(),
                                -levels.indexOf(span.x()) - 0.15,
                                -levels.indexOf(span.x()) + 0.15))
                    .toList()),
            new Figure.Points(
                "",
                curve.points().stream()
                    .map(point -> new Curve.Point(point.y(), -levels.indexOf(point.x())))
                    .toList())));
  }
}
