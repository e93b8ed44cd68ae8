package org.unseen.io.read;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.unseen.core.data.ColumnRole;
import org.unseen.core.data.Distances;

/** Who saw each object of a survey: in a row for each of two observers, or a column for each. */
final class Observers {
  // Fewer rows could lack the pair 0, 0 by chance.
  private static final int FEWEST_ROWS = 15;

  /** The row that describes an object, and who saw it. */
  record Sighting(Row row, Distances.SeenBy seenBy) {}

  private final Reading reading;
  private final List<Column> marks;
  private final int observer;
  private final List<String> names;

  Observers(Reading reading, Notes notes) {
    this.reading = reading;
    marks = reading.all(ColumnRole.SEEN);
    Table table = reading.clues.table;
    if (!marks.isEmpty() && marks.size() != 2) {
      throw table.refusal(
          "In a survey, the role seen is for the columns of two observers. Give it to two columns, not to "
              + Notes.some(marks)
              + ".");
    }
    observer = marks.isEmpty() && paired(reading) ? reading.index(ColumnRole.OBSERVER) : -1;
    names =
        observer < 0
            ? marks.stream().map(column -> column.header).toList()
            : SurveyColumns.detections(reading).rows().stream()
                .map(row -> table.labels(observer).of(row))
                .distinct()
                .sorted()
                .toList();
    if (!names.isEmpty()) {
      notes.add(
          "Two observers searched: '"
              + names.get(0)
              + "' is the first and '"
              + names.get(1)
              + "' the second.");
    }
  }

  private static boolean paired(Reading reading) {
    Table seen = SurveyColumns.detections(reading);
    return reading.has(ColumnRole.ID)
        && reading.has(ColumnRole.OBSERVER)
        && seen.combinations(reading.all(ColumnRole.OBSERVER)) == 2
        && seen.combinations(key(reading, reading.first(ColumnRole.ID).orElseThrow()))
            < seen.lines();
  }

  private static List<Column> key(Reading reading, Column object) {
    return Stream.of(
            SurveyColumns.place(reading),
            reading.clues.by,
            reading.clues.columns().stream().filter(SurveyColumns::period).toList(),
            List.of(object))
        .flatMap(List::stream)
        .toList();
  }

  /**
   * Gives their roles to the columns of two observers, and asks where an object comes twice without
   * them.
   */
  static void find(Reading reading) {
    Optional<Column> detected =
        reading.claim(
            ColumnRole.DETECTED,
            Meaning.DETECTED,
            column ->
                column.marks()
                    && NumberedColumns.runs(reading.open(Column::marks)).stream()
                        .noneMatch(run -> run.contains(column)));
    Column distance = SurveyColumns.distance(reading).orElse(null);
    if (distance == null || reading.has(ColumnRole.SEEN)) {
      return;
    }
    Table seen = SurveyColumns.detections(reading);
    for (Column object :
        Stream.concat(
                reading.all(ColumnRole.ID).stream(),
                reading.open(column -> column.labels() && column.repeats()).stream())
            .toList()) {
      List<Column> key = key(reading, object);
      boolean named = reading.stated(object) || object.name.suggests(Meaning.OBJECT, Meaning.ID);
      long objects = seen.combinations(key);
      boolean twice =
          named
              ? objects < seen.lines() && object.filled >= seen.lines()
              : 2 * objects == seen.lines() && objects > 4;
      if (twice && (seen.determine(key, distance) || (named && detected.isPresent()))) {
        pair(reading, object, named, seen);
        return;
      }
    }
    findColumns(reading, seen);
  }

  private static void pair(Reading reading, Column object, boolean named, Table seen) {
    Predicate<Column> two =
        column ->
            !reading.clues.reserved(column)
                && seen.combinations(List.of(column)) == 2
                && seen.combinations(
                        Stream.concat(key(reading, object).stream(), Stream.of(column)).toList())
                    == seen.lines();
    if (named
        && reading.claim(ColumnRole.OBSERVER, Meaning.OBSERVER, two).filter(two).isPresent()) {
      reading.give(object, ColumnRole.ID, "it pairs the rows of two observers");
      if (!reading.has(ColumnRole.DETECTED)
          && 2L * seen.combinations(key(reading, object)) == seen.lines()) {
        reading.ask(
            "Every object has a row for each observer, and no column says who saw it. Give --role COLUMN=detected.");
      }
      return;
    }
    List<Column> signs =
        Stream.concat(
                reading.all(ColumnRole.DETECTED).stream(),
                reading
                    .open(
                        column ->
                            column.name.suggests(Meaning.OBSERVER)
                                || column.marks()
                                || two.test(column))
                    .stream())
            .toList();
    reading.ask(
        "Objects come more than once in the column "
            + object
            + (signs.isEmpty() ? "" : ", beside " + Notes.some(signs))
            + ". For two observers, give "
            + object.flag(ColumnRole.ID)
            + ", and the roles observer and detected to the columns that say which of the two it is and whether they saw it. If each row is another animal, give "
            + object.flag(ColumnRole.IGNORE)
            + ".");
  }

