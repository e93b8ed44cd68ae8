package org.unseen.core.data;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What was read from one source.
 *
 * @param name the file's name, or a word for where else the data came from
 * @param sha256 the hash of the source's bytes, in hexadecimal, or empty text for no file
 * @param layout how it was read, in a sentence
 * @param notes what was assumed, mended or left out
 * @param groups the data sets to analyse, at least one
 * @param design the id of the kind of study where the source shows it, or null (since 0.2)
 * @param columns the role of each column, where the source is a table (since 0.2)
 * @param warnings why this reading may be wrong; every analysis repeats them (since 0.2)
 */
public record Input(
    String name,
    String sha256,
    String layout,
    List<String> notes,
    List<Group> groups,
    @Nullable String design,
    List<Column> columns,
    List<String> warnings) {
  /** Copies the lists. */
  public Input {
    notes = List.copyOf(notes);
    groups = List.copyOf(groups);
    columns = List.copyOf(columns);
    warnings = List.copyOf(warnings);
  }

  /** Creates what was read from a source that does not show its design. */
  public Input(String name, String sha256, String layout, List<String> notes, List<Group> groups) {
    this(name, sha256, layout, notes, groups, null, List.of(), List.of());
  }

  /**
   * How one column was read.
   *
   * @param name its name
   * @param role what it is used for
   * @param why the evidence for that, in a few words
   * @since 0.2
   */
  public record Column(String name, ColumnRole role, String why) {}

  /**
   * One data set.
   *
   * @param name the value that its rows share, or null where the source is not split
   * @param data its data
   * @param session its place in a series, where it is one session of a longer study (since 0.3)
   * @param species where it is one of several sites that may share a fit, its species or empty text
   *     (since 0.3)
   */
  public record Group(
      @Nullable String name, Data data, @Nullable Session session, @Nullable String species) {
    /** Creates a data set that stands alone. */
    public Group(@Nullable String name, Data data) {
      this(name, data, null, null);
    }

    /**
     * The name of the group that holds all the others together.
     *
     * @since 0.2
     */
    public static final String POOLED = "pooled";
  }

  /**
   * One of the sessions into which a dated log was split.
   *
   * @param series the group that was split, or empty text for the whole source
   * @param between who was seen in which session, with the middle day of each
   * @param index which of those this is, from 0
   * @since 0.3
   */
  public record Session(String series, Histories between, int index) {}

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
