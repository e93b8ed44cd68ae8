package org.unseen.io.read.table;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import org.unseen.io.read.source.Dictionary;
import org.unseen.io.read.source.Notes;
import org.unseen.io.read.source.Row;
import org.unseen.io.read.words.Cells;

/** One spelling for the values of a column that differ only by case, spaces or punctuation. */
public final class Labels {
  // Between two digits such marks tell 1.5 from 15, and at an end a minus tells A- from A.
  private static final Pattern NOISE =
      Pattern.compile("(?<!\\d)[ ._,;:'’]+|[ ._,;:'’]+(?!\\d)|(?<=\\p{L})-(?=[\\p{L}\\d])");

  private final int column;
  private final String name;
  private final String[] spellings;
  private final List<String> merged = new ArrayList<>();
  private boolean punctuated;

  public Labels(Table table, int column) {
    this.column = column;
    name = table.handle(column);
    Dictionary texts = table.texts(column);
    spellings = new String[texts.size()];
    int[] lines = new int[texts.size()];
    table.rows().forEach(row -> lines[row.code(column)] += (int) row.copies());
    // The commonest spelling stands for the rest.
    Comparator<Integer> order =
        Comparator.<Integer>comparingInt(code -> -lines[code]).thenComparing(texts::text);
    Map<String, Integer> usual = new HashMap<>();
    String[] looks = new String[texts.size()];
    for (int code = 0; code < looks.length; code++) {
      looks[code] = look(texts.text(code));
      usual.merge(looks[code], code, (a, b) -> order.compare(a, b) <= 0 ? a : b);
    }
    for (int code = 0; code < looks.length; code++) {
      String own = texts.text(code);
      spellings[code] = texts.text(usual.getOrDefault(looks[code], code));
      if (lines[code] > 0 && !own.equals(spellings[code]) && !Cells.missing(own)) {
        merged.add("'" + Cells.excerpt(own) + "' as '" + Cells.excerpt(spellings[code]) + "'");
        punctuated |= !own.equalsIgnoreCase(spellings[code]);
      }
    }
  }

  /** Returns what the spellings of one label share. */
  public static String look(String text) {
    return Cells.missing(text) || Cells.figure(text)
        ? Cells.fold(text)
        : NOISE.matcher(Cells.fold(text)).replaceAll("");
  }

  public String of(Row row) {
    return spellings[row.code(column)];
  }

  /**
   * Returns a sentence on the spellings that were merged, if any differ by more than case or case
   * matters.
   */
  public Optional<String> remark(boolean caseMatters) {
    return merged.isEmpty() || !(punctuated || caseMatters)
        ? Optional.empty()
        : Optional.of(
            "In the column '"
                + name
                + "', labels that differ only by case or punctuation were taken as one: "
                + Notes.some(merged)
                + ". If they differ, rename them.");
  }
}
