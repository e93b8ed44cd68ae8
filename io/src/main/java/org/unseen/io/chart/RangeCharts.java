package org.unseen.io.chart;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.unseen.core.literature.MethodNames;
import org.unseen.core.result.Analysis;
import org.unseen.core.result.Curve;
import org.unseen.core.result.DerivedQuantity;
import org.unseen.core.result.Interval;
import org.unseen.core.result.MethodResult;
import org.unseen.core.result.Recommendation;
import org.unseen.core.result.StratumEstimate;
import org.unseen.io.document.AnalysisSections;
import org.unseen.io.document.GroupSummary;
import org.unseen.io.document.IntervalNames;
import org.unseen.io.document.Numerals;

/** Figures with a row for each estimate and its interval. */
final class RangeCharts {
  private static final int MOST_ROWS = 60;
  private static final int FEW_GROUPS = 6;
  private static final String ARROWS =
      " An arrow marks a limit beyond the axis; ∞ means that the data set none.";

  private record Range(String label, double estimate, double lower, double upper, boolean chosen) {
    Range(String label, double estimate, Interval interval, boolean chosen) {
      this(label, estimate, interval.lower(), interval.upper(), chosen);
    }
  }

  private RangeCharts() {}

  static Optional<Drawing> estimates(Analysis analysis, String level) {
    Recommendation answer = analysis.recommended();
    Optional<Recommendation> headline = analysis.headline();
    Recommendation.Quantity quantity =
        headline.map(Recommendation::quantity).orElse(Recommendation.Quantity.POPULATION);

    List<Range> ranges = new ArrayList<>();
    for (MethodResult result : analysis.results()) {
      boolean chosen = answer != null && answer.method().equals(result.method());
      String name = MethodNames.label(result.method());
      double estimate = result.estimate().point();
      StratumEstimate total = quantity.in(result).map(DerivedQuantity::total).orElse(null);
      if (chosen && answer != null && answer.widened()) {
        ranges.add(
            new Range(
                "Answer, with allowance",
                total == null ? estimate : total.estimate(),
                answer.interval(),
                true));
        chosen = false;
      }
      if (total != null) {
        ranges.add(new Range(name, total.estimate(), total.interval(), chosen));
      } else if (quantity.isSize() && !Double.isNaN(estimate)) {
        for (Interval interval : result.intervals()) {
          String label =
              name
                  + (result.intervals().size() > 1
                      ? ", " + IntervalNames.label(interval.type())
                      : "");
          ranges.add(
              new Range(
                  label,
                  estimate,
                  interval,
                  chosen && answer != null && interval.equals(answer.interval())));
        }
        if (result.intervals().isEmpty() && Double.isFinite(estimate)) {
          ranges.add(new Range(name, estimate, Double.NaN, Double.NaN, chosen));
        }
      }
    }
    ranges.sort(
        Comparator.comparing((Range range) -> !range.chosen).thenComparingDouble(Range::estimate));
    double seen = quantity.isSize() ? (double) analysis.data().observed() : Double.NaN;
    return chart(
        "estimates",
        "Estimates by each method",
        "Points are estimates and bars are "
            + level
            + " intervals."
            + (answer == null ? "" : " The recommended one is in bold.")
            + (analysis.results().stream().anyMatch(analysis::unsuitable)
                ? " The others assume a closed population, and are unsuitable."
                : "")
            + (Double.isNaN(seen) ? "" : " The dashed line is the number seen."),
        headline
            .map(found -> AnalysisSections.quantity(analysis, found))
            .orElse(analysis.design().size()),
        ranges,
        seen,
        true);
  }

  /** Returns the strata of a result's first derived quantity, if it has several and they fit. */
  static Optional<Drawing> strata(
      MethodResult result, List<DerivedQuantity> allowed, String level) {
    return Stream.concat(allowed.stream(), result.derived().stream())
        .findFirst()
        .filter(quantity -> quantity.rows().size() > 1 && quantity.rows().size() <= MOST_ROWS)
        .flatMap(
            quantity ->
                chart(
                    "strata",
                    quantity.kind().title() + " by stratum",
                    "Points are the estimates of "
                        + MethodNames.of(result.descriptor())
                        + " and bars are "
                        + level
                        + (allowed.isEmpty()
                            ? " intervals."
                            : " intervals, allowing for misses on real data."),
                    quantity.label(),
                    quantity.rows().stream()
                        .map(
                            row ->
                                new Range(
                                    row.stratum(),
                                    row.estimate(),
                                    row.interval(),
                                    row.equals(quantity.total())))
                        .toList(),
                    Double.NaN,
                    false));
  }

