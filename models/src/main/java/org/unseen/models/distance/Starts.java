package org.unseen.models.distance;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.ToDoubleFunction;
import org.unseen.core.numeric.KeyParameters;

/** Starting values that follow the data's own scale, so that units change no fit. */
final class Starts {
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
      List<double[]> shapes = new KeyParameters(family.key()).shapes(distance);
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
}
