package org.unseen.io.read.table;

import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.unseen.io.read.source.Dictionary;
import org.unseen.io.read.source.Notes;
import org.unseen.io.read.words.Cells;
import org.unseen.io.read.words.ColumnName;
import org.unseen.io.read.words.Meaning;
import org.unseen.io.read.words.Terms;

/** Finds rows that add up others, under labels such as "All sites" or "Upper subtotal". */
final class Subtotals {
  private static final Pattern LABEL =
      Pattern.compile(
          "(?i:(.*\\b)?((sub-?)?totals?|totaal|gesamt|overall|combined|pooled)\\b.*|all|both|alle)|(?i:all|both|alle) \\p{Ll}.*");
  private static final Pattern LOOSE =
      Pattern.compile(
          "(?i)(all|both|alle) .*|persons|people|everyone|insgesamt|zusammen|ensemble|tous|todos|tutti");
  private static final int MOST_LABELS = 5000;
  // Subtotals and a grand total count everything twice over.
  private static final int MOST_LEVELS = 2;

  private Subtotals() {}

  /** Returns the table without them, and warns of such labels on rows that are no sums. */
  static Table without(Table whole, Notes notes) {
    Table table = whole;
    for (int c = 0; c < whole.header().size(); c++) {
      int column = c;
      Dictionary texts = whole.texts(column);
      boolean words = ColumnName.ofWords(whole.header().get(column));
      Map<Integer, String> labels = new TreeMap<>();
      for (int code = 0; code < texts.size() && texts.size() <= MOST_LABELS; code++) {
        String text = texts.text(code);
        if (text.length() > 2
            && text.length() < 40
            && Character.isLetter(text.charAt(0))
            && (words
                ? text.equalsIgnoreCase("total")
                : LABEL.matcher(text).matches() || LOOSE.matcher(text).matches())) {
          labels.put(code, text);
        }
      }
      if (labels.isEmpty() || labels.size() == texts.size()) {
        continue;
      }
      Table sums = table.where(row -> labels.containsKey(row.code(column)));
      Table parts = table.where(row -> !labels.containsKey(row.code(column)));
      String named =
          Notes.some(
              labels.values().stream().map(label -> "'" + Cells.excerpt(label) + "'").toList());
      if (sums.lines() < parts.lines()
          && IntStream.range(0, whole.header().size())
              .anyMatch(other -> addsUp(sums, parts, other))) {
        notes.count(
            "The rows labelled " + named + " add up the others, and were left out", sums.lines());
        table = parts;
      } else if (sums.lines() > 0
          && !words
          && !new ColumnName(whole.header().get(column)).suggests(Meaning.NOTE)
          && labels.values().stream()
              .anyMatch(
                  label ->
                      LABEL.matcher(label).matches()
                          && !Terms.EVERY_LIST.matcher(label).matches())) {
        notes.warn(
            "The rows labelled "
                + named
                + " are not the sums of the others, so they were kept. If they repeat other rows, remove them, or those are counted twice.");
      }
    }
    return table;
  }

  // A column of two values, such as 0 and 1, could agree by chance.
  private static boolean addsUp(Table sums, Table parts, int column) {
    double total = total(parts, column);
    double times = total(sums, column) / total;
    return total > 2
        && parts.texts(column).size() > 2
        && times >= 1
        && times <= MOST_LEVELS
        && Math.abs(times - Math.rint(times)) < 1e-9;
  }

  private static double total(Table table, int column) {
    return table.rows().stream()
        .filter(row -> !Cells.missing(row.cell(column)))
        .mapToDouble(row -> row.copies() * table.number(row, column))
        .sum();
  }
}
