package org.unseen.io.read;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.unseen.core.Option;
import org.unseen.core.data.ColumnRole;

/** Tells the columns of a community table that count from those that describe its rows. */
final class CountedColumns {
  // Among scientific names, a genus begins with a capital.
  private static final Pattern NO_TAXON =
      Pattern.compile("\\p{Ll}.*|(?i:unid|unkn|indet|other|bare|litter|rock).*");

  private final Reading reading;
  private final ColumnRole role;
  private final long rows;
  private final List<Column> numbers;

  // What most of those columns are like.
  private final Set<Column> run;
  private final double typical;
  private final boolean latin;
  private final boolean coded;
  private final boolean figures;
  private final boolean whole;
  private final boolean onlyShares;
  private final boolean presences;

  /**
   * Looks at the columns of a reading that could have a role: that of species, or that of sites.
   */
  CountedColumns(Reading reading, ColumnRole role) {
    this.reading = reading;
    this.role = role;
    rows = reading.clues.table.lines();
    numbers =
        withoutMargins(
            reading,
            reading.open(
                column ->
                    (column.numeric()
                            || column.marks()
                            || (column.filled == 0 && !column.name.suggests(Meaning.NOTE)))
                        && !describes(column)));
    int all = numbers.size();
    run =
        Set.copyOf(
            NumberedColumns.runs(numbers).stream()
                .max(Comparator.comparingInt(List::size))
                .filter(found -> found.size() > 2 && 3 * found.size() >= 2 * all)
                .orElse(List.of()));
    double[] tops =
        numbers.stream().mapToDouble(Column::max).filter(Double::isFinite).sorted().toArray();
    typical = tops.length == 0 ? 1 : Math.max(1, tops[(tops.length - 1) / 2]);
    latin = 3 * count(column -> Column.binomial(column.header)) >= 2L * all;
    coded = all > 9 && 5 * count(CountedColumns::capitals) >= 4L * all;
    figures = 2 * count(Column::numeric) > all;
    whole = 2 * count(column -> column.counts() || column.marks()) > all;
    onlyShares = count(CountedColumns::share) == all;
    // Most species of a table of abundances hold only 0 and 1 too, but then some hold 0 and more.
    presences =
        4 * count(Column::marks) >= 3L * all
            && count(column -> column.onlyMarks() || column.filled == 0 || neverAbsent(column))
                == all;
  }

  private long count(Predicate<Column> test) {
    return numbers.stream().filter(test).count();
  }

  /** Returns the columns that count, and warns of the doubtful ones, whether they are in or out. */
  List<Column> select() {
    List<Column> counts = new ArrayList<>();
    for (Column column : numbers) {
      (belongs(column) ? Optional.<String>empty() : objection(column))
          .ifPresentOrElse(why -> leaveOut(column, why), () -> counts.add(column));
    }
    List<Column> odd = counts.stream().filter(column -> !belongs(column) && odd(column)).toList();
    if (odd.size() == 1) {
      reading.warn(
          "The column "
              + odd.get(0)
              + " is unlike the rest, and was taken as a "
              + Option.text(role)
              + ". If it is not one, give "
              + odd.get(0).flag(ColumnRole.IGNORE)
              + ".");
    } else if (!odd.isEmpty()) {
      reading.warn(
          "The columns "
              + Notes.some(odd)
              + " are unlike the rest, and each was taken as a "
              + Option.text(role)
              + ". For one that is not, give a flag such as "
              + odd.get(0).flag(ColumnRole.IGNORE)
              + ".");
    }
    return counts;
  }

  // A name like those of the rest outweighs values that are unlike theirs.
  private boolean belongs(Column column) {
    return (run.contains(column) || (latin && Column.binomial(column.header)))
        && (column.counts() || column.marks());
  }

