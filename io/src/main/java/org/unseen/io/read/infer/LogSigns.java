package org.unseen.io.read.infer;

import java.util.Comparator;
import java.util.List;
import java.util.function.Predicate;
import org.unseen.core.data.ColumnRole;
import org.unseen.core.spi.LayoutDescriptor.Slot;
import org.unseen.io.read.infer.Scale.Limit;
import org.unseen.io.read.infer.Scale.Weight;
import org.unseen.io.read.layout.CaptureLog;
import org.unseen.io.read.layout.Designs;
import org.unseen.io.read.layout.RegisterLog;
import org.unseen.io.read.profile.Column;
import org.unseen.io.read.profile.NumberedColumns;
import org.unseen.io.read.profile.Profile;
import org.unseen.io.read.recode.Subjects;
import org.unseen.io.read.source.ReadFlags;
import org.unseen.io.read.source.Unclear;
import org.unseen.io.read.table.Dates;
import org.unseen.io.read.table.Table;
import org.unseen.io.read.words.Cells;
import org.unseen.io.read.words.ColumnName;
import org.unseen.io.read.words.Meaning;
import org.unseen.io.read.words.Terms;
import org.unseen.io.read.words.Vocabulary;

/**
 * The signs of a row for each record of an individual: an id beside an occasion, a date or a list.
 */
final class LogSigns implements Signs {
  @Override
  public void find(Draft draft, Slot slot, Claims claims) {
    switch (slot.role()) {
      case ID -> findId(draft, claims);
      case OCCASION -> {
        if (slot.least() > 0) {
          TimeSigns.findOccasion(draft, claims);
        }
      }
      case DATE -> TimeSigns.findDate(draft, claims);
      case TIME ->
          claims.first(
              Weight.NAME,
              "it holds times of day",
              draft.open(
                  column ->
                      (column.name.key.matches("time|hora|heure|uhrzeit|zeit|tijd")
                              || (column.name.holds("time") && !column.numeric()))
                          && column.filled > 0
                          && !column.dates()
                          && column.mostly(cell -> Dates.minute(cell) >= 0)));
      case SOURCE -> findSource(draft, claims);
      case CAPTURES -> findRecords(draft, claims);
      case DETECTED -> findDetected(draft, claims);
      default -> {
        claims.byName(column -> column.name.is(Meaning.LOST));
        claims.first(
            Weight.SHAPE,
            "it says that some individuals died",
            draft.open(column -> fate(column) && column.text() && column.any(Terms::dead)));
        claims.each(Weight.TRACE, "", LogSigns::fate);
      }
    }
  }

  private static boolean couldName(Draft draft, Column column) {
    // Beside another id, the German Tag is a day.
    boolean day =
        column.name.is(Meaning.DAY)
            && column.counts()
            && column.max() <= 31
            && !draft
                .clues
                .columns(
                    other ->
                        !other.equals(column) && other.name.suggests(Meaning.ID) && other.repeats())
                .isEmpty();
    return !day
        && !column.dates()
        && (column.name.is(Meaning.ID) || column.labels())
        && !(column.name.key.equals("name") && column.mostly(Terms::binomial));
  }

  /**
   * Claims the id in a table with a row for each individual. A column with few labels describes
   * them instead.
   */
  static void findLabel(Draft draft, Claims claims, Predicate<Column> test) {
    Predicate<Column> named =
        column ->
            column.name.suggests(Meaning.ID)
                && column.filled > 0
                && couldName(draft, column)
                && test.test(column);
    List<Column> ids =
        draft.open(named).stream()
            .sorted(Comparator.comparingInt(column -> column.name.rank(Meaning.ID)))
            .toList();
    claims.first(Weight.NAME, Draft.BY_ITS_NAME, ids.stream().filter(draft.clues::unique).toList());
    claims.first(
        Weight.NAME,
        Draft.BY_ITS_NAME,
        ids.stream()
            .filter(
                column ->
                    2L * column.distinct > column.filled
                        || (column.name.key.equals("id")
                            && column.filled < Limit.ENOUGH_ROWS.value))
            .toList());
  }

