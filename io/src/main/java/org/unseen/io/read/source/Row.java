package org.unseen.io.read.source;

/** One distinct row of a table, which stands for every line that holds its cells. */
public record Row(CellStore store, int index) {
  public String cell(int column) {
    return store.texts(column).text(code(column));
  }

  /** Returns a number that equal cells of a column share. */
  public int code(int column) {
    return store.code(index, column);
  }

  /** Returns the number of the first of its lines, from 1. */
  public long line() {
    return store.line(index);
  }

  public long lastLine() {
    return store.lastLine(index);
  }

  /** Returns the number of its lines. */
  public long copies() {
    return store.copies(index);
  }
}