  private Optional<String> objection(Column column) {
    if (share(column) && !onlyShares) {
      return Optional.of("holds shares");
    }
    if (figures && !column.numeric() && column.filled > 0) {
      return Optional.of("holds words, unlike the rest");
    }
    if (column.years() && rows > 1 && typical < 1000) {
      return Optional.of("holds years");
    }
    if (whole && column.numeric() && !column.counts() && !run.contains(column)) {
      return Optional.of("holds other than counts");
    }
    if (neverAbsent(column)
        && !column.varies()
        && column.min() > 1
        && (rows > 3 || (rows > 1 && column.min() > 20))) {
      return Optional.of("is the same in every row");
    }
    if (neverAbsent(column)
        && besideRun(column)
        && column.name.suggests(Meaning.TRAIT, Meaning.LENGTH)) {
      return Optional.of("is named as a measurement");
    }
    if (column.rowNumbers() && rows > 4) {
      return Optional.of("numbers the rows");
    }
    return presences && neverAbsent(column) && !column.marks() && rows > 2
        ? Optional.of("holds no presences, unlike the rest")
        : Optional.empty();
  }

  private void leaveOut(Column column, String why) {
    reading.give(column, ColumnRole.IGNORE, "it " + why);
    if (!column.years()) {
      reading.warn(
          "The column "
              + column
              + " "
              + why
              + ", and was left out. If it is a "
              + Option.text(role)
              + ", give "
              + column.flag(role)
              + ".");
    }
  }

  private boolean odd(Column column) {
    boolean taxon = Column.binomial(column.header);
    return besideRun(column)
        || (coded && !capitals(column))
        || (latin && !taxon && NO_TAXON.matcher(column.header).matches())
        || (neverAbsent(column)
            && rows > 2
            && column.min() > 4 * typical
            && !taxon
            && !column.name.suggests(Meaning.SPECIES))
        || (neverAbsent(column)
            && role == ColumnRole.SPECIES
            && column.name.suggests(Meaning.SETTING, Meaning.TRAIT));
  }

  private boolean besideRun(Column column) {
    return !run.isEmpty() && !run.contains(column);
  }

  private boolean neverAbsent(Column column) {
    return column.numeric() && column.min() > 0 && column.filled == rows;
  }

  /** Returns the columns less any at either end that add up the others, or count those present. */
  private static List<Column> withoutMargins(Reading reading, List<Column> columns) {
    Table table = reading.clues.table;
    int size = columns.size();
    for (int margins = 2; margins > 0 && table.lines() > 2; margins--) {
      for (int first : size - margins < 2 ? new int[0] : new int[] {0, margins}) {
        List<Column> body = columns.subList(first, first + size - margins);
        List<Column> ends =
            first == 0 ? columns.subList(size - margins, size) : columns.subList(0, margins);
        if (ends.stream()
            .allMatch(
                end ->
                    !end.marks()
                        && (sums(table, end, body, value -> value)
                            || sums(table, end, body, Math::signum)))) {
          ends.forEach(end -> reading.give(end, ColumnRole.IGNORE, "it sums up the other columns"));
          return body;
        }
      }
    }
    return columns;
  }

  private static boolean share(Column column) {
    return column.header.contains("%")
        || Stream.of("percent", "pct", "relative").anyMatch(column.name::holds);
  }

  private static boolean capitals(Column column) {
    return column.header.matches("[\\p{Lu}\\d_]{4,}");
  }

  private static boolean sums(
      Table table, Column total, List<Column> parts, DoubleUnaryOperator each) {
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

  private static boolean describes(Column column) {
    ColumnName name = column.name;
    return Cells.total(column.header)
        || name.holds("total")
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
                        Meaning.PASS)
                    && !name.ordinal()
                    && !(name.is(Meaning.ID, Meaning.COUNT) && name.key.matches("fish|birds?")))
                || (!name.unit.isEmpty()
                    && name.suggests(Meaning.SETTING, Meaning.AREA, Meaning.LENGTH))
                || name.key.matches("site|plot|sample|quadrat|station|transect")));
  }
}
