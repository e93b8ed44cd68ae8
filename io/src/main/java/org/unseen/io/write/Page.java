package org.unseen.io.write;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import org.unseen.core.result.Detail;

/**
 * Wrapped paragraphs and aligned tables, at most 100 columns wide and free of control characters.
 */
final class Page {
  private static final int WIDTH = 100;
  private static final int WIDEST_CELL = 44;
  private static final Pattern CONTROL =
      Pattern.compile("[\\p{Cc}\\u202A-\\u202E\\u2066-\\u2069\\u2028\\u2029]");
  private static final Pattern FIGURE = Pattern.compile("[-<]?[\\d.,]*(e[-+]\\d+)?|-?infinity");

  private final StringBuilder text = new StringBuilder();

  static String clean(String raw) {
    return CONTROL.matcher(raw).replaceAll("?");
  }

  Page heading(String title) {
    return gap().wrap("", "", title);
  }

  Page gap() {
    text.append(text.isEmpty() ? "" : "\n");
    return this;
  }

  Page paragraph(String words) {
    return wrap("  ", "  ", words);
  }

  Page bullets(String title, List<String> items) {
    if (!items.isEmpty()) {
      heading(title);
      items.forEach(this::bullet);
    }
    return this;
  }

  Page bullet(String words) {
    return wrap("  - ", "    ", words);
  }

  Page wrap(String first, String rest, String words) {
    String left = clean(words);
    for (String indent = first; !left.isEmpty(); indent = rest) {
      int room = WIDTH - indent.length();
      int space = left.lastIndexOf(' ', room);
      int cut = left.length() <= room ? left.length() : space > 0 ? space : room;
      text.append(indent).append(left.substring(0, cut).stripTrailing()).append('\n');
      left = left.substring(cut).stripLeading();
    }
    return this;
  }

  /** Adds rows of equal length, the first of which is the header. Figures align to the right. */
  Page table(List<List<String>> rows) {
    int columns = rows.get(0).size();
    int[] widths = new int[columns];
    boolean[] words = new boolean[columns];
    for (int row = 0; row < rows.size(); row++) {
      for (int column = 0; column < columns; column++) {
        String cell = rows.get(row).get(column);
        widths[column] = Math.min(WIDEST_CELL, Math.max(widths[column], cell.length()));
        words[column] |= row > 0 && !FIGURE.matcher(cell).matches();
      }
    }
    for (List<String> row : rows) {
      StringBuilder line = new StringBuilder();
      for (int column = 0; column < columns; column++) {
        String cell = row.get(column);
        String padding = " ".repeat(Math.max(0, widths[column] - cell.length()));
        line.append(column == 0 ? "" : "  ")
            .append(words[column] ? cell + padding : padding + cell);
      }
      wrap("  ", "      ", line.toString().stripTrailing());
    }
    return this;
  }

  Page details(List<Detail> details) {
    List<String> plain =
        details.stream()
            .filter(detail -> !(detail instanceof Detail.Table))
            .map(detail -> label(detail) + " " + cell(detail))
            .toList();
    paragraph(String.join("; ", plain));
    for (Detail detail : details) {
      if (detail instanceof Detail.Table table && !table.rows().isEmpty()) {
        List<List<String>> rows =
            new ArrayList<>(List.of(table.rows().get(0).stream().map(Page::label).toList()));
        table.rows().forEach(row -> rows.add(row.stream().map(Page::cell).toList()));
        table(rows);
      }
    }
    return this;
  }

  private static String label(Detail detail) {
    return detail.name().replaceAll("([a-z])([A-Z])", "$1 $2").toLowerCase(Locale.ROOT);
  }

  private static String cell(Detail detail) {
    if (detail instanceof Detail.Value figure) {
      return Figures.whole(figure.value())
          ? Long.toString((long) figure.value())
          : Figures.of(figure.value());
    }
    return detail instanceof Detail.Text word ? word.text() : "";
  }

  @Override
  public String toString() {
    return text.toString();
  }
}
