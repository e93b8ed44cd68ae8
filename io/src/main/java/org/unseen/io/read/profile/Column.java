package org.unseen.io.read.profile;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.unseen.core.Option;
import org.unseen.core.data.ColumnRole;
import org.unseen.io.read.source.Dictionary;
import org.unseen.io.read.source.ReadFlags;
import org.unseen.io.read.source.Row;
import org.unseen.io.read.table.Dates;
import org.unseen.io.read.table.Numbers;
import org.unseen.io.read.table.Table;
import org.unseen.io.read.words.Cells;
import org.unseen.io.read.words.ColumnName;

/** One column of a table: what its name suggests, and what kind of values it holds. */
public final class Column {
  // Enough distinct values to judge a column by. Every cell is checked when it is read.
  private static final int SAMPLE = 2000;

  public final int index;
  public final String header;
  public final ColumnName name;

  /** The lines with a value. */
  public final long filled;

  /** The different values. */
  public final int distinct;

  /** Whether some lines have no value. */
  public final boolean gaps;

  private final Table table;
  private final Map<Predicate<Column>, Boolean> facts = new HashMap<>();
  private final List<String> sample = new ArrayList<>();
  private final List<Long> weights = new ArrayList<>();
  private final DoubleSummaryStatistics numbers = new DoubleSummaryStatistics();
  private @Nullable Boolean dates;
  private @Nullable String stem;
  private long sampled;
  private long figures;
  private long marks;
  private boolean fractions;

  Column(Table table, int index) {
    this.table = table;
    this.index = index;
    header = table.header().get(index);
    name = new ColumnName(header);
    Dictionary texts = table.texts(index);
    int[] lines = new int[texts.size()];
    table.rows().forEach(row -> lines[row.code(index)] += (int) row.copies());
    long given = 0;
    long all = 0;
    int values = 0;
    for (int code = 0; code < lines.length; code++) {
      all += lines[code];
      if (lines[code] > 0 && !Cells.missing(texts.text(code))) {
        given += lines[code];
        if (++values <= SAMPLE) {
          judge(texts.text(code), lines[code], table.number(texts.text(code), index));
        }
      }
    }
    filled = given;
    gaps = given < all;
    distinct = values;
  }

  private void judge(String text, long lines, double number) {
    sample.add(text);
    weights.add(lines);
    sampled += lines;
    marks += Cells.mark(text) == Cells.Mark.OTHER ? 0 : lines;
    figures += Cells.figure(text) && (!Double.isNaN(number) || Numbers.doubtful(text)) ? lines : 0;
    if (!Double.isNaN(number)) {
      numbers.accept(number);
      fractions |= number != Math.rint(number) && !(Numbers.doubtful(text) && text.contains(","));
    }
  }

  // A column with a few bad cells keeps its kind, so that they are reported.
  private boolean mostly(long lines) {
    return 3 * lines > 2 * sampled || (sampled - lines == 1 && lines > 0);
  }

  /** Tells whether most lines hold a value that passes a test. */
  public boolean mostly(Predicate<String> test) {
    return 3
            * IntStream.range(0, sample.size())
                .filter(i -> test.test(sample.get(i)))
                .mapToLong(weights::get)
                .sum()
        > 2 * sampled;
  }

  /** Returns its first different values. */
  public Stream<String> values() {
    return sample.stream();
  }

  public boolean any(Predicate<String> test) {
    return sample.stream().anyMatch(test);
  }

  /** Tells whether it holds 0 and 1, or words for them. The f of "f" and "m" is no "false". */
  public boolean marks() {
    return mostly(marks) && !(any("f"::equalsIgnoreCase) && any("m"::equalsIgnoreCase));
  }

  /** Tells whether it holds nothing but marks. */
  public boolean onlyMarks() {
    return marks == sampled && marks > 0;
  }

  /** Tells whether it writes a 0, or a word for one. */
  public boolean writesZero() {
    return any(cell -> Cells.mark(cell) == Cells.Mark.MISSED);
  }

  public boolean numeric() {
    return mostly(figures);
  }

  /** Tells whether it holds whole numbers that are not negative. */
  public boolean counts() {
    return numeric() && !fractions && !(min() < 0);
  }

  public boolean years() {
    return counts() && min() >= 1900 && max() <= 2100;
  }

  public boolean dates() {
    if (dates == null) {
      dates =
          filled > 0
              && !counts()
              && sample.stream().limit(5).filter(Dates::spelled).count()
                  > Math.min(5, sample.size()) / 2;
    }
    return dates;
  }

  /** Returns its name without its numbers. */
  String stem() {
    if (stem == null) {
      stem = NumberedColumns.stem(header);
    }
    return stem;
  }

  public boolean text() {
    return filled > 0 && !numeric() && !marks() && !dates();
  }

  /** Tells whether its values could name things: text, or whole numbers. */
  public boolean labels() {
    return text() || (counts() && !marks());
  }

  public double min() {
    return numbers.getMin();
  }

  public double max() {
    return numbers.getMax();
  }

  public boolean varies() {
    return distinct > 1;
  }

  public boolean repeats() {
    return filled > distinct;
  }

  /** Tells whether it counts the rows, as 1, 2, 3 does. */
  public boolean rowNumbers() {
    return rising() && numbers.getCount() == max() - min() + 1;
  }

  /** Tells whether it holds whole numbers that rise from each row to the next. */
  public boolean rising() {
    return counts()
        && !repeats()
        && distinct > 2
        && IntStream.range(1, sample.size())
            .allMatch(i -> before(sample.get(i - 1), sample.get(i)));
  }

  private static boolean before(String a, String b) {
    return a.length() != b.length() ? a.length() < b.length() : a.compareTo(b) < 0;
  }

  /** Tells whether a fact holds, which is worked out only once. */
  public boolean has(Predicate<Column> fact) {
    if (!facts.containsKey(fact)) {
      facts.put(fact, fact.test(this));
    }
    return facts.getOrDefault(fact, false);
  }

  /** Tells whether every line holds a number above 0. */
  public boolean neverZero() {
    return numeric() && min() > 0 && !gaps;
  }

  public boolean filled(Row row) {
    return !Cells.missing(row.cell(index));
  }

  /** Returns the name as a flag takes it. */
  public String handle() {
    return table.handle(index);
  }

  public static int[] indices(List<Column> columns) {
    return columns.stream().mapToInt(column -> column.index).toArray();
  }

  /** Returns the columns of two lists, each once. */
  public static List<Column> both(List<Column> some, List<Column> others) {
    return Stream.concat(some.stream(), others.stream()).distinct().toList();
  }

  /** Returns the flag that gives it a role. */
  public String flag(ColumnRole role) {
    return ReadFlags.quoted(List.of("--role", handle() + "=" + Option.text(role)));
  }

  @Override
  public String toString() {
    return header.isEmpty() ? "number " + (index + 1) : "'" + Cells.excerpt(header) + "'";
  }
}
