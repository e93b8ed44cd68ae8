package org.unseen.io.read.infer;

import static org.unseen.io.read.infer.Fact.*;
import static org.unseen.io.read.infer.Scale.Weight.*;
import static org.unseen.io.read.words.Meaning.*;

import java.util.List;
import org.unseen.core.data.ColumnRole;
import org.unseen.core.spi.LayoutDescriptor.Slot;
import org.unseen.io.read.infer.Scale.Limit;
import org.unseen.io.read.layout.CaptureLog;
import org.unseen.io.read.layout.Designs;
import org.unseen.io.read.layout.RegisterLog;
import org.unseen.io.read.profile.Column;
import org.unseen.io.read.profile.Profile;
import org.unseen.io.read.source.ReadFlags;
import org.unseen.io.read.source.Unclear;
import org.unseen.io.read.table.Dates;
import org.unseen.io.read.words.Cells;
import org.unseen.io.read.words.Terms;

/**
 * The signs of a row for each record of an individual: an id beside an occasion, a date or a list.
 */
final class LogSigns extends Signs {
  private static final Fact SAYS_DEAD =
      all(
          TEXT,
          REPEATS,
          not(says(NOTE)),
          column -> column.distinct < Limit.MOST_LEVELS.value,
          value(Terms::dead));

  /** It seems to say that some individuals died. */
  static final Fact OF_FATES =
      any(
          SAYS_DEAD,
          all(
              says(FATE, RELEASED),
              VARIES,
              not(word("status", "condition"), value(cell -> cell.contains(":")))),
          all(key("dead|died"), value(Cells::seen)));

  private final List<Column> ids = draft.all(ColumnRole.ID);
  private final List<Column> when = draft.all(ColumnRole.OCCASION, ColumnRole.DATE);
  private final Fact changes = not(fixedBy(ids));
  private final boolean register = draft.layout.equals(RegisterLog.LAYOUT);

  LogSigns(Draft draft, Slot slot) {
    super(draft, slot);
  }

  @Override
  void find() {
    switch (slot.role()) {
      case ID -> findId();
      case OCCASION -> {
        if (!register) {
          new TimeSigns(this).findOccasion();
        }
      }
      case DATE -> new TimeSigns(this).findDate();
      case TIME ->
          first(
              NAME,
              "it holds times of day",
              open(
                  any(key("time|hora|heure|uhrzeit|zeit|tijd"), all(word("time"), not(NUMERIC))),
                  FILLED,
                  not(DATES),
                  mostly(cell -> Dates.minute(cell) >= 0)));
      case SOURCE -> {
        byName(VARIES);
        List<Column> labels =
            open(
                TEXT,
                VARIES,
                column -> column.distinct < ids.get(0).distinct,
                any(allows(OBSERVER, SITE, SESSION), given(clues.design(Designs.LISTS))),
                changes);
        String why = "a few labels that change within an individual";
        each(
            LIKELY,
            why,
            those(labels, FEW, not(OF_SITES), given(columns(TimeSigns.OF_TIMES).isEmpty())));
        each(REMOTE, why, labels);
      }
      case CAPTURES -> {
        // A column may count the records that a row stands for, or only number or total the
        // individual's rows.
        Fact counts = all(COUNTS, VARIES, any(says(CAPTURES), is(COUNT, FREQUENCY)));
        draft.give(
            open(counts, this::countsRows), ColumnRole.IGNORE, "it counts each individual's rows");
        each(
            NAME,
            ITS_NAME,
            counts,
            is(CAPTURES),
            changes,
            column -> !clues.distinguish(ids, column));
        each(OPEN, ITS_NAME, counts, any(is(CAPTURES), changes));
      }
      case TRAP, X, Y, EFFORT -> new TrapSigns(this).find();
      case DETECTED -> findDetected();
      default -> {
        byName(is(LOST));
        first(
            SHAPE, "it says that some individuals died", open(OF_FATES, TEXT, value(Terms::dead)));
        each(TRACE, "", OF_FATES);
      }
    }
  }

