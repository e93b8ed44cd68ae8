package org.unseen.io.read.source;

import java.util.Arrays;
import java.util.function.IntPredicate;

/** Numbers distinct things from 0, in a few bytes each. The caller keeps the things themselves. */
public final class HashIndex {
  private int[] slots = new int[8];
  private int[] hashes = new int[4];
  private int size;

  /** Returns the number of the thing that passes a test, or else the next number. */
  public int find(int hash, IntPredicate same) {
    int slot = slot(hash);
    for (; slots[slot] != 0; slot = (slot + 1) & (slots.length - 1)) {
      if (hashes[slots[slot] - 1] == hash && same.test(slots[slot] - 1)) {
        return slots[slot] - 1;
      }
    }
    hashes = size < hashes.length ? hashes : Arrays.copyOf(hashes, size + size / 2);
    hashes[size] = hash;
    slots[slot] = ++size;
    if (3L * size > 2L * slots.length) {
      grow();
    }
    return size - 1;
  }

  private void grow() {
    slots = new int[2 * slots.length];
    for (int number = 0; number < size; number++) {
      int slot = slot(hashes[number]);
      while (slots[slot] != 0) {
        slot = (slot + 1) & (slots.length - 1);
      }
      slots[slot] = number + 1;
    }
  }

  private int slot(int hash) {
    return (int) ((hash * 0x9E3779B97F4A7C15L) >>> 33) & (slots.length - 1);
  }

  /** Returns a hash of some codes. Arrays.hashCode collides heavily on rows of 0s and 1s. */
  public static int hash(int[] codes) {
    long hash = 0;
    for (int code : codes) {
      hash = (hash + code + 1) * 0x9E3779B97F4A7C15L;
      hash ^= hash >>> 29;
    }
    return Long.hashCode(hash);
  }

  public int size() {
    return size;
  }

  /** Frees the index, after which nothing can be found. */
  public void seal() {
    slots = new int[0];
    hashes = slots;
  }
}
