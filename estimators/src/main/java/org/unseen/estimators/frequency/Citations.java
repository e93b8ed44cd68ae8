package org.unseen.estimators.frequency;

/** Sources that several estimators share. */
public final class Citations {
  /** The thesis. */
  public static final String BURNHAM =
      "Burnham, K. P. (1972). Estimation of population size in multiple capture-recapture studies when capture probabilities vary among animals. Ph.D. thesis, Oregon State University.";

  /** The jackknife. */
  public static final String BURNHAM_OVERTON =
      "Burnham, K. P. and Overton, W. S. (1979). Robust estimation of population size when capture probabilities vary among animals. Ecology 60, 927-936.";

  /** The coverage-adjusted estimators, and the table of their rivals. */
  public static final String ASHBRIDGE_GOUDIE =
      "Ashbridge, J. and Goudie, I. B. J. (2000). Coverage-adjusted estimators for mark-recapture in heterogeneous populations. Communications in Statistics - Simulation and Computation 29, 1215-1237.";

  private Citations() {}
}
