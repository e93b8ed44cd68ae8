package org.unseen.io.read.infer;

import static org.unseen.io.read.infer.Fact.*;
import static org.unseen.io.read.infer.Scale.Weight.*;
import static org.unseen.io.read.words.Meaning.*;

import java.util.Comparator;
import java.util.List;
import java.util.regex.Pattern;
import org.unseen.core.data.ColumnRole;
import org.unseen.core.spi.LayoutDescriptor.Slot;
import org.unseen.io.read.infer.Scale.Limit;
import org.unseen.io.read.layout.Layout;
import org.unseen.io.read.profile.Column;
import org.unseen.io.read.profile.NumberedColumns;
import org.unseen.io.read.words.ColumnName;
import org.unseen.io.read.words.Terms;

/**
 * The evidence for one family of layouts. A layout that has none of its own, such as a plug-in's,
 * is known by the names and the values that its slots declare.
 */
class Signs extends Claims {
  Signs(Draft draft, Slot slot) {
    super(draft, slot);
  }

  static Signs of(Draft draft, Slot slot) {
    return switch (Layout.builtIn().contains(draft.layout) ? draft.layout.id() : "") {
      case "histories" -> new HistorySigns(draft, slot);
      case "log", "sources" -> new LogSigns(draft, slot);
      case "counts", "frequencies" -> new CountSigns(draft, slot);
      case "species-records" -> new RecordSigns(draft, slot);
      case "sites-by-species", "species-by-sites" -> new CommunitySigns(draft, slot);
      case "totals" -> new MarkSigns(draft, slot);
      case "batch-marks" -> new BatchSigns(draft, slot);
      case "catches" -> new PassSigns(draft, slot);
      case "sites-by-visits", "visits" -> new VisitSigns(draft, slot);
      case "sites-by-passes" -> new WidePassSigns(draft, slot);
      case "distances" -> new SurveySigns(draft, slot);
      default -> new Signs(draft, slot);
    };
  }

  /** Makes the rival claims to the slot. */
  void find() {
    byName();
    if (slot.least() > 1) {
      together(NAME, ITS_NAME, columns(in(claimed())));
      rivals(OPEN, "one of a numbered run", NumberedColumns.runs(open(fits())));
    } else if (slot.least() > 0) {
      each(REMOTE, "its values fit", fits(), UNKNOWN);
    }
  }

  /** Makes the claims of further columns, once the slot's rivals are settled. */
  void extend() {}

  /** Tells whether more columns are looked for where the user has given the slot some. */
  boolean adds() {
    return false;
  }

  /** Returns the role that a stated one means in this layout. */
  ColumnRole refine(Column column, ColumnRole stated) {
    return stated;
  }

  /** Weighs the reading as a whole, once its slots are filled. */
  void weigh() {
    draft.weigh(FOR, "an installed layout has these columns", true);
  }

  /** Weighs what counts against a reading in any layout. */
  final void weighAny() {
    List<Column> unused = open(SPARSE, allows(SPECIES, SITE));
    draft.weigh(
        RULED_OUT,
        "many columns of counts go unused",
        unused.size() > Limit.FEW_LABELS.value
            && count(unused, ABOVE_ONE) >= Limit.FEW_SPECIES.value);
    draft.doubt(
        columns(NumberedColumns::unheaded, column -> draft.layout.requires(draft.role(column))),
        "The file has no header, and --header would name its columns.");
  }

  /** Gives a column that fills no slot a role that describes the rows, or leaves it out. */
  void describe(Column column) {
    Fact serial =
        all(
            not(REPEATS),
            any(
                says(RECORD, OBJECT),
                all(says(ID), given(draft.has(ColumnRole.ID))),
                all(TEXT, each -> each.distinct > Limit.MOST_LEVELS.value)));
    String unused =
        clues.rows.describes(column) || clues.rows.selecting.contains(column)
            ? ""
            : column.filled == 0
                ? "it is empty"
                : column.header.isEmpty() || table.header().indexOf(column.header) < column.index
                    ? "it has no name of its own"
                    : column.name.is(NOTE)
                        ? "it holds notes"
                        : serial.test(column) ? "it differs in every row" : "";
    ColumnName name = column.name;
    ColumnRole role =
        name.is(SPECIES)
            ? ColumnRole.SPECIES
            : name.is(SITE)
                ? ColumnRole.SITE
                : name.is(OBSERVER)
                    ? ColumnRole.OBSERVER
                    : name.is(SESSION, YEAR) ? ColumnRole.SESSION : ColumnRole.COVARIATE;
    String why =
        role != ColumnRole.COVARIATE
            ? ITS_NAME
            : (column.numeric() ? "numbers" : "text") + " with no other use";
    draft.give(
        column, unused.isEmpty() ? role : ColumnRole.IGNORE, unused.isEmpty() ? why : unused);
  }

  /**
   * Claims the id in a table with a row for each individual. A column with few labels describes
   * them instead.
   */
  final void findLabel(Fact fits) {
    List<Column> ids =
        open(says(ID), FILLED, couldName(), fits).stream()
            .sorted(Comparator.comparingInt(column -> column.name.rank(ID)))
            .toList();
    first(NAME, ITS_NAME, those(ids, clues::unique));
    first(
        NAME,
        ITS_NAME,
        those(
            ids,
            any(
                column -> 2L * column.distinct > column.filled,
                all(key("id"), given(!enoughRows())))));
  }

  final Fact couldName() {
    // Beside another id, the German Tag is a day.
    Fact day =
        all(
            is(DAY),
            COUNTS,
            column -> column.max() <= 31 && some(columns(says(ID), REPEATS), not(column::equals)));
    return all(any(is(ID), LABELS), not(day, DATES, all(key("name"), mostly(Terms::binomial))));
  }

  /**
   * Returns the likeliest column of species, with each higher rank under which its labels recur, as
   * an epithet does among genera and "sp. 1" among families.
   */
  final List<Column> species() {
    // Sequences are counted by their OTU, of which many have no name or share one.
    Fact otu = all(key("(otu|asv|phylotype|morphospecies)(id)?"), not(GAPS));
    Column best =
        free(
                LABELS,
                OF_SPECIES,
                not(in(clues.rows.by)),
                any(TEXT, all(only(SPECIES), not(NUMBERED))))
            .stream()
            .min(
                Comparator.comparing(not(otu)::test)
                    .thenComparing(not(only(SPECIES))::test)
                    .thenComparingInt(column -> column.name.rank(SPECIES)))
            .orElse(null);
    if (best == null) {
      return List.of();
    }
    Pattern partial =
        Pattern.compile("\\p{Ll}+\\.?|(?i:m?sp|species|morph[a-z]*)?[ ._]*(\\d{1,3}|\\p{Lu})?\\.?");
    Fact rank = any(is(GENUS), key("(sub)?family|familie|famille|familia|order"));
    return Column.both(
        List.of(best),
        open(
            TEXT,
            rank,
            given(best.mostly(partial.asMatchPredicate())),
            not(fixedBy(List.of(best)))));
  }
}
