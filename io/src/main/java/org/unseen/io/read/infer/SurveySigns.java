package org.unseen.io.read.infer;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.unseen.core.Options;
import org.unseen.core.data.ColumnRole;
import org.unseen.core.data.Distances;
import org.unseen.core.spi.LayoutDescriptor.Slot;
import org.unseen.io.read.infer.Scale.Limit;
import org.unseen.io.read.infer.Scale.Weight;
import org.unseen.io.read.layout.Divisors;
import org.unseen.io.read.layout.FieldBins;
import org.unseen.io.read.profile.Column;
import org.unseen.io.read.profile.Profile;
import org.unseen.io.read.recode.Subjects;
import org.unseen.io.read.source.ReadFlags;
import org.unseen.io.read.source.Row;
import org.unseen.io.read.source.Unclear;
import org.unseen.io.read.table.Table;
import org.unseen.io.read.words.Cells;
import org.unseen.io.read.words.Meaning;

/** The signs of a distance survey: distances, and the transects, strata and effort beside them. */
final class SurveySigns implements Signs {
  @Override
  public ColumnRole refine(Draft draft, Column column, ColumnRole stated) {
    return stated == ColumnRole.SITE
            && !draft.clues.stated.containsValue(ColumnRole.TRANSECT)
            && !draft.clues.anyNamed(Meaning.TRANSECT)
        ? ColumnRole.TRANSECT
        : stated;
  }

  static List<Column> place(Draft draft) {
    return draft.all(ColumnRole.STRATUM, ColumnRole.TRANSECT);
  }

  private static List<Column> distance(Draft draft) {
    return draft.all(ColumnRole.DISTANCE, ColumnRole.FROM);
  }

  /** Returns the rows that are detections, and not only a record of effort. */
  static Profile detections(Draft draft) {
    List<Column> distance = distance(draft);
    return draft.clues.profile.where(
        row -> !distance.isEmpty() && !Cells.missing(row.cell(distance.get(0).index)));
  }

  // Whether a column has one value on each transect, where transects have several rows.
  private static boolean ofPlace(Draft draft, Column column) {
    Profile profile = draft.clues.profile;
    return draft.has(ColumnRole.TRANSECT)
        && column.max() > 1
        && 3L * profile.combinations(place(draft)) <= 2 * profile.lines()
        && profile.determine(place(draft), column);
  }

