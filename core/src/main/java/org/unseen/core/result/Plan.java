package org.unseen.core.result;

import org.jspecify.annotations.Nullable;

/**
 * The sampling that reaches a wanted precision.
 *
 * @param cv the wanted root mean square error, as a share of N
 * @param measure what {@code needed} counts
 * @param needed the least sampling that reaches it, or null if none that was tried does
 * @param reason the answer and what it rests on, in plain words
 * @param evidence the scenarios that were tried
 */
public record Plan(
    double cv, Measure measure, @Nullable Double needed, String reason, Study evidence) {
  /** A way to sample more. */
  public enum Measure {
    /** The number of occasions. */
    OCCASIONS,
    /** A multiple of the effort of a distance survey. */
    EFFORT
  }
}
