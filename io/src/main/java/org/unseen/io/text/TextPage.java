package org.unseen.io.text;

import java.util.List;
import java.util.stream.IntStream;
import org.unseen.core.option.Shortlist;
import org.unseen.io.document.Document;
import org.unseen.io.document.SafeText;

/**
 * Wrapped paragraphs and aligned tables, at most 100 columns wide and free of control characters.
 */
final class TextPage extends Document {
  private static final int WIDTH = 100;
  private static final int WIDEST_CELL = 44;

  private final StringBuilder text = new StringBuilder();

  @Override
  public TextPage heading(String title) {
    return gap().wrap("", "", title);
  }

  @Override
  public TextPage gap() {
    text.append(text.isEmpty() ? "" : "\n");
    return this;
  }

  @Override
  public TextPage paragraph(String words) {
    return wrap("  ", "  ", words);
  }

  @Override
  public TextPage bullet(String words) {
    return wrap("  - ", "    ", words);
  }

  TextPage wrap(String first, String rest, String words) {
    String left = SafeText.clean(words);
    for (String indent = first; !left.isEmpty(); indent = rest) {
      int room = WIDTH - indent.length();
      int space = left.lastIndexOf(' ', room);
      int cut = left.length() <= room ? left.length() : space > 0 ? space : room;
      text.append(indent).append(left.substring(0, cut).stripTrailing()).append('\n');
      left = left.substring(cut).stripLeading();
    }
    return this;
  }

  @Override
  public TextPage table(List<List<String>> rows) {
    int columns = rows.get(0).size();
    int[] widths = new int[columns];
    List<Boolean> figures =
        IntStream.range(0, columns).mapToObj(column -> holdsFigures(rows, column)).toList();
    for (int row = 0; row < rows.size(); row++) {
      for (int column = 0; column < columns; column++) {
        String cell = rows.get(row).get(column);
        widths[column] = Math.min(WIDEST_CELL, Math.max(widths[column], cell.length()));
      }
    }
    for (List<String> row : rows) {
      StringBuilder line = new StringBuilder();
      for (int column = 0; column < columns; column++) {
        String cell = row.get(column);
        String padding = " ".repeat(Math.max(0, widths[column] - cell.length()));
        line.append(column == 0 ? "" : "  ")
            .append(figures.get(column) ? padding + cell : cell + padding);
      }
      wrap("  ", "      ", line.toString().stripTrailing());
    }
    return this;
  }

  @Override
  public String toString() {
    return text.toString();
  }

  @Override
  public int mostRows() {
    return Shortlist.ROWS;
  }
}
