package org.unseen.io.read;

import java.util.Collection;
import org.unseen.core.data.Data;

/** One way to read a table. It is chosen from the whole table and applied to each group of rows. */
interface Layout {
  /** Returns how the table is read, in a sentence. */
  String description();

  /** Returns the data of some rows, and adds a note for each thing that was left out or assumed. */
  Data read(Table group, Collection<String> notes);
}
