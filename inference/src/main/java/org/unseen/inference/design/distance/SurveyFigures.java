package org.unseen.inference.design.distance;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.unseen.core.data.Distances;
import org.unseen.core.data.Units;
import org.unseen.core.literature.MethodNames;
import org.unseen.core.result.Curve;
import org.unseen.core.result.Figure;
import org.unseen.core.result.MethodResult;

/** Figures of a fitted detection function. */
final class SurveyFigures {
  private SurveyFigures() {}

  /** Returns the figures of the first result, and the Q-Q plot of the first that has one. */
  static List<Figure> of(Distances data, List<MethodResult> ranked) {
    List<Figure> figures = new ArrayList<>();
    MethodResult fit =
        ranked.stream()
            .filter(result -> result.curve(Curve.Kind.DISTANCE_DENSITY).isPresent())
            .findFirst()
            .orElse(null);
    if (fit == null) {
      return figures;
    }
    boolean trials =
        fit.curve(Curve.Kind.FIRST_OBSERVER).isPresent()
            && fit.curve(Curve.Kind.SECOND_OBSERVER).isEmpty();
    Optional<MethodResult> best =
        fit.model() == null ? SurveyAnswer.ranked(ranked).stream().findFirst() : Optional.empty();
    figures.add(histogram(trials ? DetectionFit.byFirstObserver(data) : data, fit, best));
    fit.curve(Curve.Kind.FIRST_OBSERVER)
        .ifPresent(curve -> figures.add(observer(data, "first", Distances.SeenBy.SECOND, curve)));
    fit.curve(Curve.Kind.SECOND_OBSERVER)
        .ifPresent(curve -> figures.add(observer(data, "second", Distances.SeenBy.FIRST, curve)));
    MethodResult model = best.orElse(fit);
    model.curve(Curve.Kind.QUANTILES).ifPresent(curve -> figures.add(quantiles(model, curve)));
    return figures;
  }

  // The share of the other observer's detections that this one saw too.
  private static Figure observer(
      Distances data, String name, Distances.SeenBy missed, Curve curve) {
    double[] cuts = cuts(data, 8);
    long[] both =
        BinnedFit.counts(data.where(seen -> seen.seenBy() == Distances.SeenBy.BOTH), cuts);
    long[] other = BinnedFit.counts(data.where(seen -> seen.seenBy() == missed), cuts);
    return new Figure(
        name + "-observer",
        "Conditional detection by the " + name + " observer",
        "The bars are the shares of the other observer's detections that this one saw too, and the line is the logistic model.",
        distance(data),
        Figure.Scale.of("Conditional detection probability"),
        List.of(
            new Figure.Bars(
                "observed",
                false,
                IntStream.range(0, both.length)
                    .filter(i -> both[i] > 0)
                    .mapToObj(
                        i ->
                            new Figure.Bar(
                                cuts[i], cuts[i + 1], 0, (double) both[i] / (both[i] + other[i])))
                    .toList()),
            new Figure.Line("fitted", curve.points(), curve.band())));
  }

  private static double[] cuts(Distances data, int most) {
    return data.bins().isEmpty()
        ? DetectionFit.grid(
            data, (int) Math.max(4, Math.min(most, Math.sqrt((double) data.observed()) + 1)))
        : data.bins().stream().mapToDouble(Double::doubleValue).toArray();
  }

  private static Figure.Scale distance(Distances data) {
    Units units = data.survey().units();
    return Figure.Scale.of(
        (data.transect() == Distances.Transect.LINE ? "Perpendicular" : "Radial")
            + " distance"
            + (units.stated() ? " (" + units.distance() + ")" : ""));
  }

  /**
   * For lines the bars are scaled to g(x), and for points the curve is the density of distances.
   */
  private static Figure histogram(Distances data, MethodResult fit, Optional<MethodResult> beside) {
    boolean line = data.transect() == Distances.Transect.LINE;
    Curve.Kind kind = line ? Curve.Kind.DETECTION : Curve.Kind.DISTANCE_DENSITY;
    Curve curve = fit.curve(kind).orElseThrow();
    double scale = sum(curve) / sum(fit.curve(Curve.Kind.DISTANCE_DENSITY).orElseThrow());
    double[] cuts = cuts(data, 16);
    long[] counts = BinnedFit.counts(data, cuts);
    List<Figure.Series> series = new ArrayList<>();
    series.add(
        new Figure.Bars(
            "observed",
            false,
            IntStream.range(0, counts.length)
                .mapToObj(
                    i ->
                        new Figure.Bar(
                            cuts[i],
                            cuts[i + 1],
                            0,
                            scale * counts[i] / data.observed() / (cuts[i + 1] - cuts[i])))
                .toList()));
    series.add(new Figure.Line(legend(fit), curve.points(), curve.band()));
    beside.ifPresent(
        best ->
            best.curve(kind)
                .ifPresent(
                    own -> series.add(new Figure.Line(legend(best), own.points(), List.of()))));
    return new Figure(
        "distances",
        "Distances and the fitted curve",
        "The bars are the detections, scaled to the same area as the first curve. The band holds its pointwise limits.",
        distance(data),
        Figure.Scale.of(line ? "Detection probability" : "Probability density"),
        series);
  }

  private static String legend(MethodResult fit) {
    return MethodNames.label(fit.method()) + SurveyAnswer.terms(fit);
  }

  private static double sum(Curve curve) {
    return curve.points().stream().mapToDouble(Curve.Point::y).sum();
  }

  private static Figure quantiles(MethodResult fit, Curve curve) {
    return new Figure(
        "quantiles",
        "Q-Q plot of " + MethodNames.of(fit.descriptor()),
        "Points near the diagonal mean a good fit. Flat steps are distances that were rounded.",
        Figure.Scale.of("Observed share of distances"),
        Figure.Scale.of("Fitted share of distances"),
        List.of(
            new Figure.Line("", List.of(new Curve.Point(0, 0), new Curve.Point(1, 1)), List.of()),
            new Figure.Points("", curve.points())));
  }
}
