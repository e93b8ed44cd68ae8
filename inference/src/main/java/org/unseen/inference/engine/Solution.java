package org.unseen.inference.engine;

import org.jspecify.annotations.Nullable;

/**
 * Where a search ended.
 *
 * @param point its last point
 * @param converged whether that is a maximum
 */
record Solution(Point point, boolean converged) {
  /** Returns the higher of the two. Within the resolution, one that converged is preferred. */
  Solution better(@Nullable Solution other) {
    if (other == null) {
      return this;
    }
    double lead = point.value - other.point.value;
    boolean tied = Math.abs(lead) <= 100 * point.resolution();
    boolean wins = (tied && converged != other.converged) ? converged : lead >= 0;
    return wins ? this : other;
  }
}
