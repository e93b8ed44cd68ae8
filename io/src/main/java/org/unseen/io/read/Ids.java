package org.unseen.io.read;

import java.util.Collection;
import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Checks on the column that names individuals. Ids are text, and are compared exactly. */
final class Ids {
  private Ids() {}

  /** Returns the column that names individuals, or −1. Without one, species are the individuals. */
  static int column(Table table) {
    return table.has(Role.ID) ? table.column(Role.ID) : table.column(Role.SPECIES);
  }

  /** Refuses a table in which an individual has two rows. */
  static void requireDistinct(Table table, int id, Collection<String> notes) {
    if (id < 0) {
      return;
    }
    Map<String, Long> lines = new HashMap<>();
    Faults.check(
        table.rows(),
        row -> {
          Long earlier = lines.putIfAbsent(row.cell(id), row.line());
          if (!Cells.missing(row.cell(id)) && (earlier != null || row.copies() > 1)) {
            throw table.fault(
                row,
                id,
                "It is on line "
                    + (earlier != null ? earlier : row.lastLine())
                    + " too. Give each one row, or split the file with --by.");
          }
        });
    warnOfLookalikes(lines.keySet(), notes);
  }

  static void warnOfLookalikes(Set<String> ids, Collection<String> notes) {
    Map<String, String> byLook = new HashMap<>();
    SortedSet<String> pairs = new TreeSet<>();
    for (String id : ids) {
      String other = byLook.putIfAbsent(look(id), id);
      if (other != null) {
        pairs.add(
            Stream.of(id, other)
                .sorted()
                .map(Cells::excerpt)
                .collect(Collectors.joining("' and '", "'", "'")));
      }
    }
    if (!pairs.isEmpty()) {
      notes.add(
          "Some ids differ only by case, spaces or leading zeros, and were kept apart. Check them: "
              + pairs.stream().limit(5).collect(Collectors.joining("; "))
              + (pairs.size() > 5 ? "; ..." : "."));
    }
  }

  private static String look(String id) {
    int start = 0;
    while (start < id.length() - 1 && id.charAt(start) == '0') {
      start++;
    }
    return Cells.fold(id.substring(start)).replace(" ", "");
  }
}
