package org.unseen.core.spi;

/** All that could be recorded about one individual: outcomes, or the nodes of a quadrature rule. */
public interface SampleSpace {
  /** Returns the number of points. */
  int size();

  /** Returns a point's weight: 1 for an outcome, or its weight in the quadrature rule. */
  default double weight(int point) {
    return 1;
  }

  /** Returns ln k(x; θ) at every point. */
  double[] logDensities(double[] theta);
}
