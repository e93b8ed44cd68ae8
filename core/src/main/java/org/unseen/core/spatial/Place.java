package org.unseen.core.spatial;

import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/** A point on the ground, in the study's unit of distance. */
public record Place(double x, double y) {
  /**
   * Returns the median distance from one of some places to the nearest other, or 0 if there is
   * none.
   */
  public static double spacing(List<Place> places) {
    List<Place> sorted =
        places.stream().distinct().sorted(Comparator.comparingDouble(Place::x)).toList();
    double[] nearest =
        IntStream.range(0, sorted.size()).mapToDouble(k -> nearest(sorted, k)).sorted().toArray();
    return nearest.length < 2 ? 0 : nearest[nearest.length / 2];
  }

  private static double nearest(List<Place> fromWest, int index) {
    Place place = fromWest.get(index);
    double least = Double.POSITIVE_INFINITY;
    for (int step = -1; step <= 1; step += 2) {
      for (int k = index + step;
          k >= 0 && k < fromWest.size() && Math.abs(fromWest.get(k).x - place.x) < least;
          k += step) {
        least = Math.min(least, place.distance(fromWest.get(k)));
      }
    }
    return least;
  }

  /** Returns the distance to a point. */
  public double distance(double toX, double toY) {
    return Math.sqrt((toX - x) * (toX - x) + (toY - y) * (toY - y));
  }

  public double distance(Place other) {
    return distance(other.x, other.y);
  }
}
