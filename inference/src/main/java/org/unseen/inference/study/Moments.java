package org.unseen.inference.study;

import org.unseen.core.result.Study;

/** A running mean and variance, by Welford's method. */
final class Moments {
  private long count;
  private double mean;
  private double squares;

  void add(double value) {
    double step = value - mean;
    mean += step / ++count;
    squares += step * (value - mean);
  }

  long count() {
    return count;
  }

  double mean() {
    return count == 0 ? Double.NaN : mean;
  }

  double sd() {
    return count < 2 ? Double.NaN : Math.sqrt(squares / (count - 1));
  }

  /** Returns the mean with its standard error. */
  Study.Figure figure() {
    return new Study.Figure(mean(), sd() / Math.sqrt((double) count));
  }
}
