package org.unseen.inference.design.distance;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.unseen.core.data.Distances;
import org.unseen.core.result.Curve;
import org.unseen.core.result.TestResult;
import org.unseen.core.spi.DistanceLikelihood;

/** How one fitted detection function meets the distances: its tests and its curves. */
final class DetectionFit {
  private static final int CURVE_STEPS = 100;
  private static final int MOST_QUANTILES = 500;

  private final Distances data;
  private final DistanceLikelihood model;
  private final double[] theta;

  DetectionFit(Distances data, DistanceLikelihood model, double[] theta) {
    this.data = data;
    this.model = model;
    this.theta = theta;
  }

  /** Returns the tests of fit that the data allow, under a method's id. */
  List<TestResult> tests(String method) {
    List<TestResult> tests = new ArrayList<>();
    double statistic = data.bins().isEmpty() ? CramerVonMises.statistic(quantiles()) : Double.NaN;
    if (Double.isFinite(statistic)) {
      double p = CramerVonMises.p(statistic);
      tests.add(
          new TestResult(CramerVonMises.ID, method, statistic, null, p, meaning(p), List.of()));
    }
    BinnedFit.test(method, data, model, theta).ifPresent(tests::add);
    return tests;
  }

  /** Tells whether a method fits poorly. χ² depends on its cut points, so it counts only alone. */
  static boolean poor(List<TestResult> tests, String method) {
    return Stream.of(CramerVonMises.ID, BinnedFit.ID)
        .flatMap(
            id ->
                tests.stream()
                    .filter(test -> test.test().equals(id) && method.equals(test.method())))
        .findFirst()
        .filter(TestResult::rejects)
        .isPresent();
  }

  /** Returns g and the density of distances, with their bands, and without bins the quantiles. */
  List<Curve> curves(double[][] covariance, double level) {
    double[] x = grid(data, CURVE_STEPS);
    DeltaMethod delta = new DeltaMethod(model, theta, covariance);
    List<Curve> curves = new ArrayList<>();
    curves.add(delta.curve(Curve.Kind.DETECTION, x, at -> model.meanDetection(x, at), level, 1));
    curves.add(
        delta.curve(
            Curve.Kind.DISTANCE_DENSITY, x, at -> density(x, at), level, Double.POSITIVE_INFINITY));
    for (Distances.SeenBy observer : List.of(Distances.SeenBy.FIRST, Distances.SeenBy.SECOND)) {
      if (model.observerDetection(observer, x, theta).isPresent()) {
        curves.add(
            delta.curve(
                observer == Distances.SeenBy.FIRST
                    ? Curve.Kind.FIRST_OBSERVER
                    : Curve.Kind.SECOND_OBSERVER,
                x,
                at -> model.observerDetection(observer, x, at).orElseThrow(),
                level,
                1));
      }
    }
    if (data.bins().isEmpty()) {
      double[] fitted = quantiles();
      List<Curve.Point> points = new ArrayList<>();
      for (int i = 0; i < fitted.length; i += 1 + fitted.length / MOST_QUANTILES) {
        points.add(new Curve.Point((i + 0.5) / fitted.length, fitted[i]));
      }
      curves.add(new Curve(Curve.Kind.QUANTILES, points));
    }
    return curves;
  }

  private double[] density(double[] x, double[] at) {
    double[] g = model.meanDetection(x, at);
    double p =
        data.observed() / Arrays.stream(model.inclusionProbabilities(at)).map(own -> 1 / own).sum();
    return IntStream.range(0, x.length)
        .mapToDouble(i -> g[i] * evenDensity(data, x[i]) / p)
        .toArray();
  }

  /** Returns the density of the distances of all objects, seen or not. */
  static double evenDensity(Distances data, double distance) {
    return (data.transect() == Distances.Transect.POINT
            ? 2 * distance / (data.width() + data.left())
            : 1)
        / (data.width() - data.left());
  }

  /** Returns the detections that count where the second observer only sets trials. */
  static Distances byFirstObserver(Distances data) {
    return data.where(seen -> seen.seenBy() != Distances.SeenBy.SECOND);
  }

  private double[] quantiles() {
    return Arrays.stream(model.cumulativeProbabilities(theta)).sorted().toArray();
  }

  /** Returns the ends of equal steps over the distances analysed. */
  static double[] grid(Distances data, int steps) {
    double band = data.width() - data.left();
    return IntStream.rangeClosed(0, steps)
        .mapToDouble(i -> i == steps ? data.width() : data.left() + band * i / steps)
        .toArray();
  }

  static String meaning(double p) {
    return p < TestResult.SIGNIFICANCE
        ? "The detection function fits the distances poorly."
        : "No sign that the detection function fits poorly.";
  }
}