  private boolean countsRows(Column column) {
    return clues.rows.whole.table.split(row -> row.code(ids.get(0).index)).values().stream()
        .allMatch(
            own ->
                own.rows().stream().mapToDouble(row -> number(row, column)).max().orElse(0)
                    == (double) own.lines());
  }

  private void findId() {
    named(ID, couldName(), any(is(ID), LIKE_IDS, not(REPEATS), given(!enoughRows())));
    List<Column> named = claimed();
    List<Column> unnamed =
        finest(
            open(
                allows(RECORD, OBJECT, MARKED),
                LIKE_IDS,
                any(TEXT, all(POSITIVE, not(header("\\p{L}?\\d+")))),
                not(HAS_UNIT, OF_SPECIES, OF_SITES)));
    // An id that never repeats, beside one that does, is a row number.
    veto(not(LIKE_IDS), given(some(named, LIKE_IDS)));
    veto(not(REPEATS), any(given(some(named, REPEATS)), all(COUNTS, given(!unnamed.isEmpty()))));
    // "Tag" says that it marks an individual, and "code" does not. There may be a tag on each side.
    List<Column> tags = those(named, mentions(ID), LIKE_IDS);
    veto(not(mentions(ID)), column -> some(tags, tag -> tag.distinct > column.distinct));
    if (tags.size() == 2
        && tags.get(0).name.holds("left", "right", "l", "r")
        && tags.get(0).filled >= Limit.MARKED_SHARE.value * tags.get(1).filled) {
      veto(tags.get(1)::equals);
    }
    // A column headed name or id may hold observers, traps or checklists.
    for (Column best : best()) {
      List<Column> finer =
          Column.both(
              those(claimed(), LIKE_IDS, column -> column.distinct > best.distinct),
              those(
                  unnamed, TEXT, column -> FEW.test(best) && column.distinct > 4 * best.distinct));
      if (!finer.isEmpty()) {
        veto();
        each(WORD, ITS_NAME, Column.both(finer, List.of(best)));
      }
    }
    // Tags hold digits, which names of species and places seldom do, and letters, which
    // measurements do not.
    String why = "many labels, of which some repeat";
    each(
        LIKELY,
        why,
        those(
            unnamed,
            TEXT,
            mostly(cell -> cell.matches(".*\\d.*")),
            column -> 2 * column.distinct > unnamed.get(0).distinct));
    each(OPEN, why, unnamed);
  }

  private void findDetected() {
    List<Column> times = Column.both(when, draft.all(ColumnRole.SOURCE));
    Fact saysSeen =
        all(
            any(says(FATE), key("result|state|response")),
            value(cell -> cell.matches("(?i)present|seen|detected|caught")));
    byName(any(MARKS, SPARSE), only(DETECTED));
    List<Column> flags =
        open(
            given(!times.isEmpty() && best().isEmpty()),
            VARIES,
            any(MARKS, SPARSE),
            any(
                saysSeen,
                not(
                    says(
                        SITE,
                        OBSERVER,
                        TRAIT,
                        SETTING,
                        RECAPTURED,
                        MARKED,
                        FATE,
                        LOST,
                        NOTE,
                        RELEASED))),
            changes);
    List<Column> reversed =
        those(flags, key("absent|absence|missed|not(seen|detected|caught|found)"));
    for (Column column : reversed) {
      String seen =
          column.handle() + "=" + column.values().filter(Cells::missed).findFirst().orElse("0");
      draft.doubt(
          column,
          "seems to mark those who were not seen, whom --where can leave out",
          Unclear.Answer.of("Only the other rows", ReadFlags.WHERE, seen));
    }
    if (!flags.isEmpty() && reversed.isEmpty()) {
      // Every id on every occasion, beside a 0/1 column, is not a log of captures alone.
      double filled =
          profile.combinations(Column.both(ids, times))
              / ((double) profile.combinations(ids) * profile.combinations(times));
      each(SHAPE, "every id has a row on every occasion", those(flags, given(filled >= 1)));
      each(
          TRACE,
          "",
          those(
              flags,
              any(
                  given(filled > Limit.FULL_SHARE.value && enoughRows()),
                  saysSeen,
                  says(COUNT, CAPTURES),
                  only(CATCH))));
    }
  }

