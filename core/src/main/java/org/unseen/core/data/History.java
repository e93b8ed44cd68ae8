package org.unseen.core.data;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.unseen.core.InputException;

/** The occasions, numbered from 0, on which one individual was seen. */
public final class History implements Comparable<History> {
  private final int[] occasions;
  private final boolean lost;

  private History(int[] occasions, boolean lost) {
    this.occasions = occasions;
    this.lost = lost;
  }

  /** Returns the history of an individual seen on the given occasions, in rising order. */
  public static History of(int... occasions) {
    for (int k = 0; k < occasions.length; k++) {
      if (occasions[k] <= (k == 0 ? -1 : occasions[k - 1])) {
        throw new InputException(
            "The occasions of a history are "
                + Arrays.toString(occasions)
                + ". Number them from 0, in rising order.");
      }
    }
    return new History(occasions.clone(), false);
  }

  /** Returns the history written as 0s and 1s, such as {@code 01101}. */
  public static History parse(String digits) {
    if (!digits.chars().allMatch(digit -> digit == '0' || digit == '1')) {
      throw new InputException("The history '" + digits + "' must hold only 0 and 1.");
    }
    return new History(
        IntStream.range(0, digits.length()).filter(j -> digits.charAt(j) == '1').toArray(), false);
  }

  /** Returns this history for an individual that was not released after its last capture. */
  public History lostOnCapture() {
    return new History(occasions, true);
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
    return order != 0 ? order : Boolean.compare(lost, other.lost);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof History that && compareTo(that) == 0;
  }

  @Override
  public int hashCode() {
    // Arrays.hashCode collides heavily on short runs of small numbers.
    long hash = lost ? 1 : 0;
    for (int occasion : occasions) {
      hash = (hash + occasion + 2) * 0x9E3779B97F4A7C15L;
    }
    return Long.hashCode(hash);
  }

  @Override
  public String toString() {
    return Arrays.toString(occasions) + (lost ? " lost" : "");
  }
}
