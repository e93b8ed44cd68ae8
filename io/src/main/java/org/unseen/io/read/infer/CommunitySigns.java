package org.unseen.io.read.infer;

import static org.unseen.io.read.infer.Fact.*;
import static org.unseen.io.read.infer.Scale.Weight.*;
import static org.unseen.io.read.words.Meaning.*;

import java.util.Arrays;
import java.util.List;
import org.unseen.core.data.ColumnRole;
import org.unseen.core.spi.LayoutDescriptor.Slot;
import org.unseen.io.read.infer.Scale.Limit;
import org.unseen.io.read.layout.CommunityTable;
import org.unseen.io.read.layout.Designs;
import org.unseen.io.read.layout.FieldBins;
import org.unseen.io.read.profile.Column;
import org.unseen.io.read.profile.NumberedColumns;
import org.unseen.io.read.source.Notes;
import org.unseen.io.read.source.ReadFlags;
import org.unseen.io.read.source.Unclear;

/** The signs of a table of sites by species, either way round. */
final class CommunitySigns extends Signs {
  private final boolean bySite = draft.layout.equals(CommunityTable.SITES_BY_SPECIES);
  private final ColumnRole counted = bySite ? ColumnRole.SPECIES : ColumnRole.SITE;
  private final List<Column> counts = draft.all(counted);
  private final Fact ofRows = bySite ? OF_SITES : OF_SPECIES;

  CommunitySigns(Draft draft, Slot slot) {
    super(draft, slot);
  }

  @Override
  boolean adds() {
    return slot.role() == counted;
  }

  @Override
  void find() {
    if (slot.role() == counted) {
      together(SHAPE, "it holds counts or presences", new CountedColumns(this).select());
      return;
    }
    List<Column> labels =
        finest(
            free(
                LABELS,
                any(
                    TEXT,
                    all(not(NUMBERED), any(column -> column.index == 0, is(SITE, SPECIES))))));
    List<Column> named = bySite ? those(labels, OF_SITES).stream().limit(1).toList() : species();
    // Where names repeat, the rows are the sequences that were assigned to them.
    List<Column> unique =
        those(labels, clues::unique, not(says(NOTE, SETTING)), any(TEXT, says(ID), not(HEADED)));
    if (bySite || unique.isEmpty() || clues.distinguish(named)) {
      together(NAME, some(named, UNKNOWN) ? "its values" : ITS_NAME, named);
    }
    first(SHAPE, "it labels the rows", unique);
  }

  @Override
  void extend() {
    together(OPEN, "it holds counts", open(given(slot.role() == counted), CountedColumns.POSSIBLE));
  }

  @Override
  void weigh() {
    List<Column> labels = draft.all(bySite ? ColumnRole.SITE : ColumnRole.SPECIES);
    int size = counts.size();
    boolean presences = every(counts, any(MARKS, not(FILLED)));
    boolean named =
        some(labels, any(draft::stated, ofRows))
            || (!bySite
                && !labels.isEmpty()
                && some(columns(), TEXT, any(is(GENUS), key("taxonomy|featureid"))));
    boolean distinct =
        !labels.isEmpty()
            && (clues.distinguish(labels)
                || labels.get(0).distinct > Limit.MOST_ROWS.value * lines);
    boolean headed =
        some(counts, draft::stated)
            || (2 * count(counts, bySite ? any(BINOMIAL, says(SPECIES)) : says(SITE, TRANSECT))
                    > size
                && (bySite || !presences || some(labels, not(says(ID)))));
    // Many columns of counts, most of which have zeros, are hardly anything else.
    boolean many = size > Limit.ENOUGH_ROWS.value && 2 * count(counts, NEVER_ZERO) < size;
    boolean wide = bySite && presences && many && size > lines;
    boolean few = size < Limit.FEW_SPECIES.value;
    boolean thin = few && bySite && !headed && size > 1 && lines > Limit.ENOUGH_ROWS.value;
    Fact other =
        bySite
            ? all(OF_SPECIES, any(only(SPECIES), UNKNOWN))
            : all(VARIES, any(is(SITE), all(OF_SITES, given(!named))));
    draft.weigh(FOR, "the rows are named as such", named && (distinct || many));
    draft.weigh(FOR, "the columns are named as such", headed);
    draft.weigh(
        FOR,
        "each row is a sample of presences",
        !headed && (named ? presences && distinct : wide) && !anyNamed(ID));
    draft.weigh(
        AGAINST, "no name says what the rows or the columns are", !named && !headed && !wide);
    draft.weigh(
        AGAINST,
        "the rows are records",
        some(columns(), TEXT, not(in(labels)), other)
            || some(labels, bySite ? OF_SPECIES : OF_SITES)
            || (!bySite && named && !distinct)
            || some(counts, TEXT));
    draft.weigh(AGAINST, "the rows are passes", !free(PassSigns.NAMES_PASSES).isEmpty());
    draft.weigh(
        AGAINST,
        "only one column counts",
        size == 1 && !(bySite && presences && named) && !clues.layoutStated());
    draft.weigh(
        AGAINST,
        "few columns count",
        thin
            || (size == 1 && !presences)
            || (few && anyNamed(CAPTURES, FREQUENCY, COUNT, HISTORY, DISTANCE, PASS)));
    draft.doubt(
        those(counts, given(thin)),
        "Read as a community table, it has only the species " + Notes.some(counts) + ".");
    doubtNames(thin);
    weighValues(presences);
  }

