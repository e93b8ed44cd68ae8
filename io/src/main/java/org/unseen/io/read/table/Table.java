package org.unseen.io.read.table;

import com.fasterxml.jackson.core.io.NumberInput;
import java.math.BigDecimal;
import java.util.AbstractList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.unseen.core.data.Frequencies;
import org.unseen.io.read.source.CellStore;
import org.unseen.io.read.source.Content;
import org.unseen.io.read.source.Dictionary;
import org.unseen.io.read.source.ReadFlags;
import org.unseen.io.read.source.Row;
import org.unseen.io.read.source.Unclear;
import org.unseen.io.read.words.Cells;

/** Distinct rows under a header, with the checks that turn a cell into a value or a fault. */
public final class Table {
  /** The rows of a joined table that matched nothing have their own line numbers plus this. */
  static final long JOINED = 2 * Content.MOST_ROWS;

  private record Sheet(
      String source, List<String> header, CellStore store, Numbers numbers, String joined) {}

  private final Sheet sheet;
  private final int[] rows;
  // Counted on first use.
  private long lines;
  private final Map<Integer, Labels> labels = new HashMap<>();

  /** Creates the table of all the rows of a store, which is as wide as the header. */
  public Table(
      String source,
      List<String> header,
      CellStore store,
      char separator,
      ReadFlags.Decimal decimal) {
    this(
        new Sheet(source, header, store.seal(), new Numbers(store, separator, decimal), ""),
        IntStream.range(0, store.size()).toArray());
  }

  private Table(Sheet sheet, int[] rows) {
    this.sheet = sheet;
    this.rows = rows;
  }

  public String source() {
    return sheet.source;
  }

  public List<String> header() {
    return sheet.header;
  }

  public List<Row> rows() {
    return new AbstractList<>() {
      @Override
      public Row get(int position) {
        return new Row(sheet.store, rows[position]);
      }

      @Override
      public int size() {
        return rows.length;
      }
    };
  }

  /** Returns the number of lines that the rows stand for. */
  public long lines() {
    if (lines == 0) {
      for (int row : rows) {
        lines += sheet.store.copies(row);
      }
    }
    return lines;
  }

  /** Tells whether a row comes from a joined table alone, and so is effort with no detection. */
  public static boolean unmatched(Row row) {
    return row.line() > JOINED;
  }

  /** Returns the table of some of its rows. */
  public Table with(List<Row> some) {
    return new Table(sheet, some.stream().mapToInt(Row::index).toArray());
  }

  public Table where(Predicate<Row> test) {
    int[] kept =
        Arrays.stream(rows).filter(index -> test.test(new Row(sheet.store, index))).toArray();
    return kept.length == rows.length ? this : new Table(sheet, kept);
  }

  /** Returns the rows under each key, in the order of the table. */
  public <K> Map<K, Table> split(Function<Row, K> key) {
    Map<K, IntStream.Builder> members = new LinkedHashMap<>();
    rows()
        .forEach(
            row ->
                members
                    .computeIfAbsent(key.apply(row), same -> IntStream.builder())
                    .add(row.index()));
    Map<K, Table> parts = new LinkedHashMap<>();
    members.forEach((name, own) -> parts.put(name, new Table(sheet, own.build().toArray())));
    return parts;
  }

  /** Returns a table with other columns, in which each row becomes any number of rows. */
  public Table rewritten(List<String> names, Function<Row, Stream<List<String>>> rewrite) {
    CellStore cells = new CellStore(names.size());
    rows()
        .forEach(
            row -> rewrite.apply(row).forEach(own -> cells.add(row.line(), own, row.copies())));
    return over(names, cells, sheet.joined);
  }

  Table over(List<String> names, CellStore cells, String joined) {
    return new Table(
        new Sheet(sheet.source, names, cells.seal(), sheet.numbers.over(cells), joined),
        IntStream.range(0, cells.size()).toArray());
  }

  /** Returns the table with other text in its cells, given each one's row and column. */
  public Table recoded(List<String> names, BiFunction<Row, Integer, String> cell) {
    return rewritten(
        names,
        row ->
            Stream.of(IntStream.range(0, names.size()).mapToObj(c -> cell.apply(row, c)).toList()));
  }

  public Dictionary texts(int column) {
    return sheet.store.texts(column);
  }

  public Labels labels(int column) {
    return labels.computeIfAbsent(column, index -> new Labels(this, index));
  }

  /** Returns the column with a name, ignoring case, punctuation and any unit, or −1. */
  public int column(String name) {
    if (name.isEmpty() || header().contains(name)) {
      return name.isEmpty() ? -1 : header().indexOf(name);
    }
    int found = header().stream().map(Cells::key).toList().indexOf(Cells.key(name));
    return found >= 0
        ? found
        : header().stream()
            .map(each -> Cells.key(each.replaceFirst(" \\(.*\\)$", "")))
            .toList()
            .indexOf(Cells.key(name));
  }

