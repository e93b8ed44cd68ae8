package org.unseen.io.read;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Predicate;
import java.util.function.ToIntFunction;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.unseen.core.Option;
import org.unseen.core.data.ColumnRole;
import org.unseen.core.data.Counts;
import org.unseen.core.data.Covariates;
import org.unseen.core.data.Data;
import org.unseen.core.data.Histories;
import org.unseen.core.data.History;
import org.unseen.core.data.Occasions;

/** A row for each capture, with an id and an occasion number, a date or a list. */
final class CaptureLog implements Layout {

  private static final Pattern STAND_IN = Pattern.compile("0+|-?9{3,}|-1");

  private final Reading reading;
  private final Column id;
  private final int detected;
  private final int lost;
  private final boolean register;
  private final List<Column> captures;
  private final List<Column> events;
  private final CovariateColumns covariates;
  private final List<Column> ofOccasions;
  private final Notes shared;
  private @Nullable Calendar calendar;

  CaptureLog(Reading reading, Notes notes) {
    this.reading = reading;
    shared = notes;
    Clues clues = reading.clues;
    id = reading.first(ColumnRole.ID).orElseThrow();
    detected = reading.index(ColumnRole.DETECTED);
    lost = reading.index(ColumnRole.LOST);
    register = clues.design(Designs.REGISTER);
    captures = reading.all(ColumnRole.CAPTURES);
    events =
        reading.all(ColumnRole.OCCASION).stream()
            .filter(column -> reading.stated(column) && captures.isEmpty())
            .toList();
    Ids.requireExact(clues.table, id);
    ofOccasions = LogCovariates.ofOccasions(reading, notes);
    LogCovariates.doubtIds(reading, notes);
    covariates =
        new CovariateColumns(
            reading,
            column ->
                !ofOccasions.contains(column)
                    && (column.varies() || reading.stated(column))
                    && (Set.of(ColumnRole.COVARIATE, ColumnRole.CATEGORY)
                            .contains(reading.role(column))
                        || clues.modelled.contains(column)
                        || clues.strata.equals(Optional.of(column))
                        || clues.table.determine(List.of(id), column)),
            notes);
    requireOneStudy();
    reading
        .first(ColumnRole.LOST)
        .filter(column -> column.text() && !column.any(RecordOutcomes::dead))
        .ifPresent(
            column -> {
              throw clues.table.refusal(
                  "No value of the column "
                      + column
                      + " is known to mean a loss. Give 1 where the individual was not released, and 0 elsewhere.");
            });
    reading
        .first(ColumnRole.LOST)
        .filter(column -> column.text() && !reading.stated(column))
        .ifPresent(
            column ->
                notes.add(
                    "Individuals that the column "
                        + column
                        + " calls dead or removed count as not released. "
                        + column.flag(ColumnRole.IGNORE)
                        + " undoes that."));
    warnOfStandIns(notes);
  }

  private void requireOneStudy() {
    Clues clues = reading.clues;
    for (Column column : clues.columns()) {
      ColumnRole role = reading.role(column);
      if ((role == ColumnRole.SESSION || role == ColumnRole.SPECIES)
          && column.varies()
          && !clues.table.determine(clues.by, column)) {
        String remedy =
            "Give --by "
                + column.handle()
                + " or --where "
                + column.handle()
                + "=VALUE. To pool them, give "
                + column.flag(ColumnRole.COVARIATE)
                + ".";
        boolean restarts =
            role == ColumnRole.SESSION
                && reading
                    .first(ColumnRole.OCCASION)
                    .filter(occasion -> !clues.table.determine(List.of(occasion), column))
                    .isPresent();
        if (column.name.key.matches("session|species|taxon") || restarts) {
          throw clues.table.refusal(
              "The log holds more than one " + Option.text(role) + ". " + remedy);
        }
        if (!register && reading.kind == LayoutKind.LOG) {
          shared.warn(
              "The log holds more than one value of "
                  + column
                  + ", and they are taken as one closed population. "
                  + remedy);
        }
      }
    }
  }

