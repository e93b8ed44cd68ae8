package org.unseen.io.read;

import com.fasterxml.jackson.core.io.NumberInput;
import java.math.BigDecimal;
import java.util.AbstractList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.unseen.core.InputException;
import org.unseen.core.data.Frequencies;

/** Distinct rows under a header, with the checks that turn a cell into a value or a fault. */
final class Table {
  private final String source;
  private final List<String> header;
  private final CellStore store;
  private final int[] rows;
  private final Numbers numbers;
  private final Map<Integer, Labels> labels = new HashMap<>();
  private @Nullable List<Column> columns;

  /** Creates the table of all the rows of a store, which is as wide as the header. */
  Table(
      String source,
      List<String> header,
      CellStore store,
      char separator,
      ReadOptions.Decimal decimal) {
    this(
        source,
        header,
        store.seal(),
        IntStream.range(0, store.size()).toArray(),
        new Numbers(store, separator, decimal));
  }

  private Table(String source, List<String> header, CellStore store, int[] rows, Numbers numbers) {
    this.source = source;
    this.header = header;
    this.store = store;
    this.rows = rows;
    this.numbers = numbers;
  }

  String source() {
    return source;
  }

  List<String> header() {
    return header;
  }

  List<Row> rows() {
    return new AbstractList<>() {
      @Override
      public Row get(int position) {
        return new Row(store, rows[position]);
      }

      @Override
      public int size() {
        return rows.length;
      }
    };
  }

  /** Returns the number of lines that the rows stand for. */
  long lines() {
    return Arrays.stream(rows).mapToLong(store::copies).sum();
  }

  /** Returns the table of some rows, by their indices in the store. */
  Table with(int[] indices) {
    return new Table(source, header, store, indices, numbers);
  }

  Table where(Predicate<Row> test) {
    return with(Arrays.stream(rows).filter(index -> test.test(new Row(store, index))).toArray());
  }

  /** Returns a table with other columns, in which each row becomes any number of rows. */
  Table rewritten(List<String> names, Function<Row, Stream<List<String>>> rewrite) {
    CellStore cells = new CellStore(names.size());
    rows()
        .forEach(
            row -> rewrite.apply(row).forEach(own -> cells.add(row.line(), own, row.copies())));
    return new Table(
        source,
        names,
        cells.seal(),
        IntStream.range(0, cells.size()).toArray(),
        numbers.over(cells));
  }

  /** Returns the table with other text in its cells. */
  Table recoded(BiFunction<Row, Column, String> cell) {
    return rewritten(
        header,
        row -> Stream.of(columns().stream().map(column -> cell.apply(row, column)).toList()));
  }

  Dictionary texts(int column) {
    return store.texts(column);
  }

  List<Column> columns() {
    if (columns == null) {
      columns =
          IntStream.range(0, header.size()).mapToObj(index -> new Column(this, index)).toList();
    }
    return columns;
  }

  Labels labels(int column) {
    return labels.computeIfAbsent(column, index -> new Labels(this, index));
  }

  /** Returns the number of different combinations of values in some columns. */
  int combinations(List<Column> some) {
    int[] indices = some.stream().mapToInt(column -> column.index).toArray();
    HashIndex found = new HashIndex();
    int[] examples = new int[rows.length];
    int[] codes = new int[indices.length];
    for (int row : rows) {
      Arrays.setAll(codes, k -> store.code(row, indices[k]));
      examples[found.find(HashIndex.hash(codes), held -> holds(examples[held], indices, codes))] =
          row;
    }
    return found.size();
  }

  private boolean holds(int row, int[] indices, int[] codes) {
    for (int k = 0; k < indices.length; k++) {
      if (store.code(row, indices[k]) != codes[k]) {
        return false;
      }
    }
    return true;
  }

