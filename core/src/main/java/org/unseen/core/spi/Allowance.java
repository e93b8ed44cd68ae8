package org.unseen.core.spi;

/**
 * How far estimates of one kind of study have fallen short on real populations of known size. The
 * recommended upper limit is that of N = M e<sup>X</sup>, where M is what the model says and X is 0
 * or, at even odds, exponential.
 *
 * @param mean the mean of that exponential
 * @param basis a sentence or two for the user on the cases that it was fitted on
 * @param fromProfile whether M, where the method has no posterior, is its normalised profile
 *     likelihood and not log-normal on each side
 * @since 0.3
 */
public record Allowance(double mean, String basis, boolean fromProfile) {
  /** Checks the mean. */
  public Allowance {
    if (!(mean > 0 && Double.isFinite(mean))) {
      throw new IllegalArgumentException("The mean of an allowance must be above 0, not " + mean);
    }
  }
}
