package org.unseen.io.read.source;

import java.util.List;

/**
 * The trimmed cells of one line of a file, before the table is known.
 *
 * @param line its number, from 1
 * @param cells its cells
 */
public record Line(long line, List<String> cells) {

  /** Returns a cell, which is empty beyond the end of the row. */
  public String cell(int column) {
    return column < cells.size() ? cells.get(column) : "";
  }

  /** Returns the number of cells that are not empty. */
  public int filled() {
    int filled = 0;
    for (String cell : cells) {
      filled += cell.isEmpty() ? 0 : 1;
    }
    return filled;
  }

  /** Returns the number of cells up to the last that is not empty. */
  public int reach() {
    int reach = cells.size();
    while (reach > 0 && cells.get(reach - 1).isEmpty()) {
      reach--;
    }
    return reach;
  }
}
