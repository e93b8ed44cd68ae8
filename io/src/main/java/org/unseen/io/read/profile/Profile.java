package org.unseen.io.read.profile;

import java.util.Arrays;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.unseen.io.read.source.Dictionary;
import org.unseen.io.read.source.HashIndex;
import org.unseen.io.read.source.Row;
import org.unseen.io.read.table.Table;
import org.unseen.io.read.words.Cells;

/**
 * The facts about a table's columns, and about how they depend on each other. Each is found once.
 */
public final class Profile {
  public final Table table;
  private @Nullable List<Column> columns;
  private final Map<List<Integer>, Integer> combinations = new HashMap<>();
  private final Map<List<Integer>, Boolean> determined = new HashMap<>();

  public Profile(Table table) {
    this.table = table;
  }

  public List<Column> columns() {
    if (columns == null) {
      columns =
          IntStream.range(0, table.header().size())
              .mapToObj(index -> new Column(table, index))
              .toList();
    }
    return columns;
  }

  public List<Row> rows() {
    return table.rows();
  }

  public long lines() {
    return table.lines();
  }

  public Profile where(Predicate<Row> test) {
    Table some = table.where(test);
    return some.equals(table) ? this : new Profile(some);
  }

  /** Returns for each row a number from 0 that it shares with those that agree in some columns. */
  public static int[] keys(List<Row> rows, List<Column> some) {
    int[] indices = Column.indices(some);
    HashIndex found = new HashIndex();
    int[] examples = new int[rows.size()];
    int[] keys = new int[rows.size()];
    int[] codes = new int[indices.length];
    for (int r = 0; r < keys.length; r++) {
      Row row = rows.get(r);
      Arrays.setAll(codes, k -> row.code(indices[k]));
      keys[r] =
          found.find(
              HashIndex.hash(codes), held -> holds(rows.get(examples[held]), indices, codes));
      examples[keys[r]] = r;
    }
    return keys;
  }

  private static boolean holds(Row row, int[] indices, int[] codes) {
    for (int k = 0; k < indices.length; k++) {
      if (row.code(indices[k]) != codes[k]) {
        return false;
      }
    }
    return true;
  }

  /** Returns the number of different combinations of values in some columns and some more. */
  public int combinations(List<Column> some, Column... more) {
    List<Column> all = Column.both(some, List.of(more));
    return combinations.computeIfAbsent(
        all.stream().map(column -> column.index).toList(),
        key -> Arrays.stream(keys(rows(), all)).max().orElse(-1) + 1);
  }

  /**
   * Tells whether the rows that agree in some columns never differ in another, gaps and case aside.
   */
  public boolean determine(List<Column> keys, Column other) {
    return determined.computeIfAbsent(
        Stream.concat(Stream.of(other), keys.stream()).map(column -> column.index).toList(),
        key -> {
          List<Row> rows = rows();
          int[] own = keys(rows, keys);
          // One more than the code that each key has had so far.
          int[] codes = new int[own.length];
          Dictionary texts = table.texts(other.index);
          for (int r = 0; r < own.length; r++) {
            int code = rows.get(r).code(other.index);
            if (codes[own[r]] != code + 1 && !Cells.missing(texts.text(code))) {
              if (codes[own[r]] > 0
                  && !texts.text(codes[own[r]] - 1).equalsIgnoreCase(texts.text(code))) {
                return false;
              }
              codes[own[r]] = code + 1;
            }
          }
          return true;
        });
  }

  public boolean determine(Column key, Column other) {
    return determine(List.of(key), other);
  }

  /** Returns the sum of the numbers in a column. */
  public double sum(Column column) {
    return rows().stream()
        .mapToDouble(row -> row.copies() * table.number(row, column.index))
        .filter(Double::isFinite)
        .sum();
  }

  /** Tells whether every value of a column comes with every combination of some others. */
  public boolean crossed(List<Column> some, Column other) {
    return combinations(some, other) == (long) combinations(some) * combinations(List.of(other));
  }

  /**
   * Tells whether a column's first half, in the order of another, is more than some times its
   * second.
   */
  public boolean falls(Column by, Column value, double times) {
    double[] values =
        rows().stream()
            .limit(1000)
            .filter(row -> table.number(row, by.index) > 0)
            .sorted(Comparator.comparingDouble(row -> table.number(row, by.index)))
            .mapToDouble(row -> table.number(row, value.index))
            .toArray();
    int half = values.length / 2;
    return half > 0
        && Arrays.stream(values, 0, half).sum()
            > times * Arrays.stream(values, values.length - half, values.length).sum();
  }

  /** Returns the rows that agree in some columns. */
  public static Collection<Table> split(Table table, List<Column> keys) {
    return table
        .split(row -> keys.stream().map(column -> row.code(column.index)).toList())
        .values();
  }
}
