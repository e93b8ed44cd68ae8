package org.unseen.models.distance;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.ToDoubleFunction;
import org.unseen.core.spi.DetectionFunction;
import org.unseen.core.spi.Parameter;

/** Starting values that follow the data's own scale, so that units change no fit. */
final class Starts {
  private static final int MOST_SHAPES = 125;
  private static final int KEPT = 3;

  @SuppressWarnings("ArrayRecordComponent") // Private, and never compared.
  private record Candidate(double[] theta, double height) {}

  private Starts() {}

  /**
   * Tries each of the key's shapes on a ladder of scales, and returns the best few shapes.
   *
   * @param least the distance at which the ladder ends
   * @param farthest a distance that is one of its rungs
   * @param height the function to be maximised
   */
  static List<double[]> search(
      CurveFamily family, double least, double farthest, ToDoubleFunction<double[]> height) {
    Map<Integer, Candidate> best = new TreeMap<>();
    for (double distance = 4 * farthest;
        distance >= Math.max(least, 1e-12 * farthest);
        distance /= 2) {
      List<double[]> shapes = shapes(family.key(), distance);
      for (int shape = 0; shape < shapes.size(); shape++) {
        double[] theta = family.start(shapes.get(shape));
        Candidate candidate = new Candidate(theta, height.applyAsDouble(theta));
        if (Double.isFinite(candidate.height())) {
          best.merge(shape, candidate, (a, b) -> b.height() > a.height() ? b : a);
        }
      }
    }
    return best.values().stream()
        .sorted(Comparator.comparingDouble(Candidate::height).reversed())
        .limit(KEPT)
        .map(Candidate::theta)
        .toList();
  }

  /**
   * Returns values of the key's parameters at which it has fallen to about a half at a distance.
   */
  static List<double[]> shapes(DetectionFunction key, double distance) {
    List<double[]> given = key.starts(distance);
    return given.isEmpty() ? grid(key, distance) : given;
  }

  // A parameter may be a pure number, or a distance to the power of ±1 or ±2, or its logarithm.
  private static List<double[]> grid(DetectionFunction key, double x) {
    List<Parameter> parameters = key.parameters();
    List<double[]> grid = List.of(new double[parameters.size()]);
    for (int j = 0; j < parameters.size(); j++) {
      double[] values =
          switch (parameters.get(j).support()) {
            case POSITIVE -> new double[] {x, 2, 1 / x, x * x, 1 / (x * x)};
            case REAL -> new double[] {1, Math.log(x), x, 1 / x, -1 / x};
            case PROBABILITY -> new double[] {0.5, 0.9, 0.1};
          };
      List<double[]> longer = new ArrayList<>();
      for (double value : values) {
        for (double[] point : grid) {
          double[] copy = point.clone();
          copy[j] =
              key.lowerBound(j) + Math.min(value, 0.9 * (key.upperBound(j) - key.lowerBound(j)));
          longer.add(copy);
        }
      }
      grid = longer.subList(0, Math.min(longer.size(), MOST_SHAPES));
    }
    return grid;
  }
}
