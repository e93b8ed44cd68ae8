package org.unseen.io.read.infer;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import org.unseen.core.data.ColumnRole;
import org.unseen.core.spi.LayoutDescriptor.Slot;
import org.unseen.io.read.infer.Scale.Limit;
import org.unseen.io.read.infer.Scale.Weight;
import org.unseen.io.read.layout.Designs;
import org.unseen.io.read.layout.FieldBins;
import org.unseen.io.read.profile.Column;
import org.unseen.io.read.profile.NumberedColumns;
import org.unseen.io.read.recode.Subjects;
import org.unseen.io.read.source.ReadFlags;
import org.unseen.io.read.words.Meaning;

/** The signs of species in long form: a row for each specimen, or for each species at each site. */
final class RecordSigns implements Signs {
  private static final Pattern PARTIAL =
      Pattern.compile("\\p{Ll}+\\.?|(?i:m?sp|species|morph[a-z]*)?[ ._]*(\\d{1,3}|\\p{Lu})?\\.?");

  @Override
  public ColumnRole refine(Draft draft, Column column, ColumnRole stated) {
    return stated == ColumnRole.CAPTURES ? ColumnRole.FREQUENCY : stated;
  }

  /**
   * Returns the likeliest column of species, with each higher rank under which its labels recur, as
   * an epithet does among genera and "sp. 1" among families.
   */
  static List<Column> species(Draft draft) {
    // Sequences are counted by their OTU, of which many have no name or share one.
    return draft
        .free(
            column ->
                column.labels()
                    && !draft.clues.rows.by.contains(column)
                    && Subjects.species(column)
                    && (column.text() || !NumberedColumns.numbered(column))
                    && (column.text() || column.name.only(Meaning.SPECIES)))
        .stream()
        .min(
            Comparator.<Column, Boolean>comparing(
                    column ->
                        column.gaps
                            || !column.name.key.matches("(otu|asv|phylotype|morphospecies)(id)?"))
                .thenComparing(column -> !column.name.only(Meaning.SPECIES))
                .thenComparingInt(column -> column.name.rank(Meaning.SPECIES)))
        .map(
            species ->
                !species.mostly(PARTIAL.asMatchPredicate())
                    ? List.of(species)
                    : Column.both(
                        List.of(species),
                        draft.open(
                            column ->
                                column.text()
                                    && (column.name.is(Meaning.GENUS)
                                        || column.name.key.matches(
                                            "(sub)?family|familie|famille|familia|order"))
                                    && !draft.clues.profile.determine(species, column))))
        .orElse(List.of());
  }

