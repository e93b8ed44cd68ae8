package org.unseen.io.read.infer;

import static org.unseen.io.read.infer.Fact.*;
import static org.unseen.io.read.infer.Scale.Weight.*;
import static org.unseen.io.read.words.Meaning.*;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.unseen.core.data.ColumnRole;
import org.unseen.core.spi.LayoutDescriptor.Slot;
import org.unseen.io.read.infer.Scale.Limit;
import org.unseen.io.read.layout.Designs;
import org.unseen.io.read.layout.FieldBins;
import org.unseen.io.read.profile.Column;
import org.unseen.io.read.profile.NumberedColumns;
import org.unseen.io.read.source.ReadFlags;
import org.unseen.io.read.words.Meaning;

/** The signs of species in long form: a row for each specimen, or for each species at each site. */
final class RecordSigns extends Signs {
  private final List<Column> names = draft.all(ColumnRole.SPECIES);
  private final List<Column> sites = draft.all(ColumnRole.SITE);

  RecordSigns(Draft draft, Slot slot) {
    super(draft, slot);
  }

  @Override
  ColumnRole refine(Column column, ColumnRole stated) {
    return stated == ColumnRole.CAPTURES ? ColumnRole.FREQUENCY : stated;
  }

  @Override
  void find() {
    switch (slot.role()) {
      case SPECIES -> findSpecies(species());
      case SITE -> {
        Comparator<Column> order =
            Comparator.comparing(not(in(clues.rows.by))::test)
                .thenComparing(not(VARIES)::test)
                .thenComparingInt(column -> column.name.rank(SITE));
        first(
            NAME,
            "it names sites",
            free(OF_SITES, LABELS, any(VARIES, is(SITE))).stream().sorted(order).toList());
        // Checklists name each species once under each date or label.
        Fact checklist =
            column ->
                enoughRows()
                    && 3L * column.distinct < column.filled
                    && clues.distinguish(names, column);
        each(
            SHAPE,
            "each species comes once under it",
            any(DATES, says(VISIT, OCCASION, SESSION), all(TEXT, allows(ID))),
            VARIES,
            not(MARKS),
            checklist);
        each(TRACE, "", TEXT, UNKNOWN, VARIES, REPEATS, not(fixedBy(names)));
      }
      case FREQUENCY -> findCount();
      case DETECTED -> {
        byName(MARKS);
        first(
            WORD,
            "it gives amounts, which show only presence",
            open(
                given(!draft.has(ColumnRole.FREQUENCY)),
                VARIES,
                any(says(AMOUNT), all(is(CAPTURES), FRACTIONS)),
                not(fixedBy(sites))));
      }
      case RANK -> byName(TEXT, value("species"::equalsIgnoreCase));
      default ->
          each(
              NAME,
              "an event and its media are one observation",
              key("eventid|sequenceid"),
              given(table.column("mediaID") >= 0));
    }
  }

  private void findSpecies(List<Column> species) {
    List<List<Column>> rivals = new ArrayList<>(List.of(species));
    if (!species.isEmpty() && !species.get(0).name.is(SPECIES)) {
      // A host or a food plant is a species too.
      Column first = species.get(0);
      Fact finer =
          all(
              UNKNOWN,
              not(OF_SITES),
              column ->
                  column.distinct > first.distinct && not(only(SPECIES), UNKNOWN).test(first));
      Fact apart =
          column ->
              3 * profile.combinations(List.of(first, column))
                  > 4 * Math.min(first.distinct, column.distinct);
      open(TEXT, REPEATS, not(in(species)), any(OF_SPECIES, finer), apart)
          .forEach(column -> rivals.add(List.of(column)));
    }
    rivals(NAME, some(species, UNKNOWN) ? "it holds names of species" : ITS_NAME, rivals);
    List<Column> labels =
        finest(
            open(
                TEXT,
                REPEATS,
                column -> column.distinct > 2,
                not(OF_SITES),
                any(allows(GENUS), key("family|order|name|code|bird|fish"))));
    each(
        labels.size() == 1 && clues.design(Designs.RICHNESS) ? LIKELY : REMOTE,
        "labels that repeat",
        labels);
  }

