package org.unseen.core.result;

/**
 * The density or abundance of individuals in one stratum of a distance survey, or in all.
 *
 * @param stratum the stratum's label, or {@link #TOTAL}
 * @param estimate the estimate
 * @param se its standard error
 * @param lower the lower confidence limit
 * @param upper the upper confidence limit, which may be infinite
 */
public record StratumEstimate(
    String stratum, double estimate, double se, double lower, double upper) {
  /** The label of the whole survey. */
  public static final String TOTAL = "Total";
}
