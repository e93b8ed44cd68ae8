package org.unseen.io.read.infer;

import static org.unseen.io.read.infer.Fact.*;
import static org.unseen.io.read.infer.Scale.Weight.*;
import static org.unseen.io.read.words.Meaning.*;

import java.util.List;
import java.util.regex.Pattern;
import org.unseen.core.data.ColumnRole;
import org.unseen.core.spi.LayoutDescriptor.Slot;
import org.unseen.io.read.layout.Designs;
import org.unseen.io.read.layout.Efforts;
import org.unseen.io.read.profile.Column;
import org.unseen.io.read.schema.Selection;
import org.unseen.io.read.words.Meaning;
import org.unseen.io.read.words.Terms;
import org.unseen.io.read.words.Vocabulary;

/** What the signs of tables of catches share. */
abstract class CatchSigns extends Signs {
  static final Pattern TIMES =
      Pattern.compile("(shock|fishing)?time|duration|seconds|secs?|minutes|hours?|zeit|traps?");

  /** It follows from the catches, or counts a part of them. */
  static final Fact DERIVED =
      word(
          "cum",
          "cumulative",
          "cumul",
          "cpue",
          "mort",
          "morts",
          "mortality",
          "mortalities",
          "dead",
          "deaths",
          "pop",
          "estimate");

  static final Fact AMOUNTS =
      any(NUMERIC, mostly(Efforts::amount), all(is(EFFORT), value(Efforts::amount)));
  static final Fact CLOCK = word("start", "begin", "end", "stop", "finish");

  /** It could hold the time or the traps that a pass took. */
  static final Fact DURATION =
      all(
          column -> Vocabulary.words(column.header).stream().anyMatch(TIMES.asMatchPredicate()),
          AMOUNTS,
          not(CLOCK));

  /** It could name a site, a species or a period. */
  static final Fact LABEL =
      all(
          not(says(NOTE)),
          any(
              TEXT,
              DATES,
              YEARS,
              all(
                  COUNTS,
                  not(DERIVED, NUMBERED),
                  any(OF_SITES, is(ID, SPECIES, SESSION, YEAR, MONTH, STRATUM)))));

  /** It makes each row a step in time. */
  final Fact step = all(VARIES, any(DATES, is(DATE, OCCASION, MONTH)), clues::unique);

  CatchSigns(Draft draft, Slot slot) {
    super(draft, slot);
  }

  @Override
  void weigh() {
    List<Column> marks =
        open(
            says(MARKED, RECAPTURED),
            any(all(COUNTS, ABOVE_ONE), value(Terms::recaptured)),
            given(!clues.design(Designs.REMOVAL)));
    draft.weigh(AGAINST, "some were recaptured", some(marks, says(RECAPTURED)));
    for (Column column : marks) {
      draft.doubt(
          column,
          "says that some were marked, so the catches may have been put back",
          as(ColumnRole.RECAPTURED, "They are the recaptures", List.of(column)));
    }
  }

  /** Claims the area of each site, which only one fit of them all can use. */
  final void findArea() {
    named(
        Meaning.AREA,
        NUMERIC,
        given(
            Designs.bySite(clues.options)
                || draft.layout.descriptor().designs().contains(Designs.REPEATED_COUNTS)));
  }

  @Override
  void describe(Column column) {
    label(draft, column);
  }

  /** Gives a column the role of a label or of a measure of individuals, or leaves it out. */
  static void label(Draft draft, Column column) {
    Selection rows = draft.clues.rows;
    Column all = draft.clues.whole(column);
    boolean trait =
        any(
                all(says(TRAIT, LENGTH), not(word("reach", "site", "section", "mean", "group"))),
                key("tl|fl|sl"))
            .test(column);
    ColumnRole role = ColumnRole.CATEGORY;
    if (Designs.bySite(draft.clues.options)
        && rows.modelled.contains(column)
        && !LABEL.test(all)
        && !rows.by.contains(column)) {
      role = ColumnRole.COVARIATE;
    } else if (!LABEL.test(all)
        && !rows.by.contains(column)
        && (trait || !(rows.describes(column) || rows.selecting.contains(column)))) {
      role = trait ? ColumnRole.COVARIATE : ColumnRole.IGNORE;
    } else if (any(DATES, all(TEXT, is(DATE, OCCASION))).test(all)) {
      role = ColumnRole.DATE;
    } else if (any(
            OF_SPECIES,
            key("(sex|age|(life)?stage|size|(fish|fork|total)?length)(class|group|category)?"))
        .test(all)) {
      role = ColumnRole.SPECIES;
    } else if (any(OF_SITES, YEARS, is(SESSION, YEAR, MONTH, DATE)).test(all)) {
      role = OF_SITES.test(all) ? ColumnRole.SITE : ColumnRole.SESSION;
    }
    draft.give(
        column,
        role,
        role == ColumnRole.IGNORE || role == ColumnRole.COVARIATE
            ? "it describes the rows"
            : "it labels the rows");
  }
}
