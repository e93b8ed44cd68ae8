package org.unseen.inference.design.captures;

import org.unseen.core.data.Captures;
import org.unseen.core.data.Histories;
import org.unseen.core.spi.Allowance;

/** The allowances of the designs: see docs/reference/recommendation.md. */
public final class Allowances {
  /** For one register. */
  public static final Allowance REGISTER =
      new Allowance(
          0.3,
          "The wider interval allows for how far such estimates fell short on real registers of known size, few of which were of hidden people.",
          false);

  /** For three or more lists. */
  public static final Allowance LISTS =
      new Allowance(
          0.25,
          "The wider interval allows for how far such estimates fell short on real lists of known size.",
          false);

  /** For removal. */
  public static final Allowance REMOVAL =
      new Allowance(
          0.15,
          "The wider interval allows for how far such estimates fell short on real removals of known size.",
          false);

  /** For the totals of three or more samples, which have no real cases of their own. */
  public static final Allowance TOTALS =
      new Allowance(
          0.15,
          "The wider interval allows for how far estimates from two samples in time fell short on real populations of known size.",
          false);

  /** For a distance survey. */
  public static final Allowance SURVEY =
      new Allowance(
          0.1,
          "The wider interval allows for how far such estimates fell short in real surveys of known size.",
          false);

  private static final double TWO_LISTS = 0.4;
  private static final double TWO_IN_TIME = 0.15;

  private Allowances() {}

  /** Returns that of two samples, which says how they were taken. */
  static Allowance twoSamples(Captures data) {
    boolean lists = data instanceof Histories histories && !histories.design().ordered();
    return new Allowance(
        lists ? TWO_LISTS : TWO_IN_TIME,
        "These data were taken as "
            + (lists ? "two lists with no order" : "two samples in time")
            + (data instanceof Histories && !data.totalsOnly() ? " (see --order)" : "")
            + ", and the wider interval allows for how far such estimates fell short on real populations of known size.",
        true);
  }
}
