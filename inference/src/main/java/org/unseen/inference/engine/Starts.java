package org.unseen.inference.engine;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.unseen.core.numeric.Replicates;

/** Where searches begin. */
final class Starts {
  private static final double[] GRID = {-6, -4, -2, -1, 0, 1, 2, 4, 6};
  private static final double FURTHEST_EDGE = 14;

  private Starts() {}

  /** Returns the model's own starts for an N, on the unconstrained scale. */
  static List<double[]> given(LinkedLikelihood linked, double population) {
    return linked(linked.links, linked.likelihood.starts(population));
  }

  /** Returns some starts on the unconstrained scale. */
  static List<double[]> linked(Link[] links, List<double[]> thetas) {
    List<double[]> starts = new ArrayList<>();
    for (double[] theta : thetas) {
      double[] eta = Link.eta(links, theta);
      for (int i = 0; i < eta.length; i++) {
        // A start exactly on an edge would have no slope to leave it by.
        eta[i] = links[i] == Link.LOGIT ? Math.min(eta[i], FURTHEST_EDGE) : eta[i];
      }
      starts.add(eta);
    }
    return starts;
  }

  /** Returns the model's starts for an N, or else the best point of a grid. */
  static List<double[]> at(LinkedLikelihood linked, double population) {
    List<double[]> given = given(linked, population);
    return given.isEmpty()
        ? List.of(onGrid(Objective.fullAt(linked, population - linked.seen)))
        : given;
  }

  /** Returns the best point of a grid searched axis by axis. */
  static double[] onGrid(Surface objective) {
    double[] eta = new double[objective.links().length];
    // Unequal values, so that exchangeable parameters can part.
    Arrays.setAll(eta, i -> 0.1 * i / eta.length);
    Point best = objective.at(eta);
    for (int pass = 0; pass < 2 * eta.length; pass++) {
      int axis = pass % eta.length;
      for (double value : GRID) {
        Point next =
            objective.at(Differences.moved(best.eta, axis, value + eta[axis] - best.eta[axis]));
        best = next.merit > best.merit ? next : best;
      }
    }
    return best.eta;
  }

  /** Returns a point, and then seeded ones around it. */
  static List<double[]> around(Link[] links, double[] centre, int points) {
    RandomGenerator random = Replicates.stream(1, 0);
    return Stream.iterate(
            centre,
            last ->
                IntStream.range(0, centre.length)
                    .mapToDouble(i -> links[i].clamp(centre[i] + random.nextDouble() - 0.5))
                    .toArray())
        .limit(points)
        .toList();
  }
}
