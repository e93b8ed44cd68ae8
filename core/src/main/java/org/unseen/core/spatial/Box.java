package org.unseen.core.spatial;

import java.util.Collection;
import java.util.DoubleSummaryStatistics;

/** A rectangle whose sides follow the axes. */
public record Box(double west, double south, double east, double north) {
  /** Returns the smallest one that holds some places. */
  public static Box around(Collection<Place> places) {
    DoubleSummaryStatistics xs = places.stream().mapToDouble(Place::x).summaryStatistics();
    DoubleSummaryStatistics ys = places.stream().mapToDouble(Place::y).summaryStatistics();
    return new Box(xs.getMin(), ys.getMin(), xs.getMax(), ys.getMax());
  }

  /** Returns a copy with a margin on every side. */
  public Box widened(double margin) {
    return new Box(west - margin, south - margin, east + margin, north + margin);
  }

  /** Returns one of the equal parts that it has when each side is cut into some. */
  public Box part(int column, int row, int parts) {
    double across = width() / parts;
    double up = height() / parts;
    return new Box(
        west + column * across,
        south + row * up,
        west + (column + 1) * across,
        south + (row + 1) * up);
  }

  public double width() {
    return east - west;
  }

  public double height() {
    return north - south;
  }

  public double area() {
    return width() * height();
  }

  public double diagonal() {
    return Math.hypot(width(), height());
  }

  public Place centre() {
    return new Place((west + east) / 2, (south + north) / 2);
  }

  /** Returns the distance from its nearest point to a place, which is 0 within it. */
  public double distance(Place place) {
    double x = place.x() < west ? west : place.x() > east ? east : place.x();
    double y = place.y() < south ? south : place.y() > north ? north : place.y();
    return place.distance(x, y);
  }
}
