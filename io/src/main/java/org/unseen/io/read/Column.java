package org.unseen.io.read;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.unseen.core.Option;
import org.unseen.core.data.ColumnRole;

/** One column of a table: what its name suggests, and what kind of values it holds. */
final class Column {
  // Enough distinct values to judge a column by. Every cell is checked when it is read.
  private static final int SAMPLE = 2000;
  private static final Pattern BINOMIAL =
      Pattern.compile(
          "\\p{Lu}\\p{Ll}{2,}[ _.]\\p{Ll}{2,}([aiox]|ae|u[sm]|[aeinp]s|[eo]r|[lrs]e)(\\b.*|_.*)?");

  final int index;
  final String header;
  final ColumnName name;

  /** The lines with a value. */
  final long filled;

  /** The different values. */
  final int distinct;

  private final List<String> sample = new ArrayList<>();
  private final List<Long> weights = new ArrayList<>();
  private final DoubleSummaryStatistics numbers = new DoubleSummaryStatistics();
  private long sampled;
  private long figures;
  private long marks;
  private boolean fractions;

  Column(Table table, int index) {
    this.index = index;
    header = table.header().get(index);
    name = new ColumnName(header);
    Dictionary texts = table.texts(index);
    int[] lines = new int[texts.size()];
    table.rows().forEach(row -> lines[row.code(index)] += (int) row.copies());
    long given = 0;
    int values = 0;
    for (int code = 0; code < lines.length; code++) {
      if (lines[code] > 0 && !Cells.missing(texts.text(code))) {
        given += lines[code];
        if (++values <= SAMPLE) {
          judge(texts.text(code), lines[code], table.number(texts.text(code), index));
        }
      }
    }
    filled = given;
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
  boolean mostly(Predicate<String> test) {
    return 3
            * IntStream.range(0, sample.size())
                .filter(i -> test.test(sample.get(i)))
                .mapToLong(weights::get)
                .sum()
        > 2 * sampled;
  }

  boolean any(Predicate<String> test) {
    return sample.stream().anyMatch(test);
  }

  /** Tells whether it holds 0 and 1, or words for them. The f of "f" and "m" is no "false". */
  boolean marks() {
    return mostly(marks) && !(any("f"::equalsIgnoreCase) && any("m"::equalsIgnoreCase));
  }

  /** Tells whether it holds nothing but marks. */
  boolean onlyMarks() {
    return marks == sampled && marks > 0;
  }

  /** Tells whether it writes a 0, or a word for one. */
  boolean writesZero() {
    return any(cell -> Cells.mark(cell) == Cells.Mark.MISSED);
  }

  boolean numeric() {
    return mostly(figures);
  }

  /** Tells whether it holds whole numbers that are not negative. */
  boolean counts() {
    return numeric() && !fractions && !(min() < 0);
  }

  boolean years() {
    return counts() && min() >= 1900 && max() <= 2100;
  }

  boolean dates() {
    return filled > 0
        && !counts()
        && sample.stream().limit(5).filter(Dates::spelled).count() > Math.min(5, sample.size()) / 2;
  }

  boolean text() {
    return filled > 0 && !numeric() && !marks() && !dates();
  }

  /** Tells whether its values could name things: text, or whole numbers. */
  boolean labels() {
    return text() || (counts() && !marks());
  }

  double min() {
    return numbers.getMin();
  }

  double max() {
    return numbers.getMax();
  }

  boolean varies() {
    return distinct > 1;
  }

  boolean repeats() {
    return filled > distinct;
  }

  /** Tells whether it counts the rows, as 1, 2, 3 does. */
  boolean rowNumbers() {
    return rising() && numbers.getCount() == max() - min() + 1;
  }

  /** Tells whether it holds whole numbers that rise from each row to the next. */
  boolean rising() {
    return counts()
        && !repeats()
        && distinct > 2
        && IntStream.range(1, sample.size())
            .allMatch(i -> before(sample.get(i - 1), sample.get(i)));
  }

  private static boolean before(String a, String b) {
    return a.length() != b.length() ? a.length() < b.length() : a.compareTo(b) < 0;
  }

  /** Tells whether it names species, by its name or by values such as Parus major. */
  boolean species() {
    return name.suggests(Meaning.SPECIES)
        || (name.unknown()
            && ((distinct > 2 && mostly(Column::binomial)) || valuesSuggest(Meaning.SPECIES)));
  }

  /** Tells whether it names sites, by its name or by values such as plot 3. */
  boolean sites() {
    return name.suggests(Meaning.SITE, Meaning.TRANSECT)
        || (name.unknown() && valuesSuggest(Meaning.SITE));
  }

  static boolean binomial(String text) {
    return text.length() < 100
        && BINOMIAL.matcher(text).matches()
        && new ColumnName(text).unknown();
  }

  private boolean valuesSuggest(Meaning meaning) {
    return text()
        && sample.stream().limit(20).allMatch(value -> new ColumnName(value).suggests(meaning));
  }

  /** Returns the name as a flag takes it: a column with no name goes by its number. */
  String handle() {
    return header.isEmpty() ? Integer.toString(index + 1) : Cells.excerpt(header);
  }

  /** Returns the flag that gives it a role. */
  String flag(ColumnRole role) {
    return Reading.flag(List.of(handle() + "=" + Option.text(role)));
  }

  @Override
  public String toString() {
    return header.isEmpty() ? "number " + (index + 1) : "'" + Cells.excerpt(header) + "'";
  }
}