  /** Tells whether a column has many labels, of which some repeat. */
  static boolean likeIds(Column column) {
    return column.labels()
        && !column.years()
        && recurs(column)
        && column.distinct > 3
        && !column.any(cell -> cell.indexOf(':') > 0 && Dates.minute(cell) >= 0)
        && Limit.ROWS_PER_ID.value * column.distinct >= Math.min(column.filled, 1000);
  }

  /** Tells whether more of a column's labels come again than slips of the pen would explain. */
  static boolean recurs(Column column) {
    return column.filled - column.distinct > Limit.REPEATED_SHARE.value * column.filled;
  }

  // "Tag" says that it marks an individual, and "code" does not.
  private static boolean explicit(Column column) {
    return Vocabulary.words(column.header).stream()
        .anyMatch(
            word -> Vocabulary.is(word, Meaning.ID) && !Vocabulary.is(word, Meaning.QUALIFIER));
  }

  private static void findId(Draft draft, Claims claims) {
    claims.named(
        Meaning.ID,
        column ->
            couldName(draft, column)
                && (column.name.is(Meaning.ID)
                    || likeIds(column)
                    || column.filled < Limit.ENOUGH_ROWS.value
                    || !column.repeats()));
    List<Column> named = claims.ranked().stream().map(claim -> claim.columns().get(0)).toList();
    List<Column> unnamed =
        draft
            .open(
                column ->
                    column.name.suggestsOnly(Meaning.RECORD, Meaning.OBJECT, Meaning.MARKED)
                        && column.name.unit.isEmpty()
                        && (column.text()
                            || (column.min() > 0 && !column.header.matches("\\p{L}?\\d+")))
                        && likeIds(column)
                        && !Subjects.species(column)
                        && !Subjects.sites(column))
            .stream()
            .sorted(Comparator.comparingInt(column -> -column.distinct))
            .toList();
    // An id that never repeats, beside one that does, is a row number.
    if (named.stream().anyMatch(LogSigns::likeIds)
        || (named.stream().noneMatch(Column::repeats) && !unnamed.isEmpty())) {
      claims.veto(
          column ->
              !likeIds(column) && (column.counts() || named.stream().anyMatch(LogSigns::likeIds)));
    } else if (named.stream().anyMatch(Column::repeats)) {
      claims.veto(column -> !column.repeats());
    }
    // A column headed name or id may hold observers, traps or checklists.
    List<Column> tagged =
        named.stream().filter(column -> explicit(column) && likeIds(column)).toList();
    claims.veto(
        column ->
            !explicit(column) && tagged.stream().anyMatch(tag -> tag.distinct > column.distinct));
    // An individual may have a tag on each side.
    claims.veto(
        column ->
            tagged.size() == 2
                && column.equals(tagged.get(1))
                && tagged.get(0).name.holds("left", "right", "l", "r")
                && tagged.get(0).filled >= Limit.MARKED_SHARE.value * column.filled);
    List<Column> left = claims.ranked().stream().map(claim -> claim.columns().get(0)).toList();
    List<Column> best = claims.best();
    List<Column> finer =
        best.isEmpty()
            ? List.of()
            : Column.both(left, unnamed).stream()
                .filter(
                    column ->
                        (column.text() || named.contains(column))
                            && likeIds(column)
                            && column.distinct
                                > best.get(0).distinct * (named.contains(column) ? 1 : 4)
                            && (named.contains(column)
                                || best.get(0).distinct < Limit.FEW_LABELS.value))
                .toList();
    if (!finer.isEmpty()) {
      claims.veto(column -> true);
      claims.rivals(
          Weight.WORD, Draft.BY_ITS_NAME, Column.both(finer, best).stream().map(List::of).toList());
    }
    // Tags hold digits, which names of species and places seldom do, and letters, which
    // measurements do not.
    List<Column> tags =
        unnamed.stream()
            .filter(
                column ->
                    column.text()
                        && column.mostly(cell -> cell.chars().anyMatch(Character::isDigit)))
            .toList();
    String why = "many labels, of which some repeat";
    claims.rivals(
        Weight.LIKELY,
        why,
        tags.stream()
            .filter(column -> 2 * column.distinct > unnamed.get(0).distinct)
            .map(List::of)
            .toList());
    claims.rivals(Weight.OPEN, why, unnamed.stream().map(List::of).toList());
  }

