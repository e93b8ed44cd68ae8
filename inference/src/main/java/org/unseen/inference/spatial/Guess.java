package org.unseen.inference.spatial;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.unseen.core.spatial.Effort;
import org.unseen.core.spatial.Place;
import org.unseen.core.spatial.SpatialCaptures;
import org.unseen.core.spi.DetectionFunction;

/**
 * Where a fit begins: at the curves most like the half-normal that the animals' movements suggest.
 */
public final class Guess {
  private static final int MOST_SHAPES = 3;
  private static final int RINGS = 16;
  // The distances at which a curve is tried to fall to a half, as multiples of the half-normal's.
  private static final List<Double> RUNGS = List.of(0.35, 0.5, 0.7, 1.0, 1.4);
  private static final int MOST_ANIMALS = 100;

  private Guess() {}

  /** Returns a rough σ: the root pooled variance of each animal's captures about their mean. */
  public static double spread(SpatialCaptures data) {
    double squares = 0;
    double recaptures = 0;
    double shortest = Double.POSITIVE_INFINITY;
    for (SpatialCaptures.Animal animal : data.animals()) {
      List<Place> track = data.track(animal);
      Place mean = mean(track);
      for (int k = 0; k < track.size(); k++) {
        squares +=
            (double) animal.captures().get(k).count() * Math.pow(track.get(k).distance(mean), 2);
        double moved = track.get(k).distance(track.get(0));
        shortest = moved > 0 ? Math.min(shortest, moved) : shortest;
      }
      recaptures += (double) (animal.records() - 1);
    }
    // Where nearly all stay at one trap, the variance understates σ.
    return Math.max(shortest / 4, Math.sqrt(squares / (2 * recaptures)));
  }

  private static Place mean(List<Place> track) {
    return new Place(
        track.stream().mapToDouble(Place::x).average().orElseThrow(),
        track.stream().mapToDouble(Place::y).average().orElseThrow());
  }

  /** Returns a few values of η, the likeliest first. */
  static List<double[]> starts(Detection detection, double sigma) {
    DetectionFunction key = detection.key.key();
    Comparator<double[]> likeness =
        Comparator.comparingDouble(values -> unlikeness(key, values, sigma));
    List<List<double[]>> ladder =
        RUNGS.stream()
            .map(rung -> detection.key.shapes(rung * Falloff.HALF_NORMAL_MEDIAN * sigma))
            .toList();
    double rate = rate(detection.data, sigma);
    return IntStream.range(0, ladder.get(0).size())
        .mapToObj(
            shape -> ladder.stream().map(shapes -> shapes.get(shape)).min(likeness).orElseThrow())
        .sorted(likeness)
        .limit(key.parameters().size() > 1 ? MOST_SHAPES : 1)
        .map(
            values ->
                detection.start(
                    values,
                    Math.log(rate / Math.max(0.1, Arrays.stream(rings(key, values, sigma)).sum()))))
        .toList();
  }

  // The integral of g over rings half a σ wide, in units of the half-normal's whole.
  private static double[] rings(DetectionFunction key, double[] values, double sigma) {
    return IntStream.rangeClosed(1, RINGS)
        .mapToDouble(k -> k * key.at(k * sigma / 2, values) / 4)
        .toArray();
  }

  private static double unlikeness(DetectionFunction key, double[] values, double sigma) {
    double[] rings = rings(key, values, sigma);
    double whole = Arrays.stream(rings).sum();
    return IntStream.rangeClosed(1, RINGS)
        .mapToDouble(k -> Math.pow(rings[k - 1] / whole - k * Math.exp(-k * k / 8.0) / 4, 2))
        .sum();
  }

  // Recaptures for each unit of effort around the animals.
  private static double rate(SpatialCaptures data, double sigma) {
    List<Place> traps = data.layout().places();
    List<Effort> efforts =
        data.layout().sessions().stream().map(session -> Effort.sum(session.occasions())).toList();
    double recaptures = 0.5;
    double exposure = 0;
    for (int i = 0; i < data.animals().size(); i += 1 + data.animals().size() / MOST_ANIMALS) {
      SpatialCaptures.Animal animal = data.animals().get(i);
      Place centre = mean(data.track(animal));
      recaptures += (double) (animal.records() - 1);
      for (int k = 0; k < traps.size(); k++) {
        double z = centre.distance(traps.get(k)) / sigma;
        exposure += efforts.get(animal.session()).at(k) * Math.exp(-Math.min(z * z / 2, 50));
      }
    }
    return Math.min(5, 1.5 * recaptures / exposure);
  }
}
