package org.unseen.io.read.table;

import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.unseen.io.read.source.CellStore;
import org.unseen.io.read.source.Faults;
import org.unseen.io.read.source.Notes;
import org.unseen.io.read.source.Row;
import org.unseen.io.read.source.Unclear;
import org.unseen.io.read.words.Cells;

/** Adds to each row of a table the cells of the row of a second that has the same keys. */
public final class Join {
  private Join() {}

  /**
   * Matches on the columns that both name. The second's unmatched rows are kept as effort.
   *
   * @throws Unclear if no column is shared, or a row has no match or several
   */
  public static Table of(Table main, Table other, Notes notes) {
    List<Integer> all = IntStream.range(0, other.header().size()).boxed().toList();
    List<Integer> theirs =
        all.stream().filter(c -> main.column(other.header().get(c)) >= 0).toList();
    List<Integer> ours = theirs.stream().map(c -> main.column(other.header().get(c))).toList();
    List<Integer> added = all.stream().filter(c -> !theirs.contains(c)).toList();
    if (theirs.isEmpty()) {
      throw other.refusal(
          "None of its columns, "
              + other.names()
              + ", is named as one of "
              + main.source()
              + ". Give the columns to match the same name.");
    }
    String keys =
        Notes.some(
            theirs.stream().map(c -> "'" + Cells.excerpt(other.header().get(c)) + "'").toList());
    Map<List<String>, Row> matches = new LinkedHashMap<>();
    Faults.check(
        other.rows(),
        row -> {
          Row earlier = matches.putIfAbsent(key(row, theirs), row);
          if (earlier != null) {
            throw other.fault(
                row,
                theirs.get(0),
                "Line "
                    + earlier.line()
                    + " has the same "
                    + keys
                    + ". Give each one row, and give the table of detections first.");
          }
        });
    List<String> names =
        Stream.concat(main.header().stream(), added.stream().map(other.header()::get)).toList();
    CellStore cells = new CellStore(names.size());
    Set<Row> unused = new LinkedHashSet<>(matches.values());
    Faults.check(
        main.rows(),
        row -> {
          Row match = matches.get(key(row, ours));
          if (match == null) {
            throw main.fault(
                row,
                ours.get(0),
                "No row of "
                    + other.source()
                    + " has this row's "
                    + keys
                    + ". Add one, or rename a column that is not to be matched.");
          }
          unused.remove(match);
          cells.add(
              row.line(),
              Stream.concat(
                      IntStream.range(0, main.header().size()).mapToObj(row::cell),
                      added.stream().map(match::cell))
                  .toList(),
              row.copies());
        });
    for (Row row : unused) {
      cells.add(
          Table.JOINED + row.line(),
          Stream.concat(
                  IntStream.range(0, main.header().size())
                      .mapToObj(c -> ours.contains(c) ? row.cell(theirs.get(ours.indexOf(c))) : ""),
                  added.stream().map(row::cell))
              .toList());
    }
    notes.add(other.source() + " was joined on " + keys + ".");
    notes.count("Its rows that match nothing are effort with no detection", unused.size());
    return main.over(names, cells, other.source());
  }

  private static List<String> key(Row row, List<Integer> columns) {
    return columns.stream().map(c -> Labels.look(row.cell(c))).toList();
  }
}
