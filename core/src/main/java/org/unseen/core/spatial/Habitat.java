package org.unseen.core.spatial;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.ToDoubleFunction;

/**
 * The land on which activity centres can lie.
 *
 * @param rings its outlines anticlockwise and its holes clockwise, of which none crosses another
 */
public record Habitat(List<List<Place>> rings) {
  /** Copies the lists. */
  public Habitat {
    rings = rings.stream().map(List::copyOf).toList();
  }

  /**
   * Returns the land of some polygons. Each is an outline and then its holes, in either direction.
   */
  public static Habitat of(List<List<List<Place>>> polygons) {
    List<List<Place>> rings = new ArrayList<>();
    for (List<List<Place>> polygon : polygons) {
      for (int k = 0; k < polygon.size(); k++) {
        List<Place> ring = new ArrayList<>(polygon.get(k));
        if ((new Habitat(List.of(ring)).area() < 0) == (k == 0)) {
          Collections.reverse(ring);
        }
        rings.add(ring);
      }
    }
    return new Habitat(rings);
  }

  public double area() {
    return moment(place -> 1);
  }

  /** Returns the centre of mass, if there is any land. */
  public Place centroid() {
    Place origin = rings.get(0).get(0);
    double area = area();
    return new Place(
        origin.x() + moment(place -> place.x() - origin.x()) / area,
        origin.y() + moment(place -> place.y() - origin.y()) / area);
  }

  // The integral of a linear function, over triangles that fan out from each ring's first corner.
  private double moment(ToDoubleFunction<Place> linear) {
    double sum = 0;
    for (List<Place> ring : rings) {
      for (int k = 2; k < ring.size(); k++) {
        Place a = ring.get(0);
        Place b = ring.get(k - 1);
        Place c = ring.get(k);
        sum +=
            ((b.x() - a.x()) * (c.y() - a.y()) - (c.x() - a.x()) * (b.y() - a.y()))
                * (linear.applyAsDouble(a) + linear.applyAsDouble(b) + linear.applyAsDouble(c));
      }
    }
    return sum / 6;
  }

  public boolean contains(Place place) {
    return crossings(place.y()).stream()
            .filter(crossing -> crossing.x() <= place.x())
            .mapToInt(Crossing::turn)
            .sum()
        > 0;
  }

  /**
   * Where a line from west to east meets a ring.
   *
   * @param turn 1 where it enters the land, and −1 where it leaves
   */
  public record Crossing(double x, int turn) {}

  /** Returns the crossings of the line at some y, in no order. */
  public List<Crossing> crossings(double y) {
    List<Crossing> crossings = new ArrayList<>();
    for (List<Place> ring : rings) {
      for (int k = 0; k < ring.size(); k++) {
        Place from = ring.get(k);
        Place to = ring.get((k + 1) % ring.size());
        if ((from.y() <= y) != (to.y() <= y)) {
          double x = from.x() + (to.x() - from.x()) * (y - from.y()) / (to.y() - from.y());
          crossings.add(new Crossing(x, from.y() > to.y() ? 1 : -1));
        }
      }
    }
    return crossings;
  }

  /** Returns the part within a box (Sutherland and Hodgman 1974). */
  public Habitat within(Box box) {
    return new Habitat(
        rings.stream()
            .map(ring -> cut(ring, place -> place.x() - box.west()))
            .map(ring -> cut(ring, place -> box.east() - place.x()))
            .map(ring -> cut(ring, place -> place.y() - box.south()))
            .map(ring -> cut(ring, place -> box.north() - place.y()))
            .filter(ring -> ring.size() > 2)
            .toList());
  }

  // Keeps the side of a line on which a signed distance is not negative.
  private static List<Place> cut(List<Place> ring, ToDoubleFunction<Place> depth) {
    List<Place> kept = new ArrayList<>();
    for (int k = 0; k < ring.size(); k++) {
      Place from = ring.get(k);
      Place to = ring.get((k + 1) % ring.size());
      double before = depth.applyAsDouble(from);
      double after = depth.applyAsDouble(to);
      if (before >= 0) {
        kept.add(from);
      }
      if ((before >= 0) != (after >= 0)) {
        double share = before / (before - after);
        kept.add(
            new Place(
                from.x() + share * (to.x() - from.x()), from.y() + share * (to.y() - from.y())));
      }
    }
    return kept;
  }
}
