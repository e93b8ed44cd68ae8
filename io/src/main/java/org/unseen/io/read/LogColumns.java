package org.unseen.io.read;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.unseen.core.data.ColumnRole;
import org.unseen.io.read.Reading.Support;

/** Looks for a row for each capture: an id beside an occasion, a date or a list. */
final class LogColumns {
  private static final int MOST_SOURCES = 30;
  private static final int MOST_ROUNDS = 12;

  private LogColumns() {}

  static List<Reading> propose(Clues clues) {
    List<Reading> readings = new ArrayList<>();
    for (LayoutKind kind : List.of(LayoutKind.LOG, LayoutKind.SOURCES)) {
      Reading reading = new Reading(clues, kind);
      if (kind == LayoutKind.LOG ? findLog(reading) : findSources(reading)) {
        Column id = reading.first(ColumnRole.ID).orElseThrow();
        List<Column> marks = HistoryColumns.marks(reading);
        if (marks.size() > 1
            && (5L * id.distinct > 4 * id.filled
                || !reading.named(ColumnRole.ID)
                || reading.support != Support.DECISIVE)
            && HistoryColumns.likeHistories(clues.table, marks)
            && reading.support.compareTo(Support.BY_VALUES) > 0) {
          reading.supported(Support.BY_VALUES);
        }
        if (kind == LayoutKind.LOG && clues.design(Designs.REGISTER)) {
          RecordCounts.find(reading, id);
        }
        RecordOutcomes.find(reading, id);
        setAside(reading, id);
        readings.add(reading);
      }
    }
    if (readings.size() == 2 && readings.get(1).support == Support.DECISIVE) {
      weigh(readings.get(0), readings.get(1));
    }
    return readings;
  }

  // A list that changes within an individual outranks the dates of its records, unless those are a
  // few occasions.
  private static void weigh(Reading log, Reading lists) {
    Table table = log.clues.table;
    Column source = lists.first(ColumnRole.SOURCE).orElseThrow();
    List<Column> when =
        Stream.concat(log.all(ColumnRole.OCCASION).stream(), log.all(ColumnRole.DATE).stream())
            .toList();
    if (log.support == Support.DECISIVE
        && !lists.stated(source)
        && !log.clues.design(Designs.LISTS)
        && table.combinations(when) <= Math.min(MOST_ROUNDS, table.lines() / 5)
        && !table.determine(when, source)
        && log.clues.distinguish(
            Stream.concat(when.stream(), log.all(ColumnRole.ID).stream()).toList())) {
      lists.supported(Support.BY_VALUES);
      log.doubt(source, "the list that each record is on", ColumnRole.SOURCE);
    } else {
      log.supported(Support.BY_VALUES);
    }
  }

  private static boolean findLog(Reading reading) {
    Clues clues = reading.clues;
    Ids.claim(reading, column -> true);
    boolean timed = findTime(reading);
    if (!findId(reading) || (reading.has(ColumnRole.CAPTURES) && !clues.design(Designs.REGISTER))) {
      return false;
    }
    Column id = reading.first(ColumnRole.ID).orElseThrow();
    boolean recurs = !clues.unique(id);
    boolean named = timed || clues.design(Designs.REGISTER);
    if (!named) {
      List<Column> numbers =
          reading.open(
              column ->
                  column.counts()
                      && column.min() >= 1
                      && !column.marks()
                      && column.repeats()
                      && (column.name.unknown()
                          || column.name.suggests(
                              Meaning.SESSION, Meaning.PASS, Meaning.YEAR, Meaning.MONTH))
                      && !clues.table.determine(List.of(id), column));
      List<Column> dense =
          numbers.stream()
              .filter(column -> column.min() == 1 && column.distinct >= 0.7 * column.max())
              .toList();
      if (numbers.isEmpty()) {
        return false;
      }
      Column occasion = (dense.isEmpty() ? numbers : dense).get(0);
      reading.give(
          occasion, ColumnRole.OCCASION, "numbers from 1 that change within an individual");
      if (dense.size() != 1) {
        return true;
      }
      guessed(reading, occasion, "the occasion");
    }
    reading.supported(
        !recurs
            ? Support.BY_VALUES
            : reading.named(ColumnRole.ID)
                ? (named ? Support.DECISIVE : Support.BY_SHAPE)
                : Support.BY_VALUES);
    if (!recurs && !reading.named(ColumnRole.ID)) {
      reading.supported(Support.POSSIBLE);
    }
    doubtId(reading, id);
    for (Column other :
        reading.open(column -> column.name.unknown() && couldBeSource(clues, id, column))) {
      reading.doubt(other, "the list that each record is on", ColumnRole.SOURCE);
    }
    if (reading.all(ColumnRole.OCCASION).size() == 1
        && clues.columns().stream().noneMatch(Column::dates)) {
      findRounds(reading, id, reading.first(ColumnRole.OCCASION).orElseThrow());
    }
    return true;
  }

