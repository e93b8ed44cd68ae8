package org.unseen.application;

import java.util.Optional;
import java.util.stream.Stream;
import org.unseen.core.Option;

/** What a file of an analysis is for. */
public enum FileUse {
  /** The data, or one of several lists. */
  DATA,
  /** A second table, matched on the columns that both name. */
  JOIN,
  /** The places of the traps. */
  TRAPS,
  /** The land on which activity centres can lie. */
  HABITAT;

  /** Returns the use that has a name, which but for the data is also that of its option. */
  public static Optional<FileUse> named(String name) {
    return Stream.of(values()).filter(use -> Option.text(use).equals(name)).findFirst();
  }
}
