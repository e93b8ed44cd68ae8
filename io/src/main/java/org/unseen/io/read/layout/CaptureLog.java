package org.unseen.io.read.layout;

import java.util.ArrayList;
import java.util.Collections;
import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.ToIntFunction;
import java.util.function.ToLongFunction;
import java.util.stream.Collectors;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.unseen.core.Option;
import org.unseen.core.data.ColumnRole;
import org.unseen.core.data.Covariates;
import org.unseen.core.data.Data;
import org.unseen.core.data.Histories;
import org.unseen.core.data.History;
import org.unseen.core.data.Input;
import org.unseen.core.spi.LayoutDescriptor.Slot;
import org.unseen.core.spi.LayoutDescriptor.Values;
import org.unseen.io.read.profile.Column;
import org.unseen.io.read.schema.Schema;
import org.unseen.io.read.schema.Selection;
import org.unseen.io.read.source.Notes;
import org.unseen.io.read.source.ReadFlags;
import org.unseen.io.read.source.Row;
import org.unseen.io.read.source.SessionRule;
import org.unseen.io.read.table.Table;
import org.unseen.io.read.words.Cells;

/** A row for each capture, with an id and an occasion, a date or a list. */
public final class CaptureLog implements RowReader, Sessions.Log {
  private static final Slot ID = Slot.several(ColumnRole.ID, 1, Values.LABELS);
  private static final Slot DETECTED = Slot.optional(ColumnRole.DETECTED, Values.ANY);
  private static final Slot LOST = Slot.optional(ColumnRole.LOST, Values.ANY);
  private static final List<String> IN_TIME =
      List.of(Designs.TRAPPING, Designs.TWO_SAMPLES, Designs.REMOVAL, Designs.RICHNESS);

  public static final Layout NUMBERED =
      Layout.of(
          "log",
          "A row for each capture, with its occasion",
          IN_TIME,
          CaptureLog::new,
          ID,
          Slot.several(ColumnRole.OCCASION, 1, Values.ANY),
          DETECTED,
          LOST);
  public static final Layout DATED =
      Layout.of(
          "log",
          "A row for each capture, with its date",
          IN_TIME,
          CaptureLog::new,
          ID,
          Slot.several(ColumnRole.DATE, 1, Values.ANY),
          Slot.optional(ColumnRole.TIME, Values.ANY),
          DETECTED,
          LOST);
  public static final Layout SOURCES =
      Layout.of(
          "sources",
          "A row for each individual on each list",
          List.of(Designs.LISTS, Designs.TWO_SAMPLES, Designs.RICHNESS),
          CaptureLog::new,
          ID,
          Slot.one(ColumnRole.SOURCE, Values.LABELS),
          DETECTED);

  private static final int MOST_FOLLOWED = 20_000;

  private final Selection rows;
  private final Schema schema;
  private final LogRows log;
  private final List<Column> when;
  private final boolean lists;
  private final CovariateColumns covariates;
  private final List<Column> ofOccasions;
  private final Notes shared;
  // Many groups share one table of effort.
  private final IdentityHashMap<Table, Table> efforts = new IdentityHashMap<>();
  private final IdentityHashMap<Table, NavigableSet<Long>> daysOf = new IdentityHashMap<>();
  private @Nullable Calendar calendar;
  private @Nullable ToLongFunction<Row> dates;

  private CaptureLog(Selection rows, Schema schema, Notes notes) {
    this.rows = rows;
    this.schema = schema;
    shared = notes;
    log = new LogRows(rows, schema, notes);
    lists = schema.has(ColumnRole.SOURCE);
    when =
        schema.all(
            lists
                ? ColumnRole.SOURCE
                : schema.has(ColumnRole.OCCASION) ? ColumnRole.OCCASION : ColumnRole.DATE);
    ofOccasions = rows.modelled.stream().filter(column -> ofOccasions(column, notes)).toList();
    covariates = log.covariates(ofOccasions, notes);
    log.noteLosses(notes);
    IndividualGroups.check(rows, schema, notes);
  }

