package org.unseen.io.read.infer;

import static org.unseen.io.read.infer.Fact.*;
import static org.unseen.io.read.infer.Scale.Weight.*;
import static org.unseen.io.read.words.Meaning.*;

import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.unseen.core.data.ColumnRole;
import org.unseen.io.read.infer.Scale.Limit;
import org.unseen.io.read.profile.Column;
import org.unseen.io.read.words.Cells;

/** Tells the columns of a community table that count from those that describe its rows. */
final class CountedColumns extends Claims {
  private static final Fact DESCRIPTIVE =
      any(
          all(
              is(
                  SETTING, TRAIT, TOTAL, YEAR, MONTH, DAY, DATE, ID, RECORD, SESSION, VISIT,
                  OCCASION, EFFORT, AREA, LENGTH, COUNT, FREQUENCY, CAPTURES, OBSERVER, DISTANCE,
                  STRATUM, PASS, AMOUNT),
              not(column -> column.name.ordinal(), key("fish|birds?"))),
          all(HAS_UNIT, says(SETTING, AREA, LENGTH)),
          key("(site|plot|sample|quadrat|station|transect|trap)(id|no|number)?"));

  /** It holds numbers or marks, and its name gives it no other use. */
  static final Fact POSSIBLE =
      all(
          any(NUMERIC, MARKS, all(HEADED, not(FILLED, says(NOTE)))),
          not(
              column -> Cells.total(column.header) || column.name.counts(OCCASION, OBSERVER),
              word(
                  "total",
                  "length",
                  "width",
                  "depth",
                  "temperature",
                  "latitude",
                  "longitude",
                  "elevation"),
              key("traps|samples|plots|hours|minutes"),
              all(not(ONE_LETTER, NUMBERED), DESCRIPTIVE)));

  private static final Fact SHARE = any(header("(?s).*%.*"), word("percent", "pct", "relative"));

  private List<Column> left;

  CountedColumns(Claims others) {
    super(others);
    left = open(POSSIBLE);
  }

  /** Returns the columns that surely count, and leaves out those that surely do not. */
  List<Column> select() {
    List<Column> body = withoutMargins();
    left = body;
    int all = body.size();
    List<Column> styled = styled(body);
    double[] tops =
        body.stream().mapToDouble(Column::max).filter(Double::isFinite).sorted().toArray();
    double typical = tops.length == 0 ? 1 : Math.max(1, tops[(tops.length - 1) / 2]);
    // The columns that describe a row come before those that count.
    int labelled =
        Arrays.stream(
                Column.indices(
                    columns(TEXT, column -> all > 0 && column.index < body.get(all / 3).index)))
            .max()
            .orElse(-1);
    Fact named = any(in(styled), BINOMIAL);
    Fact plain = not(all(named, column -> column.index > labelled));
    // Among scientific names, a genus begins with a capital.
    Fact unlike =
        not(
            all(
                given(some(styled, BINOMIAL)),
                header("(?!(?i:other|bare|litter|rock))\\p{Lu}\\p{Ll}{3,}([ _.].*)?"),
                not(NEVER_ZERO)));
    leave("it holds shares", SHARE, given(!every(body, SHARE)));
    leave("it holds negative numbers", column -> column.min() < 0);
    leave(
        "it holds words, unlike the rest",
        plain,
        FILLED,
        not(NUMERIC),
        given(2 * count(body, NUMERIC) > all));
    leave("", plain, YEARS, given(lines > 1 && typical < 1000));
    leave(
        "it holds other than counts",
        plain,
        FRACTIONS,
        given(
            4 * count(body, FRACTIONS) <= all
                || (all < Limit.FEW_SPECIES.value && count(body, COUNTS) > 1)));
    leave(
        "it is the same in every row",
        plain,
        NEVER_ZERO,
        ABOVE_ONE,
        not(VARIES),
        column -> lines > 3 || (lines > 1 && column.min() > 20));
    leave("it numbers the rows", plain, ROW_NUMBERS, given(lines > 4));
    // Most species of a table of abundances hold only 0 and 1 too, but then some hold 0 and more.
    boolean presences =
        lines > 2
            && 4 * count(body, MARKS) >= 3 * all
            && every(body, any(ONLY_MARKS, NEVER_ZERO, not(FILLED)));
    leave(
        "it holds no presences, unlike the rest", plain, NEVER_ZERO, not(MARKS), given(presences));
    leave("it stands among the labels", not(BINOMIAL), column -> column.index < labelled);
    leave(
        "its name is unlike the rest",
        plain,
        unlike,
        column -> !styled.isEmpty() && column.index < styled.get(0).index);
    Fact after = column -> !styled.isEmpty() && column.index > styled.get(styled.size() - 1).index;
    Fact large =
        column -> lines > 2 && column.min() > 4 * typical && column.equals(body.get(all - 1));
    Fact doubtful =
        any(
            all(after, unlike, given(count(body, after) <= Limit.FEW_SPECIES.value)),
            all(
                NEVER_ZERO,
                any(large, all(says(SETTING, TRAIT), given(slot.role() == ColumnRole.SPECIES)))));
    return those(left, any(named, not(doubtful)));
  }

