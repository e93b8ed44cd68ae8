package org.unseen.io.read;

import java.util.List;

/**
 * The first rows of a table as text, whether or not it can be read as data.
 *
 * @param header the names of its columns
 * @param rows its first distinct rows
 * @param lines the number of all its rows
 * @since 0.2
 */
public record Preview(List<String> header, List<List<String>> rows, long lines) {
  /** Copies the lists. */
  public Preview {
    header = List.copyOf(header);
    rows = rows.stream().map(List::copyOf).toList();
  }
}
