package org.unseen.io.write;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.unseen.core.data.Frequencies;
import org.unseen.core.data.Histories;
import org.unseen.core.result.Curve;
import org.unseen.core.result.MethodResult;
import org.unseen.io.chart.Axis;
import org.unseen.io.chart.Plot;
import org.unseen.io.chart.SeriesStyle;

/** Figures of capture data. */
final class CaptureCharts {
  private static final int MOST_TIMES = 30;
  private static final int MOST_LISTS = 16;

  private CaptureCharts() {}

  static Chart frequencies(Frequencies data, List<MethodResult> models) {
    int last =
        (int)
            Math.min(
                Math.min(MOST_TIMES, data.mostTimes() + 1),
                data.occasions().unlimited() ? MOST_TIMES : data.occasions().count());
    List<MethodResult> fitted =
        models.stream()
            .filter(model -> model.curve(Curve.Kind.FITTED_FREQUENCIES).isPresent())
            .limit(3)
            .toList();
    List<List<Curve.Point>> curves =
        fitted.stream()
            .map(
                model ->
                    model.curve(Curve.Kind.FITTED_FREQUENCIES).orElseThrow().points().stream()
                        .limit(last)
                        .toList())
            .toList();
    double top =
        DoubleStream.concat(
                LongStream.rangeClosed(1, last).mapToDouble(data::f),
                curves.stream().flatMap(List::stream).mapToDouble(Curve.Point::y))
            .max()
            .orElse(1);
    Plot plot =
        Plot.of(Axis.counting("Times seen", last), new Axis("Individuals", 0, 1.05 * top, true));
    for (int j = 1; j <= last; j++) {
      plot.bar(j - 0.4, j + 0.4, 0, (double) data.f(j), SeriesStyle.DATA);
    }
    plot.legend("observed", Plot.Key.BAR, SeriesStyle.DATA);
    for (int i = 0; i < curves.size(); i++) {
      SeriesStyle style = new SeriesStyle(i);
      double shift = 0.2 * (i - (curves.size() - 1) / 2.0);
      curves.get(i).forEach(point -> plot.point(point.x() + shift, point.y(), style));
      plot.legend(fitted.get(i).method(), Plot.Key.POINT, style);
    }
    long beyond = data.observed() - LongStream.rangeClosed(1, last).map(data::f).sum();
    return Chart.of(
        "frequencies",
        fitted.isEmpty() ? "Capture frequencies" : "Observed and fitted frequencies",
        "Bars count the individuals seen once, twice and so on."
            + (fitted.isEmpty() ? "" : " Points are what the best models expect.")
            + (beyond > 0 ? " Another " + Figures.count(beyond) + " were seen more often." : ""),
        plot);
  }

  static List<Chart> occasions(Histories data) {
    int t = data.occasions();
    boolean timed = data.design().ordered();
    if (!timed && t <= MOST_LISTS) {
      return List.of(lists(data));
    }
    String column = timed ? "Occasion" : "Column";
    Plot catches =
        Plot.of(
            Axis.counting(column, t),
            new Axis(
                "Individuals seen",
                0,
                1.05 * IntStream.range(0, t).mapToLong(data::caught).max().orElse(1),
                true));
    Plot growth =
        Plot.of(
            Axis.counting(column, t),
            new Axis("Distinct individuals so far", 0, 1.05 * data.observed(), true));
    List<Curve.Point> points = new ArrayList<>();
    double total = 0;
    for (int j = 0; j < t; j++) {
      double fresh = (double) data.firstCaught(j);
      catches.bar(j + 0.6, j + 1.4, 0, fresh, SeriesStyle.MAIN);
      catches.bar(j + 0.6, j + 1.4, fresh, (double) data.caught(j), SeriesStyle.DATA);
      total += fresh;
      points.add(new Curve.Point(j + 1, total));
    }
    catches.legend("new", Plot.Key.BAR, SeriesStyle.MAIN);
    catches.legend("seen before", Plot.Key.BAR, SeriesStyle.DATA);
    growth.line(points, SeriesStyle.MAIN);
    points.stream()
        .filter(point -> t <= MOST_TIMES)
        .forEach(point -> growth.point(point.x(), point.y(), SeriesStyle.MAIN));
    return List.of(
        Chart.of(
            "occasions",
            "Captures by " + column.toLowerCase(Locale.ROOT),
            "Each bar is one catch. New individuals grow scarce as the unseen are used up.",
            catches),
        Chart.of(
            "accumulation",
            "Accumulation curve",
            "A curve that is still rising at the end means that more remain unseen.",
            growth));
  }

  private static Chart lists(Histories data) {
    int t = data.occasions();
    double[] alone = new double[t];
    for (int row = 0; row < data.size(); row++) {
      alone[data.history(row).first()] +=
          data.history(row).times() == 1 ? (double) data.count(row) : 0;
    }
    Plot plot =
        Plot.rows(
            new Axis(
                "Individuals",
                0,
                1.05 * IntStream.range(0, t).mapToLong(data::caught).max().orElse(1),
                true),
            data.design().names(),
            -1);
    for (int j = 0; j < t; j++) {
      plot.bar(0, alone[j], -j - 0.36, -j + 0.36, SeriesStyle.MAIN);
      plot.bar(alone[j], (double) data.caught(j), -j - 0.36, -j + 0.36, SeriesStyle.DATA);
    }
    plot.legend("on this list alone", Plot.Key.BAR, SeriesStyle.MAIN);
    plot.legend("on another list too", Plot.Key.BAR, SeriesStyle.DATA);
    return Chart.of(
        "lists",
        "Individuals on each list",
        "The less the lists overlap, the more they all miss.",
        plot);
  }
}