  private static void findSource(Draft draft, Claims claims) {
    Clues clues = draft.clues;
    List<Column> id = draft.all(ColumnRole.ID);
    claims.byName(Column::varies);
    List<Column> labels =
        draft.open(
            column ->
                column.text()
                    && column.varies()
                    && column.distinct < id.get(0).distinct
                    && (column.name.suggestsOnly(Meaning.OBSERVER, Meaning.SITE, Meaning.SESSION)
                        || clues.design(Designs.LISTS))
                    && !clues.profile.determine(id, column));
    String why = "a few labels that change within an individual";
    claims.each(
        Weight.LIKELY,
        why,
        column ->
            labels.contains(column)
                && column.distinct <= Limit.FEW_LABELS.value
                && !Subjects.sites(column)
                && !TimeSigns.timed(clues));
    claims.each(Weight.REMOTE, why, labels::contains);
  }

  // A column may count the records that a row stands for, or only number or total the individual's
  // rows.
  private static void findRecords(Draft draft, Claims claims) {
    Clues clues = draft.clues;
    List<Column> id = draft.all(ColumnRole.ID);
    for (Column column :
        draft.open(
            each ->
                each.counts()
                    && each.varies()
                    && (each.name.suggests(Meaning.CAPTURES)
                        || each.name.is(Meaning.COUNT, Meaning.FREQUENCY)))) {
      Table whole = clues.rows.whole.table;
      boolean own = !clues.profile.determine(id, column);
      if (whole.split(row -> row.code(id.get(0).index)).values().stream()
          .allMatch(
              rows ->
                  rows.rows().stream()
                          .mapToDouble(row -> whole.number(row, column.index))
                          .max()
                          .orElse(0)
                      == (double) rows.lines())) {
        draft.give(column, ColumnRole.IGNORE, "it counts each individual's rows");
      } else if (own || column.name.is(Meaning.CAPTURES)) {
        claims.together(
            own && column.name.is(Meaning.CAPTURES) && !clues.distinguish(id, column)
                ? Weight.NAME
                : Weight.OPEN,
            Draft.BY_ITS_NAME,
            List.of(column));
      }
    }
  }

  private static void findDetected(Draft draft, Claims claims) {
    Clues clues = draft.clues;
    List<Column> id = draft.all(ColumnRole.ID);
    List<Column> when = draft.all(ColumnRole.OCCASION, ColumnRole.DATE, ColumnRole.SOURCE);
    Predicate<Column> flag = column -> column.marks() || (column.counts() && column.min() == 0);
    claims.byName(column -> flag.test(column) && column.name.only(Meaning.DETECTED));
    List<Column> flags =
        when.isEmpty() || !claims.best().isEmpty()
            ? List.of()
            : draft.open(
                column ->
                    column.varies()
                        && flag.test(column)
                        && (saysSeen(column)
                            || !column.name.suggests(
                                Meaning.SITE,
                                Meaning.OBSERVER,
                                Meaning.TRAIT,
                                Meaning.SETTING,
                                Meaning.RECAPTURED,
                                Meaning.MARKED,
                                Meaning.FATE,
                                Meaning.LOST,
                                Meaning.NOTE,
                                Meaning.RELEASED))
                        && !clues.profile.determine(id, column));
    if (flags.isEmpty()) {
      return;
    }
    double filled =
        clues.profile.combinations(Column.both(id, when))
            / ((double) clues.profile.combinations(id) * clues.profile.combinations(when));
    for (Column column : flags) {
      if (column.name.key.matches("absent|absence|missed|not(seen|detected|caught|found)")) {
        draft.doubt(
            List.of(column),
            "The column "
                + column
                + " seems to mark those who were not seen, whom --where can leave out.",
            Unclear.Answer.of(
                "Only the other rows",
                ReadFlags.WHERE,
                column.handle()
                    + "="
                    + column.values().filter(Cells::missed).findFirst().orElse("0")));
        return;
      }
    }
    // Every id on every occasion, beside a 0/1 column, is not a log of captures alone.
    claims.each(
        Weight.SHAPE,
        "every id has a row on every occasion",
        column -> filled >= 1 && flags.contains(column));
    claims.each(
        Weight.TRACE,
        "",
        column ->
            flags.contains(column)
                && (filled > Limit.FULL_SHARE.value
                        && clues.table.lines() >= Limit.ENOUGH_ROWS.value
                    || saysSeen(column)
                    || column.name.suggests(Meaning.COUNT, Meaning.CAPTURES)
                    || column.name.only(Meaning.CATCH)));
  }

