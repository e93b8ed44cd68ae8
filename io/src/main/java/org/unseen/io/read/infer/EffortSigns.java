package org.unseen.io.read.infer;

import static org.unseen.io.read.infer.Fact.*;
import static org.unseen.io.read.infer.Scale.Weight.*;
import static org.unseen.io.read.words.Meaning.*;

import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.unseen.core.data.ColumnRole;
import org.unseen.core.data.Distances;
import org.unseen.io.read.layout.Divisors;
import org.unseen.io.read.profile.Column;
import org.unseen.io.read.profile.Profile;
import org.unseen.io.read.source.ReadFlags;
import org.unseen.io.read.source.Row;
import org.unseen.io.read.table.Table;

/** The signs of a survey's strata, transects, effort, visits and divisors. */
final class EffortSigns extends Claims {
  private static final Fact PERIOD =
      any(says(VISIT, OCCASION, SESSION, YEAR), all(UNKNOWN, YEARS, REPEATS));
  private static final Fact MEASURE = all(NUMERIC, POSITIVE, not(YEARS));

  final List<Column> distance = draft.all(ColumnRole.DISTANCE, ColumnRole.FROM);
  final List<Column> place = draft.all(ColumnRole.STRATUM, ColumnRole.TRANSECT);
  private final List<Column> efforts = draft.all(ColumnRole.EFFORT);
  private final boolean placed = draft.has(ColumnRole.TRANSECT);

  /** It has one value on each transect, and transects have several rows. */
  final Fact ofPlace =
      all(
          ABOVE_ONE,
          column -> placed && 3L * profile.combinations(place) <= 2 * lines,
          fixedBy(place));

  EffortSigns(Claims others) {
    super(others);
  }

  /** Returns the rows that are detections, and not only a record of effort. */
  Profile detections() {
    return profile.where(row -> !distance.isEmpty() && distance.get(0).filled(row));
  }

  private List<Row> empty(Profile rows) {
    return rows.where(row -> !distance.isEmpty() && !distance.get(0).filled(row)).rows();
  }

  boolean points() {
    return clues.options.has(ReadFlags.TRANSECT)
        ? clues.options.get(ReadFlags.TRANSECT) == Distances.Transect.POINT
        : some(draft.all(ColumnRole.TRANSECT), word("point", "punto", "ponto", "punkt"));
  }

  void find() {
    switch (slot.role()) {
      case AREA -> byName(not(TEXT));
      case STRATUM -> {
        List<Column> area = draft.all(ColumnRole.AREA);
        // One area for several regions may be that of all of them together.
        Fact shared = all(VARIES, given(some(area, not(VARIES), column -> column.max() > 0)));
        Fact fixes = column -> every(area, fixedBy(List.of(column)));
        byName(any(key("regionlabel|stratum"), all(LABELS, not(shared), fixes)));
        first(
            SHAPE,
            "each of its labels has one area",
            free(
                LABELS,
                not(says(TRANSECT)),
                column -> some(area, VARIES, size -> size.distinct == column.distinct),
                fixes));
        each(TRACE, "", says(STRATUM), shared);
      }
      case TRANSECT -> findTransect();
      case EFFORT -> {
        byName();
        List<Column> walk = Column.both(place, free(PERIOD));
        Fact fixed = all(given(placed), MEASURE, fixedBy(walk));
        named(LENGTH, fixed);
        each(
            WORD,
            "it measures each transect",
            any(key("km|l"), all(says(TRANSECT), HAS_UNIT)),
            fixed);
        each(
            OPEN,
            ITS_NAME,
            says(LENGTH),
            NUMERIC,
            column ->
                placed
                    && 2L * profile.combinations(walk, column) < lines
                    && column.distinct <= 2 * profile.combinations(walk));
        each(TRACE, "", allows(VISIT, TRANSECT, CAPTURES), REPEATS, fixed, ofPlace);
      }
      case DIVISOR -> findDivisors();
      default -> {}
    }
  }

  private void findTransect() {
    List<Column> effort = free(NUMERIC, says(EFFORT, LENGTH)).stream().limit(1).toList();
    named(TRANSECT, any(is(TRANSECT), all(LABELS, not(HAS_UNIT))));
    Fact fixesEffort = column -> every(effort, fixedBy(Column.both(place, List.of(column))));
    List<Column> sites = free(LABELS, says(SITE));
    List<Column> named = best();
    // Lines that are numbered anew at each site are told apart by it.
    List<Column> within =
        those(
            sites,
            given(!named.isEmpty()),
            VARIES,
            not(GAPS, fixedBy(Column.both(Column.both(place, clues.rows.by), named))));
    if (!within.isEmpty()) {
      veto();
      together(
          NAME, "its labels start again at each site", Column.both(within.subList(0, 1), named));
    }
    first(SHAPE, "it names sites", finest(those(sites, fixesEffort)));
    each(
        OPEN,
        "each of its labels has one effort",
        given(some(effort, says(EFFORT))),
        any(LABELS, DATES),
        allows(ID, DATE, SESSION, VISIT),
        REPEATS,
        VARIES,
        fixesEffort);
  }

