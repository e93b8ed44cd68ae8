package org.unseen.io.read.infer;

import static org.unseen.io.read.infer.Fact.*;
import static org.unseen.io.read.infer.Scale.Weight.*;
import static org.unseen.io.read.words.Meaning.*;

import java.util.Comparator;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.stream.Stream;
import org.unseen.core.data.ColumnRole;
import org.unseen.core.data.Distances;
import org.unseen.core.spi.LayoutDescriptor.Slot;
import org.unseen.io.read.infer.Scale.Limit;
import org.unseen.io.read.layout.FieldBins;
import org.unseen.io.read.profile.Column;
import org.unseen.io.read.profile.NumberedColumns;
import org.unseen.io.read.profile.Profile;
import org.unseen.io.read.source.ReadFlags;

/** The signs of a distance survey: the distances, and what is recorded of each detection. */
final class SurveySigns extends Signs {
  private static final Fact PERPENDICULAR = key(".*(perp|senkrecht|loodrecht).*");
  private static final Fact WHOLE = all(COUNTS, VARIES, not(YEARS, ROW_NUMBERS));
  private static final Fact COUNTED =
      any(all(says(COUNT, CAPTURES, TOTAL, DETECTED), not(header("F"))), key("group|herd"));

  private final EffortSigns effort = new EffortSigns(this);
  private final List<Column> distance = effort.distance;
  private final List<Column> place = effort.place;

  SurveySigns(Draft draft, Slot slot) {
    super(draft, slot);
  }

  @Override
  ColumnRole refine(Column column, ColumnRole stated) {
    return stated == ColumnRole.SITE
            && !clues.stated.containsValue(ColumnRole.TRANSECT)
            && !anyNamed(TRANSECT)
        ? ColumnRole.TRANSECT
        : stated;
  }

  @Override
  boolean adds() {
    return slot.role() == ColumnRole.DIVISOR;
  }

  @Override
  void find() {
    Fact survey = given(clues.survey());
    switch (slot.role()) {
      case DISTANCE -> {
        each(NAME, ITS_NAME, NUMERIC, says(DISTANCE), PERPENDICULAR);
        named(DISTANCE, any(NUMERIC, is(DISTANCE), FieldBins::textual));
        each(WORD, ITS_NAME, survey, NUMERIC, word("distance", "dist"));
        veto(
            word(
                "traveled",
                "travelled",
                "between",
                "moved",
                "walked",
                "covered",
                "nearest",
                "road",
                "water",
                "edge",
                "shore"));
        each(
            SHAPE,
            "it names bands of distances",
            FEW,
            UNKNOWN,
            FieldBins::textual,
            any(survey, value(cell -> cell.endsWith("m"))));
        each(
            REMOTE,
            "it holds numbers",
            finest(
                open(
                    any(survey, given(anyNamed(TRANSECT))),
                    NUMERIC,
                    VARIES,
                    any(allows(DISTANCE), ONE_LETTER),
                    not(MARKS, ROW_NUMBERS, column -> column.min() < 0))));
      }
      case FROM, TO -> byName(NUMERIC, any(survey, says(DISTANCE), key("dist.*")));
      case DETECTED ->
          byName(
              not(in(NumberedColumns.runs(open(MARKS)).stream().flatMap(List::stream).toList())));
      case ID -> findObject();
      case SEEN -> findObservers();
      case FREQUENCY -> {
        if (slot.least() > 0) {
          List<Column> bands = open(any(COUNTS, not(FILLED)), SurveySigns::band);
          together(
              NAME,
              "it is named for a band of distances",
              those(bands, any(survey, given(every(bands, header(".*m"))))));
        } else {
          findTally(distance.get(0), effort.detections());
        }
      }
      case SIZE -> findSize();
      default -> effort.find();
    }
  }

  @Override
  void extend() {
    effort.extend();
  }

  private List<Column> keys(Column object) {
    return Stream.of(
            place, clues.rows.by, draft.all(ColumnRole.VISIT, ColumnRole.SESSION), List.of(object))
        .flatMap(List::stream)
        .distinct()
        .toList();
  }

  private List<Column> observers(Column object, Profile seen) {
    return those(
        Column.both(draft.all(ColumnRole.OBSERVER), open(says(OBSERVER))),
        column ->
            seen.combinations(List.of(column)) == 2
                && seen.combinations(keys(object), column) == seen.lines());
  }

  // An object that comes twice at one distance was seen by two observers.
  private void findObject() {
    Profile seen = effort.detections();
    for (Column object :
        open(LABELS, REPEATS, given(!draft.has(ColumnRole.SEEN) && !seen.rows().isEmpty()))) {
      boolean named = object.name.suggests(OBJECT, ID);
      long objects = seen.combinations(keys(object));
      boolean twice =
          named
              ? objects < seen.lines() && object.filled >= seen.lines()
              : 2 * objects == seen.lines() && objects > 4;
      if (twice
          && (seen.determine(keys(object), distance.get(0))
              || (named && draft.has(ColumnRole.DETECTED)))) {
        if (named && !observers(object, seen).isEmpty()) {
          together(NAME, "it pairs the rows of two observers", List.of(object));
        } else {
          draft.give(object, ColumnRole.IGNORE, "each row is another detection");
          draft.doubt(
              object,
              "has objects more than once. For two observers, give it the role id, and the roles observer and detected to the columns that say which of the two it is and whether they saw it");
        }
        return;
      }
    }
  }

