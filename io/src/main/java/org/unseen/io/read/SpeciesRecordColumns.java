package org.unseen.io.read;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.unseen.core.data.ColumnRole;
import org.unseen.io.read.Reading.Support;

/** Looks for species in long form: a row for each specimen, or for each species at each site. */
final class SpeciesRecordColumns {
  private SpeciesRecordColumns() {}

  static List<Reading> propose(Clues clues) {
    Reading reading = new Reading(clues, LayoutKind.SPECIES_RECORDS);
    // Sequences are counted by their OTU, of which many have no name or share one.
    reading.claimFirst(
        ColumnRole.SPECIES,
        Reading.BY_ITS_NAME,
        column ->
            column.name.key.matches("(otu|asv|phylotype|morphospecies)(id)?")
                && column.labels()
                && column.filled == clues.table.lines());
    Optional<Column> named =
        reading
            .claim(ColumnRole.SPECIES, Meaning.SPECIES, Column::labels)
            .or(
                () ->
                    reading.open(column -> column.text() && column.species()).stream().findFirst());
    Column species =
        named
            .or(
                () ->
                    reading
                        .open(column -> column.text() && column.repeats() && couldNameTaxa(column))
                        .stream()
                        .max(Comparator.comparingInt(column -> column.distinct)))
            .orElse(null);
    if (species == null) {
      return List.of();
    }
    if (!reading.has(ColumnRole.SPECIES)) {
      reading.give(
          species,
          ColumnRole.SPECIES,
          named.isPresent() ? "it holds names of species" : "labels that repeat");
    }
    Taxa.complete(reading, species);
    List<Column> rivals =
        reading.open(
            column ->
                column.text()
                    && column.species()
                    && !reading.stated(species)
                    && !species.name.is(Meaning.SPECIES)
                    && clues.table.combinations(List.of(species, column))
                        > 1.3 * Math.min(species.distinct, column.distinct));
    if (!rivals.isEmpty()) {
      reading.ask(
          "Either of the columns "
              + Notes.some(List.of(species, rivals.get(0)))
              + " could name the species that were counted. Give --role COLUMN=species for the one that does.");
    }
    if (!reading.has(ColumnRole.SITE)) {
      reading.free().stream()
          .filter(
              column ->
                  column.sites()
                      && column.labels()
                      && (column.varies() || column.name.is(Meaning.SITE)))
          .min(
              Comparator.<Column, Boolean>comparing(column -> !clues.by.contains(column))
                  .thenComparingInt(column -> column.name.rank(Meaning.SITE)))
          .ifPresent(
              site ->
                  reading.give(
                      site,
                      ColumnRole.SITE,
                      site.name.unknown() ? "its values" : Reading.BY_ITS_NAME));
    }
    reading.claim(ColumnRole.DETECTED, Meaning.DETECTED, Column::marks);
    findCount(reading, species);
    // A host or a food plant is a species too.
    if (!reading.stated(species)
        && !species.name.only(Meaning.SPECIES)
        && !species.name.unknown()) {
      reading
          .open(
              column ->
                  column.text()
                      && column.name.unknown()
                      && column.repeats()
                      && column.distinct > species.distinct
                      && !column.sites())
          .forEach(
              column -> reading.doubt(column, "the species that were counted", ColumnRole.SPECIES));
    }
    for (Column column :
        reading.open(
            each ->
                each.text()
                    && each.name.unknown()
                    && each.varies()
                    && each.repeats()
                    && !reading.has(ColumnRole.SITE)
                    && !clues.table.determine(List.of(species), each))) {
      reading.doubt(column, "the site of each record", ColumnRole.SITE);
    }
    // Labels that recur among sites, each with a count, are what was counted.
    boolean counted =
        named.isEmpty()
            && clues.design(Designs.RICHNESS)
            && reading.has(ColumnRole.FREQUENCY)
            && reading
                .first(ColumnRole.SITE)
                .filter(
                    site -> species.distinct > 2 && !clues.table.determine(List.of(species), site))
                .isPresent();
    if (counted) {
      reading.warn(
          "The column "
              + species
              + " was taken as the species by its values alone. "
              + species.flag(ColumnRole.SPECIES)
              + " confirms that.");
    }
    reading.supported(
        counted ? Support.BY_BOTH : named.isEmpty() ? Support.POSSIBLE : support(reading, species));
    reading
        .open(column -> true)
        .forEach(column -> reading.give(column, ColumnRole.IGNORE, "it describes the records"));
    return List.of(reading);
  }

