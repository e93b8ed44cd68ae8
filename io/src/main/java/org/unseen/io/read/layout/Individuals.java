package org.unseen.io.read.layout;

import java.util.Arrays;
import java.util.List;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.unseen.io.read.profile.Column;
import org.unseen.io.read.profile.Profile;
import org.unseen.io.read.source.Notes;
import org.unseen.io.read.source.Row;
import org.unseen.io.read.table.Table;
import org.unseen.io.read.words.Cells;

/** The rows of a log gathered by individual, each one's in the order of its occasions. */
final class Individuals {

  private final List<Row> rows;
  // The positions of the rows, and where each individual's begin among them.
  private final int[] order;
  private final int[] starts;

  Individuals(Table table, List<Column> ids, ToIntFunction<Row> occasion, Notes notes) {
    this(table, ids, List.of(), occasion, notes);
  }

  /** Takes an id to start again with each value of some columns. */
  Individuals(
      Table table, List<Column> ids, List<Column> apart, ToIntFunction<Row> occasion, Notes notes) {
    rows = table.rows();
    int[] keys = Profile.keys(rows, Column.both(ids, apart));
    long[] byId =
        IntStream.range(0, rows.size())
            .mapToLong(k -> ((long) keys[k] << Integer.SIZE) | k)
            .sorted()
            .toArray();
    order = Arrays.stream(byId).mapToInt(key -> (int) key).toArray();
    starts =
        IntStream.rangeClosed(0, order.length)
            .filter(
                k ->
                    k == 0
                        || k == order.length
                        || byId[k] >> Integer.SIZE != byId[k - 1] >> Integer.SIZE)
            .toArray();
    for (int i = 0; i < size(); i++) {
      for (int k = starts[i]; k < starts[i + 1]; k++) {
        byId[k] = ((long) occasion.applyAsInt(rows.get(order[k])) << Integer.SIZE) | order[k];
      }
      Arrays.sort(byId, starts[i], starts[i + 1]);
    }
    Arrays.setAll(order, k -> (int) byId[k]);
    Ids.warnOfLookalikes(
        size(), i -> Ids.text(rows.get(order[starts[i]]), Column.both(ids, apart)), notes);
  }

  int size() {
    return starts.length - 1;
  }

  Stream<Row> rows(int individual) {
    return Arrays.stream(order, starts[individual], starts[individual + 1]).mapToObj(rows::get);
  }

  /** Returns an individual's first row with a value in a column, or else its first. */
  Row firstFilled(int individual, int column) {
    for (int k = starts[individual]; k < starts[individual + 1]; k++) {
      if (!Cells.missing(rows.get(order[k]).cell(column))) {
        return rows.get(order[k]);
      }
    }
    return rows.get(order[starts[individual]]);
  }
}
