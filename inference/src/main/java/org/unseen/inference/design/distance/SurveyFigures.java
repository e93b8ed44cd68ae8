package org.unseen.inference.design.distance;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.unseen.core.data.Distances;
import org.unseen.core.data.Units;
import org.unseen.core.result.Curve;
import org.unseen.core.result.Figure;
import org.unseen.core.result.MethodResult;

/** Figures of a fitted detection function. */
final class SurveyFigures {
  private SurveyFigures() {}

  static List<Figure> of(Distances data, MethodResult fit) {
    return Stream.concat(
            fit
                .curve(Curve.Kind.DISTANCE_DENSITY)
                .map(density -> histogram(data, fit, density))
                .stream(),
            fit.curve(Curve.Kind.QUANTILES).map(curve -> quantiles(fit, curve)).stream())
        .toList();
  }

  /**
   * For lines the bars are scaled to g(x), and for points the curve is the density of distances.
   */
  private static Figure histogram(Distances data, MethodResult fit, Curve density) {
    boolean line = data.transect() == Distances.Transect.LINE;
    Curve curve = line ? fit.curve(Curve.Kind.DETECTION).orElseThrow() : density;
    double scale = sum(curve) / sum(density);
    double[] cuts =
        data.bins().isEmpty()
            ? DetectionFit.grid(
                data, (int) Math.max(4, Math.min(16, Math.sqrt((double) data.observed()) + 1)))
            : data.bins().stream().mapToDouble(Double::doubleValue).toArray();
    long[] counts = BinnedFit.counts(data, cuts);
    List<Figure.Bar> bars =
        IntStream.range(0, counts.length)
            .mapToObj(
                i ->
                    new Figure.Bar(
                        cuts[i],
                        cuts[i + 1],
                        0,
                        scale * counts[i] / data.observed() / (cuts[i + 1] - cuts[i])))
            .toList();
    Units units = data.survey().units();
    return new Figure(
        "distances",
        "Distances and the fitted curve",
        "The bars are the detections, scaled to the same area as the curve. The band holds its pointwise confidence limits.",
        Figure.Scale.of(
            (line ? "Perpendicular" : "Radial")
                + " distance"
                + (units.stated() ? " (" + units.distance() + ")" : "")),
        Figure.Scale.of(line ? "Detection probability" : "Probability density"),
        List.of(
            new Figure.Bars("observed", false, bars),
            new Figure.Line(SurveyAnswer.name(fit), curve.points(), curve.band())));
  }

  private static double sum(Curve curve) {
    return curve.points().stream().mapToDouble(Curve.Point::y).sum();
  }

  private static Figure quantiles(MethodResult fit, Curve curve) {
    return new Figure(
        "quantiles",
        "Q-Q plot of " + fit.method(),
        "Points near the diagonal mean a good fit. Flat steps are distances that were rounded.",
        Figure.Scale.of("Observed share of distances"),
        Figure.Scale.of("Fitted share of distances"),
        List.of(
            new Figure.Line("", List.of(new Curve.Point(0, 0), new Curve.Point(1, 1)), List.of()),
            new Figure.Points("", curve.points())));
  }
}
