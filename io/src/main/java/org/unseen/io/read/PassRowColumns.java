package org.unseen.io.read;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.unseen.core.data.ColumnRole;
import org.unseen.io.read.Reading.Support;

/** Looks for removal with a row for each pass, or for each individual that was removed. */
final class PassRowColumns {
  private PassRowColumns() {}

  static Optional<Reading> propose(Clues clues) {
    Reading reading = new Reading(clues, LayoutKind.CATCHES);
    Optional<Column> pass =
        reading.claim(
            ColumnRole.PASS,
            Meaning.PASS,
            column ->
                column.name.is(Meaning.PASS)
                    || (column.counts() && !NumberedColumns.numbered(column)));
    Optional<Column> caught =
        reading.claim(
            ColumnRole.CATCH,
            Meaning.CATCH,
            column ->
                (column.name.key.equals("catch") || column.counts())
                    && !NumberedColumns.numbered(column)
                    && !CatchColumns.derived(column));
    List<Column> times = reading.open(column -> timeStep(clues, column));
    boolean declared = clues.design(Designs.REMOVAL) && !times.isEmpty();
    boolean effort = reading.claim(ColumnRole.EFFORT, Meaning.EFFORT, Efforts::amounts).isPresent();
    if ((pass.isPresent() || declared || (effort && !times.isEmpty())) && caught.isEmpty()) {
      Stream.of(Meaning.COUNT, Meaning.CAPTURES, Meaning.FREQUENCY, Meaning.TOTAL)
          .forEach(meaning -> reading.claim(ColumnRole.CATCH, meaning, Column::counts));
    }
    boolean sited = pass.isPresent() && findSite(reading, pass.get());
    boolean named = reading.has(ColumnRole.PASS) && reading.has(ColumnRole.CATCH);
    boolean sure =
        pass.filter(
                column ->
                    reading.stated(column)
                        || column.name.key.matches("(pass|run|sweep)(no|number)?"))
            .isPresent();
    if (!reading.has(ColumnRole.CATCH) && pass.isPresent() && individuals(reading, pass.get())) {
      SiteRows.describe(reading);
      return Optional.of(reading.supported(sure ? Support.DECISIVE : Support.BY_VALUES));
    }
    if (!reading.has(ColumnRole.PASS) && (effort || declared)) {
      reading.claim(
          ColumnRole.PASS,
          Meaning.OCCASION,
          column -> column.counts() && column.min() == 1 && column.distinct == column.max());
    }
    reading.claimFirst(
        ColumnRole.PASS,
        "the numbers 1, 2, 3",
        column ->
            column.counts()
                && column.min() == 1
                && column.distinct == column.max()
                && clues.unique(column)
                && !column.name.suggests(Meaning.ID, Meaning.CAPTURES, Meaning.SITE));
    if (!reading.has(ColumnRole.CATCH)) {
      List<Column> counts =
          reading.open(
              column ->
                  column.counts()
                      && !CatchColumns.derived(column)
                      && !Efforts.timed(column)
                      && (column.name.unknown()
                          || column.name.suggests(Meaning.COUNT, Meaning.ID)
                          || (column.sites()
                              && !column.name.is(Meaning.SITE)
                              && pass.filter(clues::unique).isPresent())));
      if (counts.size() > 1
          && ((effort && declared && counts.stream().allMatch(Column::varies))
              || (sure
                  && counts.stream()
                      .allMatch(
                          column ->
                              CatchColumns.falls(clues.table, pass.orElseThrow(), column))))) {
        counts.forEach(column -> reading.give(column, ColumnRole.CATCH, "whole numbers"));
        reading.warn(
            "Each of the columns "
                + Notes.some(counts)
                + " was taken as the catches of one species or site. For one that is not, give --role COLUMN="
                + (effort ? "ignore." : "effort."));
        named = true;
      } else if (!counts.isEmpty()) {
        reading.give(counts.get(0), ColumnRole.CATCH, "whole numbers");
        named = sure && (counts.size() > 1 || sited);
        counts.stream()
            .skip(1)
            .filter(column -> effort && column.varies())
            .forEach(column -> reading.doubt(column, "a catch too", ColumnRole.CATCH));
      }
    }
    if ((!reading.has(ColumnRole.PASS) && !(caught.isPresent() && effort) && !declared)
        || !reading.has(ColumnRole.CATCH)
        || reading.all(ColumnRole.PASS).size() > 1
        || (reading.all(ColumnRole.CATCH).size() > 1
            && !reading.has(ColumnRole.PASS)
            && times.isEmpty())) {
      return Optional.empty();
    }
    reading
        .open(times::contains)
        .forEach(column -> reading.give(column, ColumnRole.DATE, "it dates the passes"));
    doubtEfforts(reading);
    Efforts.doubtUnread(reading);
    CatchColumns.doubtMarks(reading);
    SiteRows.describe(reading);
    boolean small =
        reading.has(ColumnRole.PASS)
            && clues.columns().size() <= 3 + clues.by.size()
            && CatchColumns.falls(
                clues.table,
                reading.first(ColumnRole.PASS).orElseThrow(),
                reading.first(ColumnRole.CATCH).orElseThrow())
            && !clues.options.has(ReadOptions.OCCASIONS);
    return Optional.of(
        reading.supported(
            named || (caught.isPresent() && effort)
                ? Support.DECISIVE
                : (pass.isPresent() || caught.isPresent()) && small
                    ? Support.BY_BOTH
                    : small ? Support.BY_VALUES : Support.POSSIBLE));
  }

