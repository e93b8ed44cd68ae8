package org.unseen.io.chart;

import java.util.ArrayList;
import java.util.List;
import org.unseen.core.result.Curve;
import org.unseen.core.result.Figure;
import org.unseen.core.result.Plan;
import org.unseen.io.document.Document;

/** The figure of a plan: what each amount of sampling gives, beside the aim. */
public final class PlanCharts {
  private PlanCharts() {}

  public static List<Drawing> of(Plan plan) {
    List<Curve.Point> points =
        plan.curve().stream().map(point -> new Curve.Point(point.x(), 100 * point.y())).toList();
    if (points.size() < 2) {
      return List.of();
    }
    boolean coverage = !Double.isNaN(plan.coverage());
    double aim = 100 * (coverage ? plan.coverage() : plan.cv());
    boolean simulated = plan.evidence().cells().size() >= points.size();
    List<Figure.Series> series = new ArrayList<>();
    series.add(new Figure.Line(simulated ? "Simulated" : "Projected", points, List.of()));
    series.add(
        new Figure.Line(
            "The aim",
            List.of(
                new Curve.Point(points.get(0).x(), aim),
                new Curve.Point(points.get(points.size() - 1).x(), aim)),
            List.of()));
    Double needed = plan.needed();
    if (needed != null) {
      series.add(
          new Figure.Points(
              "The plan", points.stream().filter(point -> point.x() == needed).toList()));
    }
    String what = coverage ? "Sample coverage" : "Error";
    return List.of(
        FigureRenderer.draw(
            new Figure(
                "plan",
                what + " against sampling",
                coverage
                    ? "The coverage that the pilot suggests for each size of sample."
                    : simulated
                        ? "The root mean square error, bias included, in simulated data. Sampling that too often gave no estimate is left out."
                        : "The CV falls with the square root of the sampling. Bias does not.",
                scale(plan),
                Figure.Scale.of(what + (coverage ? " (%)" : " (% of the true value)")),
                series)));
  }

  private static Figure.Scale scale(Plan plan) {
    return switch (plan.measure()) {
      case OCCASIONS -> Figure.Scale.counts(Document.capital(plan.occasions()));
      case EFFORT -> Figure.Scale.of("Effort, as a multiple of the present effort");
      case SAMPLE_SIZE -> Figure.Scale.counts("Size of the sample");
      case ODDS -> Figure.Scale.of("Odds of being on each list, as a multiple");
      case MARKED -> Figure.Scale.counts("Number marked");
      case SPACING -> Figure.Scale.of("Distance between traps");
      case SITES -> Figure.Scale.counts("Sites");
    };
  }
}