  private static boolean saysSeen(Column column) {
    return (column.name.suggests(Meaning.FATE) || column.name.key.matches("result|state|response"))
        && column.any(cell -> cell.matches("(?i)present|seen|detected|caught"));
  }

  /** Tells whether a column seems to say that some individuals died. */
  static boolean fate(Column column) {
    return (column.text()
            && column.repeats()
            && !column.name.suggests(Meaning.NOTE)
            && column.distinct < Limit.MOST_LEVELS.value
            && column.any(Terms::dead))
        || (column.name.suggests(Meaning.FATE, Meaning.RELEASED)
            && column.varies()
            && !column.any(cell -> cell.contains(":"))
            && !column.name.holds("status", "condition"))
        || (column.name.key.matches("dead|died") && column.any(Cells::seen));
  }

  @Override
  public void weigh(Draft draft) {
    Clues clues = draft.clues;
    Profile profile = clues.profile;
    List<Column> ids = draft.all(ColumnRole.ID);
    Column id = ids.get(0);
    List<Column> when = draft.all(ColumnRole.OCCASION, ColumnRole.DATE);
    boolean register = draft.layout.equals(RegisterLog.LAYOUT);
    boolean recurs = recurs(id) || recurs(clues.rows.whole.columns().get(id.index));
    draft.weigh(recurs && draft.support.atLeast(Weight.SHAPE), Weight.FOR, "ids come again");
    draft.weigh(
        !recurs && (register || id.filled >= Limit.ENOUGH_ROWS.value || clues.columns().size() > 2),
        Weight.AGAINST,
        "no id comes again");
    List<Column> marks = HistorySigns.marks(draft);
    draft.weigh(
        marks.size() > 1
            && HistorySigns.likeHistories(clues.table, marks)
            && (id.distinct > Limit.MOST_ROWS.value * id.filled
                || !draft.support.atLeast(Weight.WORD)
                || marks.stream().allMatch(NumberedColumns::numbered)),
        Weight.AGAINST,
        "the 0/1 columns are like histories");
    draft.weigh(
        !draft.stated(id)
            && !draft
                .open(
                    column ->
                        Subjects.species(column)
                            && profile.combinations(ids, column) > 2 * id.distinct)
                .isEmpty(),
        Weight.RULED_OUT,
        "one id has many species");
    draft.weigh(
        clues.anyNamed(Meaning.DISTANCE) && clues.anyNamed(Meaning.TRANSECT),
        Weight.AGAINST,
        "there are distances from transects");
    // The dated records of people are as often a register, and so are those of a bare id over many
    // days at no named place.
    int dates = when.isEmpty() ? 0 : profile.combinations(when);
    boolean people =
        Vocabulary.words(id.header).stream().anyMatch(word -> Vocabulary.is(word, Meaning.PERSON))
            ? dates == 0 || dates > Limit.FEW_LABELS.value
            : !explicit(id)
                && dates > Limit.MANY_DAYS.value
                && clues
                    .columns(column -> Subjects.sites(column) || Subjects.species(column))
                    .isEmpty();
    if (register) {
      draft.weigh(
          !clues.design(Designs.REGISTER) && !people,
          Weight.AGAINST,
          "nothing says that it is a register");
      draft.weigh(
          !clues.design(Designs.REGISTER) && (when.isEmpty() || !people),
          Weight.AGAINST,
          "nothing dates the records of people");
      warnOfRepeats(draft, ids);
    } else if (draft.has(ColumnRole.SOURCE)) {
      Column source = draft.all(ColumnRole.SOURCE).get(0);
      draft.weigh(
          !draft.stated(source) && profile.determine(ids, source) && recurs,
          Weight.AGAINST,
          "no one changes list");
      draft.weigh(
          !draft.stated(source)
              && !clues.design(Designs.LISTS)
              && rounds(draft, TimeSigns.candidates(clues), source),
          Weight.AGAINST,
          "there are a few occasions");
    } else {
      TimeSigns.weigh(draft);
      for (Column source :
          draft.open(
              column ->
                  column.text()
                      && column.varies()
                      && column.distinct <= Limit.FEW_LABELS.value
                      && !profile.determine(ids, column))) {
        boolean named = source.name.suggests(Meaning.SOURCE);
        draft.weigh(
            named && !rounds(draft, when, source),
            Weight.AGAINST,
            "a list changes within individuals");
        if (named
            || (source.name.unknown()
                && 2 * source.distinct <= id.distinct
                && clues.distinguish(ids, source))) {
          draft.hunches.add(new Draft.Hunch(List.of(source), ColumnRole.SOURCE, ""));
        }
      }
    }
    if (!register) {
      doubtStudies(draft);
    }
    // Where the sex or the date of birth often changes, one id must name several individuals.
    draft.warn(
        draft.open(
            column ->
                column.name.key.matches("sex|gender|dob|(dateof)?birth(date)?")
                    && !column.numeric()
                    && !draft.stated(id)
                    && id.filled - id.distinct >= Limit.ENOUGH_ROWS.value
                    && CaptureLog.scatter(clues.table, Column.both(ids, clues.rows.by), column)
                        > Limit.CHANGING_SHARE.value),
        column ->
            "The column "
                + column
                + " often changes within one value of "
                + id
                + ", which may then name several individuals. If it is unique only together with other columns, give each of them the role id. "
                + id.flag(ColumnRole.ID)
                + " says that it is unique.");
  }