  // Years need no warning, and have no reason given.
  private void leave(String why, Fact... facts) {
    List<Column> out = those(left, facts);
    draft.give(out, ColumnRole.IGNORE, why.isEmpty() ? "it holds years" : why);
    draft.leave(why.isEmpty() ? List.of() : out, slot.role(), why);
    left = those(left, not(in(out)));
  }

  // Returns the columns whose names share a style, if most do: scientific names, one stem, or one
  // pattern of capitals, digits and marks.
  private static List<Column> styled(List<Column> columns) {
    Fact latin = any(BINOMIAL, header("\\p{Lu}\\p{Ll}+[ _.]+spp?\\b.*"));
    boolean many = columns.size() > Limit.MOST_PASSES.value;
    List<Function<Column, String>> styles =
        List.of(
            column -> latin.test(column) ? "latin" : "",
                column -> NUMBERED.test(column) ? column.header.replaceAll("\\d+", "0") : "",
            column ->
                    many ? pattern(column) + column.header.replaceFirst("\\d+$", "").length() : "",
                column -> many && !pattern(column).matches("A?a") ? pattern(column) : "");
    for (Function<Column, String> style : styles) {
      for (List<Column> kind : columns.stream().collect(Collectors.groupingBy(style)).values()) {
        Column first = kind.get(0);
        if (kind.size() > 2
            && kind.size() >= Limit.STYLE_SHARE.value * columns.size()
            && !style.apply(first).isEmpty()) {
          // Codes of species may be a letter longer or shorter.
          boolean codes = styles.indexOf(style) == 2 && !pattern(first).matches("A?a");
          return those(
              columns,
              any(
                  in(kind),
                  column ->
                      codes
                          && pattern(column).equals(pattern(first))
                          && Math.abs(column.header.length() - first.header.length()) < 2));
        }
      }
    }
    return List.of();
  }

  private static String pattern(Column column) {
    return column
        .header
        .replaceAll("\\p{Lu}+", "A")
        .replaceAll("\\p{Ll}+", "a")
        .replaceAll("(?<=\\p{L})[ ._]?\\d+$", "")
        .replaceAll("\\d+", "0");
  }

  // Leaves out any columns at either end that add up the others, or count those present.
  private List<Column> withoutMargins() {
    int size = left.size();
    for (int margins = Math.min(2, size - 2); margins > 0 && lines > 2; margins--) {
      for (int first : new int[] {0, margins}) {
        List<Column> body = left.subList(first, first + size - margins);
        List<Column> ends = those(left, not(in(body)));
        if (every(ends, not(MARKS), any(sums(body, value -> value), sums(body, Math::signum)))) {
          draft.give(ends, ColumnRole.IGNORE, "it sums up the other columns");
          return body;
        }
      }
    }
    return left;
  }

  private Fact sums(List<Column> parts, DoubleUnaryOperator each) {
    return total ->
        everyRow(
            row ->
                number(row, total)
                    == parts.stream()
                        .mapToDouble(part -> number(row, part))
                        .filter(value -> value > 0)
                        .map(each)
                        .sum());
  }
}
