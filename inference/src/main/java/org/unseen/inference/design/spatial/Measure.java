package org.unseen.inference.design.spatial;

import org.unseen.core.result.Detail;
import org.unseen.core.result.MethodResult;

/** The details of a spatial fit, in the study's units of distance and area. */
enum Measure {
  /** The harmonic mean of the animals' effective areas. */
  EFFECTIVE_AREA("effectiveArea"),
  /** The area in which the method's own estimate counts activity centres. */
  REGION_AREA("regionArea"),
  /** The distance from the traps out to which centres were integrated. */
  BUFFER("buffer"),
  /** The side of a cell of the grid near the traps. */
  CELL_SIDE("cellSide"),
  /** The σ of the half-normal whose range is like that of the fitted curve. */
  EQUIVALENT_SIGMA("equivalentSigma"),
  /** About how much density would change without a stated buffer, as a share of itself. */
  CHANGE_WITHOUT_BUFFER("changeWithoutBuffer");

  private final String key;

  Measure(String key) {
    this.key = key;
  }

  Detail of(double value) {
    return new Detail.Value(key, value);
  }

  /** Returns its value in a result, or NaN. */
  double in(MethodResult result) {
    return result.estimate().details().stream()
        .filter(detail -> detail.name().equals(key))
        .mapToDouble(detail -> ((Detail.Value) detail).value())
        .findFirst()
        .orElse(Double.NaN);
  }
}