  // Every object was seen by one observer at least, and some by both. Few rows could lack the pair
  // 0, 0 by chance.
  private void findObservers() {
    Profile seen = effort.detections();
    for (Column object : those(draft.all(ColumnRole.ID), given(!draft.has(ColumnRole.OBSERVER)))) {
      draft.give(observers(object, seen).stream().limit(1).toList(), ColumnRole.OBSERVER, ITS_NAME);
    }
    List<Column> marks = open(given(!draft.has(ColumnRole.ID)), MARKS, VARIES, not(says(TRAIT)));
    for (int a = 0; a < marks.size() && marks.size() <= Limit.FEW_LABELS.value; a++) {
      for (Column second : marks.subList(a + 1, marks.size())) {
        List<Column> both = List.of(marks.get(a), second);
        IntSummaryStatistics saw =
            seen.rows().stream().mapToInt(row -> Marks.seen(row, both, 2)).summaryStatistics();
        boolean named = both.equals(those(marks, says(OBSERVER, DETECTED)));
        if (saw.getMin() == 1 && saw.getMax() == 2 && (named || enoughRows())) {
          together(
              named ? NAME : OPEN,
              "it says what one of two observers saw",
              NumberedColumns.sorted(both));
        }
      }
    }
    rivals(TRACE, "", NumberedColumns.runs(marks));
  }

  // Distances that were tallied are few and round, and each comes once.
  private void findTally(Column at, Profile seen) {
    byName(COUNTS);
    boolean placed = draft.has(ColumnRole.TRANSECT);
    if (at.distinct <= Limit.ENOUGH_ROWS.value
        && (!placed || 2L * at.distinct <= seen.lines())
        && seen.combinations(Column.both(place, clues.rows.by), at) == seen.lines()) {
      String why = "whole numbers beside distances that each come once";
      first(
          SHAPE,
          why,
          open(
              WHOLE,
              column -> !placed && column.max() > Limit.MOST_PASSES.value,
              any(COUNTED, all(UNKNOWN, column -> seen.falls(at, column, Limit.FALL.value)))));
      each(OPEN, why, WHOLE, any(COUNTED, UNKNOWN));
    }
  }

  private void findSize() {
    Profile seen = effort.detections();
    byName(
        given(!distance.isEmpty()),
        any(is(SIZE), all(COUNTS, REPEATS, not(word("id"), effort.ofPlace))));
    List<Column> whole =
        open(
            given(!distance.isEmpty() && !draft.has(ColumnRole.FREQUENCY)),
            WHOLE,
            not(effort.ofPlace));
    first(
        LIKELY,
        "a count for each detection",
        those(whole, COUNTED, not(is(TRAIT))).stream()
            .sorted(Comparator.comparingInt(column -> column.name.rank(COUNT)))
            .toList());
    each(
        TRACE,
        "",
        those(
            whole,
            any(COUNTED, UNKNOWN),
            REPEATS,
            leastAtMost(5),
            column ->
                seen.columns().get(column.index).min() >= 1 && !seen.determine(place, column)));
  }

  @Override
  void weigh() {
    boolean placed = draft.has(ColumnRole.TRANSECT);
    boolean named = draft.supported(NAME);
    draft.weigh(
        FOR,
        "the distances are from transects",
        placed && (named || clues.survey() || anyNamed(TRANSECT)) && draft.supported(TRACE));
    draft.weigh(FOR, "the transects have their effort", placed && draft.has(ColumnRole.EFFORT));
    draft.weigh(
        AGAINST,
        "the distance may describe individuals",
        !placed && !clues.survey() && (!named || anyNamed(ID, CAPTURES)));
    List<Column> exact = free(is(DISTANCE), NUMERIC);
    if (draft.has(ColumnRole.FROM)) {
      // A distance that only repeats its bin is not exact.
      draft.weigh(FOR, "the distances are in bins", every(exact, fixedBy(distance)));
      draft.weigh(AGAINST, "there are exact distances", !every(exact, fixedBy(distance)));
      draft.give(exact, ColumnRole.IGNORE, "the bins give the distances");
    } else if (distance.isEmpty()) {
      draft.weigh(
          AGAINST,
          "there are exact distances",
          !exact.isEmpty() || !every(draft.all(ColumnRole.FREQUENCY), SurveySigns::band));
      draft.give(
          open(column -> FieldBins.open(column.header)),
          ColumnRole.IGNORE,
          "its band has no outer limit");
    } else if (some(distance, key("(min|max)dist|dist(ance)?(begin|end|from|to|min|max)"))) {
      draft.doubt(
          distance.get(0),
          "seems to be one end of a distance bin. Give the other end the role from or to");
    }
    if (effort.points()) {
      draft.infer(ReadFlags.TRANSECT, Distances.Transect.POINT);
    } else if (some(draft.all(ColumnRole.DISTANCE), not(PERPENDICULAR))
        && !anyOpen(key(".*radial.*"))) {
      String radial =
          "suggests that the distances are radial. Lines need perpendicular ones, distance × sin(angle)";
      List<Column> angles = open(says(ANGLE), NUMERIC);
      draft.give(angles, ColumnRole.IGNORE, "the distances are perpendicular");
      // A compass bearing is often noted beside a perpendicular distance.
      draft.warn(those(angles, word("bearing")), radial, ColumnRole.IGNORE, ColumnRole.COVARIATE);
      those(angles, not(word("bearing"))).forEach(angle -> draft.doubt(angle, radial));
    }
    free(any(in(clues.rows.selecting), in(clues.rows.strata.stream().toList())))
        .forEach(effort::select);
  }

  private static boolean band(Column column) {
    return FieldBins.band(column.header);
  }
}
