package org.unseen.core.option;

/** How much of many groups a page of text lists, and so what {@code Options.OUTLINE} estimates. */
public final class Shortlist {
  /** The rows of a table that is cut short. */
  public static final int ROWS = 12;

  private Shortlist() {}

  /** Tells whether a table is cut to some rows. One that is a little too long is shown whole. */
  public static boolean cuts(int length, int rows) {
    return length > 3 * rows;
  }
}
