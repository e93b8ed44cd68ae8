package org.unseen.core.data;

import org.jspecify.annotations.Nullable;
import org.unseen.core.InputException;

/**
 * How many chances each individual had of being seen: a number of occasions or lists, or no limit.
 */
public final class Occasions {
  /** The most occasions that data may have. */
  public static final int LIMIT = 10_000;

  /** No limit, as for species counts or repeated entries in one register. */
  public static final Occasions UNLIMITED = new Occasions(0);

  private final int count;

  private Occasions(int count) {
    this.count = count;
  }

  /**
   * Returns a number of occasions.
   *
   * @throws InputException if it is not from 1 to {@link #LIMIT}
   */
  public static Occasions of(long count) {
    if (count < 1 || count > LIMIT) {
      throw new InputException(
          "The number of occasions is " + count + ". It must be from 1 to 10,000, or unlimited.");
    }
    return new Occasions((int) count);
  }

  /** Tells whether there is no limit. */
  public boolean unlimited() {
    return count == 0;
  }

  /**
   * Returns t.
   *
   * @throws IllegalStateException if there is no limit
   */
  public int count() {
    if (unlimited()) {
      throw new IllegalStateException("The occasions are unlimited");
    }
    return count;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Occasions that && count == that.count;
  }

  @Override
  public int hashCode() {
    return count;
  }

  @Override
  public String toString() {
    return unlimited() ? "unlimited" : Integer.toString(count);
  }
}
