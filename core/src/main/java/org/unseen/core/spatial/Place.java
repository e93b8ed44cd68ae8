package org.unseen.core.spatial;

/** A point on the ground, in the study's unit of distance. */
public record Place(double x, double y) {
  /** Returns the distance to a point. */
  public double distance(double toX, double toY) {
    return Math.sqrt((toX - x) * (toX - x) + (toY - y) * (toY - y));
  }

  public double distance(Place other) {
    return distance(other.x, other.y);
  }
}
