package org.unseen.io.read;

import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.unseen.core.data.ColumnRole;
import org.unseen.io.read.Reading.Support;

/** Looks for totals of the marked, the caught and the recaptured. */
final class MarkColumns {
  private static final Pattern UNMARKED =
      Pattern.compile(
          "\\b(un|(non|not|without|sin|sem|sans|ohne|senza|zonder|utan|nao) (an? )?)(mar[ckq]|merk|tag|clip|ring|band)|\\b(ongemerkt|omarkt)");

  private static final Pattern DEATHS =
      Pattern.compile(
          "(no?|number|m|marked|marking|tagging|handling|trap|net|accidental)?(morts?|mortalities|deaths)");

  private MarkColumns() {}

  static Optional<Reading> propose(Clues clues) {
    Reading reading = new Reading(clues, LayoutKind.SUMMARIES);
    Predicate<Column> total =
        column ->
            column.counts()
                && (!column.marks()
                    || column.max() > 1
                    || clues.table.lines() < 3
                    || column.name.is(Meaning.RECAPTURED))
                && !clues.reserved(column);
    MarkLetters.find(reading, total);
    reading.claim(ColumnRole.RECAPTURED, Meaning.RECAPTURED, total);
    TwoSources.findOverlap(reading, total);
    reading.claim(ColumnRole.RELEASED, Meaning.RELEASED, total);
    reading.claim(ColumnRole.MARKED, Meaning.MARKED, total.and(column -> !unmarked(column)));
    boolean stated = reading.all(ColumnRole.RECAPTURED).stream().anyMatch(reading::stated);
    Support support = Support.DECISIVE;
    if (!stated
        && (clues.anyNamed(Meaning.ID)
            || !(reading.has(ColumnRole.RECAPTURED) || reading.has(ColumnRole.MARKED)))) {
      if (!byValues(reading)) {
        return Optional.empty();
      }
      support =
          clues.columns().stream().anyMatch(Column::sites) && clues.table.lines() > 1
              ? Support.BY_NAME
              : Support.BY_VALUES;
    }
    TwoSources.findTotals(reading);
    Stream.of(Meaning.CATCH, Meaning.CAPTURES, Meaning.TOTAL, Meaning.COUNT, Meaning.DETECTED)
        .forEach(
            meaning ->
                reading.claim(ColumnRole.CATCH, meaning, total.and(column -> !unmarked(column))));
    reading.claimFirst(
        ColumnRole.CATCH,
        Reading.BY_ITS_NAME,
        total.and(column -> column.name.key.matches("examined|checked|inspected|c|n")));
    reading.claimFirst(
        ColumnRole.CATCH, "the unmarked part of the catch", total.and(MarkColumns::unmarked));
    if (!reading.has(ColumnRole.RECAPTURED)
        && reading.all(ColumnRole.CATCH).stream().anyMatch(MarkColumns::unmarked)) {
      findMarkedCatch(reading);
    }
    reading.claimFirst(
        ColumnRole.LOST,
        Reading.BY_ITS_NAME,
        column -> column.counts() && DEATHS.matcher(column.name.key).matches());
    reading.claim(ColumnRole.LOST, Meaning.FATE, column -> column.counts());
    Stream.of(Meaning.OCCASION, Meaning.PASS, Meaning.VISIT)
        .forEach(meaning -> reading.claim(ColumnRole.OCCASION, meaning, Column::counts));
    reading.claimFirst(
        ColumnRole.OCCASION,
        Reading.BY_ITS_NAME,
        column -> column.counts() && column.name.key.matches("t|i|j|time|sample|event"));
    if (!reading.has(ColumnRole.OCCASION) && census(reading)) {
      reading
          .open(column -> SiteRows.labels(column) && !column.repeats() && !column.dates())
          .forEach(
              column ->
                  reading.give(
                      column,
                      column.rowNumbers() && !reading.has(ColumnRole.OCCASION)
                          ? ColumnRole.OCCASION
                          : ColumnRole.IGNORE,
                      "it names the samples of one census"));
    }
    reading
        .open(
            column ->
                column.counts()
                    && !SiteRows.labels(column)
                    && (column.name.unknown()
                        || (column.sites() && CatchColumns.derived(column))
                        || column.name.suggests(Meaning.MARKED, Meaning.RECAPTURED, Meaning.CATCH))
                    && !unmarked(column)
                    && !column.rowNumbers())
        .forEach(
            column ->
                reading.warn(
                    "The column "
                        + column
                        + " does not enter the estimate. If it is the number released with marks, give "
                        + column.flag(ColumnRole.RELEASED)
                        + "; if the number that died, "
                        + column.flag(ColumnRole.LOST)
                        + ". "
                        + column.flag(ColumnRole.IGNORE)
                        + " says that it is neither."));
    // With no catch beside it, a 0/1 column flags the recaptures in a log.
    if (!stated
        && !reading.has(ColumnRole.CATCH)
        && reading.all(ColumnRole.RECAPTURED).stream().anyMatch(Column::onlyMarks)) {
      return Optional.empty();
    }
    if (!reading.has(ColumnRole.CATCH) || !reading.has(ColumnRole.RECAPTURED)) {
      reading.ask(
          "The table seems to hold totals of marked individuals, but the columns "
              + clues.table.names()
              + " do not show both the catch and its recaptures. Give --role COLUMN=catch,COLUMN=recaptured, and COLUMN=marked for the marks at large.");
    }
    SiteRows.describe(reading);
    return Optional.of(reading.supported(support));
  }

