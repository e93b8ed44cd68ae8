package org.unseen.io.chart;

import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import org.unseen.core.Option;
import org.unseen.core.literature.MethodNames;
import org.unseen.core.result.Curve;
import org.unseen.core.result.MethodResult;
import org.unseen.io.document.Numerals;

/** Figures of how sure an estimate is: its profile likelihood, bootstrap or posterior. */
final class UncertaintyCharts {
  private static final int BARS = 28;

  private UncertaintyCharts() {}

  static Optional<Drawing> profile(
      List<MethodResult> models, String label, String aside, String level, double cutoff) {
    List<MethodResult> drawn =
        models.stream()
            .filter(model -> model.curve(Curve.Kind.PROFILE).isPresent())
            .limit(3)
            .toList();
    if (drawn.isEmpty()) {
      return Optional.empty();
    }
    List<List<Curve.Point>> curves =
        drawn.stream()
            .map(model -> model.curve(Curve.Kind.PROFILE).orElseThrow().points())
            .toList();
    double least = curves.stream().mapToDouble(points -> points.get(0).x()).min().orElseThrow();
    double most =
        curves.stream()
            .mapToDouble(points -> points.get(points.size() - 1).x())
            .max()
            .orElseThrow();
    // The axis shows all that matters of the first curve, and as much of the others as leaves it
    // legible.
    List<Curve.Point> lead = curves.get(0);
    double bottom = Collections.min(lead, Comparator.comparingDouble(Curve.Point::y)).x();
    double end =
        lead.get(lead.size() - 1).y() > cutoff ? lead.get(lead.size() - 1).x() : 2 * bottom;
    Plot plot =
        Plot.of(
            Axis.around(label, least, Math.min(most, end + 3 * (end - lead.get(0).x()))),
            new Axis("Profile deviance", 0, 2 * cutoff, false));
    plot.ruleAtY(cutoff, level + " cut-off");
    for (int i = 0; i < drawn.size(); i++) {
      plot.line(curves.get(i), new SeriesStyle(i));
      plot.legend(MethodNames.label(drawn.get(i).method()), Plot.Key.LINE, new SeriesStyle(i));
    }
    return Optional.of(
        Drawing.of(
            "profile",
            "Profile likelihood",
            "A model's "
                + level
                + " interval is where its curve lies below the cut-off. A curve that never climbs back to it sets no upper limit."
                + aside,
            plot));
  }

  /** Returns the histogram of a curve of quantiles at evenly spaced shares. */
  static Optional<Drawing> distribution(
      MethodResult result, Curve.Kind kind, String label, String aside) {
    List<Curve.Point> points = result.curve(kind).map(Curve::points).orElse(List.of());
    if (points.size() < 2) {
      return Optional.empty();
    }
    double share = (points.get(points.size() - 1).y() - points.get(0).y()) / (points.size() - 1);
    double least = points.get(points.size() / 500).x();
    double median = points.get(points.size() / 2).x();
    double most =
        Math.min(
            points.get(points.size() - 1 - points.size() / 200).x(),
            median + 8 * (points.get(3 * points.size() / 4).x() - least));
    // Whole numbers get bars of a whole width, or some bars would hold one value more than others.
    boolean whole = points.stream().allMatch(point -> Numerals.whole(point.x()));
    double width =
        whole ? Math.ceil((most - least + 1) / BARS) : Math.max((most - least) / BARS, 1e-6 * most);
    double from = whole ? least - 0.5 : least;
    double[] heights = new double[(int) ((most - from) / width) + 1];
    double beyond = 1;
    for (Curve.Point point : points) {
      int bar = (int) Math.max(0, (point.x() - from) / width);
      if (bar < heights.length) {
        heights[bar] += 100 * share;
        beyond -= share;
      }
    }
    boolean bootstrap = kind == Curve.Kind.BOOTSTRAP;
    Plot plot =
        Plot.of(
            Axis.around(label, from, from + heights.length * width),
            Axis.around(
                bootstrap ? "Replicates (%)" : "Probability (%)",
                0,
                Arrays.stream(heights).max().orElse(1)));
    for (int bar = 0; bar < heights.length; bar++) {
      plot.bar(from + bar * width, from + (bar + 1) * width, 0, heights[bar], SeriesStyle.DATA);
    }
    plot.ruleAtX(result.estimate().point(), "estimate");
    result.intervals().stream()
        .filter(interval -> interval.type().startsWith(bootstrap ? "bootstrap" : "credible"))
        .limit(1)
        .forEach(
            interval ->
                DoubleStream.of(interval.lower(), interval.upper())
                    .forEach(limit -> plot.ruleAtX(limit, "")));
    return Optional.of(
        Drawing.of(
            Option.text(kind),
            (bootstrap ? "Bootstrap distribution from " : "Posterior distribution from ")
                + MethodNames.of(result.descriptor()),
            "Dashed lines mark the estimate and its limits."
                + (beyond > 0.011
                    ? " " + Numerals.fixed(100 * beyond, 0) + "% lies beyond the axis."
                    : "")
                + aside,
            plot));
  }
}
