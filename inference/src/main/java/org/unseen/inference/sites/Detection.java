package org.unseen.inference.sites;

import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.random.RandomGenerator;
import org.unseen.core.spi.Parameter;
import org.unseen.core.spi.Quantity;

/** One way of observing a site's individuals. Its parameters come first in θ. */
interface Detection {
  List<Parameter> parameters();

  List<Quantity> quantities();

  /** Writes its parameters into θ, from the values of its quantities. */
  void set(ToDoubleFunction<String> quantity, double[] theta);

  /** Returns values of its parameters to choose a start from. */
  List<double[]> starts();

  double logPrior(double[] theta);

  Watch at(double[] theta);

  /**
   * One site at one θ, with detection shifted by some amount on the logit scale. It is refilled.
   */
  abstract class Watch {
    /** The probability P of being seen at all. */
    double seen;

    /** The log-likelihood, beside the {@link SiteSum}. */
    double log;

    /** The log of the factor that each different individual brings. */
    double logFactor;

    abstract void fill(int site, double shift);

    /**
     * Adds a multiple of the site's slopes to a score, given its sum, and returns the slope in the
     * shift.
     */
    abstract double addScore(int site, SiteSum sum, double weight, double[] score);

    /** Returns the probability of being in each of the site's counts, or NaN for one not made. */
    abstract double[] chances(int site);

    /** Draws the distances of some who were seen at the site, if they are recorded. */
    List<Double> distances(long count, RandomGenerator random) {
      return List.of();
    }
  }
}