  /**
   * Tells whether the rows that agree in some columns never differ in another, gaps and case aside.
   */
  boolean determine(List<Column> keys, Column other) {
    int[] indices = keys.stream().mapToInt(column -> column.index).toArray();
    Dictionary texts = store.texts(other.index);
    HashIndex found = new HashIndex();
    int[] examples = new int[rows.length];
    int[] codes = new int[indices.length];
    for (int row : rows) {
      String value = texts.text(store.code(row, other.index));
      if (!Cells.missing(value)) {
        Arrays.setAll(codes, k -> store.code(row, indices[k]));
        int size = found.size();
        int number =
            found.find(HashIndex.hash(codes), held -> holds(examples[held], indices, codes));
        if (number < size
            && !texts.text(store.code(examples[number], other.index)).equalsIgnoreCase(value)) {
          return false;
        }
        examples[number] = row;
      }
    }
    return true;
  }

  /** Returns the column with a name, ignoring case and punctuation, or −1. */
  int column(String name) {
    return name.isEmpty()
        ? -1
        : header.contains(name)
            ? header.indexOf(name)
            : header.stream().map(Cells::key).toList().indexOf(Cells.key(name));
  }

  /** Returns the column with a name or, failing that, with a number from 1. */
  int require(String name, String flag) {
    int column = column(name);
    if (column < 0 && name.matches("[1-9]\\d{0,5}") && Integer.parseInt(name) <= header.size()) {
      return Integer.parseInt(name) - 1;
    }
    if (column < 0) {
      throw refusal("There is no column '" + name + "'. Give " + flag + " one of " + names() + ".");
    }
    return column;
  }

  /** Returns the first names of the header, for a message. */
  String names() {
    return header.stream().limit(20).map(Cells::excerpt).collect(Collectors.joining(", "))
        + (header.size() > 20 ? ", ..." : "");
  }

  InputException refusal(String words) {
    return new InputException(source + ": " + words);
  }

  InputException fault(Row row, int column, String remedy) {
    String cell = row.cell(column);
    return new InputException(
        place(row, column)
            + ": Found "
            + (cell.isEmpty() ? "an empty cell" : "'" + Cells.excerpt(cell) + "'")
            + ". "
            + remedy);
  }

  String place(Row row, int column) {
    return source
        + ", line "
        + row.line()
        + ", column "
        + (header.get(column).isEmpty()
            ? Integer.toString(column + 1)
            : Cells.excerpt(header.get(column)));
  }

  /** Returns a cell's number, or NaN. */
  double number(Row row, int column) {
    return number(row.cell(column), column);
  }

  double number(String cell, int column) {
    // Adding 0 turns −0 into 0. The faster parser repays its loading only on many long numbers.
    return Cells.plain(cell)
        ? NumberInput.parseDouble(
                cell, /* useFastParser= */ cell.length() > 16 && rows.length > 5000)
            + 0.0
        : numbers
            .parse(cell, column, false)
            .map(BigDecimal::doubleValue)
            .filter(Double::isFinite)
            .orElse(Double.NaN);
  }

  /** Returns a finite number that is not negative. */
  double amount(Row row, int column) {
    double value = number(row, column);
    if (!(value >= 0)) {
      throw badNumber(row, column, Double.isNaN(value), "Give a number that is not negative.");
    }
    return value;
  }

  long count(Row row, int column) {
    BigDecimal value = numbers.parse(row.cell(column), column, true).orElse(null);
    if (value == null
        || value.signum() < 0
        || value.stripTrailingZeros().scale() > 0
        || value.doubleValue() > Frequencies.COUNT_LIMIT) {
      throw badNumber(
          row, column, value == null, "Give a whole number from 0 to the limit of 10^12.");
    }
    return value.longValueExact();
  }

  /** Returns the individuals that a row and its copies stand for, given any columns of counts. */
  long individuals(Row row, List<Column> counts) {
    long each =
        counts.isEmpty() ? 1 : counts.stream().mapToLong(column -> count(row, column.index)).sum();
    if (each > Long.MAX_VALUE / row.copies()) {
      throw fault(
          row,
          counts.get(0).index,
          "The rows with this count add up to too many. Check that they are counts.");
    }
    return each * row.copies();
  }

  private InputException badNumber(Row row, int column, boolean unread, String remedy) {
    return fault(
        row,
        column,
        unread && Numbers.doubtful(row.cell(column))
            ? "This could hold a decimal mark or a thousands separator. Give --decimal point or --decimal comma."
            : remedy);
  }
}
