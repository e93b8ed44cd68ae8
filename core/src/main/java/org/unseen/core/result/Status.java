package org.unseen.core.result;

/** Whether a method gave an estimate. */
public enum Status {
  /** An ordinary estimate. */
  OK,
  /** A valid maximum on an edge, such as N = n. */
  BOUNDARY,
  /** The estimate is infinite. */
  UNBOUNDED,
  /** Too little data, or no convergence. */
  NOT_ESTIMABLE;

  /** Tells whether there is a finite estimate. */
  public boolean hasEstimate() {
    return this == OK || this == BOUNDARY;
  }
}