  // A census begins with no recapture, and each sample adds at most its catch to the marks.
  private static boolean census(Reading reading) {
    Table table = reading.clues.table;
    int marked = reading.index(ColumnRole.MARKED);
    int caught = reading.index(ColumnRole.CATCH);
    int recaptured = reading.index(ColumnRole.RECAPTURED);
    List<Row> rows = table.rows();
    return Math.min(marked, Math.min(caught, recaptured)) >= 0
        && rows.size() > 2
        && !(table.number(rows.get(0), recaptured) > 0)
        && (!(table.number(rows.get(0), marked) > 0)
            || table.number(rows.get(0), marked) == table.number(rows.get(0), caught))
        && IntStream.range(1, rows.size())
            .allMatch(
                j -> {
                  double added =
                      table.number(rows.get(j), marked) - table.number(rows.get(j - 1), marked);
                  return !(added < 0
                      || added
                          > Math.max(
                              table.number(rows.get(j), caught),
                              table.number(rows.get(j - 1), caught)));
                });
  }

  /** Tells whether a column counts only those who had no mark. */
  static boolean unmarked(Column column) {
    return UNMARKED.matcher(String.join(" ", Vocabulary.words(column.header))).find()
        || column.header.matches("[Uu](_?[tij2])?")
        || (column.name.holds("new") && !column.name.suggests(Meaning.MARKED));
  }

  // In a catch that is split into the marked and the unmarked, the marked are the recaptures.
  private static void findMarkedCatch(Reading reading) {
    List<Column> marks =
        Stream.concat(
                reading.all(ColumnRole.MARKED).stream().filter(column -> !reading.stated(column)),
                reading
                    .open(
                        column ->
                            column.counts()
                                && column.name.suggests(Meaning.MARKED)
                                && !unmarked(column))
                    .stream())
            .toList();
    List<Column> caught =
        marks.size() == 1
            ? marks
            : marks.stream()
                .filter(
                    column ->
                        Vocabulary.words(column.header).stream()
                            .anyMatch(word -> Vocabulary.is(word, Meaning.CATCH)))
                .toList();
    if (caught.size() == 1) {
      reading.give(caught.get(0), ColumnRole.RECAPTURED, "the marked part of the catch");
    }
  }

  // The recaptured are fewer than the marked and than the caught, at every site.
  private static boolean byValues(Reading reading) {
    List<Column> counts =
        reading.open(
            column ->
                column.counts()
                    && column.name.unknown()
                    && !column.years()
                    && !Column.binomial(column.header));
    Table table = reading.clues.table;
    if (counts.size() != 3
        || reading.clues.anyNamed(Meaning.SPECIES)
        || table.rows().stream()
            .anyMatch(
                row ->
                    table.number(row, counts.get(2).index)
                        >= Math.min(
                            table.number(row, counts.get(0).index),
                            table.number(row, counts.get(1).index)))) {
      return false;
    }
    List<ColumnRole> roles = List.of(ColumnRole.MARKED, ColumnRole.CATCH, ColumnRole.RECAPTURED);
    IntStream.range(0, 3)
        .forEach(
            k ->
                reading.give(
                    counts.get(k), roles.get(k), "the last of three counts is below the others"));
    reading.ask(
        "The columns "
            + Notes.some(counts)
            + " could be the marked, the caught and the recaptured ("
            + reading.flags()
            + "), removal passes (--design removal) or species (--layout sites-by-species). Give one of those.");
    return true;
  }
}
