package org.unseen.io.read.layout;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.unseen.core.Option;
import org.unseen.core.data.ColumnRole;
import org.unseen.core.data.Data;
import org.unseen.core.data.Input;
import org.unseen.io.read.profile.Column;
import org.unseen.io.read.source.Notes;
import org.unseen.io.read.source.Row;
import org.unseen.io.read.table.Table;

/** A layout that is set up for one table. It is applied to each group of rows. */
public interface RowReader {
  /** The roles of columns whose values each have their own effort. */
  Set<ColumnRole> OF_EFFORT =
      Set.of(
          ColumnRole.SITE,
          ColumnRole.SESSION,
          ColumnRole.VISIT,
          ColumnRole.DATE,
          ColumnRole.OCCASION,
          ColumnRole.SOURCE,
          ColumnRole.STRATUM,
          ColumnRole.TRANSECT,
          ColumnRole.AREA,
          ColumnRole.EFFORT,
          ColumnRole.PASS);

  /**
   * The rows of one data set.
   *
   * @param rows those that hold its records
   * @param effort those that show where and when it was looked for
   */
  record Part(Table rows, Table effort) {}

  /**
   * A sign that data were misread.
   *
   * @param role the role of the columns that it rests on
   * @param text the sign, in a sentence
   */
  record Doubt(ColumnRole role, String text) {}

  /** Returns how the table is read, in a sentence. */
  String description();

  /** Returns the data of some rows, and adds a note for each thing that was left out or assumed. */
  Data read(Part part, Notes notes);

  /** Returns the data sets of a table that no flag splits. */
  default List<Input.Group> unsplit(Part part, Notes notes) {
    return List.of(new Input.Group(null, read(part, notes)));
  }

  /** Returns the sessions of some rows, where the options split them so. */
  default Optional<Sessions> sessions(Part part) {
    return Optional.empty();
  }

  /** Returns the signs that the data of the whole table were misread. */
  default List<Doubt> doubts(List<Input.Group> groups) {
    return List.of();
  }

  /** Returns the design, where the table shows more of it than its data do. */
  default Optional<String> design() {
    return Optional.empty();
  }

  /** Returns the options of layouts that this one uses. */
  default List<Option<?>> options() {
    return List.of();
  }

  /** Returns the whole table with any gaps filled that would make a filter or a split go wrong. */
  default Optional<Table> completed(Notes notes) {
    return Optional.empty();
  }

  /**
   * Tells whether each value of a column has its own effort, as a year has and a species has not.
   */
  default boolean dividesEffort(Column column) {
    return true;
  }

  /** Tells whether a row records only effort. */
  default boolean empty(Row row) {
    return false;
  }

  /** Tells whether its groups are sites, which are also analysed together. */
  default boolean pools() {
    return false;
  }
}
