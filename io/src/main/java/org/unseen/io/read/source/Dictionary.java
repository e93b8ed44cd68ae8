package org.unseen.io.read.source;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** The distinct texts of one column, packed together, each under a code from 0. */
public final class Dictionary {
  // The first texts are also kept as strings, as most columns have few.
  private static final int KEPT = 4096;

  private final StringBuilder pool = new StringBuilder();
  private final List<String> first = new ArrayList<>();
  private final HashIndex index = new HashIndex();
  private int[] ends = new int[4];

  // The code plus 1 of each small count, which most cells of a wide table are.
  private int[] ofCounts = {};

  /** Returns a text's code, which is new if the text is. */
  public int code(String text) {
    int count = smallCount(text);
    if (count < 0) {
      return find(text);
    }
    if (count >= ofCounts.length) {
      ofCounts = Arrays.copyOf(ofCounts, count + 1);
    }
    if (ofCounts[count] == 0) {
      ofCounts[count] = 1 + find(text);
    }
    return ofCounts[count] - 1;
  }

  // The number that a text of one or two digits spells with no leading zero, or else a negative
  // one.
  private static int smallCount(String text) {
    if (text.isEmpty() || text.length() > 2) {
      return -1;
    }
    int tens = text.length() == 1 ? 0 : text.charAt(0) - '0';
    int units = text.charAt(text.length() - 1) - '0';
    return units >= 0 && units <= 9 && tens >= text.length() - 1 && tens <= 9
        ? 10 * tens + units
        : -1;
  }

  private int find(String text) {
    int size = size();
    int code = index.find(text.hashCode(), held -> holds(held, text));
    if (code == size) {
      ends = size < ends.length ? ends : Arrays.copyOf(ends, size + size / 2);
      ends[code] = pool.append(text).length();
      if (code < KEPT) {
        first.add(text);
      }
    }
    return code;
  }

  private boolean holds(int code, String text) {
    return text(code).equals(text);
  }

  public String text(int code) {
    return code < KEPT ? first.get(code) : pool.substring(ends[code - 1], ends[code]);
  }

  public int size() {
    return index.size();
  }

  /** Frees what only {@link #code} needs. */
  public void seal() {
    index.seal();
    ofCounts = new int[0];
    pool.trimToSize();
  }
}
