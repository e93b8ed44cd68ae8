package org.unseen.core.data;

import java.util.Optional;

/**
 * What was recorded about the individuals that were seen. A plug-in may add a type, which is
 * immutable and comes with a reader and a design.
 */
public interface Data {
  /** Returns n, the number of distinct individuals seen. */
  long observed();

  /** Returns a word for the type, such as {@code histories} or {@code distances}. */
  String kind();

  /** Returns the covariates, with a row for each row of the data. */
  Covariates covariates();

  /**
   * Returns these data as a type that holds no more detail: histories give counts, and both give
   * frequencies.
   */
  default <D extends Data> Optional<D> as(Class<D> type) {
    if (type.isInstance(this)) {
      return Optional.of(type.cast(this));
    }
    if (type == Frequencies.class && this instanceof Captures captures) {
      return Optional.of(type.cast(captures.frequencies()));
    }
    if (type == Counts.class && this instanceof Histories histories) {
      return Optional.of(type.cast(histories.counts()));
    }
    return Optional.empty();
  }
}
