package org.unseen.io.read;

import java.util.List;

/** The trimmed cells of a line, which is numbered from 1. */
record Row(long line, List<String> cells) {
  String cell(int column) {
    return cells.get(column);
  }
}
