package org.unseen.core.result;

import java.util.List;

/** A further figure, word or table that a method reports. Its name is its key in JSON. */
public sealed interface Detail {
  /** Returns the name, in lower camel case. */
  String name();

  /**
   * A number.
   *
   * @param name its name
   * @param value its value; one that is not finite is written as missing
   */
  record Value(String name, double value) implements Detail {}

  /**
   * A word or phrase.
   *
   * @param name its name
   * @param text its value
   */
  record Text(String name, String text) implements Detail {}

  /**
   * A table.
   *
   * @param name its name
   * @param rows rows of values and texts, with the same names in each row
   */
  record Table(String name, List<List<Detail>> rows) implements Detail {
    /** Copies the rows. */
    public Table {
      rows = rows.stream().map(List::copyOf).toList();
    }
  }
}