  // A modelled column that follows the occasion has no value of the individual's own: its first
  // would tell when the individual was first caught, and so how catchable it is.
  private boolean ofOccasions(Column column, Notes notes) {
    List<Column> occasion = Column.both(when, rows.by);
    if (occasion.contains(column) || rows.kept.determine(log.who(), column)) {
      return false;
    }
    if (rows.kept.determine(occasion, column)) {
      notes.add(
          "The column "
              + column
              + " has one value on each occasion, and is a covariate of the occasion.");
      return true;
    }
    if (2 * scatter(rows.kept.table, occasion, column)
        < scatter(rows.kept.table, log.who(), column)) {
      throw rows.kept.table.refusal(
          "The column "
              + column
              + " follows the occasion and not the individual, but has several values on some occasions. Give it one value on each, such as their mean.");
    }
    return false;
  }

  /**
   * Returns the mean squared difference between successive rows that agree in some keys. Labels
   * differ by 0 or 1.
   */
  public static double scatter(Table table, List<Column> keys, Column column) {
    Map<String, Row> latest = new HashMap<>();
    DoubleSummaryStatistics squares = new DoubleSummaryStatistics();
    for (Row row :
        table
            .where(each -> !Cells.unknown(each.cell(column.index)) && Ids.named(each, keys))
            .rows()) {
      String key = Ids.text(row, keys);
      Row before = latest.size() < MOST_FOLLOWED ? latest.put(key, row) : latest.replace(key, row);
      if (before != null) {
        squares.accept(
            column.numeric()
                ? Math.pow(table.number(row, column.index) - table.number(before, column.index), 2)
                : row.code(column.index) == before.code(column.index) ? 0 : 1);
      }
    }
    return squares.getCount() == 0 ? Double.NaN : squares.getAverage();
  }

  @Override
  public String description() {
    return lists
        ? "A row for each individual on each list."
        : "A log with a row for each capture; the occasions are its "
            + (calendar != null && calendar.dated() ? "dates." : "occasion numbers.");
  }

  @Override
  public List<Option<?>> options() {
    return lists
        ? List.of(ReadFlags.ORDER)
        : List.of(
            ReadFlags.OCCASIONS,
            ReadFlags.ORDER,
            ReadFlags.DAYS,
            ReadFlags.DATES,
            ReadFlags.DAY_STARTS,
            ReadFlags.SESSIONS,
            ReadFlags.MISSING);
  }

  @Override
  public Optional<Table> completed(Notes notes) {
    return IndividualGroups.filled(rows, schema, notes);
  }

  /** A site or a year has days of its own. A species or a sex is looked for on every day. */
  @Override
  public boolean dividesEffort(Column column) {
    return OF_EFFORT.contains(schema.role(column));
  }

  @Override
  public boolean empty(Row row) {
    return log.empty(row);
  }

  @Override
  public List<Doubt> doubts(List<Input.Group> groups) {
    if (lists) {
      return Doubts.ofLists(groups, ColumnRole.SOURCE, schema.options());
    }
    return Designs.stated(schema.options(), Designs.REMOVAL)
        ? List.of()
        : Doubts.ofRecaptures(groups, ColumnRole.ID);
  }

  @Override
  public Optional<Sessions> sessions(Part part) {
    SessionRule rule = schema.options().get(ReadFlags.SESSIONS);
    if (lists || rule.equals(SessionRule.NONE)) {
      return Optional.empty();
    }
    Table effort = effort(part);
    ToLongFunction<Row> day =
        dates(effort)
            .orElseThrow(
                () ->
                    effort.refusal(
                        "--sessions needs the date of each capture. State its column with --role COLUMN=date, or split the log with --by COLUMN."));
    return Optional.of(
        new Sessions(
            this,
            new Part(log.dated(part.rows(), when), effort),
            rule,
            calendar(effort).worked(Calendar.days(effort, day)),
            day));
  }

  private Table effort(Part part) {
    return efforts.computeIfAbsent(part.effort(), table -> log.dated(table, when));
  }

  // The order of day and month is judged once, from every row that any group draws on.
  private Table judged(Table effort) {
    return rows.by.isEmpty() ? effort : log.dated(rows.whole.table, when);
  }

  private Calendar calendar(Table effort) {
    calendar = calendar != null ? calendar : new Calendar(schema, judged(effort), shared);
    return calendar;
  }

