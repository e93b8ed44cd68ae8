package org.unseen.io.read;

import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Merges equal rows as they arrive, so that memory follows the distinct rows. */
final class RowTally {
  private static final int MOST_SHARED = 1 << 16;

  private final Map<Key, Row> rows = new LinkedHashMap<>();
  private final Map<String, String> shared = new HashMap<>();

  // List.hashCode collides heavily on rows of 0s and 1s.
  private record Key(List<String> cells) {
    @Override
    public int hashCode() {
      long hash = 0;
      for (String cell : cells) {
        hash = (hash + cell.hashCode()) * 0x9E3779B97F4A7C15L;
        hash ^= hash >>> 29;
      }
      return Long.hashCode(hash);
    }

    @Override
    public boolean equals(@Nullable Object other) {
      return other instanceof Key that && cells.equals(that.cells);
    }
  }

  void add(long line, List<String> cells) {
    Key key = new Key(cells);
    if (rows.computeIfPresent(
            key, (same, row) -> new Row(row.line(), row.cells(), row.copies() + 1, line))
        == null) {
      String[] kept = new String[cells.size()];
      Arrays.setAll(kept, i -> share(cells.get(i)));
      Row row = new Row(line, List.of(kept));
      rows.put(new Key(row.cells()), row);
    }
  }

  private String share(String cell) {
    return shared.size() < MOST_SHARED
        ? shared.computeIfAbsent(cell, same -> same)
        : shared.getOrDefault(cell, cell);
  }

  List<Row> rows() {
    return List.copyOf(rows.values());
  }
}