  /** Returns the column with a name or, failing that, with a number from 1, or else −1. */
  public int find(String name) {
    int column = column(name);
    return column < 0 && name.matches("[1-9]\\d{0,5}") && Integer.parseInt(name) <= header().size()
        ? Integer.parseInt(name) - 1
        : column;
  }

  public int require(String name, String flag) {
    int column = find(name);
    if (column < 0) {
      throw refusal("There is no column '" + name + "'. Give " + flag + " one of " + names() + ".");
    }
    return column;
  }

  /** Returns a column as a flag takes it: by its number, where its name would not serve. */
  public String handle(int column) {
    String name = header().get(column);
    return name.matches("[^,=<>!|\\n\\r]{1,60}") && header().indexOf(name) == column
        ? name
        : Integer.toString(column + 1);
  }

  /** Returns the first names of the header, for a message. */
  public String names() {
    return header().stream().limit(20).map(Cells::excerpt).collect(Collectors.joining(", "))
        + (header().size() > 20 ? ", ..." : "");
  }

  public Unclear refusal(String words, Unclear.Answer... answers) {
    return new Unclear(source() + ": " + words, List.of(answers));
  }

  public Unclear fault(Row row, int column, String remedy, Unclear.Answer... answers) {
    String cell = row.cell(column);
    return new Unclear(
        place(row, column)
            + ": Found "
            + (cell.isEmpty() ? "an empty cell" : "'" + Cells.excerpt(cell) + "'")
            + ". "
            + remedy,
        List.of(answers));
  }

  /** Returns the fault of a cell that cannot be read, whose rows could be left out. */
  public Unclear unreadable(Row row, int column, String remedy) {
    String cell = row.cell(column);
    return fault(
        row,
        column,
        remedy,
        Unclear.Answer.of(
            "", ReadFlags.WHERE, handle(column) + "!=" + (Cells.missing(cell) ? "NA" : cell)));
  }

  public String place(Row row, int column) {
    return (unmatched(row) ? sheet.joined : source())
        + ", line "
        + row.line() % JOINED
        + ", column "
        + (header().get(column).isEmpty()
            ? Integer.toString(column + 1)
            : Cells.excerpt(header().get(column)));
  }

  /** Returns a cell's number, or NaN. */
  public double number(Row row, int column) {
    return number(row.cell(column), column);
  }

  public double number(String cell, int column) {
    // Adding 0 turns −0 into 0. The faster parser repays its loading only on many long numbers.
    return Cells.plain(cell)
        ? NumberInput.parseDouble(
                cell, /* useFastParser= */ cell.length() > 16 && rows.length > 5000)
            + 0.0
        : sheet
            .numbers
            .parse(cell, column, false)
            .map(BigDecimal::doubleValue)
            .filter(Double::isFinite)
            .orElse(Double.NaN);
  }

  /** Returns a finite number that is not negative. */
  public double amount(Row row, int column) {
    double value = number(row, column);
    if (!(value >= 0)) {
      throw badNumber(row, column, Double.isNaN(value), "Give a number that is not negative.");
    }
    return value;
  }

  /** Returns a finite number of either sign. */
  public double signed(Row row, int column) {
    double value = number(row, column);
    if (Double.isNaN(value)) {
      throw badNumber(row, column, true, "Give a plain number, with any degrees as decimals.");
    }
    return value;
  }

  public long count(Row row, int column) {
    BigDecimal value = sheet.numbers.parse(row.cell(column), column, true).orElse(null);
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
  public long individuals(Row row, int... counts) {
    long each = counts.length == 0 ? 1 : 0;
    for (int column : counts) {
      each += count(row, column);
    }
    if (each > Long.MAX_VALUE / row.copies()) {
      throw fault(
          row,
          counts[0],
          "The rows with this count add up to too many. Check that they are counts.");
    }
    return each * row.copies();
  }

  private Unclear badNumber(Row row, int column, boolean unread, String remedy) {
    return unread && Numbers.doubtful(row.cell(column))
        ? fault(
            row,
            column,
            "This could hold a decimal mark or a thousands separator, which --decimal settles.",
            Unclear.Answer.of("A point marks decimals", ReadFlags.DECIMAL, ReadFlags.Decimal.POINT),
            Unclear.Answer.of("A comma marks decimals", ReadFlags.DECIMAL, ReadFlags.Decimal.COMMA))
        : unreadable(row, column, remedy);
  }
}
