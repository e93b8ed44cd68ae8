package org.unseen.io.chart;

import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.unseen.core.result.Curve;
import org.unseen.core.result.Figure;

/** Draws a design's figure. Each line or set of markers with a label has a style of its own. */
final class FigureRenderer {
  private FigureRenderer() {}

  static Drawing draw(Figure figure) {
    if (!figure.series().isEmpty() && figure.series().get(0) instanceof Figure.Overlaps overlaps) {
      return OverlapChart.draw(figure, overlaps);
    }
    if (MapChart.suits(figure)) {
      return MapChart.draw(figure);
    }
    List<Curve.Point> corners = figure.series().stream().flatMap(FigureRenderer::corners).toList();
    DoubleSummaryStatistics xs = extent(corners, Curve.Point::x);
    DoubleSummaryStatistics ys = extent(corners, Curve.Point::y);
    boolean rows = !figure.y().rows().isEmpty();
    boolean projected = figure.series().stream().anyMatch(Figure.Projection.class::isInstance);
    double room = rows ? 0.05 * xs.getMax() : figure.x().whole() ? 0.2 : 0;
    Axis x =
        new Axis(
            figure.x().label(),
            projected ? 0 : xs.getMin() - (rows ? 0 : room),
            projected ? 1.01 * xs.getMax() : xs.getMax() + room,
            figure.x().whole());
    Plot plot =
        rows
            ? Plot.rows(x, figure.y().rows(), -1)
            : Plot.of(
                x,
                new Axis(
                    figure.y().label(),
                    Math.min(0, 1.05 * ys.getMin()),
                    1.05 * top(figure, ys.getMax()),
                    figure.y().whole()));
    int styles = 0;
    for (Figure.Series series : figure.series()) {
      if (series instanceof Figure.Bars bars) {
        SeriesStyle style = bars.coloured() ? SeriesStyle.MAIN : SeriesStyle.DATA;
        bars.bars().forEach(bar -> plot.bar(bar.from(), bar.to(), bar.base(), bar.top(), style));
        plot.legend(series.label(), Plot.Key.BAR, style);
        continue;
      }
      SeriesStyle style = series.label().isEmpty() ? SeriesStyle.MAIN : new SeriesStyle(styles++);
      if (series instanceof Figure.Line line) {
        plot.band(line.band(), style);
        plot.line(line.points(), style);
        plot.legend(series.label(), Plot.Key.LINE, style);
      } else if (series instanceof Figure.Projection projection) {
        plot.band(projection.band(), style);
        plot.projection(
            projection.points(), projection.observed(), style, series.label().isEmpty());
        plot.legend(series.label(), Plot.Key.MARKED_LINE, style);
      } else if (series instanceof Figure.Points markers) {
        markers.points().forEach(point -> plot.point(point.x(), point.y(), style));
        plot.legend(series.label(), Plot.Key.POINT, style);
      }
    }
    return Drawing.of(figure.name(), figure.title(), figure.caption(), plot);
  }

  private static DoubleSummaryStatistics extent(
      List<Curve.Point> points, ToDoubleFunction<Curve.Point> coordinate) {
    return points.stream().mapToDouble(coordinate).filter(Double::isFinite).summaryStatistics();
  }

  // A band raises the axis by half at most, as a wide one would flatten its line.
  private static double top(Figure figure, double highest) {
    return figure.series().stream()
        .flatMap(
            series ->
                series instanceof Figure.Line line
                    ? line.band().stream()
                    : series instanceof Figure.Projection projection
                        ? projection.band().stream()
                        : Stream.empty())
        .mapToDouble(span -> Math.min(span.upper(), 1.5 * highest))
        .filter(Double::isFinite)
        .reduce(highest, Math::max);
  }

  private static Stream<Curve.Point> corners(Figure.Series series) {
    if (series instanceof Figure.Bars bars) {
      return bars.bars().stream()
          .flatMap(
              bar ->
                  Stream.of(
                      new Curve.Point(bar.from(), bar.base()),
                      new Curve.Point(bar.to(), bar.top())));
    }
    return (series instanceof Figure.Line line
            ? line.points()
            : series instanceof Figure.Projection projection
                ? projection.points()
                : ((Figure.Points) series).points())
        .stream();
  }
}
