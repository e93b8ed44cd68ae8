package org.unseen.io.read.infer;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.ToLongFunction;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.unseen.core.data.ColumnRole;
import org.unseen.io.read.infer.Scale.Limit;
import org.unseen.io.read.profile.Column;
import org.unseen.io.read.profile.NumberedColumns;
import org.unseen.io.read.table.Table;
import org.unseen.io.read.words.Cells;
import org.unseen.io.read.words.ColumnName;
import org.unseen.io.read.words.Meaning;
import org.unseen.io.read.words.Terms;

/** Tells the columns of a community table that count from those that describe its rows. */
final class CountedColumns {
  // Among scientific names, a genus begins with a capital.
  private static final Pattern TAXON =
      Pattern.compile("(?!(?i:other|bare|litter|rock))\\p{Lu}\\p{Ll}{3,}([ _.].*)?");

  private final Draft draft;
  private final long rows;
  private final List<Column> numbers;

  CountedColumns(Draft draft) {
    this.draft = draft;
    rows = draft.clues.table.lines();
    numbers =
        draft.open(
            column ->
                (column.numeric()
                        || column.marks()
                        || (column.filled == 0
                            && !column.header.isEmpty()
                            && !column.name.suggests(Meaning.NOTE)))
                    && !describes(column));
  }

  /**
   * Returns the columns that surely count. Those that surely do not are left out, with a warning
   * where a name does not show why.
   */
  List<Column> select(ColumnRole role) {
    List<Column> body = withoutMargins(numbers);
    Set<Column> styled = styled(body);
    int all = body.size();
    ToLongFunction<Predicate<Column>> count = test -> body.stream().filter(test).count();
    double[] tops =
        body.stream().mapToDouble(Column::max).filter(Double::isFinite).sorted().toArray();
    double typical = tops.length == 0 ? 1 : Math.max(1, tops[(tops.length - 1) / 2]);
    boolean figures = 2 * count.applyAsLong(Column::numeric) > all;
    boolean whole =
        4 * count.applyAsLong(column -> column.numeric() && !column.counts()) <= all
            || (all < Limit.FEW_SPECIES.value && count.applyAsLong(Column::counts) > 1);
    boolean onlyShares = count.applyAsLong(CountedColumns::share) == all;
    // Most species of a table of abundances hold only 0 and 1 too, but then some hold 0 and more.
    boolean presences =
        4 * count.applyAsLong(Column::marks) >= 3L * all
            && count.applyAsLong(
                    column -> column.onlyMarks() || column.filled == 0 || column.neverZero())
                == all;
    int start = styled.stream().mapToInt(column -> column.index).min().orElse(0);
    int end = styled.stream().mapToInt(column -> column.index).max().orElse(Integer.MAX_VALUE);
    long trailing = count.applyAsLong(column -> column.index > end);
    // The columns that describe a row come before those that count.
    int described =
        draft
            .clues
            .columns(
                column -> column.text() && column.index < (all == 0 ? 0 : body.get(all / 3).index))
            .stream()
            .mapToInt(column -> column.index)
            .max()
            .orElse(-1);
    List<Column> counts = new ArrayList<>();
    Map<String, List<Column>> left = new LinkedHashMap<>();
    for (Column column : body) {
      boolean named = styled.contains(column) || Terms.binomial(column.header);
      String why =
          share(column) && !onlyShares
              ? "it holds shares"
              : column.min() < 0
                  ? "it holds negative numbers"
                  : named && column.index > described
                      ? ""
                      : figures && !column.numeric() && column.filled > 0
                          ? "it holds words, unlike the rest"
                          : column.years() && rows > 1 && typical < 1000
                              ? "it holds years"
                              : whole && column.numeric() && !column.counts()
                                  ? "it holds other than counts"
                                  : column.neverZero()
                                          && !column.varies()
                                          && column.min() > 1
                                          && (rows > 3 || (rows > 1 && column.min() > 20))
                                      ? "it is the same in every row"
                                      : column.rowNumbers() && rows > 4
                                          ? "it numbers the rows"
                                          : presences
                                                  && column.neverZero()
                                                  && !column.marks()
                                                  && rows > 2
                                              ? "it holds no presences, unlike the rest"
                                              : column.index < described
                                                      && !Terms.binomial(column.header)
                                                  ? "it stands among the labels"
                                                  : column.index < start && !taxon(column, styled)
                                                      ? "its name is unlike the rest"
                                                      : "";
      if (!why.isEmpty()) {
        draft.give(column, ColumnRole.IGNORE, why);
        left.computeIfAbsent(why, key -> new ArrayList<>()).add(column);
      } else if (named
          || !((column.index > end && !taxon(column, styled) && trailing <= Limit.FEW_SPECIES.value)
              || (column.neverZero()
                  && rows > 2
                  && column.min() > 4 * typical
                  && column.index == body.get(all - 1).index)
              || (column.neverZero()
                  && role == ColumnRole.SPECIES
                  && column.name.suggests(Meaning.SETTING, Meaning.TRAIT)))) {
        counts.add(column);
      }
    }
    left.remove("it holds years");
    left.forEach((why, columns) -> draft.hunches.add(new Draft.Hunch(columns, role, why)));
    return counts;
  }

  /** Returns the columns of numbers that are neither among some that count nor left out. */
  List<Column> unlike(List<Column> counts) {
    Set<Column> taken = Set.copyOf(counts);
    return numbers.stream().filter(column -> !taken.contains(column)).toList();
  }