  // Night 1 of the second round is not night 1 of the first.
  private static void findRounds(Reading reading, Column id, Column occasion) {
    Table table = reading.clues.table;
    for (Column round :
        reading.open(
            column ->
                column.varies()
                    && column.labels()
                    && column.distinct <= MOST_ROUNDS
                    && !table.determine(List.of(occasion), column)
                    && !table.determine(List.of(id), column))) {
      String remedy =
          "If the numbers of "
              + occasion
              + " start again in each value of "
              + round
              + ", give "
              + Reading.flag(List.of(round.handle() + "=occasion", occasion.handle() + "=occasion"))
              + " to take them in turn, or --by "
              + round.handle()
              + ". If not, give "
              + round.flag(ColumnRole.IGNORE)
              + ".";
      if (round.name.suggests(Meaning.PASS, Meaning.VISIT, Meaning.OCCASION, Meaning.MONTH)) {
        reading.ask(remedy);
      } else if (round.name.unknown()
          && table.combinations(List.of(id, occasion, round))
              > table.combinations(List.of(id, occasion))) {
        reading.warn(remedy);
      }
    }
  }

  private static boolean findTime(Reading reading) {
    Clues clues = reading.clues;
    if (reading.has(ColumnRole.OCCASION) || reading.has(ColumnRole.DATE)) {
      return true;
    }
    Predicate<Column> changes =
        column ->
            reading
                .first(ColumnRole.ID)
                .filter(id -> clues.table.determine(List.of(id), column))
                .isEmpty();
    List<Column> dated =
        reading.free().stream()
            .filter(
                column ->
                    !column.name.suggests(Meaning.TRAIT)
                        && (column.name.is(Meaning.DATE)
                            || column.dates()
                            || (column.name.suggests(Meaning.DATE) && column.counts())))
            .toList();
    List<Column> changing = dated.size() > 1 ? dated.stream().filter(changes).toList() : dated;
    Optional<Column> date =
        (changing.isEmpty() ? dated : changing)
            .stream().min(Comparator.comparingInt(column -> column.name.rank(Meaning.DATE)));
    if (changing.size() > 1
        && changing.stream().noneMatch(column -> column.name.is(Meaning.DATE))) {
      reading.warn(
          "The column "
              + date.orElseThrow()
              + " was taken as the date of capture. For another of "
              + Notes.some(changing)
              + ", give --role COLUMN=date.");
    }
    date.ifPresent(
        column ->
            reading.give(
                column,
                ColumnRole.DATE,
                column.name.unknown() ? "it holds dates" : Reading.BY_ITS_NAME));
    if (date.isEmpty() && findDateParts(reading)) {
      return true;
    }
    Optional<Column> occasion =
        // Beside dates, a column headed day may be the weekday or the day of the month.
        reading.claim(
            ColumnRole.OCCASION,
            Meaning.OCCASION,
            column ->
                (column.name.is(Meaning.OCCASION) || column.counts())
                    && !(date.isPresent()
                        && (column.name.suggests(Meaning.DAY) || !column.numeric())));
    if (date.isPresent() && occasion.isPresent()) {
      if (Calendar.restarts(clues, occasion.get(), date.get())) {
        reading.give(
            occasion.get(),
            ColumnRole.IGNORE,
            "its numbers start again, so the dates are the occasions");
      } else {
        reading.give(date.get(), ColumnRole.IGNORE, "the occasions are numbered");
      }
    }
    return date.isPresent() || occasion.isPresent();
  }

