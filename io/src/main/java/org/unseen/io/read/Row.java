package org.unseen.io.read;

/** One distinct row of a table, which stands for every line that holds its cells. */
record Row(CellStore store, int index) {
  String cell(int column) {
    return store.texts(column).text(code(column));
  }

  /** Returns a number that equal cells of a column share. */
  int code(int column) {
    return store.code(index, column);
  }

  /** Returns the number of the first of its lines, from 1. */
  long line() {
    return store.line(index);
  }

  long lastLine() {
    return store.lastLine(index);
  }

  /** Returns the number of its lines. */
  long copies() {
    return store.copies(index);
  }
}