  @Override
  void weigh() {
    Column id = ids.get(0);
    boolean recurs = RECURS.test(id) || RECURS.test(clues.whole(id));
    List<Column> marks = new Marks(this).plain();
    draft.weigh(FOR, "ids come again", recurs && draft.supported(SHAPE));
    draft.weigh(
        AGAINST,
        "no id comes again",
        !recurs && (register || enoughRows() || columns().size() > 2));
    draft.weigh(
        AGAINST,
        "the 0/1 columns are like histories",
        (id.distinct > Limit.MOST_ROWS.value * id.filled
                || !draft.supported(WORD)
                || every(marks, NUMBERED))
            && new Marks(this).likeHistories(marks));
    draft.weigh(
        RULED_OUT,
        "one id has many species",
        !draft.stated(id)
            && anyOpen(OF_SPECIES, column -> profile.combinations(ids, column) > 2 * id.distinct));
    draft.weigh(
        AGAINST, "there are distances from transects", anyNamed(DISTANCE) && anyNamed(TRANSECT));
    if (register) {
      weighRegister(id);
    } else if (draft.has(ColumnRole.SOURCE)) {
      Column source = draft.one(ColumnRole.SOURCE);
      List<Column> times = columns(TimeSigns.OF_TIMES).stream().limit(1).toList();
      draft.weigh(
          AGAINST, "no one changes list", !draft.stated(source) && recurs && !changes.test(source));
      draft.weigh(
          AGAINST,
          "there are a few occasions",
          !draft.stated(source) && !clues.design(Designs.LISTS) && rounds(times, source));
    } else {
      new TimeSigns(this).weigh();
      List<Column> sources = open(TEXT, VARIES, FEW, allows(SOURCE), changes);
      draft.weigh(
          AGAINST,
          "a list changes within individuals",
          some(sources, says(SOURCE), source -> !rounds(when, source)));
      draft.leave(
          those(
              sources,
              any(
                  says(SOURCE),
                  source -> 2 * source.distinct <= id.distinct && clues.distinguish(ids, source))),
          ColumnRole.SOURCE,
          "");
    }
    if (!register && !draft.has(ColumnRole.SOURCE) && new SessionSigns(this).find()) {
      draft.give(open(is(SESSION, YEAR)), ColumnRole.IGNORE, "the dates show the periods");
    }
    List<Column> apart =
        register || draft.has(ColumnRole.SOURCE) ? List.of() : new TrapSigns(this).weigh();
    Column.both(
            draft.all(ColumnRole.SPECIES, ColumnRole.SESSION),
            free(any(is(SESSION, YEAR), all(only(SPECIES), LABELS), all(OF_SPECIES, UNKNOWN))))
        .stream()
        .filter(all(given(!register), VARIES, not(fixedBy(clues.rows.by), in(apart))))
        .forEach(this::doubtStudies);
    if (!draft.stated(id) && id.filled - id.distinct >= Limit.ENOUGH_ROWS.value) {
      Fact often =
          column ->
              CaptureLog.scatter(table, Column.both(ids, Column.both(clues.rows.by, apart)), column)
                  > Limit.CHANGING_SHARE.value;
      draft.warn(
          open(key("sex|gender|dob|(dateof)?birth(date)?"), not(NUMERIC), often),
          "often changes within one value of "
              + id
              + ", which may name several individuals unless other columns share the role id",
          ColumnRole.COVARIATE,
          ColumnRole.ID);
    }
  }

  // The dated records of people are as often a register, and so are those of a bare id over many
  // days at no named place.
  private void weighRegister(Column id) {
    int dates = when.isEmpty() ? 0 : profile.combinations(when);
    boolean people =
        mentions(PERSON).test(id)
            ? dates == 0 || dates > Limit.FEW_LABELS.value
            : !mentions(ID).test(id)
                && dates > Limit.MANY_DAYS.value
                && columns(any(OF_SITES, OF_SPECIES)).isEmpty();
    draft.weigh(
        AGAINST, "nothing says that it is a register", !clues.design(Designs.REGISTER) && !people);
    draft.weigh(
        AGAINST,
        "nothing dates the records of people",
        !clues.design(Designs.REGISTER) && (dates == 0 || !people));
    if (when.size() == 1
        && when.get(0).dates()
        && draft.all(ColumnRole.CAPTURES, ColumnRole.OCCASION).isEmpty()) {
      long repeats = lines - profile.combinations(Column.both(ids, when));
      // A few may be two events on one day.
      if (repeats > Math.max(2, lines / 20)) {
        draft.warnings.add(
            "Rows with the id and the date of another each count as a record: "
                + repeats
                + ". If one event has several rows, the estimate is too low. "
                + when.get(0).flag(ColumnRole.OCCASION)
                + " counts them once.");
      }
    }
  }