  // Numbers before the passes name sites, if every pass comes once under each.
  private static boolean findSite(Reading reading, Column pass) {
    Clues clues = reading.clues;
    List<Column> places = places(reading, pass);
    Optional<Column> site =
        reading
            .open(
                column ->
                    pass.repeats()
                        && column.index < pass.index
                        && column.counts()
                        && column.name.unknown()
                        && 2L * column.distinct <= column.filled
                        && clues.distinguish(List.of(pass, column))
                        && places.stream()
                            .noneMatch(
                                label ->
                                    label.index < pass.index
                                        && clues.distinguish(List.of(pass, label))))
            .stream()
            .findFirst();
    site.ifPresent(
        column -> reading.give(column, ColumnRole.SITE, "each pass comes once under it"));
    return site.isPresent();
  }

  /** Tells whether a column makes each row a step in time. */
  static boolean timeStep(Clues clues, Column column) {
    return column.varies()
        && clues.unique(column)
        && (column.dates() || column.name.is(Meaning.DATE, Meaning.OCCASION, Meaning.MONTH));
  }

  // Each row is one fish if every pass has many, and nothing names or counts them.
  private static boolean individuals(Reading reading, Column pass) {
    if (!(pass.counts()
            && pass.varies()
            && pass.max() <= CatchColumns.MOST_PASSES
            && pass.filled >= 4L * pass.distinct)
        || !reading
            .open(
                column ->
                    (column.name.suggests(Meaning.ID) && column.repeats() && !column.sites())
                        || column.name.suggests(Meaning.DISTANCE, Meaning.RECAPTURED))
            .isEmpty()) {
      return false;
    }
    List<Column> unknown =
        reading.open(
            column ->
                column.counts()
                    && column.name.unknown()
                    && column.name.unit.isEmpty()
                    && !column.name.key.matches("tl|fl|sl"));
    if (!unknown.isEmpty()
        && (!pass.name.is(Meaning.PASS)
            || 2L * reading.clues.table.combinations(places(reading, pass)) > pass.filled)) {
      return false;
    }
    reading
        .open(
            column ->
                column.name.suggests(Meaning.MARKED)
                    && column.marks()
                    && column.varies()
                    && !reading.clues.design(Designs.REMOVAL))
        .forEach(
            column ->
                reading.ask(
                    "The column "
                        + column
                        + " says that some were marked, so the catches may have been put back. For mark-recapture, give the totals to --marked, --caught and --recaptured. For removal, give "
                        + column.flag(ColumnRole.IGNORE)
                        + "."));
    unknown.forEach(
        column ->
            reading.ask(
                "The column "
                    + column
                    + " could be a measurement of each fish ("
                    + column.flag(ColumnRole.IGNORE)
                    + "), the number of fish in the row ("
                    + column.flag(ColumnRole.CATCH)
                    + ") or a tag ("
                    + column.flag(ColumnRole.ID)
                    + "). Give one of those flags."));
    return true;
  }

  private static List<Column> places(Reading reading, Column pass) {
    return Stream.concat(Stream.of(pass), reading.clues.columns().stream().filter(SiteRows::labels))
        .toList();
  }

  // An effort differs between the passes of a site, and not within one.
  private static void doubtEfforts(Reading reading) {
    Clues clues = reading.clues;
    Optional<Column> pass = reading.first(ColumnRole.PASS);
    boolean oneSite = pass.filter(clues::unique).isPresent();
    for (Column column :
        reading.open(
            each ->
                each.varies()
                    && !CatchColumns.derived(each)
                    && (Efforts.timed(each)
                        || (each.numeric()
                            && each.min() > 0
                            && (each.name.unknown()
                                || each.name.suggests(Meaning.LENGTH)
                                || (oneSite && each.sites())))))) {
      List<Column> labels =
          reading.free().stream()
              .filter(other -> SiteRows.labels(other) && !other.equals(column))
              .toList();
      if (!reading.has(ColumnRole.EFFORT)
          && !clues.table.determine(labels, column)
          && (pass.isEmpty()
              || !column.name.suggests(Meaning.LENGTH)
              || clues.table.determine(
                  Stream.concat(labels.stream(), pass.stream()).toList(), column))) {
        reading.askRole(
            column,
            "the effort of each pass",
            ColumnRole.EFFORT,
            "something that does not affect the catch",
            ColumnRole.IGNORE);
      }
    }
  }
}
