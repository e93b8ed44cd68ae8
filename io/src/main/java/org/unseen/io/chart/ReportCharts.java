package org.unseen.io.chart;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.unseen.core.Options;
import org.unseen.core.result.Analysis;
import org.unseen.core.result.Curve;
import org.unseen.core.result.MethodResult;
import org.unseen.core.result.Recommendation;
import org.unseen.core.result.Report;
import org.unseen.core.spi.Descriptor;
import org.unseen.io.document.AnalysisSections;
import org.unseen.io.document.GroupSummary;
import org.unseen.io.document.Numerals;

/** Chooses the figures of a report. */
public final class ReportCharts {

  private ReportCharts() {}

  /** Returns all the figures, under names that tell the groups apart. */
  public static List<Drawing> of(Report report) {
    List<Analysis> analyses = report.analyses();
    if (analyses.size() == 1) {
      return of(analyses.get(0), report.options());
    }
    List<Drawing> all = new ArrayList<>(summary(report));
    List<Analysis> shown = GroupSummary.shown(report, GroupSummary.Room.FILES);
    for (int i = 0; i < shown.size(); i++) {
      String group =
          String.valueOf(shown.get(i).group())
              .toLowerCase(Locale.ROOT)
              .replaceAll("[^a-z0-9]+", "-");
      String prefix = (i + 1) + "-" + group.substring(0, Math.min(30, group.length())) + "-";
      of(shown.get(i), report.options())
          .forEach(chart -> all.add(chart.named((prefix + chart.name()).replaceAll("-+", "-"))));
    }
    return all;
  }

  /** Returns the figures of the groups together. */
  public static List<Drawing> summary(Report report) {
    return Stream.concat(
            report.comparison().figures().stream().map(FigureRenderer::draw),
            RangeCharts.groups(
                    report.analyses(), Numerals.percent(report.options().get(Options.LEVEL)))
                .stream()
                .filter(any -> !GroupSummary.sessions(report)))
        .toList();
  }

  public static List<Drawing> of(Analysis analysis, Options options) {
    String level = Numerals.percent(options.get(Options.LEVEL));
    String chosen = analysis.recommended() == null ? "" : analysis.recommended().method();
    List<MethodResult> ranked =
        analysis.ranked().stream().filter(result -> !analysis.unsuitable(result)).toList();
    List<Drawing> charts = new ArrayList<>();
    RangeCharts.estimates(analysis, level).ifPresent(charts::add);
    ranked.stream()
        .limit(1)
        .filter(best -> !best.descriptor().has(Descriptor.Trait.OPEN))
        .forEach(
            best ->
                RangeCharts.strata(
                        best,
                        analysis.recommended() == null
                            ? List.of()
                            : analysis.recommended().strata(),
                        level)
                    .ifPresent(charts::add));
    analysis.figures().forEach(figure -> charts.add(FigureRenderer.draw(figure)));
    String label =
        analysis
            .headline()
            .filter(answer -> answer.quantity() == Recommendation.Quantity.SUPERPOPULATION)
            .map(answer -> AnalysisSections.quantity(analysis, answer))
            .orElse(analysis.design().size());
    String aside =
        analysis
            .headline()
            .map(answer -> AnalysisSections.quantity(analysis, answer))
            .filter(answered -> !answered.equals(label))
            .map(
                answered ->
                    " The axis is the "
                        + label.toLowerCase(Locale.ROOT)
                        + ", and not the "
                        + Numerals.squared(answered.toLowerCase(Locale.ROOT))
                        + ".")
            .orElse("");
    for (Curve.Kind kind : List.of(Curve.Kind.POSTERIOR, Curve.Kind.BOOTSTRAP)) {
      ranked.stream()
          .filter(
              result ->
                  kind == Curve.Kind.BOOTSTRAP
                      || chosen.isEmpty()
                      || chosen.equals(result.method()))
          .flatMap(result -> UncertaintyCharts.distribution(result, kind, label, aside).stream())
          .findFirst()
          .ifPresent(charts::add);
    }
    ranked.stream()
        .flatMap(result -> result.curve(Curve.Kind.CUTOFF).stream())
        .findFirst()
        .flatMap(
            cutoff ->
                UncertaintyCharts.profile(ranked, label, aside, level, cutoff.points().get(0).y()))
        .ifPresent(charts::add);

    return charts;
  }
}