  private static boolean taxon(Column column, Set<Column> styled) {
    return TAXON.matcher(column.header).matches()
        && !column.neverZero()
        && styled.stream().anyMatch(each -> Terms.binomial(each.header));
  }

  // Returns the columns whose names share a style, if most do: scientific names, one stem, one
  // length, or one pattern of capitals, digits and marks.
  private static Set<Column> styled(List<Column> columns) {
    List<Function<Column, String>> styles =
        List.of(
            column ->
                Terms.binomial(column.header)
                        || column.header.matches("\\p{Lu}\\p{Ll}+[ _.]+spp?\\b.*")
                    ? "binomial"
                    : "",
            column -> NumberedColumns.numbered(column) ? column.header.replaceAll("\\d+", "0") : "",
            column ->
                columns.size() > Limit.MOST_PASSES.value
                    ? pattern(column.header) + column.header.length()
                    : "",
            column ->
                columns.size() > Limit.MOST_PASSES.value && !pattern(column.header).matches("A?a")
                    ? pattern(column.header)
                    : "");
    for (Function<Column, String> style : styles) {
      Map<String, List<Column>> kinds =
          new HashMap<>(columns.stream().collect(Collectors.groupingBy(style)));
      kinds.remove("");
      for (List<Column> kind : kinds.values()) {
        if (kind.size() > 2 && kind.size() >= Limit.STYLE_SHARE.value * columns.size()) {
          // Codes of species may be a letter longer or shorter.
          Set<String> patterns =
              kind.stream()
                  .map(column -> pattern(column.header))
                  .filter(pattern -> !pattern.matches("A?a"))
                  .collect(Collectors.toSet());
          int length = kind.get(0).header.length();
          return columns.stream()
              .filter(
                  column ->
                      style.apply(column).equals(style.apply(kind.get(0)))
                          || (styles.indexOf(style) == 2
                              && patterns.contains(pattern(column.header))
                              && Math.abs(column.header.length() - length) < 2))
              .collect(Collectors.toSet());
        }
      }
    }
    return Set.of();
  }

  private static String pattern(String name) {
    return name.replaceAll("\\p{Lu}+", "A")
        .replaceAll("\\p{Ll}+", "a")
        .replaceAll("(?<=\\p{L})[ ._]?\\d+$", "")
        .replaceAll("\\d+", "0");
  }

  // Leaves out any columns at either end that add up the others, or count those present.
  private List<Column> withoutMargins(List<Column> columns) {
    int size = columns.size();
    for (int margins = 2; margins > 0 && rows > 2; margins--) {
      for (int first : size - margins < 2 ? new int[0] : new int[] {0, margins}) {
        List<Column> body = columns.subList(first, first + size - margins);
        List<Column> ends =
            first == 0 ? columns.subList(size - margins, size) : columns.subList(0, margins);
        if (ends.stream()
            .allMatch(
                end ->
                    !end.marks()
                        && (sums(end, body, value -> value) || sums(end, body, Math::signum)))) {
          ends.forEach(end -> draft.give(end, ColumnRole.IGNORE, "it sums up the other columns"));
          return body;
        }
      }
    }
    return columns;
  }

  private boolean sums(Column total, List<Column> parts, DoubleUnaryOperator each) {
    Table table = draft.clues.table;
    return table.rows().stream()
        .allMatch(
            row ->
                table.number(row, total.index)
                    == parts.stream()
                        .mapToDouble(part -> table.number(row, part.index))
                        .filter(value -> value > 0)
                        .map(each)
                        .sum());
  }

  private static boolean share(Column column) {
    return column.header.contains("%") || column.name.holds("percent", "pct", "relative");
  }

  private static boolean describes(Column column) {
    ColumnName name = column.name;
    return Cells.total(column.header)
        || name.holds(
            "total",
            "length",
            "width",
            "depth",
            "temperature",
            "latitude",
            "longitude",
            "elevation")
        || name.counts(Meaning.OCCASION, Meaning.OBSERVER)
        || name.key.matches("traps|samples|plots|hours|minutes")
        || (name.key.length() > 1
            && !NumberedColumns.numbered(column)
            && ((name.is(
                        Meaning.SETTING,
                        Meaning.TRAIT,
                        Meaning.TOTAL,
                        Meaning.YEAR,
                        Meaning.MONTH,
                        Meaning.DAY,
                        Meaning.DATE,
                        Meaning.ID,
                        Meaning.RECORD,
                        Meaning.SESSION,
                        Meaning.VISIT,
                        Meaning.OCCASION,
                        Meaning.EFFORT,
                        Meaning.AREA,
                        Meaning.LENGTH,
                        Meaning.COUNT,
                        Meaning.FREQUENCY,
                        Meaning.CAPTURES,
                        Meaning.OBSERVER,
                        Meaning.DISTANCE,
                        Meaning.STRATUM,
                        Meaning.PASS,
                        Meaning.AMOUNT)
                    && !name.ordinal()
                    && !name.key.matches("fish|birds?"))
                || (!name.unit.isEmpty()
                    && name.suggests(Meaning.SETTING, Meaning.AREA, Meaning.LENGTH))
                || name.key.matches(
                    "(site|plot|sample|quadrat|station|transect|trap)(id|no|number)?")));
  }
}
