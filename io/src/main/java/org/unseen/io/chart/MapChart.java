package org.unseen.io.chart;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.unseen.core.result.Curve;
import org.unseen.core.result.Figure;
import org.unseen.io.document.Numerals;

/** Draws a figure as a map, on which a distance is as long in any direction. */
final class MapChart {
  // ColorBrewer's sequential Blues (Harrower and Brewer 2003), from light to dark.
  private static final List<String> SHADES =
      List.of(
          "#eff6fc", "#deebf7", "#c6dbef", "#9ecae1", "#6baed6", "#4292c6", "#2171b5", "#08519c");
  private static final String TRAPS = "#b3300a";
  // The shades are scaled to this quantile of the values, and the darkest takes all above.
  private static final double DARKEST = 0.995;
  // Marks shrink once there are more than this many.
  private static final int CROWD = 150;

  private MapChart() {}

  /** Tells whether a figure is a map. */
  static boolean suits(Figure figure) {
    return figure.series().stream()
        .anyMatch(series -> series instanceof Figure.Paths || series instanceof Figure.Shading);
  }

  static Drawing draw(Figure figure) {
    List<Curve.Point> shown = figure.series().stream().flatMap(MapChart::extent).toList();
    DoubleSummaryStatistics xs = shown.stream().mapToDouble(Curve.Point::x).summaryStatistics();
    DoubleSummaryStatistics ys = shown.stream().mapToDouble(Curve.Point::y).summaryStatistics();
    double room = Math.max(xs.getMax() - xs.getMin(), ys.getMax() - ys.getMin()) / 25;
    Plot plot =
        Plot.map(
            new Axis(figure.x().label(), xs.getMin() - room, xs.getMax() + room, false),
            new Axis(figure.y().label(), ys.getMin() - room, ys.getMax() + room, false));
    for (Figure.Series series : figure.series()) {
      if (series instanceof Figure.Shading shading) {
        shade(plot, shading);
      } else if (series instanceof Figure.Paths paths) {
        for (int k = 0; k < paths.paths().size(); k++) {
          String colour = (paths.coloured() ? new SeriesStyle(k) : SeriesStyle.OUTLINE).colour();
          plot.track(paths.paths().get(k), colour, size(paths.paths().size()), paths.coloured());
        }
        plot.legend(
            series.label(),
            paths.coloured() ? Plot.Key.MARKED_LINE : Plot.Key.LINE,
            paths.coloured() ? SeriesStyle.MAIN : SeriesStyle.OUTLINE);
      } else if (series instanceof Figure.Points points) {
        plot.crosses(points.points(), TRAPS, size(points.points().size()), series.label());
      }
    }
    return Drawing.of(figure.name(), figure.title(), figure.caption(), plot);
  }

  private static double size(int marks) {
    return Math.min(1, Math.sqrt((double) CROWD / marks));
  }

  // Grey outlines are the background, and may reach beyond the map.
  private static Stream<Curve.Point> extent(Figure.Series series) {
    if (series instanceof Figure.Shading shading) {
      return shading.squares().stream().map(square -> new Curve.Point(square.x(), square.y()));
    }
    if (series instanceof Figure.Paths paths) {
      return paths.paths().stream().filter(any -> paths.coloured()).flatMap(List::stream);
    }
    return series instanceof Figure.Points points ? points.points().stream() : Stream.empty();
  }

  // Steps in the square root keep a few sharp peaks from hiding the rest. Neighbours of one shade
  // make one box.
  private static void shade(Plot plot, Figure.Shading shading) {
    double[] values =
        shading.squares().stream()
            .mapToDouble(Figure.Square::value)
            .filter(value -> value > 0)
            .sorted()
            .toArray();
    double top = values.length == 0 ? 1 : values[(int) (DARKEST * values.length)];
    ToIntFunction<Figure.Square> shade =
        square ->
            (int) Math.min(SHADES.size(), Math.sqrt(square.value() / top) * (SHADES.size() + 1));
    List<List<Figure.Bar>> boxes =
        SHADES.stream().<List<Figure.Bar>>map(any -> new ArrayList<>()).toList();
    List<Figure.Square> squares = shading.squares();
    double half = shading.side() / 2;
    for (int from = 0, to = 1; from < squares.size(); from = to++) {
      Figure.Square first = squares.get(from);
      int own = shade.applyAsInt(first);
      while (to < squares.size()
          && shade.applyAsInt(squares.get(to)) == own
          && squares.get(to).y() == first.y()
          && Math.abs(squares.get(to).x() - squares.get(to - 1).x() - shading.side()) < half) {
        to++;
      }
      if (own > 0) {
        boxes
            .get(own - 1)
            .add(
                new Figure.Bar(
                    first.x() - half,
                    squares.get(to - 1).x() + half,
                    first.y() - half,
                    first.y() + half));
      }
    }
    IntStream.range(0, SHADES.size()).forEach(k -> plot.boxes(boxes.get(k), SHADES.get(k)));
    plot.scale(
        Numerals.squared(shading.label()),
        SHADES,
        IntStream.rangeClosed(1, SHADES.size())
            .mapToObj(
                k ->
                    new Axis("", 0, top, false)
                        .text(
                            new BigDecimal(
                                top * Math.pow(k / (SHADES.size() + 1.0), 2), new MathContext(2))))
            .toList());
  }
}