  // A list outranks the dates of its records, unless those are a few occasions.
  private static boolean rounds(Draft draft, List<Column> when, Column source) {
    Profile profile = draft.clues.profile;
    return !when.isEmpty()
        && profile.combinations(when)
            <= Math.min(Limit.FEW_LABELS.value, (double) profile.lines() / 5)
        && !profile.determine(when, source)
        && draft.clues.distinguish(Column.both(when, draft.all(ColumnRole.ID)));
  }

  private static void warnOfRepeats(Draft draft, List<Column> ids) {
    List<Column> dates = draft.all(ColumnRole.DATE);
    long lines = draft.clues.table.lines();
    long repeats =
        draft.has(ColumnRole.CAPTURES)
                || draft.has(ColumnRole.OCCASION)
                || dates.size() != 1
                || !dates.get(0).dates()
            ? 0
            : lines - draft.clues.profile.combinations(Column.both(ids, dates));
    // A few may be two events on one day.
    if (repeats > Math.max(2, lines / 20)) {
      draft.warnings.add(
          "Rows with the id and the date of another each count as a record: "
              + repeats
              + ". If one event has several rows, the estimate is too low. "
              + dates.get(0).flag(ColumnRole.OCCASION)
              + " counts them once.");
    }
  }

  // Several species, or sessions that number their occasions anew, are not one closed population.
  private static void doubtStudies(Draft draft) {
    Clues clues = draft.clues;
    List<Column> ids = draft.all(ColumnRole.ID);
    for (Column column :
        Column.both(
            draft.all(ColumnRole.SPECIES, ColumnRole.SESSION),
            draft.free(
                each ->
                    each.name.is(Meaning.SESSION, Meaning.YEAR)
                        || (each.name.only(Meaning.SPECIES) && each.labels())
                        || Subjects.species(each) && each.name.unknown()))) {
      if (!column.varies() || clues.profile.determine(clues.rows.by, column)) {
        continue;
      }
      boolean species = Subjects.species(column) || draft.all(ColumnRole.SPECIES).contains(column);
      String several = "The log holds more than one value of " + column;
      String remedy =
          " Give --by "
              + column.handle()
              + " or --where "
              + column.handle()
              + "=VALUE. To pool them, give "
              + column.flag(ColumnRole.COVARIATE)
              + ".";
      if (!draft.stated(column)
          && (species
              || column.name.key.equals("session")
              || (draft.has(ColumnRole.OCCASION)
                  && !clues.profile.determine(draft.all(ColumnRole.OCCASION), column)))) {
        draft.give(column, ColumnRole.COVARIATE, "its values are pooled");
        draft.doubt(
            List.of(column),
            several + ", which are not one closed population." + remedy,
            Unclear.Answer.of("One analysis for each", ReadFlags.BY, column.handle()));
      } else if (!draft.has(ColumnRole.SOURCE) && !ids.contains(column)) {
        draft.warnings.add(several + ", and they are taken as one closed population." + remedy);
      }
    }
  }

