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

  /** Returns a text's code, which is new if the text is. */
  public int code(String text) {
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
    pool.trimToSize();
  }
}
