package org.unseen.core.regression;

/** The rows of a regression, each of which can be evaluated with its linear predictor shifted. */
public interface ShiftedRows {
  /** Returns the number of rows. */
  int size();

  /** Returns the number of individuals in a row. */
  long count(int row);

  /** Returns how often each of a row's individuals was seen. */
  long times(int row);

  /** Returns how many of the coefficients, from the first, are intercepts. */
  int intercepts();

  /** Tells whether a coefficient can bear on a row, as that of another category cannot. */
  boolean bears(int row, int coefficient);

  /** Returns coefficients to search from. */
  double[] start();

  /**
   * Begins a pass at the coefficients that θ begins with, and at the exponentials of some shifts.
   */
  Pass at(double[] theta, double[] factors);

  /** One row at each shift. It is refilled, and belongs to one thread. */
  abstract class Pass {
    /** The probability of the row's record, over exp({@link #logUnit}). */
    public final double[] joint;

    /** The probability of being seen at all. */
    public final double[] seen;

    /** The probability of never being seen. */
    public final double[] missed;

    /** What keeps {@link #joint} within the range of a double. */
    public double logUnit;

    /** Makes room for a number of shifts. */
    protected Pass(int shifts) {
      joint = new double[shifts];
      seen = new double[shifts];
      missed = new double[shifts];
    }

    /** Evaluates a row. */
    public abstract void fill(int row);

    /**
     * Adds the gradient of Σ (ofJoint ln joint + ofSeen seen) over the shifts to the score, for the
     * row that was last filled, and writes its derivative in each shift.
     */
    public abstract void addScore(
        int row, double[] ofJoint, double[] ofSeen, double[] score, double[] byShift);
  }
}
