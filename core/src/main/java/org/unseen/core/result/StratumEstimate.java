package org.unseen.core.result;

/**
 * The density or abundance of individuals in one stratum of a distance survey, or in all.
 *
 * @param stratum the stratum's label, or {@link #TOTAL}
 * @param estimate the estimate
 * @param se its standard error
 * @param interval its interval: {@code log-normal}, unless a bootstrap was asked for
 */
public record StratumEstimate(String stratum, double estimate, double se, Interval interval) {
  /** The label of the whole survey. */
  public static final String TOTAL = "Total";
}