  private void findCount() {
    Fact whole = all(COUNTS, not(ROW_NUMBERS));
    for (Meaning meaning : List.of(COUNT, FREQUENCY, CAPTURES, CATCH, TOTAL, SIZE)) {
      named(meaning, not(NUMBERED), any(whole, all(is(COUNT, FREQUENCY, CATCH, TOTAL), NUMERIC)));
    }
    // R's melt and pivot_longer leave the counts under this name.
    each(WORD, ITS_NAME, whole, key("value"), given(columns().size() == 3));
    List<Column> numbers =
        open(
            given(!anyNamed(AMOUNT)),
            whole,
            not(YEARS),
            any(UNKNOWN, all(NUMBERED, says(SITE, OCCASION, VISIT, COUNT))));
    rivals(OPEN, "one of a numbered run of counts", NumberedColumns.runs(numbers));
    numbers = those(numbers, UNKNOWN, VARIES, not(in(claimed())));
    each(
        OPEN,
        "whole numbers",
        those(numbers, column -> clues.distinguish(Column.both(names, sites))));
    each(TRACE, "", those(numbers, leastAtMost(1)));
  }

  // A column of species may also just describe marked animals, catches or detections.
  @Override
  void weigh() {
    Column species = names.get(0);
    // In Darwin Core and Camtrap DP this term holds the lowest rank that could be told.
    if (species.header.equals("scientificName")) {
      draft.infer(ReadFlags.TAXA, ReadFlags.Names.IDENTIFIED);
    }
    int found = profile.combinations(names);
    boolean once = found >= species.filled && columns().size() > 1;
    boolean timed = some(columns(), TimeSigns.OF_TIMES) || anyNamed(MONTH, YEAR);
    Marks marks = new Marks(this);
    Fact other =
        any(
            is(HISTORY, RECAPTURED),
            only(DISTANCE),
            only(PASS),
            PassSigns.NAMES_PASSES,
            all(says(DISTANCE), FieldBins::textual));
    Fact tag =
        any(
            all(says(ID), given(timed || anyNamed(CAPTURES))),
            all(UNKNOWN, column -> timed && column.distinct > species.distinct));
    draft.weigh(
        FOR,
        "species come again among sites",
        found < species.filled && !sites.isEmpty() && draft.supported(TRACE));
    draft.weigh(AGAINST, "each species has one row", once);
    draft.weigh(AGAINST, "nothing names a sample", once && sites.isEmpty());
    draft.weigh(
        AGAINST,
        "the species are numbers beside other numbers",
        species.counts() && columns().size() == 2);
    draft.weigh(
        AGAINST,
        "there are distances, passes or marks",
        some(columns(), FILLED, other, not(draft::stated))
            || marks.likeHistories(those(marks.plain(), VARIES))
            || NumberedColumns.runs(free(COUNTS, VARIES)).stream()
                .anyMatch(run -> every(run, column -> column.header.length() == 1)));
    draft.weigh(
        AGAINST,
        "marked individuals come again",
        anyOpen(
            tag,
            RECURS,
            any(is(ID), LIKE_IDS),
            column ->
                2 * profile.combinations(names, column)
                    < 3 * column.distinct + 2 * species.distinct));
    if (found < (enoughRows() ? Limit.FEW_SPECIES.value : 2) && lines > 3) {
      draft.weigh(AGAINST, "there are hardly any species", true);
      draft.doubt(names, "Read as records of species, the table has only " + found + ".");
    }
  }

  @Override
  void describe(Column column) {
    draft.give(
        column,
        clues.reserved(column) ? ColumnRole.COVARIATE : ColumnRole.IGNORE,
        "it describes the records");
  }
}
