package org.unseen.io.read.infer;

import java.util.IntSummaryStatistics;
import java.util.List;
import org.unseen.core.data.ColumnRole;
import org.unseen.io.read.infer.Scale.Limit;
import org.unseen.io.read.infer.Scale.Weight;
import org.unseen.io.read.profile.Column;
import org.unseen.io.read.profile.NumberedColumns;
import org.unseen.io.read.profile.Profile;
import org.unseen.io.read.words.Cells;
import org.unseen.io.read.words.Meaning;

/** The signs of two observers in a survey: a row for each of them, or a column for each. */
final class ObserverSigns {
  private ObserverSigns() {}

  static void find(Draft draft, Claims claims) {
    Profile seen = SurveySigns.detections(draft);
    if (claims.role() == ColumnRole.DETECTED) {
      claims.byName(
          column ->
              NumberedColumns.runs(draft.open(Column::marks)).stream()
                  .noneMatch(run -> run.contains(column)));
    } else if (claims.role() == ColumnRole.ID
        && !draft.has(ColumnRole.SEEN)
        && !seen.rows().isEmpty()) {
      findObject(draft, claims, seen);
    } else if (claims.role() == ColumnRole.SEEN) {
      draft
          .first(ColumnRole.ID)
          .ifPresentOrElse(
              object ->
                  observers(draft, object, seen).stream()
                      .limit(draft.has(ColumnRole.OBSERVER) ? 0 : 1)
                      .forEach(
                          column -> draft.give(column, ColumnRole.OBSERVER, Draft.BY_ITS_NAME)),
              () -> findColumns(draft, claims, seen));
    }
  }

  private static List<Column> key(Draft draft, Column object) {
    return Column.both(
        Column.both(SurveySigns.place(draft), draft.clues.rows.by),
        Column.both(draft.all(ColumnRole.VISIT, ColumnRole.SESSION), List.of(object)));
  }

  private static List<Column> observers(Draft draft, Column object, Profile seen) {
    return Column.both(
            draft.all(ColumnRole.OBSERVER),
            draft.open(column -> column.name.suggests(Meaning.OBSERVER)))
        .stream()
        .filter(
            column ->
                seen.combinations(List.of(column)) == 2
                    && seen.combinations(key(draft, object), column) == seen.lines())
        .toList();
  }

  private static void findObject(Draft draft, Claims claims, Profile seen) {
    Column distance = draft.all(ColumnRole.DISTANCE, ColumnRole.FROM).get(0);
    for (Column object : draft.open(column -> column.labels() && column.repeats())) {
      boolean named = object.name.suggests(Meaning.OBJECT, Meaning.ID);
      List<Column> key = key(draft, object);
      long objects = seen.combinations(key);
      boolean twice =
          named
              ? objects < seen.lines() && object.filled >= seen.lines()
              : 2 * objects == seen.lines() && objects > 4;
      if (twice && (seen.determine(key, distance) || (named && draft.has(ColumnRole.DETECTED)))) {
        if (named && !observers(draft, object, seen).isEmpty()) {
          claims.together(Weight.NAME, "it pairs the rows of two observers", List.of(object));
        } else {
          draft.give(object, ColumnRole.IGNORE, "each row is another detection");
          draft.doubt(
              List.of(object),
              "Objects come more than once in the column "
                  + object
                  + ". For two observers, give it the role id, and the roles observer and detected to the columns that say which of the two it is and whether they saw it.");
        }
        return;
      }
    }
  }

  // Every object was seen by one observer at least, and some by both.
  private static void findColumns(Draft draft, Claims claims, Profile seen) {
    List<Column> marks =
        draft.open(
            column -> column.marks() && column.varies() && !column.name.suggests(Meaning.TRAIT));
    List<Column> named =
        marks.stream()
            .filter(column -> column.name.suggests(Meaning.OBSERVER, Meaning.DETECTED))
            .toList();
    for (int a = 0; a < marks.size() && marks.size() <= Limit.FEW_LABELS.value; a++) {
      for (Column second : marks.subList(a + 1, marks.size())) {
        List<Column> both = List.of(marks.get(a), second);
        IntSummaryStatistics saw =
            seen.rows().stream()
                .mapToInt(
                    row ->
                        (int)
                            both.stream()
                                .filter(column -> Cells.seen(row.cell(column.index)))
                                .count())
                .summaryStatistics();
        // Fewer rows could lack the pair 0, 0 by chance.
        if (saw.getMin() == 1
            && saw.getMax() == 2
            && (both.equals(named) || seen.lines() >= Limit.ENOUGH_ROWS.value)) {
          claims.together(
              both.equals(named) ? Weight.NAME : Weight.OPEN,
              "it says what one of two observers saw",
              NumberedColumns.sorted(both));
        }
      }
    }
    claims.rivals(Weight.TRACE, "", NumberedColumns.runs(marks));
  }
}