  private static boolean findDateParts(Reading reading) {
    List<Column> parts =
        Stream.of(Meaning.YEAR, Meaning.MONTH, Meaning.DAY)
            .flatMap(
                part ->
                    reading.free().stream()
                        .filter(
                            column ->
                                column.name.suggests(part)
                                    && (part == Meaning.MONTH || column.counts()))
                        .limit(1))
            .toList();
    if (parts.size() < 3) {
      parts = datePartsByValue(reading);
    }
    if (parts.isEmpty()
        && reading.clues.anyNamed(Meaning.MONTH)
        && reading.clues.anyNamed(Meaning.DAY)) {
      parts =
          Stream.of(Meaning.MONTH, Meaning.DAY)
              .flatMap(
                  part ->
                      reading.free().stream()
                          .filter(column -> column.name.is(part) && column.filled > 0)
                          .limit(1))
              .toList();
      // Days that run from 1 within one month may as well be numbered occasions.
      boolean dates =
          parts.size() == 2
              && parts.get(1).max() <= 31
              && (parts.get(1).min() > 1 || parts.get(0).varies());
      parts = dates ? parts : List.of();
    }
    parts.forEach(column -> reading.give(column, ColumnRole.DATE, "a part of the date"));
    return !parts.isEmpty();
  }

  // A year with two neighbours on one side, of which the nearer could be months.
  private static List<Column> datePartsByValue(Reading reading) {
    List<Column> columns = reading.clues.columns();
    for (Column year : reading.free().stream().filter(Column::years).toList()) {
      for (int step : new int[] {1, -1}) {
        int far = year.index + 2 * step;
        if (far >= 0 && far < columns.size()) {
          List<Column> parts = List.of(year, columns.get(year.index + step), columns.get(far));
          if (parts.stream()
                  .skip(1)
                  .allMatch(
                      part ->
                          part.counts()
                              && part.min() >= 1
                              && part.name.unknown()
                              && reading.free().contains(part))
              && parts.get(1).max() <= 12
              && parts.get(2).max() <= 31
              && parts.get(2).max() > 12) {
            return parts;
          }
        }
      }
    }
    return List.of();
  }

  // An id that never repeats, beside one that does, is a row number.
  private static boolean findId(Reading reading) {
    Optional<Column> named = reading.first(ColumnRole.ID);
    if (named.isPresent() && (named.get().repeats() || reading.stated(named.get()))) {
      return true;
    }
    List<Column> likely =
        reading
            .open(
                column ->
                    (column.name.unknown() || column.name.suggests(Meaning.RECORD, Meaning.OBJECT))
                        && column.name.unit.isEmpty()
                        && !column.species()
                        && !column.sites()
                        && likeIds(column))
            .stream()
            .sorted(Comparator.comparingInt(column -> -column.distinct))
            .toList();
    if (likely.isEmpty() || (named.isPresent() && !named.get().counts())) {
      return named.isPresent();
    }
    named.ifPresent(
        column ->
            reading.give(column, ColumnRole.IGNORE, "it never repeats, so it numbers the rows"));
    Column id = likely.get(0);
    reading.give(id, ColumnRole.ID, "many labels, of which some repeat");
    // A measurement seldom holds letters, and the column with the most labels is then the surer
    // one.
    List<Column> rivals =
        likely.stream()
            .filter(column -> id.counts() || (column.text() && 2 * column.distinct > id.distinct))
            .toList();
    if (rivals.size() > 1) {
      reading.ask(
          "Any of the columns "
              + Notes.some(rivals)
              + " could name the individuals. Give --role COLUMN=id for the one that does.");
    }
    guessed(reading, id, "the id of each individual");
    return true;
  }

  /** Tells whether a column has many labels, of which some repeat. */
  static boolean likeIds(Column column) {
    return column.labels()
        && !column.years()
        && column.repeats()
        && column.distinct > 3
        && 10L * column.distinct >= Math.min(column.filled, 1000);
  }