  // Every object was seen by one observer at least, and some by each alone and by both.
  private static void findColumns(Reading reading, Table seen) {
    List<Column> marks = reading.open(column -> column.marks() && column.varies());
    for (int a = 0; a < marks.size(); a++) {
      for (Column second : marks.subList(a + 1, marks.size())) {
        Column first = marks.get(a);
        List<Column> both = List.of(first, second);
        boolean named =
            both.stream()
                .allMatch(column -> column.name.suggests(Meaning.OBSERVER, Meaning.DETECTED));
        if (seen.rows().stream().anyMatch(row -> !saw(row, first) && !saw(row, second))
            || seen.rows().stream().noneMatch(row -> saw(row, first) && saw(row, second))) {
          continue;
        }
        if (named
            && marks.stream()
                    .filter(column -> column.name.suggests(Meaning.OBSERVER, Meaning.DETECTED))
                    .count()
                == 2) {
          (NumberedColumns.runs(both).isEmpty() ? both : NumberedColumns.sorted(both))
              .forEach(
                  column ->
                      reading.give(
                          column, ColumnRole.SEEN, "it says what one of two observers saw"));
          return;
        }
        if (seen.lines() >= FEWEST_ROWS
            && (named || both.stream().allMatch(column -> !column.name.suggests(Meaning.TRAIT)))) {
          reading.ask(
              "The columns "
                  + Notes.some(both)
                  + " may say which of two observers saw each object. If so, give "
                  + Reading.flag(List.of(first.handle() + "=seen", second.handle() + "=seen"))
                  + "; if not, give "
                  + first.flag(ColumnRole.COVARIATE)
                  + ".");
          return;
        }
      }
    }
    for (List<Column> run : NumberedColumns.runs(marks)) {
      reading.warn(
          "The columns "
              + Notes.some(run)
              + " do not enter the estimate. If two of them say which observer saw each object, give those the role seen. --role COLUMN=covariate says that they do not.");
    }
  }

  private static boolean saw(Row row, Column column) {
    return Cells.mark(row.cell(column.index)) == Cells.Mark.SEEN;
  }

  /** Tells whether a column only says who a row is about, and so describes no object. */
  boolean names(Column column) {
    return column.index == observer;
  }

  /** Returns the objects in some rows that are all detections. */
  List<Sighting> sightings(Table seen) {
    if (observer < 0) {
      Faults.check(seen.rows(), row -> seenBy(seen, row));
      return seen.rows().stream().map(row -> new Sighting(row, seenBy(seen, row))).toList();
    }
    List<Column> key = key(reading, reading.first(ColumnRole.ID).orElseThrow());
    Map<List<String>, Sighting> objects = new LinkedHashMap<>();
    for (Row row : seen.rows()) {
      boolean first = reading.clues.table.labels(observer).of(row).equals(names.get(0));
      objects.merge(
          key.stream().map(column -> row.cell(column.index)).toList(),
          new Sighting(row, first ? Distances.SeenBy.FIRST : Distances.SeenBy.SECOND),
          (earlier, later) -> new Sighting(first ? row : earlier.row, Distances.SeenBy.BOTH));
    }
    return List.copyOf(objects.values());
  }

  private Distances.SeenBy seenBy(Table table, Row row) {
    if (marks.isEmpty()) {
      return Distances.SeenBy.ONLY_OBSERVER;
    }
    for (Column column : marks) {
      if (!Cells.missing(row.cell(column.index))
          && Cells.mark(row.cell(column.index)) == Cells.Mark.OTHER) {
        throw table.fault(row, column.index, "Give 1 for seen or 0 for missed.");
      }
    }
    boolean first = saw(row, marks.get(0));
    boolean second = saw(row, marks.get(1));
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