  @Override
  public void find(Draft draft, Slot slot, Claims claims) {
    Clues clues = draft.clues;
    switch (slot.role()) {
      case DISTANCE -> {
        claims.each(
            Weight.NAME,
            Draft.BY_ITS_NAME,
            column ->
                column.numeric()
                    && column.name.suggests(Meaning.DISTANCE)
                    && column.name.key.matches(".*(perp|senkrecht|loodrecht).*"));
        claims.named(
            Meaning.DISTANCE,
            column ->
                column.numeric() || column.name.is(Meaning.DISTANCE) || FieldBins.textual(column));
        claims.each(
            Weight.WORD,
            Draft.BY_ITS_NAME,
            column -> column.numeric() && column.name.holds("distance", "dist") && clues.survey());
        claims.veto(
            column ->
                column.name.holds(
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
        claims.each(
            Weight.SHAPE,
            "it names bands of distances",
            column ->
                column.distinct <= Limit.FEW_LABELS.value
                    && FieldBins.textual(column)
                    && column.name.unknown()
                    && (clues.survey() || column.any(cell -> cell.endsWith("m"))));
        claims.rivals(
            Weight.REMOTE,
            "it holds numbers",
            draft
                .open(
                    column ->
                        column.numeric()
                            && (column.name.suggestsOnly(Meaning.DISTANCE)
                                || column.name.key.length() == 1)
                            && !column.marks()
                            && column.varies()
                            && column.min() >= 0
                            && !column.rowNumbers()
                            && (clues.survey() || clues.anyNamed(Meaning.TRANSECT)))
                .stream()
                .sorted(Comparator.comparingInt(column -> -column.distinct))
                .map(List::of)
                .toList());
      }
      case FROM, TO ->
          claims.byName(
              column ->
                  column.numeric()
                      && (clues.survey()
                          || column.name.suggests(Meaning.DISTANCE)
                          || column.name.key.startsWith("dist")));
      case AREA -> claims.byName(column -> !column.text());
      case STRATUM -> findStrata(draft, claims);
      case TRANSECT -> findTransect(draft, claims);
      case EFFORT -> findEffort(draft, claims);
      case VISIT -> {}
      case DETECTED, ID, SEEN -> ObserverSigns.find(draft, claims);
      case FREQUENCY -> {
        if (slot.least() > 0) {
          List<Column> bands =
              draft.open(
                  column ->
                      (column.counts() || column.filled == 0) && FieldBins.band(column.header));
          claims.together(
              Weight.NAME,
              "it is named for a band of distances",
              clues.survey() || bands.stream().allMatch(band -> band.header.endsWith("m"))
                  ? bands
                  : List.of());
        } else {
          findTally(draft, claims);
        }
      }
      case SIZE -> findSize(draft, claims);
      default -> findDivisors(draft, claims);
    }
  }

  private static void findStrata(Draft draft, Claims claims) {
    Profile profile = draft.clues.profile;
    Optional<Column> area = draft.first(ColumnRole.AREA);
    // One area for several regions may be that of all of them together.
    boolean oneArea = area.filter(column -> !column.varies() && column.max() > 0).isPresent();
    claims.byName(
        column ->
            column.name.key.matches("regionlabel|stratum")
                || (column.labels()
                    && !(oneArea && column.varies())
                    && area.filter(size -> !profile.determine(column, size)).isEmpty()));
    area.filter(Column::varies)
        .ifPresent(
            size ->
                claims.first(
                    Weight.SHAPE,
                    "each of its labels has one area",
                    draft.free(
                        column ->
                            column.labels()
                                && column.distinct == size.distinct
                                && profile.determine(column, size)
                                && !column.name.suggests(Meaning.TRANSECT))));
    claims.each(
        Weight.TRACE,
        "",
        column -> oneArea && column.name.suggests(Meaning.STRATUM) && column.varies());
  }

  private static void findTransect(Draft draft, Claims claims) {
    Profile profile = draft.clues.profile;
    List<Column> efforts =
        draft.free(
            column -> column.numeric() && column.name.suggests(Meaning.EFFORT, Meaning.LENGTH));
    claims.named(
        Meaning.TRANSECT,
        column ->
            column.name.is(Meaning.TRANSECT) || (column.labels() && column.name.unit.isEmpty()));
    List<Column> strata = draft.all(ColumnRole.STRATUM);
    Predicate<Column> fixesEffort =
        column ->
            efforts.stream()
                .limit(1)
                .allMatch(
                    effort -> profile.determine(Column.both(strata, List.of(column)), effort));
    List<Column> sites =
        draft.free(column -> column.labels() && column.name.suggests(Meaning.SITE));
    List<Column> named = claims.best();
    // Lines that are numbered anew at each site are told apart by it.
    List<Column> within =
        named.isEmpty()
            ? List.of()
            : sites.stream()
                .filter(
                    site ->
                        site.varies()
                            && !site.gaps
                            && !profile.determine(
                                Column.both(Column.both(strata, draft.clues.rows.by), named), site))
                .limit(1)
                .toList();
    if (!within.isEmpty()) {
      claims.veto(column -> true);
      claims.together(
          Weight.NAME, "its labels start again at each site", Column.both(within, named));
    }
    claims.first(
        Weight.SHAPE,
        "it names sites",
        sites.stream()
            .filter(fixesEffort)
            .sorted(Comparator.comparingInt(column -> -column.distinct))
            .toList());
    claims.each(
        Weight.OPEN,
        "each of its labels has one effort",
        column ->
            !efforts.isEmpty()
                && efforts.get(0).name.suggests(Meaning.EFFORT)
                && (column.labels() || column.dates())
                && !efforts.contains(column)
                && column.name.suggestsOnly(
                    Meaning.ID, Meaning.DATE, Meaning.SESSION, Meaning.VISIT)
                && column.repeats()
                && column.varies()
                && fixesEffort.test(column));
  }

  private static void findEffort(Draft draft, Claims claims) {
    Profile profile = draft.clues.profile;
    claims.byName();
    if (!draft.has(ColumnRole.TRANSECT)) {
      return;
    }
    List<Column> walk = Column.both(place(draft), draft.free(SurveySigns::period));
    Predicate<Column> fixed =
        column ->
            column.numeric()
                && column.min() > 0
                && !column.years()
                && profile.determine(walk, column);
    claims.named(Meaning.LENGTH, fixed);
    claims.each(
        Weight.WORD,
        "it measures each transect",
        column ->
            fixed.test(column)
                && (column.name.key.matches("km|l")
                    || (column.name.suggests(Meaning.TRANSECT) && !column.name.unit.isEmpty())));
    claims.each(
        Weight.OPEN,
        Draft.BY_ITS_NAME,
        column ->
            column.numeric()
                && column.repeats()
                && column.name.suggests(Meaning.LENGTH)
                && 2L * profile.combinations(walk, column) < profile.lines()
                && column.distinct <= 2 * profile.combinations(walk));
    claims.each(
        Weight.TRACE,
        "",
        column ->
            column.repeats()
                && fixed.test(column)
                && column.name.suggestsOnly(Meaning.VISIT, Meaning.TRANSECT, Meaning.CAPTURES)
                && ofPlace(draft, column));
  }

  private static List<Column> wholeNumbers(Draft draft) {
    return draft.open(
        column -> column.counts() && column.varies() && !column.years() && !column.rowNumbers());
  }

  private static boolean counted(Column column) {
    return (column.name.suggests(Meaning.COUNT, Meaning.CAPTURES, Meaning.TOTAL, Meaning.DETECTED)
            && !column.header.equals("F"))
        || column.name.key.matches("group|herd");
  }

  // Distances that were tallied are few and round, and each comes once.
  private static void findTally(Draft draft, Claims claims) {
    claims.byName(Column::counts);
    Column distance = distance(draft).get(0);
    Profile seen = detections(draft);
    if (distance.distinct <= Limit.ENOUGH_ROWS.value
        && (!draft.has(ColumnRole.TRANSECT) || 2L * distance.distinct <= seen.lines())
        && seen.combinations(Column.both(place(draft), draft.clues.rows.by), distance)
            == seen.lines()) {
      for (Column column :
          wholeNumbers(draft).stream()
              .filter(each -> counted(each) || each.name.unknown())
              .toList()) {
        boolean sure =
            !draft.has(ColumnRole.TRANSECT)
                && column.max() > Limit.MOST_PASSES.value
                && (counted(column) || Clues.falls(seen.table, distance, column));
        claims.together(
            sure ? Weight.SHAPE : Weight.OPEN,
            "whole numbers beside distances that each come once",
            List.of(column));
      }
    }
  }

  private static void findSize(Draft draft, Claims claims) {
    if (distance(draft).isEmpty()) {
      return;
    }
    claims.byName(
        column ->
            column.name.is(Meaning.SIZE)
                || (column.counts()
                    && column.repeats()
                    && !ofPlace(draft, column)
                    && !column.name.holds("id")));
    List<Column> whole =
        draft.has(ColumnRole.FREQUENCY)
            ? List.of()
            : wholeNumbers(draft).stream().filter(column -> !ofPlace(draft, column)).toList();
    claims.first(
        Weight.LIKELY,
        "a count for each detection",
        whole.stream()
            .filter(column -> counted(column) && !column.name.is(Meaning.TRAIT))
            .sorted(Comparator.comparingInt(column -> column.name.rank(Meaning.COUNT)))
            .toList());
    Profile seen = detections(draft);
    claims.each(
        Weight.TRACE,
        "",
        column ->
            whole.contains(column)
                && (counted(column) || column.name.unknown())
                && column.repeats()
                && seen.columns().get(column.index).min() >= 1
                && column.min() <= 5
                && !seen.determine(place(draft), column));
  }

  private static void findDivisors(Draft draft, Claims claims) {
    Clues clues = draft.clues;
    List<Column> sure = new ArrayList<>();
    for (Column column :
        draft.open(
            each ->
                each.numeric()
                    && !each.name.holds("se", "df")
                    && each.name.suggests(Meaning.DIVISOR, Meaning.MULTIPLIER))) {
      // The names of the Distance software. A decay rate below 1 is a share for each day, not days.
      boolean certain =
          switch (column.name.key) {
            case "cuerate", "defecationrate" -> true;
            case "samplefraction" -> column.max() <= 1;
            case "decayrate" -> column.min() > 1;
            default -> false;
          };
      if (column.max() == 0 || (!column.varies() && column.max() == 1)) {
        Column.both(List.of(column), precision(draft, column))
            .forEach(each -> draft.give(each, ColumnRole.IGNORE, "it scales nothing"));
      } else if (certain && !clues.options.has(ReadFlags.DIVIDE_BY)) {
        sure.add(column);
      } else if (certain
          || column.name.is(Meaning.DIVISOR, Meaning.MULTIPLIER)
          || clues.profile.determine(place(draft), column)) {
        draft.give(column, ColumnRole.IGNORE, "it does not divide the density");
        draft.doubt(
            List.of(column),
            "The column "
                + column
                + " may scale the density. To multiply by it, add --divide-by NAME=VALUE with its reciprocal.",
            Unclear.Answer.of(
                "It divides the density", ReadFlags.ROLES, column.handle() + "=divisor"));
      }
    }
    claims.together(Weight.NAME, Draft.BY_ITS_NAME, sure);
    claims.each(
        Weight.TRACE,
        "",
        column ->
            draft.has(ColumnRole.EFFORT)
                && column.numeric()
                && column.min() > 0
                && !column.years()
                && column.repeats()
                && ((column.counts()
                        && column.name.suggests(Meaning.VISIT, Meaning.CAPTURES)
                        && ofPlace(draft, column))
                    || (draft.has(ColumnRole.AREA)
                        && column.name.unknown()
                        && !column.varies()
                        && column.min() != 1)));
  }

  @Override
  public boolean addsTo(Draft draft, ColumnRole role) {
    return role == ColumnRole.DIVISOR;
  }

  private static List<Column> precision(Draft draft, Column divisor) {
    return Stream.of("se", "df")
        .flatMap(suffix -> Divisors.part(draft.free(column -> true), divisor, suffix).stream())
        .toList();
  }

  private static boolean period(Column column) {
    return column.name.suggests(Meaning.VISIT, Meaning.OCCASION, Meaning.SESSION, Meaning.YEAR)
        || (column.name.unknown() && column.years() && column.repeats());
  }

  @Override
  public void extend(Draft draft, Slot slot, Claims claims) {
    if (slot.role() == ColumnRole.DIVISOR) {
      draft
          .all(ColumnRole.DIVISOR)
          .forEach(
              divisor ->
                  claims.together(
                      Weight.NAME,
                      "it gives the precision of " + divisor,
                      precision(draft, divisor)));
    } else if (slot.role() == ColumnRole.AREA
        && !draft.has(ColumnRole.AREA)
        && draft.clues.anyNamed(Meaning.EFFORT)) {
      claims.each(
          Weight.TRACE,
          "",
          column ->
              column.numeric()
                  && column.min() > 1
                  && !column.years()
                  && column.repeats()
                  && column.name.unknown()
                  && draft.clues.profile.determine(
                      draft.clues.columns(each -> each.name.is(Meaning.STRATUM)), column));
    } else if (slot.role() == ColumnRole.VISIT
        && draft.has(ColumnRole.TRANSECT)
        && (draft.has(ColumnRole.EFFORT) || points(draft))) {
      findVisits(draft, claims);
    }
  }

  private static boolean points(Draft draft) {
    Options options = draft.clues.options;
    return options.has(ReadFlags.TRANSECT)
        ? options.get(ReadFlags.TRANSECT) == Distances.Transect.POINT
        : draft.all(ColumnRole.TRANSECT).stream()
            .anyMatch(column -> column.name.holds("point", "punto", "ponto", "punkt"));
  }

  // A transect that was walked again has its effort again, unless that is already the total.
  private static void findVisits(Draft draft, Claims claims) {
    Clues clues = draft.clues;
    Profile profile = clues.profile;
    List<Column> place =
        Column.both(
            Column.both(place(draft), clues.rows.by),
            Column.both(
                draft.all(ColumnRole.VISIT, ColumnRole.SESSION, ColumnRole.DATE),
                clues.rows.strata.stream().toList()));
    List<Column> periods =
        draft.free(
            column ->
                column.filled > 0
                    && period(column)
                    && !(column.name.counts(Meaning.VISIT) && ofPlace(draft, column)));
    List<Column> varying =
        periods.stream().filter(column -> !profile.determine(place, column)).toList();
    Optional<Column> effort = draft.first(ColumnRole.EFFORT);
    claims.together(
        Weight.NAME,
        Draft.BY_ITS_NAME,
        periods.stream()
            .filter(
                column ->
                    !varying.contains(column)
                        && column.name.suggests(Meaning.VISIT, Meaning.OCCASION))
            .toList());
    periods.stream()
        .filter(
            column ->
                !varying.contains(column) && !column.name.suggests(Meaning.VISIT, Meaning.OCCASION))
        .forEach(column -> draft.give(column, ColumnRole.SESSION, "it names periods"));
    if (!varying.isEmpty() && effort.filter(column -> profile.determine(place, column)).isEmpty()) {
      claims.together(Weight.NAME, "each of its values has its own effort", varying);
    } else if (!varying.isEmpty()) {
      varying.forEach(
          column ->
              draft.give(column, ColumnRole.COVARIATE, "the effort is the total over its values"));
      Column total = effort.orElseThrow();
      boolean counted =
          points(draft)
              && total.max() <= profile.combinations(varying)
              && clues
                  .table
                  .split(row -> place.stream().map(column -> row.code(column.index)).toList())
                  .values()
                  .stream()
                  .allMatch(
                      rows ->
                          rows.number(rows.rows().get(0), total.index)
                              >= new Profile(rows).combinations(varying));
      Column period = varying.get(0);
      if (!counted) {
        draft.doubt(
            varying,
            "Transects have several values of the column "
                + period
                + ". Is the effort that of one walk, or already their total? To share one fit between them, give --strata "
                + period.handle()
                + " --total mean.",
            Unclear.Answer.of(
                "The effort is that of one walk",
                ReadFlags.ROLES,
                varying.stream().map(column -> column.handle() + "=visit").toList()),
            Unclear.Answer.of("One analysis for each", ReadFlags.BY, period.handle()));
      }
    }
    List<Column> distance = distance(draft);
    Table empty =
        clues.table.where(
            row -> !distance.isEmpty() && Cells.missing(row.cell(distance.get(0).index)));
    List<Column> walks = Column.both(place, varying);
    for (Column column :
        draft.open(
            each ->
                each.repeats()
                    && !periods.contains(each)
                    && (each.dates() || each.name.suggestsOnly(Meaning.DATE, Meaning.MONTH))
                    && !profile.determine(walks, each))) {
      boolean dated = column.dates() || !column.name.unknown();
      if (dated
          && effort
              .filter(
                  each ->
                      !profile.determine(walks, each)
                          && profile.determine(Column.both(walks, List.of(column)), each))
              .isPresent()) {
        claims.together(Weight.SHAPE, "each of its values has its own effort", List.of(column));
        return;
      }
      if (dated
          || (column.labels()
              && (empty.lines() > 0
                  ? empty.rows().stream().noneMatch(row -> Cells.missing(row.cell(column.index)))
                  : Clues.fromOne(column)
                      && profile.combinations(place, column)
                          >= 0.9 * profile.combinations(place) * column.distinct))) {
        claims.together(Weight.TRACE, "", List.of(column));
      }
    }
  }

  @Override
  public void weigh(Draft draft) {
    Clues clues = draft.clues;
    boolean placed = draft.has(ColumnRole.TRANSECT);
    draft.weigh(
        placed
            && (draft.support == Weight.NAME || clues.survey() || clues.anyNamed(Meaning.TRANSECT))
            && draft.support != Weight.REMOTE,
        Weight.FOR,
        "the distances are from transects");
    draft.weigh(
        placed && draft.has(ColumnRole.EFFORT), Weight.FOR, "the transects have their effort");
    draft.weigh(
        !placed
            && !clues.survey()
            && (draft.support != Weight.NAME || clues.anyNamed(Meaning.ID, Meaning.CAPTURES)),
        Weight.AGAINST,
        "the distance may describe individuals");
    List<Column> exact =
        clues.columns(
            column ->
                column.name.is(Meaning.DISTANCE) && column.numeric() && !draft.stated(column));
    if (draft.has(ColumnRole.FROM)) {
      // A distance that only repeats its bin is not exact.
      boolean binned =
          exact.stream().allMatch(column -> clues.profile.determine(distance(draft), column));
      draft.weigh(binned, Weight.FOR, "the distances are in bins");
      draft.weigh(!binned, Weight.AGAINST, "there are exact distances");
      exact.stream()
          .filter(column -> !draft.uses.containsKey(column))
          .forEach(column -> draft.give(column, ColumnRole.IGNORE, "the bins give the distances"));
    } else if (!draft.has(ColumnRole.DISTANCE)) {
      draft.weigh(
          !exact.isEmpty()
              || !draft.all(ColumnRole.FREQUENCY).stream()
                  .allMatch(column -> FieldBins.band(column.header)),
          Weight.AGAINST,
          "there are exact distances");
      draft
          .open(column -> FieldBins.open(column.header))
          .forEach(column -> draft.give(column, ColumnRole.IGNORE, "its band has no outer limit"));
    } else if (distance(draft)
        .get(0)
        .name
        .key
        .matches("(min|max)dist|dist(ance)?(begin|end|from|to|min|max)")) {
      draft.doubt(
          distance(draft),
          "The column "
              + distance(draft).get(0)
              + " seems to be one end of a distance bin. Give the other end the role from or to.");
    }
    if (points(draft)) {
      draft.infer(ReadFlags.TRANSECT, Distances.Transect.POINT);
    } else if (draft.has(ColumnRole.DISTANCE)
        && !distance(draft).get(0).name.key.matches(".*(perp|senkrecht|loodrecht).*")
        && draft.open(column -> column.name.key.contains("radial")).isEmpty()) {
      for (Column angle :
          draft.open(column -> column.name.suggests(Meaning.ANGLE) && column.numeric())) {
        String doubt =
            "Beside the column "
                + angle
                + ", the distances may be radial. Lines need perpendicular ones, distance × sin(angle).";
        draft.give(angle, ColumnRole.IGNORE, "the distances are perpendicular");
        // A compass bearing is often noted beside a perpendicular distance.
        if (angle.name.holds("bearing")) {
          draft.warnings.add(doubt + " If they are, give " + angle.flag(ColumnRole.IGNORE) + ".");
        } else {
          draft.doubt(List.of(angle), doubt);
        }
      }
    }
    draft.free(clues.rows.selecting::contains).forEach(column -> select(draft, column));
    clues
        .rows
        .strata
        .filter(column -> !draft.uses.containsKey(column))
        .ifPresent(column -> select(draft, column));
  }

  // Rows with no detection show whether a column describes the effort: they hold a year or a
  // habitat, and no species.
  private static void select(Draft draft, Column column) {
    Profile whole = draft.clues.rows.whole;
    Column all = whole.columns().get(column.index);
    List<Column> distance = distance(draft);
    List<Row> empty =
        whole
            .table
            .where(row -> !distance.isEmpty() && Cells.missing(row.cell(distance.get(0).index)))
            .rows();
    List<Column> place = place(draft);
    if (!(draft.has(ColumnRole.EFFORT) || (points(draft) && !place.isEmpty()))
        || Subjects.species(all)
        || column.name.suggests(Meaning.TRAIT)
        || empty.stream().anyMatch(row -> Cells.missing(row.cell(column.index)))) {
      return;
    }
    if (whole.determine(place, column)) {
      draft.give(column, ColumnRole.SITE, "each transect has one value");
    } else if (!empty.isEmpty()
        || all.dates()
        || column.name.suggests(Meaning.MONTH)
        || (whole.combinations(place, column)
                == (long) whole.combinations(place) * whole.combinations(List.of(column))
            && !column.name.suggests(Meaning.OBSERVER, Meaning.SETTING))) {
      draft.give(column, ColumnRole.VISIT, "it describes the effort");
    } else if (draft.has(ColumnRole.EFFORT)) {
      draft.doubt(
          List.of(column),
          "The column "
              + column
              + " could describe the detections, so that each of its values keeps every transect, or the visits, so that each keeps only its own.",
          Unclear.Answer.of(
              "It describes the visits", ReadFlags.ROLES, column.handle() + "=visit"));
    }
  }
}