  private void doubtNames(boolean doubted) {
    Fact asSpecies =
        any(
            all(TIMED, any(not(header("\\d.*")), given(counts.size() <= Limit.MOST_PASSES.value))),
            says(COUNT, VISIT, SITE, SOURCE),
            all(word("count"), NUMBERED));
    // A few columns that differ only in their numbers may as well be passes or visits.
    boolean run =
        bySite
            && counts.size() <= Limit.MOST_PASSES.value
            && every(
                counts, NUMBERED, not(says(SPECIES), BINOMIAL, key("(sp|spp|otu|asv|taxon)\\d+")))
            && some(counts, Fact.ABOVE_ONE)
            && NumberedColumns.runs(counts).stream().anyMatch(each -> each.size() == counts.size())
            && !clues.design(Designs.RICHNESS);

    Fact asSites = any(key("y\\d+"), all(column -> column.name.ordinal(), not(NUMBERED)));
    List<Column> odd =
        those(
            counts,
            any(
                bySite ? asSpecies : asSites,
                all(header(".*m"), column -> FieldBins.band(column.header)),
                says(PASS, CATCH, MARKED, RECAPTURED)));
    boolean other = 2 * odd.size() > counts.size();
    if ((other || run) && !clues.layoutStated()) {
      draft.weigh(
          AGAINST,
          "the columns are named as something else",
          other && !some(counts, draft::stated));
      draft.doubt(
          those(counts, given(!doubted)),
          "Read as a community table, the "
              + (bySite ? "species" : "sites")
              + " would be called "
              + Notes.some(other ? odd : counts)
              + ".");
    }
  }

  private void weighValues(boolean presences) {
    boolean fractions = 4 * count(counts, FRACTIONS) > counts.size();
    draft.weigh(
        AGAINST,
        "the numbers are measurements, with no zero",
        fractions && every(counts, NEVER_ZERO));
    if (clues.options.has(ReadFlags.CELLS) || presences) {
      return;
    }
    if (fractions && !every(counts, NEVER_ZERO)) {
      draft.infer(ReadFlags.CELLS, ReadFlags.Measure.PRESENCES);
      draft.warnings.add(
          "The table holds fractions, such as cover, which count no individuals. Only presence and absence were used. --cells presences confirms that.");
    } else if (!some(counts, column -> column.max() > 100)) {
      double[] values =
          table.rows().stream()
              .limit(200)
              .flatMapToDouble(row -> counts.stream().mapToDouble(column -> number(row, column)))
              .filter(value -> value > 4)
              .toArray();
      if (values.length >= Limit.ENOUGH_ROWS.value
          && Arrays.stream(values).distinct().count() > 3
          && Arrays.stream(values).filter(value -> value % 5 == 0).count()
              > Limit.ROUND_SHARE.value * values.length) {
        draft.ask(
            "The numbers are round and at most 100, as cover in per cent is. Cover counts no individuals.",
            Unclear.Answer.of(
                "Cover, which shows only presence", ReadFlags.CELLS, ReadFlags.Measure.PRESENCES),
            Unclear.Answer.of("Counts", ReadFlags.CELLS, ReadFlags.Measure.COUNTS));
      }
    }
  }

  @Override
  void describe(Column column) {
    draft.give(
        column,
        clues.reserved(column) ? ColumnRole.COVARIATE : ColumnRole.IGNORE,
        "it describes the rows");
  }
}