  private static void guessed(Reading reading, Column column, String meaning) {
    reading.warn(
        "The column "
            + column
            + " was taken as "
            + meaning
            + " by its values alone. "
            + column.flag(reading.role(column))
            + " confirms that, and another role corrects it.");
  }

  private static boolean couldBeSource(Clues clues, Column id, Column column) {
    return column.text()
        && column.varies()
        && column.distinct <= MOST_SOURCES
        && 2 * column.distinct <= id.distinct
        && !clues.unique(id)
        && clues.distinguish(List.of(id, column));
  }

  private static boolean findSources(Reading reading) {
    Clues clues = reading.clues;
    Ids.claim(reading, column -> true);
    reading.claim(
        ColumnRole.SOURCE,
        Meaning.SOURCE,
        column -> column.labels() && column.varies() && !clues.by.contains(column));
    if (!findId(reading)) {
      return false;
    }
    Column id = reading.first(ColumnRole.ID).orElseThrow();
    Column source = reading.first(ColumnRole.SOURCE).orElse(null);
    if (source != null) {
      boolean changes = !clues.table.determine(List.of(id), source);
      reading.supported(
          reading.stated(source) || changes
              ? Support.DECISIVE
              : clues.columns().size() == 2 ? Support.BY_VALUES : Support.POSSIBLE);
      return true;
    }
    List<Column> labels =
        reading.open(
            column ->
                column.text()
                    && column.varies()
                    && column.distinct <= MOST_SOURCES
                    && column.distinct < id.distinct
                    && (column.name.unknown()
                        || column.name.suggests(Meaning.OBSERVER, Meaning.SITE, Meaning.SESSION)
                        || clues.design(Designs.LISTS))
                    && !clues.table.determine(List.of(id), column));
    if (labels.isEmpty()) {
      return false;
    }
    reading.give(labels.get(0), ColumnRole.SOURCE, "a few labels that change within an individual");
    guessed(reading, labels.get(0), "the list that each record is on");
    boolean dated =
        reading.free().stream()
            .anyMatch(
                column -> column.dates() || column.name.suggests(Meaning.DATE, Meaning.OCCASION));
    if (labels.size() > 1) {
      reading.ask(
          "Any of the columns "
              + Notes.some(labels)
              + " could name the lists. Give --role COLUMN=source for the one that does.");
    }
    reading.supported(dated || labels.get(0).sites() ? Support.POSSIBLE : Support.BY_VALUES);
    return true;
  }

  // A covariate differs among individuals. One that is measured again counts as at first capture.
  private static void setAside(Reading reading, Column id) {
    Table table = reading.clues.table;
    for (Column column :
        reading.open(
            each ->
                each.varies()
                    && !each.name.is(
                        Meaning.SPECIES, Meaning.SESSION, Meaning.YEAR, Meaning.SITE))) {
      if (!table.determine(List.of(id), column)) {
        boolean trait = column.name.suggests(Meaning.TRAIT, Meaning.LENGTH);
        reading.give(
            column,
            trait ? ColumnRole.COVARIATE : ColumnRole.IGNORE,
            trait ? "its first value for each individual" : "it changes within an individual");
      }
    }
  }

  // A column headed name or id may hold observers, traps or checklists.
  private static void doubtId(Reading reading, Column id) {
    if (reading.stated(id)) {
      return;
    }
    for (Column other :
        reading.open(column -> column.text() && likeIds(column) && column.distinct > id.distinct)) {
      if (other.name.suggests(Meaning.ID)
          || (other.name.unknown()
              && !other.species()
              && id.distinct < 10
              && other.distinct > 4 * id.distinct)) {
        reading.ask(
            "Either of the columns "
                + Notes.some(List.of(id, other))
                + " could name the individuals. Give --role COLUMN=id for the one that does.");
      }
    }
    if (!reading
        .open(
            column ->
                column.species()
                    && reading.clues.table.combinations(List.of(id, column)) > 3 * id.distinct)
        .isEmpty()) {
      reading.supported(Support.BY_VALUES);
    }
  }
}
