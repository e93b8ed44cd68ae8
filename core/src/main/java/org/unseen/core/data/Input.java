package org.unseen.core.data;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What was read from one source.
 *
 * @param name the file's name, or a word for where else the data came from
 * @param sha256 the hash of the source's bytes, in hexadecimal
 * @param layout how it was read, in a sentence
 * @param notes what was assumed, mended or left out
 * @param groups the data sets to analyse, at least one
 */
public record Input(
    String name, String sha256, String layout, List<String> notes, List<Group> groups) {
  /** Copies the lists. */
  public Input {
    notes = List.copyOf(notes);
    groups = List.copyOf(groups);
  }

  /**
   * One data set.
   *
   * @param name the value that its rows share, or null where the source is not split
   * @param data its data
   */
  public record Group(@Nullable String name, Data data) {}

  /**
   * Returns the only data set.
   *
   * @throws IllegalStateException if the source was split into several
   */
  public Data data() {
    if (groups.size() != 1) {
      throw new IllegalStateException(name + " holds " + groups.size() + " groups: use groups()");
    }
    return groups.get(0).data();
  }
}