  private void findDivisors() {
    // The names of the Distance software. A decay rate below 1 is a share for each day, not days.
    Fact certain =
        any(
            key("cuerate|defecationrate"),
            all(key("samplefraction"), not(ABOVE_ONE)),
            all(key("decayrate"), not(leastAtMost(1))));
    Fact scales = all(NUMERIC, says(DIVISOR, MULTIPLIER), not(word("se", "df")));
    for (Column idle :
        open(scales, column -> column.max() == 0 || (!column.varies() && column.max() == 1))) {
      draft.give(
          Column.both(List.of(idle), precision(idle)), ColumnRole.IGNORE, "it scales nothing");
    }
    together(NAME, ITS_NAME, open(scales, certain, given(!clues.options.has(ReadFlags.DIVIDE_BY))));
    for (Column column :
        open(scales, not(in(claimed())), any(certain, is(DIVISOR, MULTIPLIER), fixedBy(place)))) {
      draft.give(column, ColumnRole.IGNORE, "it does not divide the density");
      draft.doubt(
          column,
          "may scale the density. To multiply by it, add --divide-by NAME=VALUE with its reciprocal",
          as(ColumnRole.DIVISOR, "It divides the density", List.of(column)));
    }
    Fact constant =
        all(UNKNOWN, not(VARIES), column -> draft.has(ColumnRole.AREA) && column.min() != 1);
    each(
        TRACE,
        "",
        given(!efforts.isEmpty()),
        MEASURE,
        REPEATS,
        any(all(COUNTS, says(VISIT, CAPTURES), ofPlace), constant));
  }

  private List<Column> precision(Column divisor) {
    return Stream.of("se", "df")
        .flatMap(suffix -> Divisors.part(free(), divisor, suffix).stream())
        .toList();
  }

  void extend() {
    if (slot.role() == ColumnRole.DIVISOR) {
      draft
          .all(ColumnRole.DIVISOR)
          .forEach(
              divisor ->
                  together(NAME, "it gives the precision of " + divisor, precision(divisor)));
    } else if (slot.role() == ColumnRole.AREA && !draft.has(ColumnRole.AREA) && anyNamed(EFFORT)) {
      each(
          TRACE, "", MEASURE, not(leastAtMost(1)), REPEATS, UNKNOWN, fixedBy(columns(is(STRATUM))));
    } else if (slot.role() == ColumnRole.VISIT && placed && (!efforts.isEmpty() || points())) {
      findVisits();
    }
  }

  // A transect that was walked again has its effort again, unless that is already the total.
  private void findVisits() {
    List<Column> known =
        Stream.of(
                place,
                clues.rows.by,
                draft.all(ColumnRole.VISIT, ColumnRole.SESSION, ColumnRole.DATE),
                clues.rows.strata.stream().toList())
            .flatMap(List::stream)
            .distinct()
            .toList();
    List<Column> periods =
        free(FILLED, PERIOD, not(all(column -> column.name.counts(VISIT), ofPlace)));
    List<Column> varying = those(periods, not(fixedBy(known)));
    String own = "each of its values has its own effort";
    together(NAME, ITS_NAME, those(periods, says(VISIT, OCCASION), not(in(varying))));
    draft.give(
        those(periods, not(says(VISIT, OCCASION), in(varying))),
        ColumnRole.SESSION,
        "it names periods");
    if (!some(efforts, fixedBy(known))) {
      together(NAME, own, varying);
    } else if (!varying.isEmpty()) {
      draft.give(varying, ColumnRole.COVARIATE, "the effort is the total over its values");
      // The effort at a point may count its visits.
      Predicate<Table> counts =
          rows ->
              number(rows.rows().get(0), efforts.get(0)) >= new Profile(rows).combinations(varying);
      if (!(points()
          && efforts.get(0).max() <= profile.combinations(varying)
          && Profile.split(table, known).stream().allMatch(counts))) {
        draft.doubt(
            varying,
            "Transects have several values of the column "
                + varying.get(0)
                + ". Is the effort that of one walk, or already their total? To share one fit between them, give --strata "
                + varying.get(0).handle()
                + " --total mean.",
            as(ColumnRole.VISIT, "The effort is that of one walk", varying),
            splitBy(varying.get(0)));
      }
    }
    List<Column> walks = Column.both(known, varying);
    List<Row> empty = empty(profile);
    Fact dated = any(DATES, says(DATE, MONTH));
    List<Column> others = open(REPEATS, any(dated, UNKNOWN), not(in(periods), fixedBy(walks)));
    List<Column> days =
        those(
            others,
            dated,
            column ->
                some(efforts, not(fixedBy(walks)), fixedBy(Column.both(walks, List.of(column)))));
    first(SHAPE, own, days);
    Fact everywhere =
        column ->
            empty.isEmpty()
                ? FROM_ONE.test(column) && profile.crossed(known, column)
                : empty.stream().allMatch(column::filled);
    each(TRACE, "", those(others, given(days.isEmpty()), any(dated, all(LABELS, everywhere))));
  }

  /**
   * Rows with no detection show whether a column describes the effort: they hold a year or a
   * habitat, and no species.
   */
  void select(Column column) {
    Profile whole = clues.rows.whole;
    List<Row> empty = empty(whole);
    if ((efforts.isEmpty() && !(points() && placed))
        || any(OF_SPECIES, says(TRAIT)).test(clues.whole(column))
        || !empty.stream().allMatch(column::filled)) {
      return;
    }
    if (whole.determine(place, column)) {
      draft.give(column, ColumnRole.SITE, "each transect has one value");
    } else if (!empty.isEmpty()
        || any(DATES, says(MONTH)).test(clues.whole(column))
        || (whole.crossed(place, column) && !column.name.suggests(OBSERVER, SETTING))) {
      draft.give(column, ColumnRole.VISIT, "it describes the effort");
    } else if (!efforts.isEmpty()) {
      draft.doubt(
          column,
          "could describe the detections, so that each of its values keeps every transect, or the visits, so that each keeps only its own",
          as(ColumnRole.VISIT, "It describes the visits", List.of(column)));
    }
  }
}
