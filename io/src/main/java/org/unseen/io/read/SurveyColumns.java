package org.unseen.io.read;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.unseen.core.data.ColumnRole;
import org.unseen.core.data.Distances;
import org.unseen.io.read.Reading.Support;

/** Looks for a distance survey: distances, and the transects, strata and effort beside them. */
final class SurveyColumns {
  private SurveyColumns() {}

  /** Tells whether the user has said that the table is a survey. */
  static boolean declared(Clues clues) {
    return clues.options.has(ReadOptions.TRANSECT) || clues.design(Designs.DISTANCE);
  }

  static List<Reading> propose(Clues clues) {
    Reading reading = new Reading(clues, LayoutKind.DISTANCES);
    if (!findDistances(reading)) {
      return List.of();
    }
    findEffort(reading);
    Observers.find(reading);
    findSize(reading);
    Divisors.find(reading);
    findPeriods(reading);
    boolean named =
        reading
            .first(ColumnRole.DISTANCE)
            .filter(column -> !column.name.is(Meaning.DISTANCE) && !reading.stated(column))
            .isEmpty();
    return List.of(
        reading.supported(
            declared(clues) || (reading.has(ColumnRole.EFFORT) && reading.has(ColumnRole.TRANSECT))
                ? Support.DECISIVE
                : !named
                    ? Support.POSSIBLE
                    : clues.anyNamed(Meaning.ID, Meaning.CAPTURES)
                        ? Support.BY_VALUES
                        : Support.BY_NAME));
  }

  private static boolean findDistances(Reading reading) {
    Clues clues = reading.clues;
    if (FieldBins.find(reading)) {
      return true;
    }
    List<Column> named =
        reading.free().stream()
            .filter(
                column ->
                    column.name.is(Meaning.DISTANCE)
                        || (column.name.suggests(Meaning.DISTANCE) && column.numeric()))
            .toList();
    List<Column> perpendicular =
        named.stream()
            .filter(column -> column.name.key.matches(".*(perp|senkrecht|loodrecht).*"))
            .toList();
    if (!reading.has(ColumnRole.DISTANCE) && perpendicular.size() == 1) {
      reading.give(perpendicular.get(0), ColumnRole.DISTANCE, Reading.BY_ITS_NAME);
    } else if (!reading.has(ColumnRole.DISTANCE) && !named.isEmpty()) {
      Column best =
          reading.claim(ColumnRole.DISTANCE, Meaning.DISTANCE, named::contains).orElseThrow();
      if (named.size() > 1 && !best.name.is(Meaning.DISTANCE)) {
        reading.ask(
            "Any of the columns "
                + Notes.some(named)
                + " could be the distance of each detection. Give --role COLUMN=distance for the one that is.");
      }
    } else if (!reading.has(ColumnRole.DISTANCE) && declared(clues)) {
      List<Column> likely =
          reading.open(
              column ->
                  column.numeric()
                      && column.name.unknown()
                      && !column.marks()
                      && column.varies()
                      && !column.rowNumbers());
      if (likely.size() != 1 || clues.columns().stream().filter(Column::numeric).count() > 1) {
        reading.ask(
            "No column is named as the distance. Give --role COLUMN=distance"
                + (likely.isEmpty() ? "" : " for one of " + Notes.some(likely))
                + ", and likewise any transect, effort, stratum, area and size.");
        return true;
      }
      reading.give(likely.get(0), ColumnRole.DISTANCE, "the only column of numbers");
    }
    boolean line = clues.options.get(ReadOptions.TRANSECT) == Distances.Transect.LINE;
    boolean radialApart = !reading.open(column -> column.name.key.contains("radial")).isEmpty();
    for (Column angle :
        line && perpendicular.isEmpty() && !radialApart
            ? reading.open(column -> column.name.suggests(Meaning.ANGLE) && column.numeric())
            : List.<Column>of()) {
      String doubt =
          "Beside the column "
              + angle
              + ", the distances may be radial. Give perpendicular ones, distance × sin(angle); if they already are, give "
              + angle.flag(ColumnRole.IGNORE)
              + ".";
      // A compass bearing is often noted beside a perpendicular distance.
      if (angle.name.holds("bearing")) {
        reading.warn(doubt);
      } else {
        reading.ask(doubt);
      }
    }
    return reading.has(ColumnRole.DISTANCE);
  }