  private static boolean couldNameTaxa(Column column) {
    return (column.name.unknown() && !column.sites())
        || column.name.is(Meaning.GENUS)
        || column.name.key.matches("family|order|name|code|bird|fish");
  }

  private static void findCount(Reading reading, Column species) {
    Predicate<Column> whole =
        column -> column.counts() && !reading.clues.reserved(column) && !column.rowNumbers();
    if (reading.has(ColumnRole.CAPTURES)
        || Stream.of(
                Meaning.COUNT,
                Meaning.FREQUENCY,
                Meaning.CAPTURES,
                Meaning.CATCH,
                Meaning.TOTAL,
                Meaning.SIZE)
            .anyMatch(
                meaning ->
                    reading
                        .claim(
                            ColumnRole.FREQUENCY,
                            meaning,
                            column ->
                                whole.test(column) || (column.name.is(meaning) && column.numeric()))
                        .isPresent())) {
      return;
    }
    // R's melt and pivot_longer leave the counts under this name.
    reading.claimFirst(
        ColumnRole.FREQUENCY,
        Reading.BY_ITS_NAME,
        whole.and(
            column -> column.name.key.equals("value") && reading.clues.columns().size() == 3));
    if (reading.has(ColumnRole.FREQUENCY)) {
      return;
    }
    List<List<Column>> runs =
        NumberedColumns.runs(
            reading.open(
                whole.and(
                    column ->
                        column.name.unknown()
                            || column.name.suggests(
                                Meaning.SITE, Meaning.OCCASION, Meaning.VISIT))));
    runs.forEach(
        run ->
            reading.ask(
                "The columns "
                    + Notes.some(run)
                    + " could be removal passes (--design removal), counts to add up ("
                    + Reading.flag(
                        run.stream().map(column -> column.handle() + "=frequency").toList())
                    + ") or something else, each with the role ignore. Give one of those."));
    List<Column> keys =
        Stream.concat(Stream.of(species), reading.all(ColumnRole.SITE).stream()).toList();
    for (Column column :
        reading.open(
            each ->
                whole.test(each)
                    && each.name.unknown()
                    && each.varies()
                    && !each.years()
                    && runs.stream().noneMatch(run -> run.contains(each)))) {
      if (reading.clues.distinguish(keys)) {
        reading.askRole(
            column,
            "the number of individuals",
            ColumnRole.FREQUENCY,
            "something else",
            ColumnRole.IGNORE);
      } else {
        reading.doubt(column, "the number of individuals in each row", ColumnRole.FREQUENCY);
      }
    }
  }

  // A column of species may also just describe marked animals, or detections.
  private static Support support(Reading reading, Column species) {
    Clues clues = reading.clues;
    List<Column> ids =
        reading.free().stream().filter(column -> column.name.suggests(Meaning.ID)).toList();
    List<Column> marks = HistoryColumns.marks(reading);
    boolean counted = reading.has(ColumnRole.FREQUENCY) || reading.has(ColumnRole.CAPTURES);
    boolean timed =
        reading.free().stream()
            .anyMatch(column -> column.dates() || column.name.is(Meaning.OCCASION));
    if (clues.anyNamed(Meaning.DISTANCE, Meaning.PASS, Meaning.HISTORY)
        || (marks.size() > 1
            && (!species.repeats() || HistoryColumns.likeHistories(clues.table, marks)))
        || (clues.table.combinations(reading.all(ColumnRole.SPECIES)) >= species.filled
            && !reading.has(ColumnRole.SITE)
            && !timed
            && clues.columns().size() > 1)) {
      return Support.POSSIBLE;
    }
    boolean marked =
        (!ids.isEmpty() && clues.anyNamed(Meaning.CAPTURES) && !reading.has(ColumnRole.SITE))
            || (timed
                && !counted
                && ids.stream()
                    .anyMatch(
                        id ->
                            !id.name.key.equals("id")
                                || (clues.anyNamed(Meaning.OCCASION)
                                    && !clues.anyNamed(Meaning.MONTH))))
            || (timed
                && reading.free().stream()
                    .anyMatch(
                        column ->
                            column.name.unknown()
                                && LogColumns.likeIds(column)
                                && column.distinct > species.distinct
                                && clues.table.determine(List.of(column), species)));
    return marked
        ? Support.BY_VALUES
        : reading.has(ColumnRole.SITE) && species.repeats()
            ? Support.BY_BOTH
            : species.repeats() ? Support.BY_NAME : Support.BY_SHAPE;
  }
}
