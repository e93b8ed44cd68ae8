package org.unseen.core.data;

/** Data that tell at least how often each individual was seen. */
public sealed interface Captures extends Data permits Frequencies, Counts, Histories {
  /** Returns the number of individuals seen once, twice, and so on. */
  Frequencies frequencies();

  @Override
  default long observed() {
    return frequencies().observed();
  }
}