  private static void findEffort(Reading reading) {
    Table table = reading.clues.table;
    reading.claim(
        ColumnRole.TRANSECT,
        Meaning.TRANSECT,
        column ->
            column.name.is(Meaning.TRANSECT) || (column.labels() && column.name.unit.isEmpty()));
    reading.claim(
        ColumnRole.AREA,
        Meaning.AREA,
        column -> column.numeric() || (column.name.key.equals("area") && !column.text()));
    reading.claim(
        ColumnRole.EFFORT,
        Meaning.EFFORT,
        column -> column.name.is(Meaning.EFFORT) || column.numeric());
    if (!reading.has(ColumnRole.TRANSECT) && reading.has(ColumnRole.SITE)) {
      reading.give(
          reading.first(ColumnRole.SITE).orElseThrow(), ColumnRole.TRANSECT, "stated as the site");
    }
    reading.claim(
        ColumnRole.TRANSECT,
        Meaning.SITE,
        column ->
            column.labels()
                && reading
                    .first(ColumnRole.EFFORT)
                    .filter(effort -> !table.determine(List.of(column), effort))
                    .isEmpty());
    findStrata(reading);
    List<Column> place = place(reading);
    if (reading.has(ColumnRole.TRANSECT)) {
      reading.claim(
          ColumnRole.EFFORT,
          Meaning.LENGTH,
          column -> column.numeric() && table.determine(place, column));
    }
    List<Column> keys =
        reading.has(ColumnRole.TRANSECT)
            ? place
            : reading.open(
                column ->
                    column.labels()
                        && column.name.unknown()
                        && column.repeats()
                        && column.varies());
    if (reading.has(ColumnRole.EFFORT) && !reading.has(ColumnRole.TRANSECT)) {
      reading.ask(
          "The column "
              + reading.first(ColumnRole.EFFORT).orElseThrow()
              + " is effort, but no column names each row's transect, as Sample.Label does. Give --role COLUMN=transect"
              + (keys.isEmpty() ? "." : " for one of " + Notes.some(keys) + "."));
    }
    for (Column column :
        reading.open(
            each ->
                each.numeric()
                    && each.min() > 0
                    && !each.years()
                    && each.repeats()
                    && (each.name.unknown()
                        || each.name.suggests(
                            Meaning.LENGTH,
                            Meaning.VISIT,
                            Meaning.TRANSECT,
                            Meaning.CAPTURES,
                            Meaning.SIZE)))) {
      if (column.name.suggests(Meaning.CAPTURES, Meaning.SIZE) && !ofPlace(reading, column)) {
        continue;
      }
      if (reading.has(ColumnRole.EFFORT)
          && column.counts()
          && column.name.suggests(Meaning.VISIT, Meaning.CAPTURES)
          && ofPlace(reading, column)) {
        reading.doubt(column, "the number of times that the effort was spent", ColumnRole.DIVISOR);
      } else if (!reading.has(ColumnRole.EFFORT)
          && !keys.isEmpty()
          && table.determine(keys.stream().filter(key -> !key.equals(column)).toList(), column)) {
        reading.doubt(column, "the effort on each transect", ColumnRole.EFFORT);
      } else if (reading.has(ColumnRole.EFFORT)
          && !reading.has(ColumnRole.AREA)
          && table.determine(reading.all(ColumnRole.STRATUM), column)) {
        reading.doubt(column, "the area of each stratum", ColumnRole.AREA);
      } else if (reading.has(ColumnRole.EFFORT) && !column.varies() && column.min() != 1) {
        reading.doubt(
            column, "a rate or a share that density must be divided by", ColumnRole.DIVISOR);
      }
    }
  }

  private static void findStrata(Reading reading) {
    Table table = reading.clues.table;
    Optional<Column> area = reading.first(ColumnRole.AREA);
    // One area for several regions may be that of all of them together.
    boolean oneArea = area.filter(column -> !column.varies() && column.max() > 0).isPresent();
    reading.claim(
        ColumnRole.STRATUM,
        Meaning.STRATUM,
        column ->
            column.name.key.matches("regionlabel|stratum")
                || (column.labels()
                    && !(oneArea && column.varies())
                    && area.filter(size -> !table.determine(List.of(column), size)).isEmpty()));
    if (!reading.has(ColumnRole.STRATUM) && area.filter(Column::varies).isPresent()) {
      reading.free().stream()
          .filter(
              column ->
                  column.labels()
                      && column.distinct == area.get().distinct
                      && table.determine(List.of(column), area.get()))
          .findFirst()
          .ifPresent(
              column ->
                  reading.give(column, ColumnRole.STRATUM, "each of its labels has one area"));
    }
    if (!reading.has(ColumnRole.STRATUM) && oneArea) {
      reading
          .open(column -> column.name.suggests(Meaning.STRATUM) && column.varies())
          .forEach(
              column ->
                  reading.doubt(
                      column, "the stratum, each of which has the area given", ColumnRole.STRATUM));
    }
  }

  static List<Column> place(Reading reading) {
    return Stream.concat(
            reading.all(ColumnRole.STRATUM).stream(), reading.all(ColumnRole.TRANSECT).stream())
        .toList();
  }

  /** Returns the rows that are detections, and not only a record of effort. */
  static Table detections(Reading reading) {
    int distance = distance(reading).map(column -> column.index).orElse(-1);
    return reading.clues.table.where(row -> distance >= 0 && !Cells.missing(row.cell(distance)));
  }

