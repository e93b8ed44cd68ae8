package org.unseen.io.read;

import java.util.List;
import java.util.stream.IntStream;
import org.unseen.core.Option;
import org.unseen.io.read.profile.Profile;
import org.unseen.io.read.words.Cells;

/**
 * What a form must know of a table to offer its columns and values, whether or not it can be read
 * as data.
 *
 * @param columns its columns
 * @param lines the number of all its rows
 * @param layout the id of the likeliest layout, or empty text if none fits
 * @param options those options of layouts that the likeliest one uses
 * @since 0.3
 */
public record Outline(List<Column> columns, long lines, String layout, List<Option<?>> options) {
  static final int MOST_ROWS = 50;
  static final int MOST_VALUES = 200;
  private static final int PREVIEW_ROWS = 8;

  /** Copies the lists. */
  public Outline {
    columns = List.copyOf(columns);
    options = List.copyOf(options);
  }

  /**
   * One column.
   *
   * @param name its header
   * @param handle what an option calls it: its number, where its name would not serve
   * @param cells its cells in the first distinct rows, shortened if they are long
   * @param values its different values, or none if they are too many to pick from
   * @param numeric whether it holds numbers
   * @param dated whether it holds dates
   */
  public record Column(
      String name,
      String handle,
      List<String> cells,
      List<String> values,
      boolean numeric,
      boolean dated) {
    /** Copies the lists. */
    public Column {
      cells = List.copyOf(cells);
      values = List.copyOf(values);
    }
  }

  static Outline of(Profile profile, String layout, List<Option<?>> options) {
    return new Outline(
        profile.columns().stream()
            .map(
                column ->
                    new Column(
                        column.header,
                        column.handle(),
                        profile.rows().stream()
                            .limit(MOST_ROWS)
                            .map(row -> Cells.excerpt(row.cell(column.index)))
                            .toList(),
                        column.distinct > MOST_VALUES ? List.of() : column.values().toList(),
                        column.numeric(),
                        column.dates()))
            .toList(),
        profile.table.lines(),
        layout,
        options);
  }

  Preview preview() {
    int rows = columns.isEmpty() ? 0 : Math.min(PREVIEW_ROWS, columns.get(0).cells.size());
    return new Preview(
        columns.stream().map(Column::name).toList(),
        IntStream.range(0, rows)
            .mapToObj(row -> columns.stream().map(column -> column.cells.get(row)).toList())
            .toList(),
        lines);
  }
}