  @Override
  public void find(Draft draft, Slot slot, Claims claims) {
    Clues clues = draft.clues;
    switch (slot.role()) {
      case SPECIES -> {
        List<Column> species = species(draft);
        // A host or a food plant is a species too.
        List<List<Column>> rivals = new ArrayList<>(List.of(species));
        species.stream()
            .limit(1)
            .filter(first -> !first.name.is(Meaning.SPECIES))
            .forEach(
                first ->
                    draft
                        .open(
                            column ->
                                column.text()
                                    && !species.contains(column)
                                    && column.repeats()
                                    && (Subjects.species(column)
                                        || (column.name.unknown()
                                            && column.distinct > first.distinct
                                            && !first.name.only(Meaning.SPECIES)
                                            && !first.name.unknown()
                                            && !Subjects.sites(column)))
                                    && 3 * clues.profile.combinations(List.of(first, column))
                                        > 4 * Math.min(first.distinct, column.distinct))
                        .forEach(column -> rivals.add(List.of(column))));
        claims.rivals(
            Weight.NAME,
            species.stream().anyMatch(column -> column.name.unknown())
                ? "it holds names of species"
                : Draft.BY_ITS_NAME,
            rivals);
        List<Column> labels =
            draft
                .open(
                    column ->
                        column.text()
                            && column.repeats()
                            && column.distinct > 2
                            && !Subjects.sites(column)
                            && (column.name.suggestsOnly(Meaning.GENUS)
                                || column.name.key.matches("family|order|name|code|bird|fish")))
                .stream()
                .sorted(Comparator.comparingInt(column -> -column.distinct))
                .toList();
        claims.rivals(
            labels.size() == 1 && clues.design(Designs.RICHNESS) ? Weight.LIKELY : Weight.REMOTE,
            "labels that repeat",
            labels.stream().map(List::of).toList());
      }
      case SITE -> {
        claims.first(
            Weight.NAME,
            "it names sites",
            draft
                .free(
                    column ->
                        Subjects.sites(column)
                            && column.labels()
                            && (column.varies() || column.name.is(Meaning.SITE)))
                .stream()
                .sorted(
                    Comparator.<Column, Boolean>comparing(column -> !clues.rows.by.contains(column))
                        .thenComparing(column -> !column.varies())
                        .thenComparingInt(column -> column.name.rank(Meaning.SITE)))
                .toList());
        // Checklists name each species once under each date or label.
        Predicate<Column> checklist =
            column ->
                column.varies()
                    && column.repeats()
                    && !column.marks()
                    && clues.distinguish(draft.all(ColumnRole.SPECIES), column);
        claims.each(
            Weight.SHAPE,
            "each species comes once under it",
            column ->
                clues.table.lines() >= Limit.ENOUGH_ROWS.value
                    && (column.dates()
                        || column.name.suggests(Meaning.VISIT, Meaning.OCCASION, Meaning.SESSION)
                        || (column.text() && column.name.suggestsOnly(Meaning.ID)))
                    && 3L * column.distinct < column.filled
                    && checklist.test(column));
        claims.each(
            Weight.TRACE,
            "",
            column ->
                column.text()
                    && column.name.unknown()
                    && column.varies()
                    && column.repeats()
                    && !clues.profile.determine(draft.all(ColumnRole.SPECIES), column));
      }
      case FREQUENCY -> findCount(draft, claims);
      case DETECTED -> {
        claims.byName(Column::marks);
        if (!draft.has(ColumnRole.FREQUENCY)) {
          claims.first(
              Weight.WORD,
              "it gives amounts, which show only presence",
              draft.open(
                  column ->
                      column.varies()
                          && (column.name.suggests(Meaning.AMOUNT)
                              || (column.name.is(Meaning.CAPTURES) && fractional(column)))
                          && !clues.profile.determine(draft.all(ColumnRole.SITE), column)));
        }
      }
      case RANK ->
          claims.byName(column -> column.text() && column.any("species"::equalsIgnoreCase));
      default ->
          claims.each(
              Weight.NAME,
              "an event and its media are one observation",
              column ->
                  column.name.key.matches("eventid|sequenceid")
                      && clues.table.column("mediaID") >= 0);
    }
  }

  private static boolean fractional(Column column) {
    return column.numeric() && !column.counts();
  }

  private static void findCount(Draft draft, Claims claims) {
    Clues clues = draft.clues;
    Predicate<Column> whole = column -> column.counts() && !column.rowNumbers();
    for (Meaning meaning :
        List.of(
            Meaning.COUNT,
            Meaning.FREQUENCY,
            Meaning.CAPTURES,
            Meaning.CATCH,
            Meaning.TOTAL,
            Meaning.SIZE)) {
      claims.named(
          meaning,
          column ->
              !NumberedColumns.numbered(column)
                  && (whole.test(column)
                      || (column.name.is(meaning)
                          && column.numeric()
                          && meaning != Meaning.CAPTURES
                          && meaning != Meaning.SIZE)));
    }
    // R's melt and pivot_longer leave the counts under this name.
    claims.each(
        Weight.WORD,
        Draft.BY_ITS_NAME,
        whole.and(column -> column.name.key.equals("value") && clues.columns().size() == 3));
    if (clues.anyNamed(Meaning.AMOUNT)) {
      return;
    }
    List<Column> numbers =
        draft.open(
            whole.and(
                column ->
                    !column.years()
                        && (column.name.unknown()
                            || (NumberedColumns.numbered(column)
                                && column.name.suggests(
                                    Meaning.SITE,
                                    Meaning.OCCASION,
                                    Meaning.VISIT,
                                    Meaning.COUNT)))));
    List<List<Column>> runs = NumberedColumns.runs(numbers);
    claims.rivals(Weight.OPEN, "one of a numbered run of counts", runs);
    boolean once = clues.distinguish(draft.all(ColumnRole.SPECIES, ColumnRole.SITE));
    claims.each(
        once ? Weight.OPEN : Weight.TRACE,
        once ? "whole numbers" : "",
        column ->
            numbers.contains(column)
                && column.name.unknown()
                && column.varies()
                && runs.stream().noneMatch(run -> run.contains(column))
                && (once || column.min() <= 1));
  }

