package org.unseen.io.read;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.unseen.core.data.ColumnRole;
import org.unseen.io.read.ReadOptions.Shape;
import org.unseen.io.read.Reading.Support;

/** Looks for a table of sites by species, either way round. */
final class CommunityColumns {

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
      named = Optional.of(Taxa.label(reading, named.get()));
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
        clues.options.has(ReadOptions.COLUMNS)
            ? List.of()
            : new CountedColumns(reading, ofColumns).select();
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
}