  // A list outranks the dates of its records, unless those are a few occasions.
  private boolean rounds(List<Column> times, Column source) {
    return !times.isEmpty()
        && profile.combinations(times) <= Math.min(Limit.FEW_LABELS.value, (double) lines / 5)
        && !profile.determine(times, source)
        && clues.distinguish(Column.both(times, ids));
  }

  // Several species, or sessions that number their occasions anew, are not one closed population.
  private void doubtStudies(Column column) {
    String several =
        "holds more than one value, and they are not one closed population. Give --by "
            + column.handle()
            + " or --where "
            + column.handle()
            + "=VALUE";
    List<Column> occasions = draft.all(ColumnRole.OCCASION);
    if (!draft.stated(column)
        && any(
                OF_SPECIES,
                key("session"),
                all(given(!occasions.isEmpty()), not(fixedBy(occasions))))
            .test(column)) {
      draft.give(column, ColumnRole.COVARIATE, "its values are pooled");
      draft.doubt(column, several, splitBy(column));
    } else if (!draft.has(ColumnRole.SOURCE)) {
      draft.warnings.add(
          "The column "
              + column
              + " "
              + several
              + ". To pool them, as was done, give "
              + column.flag(ColumnRole.COVARIATE)
              + ".");
    }
  }

  /**
   * A covariate differs among individuals. A trait that is measured again counts as at first
   * capture.
   */
  @Override
  void describe(Column column) {
    if (clues.rows.selecting.contains(column)) {
      select(column, clues.whole(column), clues.rows.whole);
    } else if (any(clues::reserved, not(VARIES), is(SPECIES, SESSION, YEAR, SITE), not(changes))
        .test(column)) {
      super.describe(column);
    } else if (column.name.suggests(TRAIT, LENGTH)) {
      draft.give(column, ColumnRole.COVARIATE, "its first value for each individual");
    } else {
      draft.give(column, ColumnRole.IGNORE, "it changes within an individual");
    }
  }

  // A filter or a split keeps every occasion if it is on individuals, and its own if on places or
  // periods.
  private void select(Column column, Column all, Profile whole) {
    if (any(OF_SPECIES, says(TRAIT, LENGTH)).test(all)) {
      draft.give(
          column, column.name.is(SPECIES) ? ColumnRole.SPECIES : ColumnRole.COVARIATE, ITS_NAME);
    } else if (any(YEARS, DATES, says(SESSION, YEAR, MONTH)).test(all)) {
      draft.give(column, ColumnRole.SESSION, "it names periods");
    } else if (OF_SITES.test(all) || (!when.isEmpty() && column.name.suggests(STRATUM, SETTING))) {
      draft.give(column, ColumnRole.SITE, "it names places");
    } else if (column.name.suggests(NOTE, FATE, RECAPTURED) && !clues.rows.describes(column)) {
      draft.give(column, ColumnRole.IGNORE, "it only filters the rows");
    } else if (when.isEmpty() || register) {
      super.describe(column);
    } else if (whole.determine(when, column)) {
      draft.give(column, ColumnRole.SITE, "each occasion has one value");
      draft.warn(
          List.of(column),
          "gives each of its values only its own occasions",
          ColumnRole.SITE,
          ColumnRole.COVARIATE);
    } else {
      draft.give(column, ColumnRole.COVARIATE, "it describes individuals");
      draft.warn(
          whole.crossed(when, column) ? List.of() : List.of(column),
          "gives each of its values all the occasions",
          ColumnRole.COVARIATE,
          ColumnRole.SITE);
    }
  }
}
