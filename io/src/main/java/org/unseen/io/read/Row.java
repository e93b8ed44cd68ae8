package org.unseen.io.read;

import java.util.List;

/**
 * The trimmed cells of a line, and of the later lines that are the same.
 *
 * @param line its number, from 1
 * @param cells its cells
 * @param copies the lines that hold these cells
 * @param lastLine the number of the last of them
 */
record Row(long line, List<String> cells, long copies, long lastLine) {
  Row(long line, List<String> cells) {
    this(line, cells, 1, line);
  }

  /** Returns a cell, which is empty beyond the end of the row. */
  String cell(int column) {
    return column < cells.size() ? cells.get(column) : "";
  }

  /** Returns the number of cells that are not empty. */
  int filled() {
    int filled = 0;
    for (String cell : cells) {
      filled += cell.isEmpty() ? 0 : 1;
    }
    return filled;
  }

  /** Returns the number of cells up to the last that is not empty. */
  int reach() {
    int reach = cells.size();
    while (reach > 0 && cells.get(reach - 1).isEmpty()) {
      reach--;
    }
    return reach;
  }

  static long copies(List<Row> rows) {
    return rows.stream().mapToLong(Row::copies).sum();
  }
}
