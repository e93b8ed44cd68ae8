package org.unseen.io.read;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.unseen.core.data.ColumnRole;

/**
 * Looks for the letters of Ricker (M, C, R), of Seber (n1, n2, m2), and of Schnabel tables (M, n,
 * m, R).
 */
final class MarkLetters {
  private MarkLetters() {}

  static void find(Reading reading, Predicate<Column> total) {
    Map<String, Column> letters = new HashMap<>();
    reading.open(total).forEach(column -> letters.put(letter(column), column));
    for (String names :
        List.of(
            "M n m r",
            "M c m r",
            "M c r",
            "m c r",
            "n1 n2 m2",
            "n1 n2 m",
            "M n m",
            "M c m",
            "M n r",
            "M u r",
            "M u m",
            "- n m r",
            "- n m",
            "- c r",
            "- u m",
            "- u r")) {
      List<String> wanted = List.of(names.split(" ", -1));
      if (wanted.stream().allMatch(name -> name.equals("-") || letters.containsKey(name))
          && (!wanted.contains("-") || reading.clues.columns().size() <= wanted.size() + 1)) {
        List<ColumnRole> roles =
            List.of(
                ColumnRole.MARKED, ColumnRole.CATCH, ColumnRole.RECAPTURED, ColumnRole.RELEASED);
        IntStream.range(wanted.contains("-") ? 1 : 0, wanted.size())
            .forEach(
                k ->
                    reading.give(
                        Objects.requireNonNull(letters.get(wanted.get(k))),
                        roles.get(k),
                        Reading.BY_ITS_NAME));
        return;
      }
    }
  }

  // A letter may stand in brackets after its meaning.
  private static String letter(Column column) {
    String name = column.header.replaceFirst("^.+\\(([A-Za-z]_?[tij12]?)\\)$", "$1");
    return name.matches("[Mm](_?[tij])?")
        ? name.substring(0, 1)
        : new ColumnName(name).key.replaceFirst("(?<=^[cnru])[tij]$", "");
  }
}
