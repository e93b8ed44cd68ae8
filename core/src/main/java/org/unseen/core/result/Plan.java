package org.unseen.core.result;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The sampling that reaches a wanted precision.
 *
 * @param cv the wanted root mean square error, as a share of N
 * @param measure what {@code needed} counts
 * @param needed the least sampling that reaches it, or null if none that was tried does
 * @param reason the answer and what it rests on, in plain words
 * @param evidence the scenarios that were tried
 * @param coverage the wanted sample coverage, or NaN; with one, {@code cv} is NaN (since 0.2)
 * @param curve the error as a share, or the coverage, at each of some amounts of sampling (since
 *     0.3)
 * @param occasions the design's word for its occasions, such as "passes" (since 0.3)
 */
public record Plan(
    double cv,
    Measure measure,
    @Nullable Double needed,
    String reason,
    Study evidence,
    double coverage,
    List<Curve.Point> curve,
    String occasions) {
  /** Copies the list. */
  public Plan {
    curve = List.copyOf(curve);
  }

  /**
   * Creates a plan whose design has no word of its own for occasions.
   *
   * @since 0.3
   */
  public Plan(
      double cv,
      Measure measure,
      @Nullable Double needed,
      String reason,
      Study evidence,
      double coverage,
      List<Curve.Point> curve) {
    this(cv, measure, needed, reason, evidence, coverage, curve, "occasions");
  }

  /**
   * Creates a plan with no curve.
   *
   * @since 0.2
   */
  public Plan(
      double cv,
      Measure measure,
      @Nullable Double needed,
      String reason,
      Study evidence,
      double coverage) {
    this(cv, measure, needed, reason, evidence, coverage, List.of());
  }

  /** Creates the plan for a wanted error. */
  public Plan(double cv, Measure measure, @Nullable Double needed, String reason, Study evidence) {
    this(cv, measure, needed, reason, evidence, Double.NaN);
  }

  /** A way to sample more. Later releases may add ways. */
  public enum Measure {
    /** The number of occasions. */
    OCCASIONS,
    /** A multiple of the effort of a distance survey. */
    EFFORT,
    /** The individuals or samples of a study of richness (since 0.2). */
    SAMPLE_SIZE,
    /** A multiple of the odds of being on each list (since 0.2). */
    ODDS,
    /** The number to mark in the first of two samples (since 0.2). */
    MARKED,
    /** The distance between traps (since 0.3). */
    SPACING,
    /** The number of sites (since 0.3). */
    SITES
  }
}
