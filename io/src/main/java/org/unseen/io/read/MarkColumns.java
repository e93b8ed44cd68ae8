package org.unseen.io.read;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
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

  private static final Pattern OVERLAP =
      Pattern.compile("(in|on)?both(lists|sources|samples)?|overlap|matched|[nxf]11");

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
    byLetters(reading, total);
    reading.claim(ColumnRole.RECAPTURED, Meaning.RECAPTURED, total);
    if (!reading.has(ColumnRole.RECAPTURED)
        && reading.open(total).size() < 5
        && reading.open(column -> column.onlyMarks() && column.varies()).isEmpty()
        && !clues.anyNamed(Meaning.SPECIES)) {
      reading.open(total.and(column -> OVERLAP.matcher(column.name.key).matches())).stream()
          .findFirst()
          .ifPresent(column -> reading.give(column, ColumnRole.RECAPTURED, Reading.BY_ITS_NAME));
    }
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
    if (!reading.has(ColumnRole.MARKED) && !reading.has(ColumnRole.CATCH) && overlap(reading)) {
      findTwoSources(reading);
    }
    Stream.of(Meaning.CATCH, Meaning.CAPTURES, Meaning.TOTAL, Meaning.COUNT, Meaning.DETECTED)
        .forEach(
            meaning ->
                reading.claim(ColumnRole.CATCH, meaning, total.and(column -> !unmarked(column))));
    if (!reading.has(ColumnRole.CATCH)) {
      reading
          .open(
              column ->
                  total.test(column)
                      && (unmarked(column)
                          || column.name.key.matches("examined|checked|inspected|c|n")))
          .stream()
          .findFirst()
          .ifPresent(
              column ->
                  reading.give(
                      column,
                      ColumnRole.CATCH,
                      unmarked(column) ? "the unmarked part of the catch" : Reading.BY_ITS_NAME));
    }
    if (!reading.has(ColumnRole.RECAPTURED)
        && reading.all(ColumnRole.CATCH).stream().anyMatch(MarkColumns::unmarked)) {
      findMarkedCatch(reading);
    }
    if (!reading.has(ColumnRole.LOST)) {
      reading.open(column -> column.counts() && DEATHS.matcher(column.name.key).matches()).stream()
          .findFirst()
          .ifPresent(column -> reading.give(column, ColumnRole.LOST, Reading.BY_ITS_NAME));
    }
    reading.claim(ColumnRole.LOST, Meaning.FATE, column -> column.counts());
    Stream.of(Meaning.OCCASION, Meaning.PASS, Meaning.VISIT)
        .forEach(meaning -> reading.claim(ColumnRole.OCCASION, meaning, Column::counts));
    if (!reading.has(ColumnRole.OCCASION)) {
      reading
          .open(column -> column.counts() && column.name.key.matches("t|i|j|time|sample|event"))
          .stream()
          .findFirst()
          .ifPresent(column -> reading.give(column, ColumnRole.OCCASION, Reading.BY_ITS_NAME));
    }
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

  /**
   * Tells whether a total leaves out those who were in both samples, as "clinic only" does beside
   * "both".
   */
  static boolean exclusive(Reading reading, Column column) {
    return overlap(reading)
        && (Vocabulary.words(column.header).contains("only")
            || column.name.key.matches("[nxf](10|01)"));
  }

  private static boolean overlap(Reading reading) {
    return reading.all(ColumnRole.RECAPTURED).stream()
        .anyMatch(column -> OVERLAP.matcher(column.name.key).matches());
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

  // Two totals beside their overlap may or may not include it.
  private static void findTwoSources(Reading reading) {
    List<Column> totals =
        reading.open(
            column ->
                column.counts()
                    && !column.years()
                    && !column.sites()
                    && !column.name.suggests(Meaning.TOTAL));
    if (totals.size() == 2) {
      reading.give(totals.get(0), ColumnRole.MARKED, "the first of two totals");
      reading.give(totals.get(1), ColumnRole.CATCH, "the second of two totals");
      if (!totals.stream().allMatch(column -> exclusive(reading, column))) {
        reading.ask(
            "The columns "
                + Notes.some(totals)
                + " seem to be the totals of two samples or lists. If each includes "
                + reading.first(ColumnRole.RECAPTURED).orElseThrow()
                + ", give "
                + reading.flags()
                + ". If not, add the word 'only' to their names.");
      }
    }
  }

  // The letters of Ricker (M, C, R), of Seber (n1, n2, m2), and of Schnabel tables (M, n, m, R).
  private static void byLetters(Reading reading, Predicate<Column> total) {
    Map<String, Column> letters = new HashMap<>();
    reading.open(total).forEach(column -> letters.put(letter(column), column));
    for (String names :
        List.of(
            "M n m r",
            "M c m r",
            "M c r",
            "m c r",
            "n1 n2 m2",
            "n1 n2 m",
            "M n m",
            "M c m",
            "M n r",
            "M u r",
            "M u m",
            "- n m r",
            "- n m",
            "- c r",
            "- u m",
            "- u r")) {
      List<String> wanted = List.of(names.split(" ", -1));
      if (wanted.stream().allMatch(name -> name.equals("-") || letters.containsKey(name))
          && (!wanted.contains("-") || reading.clues.columns().size() <= wanted.size() + 1)) {
        List<ColumnRole> roles =
            List.of(
                ColumnRole.MARKED, ColumnRole.CATCH, ColumnRole.RECAPTURED, ColumnRole.RELEASED);
        IntStream.range(wanted.contains("-") ? 1 : 0, wanted.size())
            .forEach(
                k ->
                    reading.give(
                        Objects.requireNonNull(letters.get(wanted.get(k))),
                        roles.get(k),
                        Reading.BY_ITS_NAME));
        return;
      }
    }
  }

  // A letter may stand in brackets after its meaning.
  private static String letter(Column column) {
    String name = column.header.replaceFirst("^.+\\(([A-Za-z]_?[tij12]?)\\)$", "$1");
    return name.matches("[Mm](_?[tij])?")
        ? name.substring(0, 1)
        : new ColumnName(name).key.replaceFirst("(?<=^[cnru])[tij]$", "");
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
