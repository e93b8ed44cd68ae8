package org.unseen.inference.design.spatial;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.unseen.core.result.Curve;
import org.unseen.core.result.Figure;
import org.unseen.inference.interval.NormalTheory;
import org.unseen.inference.spatial.Detection;
import org.unseen.inference.spatial.SpatialFit;

/** The fitted chance of a capture against the distance from an animal's centre. */
final class CurveFigure {
  private static final int STEPS = 60;
  private static final int MOST_KINDS = 4;
  private static final double STEP = 1e-5;

  private CurveFigure() {}

  static Figure of(SpatialFit fit, double level) {
    Detection detection = fit.detection();
    int occasion =
        detection.data.animals().stream()
            .mapToInt(animal -> animal.captures().get(0).occasion())
            .min()
            .orElseThrow();
    List<Integer> kinds =
        IntStream.range(0, detection.kinds())
            .boxed()
            .sorted(Comparator.comparingDouble(kind -> detection.stretch(kind, fit.eta())))
            .toList();
    List<Integer> shown =
        kinds.size() <= MOST_KINDS
            ? kinds
            : List.of(kinds.get(0), kinds.get(kinds.size() / 2), kinds.get(kinds.size() - 1));
    List<Figure.Series> lines = new ArrayList<>();
    for (int kind : shown) {
      boolean both = detection.effects.behaviour() && shown.size() == 1;
      lines.add(
          line(
              both ? "Before first capture" : detection.name(kind),
              fit,
              detection.level(kind, occasion, false).orElseThrow(),
              level));
      if (both) {
        lines.add(line("After", fit, detection.level(kind, occasion, true).orElseThrow(), level));
      }
    }
    return new Figure(
        "detection",
        "The fitted detection function",
        "The chance that a lone trap catches an animal on one occasion, by its distance from the animal's activity centre, with a pointwise band."
            + (detection.effects.time() ? " It is for occasion " + (occasion + 1) + "." : "")
            + (detection.effects.behaviour() && shown.size() > 1
                ? " It is for an animal's first capture."
                : ""),
        Figure.Scale.of(
            "Distance from the activity centre ("
                + detection.data.layout().units().distance()
                + ")"),
        Figure.Scale.of("Capture probability"),
        lines);
  }

  // The band is symmetric in the log of the hazard. Far out that overstates the upper limit, so it
  // may not rise where the curve falls.
  private static Figure.Line line(String label, SpatialFit fit, Detection.Level of, double level) {
    double last = 3.5 * fit.falloff().sigma();
    List<Curve.Point> points = new ArrayList<>();
    List<Curve.Span> band = new ArrayList<>();
    double before = Double.NEGATIVE_INFINITY;
    double upper = 0;
    for (int k = 0; k <= STEPS; k++) {
      double distance = last * k / STEPS;
      double log = logHazard(fit.detection(), of, fit.eta(), distance);
      double[] gradient = fit.eta();
      Arrays.setAll(
          gradient,
          j -> {
            double[] moved = fit.eta();
            moved[j] += STEP;
            return Double.isFinite(log)
                ? (logHazard(fit.detection(), of, moved, distance) - log) / STEP
                : 0;
          });
      double margin = NormalTheory.z(level) * Math.sqrt(fit.variance(gradient));
      upper = log < before ? Math.min(upper, log + margin) : log + margin;
      before = log;
      points.add(new Curve.Point(distance, probability(log)));
      band.add(new Curve.Span(distance, probability(log - margin), probability(upper)));
    }
    return new Figure.Line(label, points, band);
  }

  private static double logHazard(
      Detection detection, Detection.Level level, double[] eta, double distance) {
    return detection
        .scale
        .hazard(detection.intercept(level, eta))
        .apply(detection.curve(level.kind(), eta).applyAsDouble(distance))
        .log();
  }

  private static double probability(double logHazard) {
    return -Math.expm1(-Math.exp(logHazard));
  }
}
