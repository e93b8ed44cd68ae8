package org.unseen.io.read.layout;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.unseen.core.data.ColumnRole;
import org.unseen.core.data.Distances;
import org.unseen.io.read.profile.Column;
import org.unseen.io.read.profile.Profile;
import org.unseen.io.read.schema.Schema;
import org.unseen.io.read.schema.Selection;
import org.unseen.io.read.source.Faults;
import org.unseen.io.read.source.Notes;
import org.unseen.io.read.source.Row;
import org.unseen.io.read.table.Table;
import org.unseen.io.read.words.Cells;

/** Who saw each object of a survey: in a row for each of two observers, or a column for each. */
public final class Observers {
  /** The row that describes an object, and who saw it. */
  record Sighting(Row row, Distances.SeenBy seenBy) {}

  private final Table table;
  private final List<Column> marks;
  private final List<Column> object;
  private final int observer;
  private final List<String> names;

  Observers(Selection rows, Schema schema, Profile seen, Notes notes) {
    table = rows.kept.table;
    marks = schema.all(ColumnRole.SEEN);
    if (!marks.isEmpty() && marks.size() != 2) {
      throw table.refusal(
          "In a survey, the role seen is for the columns of two observers. Give it to two columns, not to "
              + Notes.some(marks)
              + ".");
    }
    object =
        Column.both(
            schema.all(
                ColumnRole.STRATUM,
                ColumnRole.TRANSECT,
                ColumnRole.VISIT,
                ColumnRole.SESSION,
                ColumnRole.ID),
            rows.by);
    boolean paired =
        marks.isEmpty()
            && schema.has(ColumnRole.ID)
            && schema.has(ColumnRole.OBSERVER)
            && seen.combinations(schema.all(ColumnRole.OBSERVER)) == 2
            && seen.combinations(object) < seen.lines();
    observer = paired ? schema.index(ColumnRole.OBSERVER) : -1;
    if (paired
        && !schema.has(ColumnRole.DETECTED)
        && 2L * seen.combinations(object) == seen.lines()) {
      throw table.refusal(
          "Every object has a row for each observer, and no column says who saw it. Give --role COLUMN=detected.");
    }
    names =
        paired
            ? seen.rows().stream().map(table.labels(observer)::of).distinct().sorted().toList()
            : marks.stream().map(column -> column.header).toList();
    if (!names.isEmpty()) {
      notes.add(
          "Two observers searched: '"
              + names.get(0)
              + "' is the first and '"
              + names.get(names.size() - 1)
              + "' the second.");
    }
  }

  /** Tells whether a column only says who a row is about, and so describes no object. */
  boolean names(Column column) {
    return column.index == observer;
  }

  /** Returns the objects in some rows that are all detections. */
  List<Sighting> sightings(Table seen) {
    if (observer < 0) {
      Faults.check(seen.rows(), this::seenBy);
      return seen.rows().stream().map(row -> new Sighting(row, seenBy(row))).toList();
    }
    Map<String, Sighting> objects = new LinkedHashMap<>();
    for (Row row : seen.rows()) {
      boolean first = table.labels(observer).of(row).equals(names.get(0));
      objects.merge(
          Ids.text(row, object),
          new Sighting(row, first ? Distances.SeenBy.FIRST : Distances.SeenBy.SECOND),
          (earlier, later) -> new Sighting(first ? row : earlier.row, Distances.SeenBy.BOTH));
    }
    return List.copyOf(objects.values());
  }

  private Distances.SeenBy seenBy(Row row) {
    if (marks.isEmpty()) {
      return Distances.SeenBy.ONLY_OBSERVER;
    }
    for (Column column : marks) {
      if (!Cells.missing(row.cell(column.index))
          && Cells.mark(row.cell(column.index)) == Cells.Mark.OTHER) {
        throw table.fault(row, column.index, "Give 1 for seen or 0 for missed.");
      }
    }
    boolean first = Cells.seen(row.cell(marks.get(0).index));
    boolean second = Cells.seen(row.cell(marks.get(1).index));
    if (!first && !second) {
      throw table.fault(
          row,
          marks.get(0).index,
          "Neither observer saw this object. Mend the row, or leave it out.");
    }
    return !second
        ? Distances.SeenBy.FIRST
        : first ? Distances.SeenBy.BOTH : Distances.SeenBy.SECOND;
  }
}
