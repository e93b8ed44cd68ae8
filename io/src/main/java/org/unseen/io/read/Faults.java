package org.unseen.io.read;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.unseen.core.InputException;

/** Gathers the first few faults of a file, so that they can be mended together. */
final class Faults {
  private static final int MOST = 8;

  private final List<String> found = new ArrayList<>();

  /** Visits every row, and then reports the faults that the visits threw. */
  static void check(List<Row> rows, Consumer<Row> visit) {
    Faults faults = new Faults();
    for (Row row : rows) {
      try {
        visit.accept(row);
      } catch (InputException e) {
        faults.add(String.valueOf(e.getMessage()));
      }
    }
    faults.report();
  }

  void add(String fault) {
    if (found.size() == MOST) {
      found.add("There are more faults after these.");
      report();
    }
    found.add(fault);
  }

  void report() {
    if (!found.isEmpty()) {
      throw new InputException(String.join("\n", found));
    }
  }
}
