package org.unseen.io.read.table;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.unseen.io.read.source.CellStore;
import org.unseen.io.read.source.ReadFlags;
import org.unseen.io.read.words.Cells;

/**
 * Numbers with either decimal mark and any thousands separator. Only the form 1,234 or 1.234 is in
 * doubt. The other numbers of its column settle it, then those of the table, then the separator.
 */
public final class Numbers {
  private static final Pattern PLAIN =
      Pattern.compile("[-+]?(\\d+\\.?\\d*|\\.\\d+)([eE][-+]?\\d{1,3})?");
  private static final Pattern DOUBTFUL = Pattern.compile("[-+]?[1-9]\\d{0,2}[.,]\\d{3}");
  private static final Pattern GROUPED =
      Pattern.compile("[-+]?[1-9]\\d{0,2}([.,' ’])\\d{3}(?:\\1\\d{3})*([.,]\\d+)?");

  /** How a number was written. */
  private enum Evidence {
    NONE,
    POINT,
    COMMA,
    BOTH;

    Evidence and(Evidence other) {
      return this == NONE ? other : other == NONE || other == this ? this : BOTH;
    }
  }

  private final CellStore cells;
  private final char separator;
  private final ReadFlags.Decimal given;
  private Evidence @Nullable [] columns;
  private Evidence table = Evidence.NONE;

  public Numbers(CellStore cells, char separator, ReadFlags.Decimal given) {
    this.cells = cells;
    this.separator = separator;
    this.given = given;
  }

  public static boolean doubtful(String cell) {
    return DOUBTFUL.matcher(cell).matches();
  }

  /**
   * Returns a cell's number, if it is one beyond doubt.
   *
   * @param whole whether the column holds counts, in which a fraction is the less likely reading
   */
  public Optional<BigDecimal> parse(String cell, int column, boolean whole) {
    if (!cell.isEmpty()
        && cell.length() < 18
        && cell.chars().allMatch(digit -> digit >= '0' && digit <= '9')) {
      return Optional.of(BigDecimal.valueOf(Long.parseLong(cell)));
    }
    if (!Cells.figure(cell)) {
      return Optional.empty();
    }
    Evidence mark = doubtful(cell) ? settle(cell, column, whole) : evidence(cell);
    if (mark == Evidence.BOTH) {
      return Optional.empty();
    }
    char decimal = mark == Evidence.COMMA ? ',' : '.';
    Matcher grouped = GROUPED.matcher(cell);
    String digits =
        grouped.matches() && grouped.group(1).charAt(0) != decimal
            ? cell.replace(grouped.group(1), "")
            : cell;
    digits = digits.replace(decimal, '.');
    return PLAIN.matcher(digits).matches() ? Optional.of(new BigDecimal(digits)) : Optional.empty();
  }

  private Evidence settle(String cell, int column, boolean whole) {
    if (given != ReadFlags.Decimal.DETECT) {
      return given == ReadFlags.Decimal.COMMA ? Evidence.COMMA : Evidence.POINT;
    }
    Evidence own = columns()[column];
    if (own != Evidence.NONE) {
      return own;
    }
    Evidence usual = separator == ';' ? Evidence.COMMA : Evidence.POINT;
    if (separator == ',' || table == Evidence.POINT || table == Evidence.COMMA) {
      return separator == ',' && table != Evidence.COMMA ? usual : table;
    }
    boolean usualMark = cell.indexOf(usual == Evidence.COMMA ? ',' : '.') >= 0;
    // As a count, 1.000 is 1 or 1000 under either convention.
    return table == Evidence.NONE
            && (whole ? !cell.endsWith("000") || (!usualMark && hasPlain(column)) : usualMark)
        ? usual
        : Evidence.BOTH;
  }

  private boolean hasPlain(int column) {
    return texts(column).limit(10_000).anyMatch(cell -> cell.matches("\\d+"));
  }

  private Stream<String> texts(int column) {
    return IntStream.range(0, cells.texts(column).size()).mapToObj(cells.texts(column)::text);
  }

  private Evidence[] columns() {
    if (columns == null) {
      columns = new Evidence[cells.width()];
      Arrays.setAll(
          columns,
          c ->
              texts(c)
                  .filter(cell -> cell.length() > 1 && Cells.figure(cell) && !doubtful(cell))
                  .map(Numbers::evidence)
                  .reduce(Evidence.NONE, Evidence::and));
      table = Stream.of(columns).reduce(Evidence.NONE, Evidence::and);
    }
    return columns;
  }

  private static Evidence evidence(String cell) {
    int point = cell.lastIndexOf('.');
    int comma = cell.lastIndexOf(',');
    if (point < 0 && comma < 0) {
      return Evidence.NONE;
    }
    char last = point > comma ? '.' : ',';
    if (cell.indexOf(last) == Math.max(point, comma)) {
      return last == '.' ? Evidence.POINT : Evidence.COMMA;
    }
    // A mark that repeats separates thousands, unless this is a date such as 01.05.2024.
    return !GROUPED.matcher(cell).matches()
        ? Evidence.NONE
        : last == '.' ? Evidence.COMMA : Evidence.POINT;
  }

  /** Returns the same conventions for other cells. */
  Numbers over(CellStore others) {
    return new Numbers(others, separator, given);
  }
}