  // A word among numbered ids, or 0 or 999, may stand for "no id" in any language.
  private void warnOfStandIns(Notes notes) {
    Predicate<String> numbered = CaptureLog::numbered;
    if (!id.mostly(numbered) && id.distinct > 0 && !mostIdsHold(numbered)) {
      return;
    }
    Map<String, Long> lines = new TreeMap<>();
    for (Row row : reading.clues.table.rows()) {
      String cell = row.cell(id.index);
      if ((!numbered.test(cell) || STAND_IN.matcher(cell).matches()) && Ids.real(cell)) {
        lines.merge(cell, row.copies(), Long::sum);
      }
    }
    double usual = (double) id.filled / id.distinct;
    List<String> suspects =
        lines.entrySet().stream()
            .filter(
                entry ->
                    entry.getValue() > Math.max(1, numbered.test(entry.getKey()) ? 1.5 * usual : 1))
            .map(entry -> "'" + Cells.excerpt(entry.getKey()) + "'")
            .toList();
    if (!suspects.isEmpty()) {
      notes.warn(
          "In the column "
              + id
              + ", each of "
              + Notes.some(suspects)
              + " was taken as one individual. If it means that there was no id, replace it with 'unmarked'.");
    }
  }

  private static boolean numbered(String id) {
    for (int i = 0; i < id.length(); i++) {
      if (Character.isDigit(id.charAt(i))) {
        return true;
      }
    }
    return false;
  }

  private boolean mostIdsHold(Predicate<String> test) {
    Dictionary texts = reading.clues.table.texts(id.index);
    return 4 * IntStream.range(0, texts.size()).mapToObj(texts::text).filter(test).count()
        >= 3L * texts.size();
  }

  @Override
  public String description() {
    return register
        ? "A row for each record; an individual's count is "
            + (!events.isEmpty()
                ? "its number of different values in " + Notes.some(events) + "."
                : captures.isEmpty()
                    ? "its number of rows."
                    : "the sum of " + Notes.some(captures) + " over its rows.")
        : reading.has(ColumnRole.SOURCE)
            ? "A row for each individual on each list."
            : "A log with a row for each capture; the occasions are its "
                + (calendar != null && calendar.dated() ? "dates." : "occasion numbers.");
  }

