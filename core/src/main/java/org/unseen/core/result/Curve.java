package org.unseen.core.result;

import java.util.List;

/**
 * Points for a figure.
 *
 * @param kind what the points are
 * @param points the points, in the order of x
 * @param band pointwise confidence limits of y, or none (since 0.2)
 */
public record Curve(Kind kind, List<Point> points, List<Span> band) {
  /** Copies the lists. */
  public Curve {
    points = List.copyOf(points);
    band = List.copyOf(band);
  }

  /** Creates a curve with no band. */
  public Curve(Kind kind, List<Point> points) {
    this(kind, points, List.of());
  }

  /** What a curve shows. Later releases may add kinds. */
  public enum Kind {
    /** The profile deviance y at the population size x. */
    PROFILE,
    /** The level line y at which the interval cuts the profile, from end to end of that curve. */
    CUTOFF,
    /** The value x of N at the cumulative share y of its posterior. */
    POSTERIOR,
    /** The expected number y of individuals seen x times. */
    FITTED_FREQUENCIES,
    /** The bootstrap estimate x at the cumulative share y of all replicates that gave one. */
    BOOTSTRAP,
    /** The probability y of detection at the distance x, averaged over the population. */
    DETECTION,
    /** The fitted density y of the detected distances at x. */
    DISTANCE_DENSITY,
    /** The fitted distribution function y against the empirical one x. */
    QUANTILES,
    /**
     * The probability y that the first observer sees what the second saw at the distance x (since
     * 0.2).
     */
    FIRST_OBSERVER,
    /** The same for the second observer (since 0.2). */
    SECOND_OBSERVER,
    /**
     * The number y expected at a site where a covariate is x, with a curve for each covariate in
     * turn (since 0.3).
     */
    EFFECT
  }

  /**
   * A point.
   *
   * @param x its abscissa
   * @param y its ordinate
   */
  public record Point(double x, double y) {}

  /**
   * The limits of y at one x.
   *
   * @param x the abscissa
   * @param lower the lower limit
   * @param upper the upper limit
   * @since 0.2
   */
  public record Span(double x, double lower, double upper) {}
}