  // A column of species may also just describe marked animals, catches or detections.
  @Override
  public void weigh(Draft draft) {
    Clues clues = draft.clues;
    List<Column> names = draft.all(ColumnRole.SPECIES);
    Column species = names.get(0);
    // In Darwin Core and Camtrap DP this term holds the lowest rank that could be told.
    if (species.header.equals("scientificName")) {
      draft.infer(ReadFlags.TAXA, ReadFlags.Names.IDENTIFIED);
    }
    boolean repeats = clues.profile.combinations(names) < species.filled;
    boolean timed = TimeSigns.timed(clues) || clues.anyNamed(Meaning.MONTH, Meaning.YEAR);
    draft.weigh(
        repeats && draft.has(ColumnRole.SITE) && draft.support != Weight.REMOTE,
        Weight.FOR,
        "species come again among sites");
    draft.weigh(!repeats && clues.columns().size() > 1, Weight.AGAINST, "each species has one row");
    draft.weigh(
        !repeats && !draft.has(ColumnRole.SITE) && clues.columns().size() > 1,
        Weight.AGAINST,
        "nothing names a sample");
    draft.weigh(
        species.counts() && clues.columns().size() == 2,
        Weight.AGAINST,
        "the species are numbers beside other numbers");
    List<Column> marks = HistorySigns.marks(draft).stream().filter(Column::varies).toList();
    draft.weigh(
        !clues
                .columns(
                    column ->
                        column.filled > 0
                            && (column.name.is(
                                    Meaning.DISTANCE, Meaning.HISTORY, Meaning.RECAPTURED)
                                || column.name.only(Meaning.DISTANCE)
                                || column.name.only(Meaning.PASS)
                                || RemovalSigns.namesPasses(column)
                                || FieldBins.textual(column)
                                    && column.name.suggests(Meaning.DISTANCE))
                            && !draft.stated(column))
                .isEmpty()
            || (marks.size() > 1 && HistorySigns.likeHistories(clues.table, marks)),
        Weight.AGAINST,
        "there are distances, passes or marks");
    draft.weigh(
        !draft
            .open(
                column ->
                    (column.name.suggests(Meaning.ID)
                            ? timed || clues.anyNamed(Meaning.CAPTURES)
                            : timed && column.name.unknown() && column.distinct > species.distinct)
                        && LogSigns.recurs(column)
                        && (column.name.is(Meaning.ID) || LogSigns.likeIds(column))
                        && 2 * clues.profile.combinations(names, column)
                            < 3 * column.distinct + 2 * species.distinct)
            .isEmpty(),
        Weight.AGAINST,
        "marked individuals come again");
    if (clues.profile.combinations(names)
            < (clues.table.lines() < Limit.ENOUGH_ROWS.value ? 2 : Limit.FEW_SPECIES.value)
        && clues.table.lines() > 3) {
      draft.weigh(true, Weight.AGAINST, "there are hardly any species");
      draft.doubt(
          names,
          "Read as records of species, the table has only "
              + clues.profile.combinations(names)
              + ".");
    }
  }

  @Override
  public void describe(Draft draft, Column column) {
    draft.give(
        column,
        draft.clues.reserved(column) ? ColumnRole.COVARIATE : ColumnRole.IGNORE,
        "it describes the records");
  }
}
