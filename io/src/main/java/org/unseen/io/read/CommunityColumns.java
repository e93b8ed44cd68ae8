package org.unseen.io.read;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.unseen.core.Option;
import org.unseen.core.data.ColumnRole;
import org.unseen.io.read.ReadOptions.Shape;
import org.unseen.io.read.Reading.Support;

/** Looks for a table of sites by species, either way round. */
final class CommunityColumns {
  // Among scientific names, a genus begins with a capital.
  private static final Pattern NO_TAXON =
      Pattern.compile("\\p{Ll}.*|(?i:unid|unkn|indet|other|bare|litter|rock).*");

  private CommunityColumns() {}

  static List<Reading> propose(Clues clues) {
    return Stream.of(LayoutKind.SITES_BY_SPECIES, LayoutKind.SPECIES_BY_SITES)
        .flatMap(kind -> propose(clues, kind).stream())
        .toList();
  }

  private static Optional<Reading> propose(Clues clues, LayoutKind kind) {
    boolean bySite = kind == LayoutKind.SITES_BY_SPECIES;
    ColumnRole ofRows = bySite ? ColumnRole.SITE : ColumnRole.SPECIES;
    ColumnRole ofColumns = bySite ? ColumnRole.SPECIES : ColumnRole.SITE;
    Reading reading = new Reading(clues, kind);
    if (reading.all(ofColumns).stream().anyMatch(Column::text) && clues.shape() == Shape.DETECT) {
      return Optional.empty();
    }
    Optional<Column> named =
        reading
            .first(ofRows)
            .or(() -> label(reading, column -> bySite ? column.sites() : column.species()));
    if (!bySite
        && named.filter(column -> !clues.unique(column) && !reading.stated(column)).isPresent()) {
      named = Optional.of(taxon(reading, named.get()));
    }
    String evidence =
        named.isEmpty()
            ? "it labels the rows"
            : named.get().name.unknown() ? "its values" : Reading.BY_ITS_NAME;
    Optional<Column> label =
        named.or(
            () ->
                label(
                    reading,
                    column ->
                        column.text()
                            && clues.unique(column)
                            && !column.name.suggests(Meaning.NOTE, Meaning.SETTING)));
    label
        .filter(column -> !reading.stated(column))
        .ifPresent(column -> reading.give(column, ofRows, evidence));
    List<Column> counts =
        clues.options.has(ReadOptions.COLUMNS) ? List.of() : counts(reading, ofColumns);
    counts.forEach(
        column ->
            reading.give(
                column, ofColumns, column.marks() ? "it holds presences" : "it holds counts"));
    counts = reading.all(ofColumns);
    boolean presences = counts.stream().allMatch(column -> column.marks() || column.filled == 0);
    if (counts.isEmpty()
        || (counts.size() == 1
            && clues.shape() == Shape.DETECT
            && !(bySite && presences && named.isPresent()))) {
      return Optional.empty();
    }
    reading
        .free()
        .forEach(
            column ->
                reading.give(
                    column,
                    clues.reserved(column) ? ColumnRole.COVARIATE : ColumnRole.IGNORE,
                    column.name.suggests(Meaning.TOTAL)
                        ? "it holds totals"
                        : column.numeric() ? "it describes the rows" : "it holds text"));
    long telling =
        counts.stream()
            .filter(
                column ->
                    bySite
                        ? Column.binomial(column.header) || column.name.suggests(Meaning.SPECIES)
                        : column.name.suggests(Meaning.SITE, Meaning.TRANSECT))
            .count();
    boolean headed =
        2 * telling > counts.size()
            && (bySite
                || !presences
                || label.filter(column -> !column.name.suggests(Meaning.ID)).isPresent());
    boolean distinct =
        label
            .filter(
                column ->
                    clues.distinguish(reading.all(ofRows))
                        || 5L * column.distinct > 4 * column.filled)
            .isPresent();
    if ((clues.anyNamed(
                Meaning.CAPTURES,
                Meaning.FREQUENCY,
                Meaning.COUNT,
                Meaning.HISTORY,
                Meaning.DISTANCE,
                Meaning.PASS)
            && counts.size() < 5)
        || (presences
            && counts.stream()
                .allMatch(
                    column ->
                        NumberedColumns.timed(column)
                            && (bySite || column.name.key.matches("y\\d+"))))) {
      return Optional.of(reading);
    }
    if ((named.isPresent() && distinct) || headed) {
      return Optional.of(
          reading.supported(
              named.isPresent()
                      && distinct
                      && (headed || (presences && !clues.anyNamed(Meaning.ID)))
                  ? Support.DECISIVE
                  : presences ? Support.BY_BOTH : Support.BY_NAME));
    }
    // A site may have several rows, but then its presences could as well be lists.
    boolean repeatedSite =
        bySite && named.isPresent() && !clues.anyNamed(Meaning.SPECIES, Meaning.ID);
    boolean open = !presences || clues.design(Designs.RICHNESS);
    if (presences && open && label.isPresent() && !clues.anyNamed(Meaning.SPECIES, Meaning.SITE)) {
      return Optional.of(reading.supported(Support.BY_BOTH));
    }
    if (presences
        && open
        && bySite
        && label.isEmpty()
        && counts.size() > clues.table.lines()
        && counts.stream().noneMatch(NumberedColumns::numbered)
        && clues.shape() == Shape.DETECT
        && !clues.anyNamed(Meaning.SPECIES, Meaning.ID)) {
      reading.warn(
          "No column labels the rows. Each was taken as a sample, as there are fewer rows than columns. --layout sites-by-species confirms that, and --layout species-by-sites corrects it.");
      return Optional.of(reading.supported(Support.BY_BOTH));
    }
    return Optional.of(
        reading.supported(
            open && repeatedSite
                ? Support.BY_SHAPE
                : open && distinct ? Support.BY_VALUES : Support.POSSIBLE));
  }

