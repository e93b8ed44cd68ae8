package org.unseen.io.read.source;

import java.util.List;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.unseen.io.read.words.ColumnName;

/** Finds what separates the cells of a text file, from its first lines. */
public final class Separator {
  /** The separator of a file with one column. */
  public static final char NONE = '\u0001';

  private static final Pattern QUOTED = Pattern.compile("\"[^\"]*+\"");
  private static final Pattern LOOSE_COMMA = Pattern.compile("(?<!\\d),|,(?!\\d)");

  private Separator() {}

  public static char of(List<String> head) {
    if (!head.isEmpty() && head.get(0).matches("(?i)\"?sep=.\"?")) {
      return head.get(0).charAt(head.get(0).indexOf('=') + 1);
    }
    List<String> lines =
        head.stream()
            .filter(line -> !line.isBlank() && !line.matches("#(?![,;\t]).*|```.*"))
            .limit(100)
            .map(line -> QUOTED.matcher(line).replaceAll("q"))
            .toList();
    // A comma only ever between digits, and absent from the header, is part of the numbers.
    boolean numeric =
        lines.stream().skip(1).noneMatch(line -> LOOSE_COMMA.matcher(line).find())
            && lines.stream()
                .anyMatch(
                    line ->
                        line.indexOf(',') < 0
                            && Stream.of(line.split("\\s+")).anyMatch(ColumnName::usual))
            && lines.stream()
                .skip(1)
                .allMatch(
                    line ->
                        line.indexOf(',') < 0
                            || Stream.of(line.split("\\s+"))
                                .allMatch(
                                    word ->
                                        word.indexOf(',') < 0
                                            || word.matches(
                                                "-?[\\d.]+,\\d+|\\d{1,3}(,\\d{3})+(\\.\\d+)?")))
            && (lines.stream().skip(1).anyMatch(line -> line.strip().contains(" "))
                || lines.stream().anyMatch(line -> ColumnName.usual(line.strip())));
    for (char candidate : new char[] {'\t', ';', '|', ','}) {
      if (!(candidate == ',' && numeric) && holds(lines, line -> line.indexOf(candidate) >= 0)) {
        // Text aligned with a mixture of tabs and spaces is separated by both.
        return candidate == '\t' && aligned(lines) ? ' ' : candidate;
      }
    }
    return holds(lines, line -> line.strip().contains(" "))
            && lines.stream().noneMatch(line -> ColumnName.usual(line.strip()))
        ? ' '
        : NONE;
  }

  // Titles may outnumber the rows of a short file, so its later half decides.
  private static boolean holds(List<String> lines, Predicate<String> test) {
    List<String> later = lines.subList(lines.size() / 2, lines.size());
    return 2 * later.stream().filter(test).count() > later.size()
        || 2 * lines.stream().filter(test).count() > lines.size();
  }

  private static boolean aligned(List<String> lines) {
    List<String> rows = lines.stream().filter(line -> line.indexOf('\t') >= 0).toList();
    return rows.stream().map(line -> line.split("\t", -1).length).distinct().count() > 1
        && rows.stream().map(line -> line.strip().split("\\s+").length).distinct().count() == 1;
  }
}
