package org.unseen.io.read;

import java.util.Collection;
import java.util.List;
import org.unseen.core.data.Data;

/** One way to read a table. It is chosen from the whole table and applied to each group of rows. */
interface Layout {
  /** Returns how the table is read, in a sentence. */
  String description();

  /** Returns the data of some rows, and adds a note for each thing that was left out or assumed. */
  Data read(Table group, Collection<String> notes);

  static void noteEmptyRows(Table table, List<Row> kept, Collection<String> notes) {
    if (kept.size() < table.rows().size()) {
      notes.add(
          "Rows with no capture were left out: "
              + (Row.copies(table.rows()) - Row.copies(kept))
              + ".");
    }
  }
}
