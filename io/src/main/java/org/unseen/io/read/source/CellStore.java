package org.unseen.io.read.source;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;

/**
 * The cells of a table as four bytes each. Equal lines are merged as they arrive, so that memory
 * follows the distinct rows.
 */
public final class CellStore {
  private static final int BLOCK_CELLS = 1 << 14;
  // After its codes, a row holds its first line, its copies and its last line.
  private static final int EXTRA = 3;

  private final Dictionary[] columns;
  private final int stride;
  private final int rowsInBlock;
  private final List<int[]> blocks = new ArrayList<>();
  private final HashIndex index = new HashIndex();

  public CellStore(int width) {
    columns = Stream.generate(Dictionary::new).limit(width).toArray(Dictionary[]::new);
    stride = width + EXTRA;
    rowsInBlock = Math.max(1, BLOCK_CELLS / stride);
  }

  public void add(long line, List<String> cells) {
    add(line, cells, 1);
  }

  public void add(long line, List<String> cells, long copies) {
    int width = columns.length;
    int[] codes = new int[width];
    for (int c = 0; c < width; c++) {
      codes[c] = columns[c].code(cells.get(c));
    }
    int size = size();
    int row =
        index.find(
            HashIndex.hash(codes),
            held -> Arrays.equals(block(held), start(held), start(held) + width, codes, 0, width));
    if (row == size) {
      if (row % rowsInBlock == 0) {
        blocks.add(new int[rowsInBlock * stride]);
      }
      System.arraycopy(codes, 0, block(row), start(row), width);
      block(row)[start(row) + width] = (int) line;
    }
    block(row)[start(row) + width + 1] += (int) copies;
    block(row)[start(row) + width + 2] = (int) line;
  }

  /** Frees what only {@link #add} needs. */
  public CellStore seal() {
    index.seal();
    Stream.of(columns).forEach(Dictionary::seal);
    return this;
  }

  public int size() {
    return index.size();
  }

  public int width() {
    return columns.length;
  }

  public Dictionary texts(int column) {
    return columns[column];
  }

  public int code(int row, int column) {
    return block(row)[start(row) + column];
  }

  public long line(int row) {
    return code(row, columns.length);
  }

  public long copies(int row) {
    return code(row, columns.length + 1);
  }

  public long lastLine(int row) {
    return code(row, columns.length + 2);
  }

  private int[] block(int row) {
    return blocks.get(row / rowsInBlock);
  }

  private int start(int row) {
    return row % rowsInBlock * stride;
  }
}
