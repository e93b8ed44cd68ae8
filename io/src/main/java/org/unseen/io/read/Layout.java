package org.unseen.io.read;

import java.util.List;
import org.unseen.core.data.Data;
import org.unseen.core.data.Input;

/** One way to turn rows into data. It is set up from the whole table and applied to each group. */
interface Layout {
  /**
   * The rows of one data set.
   *
   * @param rows those that hold its records
   * @param effort those that show where and when it was looked for
   */
  record Part(Table rows, Table effort) {}

  /** Returns how the table is read, in a sentence. */
  String description();

  /** Returns the data of some rows, and adds a note for each thing that was left out or assumed. */
  Data read(Part part, Notes notes);

  /** Returns the data sets of a table that no flag splits. */
  default List<Input.Group> unsplit(Part part, Notes notes) {
    return List.of(new Input.Group(null, read(part, notes)));
  }

  /**
   * Tells whether each value of a column has its own effort, as a year has and a species has not.
   */
  default boolean dividesEffort(Column column, Notes notes) {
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
