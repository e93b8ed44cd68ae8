package org.unseen.io.read;

import java.util.List;
import java.util.stream.IntStream;
import org.unseen.io.read.table.Table;
import org.unseen.io.read.words.Cells;

/**
 * The first rows of a table as text, whether or not it can be read as data.
 *
 * @param header the names of its columns
 * @param rows its first distinct rows
 * @param lines the number of all its rows
 * @since 0.2
 */
public record Preview(List<String> header, List<List<String>> rows, long lines) {
  private static final int ROWS = 8;

  /** Copies the lists. */
  public Preview {
    header = List.copyOf(header);
    rows = rows.stream().map(List::copyOf).toList();
  }

  static Preview of(Table table) {
    return new Preview(
        table.header(),
        table.rows().stream()
            .limit(ROWS)
            .map(
                row ->
                    IntStream.range(0, table.header().size())
                        .mapToObj(column -> Cells.excerpt(row.cell(column)))
                        .toList())
            .toList(),
        table.lines());
  }
}
