package org.unseen.io.write;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.unseen.core.Options;
import org.unseen.core.data.Captures;
import org.unseen.core.data.Distances;
import org.unseen.core.data.Histories;
import org.unseen.core.result.Analysis;
import org.unseen.core.result.Curve;
import org.unseen.core.result.MethodResult;
import org.unseen.core.result.Recommendation;
import org.unseen.core.result.Report;

/** Chooses the figures of a report. */
final class Charts {
  /** Groups beyond this many get tables but no figures of their own. */
  static final int MOST_GROUPS = 50;

  private Charts() {}

  /** Returns all the figures, under names that tell the groups apart. */
  static List<Chart> of(Report report) {
    List<Analysis> analyses = report.analyses();
    if (analyses.size() == 1) {
      return of(analyses.get(0), report.options());
    }
    List<Chart> all = new ArrayList<>(summary(report).stream().toList());
    for (int i = 0; i < Math.min(MOST_GROUPS, analyses.size()); i++) {
      String group =
          String.valueOf(analyses.get(i).group())
              .toLowerCase(Locale.ROOT)
              .replaceAll("[^a-z0-9]+", "-");
      String prefix = (i + 1) + "-" + group.substring(0, Math.min(30, group.length())) + "-";
      of(analyses.get(i), report.options())
          .forEach(
              chart ->
                  all.add(
                      new Chart(
                          (prefix + chart.name()).replaceAll("-+", "-"),
                          chart.title(),
                          chart.caption(),
                          chart.svg())));
    }
    return all;
  }

  static Optional<Chart> summary(Report report) {
    return RangeCharts.groups(
        report.analyses(), Figures.percent(report.options().get(Options.LEVEL)));
  }

  static List<Chart> of(Analysis analysis, Options options) {
    String level = Figures.percent(options.get(Options.LEVEL));
    String chosen = analysis.recommended() == null ? "" : analysis.recommended().method();
    List<MethodResult> ranked =
        analysis.results().stream()
            .sorted(
                Comparator.comparing((MethodResult result) -> !result.method().equals(chosen))
                    .thenComparingDouble(
                        result -> result.model() == null ? Double.NaN : result.model().aicc()))
            .toList();
    List<Chart> charts = new ArrayList<>();
    RangeCharts.estimates(analysis, level).ifPresent(charts::add);
    if (analysis.data() instanceof Captures captures && captures.observed() > 0) {
      charts.add(CaptureCharts.frequencies(captures.frequencies(), ranked));
    } else if (analysis.data() instanceof Distances distances && !ranked.isEmpty()) {
      RangeCharts.strata(analysis, ranked.get(0), level).ifPresent(charts::add);
      DistanceCharts.histogram(distances, ranked.get(0)).ifPresent(charts::add);
      DistanceCharts.quantiles(ranked.get(0)).ifPresent(charts::add);
    }
    String label = Sections.quantity(analysis, Recommendation.Quantity.POPULATION);
    for (Curve.Kind kind : List.of(Curve.Kind.POSTERIOR, Curve.Kind.BOOTSTRAP)) {
      ranked.stream()
          .filter(
              result ->
                  kind == Curve.Kind.BOOTSTRAP
                      || chosen.isEmpty()
                      || chosen.equals(result.method()))
          .flatMap(result -> UncertaintyCharts.distribution(result, kind, label).stream())
          .findFirst()
          .ifPresent(charts::add);
    }
    ranked.stream()
        .flatMap(result -> result.curve(Curve.Kind.CUTOFF).stream())
        .findFirst()
        .flatMap(
            cutoff -> UncertaintyCharts.profile(ranked, label, level, cutoff.points().get(0).y()))
        .ifPresent(charts::add);
    if (analysis.data() instanceof Histories histories && histories.observed() > 0) {
      charts.addAll(CaptureCharts.occasions(histories));
    }
    return charts;
  }
}