  // The day of a row, which numbered occasions may have in a column of its own.
  private Optional<ToLongFunction<Row>> dates(Table effort) {
    if (calendar(effort).dated()) {
      return Optional.of(calendar(effort)::day);
    }
    if (dates == null && !lists && schema.has(ColumnRole.DATE)) {
      dates = Calendar.dates(judged(effort), schema.all(ColumnRole.DATE), schema.options());
    }
    return Optional.ofNullable(dates);
  }

  @Override
  public Data read(Part part, Notes notes) {
    return read(part.rows(), effort(part), null, notes);
  }

  @Override
  public Data session(Part part, NavigableSet<Long> days, Notes notes) {
    return read(part.rows(), part.effort(), days, notes);
  }

  @Override
  public Histories between(Table own, ToIntFunction<Row> session, Histories.Design sessions) {
    Notes unsaid = new Notes();
    return Histories.of(
        sessions,
        histories(
            new Individuals(log.marked(own, unsaid), log.ids, session, unsaid), session, unsaid));
  }

  private Data read(Table own, Table effort, @Nullable NavigableSet<Long> session, Notes notes) {
    Table marked = log.marked(own, notes);
    Calendar days = calendar(effort);
    NavigableSet<Long> used = daysOf.computeIfAbsent(effort, days::days);
    if (used.isEmpty()) {
      throw effort.refusal(
          "No row has a value in " + Notes.some(when) + ". Give the occasion of each record.");
    }
    List<Long> occasions = days.occasions(used, session, notes);
    Calendar.requireFew(marked, occasions.size());
    ToIntFunction<Row> occasion = row -> Collections.binarySearch(occasions, days.day(row));
    Individuals all = new Individuals(marked, log.ids, occasion, notes);
    List<History> histories = log.withGaps(histories(all, occasion, notes), all, own, occasion);
    notes.count(
        lists
            ? "Repeat records on one list count once"
            : "Repeat captures within an occasion count once",
        marked.lines() - histories.stream().mapToLong(History::times).sum());
    Histories data =
        Histories.of(
            design(effort, occasions, occasion),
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
    return Gaps.checked(data, own, schema.options(), notes);
  }

  private Histories.Design design(Table effort, List<Long> occasions, ToIntFunction<Row> occasion) {
    ReadFlags.Order order = schema.options().get(ReadFlags.ORDER);
    Calendar days = calendar(effort);
    List<String> names = occasions.stream().map(days::name).toList();
    boolean ordered = order == ReadFlags.Order.DETECT ? !lists : order == ReadFlags.Order.TIME;
    if (days.dated()) {
      return new Histories.Design(names, ordered)
          .on(occasions.stream().map(Long::doubleValue).toList());
    }
    return dates(effort)
        .map(
            day ->
                effort.rows().stream()
                    .filter(
                        row ->
                            schema.all(ColumnRole.DATE).stream()
                                .allMatch(column -> column.filled(row)))
                    .collect(
                        Collectors.groupingBy(
                            occasion::applyAsInt, TreeMap::new, Collectors.averagingLong(day))))
        .filter(means -> means.size() == names.size())
        .map(means -> new Histories.Design(names, ordered).on(List.copyOf(means.values())))
        .orElseGet(() -> OccasionDays.dated(names, ordered, ReadFlags.DateOrder.DETECT));
  }

  private List<History> histories(Individuals all, ToIntFunction<Row> occasion, Notes notes) {
    Calendar days = Objects.requireNonNull(calendar);
    Map<History, History> kinds = new HashMap<>();
    List<History> histories = new ArrayList<>();
    for (int i = 0; i < all.size(); i++) {
      History history = History.of(all.rows(i).mapToInt(occasion).distinct().toArray());
      Row loss = all.rows(i).filter(row -> log.lost(row, days)).findFirst().orElse(null);
      if (loss != null && occasion.applyAsInt(loss) < history.last()) {
        LogRows.warnOfReturn(loss, notes);
      }
      histories.add(
          kinds.computeIfAbsent(loss == null ? history : history.lostOnCapture(), same -> same));
    }
    return histories;
  }
}