  // A species repeats among the sequences that were assigned to it, which then label the rows.
  private static Column taxon(Reading reading, Column species) {
    Clues clues = reading.clues;
    Column first = clues.columns().get(0);
    if (((clues.anyNamed(Meaning.GENUS) && first.name.unknown())
            || first.name.key.equals("featureid"))
        && first.text()
        && clues.unique(first)
        && !reading.stated(first)) {
      return first;
    }
    Taxa.complete(reading, species);
    return species;
  }

  private static Optional<Column> label(Reading reading, Predicate<Column> test) {
    // Among names such as site 1 and site 2, none labels the rows.
    return reading.free().stream()
        .filter(
            column ->
                column.labels()
                    && test.test(column)
                    && (column.text()
                        || (!NumberedColumns.numbered(column)
                            && (column.index == 0
                                || column.name.is(Meaning.SITE, Meaning.SPECIES)))))
        .max(
            Comparator.<Column>comparingInt(column -> column.distinct)
                .thenComparingInt(column -> -column.index));
  }

  /** Returns the columns that count, and warns of the doubtful ones, whether they are in or out. */
  private static List<Column> counts(Reading reading, ColumnRole role) {
    List<Column> numbers =
        withoutMargins(
            reading,
            reading.open(
                column ->
                    (column.numeric()
                            || column.marks()
                            || (column.filled == 0 && !column.name.suggests(Meaning.NOTE)))
                        && !describes(column)));
    boolean someCount = numbers.stream().anyMatch(column -> !share(column));
    boolean coded =
        numbers.size() > 9
            && 5 * numbers.stream().filter(CommunityColumns::capitals).count()
                >= 4L * numbers.size();
    long figures = numbers.stream().filter(Column::numeric).count();
    List<Column> run =
        NumberedColumns.runs(numbers).stream()
            .max(Comparator.comparingInt(List::size))
            .filter(found -> found.size() > 2 && 3 * found.size() >= 2 * numbers.size())
            .orElse(List.of());
    Set<Column> members = new HashSet<>(run);
    long whole = numbers.stream().filter(column -> column.counts() || column.marks()).count();
    long marks = numbers.stream().filter(Column::marks).count();
    double[] tops =
        numbers.stream().mapToDouble(Column::max).filter(Double::isFinite).sorted().toArray();
    double typical = tops.length == 0 ? 1 : Math.max(1, tops[(tops.length - 1) / 2]);
    long rows = reading.clues.table.lines();
    boolean latin =
        3 * numbers.stream().filter(column -> Column.binomial(column.header)).count()
            >= 2L * numbers.size();
    Predicate<Column> neverAbsent =
        column -> column.numeric() && column.min() > 0 && column.filled == rows;
    // Most species of a table of abundances hold only 0 and 1 too, but then some hold 0 and more.
    boolean presences =
        4 * marks >= 3L * numbers.size()
            && numbers.stream()
                .allMatch(
                    column -> column.onlyMarks() || column.filled == 0 || neverAbsent.test(column));
    List<Column> counts = new ArrayList<>();
    List<Column> odd = new ArrayList<>();
    for (Column column : numbers) {
      // A name like those of the rest outweighs values that are unlike theirs.
      if ((members.contains(column) || (latin && Column.binomial(column.header)))
          && (column.counts() || column.marks())) {
        counts.add(column);
        continue;
      }
      boolean never = neverAbsent.test(column);
      String why =
          someCount && share(column)
              ? "holds shares"
              : !column.numeric() && column.filled > 0 && 2 * figures > numbers.size()
                  ? "holds words, unlike the rest"
                  : column.years() && rows > 1 && typical < 1000
                      ? "holds years"
                      : column.numeric()
                              && !column.counts()
                              && 2 * whole > numbers.size()
                              && !members.contains(column)
                          ? "holds other than counts"
                          : never
                                  && !column.varies()
                                  && column.min() > 1
                                  && (rows > 3 || (rows > 1 && column.min() > 20))
                              ? "is the same in every row"
                              : never
                                      && !run.isEmpty()
                                      && !members.contains(column)
                                      && column.name.suggests(Meaning.TRAIT, Meaning.LENGTH)
                                  ? "is named as a measurement"
                                  : column.rowNumbers() && rows > 4
                                      ? "numbers the rows"
                                      : never && !column.marks() && presences && rows > 2
                                          ? "holds no presences, unlike the rest"
                                          : "";
      if (!why.isEmpty()) {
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
        continue;
      }
      counts.add(column);
      if ((!run.isEmpty() && !members.contains(column))
          || (coded && !capitals(column))
          || (latin && !Column.binomial(column.header) && NO_TAXON.matcher(column.header).matches())
          || (never
              && rows > 2
              && column.min() > 4 * typical
              && !Column.binomial(column.header)
              && !column.name.suggests(Meaning.SPECIES))
          || (never
              && role == ColumnRole.SPECIES
              && column.name.suggests(Meaning.SETTING, Meaning.TRAIT))) {
        odd.add(column);
      }
    }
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