  /** Returns the recommended answer of each group or, without one, that of its first method. */
  static Optional<Drawing> groups(List<Analysis> analyses, String level) {
    List<Range> ranges = new ArrayList<>();
    String label =
        analyses.stream()
            .flatMap(
                analysis ->
                    analysis.headline().stream()
                        .filter(answer -> answer.estimate() != null)
                        .map(answer -> AnalysisSections.quantity(analysis, answer)))
            .findFirst()
            .orElse(analyses.get(0).design().size());
    // A total of many would flatten its parts.
    for (Analysis analysis :
        analyses.stream()
            .filter(each -> analyses.size() <= FEW_GROUPS || !GroupSummary.overall(each))
            .toList()) {
      Recommendation answer = analysis.headline().orElse(null);
      // A group with no estimate may have limits of another quantity, which do not belong on this
      // axis.
      if (answer != null && label.equals(AnalysisSections.quantity(analysis, answer))) {
        ranges.add(
            new Range(
                GroupSummary.name(analysis),
                answer.estimate() == null ? Double.NaN : answer.estimate(),
                answer.interval(),
                false));
      }
    }
    return ranges.size() > MOST_ROWS
        ? ranked(ranges, label, level)
        : chart(
            "groups",
            "Estimates by group",
            "Points are estimates and bars are " + level + " intervals.",
            label,
            ranges,
            Double.NaN,
            false);
  }

  private static Optional<Drawing> chart(
      String name,
      String title,
      String caption,
      String label,
      List<Range> all,
      double seen,
      boolean alike) {
    List<Range> ranges = all.stream().limit(MOST_ROWS).toList();
    double least =
        DoubleStream.concat(
                DoubleStream.of(seen),
                ranges.stream()
                    .flatMapToDouble(range -> DoubleStream.of(range.lower, range.estimate)))
            .filter(Double::isFinite)
            .min()
            .orElse(Double.NaN);
    if (ranges.isEmpty() || Double.isNaN(least)) {
      return Optional.empty();
    }
    least = Math.max(0, least);
    double[] tops =
        ranges.stream().mapToDouble(RangeCharts::top).filter(Double::isFinite).sorted().toArray();
    // The axis ends at the largest limit that is not far beyond the typical one.
    double typical = tops.length == 0 ? least : tops[(tops.length - 1) / 2];
    double reach =
        Math.max(
            least + (alike ? 3.5 : 8) * (typical - least),
            ranges.stream()
                .filter(Range::chosen)
                .mapToDouble(RangeCharts::top)
                .filter(Double::isFinite)
                .max()
                .orElse(0));
    double most = Arrays.stream(tops).filter(top -> top <= reach).max().orElse(least);
    boolean open = ranges.stream().anyMatch(range -> range.upper > most || range.estimate > most);
    Plot plot =
        Plot.rows(
            Axis.around(label, least, open ? most + (most - least) / 8 : most),
            ranges.stream().map(Range::label).toList(),
            ranges.stream().map(Range::chosen).toList().indexOf(true));
    plot.ruleAtX(seen, Double.isNaN(seen) ? "" : Numerals.count((long) seen) + " seen");
    for (int row = 0; row < ranges.size(); row++) {
      Range range = ranges.get(row);
      double end = Double.isNaN(range.upper) ? range.estimate : range.upper;
      plot.range(
          row,
          range.estimate,
          range.lower,
          range.upper,
          Double.isInfinite(end)
              ? "∞"
              : end >= 1e6 ? String.format(Locale.ROOT, "%.1e", end) : Numerals.of(end),
          range.chosen ? SeriesStyle.ACCENT : SeriesStyle.MAIN);
    }
    return Optional.of(
        Drawing.of(
            name,
            title,
            caption
                + (open ? ARROWS : "")
                + (all.size() > MOST_ROWS ? " Only the first " + MOST_ROWS + " are drawn." : ""),
            plot));
  }

  private static double top(Range range) {
    return Double.isFinite(range.upper)
        ? range.upper
        : Double.isFinite(range.estimate) ? range.estimate : 2 * range.lower;
  }

  // Too many groups to name stand side by side, in the order of their estimates.
  private static Optional<Drawing> ranked(List<Range> all, String label, String level) {
    List<Range> ranges =
        all.stream()
            .filter(range -> Double.isFinite(range.estimate))
            .sorted(Comparator.comparingDouble(Range::estimate))
            .toList();
    if (ranges.isEmpty()) {
      return Optional.empty();
    }
    double most = ranges.get(ranges.size() - 1).estimate;
    double top =
        Math.min(1.5 * most, ranges.stream().mapToDouble(Range::upper).max().orElseThrow());
    Plot plot =
        Plot.of(
            Axis.counting("Groups, by rank", ranges.size()),
            new Axis(label, 0, 1.05 * Math.max(most, top), false));
    for (int i = 0; i < ranges.size(); i++) {
      plot.bar(i + 0.5, i + 1.5, ranges.get(i).lower, ranges.get(i).upper, SeriesStyle.DATA);
    }
    plot.line(
        IntStream.range(0, ranges.size())
            .mapToObj(i -> new Curve.Point(i + 1, ranges.get(i).estimate))
            .toList(),
        SeriesStyle.MAIN);
    return Optional.of(
        Drawing.of(
            "groups",
            "Estimates by group",
            "The line joins the estimates of "
                + ranges.size()
                + " groups, from the least to the greatest. Grey bars are "
                + level
                + " intervals, cut off at the top."
                + (ranges.size() < all.size()
                    ? " Another " + (all.size() - ranges.size()) + " have no estimate."
                    : ""),
            plot));
  }
}
