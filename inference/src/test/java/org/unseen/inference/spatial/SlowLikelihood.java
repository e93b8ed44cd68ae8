package org.unseen.inference.spatial;

import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.commons.math3.util.CombinatoricsUtils;
import org.unseen.core.spatial.Box;
import org.unseen.core.spatial.Effort;
import org.unseen.core.spatial.Place;
import org.unseen.core.spatial.SpatialCaptures;
import org.unseen.core.spatial.TrapLayout;

/**
 * The conditional likelihood of Borchers and Efford (2008) as it is written: every animal, point,
 * occasion and trap in turn.
 *
 * @param points the centres, each with the area that it stands for
 */
record SlowLikelihood(SpatialCaptures data, Map<Place, Double> points, Hazard hazard) {
  /** The hazard of one unit of effort. */
  interface Hazard {
    double of(int animal, int occasion, boolean caughtBefore, double distance);
  }

  /** Returns the middles of the squares that fill a box. */
  static Map<Place, Double> grid(Box box, int side) {
    return IntStream.range(0, side * side)
        .mapToObj(k -> box.part(k % side, k / side, side))
        .collect(Collectors.toMap(Box::centre, Box::area));
  }

  double area(int animal) {
    return integral(centre -> 1 - probability(animal, List.of(), false, centre));
  }

  double log() {
    return IntStream.range(0, data.animals().size())
        .mapToDouble(
            i -> {
              SpatialCaptures.Animal animal = data.animals().get(i);
              return Math.log(
                  integral(centre -> probability(i, animal.captures(), animal.lost(), centre))
                      / area(i));
            })
        .sum();
  }

  private double integral(ToDoubleFunction<Place> function) {
    return points.entrySet().stream()
        .mapToDouble(point -> point.getValue() * function.applyAsDouble(point.getKey()))
        .sum();
  }

  private double probability(
      int animal, List<SpatialCaptures.Capture> captures, boolean lost, Place centre) {
    TrapLayout layout = data.layout();
    List<Effort> occasions =
        layout.sessions().get(data.animals().get(animal).session()).occasions();
    int last = lost ? captures.get(captures.size() - 1).occasion() : occasions.size() - 1;
    double product = 1;
    for (int j = 0; j <= last; j++) {
      boolean before = !captures.isEmpty() && captures.get(0).occasion() < j;
      double[] hazards = new double[layout.traps().size()];
      double total = 0;
      for (int k = 0; k < hazards.length; k++) {
        hazards[k] =
            occasions.get(j).at(k)
                * hazard.of(animal, j, before, centre.distance(layout.traps().get(k).place()));
        total += hazards[k];
      }
      product *= Math.exp(-total);
      for (SpatialCaptures.Capture capture : captures) {
        double own = hazards[capture.trap()];
        product *=
            capture.occasion() != j
                ? 1
                : switch (layout.detector()) {
                  case MULTI, SINGLE -> Math.expm1(total) * own / total;
                  case PROXIMITY -> Math.expm1(own);
                  case COUNT ->
                      Math.pow(own, (double) capture.count())
                          / CombinatoricsUtils.factorialDouble((int) capture.count());
                };
      }
    }
    return product;
  }
}
