package org.unseen.io.read.infer;

import java.util.Comparator;
import java.util.List;
import org.unseen.core.data.ColumnRole;
import org.unseen.core.spi.LayoutDescriptor.Slot;
import org.unseen.io.read.infer.Scale.Limit;
import org.unseen.io.read.infer.Scale.Weight;
import org.unseen.io.read.layout.Layout;
import org.unseen.io.read.profile.Column;
import org.unseen.io.read.profile.NumberedColumns;
import org.unseen.io.read.words.ColumnName;
import org.unseen.io.read.words.Meaning;

/**
 * The evidence for one family of layouts. A layout that has none of its own, such as a plug-in's,
 * is known by the names and the values that its slots declare.
 */
interface Signs {
  /** Returns the signs of a layout. */
  static Signs of(Layout layout) {
    return !Layout.builtIn().contains(layout)
        ? new Signs() {}
        : switch (layout.id()) {
          case "histories" -> new HistorySigns();
          case "log", "sources" -> new LogSigns();
          case "counts", "frequencies" -> new CountSigns();
          case "species-records" -> new RecordSigns();
          case "sites-by-species", "species-by-sites" -> new CommunitySigns();
          case "totals", "batch-marks" -> new MarkSigns();
          case "catches", "sites-by-passes" -> new RemovalSigns();
          case "distances" -> new SurveySigns();
          default -> new Signs() {};
        };
  }

  /** Gives the rival claims to a slot. */
  default void find(Draft draft, Slot slot, Claims claims) {
    claims.byName();
    if (slot.least() > 1) {
      List<Column> named =
          claims.ranked().stream()
              .flatMap(claim -> claim.columns().stream())
              .sorted(Comparator.comparingInt(column -> column.index))
              .toList();
      claims.together(Weight.NAME, Draft.BY_ITS_NAME, named);
      claims.rivals(
          Weight.OPEN, "one of a numbered run", NumberedColumns.runs(draft.open(claims::fits)));
    } else if (slot.least() > 0) {
      claims.each(
          Weight.REMOTE, "its values fit", column -> claims.fits(column) && column.name.unknown());
    }
  }

  /** Gives the claims of further columns, once the slot's rivals are settled. */
  default void extend(Draft draft, Slot slot, Claims claims) {}

  /** Tells whether more columns are looked for where the user has given some a role. */
  default boolean addsTo(Draft draft, ColumnRole role) {
    return false;
  }

  /** Returns the role that a stated one means in this layout. */
  default ColumnRole refine(Draft draft, Column column, ColumnRole stated) {
    return stated;
  }

  /** Weighs the reading as a whole, once its slots are filled. */
  default void weigh(Draft draft) {
    draft.weigh(true, Weight.FOR, "an installed layout has these columns");
  }

  /** Gives a column that fills no slot a role that describes the rows, or leaves it out. */
  default void describe(Draft draft, Column column) {
    ColumnName name = column.name;
    boolean reserved =
        draft.clues.rows.describes(column) || draft.clues.rows.selecting.contains(column);
    if (!reserved && (column.filled == 0 || column.header.isEmpty() || name.is(Meaning.NOTE))) {
      draft.give(
          column,
          ColumnRole.IGNORE,
          column.filled == 0
              ? "it is empty"
              : column.header.isEmpty() ? "it has no name" : "it holds notes");
    } else if (!reserved && draft.clues.table.header().indexOf(column.header) < column.index) {
      draft.give(column, ColumnRole.IGNORE, "an earlier column has its name");
    } else if (!reserved
        && !column.repeats()
        && (name.suggests(Meaning.RECORD, Meaning.OBJECT)
            || (draft.has(ColumnRole.ID) && name.suggests(Meaning.ID))
            || (column.text() && column.distinct > Limit.MOST_LEVELS.value))) {
      draft.give(column, ColumnRole.IGNORE, "it differs in every row");
    } else if (name.is(
        Meaning.SPECIES, Meaning.SITE, Meaning.SESSION, Meaning.YEAR, Meaning.OBSERVER)) {
      draft.give(
          column,
          name.is(Meaning.SPECIES)
              ? ColumnRole.SPECIES
              : name.is(Meaning.SITE)
                  ? ColumnRole.SITE
                  : name.is(Meaning.OBSERVER) ? ColumnRole.OBSERVER : ColumnRole.SESSION,
          Draft.BY_ITS_NAME);
    } else {
      draft.give(
          column,
          ColumnRole.COVARIATE,
          (column.numeric() ? "numbers" : "text") + " with no other use");
    }
  }
}
