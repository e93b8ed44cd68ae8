package org.unseen.io.write;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.unseen.core.data.Distances;
import org.unseen.core.data.Units;
import org.unseen.core.result.Curve;
import org.unseen.core.result.MethodResult;
import org.unseen.io.chart.Axis;
import org.unseen.io.chart.Plot;
import org.unseen.io.chart.SeriesStyle;

/** Figures of a fitted detection function. */
final class DistanceCharts {
  private DistanceCharts() {}

  /**
   * For lines the bars are scaled to g(x), and for points the curve is the density of distances.
   */
  static Optional<Chart> histogram(Distances data, MethodResult fit) {
    List<Curve.Point> density =
        fit.curve(Curve.Kind.DISTANCE_DENSITY).map(Curve::points).orElse(List.of());
    if (density.isEmpty()) {
      return Optional.empty();
    }
    boolean line = data.transect() == Distances.Transect.LINE;
    List<Curve.Point> curve =
        line ? fit.curve(Curve.Kind.DETECTION).orElseThrow().points() : density;
    double scale = line ? curve.get(0).y() / density.get(0).y() : 1;
    int bars = (int) Math.max(4, Math.min(16, Math.sqrt((double) data.observed()) + 1));
    List<Double> cuts =
        !data.bins().isEmpty()
            ? data.bins()
            : IntStream.rangeClosed(0, bars)
                .mapToObj(i -> data.left() + (data.width() - data.left()) * i / bars)
                .toList();
    double[] heights = new double[cuts.size() - 1];
    int bar = 0;
    for (Distances.Detection detection : data.detections()) {
      while (bar < heights.length - 1 && detection.distance() > cuts.get(bar + 1)) {
        bar++;
      }
      heights[bar] += scale / data.observed() / (cuts.get(bar + 1) - cuts.get(bar));
    }
    Units units = data.survey().units();
    Plot plot =
        Plot.of(
            new Axis(
                (line ? "Perpendicular" : "Radial")
                    + " distance"
                    + (units.stated() ? " (" + units.distance() + ")" : ""),
                data.left(),
                data.width(),
                false),
            Axis.around(
                line ? "Probability of detection" : "Probability density",
                0,
                DoubleStream.concat(
                        Arrays.stream(heights), curve.stream().mapToDouble(Curve.Point::y))
                    .max()
                    .orElse(1)));
    for (int i = 0; i < heights.length; i++) {
      plot.bar(cuts.get(i), cuts.get(i + 1), 0, heights[i], SeriesStyle.DATA);
    }
    plot.line(curve, SeriesStyle.MAIN);
    plot.legend("observed", Plot.Key.BAR, SeriesStyle.DATA);
    boolean adjusted =
        fit.estimate().details().stream()
            .anyMatch(detail -> detail.name().equals("adjustmentTerms"));
    plot.legend(fit.method() + (adjusted ? ", adjusted" : ""), Plot.Key.LINE, SeriesStyle.MAIN);
    return Optional.of(
        Chart.of(
            "distances",
            "Distances and the fitted curve",
            "The bars are the detections, scaled to the same area as the curve.",
            plot));
  }

  static Optional<Chart> quantiles(MethodResult fit) {
    return fit.curve(Curve.Kind.QUANTILES)
        .map(
            curve -> {
              Plot plot =
                  Plot.of(
                      new Axis("Observed share of distances", 0, 1, false),
                      new Axis("Fitted share of distances", 0, 1, false));
              plot.line(List.of(new Curve.Point(0, 0), new Curve.Point(1, 1)), SeriesStyle.DATA);
              curve.points().forEach(point -> plot.point(point.x(), point.y(), SeriesStyle.MAIN));
              return Chart.of(
                  "quantiles",
                  "Q-Q plot of " + fit.method(),
                  "Points near the diagonal mean a good fit. Flat steps are distances that were rounded.",
                  plot);
            });
  }
}