  private static void findSize(Reading reading) {
    Clues clues = reading.clues;
    Column distance = distance(reading).orElse(null);
    if (distance == null) {
      return;
    }
    reading.claim(
        ColumnRole.SIZE,
        Meaning.SIZE,
        column ->
            (column.name.is(Meaning.SIZE) && !column.text())
                || column.name.key.equals("size")
                || (column.counts()
                    && !column.name.suggests(Meaning.ID)
                    && column.repeats()
                    && !ofPlace(reading, column)
                    && !column.name.holds("id")));
    reading.claim(ColumnRole.FREQUENCY, Meaning.FREQUENCY, Column::counts);
    if (reading.has(ColumnRole.FREQUENCY)) {
      return;
    }
    Table seen = detections(reading);
    List<Column> keys = Stream.concat(place(reading).stream(), Stream.of(distance)).toList();
    // Distances that were tallied are few and round, and each comes once.
    boolean tally =
        seen.combinations(Stream.concat(keys.stream(), clues.by.stream()).toList()) == seen.lines()
            && distance.distinct <= 20
            && (!reading.has(ColumnRole.TRANSECT) || 2L * distance.distinct <= seen.lines());
    for (Column column :
        reading.open(
            each -> each.counts() && each.varies() && !each.years() && !each.rowNumbers())) {
      boolean counted =
          column.name.suggests(Meaning.COUNT, Meaning.CAPTURES, Meaning.TOTAL, Meaning.DETECTED)
              || column.name.key.matches("group|herd");
      if (tally && (counted || column.name.unknown()) && !reading.has(ColumnRole.FREQUENCY)) {
        if (reading.has(ColumnRole.TRANSECT)
            || (!CatchColumns.falls(seen, distance, column) && !counted)
            || column.max() < 8) {
          reading.askRole(
              column,
              "the number of detections at each distance",
              ColumnRole.FREQUENCY,
              "the size of each group",
              ColumnRole.SIZE);
        }
        reading.give(
            column, ColumnRole.FREQUENCY, "whole numbers beside distances that each come once");
      } else if (!reading.has(ColumnRole.SIZE)
          && counted
          && !column.name.is(Meaning.TRAIT)
          && !ofPlace(reading, column)) {
        reading.give(column, ColumnRole.SIZE, "a count for each detection");
        reading.warn(
            "The column "
                + column
                + " was taken as the size of each group. "
                + column.flag(ColumnRole.SIZE)
                + " confirms that; if each row stands for several detections, give "
                + column.flag(ColumnRole.FREQUENCY)
                + ".");
      } else if (!reading.has(ColumnRole.SIZE)
          && (counted || column.name.unknown())
          && column.repeats()
          && seen.columns().get(column.index).min() >= 1
          && column.min() <= 5
          && !seen.determine(place(reading), column)) {
        reading.doubt(column, "the size of each group", ColumnRole.SIZE);
      }
    }
  }

  // A transect that was walked again has its effort again.
  private static void findPeriods(Reading reading) {
    Table table = reading.clues.table;
    int distance = distance(reading).map(column -> column.index).orElse(-1);
    if (!reading.has(ColumnRole.EFFORT) || !reading.has(ColumnRole.TRANSECT)) {
      return;
    }
    List<Column> place = Stream.concat(place(reading).stream(), reading.clues.by.stream()).toList();
    Table empty = table.where(row -> distance >= 0 && Cells.missing(row.cell(distance)));
    for (Column column : reading.free()) {
      if (period(column)) {
        reading.give(
            column,
            column.name.suggests(Meaning.VISIT, Meaning.OCCASION)
                ? ColumnRole.VISIT
                : ColumnRole.SESSION,
            column.name.unknown() ? "it holds years" : Reading.BY_ITS_NAME);
      } else if (!reading.clues.reserved(column)
          && column.repeats()
          && !table.determine(place, column)
          && (column.dates()
              || column.name.suggests(Meaning.DATE, Meaning.MONTH)
              || (column.name.unknown()
                  && column.labels()
                  && (empty.lines() > 0
                      ? empty.rows().stream()
                          .noneMatch(row -> Cells.missing(row.cell(column.index)))
                      : crossed(table, place, column))))) {
        reading.doubt(
            column,
            "a visit that had the effort given, so that the visits' efforts add up",
            ColumnRole.VISIT);
      }
    }
  }

  // A few numbers from 1 that nearly every transect has.
  private static boolean crossed(Table table, List<Column> place, Column column) {
    return column.counts()
        && column.min() == 1
        && column.distinct == column.max()
        && table.combinations(Stream.concat(place.stream(), Stream.of(column)).toList())
            >= 0.9 * table.combinations(place) * column.distinct;
  }

  static boolean period(Column column) {
    return column.name.suggests(Meaning.VISIT, Meaning.OCCASION, Meaning.SESSION, Meaning.YEAR)
        || (column.name.unknown() && column.years() && column.repeats());
  }

  /** Returns the column that is filled in the row of each detection. Bands have none. */
  static Optional<Column> distance(Reading reading) {
    return reading.first(ColumnRole.DISTANCE).or(() -> reading.first(ColumnRole.FROM));
  }

  // Whether a column has one value on each transect, where transects have several rows.
  private static boolean ofPlace(Reading reading, Column column) {
    Table table = reading.clues.table;
    return reading.has(ColumnRole.TRANSECT)
        && column.max() > 1
        && 3L * table.combinations(place(reading)) <= 2 * table.lines()
        && table.determine(place(reading), column);
  }
}
