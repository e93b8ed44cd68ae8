package org.unseen.core.data;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.unseen.core.InputException;

/** The occasions, numbered from 0, on which one individual was seen. */
public final class History implements Comparable<History> {
  private static final int[] NONE = {};

  private final int[] occasions;
  private final boolean lost;
  private final int[] idle;

  private History(int[] occasions, boolean lost, int[] idle) {
    this.occasions = occasions;
    this.idle = idle;
    this.lost = lost;
  }

  /** Returns the history of an individual seen on the given occasions, in rising order. */
  public static History of(int... occasions) {
    return new History(rising(occasions), false, NONE);
  }

  private static int[] rising(int[] occasions) {
    for (int k = 0; k < occasions.length; k++) {
      if (occasions[k] <= (k == 0 ? -1 : occasions[k - 1])) {
        throw new InputException(
            "The occasions of a history are "
                + Arrays.toString(occasions)
                + ". Number them from 0, in rising order.");
      }
    }
    return occasions.length == 0 ? NONE : occasions.clone();
  }

  /** Returns the history written as 0s and 1s, such as {@code 01101}, with a dot for no effort. */
  public static History parse(String digits) {
    if (!digits.chars().allMatch(digit -> digit == '0' || digit == '1' || digit == '.')) {
      throw new InputException(
          "The history '" + digits + "' must hold only 0 and 1, and a dot for no effort.");
    }
    return new History(
        places(digits, '1'), false, digits.contains(".") ? places(digits, '.') : NONE);
  }

  private static int[] places(String digits, char sign) {
    return IntStream.range(0, digits.length()).filter(j -> digits.charAt(j) == sign).toArray();
  }

  /**
   * Returns this history for an individual that was not looked for on some occasions, in rising
   * order.
   *
   * @throws InputException if it was seen on one of them
   * @since 0.3
   */
  public History withoutEffortOn(int... unsampled) {
    if (Arrays.stream(unsampled).anyMatch(this::seen)) {
      throw new InputException(
          "The history " + this + " has a capture on an occasion with no effort.");
    }
    return new History(occasions, lost, rising(unsampled));
  }

  /**
   * Tells whether the individual was looked for on an occasion.
   *
   * @since 0.3
   */
  public boolean sampled(int occasion) {
    return Arrays.binarySearch(idle, occasion) < 0;
  }

  /**
   * Returns the occasions on which it was not.
   *
   * @since 0.3
   */
  public int[] unsampled() {
    return idle.length == 0 ? NONE : idle.clone();
  }

  /** Returns this history for an individual that was not released after its last capture. */
  public History lostOnCapture() {
    return new History(occasions, true, idle);
  }

  /** Tells whether the individual was not released after its last capture. */
  public boolean lost() {
    return lost;
  }

  /** Returns how often the individual was seen. */
  public int times() {
    return occasions.length;
  }

  /** Returns the occasion of capture {@code k}, both numbered from 0. */
  public int occasion(int k) {
    return occasions[k];
  }

  /** Returns the occasion of the first capture. */
  public int first() {
    return occasions[0];
  }

  /** Returns the occasion of the last capture. */
  public int last() {
    return occasions[occasions.length - 1];
  }

  /** Tells whether the individual was seen on an occasion. */
  public boolean seen(int occasion) {
    return Arrays.binarySearch(occasions, occasion) >= 0;
  }

  @Override
  public int compareTo(History other) {
    int order = Arrays.compare(occasions, other.occasions);
    order = order != 0 ? order : Boolean.compare(lost, other.lost);
    return order != 0 ? order : Arrays.compare(idle, other.idle);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof History that && compareTo(that) == 0;
  }

  @Override
  public int hashCode() {
    // Arrays.hashCode collides heavily on short runs of small numbers.
    long hash = 2L * Arrays.hashCode(idle) + (lost ? 1 : 0);
    for (int occasion : occasions) {
      hash = (hash + occasion + 2) * 0x9E3779B97F4A7C15L;
    }
    return Long.hashCode(hash);
  }

  @Override
  public String toString() {
    return Arrays.toString(occasions)
        + (lost ? " lost" : "")
        + (idle.length > 0 ? " with no effort on " + Arrays.toString(idle) : "");
  }
}