  /**
   * A covariate differs among individuals. A trait that is measured again counts as at first
   * capture.
   */
  @Override
  public void describe(Draft draft, Column column) {
    Clues clues = draft.clues;
    ColumnName name = column.name;
    if (clues.rows.selecting.contains(column)) {
      describeSelecting(draft, column);
    } else if (clues.reserved(column)
        || !column.varies()
        || name.is(Meaning.SPECIES, Meaning.SESSION, Meaning.YEAR, Meaning.SITE)
        || clues.profile.determine(draft.all(ColumnRole.ID), column)) {
      Signs.super.describe(draft, column);
    } else if (name.suggests(Meaning.TRAIT, Meaning.LENGTH)) {
      draft.give(column, ColumnRole.COVARIATE, "its first value for each individual");
    } else {
      draft.give(column, ColumnRole.IGNORE, "it changes within an individual");
    }
  }

  // A filter or a split keeps every occasion if it is on individuals, and its own if on places or
  // periods.
  private void describeSelecting(Draft draft, Column column) {
    Profile whole = draft.clues.rows.whole;
    Column all = whole.columns().get(column.index);
    ColumnName name = column.name;
    List<Column> when = draft.all(ColumnRole.OCCASION, ColumnRole.DATE);
    if (Subjects.species(all) || name.suggests(Meaning.TRAIT, Meaning.LENGTH)) {
      draft.give(
          column,
          name.is(Meaning.SPECIES) ? ColumnRole.SPECIES : ColumnRole.COVARIATE,
          Draft.BY_ITS_NAME);
    } else if (all.years()
        || all.dates()
        || name.suggests(Meaning.SESSION, Meaning.YEAR, Meaning.MONTH)) {
      draft.give(column, ColumnRole.SESSION, "it names periods");
    } else if (Subjects.sites(all)
        || (!when.isEmpty() && name.suggests(Meaning.STRATUM, Meaning.SETTING))) {
      draft.give(column, ColumnRole.SITE, "it names places");
    } else if (name.suggests(Meaning.NOTE, Meaning.FATE, Meaning.RECAPTURED)
        && !draft.clues.rows.describes(column)) {
      draft.give(column, ColumnRole.IGNORE, "it only filters the rows");
    } else if (when.isEmpty() || draft.layout.equals(RegisterLog.LAYOUT)) {
      Signs.super.describe(draft, column);
    } else {
      boolean own = whole.determine(when, column);
      draft.give(
          column,
          own ? ColumnRole.SITE : ColumnRole.COVARIATE,
          own ? "each occasion has one value" : "it describes individuals");
      if (whole.combinations(when, column)
          < (long) whole.combinations(when) * whole.combinations(List.of(column))) {
        draft.warnings.add(
            "Each value of the column "
                + column
                + " was given "
                + (own ? "only its own occasions" : "all the occasions")
                + ". If it describes individuals, give "
                + column.flag(ColumnRole.COVARIATE)
                + "; if places or periods, "
                + column.flag(ColumnRole.SITE)
                + ".");
      }
    }
  }
}
