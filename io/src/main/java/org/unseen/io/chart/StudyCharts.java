package org.unseen.io.chart;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.unseen.core.Options;
import org.unseen.core.literature.MethodNames;
import org.unseen.core.result.Curve;
import org.unseen.core.result.Study;
import org.unseen.io.document.IntervalNames;

/** Figures of a study. */
public final class StudyCharts {
  private record Series(String method, String type) {
    String label() {
      return MethodNames.label(method)
          + (method.equals(type) ? "" : ", " + IntervalNames.label(type));
    }
  }

  private StudyCharts() {}

  public static List<Drawing> of(Study study) {
    return Stream.concat(coverage(study).stream(), Stream.of(spread(study))).toList();
  }

  private static Optional<Drawing> coverage(Study study) {
    List<Study.Cell> cells = study.cells();
    Map<Series, List<Curve.Point>> series = new LinkedHashMap<>();
    for (int i = 0; i < cells.size(); i++) {
      for (Study.Performance result : cells.get(i).results()) {
        for (Study.Coverage type : result.intervals()) {
          // An interval that stood in for a few runs says too little to draw.
          if (2 * type.runs() >= cells.get(i).runs()) {
            series
                .computeIfAbsent(new Series(result.method(), type.type()), key -> new ArrayList<>())
                .add(new Curve.Point(i + 1, 100 * type.coverage().value()));
          }
        }
      }
    }
    if (series.isEmpty()) {
      return Optional.empty();
    }
    double[] levels =
        cells.stream()
            .mapToDouble(cell -> cell.scenario().options().get(Options.LEVEL))
            .distinct()
            .toArray();
    double least =
        Math.min(
            100 * Arrays.stream(levels).min().orElseThrow() - 5,
            series.values().stream()
                .flatMap(List::stream)
                .mapToDouble(Curve.Point::y)
                .min()
                .orElseThrow());
    Plot plot =
        Plot.of(Axis.counting("Cell", cells.size()), Axis.around("Coverage (%)", least, 100));
    Arrays.stream(levels).forEach(level -> plot.ruleAtY(100 * level, ""));
    int index = 0;
    for (Map.Entry<Series, List<Curve.Point>> entry : series.entrySet()) {
      SeriesStyle style = new SeriesStyle(index);
      double shift = 0.7 * ((index++ + 0.5) / series.size() - 0.5);
      entry.getValue().forEach(point -> plot.point(point.x() + shift, point.y(), style));
      plot.legend(entry.getKey().label(), Plot.Key.POINT, style);
    }
    return Optional.of(
        Drawing.of(
            "coverage",
            "Coverage by cell",
            "The share of intervals that held the true N. The dashed line is the nominal level.",
            plot));
  }

  private static Drawing spread(Study study) {
    Map<String, List<Curve.Point>> series = new LinkedHashMap<>();
    for (Study.Cell cell : study.cells()) {
      for (Study.Performance result : cell.results()) {
        if (Double.isFinite(result.sd().value())) {
          series
              .computeIfAbsent(result.method(), key -> new ArrayList<>())
              .add(
                  new Curve.Point(
                      100 * result.bias().value() / cell.meanPopulation(),
                      100 * result.sd().value() / cell.meanPopulation()));
        }
      }
    }
    List<Curve.Point> all = series.values().stream().flatMap(List::stream).toList();
    double reach = reach(all.stream().mapToDouble(point -> Math.abs(point.x())));
    DoubleSummaryStatistics biases =
        DoubleStream.concat(
                DoubleStream.of(0),
                all.stream().mapToDouble(Curve.Point::x).filter(bias -> Math.abs(bias) <= reach))
            .summaryStatistics();
    Plot plot =
        Plot.of(
            Axis.around("Bias (% of N)", biases.getMin() - reach / 50, biases.getMax()),
            Axis.around(
                "Standard deviation (% of N)", 0, reach(all.stream().mapToDouble(Curve.Point::y))));
    plot.ruleAtX(0, "unbiased");
    int index = 0;
    for (Map.Entry<String, List<Curve.Point>> entry : series.entrySet()) {
      SeriesStyle style = new SeriesStyle(index++);
      entry.getValue().forEach(point -> plot.point(point.x(), point.y(), style));
      plot.legend(MethodNames.label(entry.getKey()), Plot.Key.POINT, style);
    }
    return Drawing.of(
        "spread",
        "Spread against bias",
        "Each point is one method in one cell, and the best lie lowest on the dashed line. A hollow point lies beyond the axes.",
        plot);
  }

  // The largest value that is not far beyond the upper quartile.
  private static double reach(DoubleStream values) {
    double[] sorted = values.sorted().toArray();
    return Arrays.stream(sorted)
        .filter(value -> value <= 5 * sorted[3 * (sorted.length - 1) / 4])
        .max()
        .orElse(1);
  }
}