  /** A site or a year has days of its own. A species or a sex is looked for on every day. */
  @Override
  public boolean dividesEffort(Column column, Notes notes) {
    ColumnRole role = reading.role(column);
    if (role == ColumnRole.SPECIES
        || role == ColumnRole.ID
        || role == ColumnRole.LOST
        || role == ColumnRole.DETECTED
        || column.name.suggests(Meaning.TRAIT, Meaning.SPECIES)) {
      return false;
    }
    if (reading.has(ColumnRole.SOURCE)) {
      return role == ColumnRole.SOURCE || role == ColumnRole.SESSION || role == ColumnRole.SITE;
    }
    if (!Set.of(ColumnRole.COVARIATE, ColumnRole.CATEGORY).contains(role)
        || column.sites()
        || column.years()
        || column.name.suggests(Meaning.MONTH, Meaning.SESSION, Meaning.STRATUM, Meaning.SETTING)) {
      return true;
    }
    List<Column> when =
        Stream.concat(
                reading.all(ColumnRole.OCCASION).stream(), reading.all(ColumnRole.DATE).stream())
            .toList();
    Table whole = reading.clues.whole;
    boolean own = !reading.stated(column) && whole.determine(when, column);
    if (!reading.stated(column)
        && !register
        && whole.combinations(Stream.concat(when.stream(), Stream.of(column)).toList())
            < (long) whole.combinations(when) * whole.combinations(List.of(column))) {
      notes.warn(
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
    return own;
  }

  @Override
  public boolean empty(Row row) {
    return row.cell(id.index).equals(Ids.NO_ONE)
        || reading.clues.table.individuals(row, captures) == 0
        || (detected >= 0 && Cells.mark(row.cell(detected)) == Cells.Mark.MISSED);
  }

  @Override
  public Data read(Part part, Notes notes) {
    Table table = part.rows();
    Faults.check(
        table.rows(),
        row -> {
          if (Cells.missing(row.cell(id.index))) {
            throw table.fault(
                row,
                id.index,
                "Give each capture the id of its individual, 'unmarked' where it had none, or "
                    + Ids.NO_ONE
                    + " for a day with no capture.");
          }
          if (detected >= 0
              && Cells.mark(row.cell(detected)) == Cells.Mark.OTHER
              && !(table.number(row, detected) > 0)) {
            throw table.fault(row, detected, "Give 1 for seen or 0 for not seen.");
          }
        });
    Table caught = table.where(row -> !empty(row));
    Table marked = caught.where(row -> !Ids.placeholder(row.cell(id.index)));
    if (detected >= 0) {
      notes.count(
          "Rows that are no capture count only as occasions", table.lines() - caught.lines());
    }
    if (marked.lines() < caught.lines()) {
      Set<String> words = new TreeSet<>();
      caught
          .where(row -> Ids.placeholder(row.cell(id.index)))
          .rows()
          .forEach(row -> words.add("'" + row.cell(id.index) + "'"));
      notes.warn(
          "Captures with "
              + Notes.some(words)
              + " in the column "
              + id
              + " have no id, and were left out: "
              + (caught.lines() - marked.lines())
              + ". The estimate counts only individuals that could be marked.");
    }
    if (register) {
      Individuals all = new Individuals(marked, id.index, row -> 0, notes);
      Counts counts =
          Counts.ofIndividuals(
              Occasions.UNLIMITED,
              IntStream.range(0, all.size()).mapToLong(i -> records(all.rows(i))).toArray(),
              covariates.of(all.size(), all::firstFilled));
      return counts.covariates().columns().isEmpty() ? counts.frequencies() : counts;
    }
    return histories(marked, part.effort(), notes);
  }

  private long records(Stream<Row> rows) {
    return events.isEmpty()
        ? rows.mapToLong(row -> reading.clues.table.individuals(row, captures)).sum()
        : rows.map(row -> events.stream().map(column -> row.code(column.index)).toList())
            .distinct()
            .count();
  }

  private Histories histories(Table rows, Table effort, Notes notes) {
    Calendar days = calendar(effort);
    NavigableSet<Long> used = new TreeSet<>();
    Faults.check(effort.rows(), row -> used.add(days.day(row)));
    List<Long> occasions = days.occasions(used, notes);
    if (occasions.size() > Occasions.LIMIT) {
      throw rows.refusal(
          "There are " + occasions.size() + " occasions, and the limit is 10,000. Pool them.");
    }
    ToIntFunction<Row> occasion = row -> Collections.binarySearch(occasions, days.day(row));
    Individuals all = new Individuals(rows, id.index, occasion, notes);
    Map<History, History> kinds = new HashMap<>();
    List<History> histories = new ArrayList<>();
    long distinct = 0;
    for (int i = 0; i < all.size(); i++) {
      History history = History.of(all.rows(i).mapToInt(occasion).distinct().toArray());
      Row loss =
          all.rows(i)
              .filter(row -> days.lost(row) || (lost >= 0 && HistoryTable.lost(row.cell(lost))))
              .findFirst()
              .orElse(null);
      if (loss != null && occasion.applyAsInt(loss) < history.last()) {
        notes.warn(
            "Some individuals were caught again after they were lost, as on line "
                + loss.line()
                + ". Check their ids.");
      }
      distinct += history.times();
      histories.add(
          kinds.computeIfAbsent(loss == null ? history : history.lostOnCapture(), same -> same));
    }
    notes.count(
        reading.has(ColumnRole.SOURCE)
            ? "Repeat records on one list count once"
            : "Repeat captures within an occasion count once",
        rows.lines() - distinct);
    ReadOptions.Order order = reading.clues.options.get(ReadOptions.ORDER);
    return Histories.of(
        new Histories.Design(
            occasions.stream().map(days::name).toList(),
            order == ReadOptions.Order.DETECT
                ? !reading.has(ColumnRole.SOURCE)
                : order == ReadOptions.Order.TIME),
        histories,
        LongStream.generate(() -> 1).limit(all.size()).toArray(),
        new Covariates(
            Stream.concat(
                    covariates.of(all.size(), all::firstFilled).columns().stream(),
                    ofOccasions.stream()
                        .flatMap(
                            column ->
                                CovariateColumns.byOccasion(
                                    effort, column, occasion, occasions.size(), all.size())))
                .toList()));
  }

  // The order of day and month is judged once, from every row that any group draws on.
  private Calendar calendar(Table effort) {
    if (calendar == null) {
      Clues clues = reading.clues;
      calendar = new Calendar(reading, clues.by.isEmpty() ? effort : clues.whole, shared);
    }
    return calendar;
  }
}
