package org.unseen.io.read.layout;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.unseen.core.MethodOptions;
import org.unseen.core.Option;
import org.unseen.core.data.ColumnRole;
import org.unseen.core.data.Data;
import org.unseen.core.data.Histories;
import org.unseen.core.data.History;
import org.unseen.core.spatial.Habitat;
import org.unseen.core.spatial.SpatialCaptures;
import org.unseen.core.spatial.TrapLayout;
import org.unseen.core.spi.LayoutDescriptor.Slot;
import org.unseen.core.spi.LayoutDescriptor.Values;
import org.unseen.io.read.profile.Column;
import org.unseen.io.read.schema.Schema;
import org.unseen.io.read.schema.Selection;
import org.unseen.io.read.schema.TrapSchema;
import org.unseen.io.read.source.Faults;
import org.unseen.io.read.source.Notes;
import org.unseen.io.read.source.ReadFlags;
import org.unseen.io.read.source.Row;
import org.unseen.io.read.source.SessionRule;
import org.unseen.io.read.source.Unclear;
import org.unseen.io.read.table.Table;
import org.unseen.io.read.words.Terms;

/** A row for each capture, with an id, an occasion or a date, and a trap or its coordinates. */
public final class SpatialLog implements RowReader, Sessions.Log {
  public static final Layout NUMBERED =
      layout("occasion", Slot.several(ColumnRole.OCCASION, 1, Values.ANY));
  public static final Layout DATED =
      layout(
          "date",
          Slot.several(ColumnRole.DATE, 1, Values.ANY),
          Slot.optional(ColumnRole.TIME, Values.ANY));

  /** A session of more days than this is unlikely to be closed. */
  static final int LONGEST_SESSION = 366;

  private final Selection rows;
  private final Schema schema;
  private final List<Column> when;
  private final List<Column> keys;
  private final LogRows log;
  private final TrapRows traps;
  private final Calendar calendar;
  private final TrapUse use;
  private final CovariateColumns covariates;
  private final Optional<Habitat> habitat;
  private final Table timed;

  private record Timing(Table rows, Calendar calendar) {}

  private static Layout layout(String time, Slot... ofTime) {
    return Layout.of(
        "log",
        "A row for each capture, with its " + time + " and its trap",
        List.of(SpatialCaptures.DESIGN),
        SpatialLog::new,
        Stream.of(
                Stream.of(ColumnRole.TRAP, ColumnRole.X, ColumnRole.Y)
                    .map(role -> Slot.optional(role, Values.ANY)),
                Stream.of(
                    Slot.optional(ColumnRole.EFFORT, Values.ANY),
                    Slot.several(ColumnRole.ID, 1, Values.LABELS)),
                Stream.of(ofTime),
                Stream.of(ColumnRole.DETECTED, ColumnRole.LOST, ColumnRole.CAPTURES)
                    .map(role -> Slot.optional(role, Values.ANY)))
            .flatMap(slots -> slots)
            .toArray(Slot[]::new));
  }

  private SpatialLog(Selection rows, Schema schema, Notes notes) {
    this.rows = rows;
    this.schema = schema;
    when = schema.all(schema.has(ColumnRole.OCCASION) ? ColumnRole.OCCASION : ColumnRole.DATE);
    traps = new TrapRows(rows, schema, this::noOne, notes);
    keys =
        schema.all(ColumnRole.SESSION, ColumnRole.SITE).stream()
            .filter(column -> !rows.by.contains(column))
            .filter(
                column ->
                    schema.role(column) == ColumnRole.SESSION
                        || rows.strata.equals(Optional.of(column))
                        || traps.renamesBy(column))
            .toList();
    log = new LogRows(rows, schema, keys, notes);
    Timing timing = timing(notes);
    timed = timing.rows;
    calendar = timing.calendar;
    use = new TrapUse(traps.columns, calendar, schema.options(), notes);
    for (Column column : rows.modelled) {
      if (!rows.kept.determine(log.who(), column)
          && Stream.of(when, schema.all(ColumnRole.TRAP, ColumnRole.X, ColumnRole.Y))
              .anyMatch(own -> rows.kept.determine(Column.both(own, keys), column))) {
        throw rows.kept.table.refusal(
            "The column "
                + column
                + " describes the occasion or the trap, and a spatial model takes covariates of the animal. Leave it out; --effects time gives each occasion its own capture probability.");
      }
    }
    covariates = log.covariates(List.of(), notes);
    habitat =
        rows.area.habitat().map(file -> Habitats.of(file, traps.projection, traps.places(), notes));
    log.noteLosses(notes);
    IndividualGroups.check(rows, schema, notes);
  }

  private boolean noOne(Row row) {
    return Table.unmatched(row)
        || schema.all(ColumnRole.ID).stream()
            .anyMatch(id -> !id.filled(row) || row.cell(id.index).equals(Terms.NO_ONE));
  }

  // The rows that filters leave out show which days they leave out, if their dates can be read.
  private Timing timing(Notes notes) {
    try {
      return timing(rows.whole.table, notes);
    } catch (Unclear unreadable) {
      return timing(
          rows.whole.table.where(
              row ->
                  rows.filters.stream()
                      .allMatch(
                          filter ->
                              !dividesEffort(rows.kept.columns().get(filter.column()))
                                  || filter.test().test(row))),
          notes);
    }
  }

  private Timing timing(Table some, Notes notes) {
    Table dated = log.dated(some, when);
    return new Timing(dated, new Calendar(schema, dated, notes));
  }

  @Override
  public String description() {
    return "A log with a row for each capture at a trap; the occasions are its "
        + (calendar.dated() ? "dates." : "occasion numbers.");
  }

  @Override
  public List<Option<?>> options() {
    return Stream.concat(
            ReadFlags.OF_TRAPS.stream(),
            Stream.<Option<?>>of(
                ReadFlags.OCCASIONS,
                ReadFlags.DAYS,
                ReadFlags.DATES,
                ReadFlags.DAY_STARTS,
                ReadFlags.SESSIONS,
                ReadFlags.DISTANCE_UNIT,
                ReadFlags.AREA_UNIT))
        .toList();
  }

  @Override
  public Optional<Table> completed(Notes notes) {
    return IndividualGroups.filled(rows, schema, notes);
  }

  @Override
  public boolean dividesEffort(Column column) {
    return OF_EFFORT.contains(schema.role(column)) || traps.locates(column);
  }

  @Override
  public boolean empty(Row row) {
    return log.empty(row);
  }

  @Override
  public Optional<Sessions> sessions(Part part) {
    SessionRule rule = schema.options().get(ReadFlags.SESSIONS);
    if (rule.equals(SessionRule.NONE)) {
      return Optional.empty();
    }
    if (!calendar.dated()) {
      throw part.rows()
          .refusal(
              "--sessions needs dates in place of numbered occasions. State their column with --role COLUMN=date, or split the log with --by COLUMN.");
    }
    Table effort = log.dated(part.effort(), when);
    NavigableSet<Long> worked = new TreeSet<>(calendar.worked(calendar.days(effort)));
    use.dates(entries(effort)).ifPresent(worked::addAll);
    return Optional.of(
        new Sessions(
            this, new Part(log.dated(part.rows(), when), effort), rule, worked, calendar::day));
  }

  @Override
  public Histories between(Table own, ToIntFunction<Row> session, Histories.Design sessions) {
    Notes unsaid = new Notes();
    Individuals all = new Individuals(log.marked(own, unsaid), log.ids, session, unsaid);
    return Histories.of(
        sessions,
        IntStream.range(0, all.size())
            .mapToObj(i -> History.of(all.rows(i).mapToInt(session).distinct().toArray()))
            .toList());
  }

  @Override
  public Data read(Part part, Notes notes) {
    return read(part, null, notes);
  }

  @Override
  public Data session(Part part, NavigableSet<Long> days, Notes notes) {
    return read(part, days, notes);
  }

  private Data read(Part part, @Nullable NavigableSet<Long> days, Notes notes) {
    Map<String, TrapSession> sessions = new LinkedHashMap<>();
    log.dated(part.effort(), when)
        .split(this::session)
        .forEach((name, own) -> sessions.put(name, open(own, days, notes)));
    if (sessions.isEmpty()) {
      throw part.rows()
          .refusal(
              "No row has a value in " + Notes.some(when) + ". Give the occasion of each record.");
    }
    Map<TrapLayout.Trap, Integer> numbers = new LinkedHashMap<>();
    sessions.values().stream()
        .flatMap(TrapSession::inUse)
        .forEach(trap -> numbers.putIfAbsent(trap, numbers.size()));
    Table marked = log.marked(part.rows(), notes);
    Faults.check(marked.rows(), row -> trap(row, sessions));
    if (sessions.values().stream().anyMatch(session -> session.inUse().findAny().isEmpty())) {
      throw traps
          .columns
          .table()
          .refusal(
              "No trap was in use in some session. Give each session its traps, or leave it out with --where.");
    }
    List<String> names = List.copyOf(sessions.keySet());
    ToIntFunction<Row> occasion =
        row -> Objects.requireNonNull(sessions.get(session(row))).occasion(calendar.day(row));
    Individuals all = new Individuals(marked, log.ids, keys, occasion, notes);
    TrapCaptures captures =
        new TrapCaptures(
            IntStream.range(0, all.size())
                .mapToObj(
                    i ->
                        new TrapCaptures.Seen(
                            names.indexOf(session(all.rows(i).findFirst().orElseThrow())),
                            all.rows(i)
                                .map(
                                    row ->
                                        new TrapCaptures.Sighting(
                                            row,
                                            occasion.applyAsInt(row),
                                            Objects.requireNonNull(
                                                numbers.get(trap(row, sessions))),
                                            log.records(row),
                                            log.lost(row, calendar)))
                                .toList()))
                .toList(),
            schema.options(),
            calendar.dated(),
            notes);
    noteSessions(sessions, notes);
    List<TrapLayout.Trap> inUse = List.copyOf(numbers.keySet());
    return new SpatialCaptures(
        new TrapLayout(
            inUse,
            sessions.entrySet().stream()
                .map(each -> each.getValue().among(each.getKey(), inUse))
                .toList(),
            rows.strata
                .filter(keys::contains)
                .map(any -> schema.options().get(MethodOptions.STRATA))
                .orElse(""),
            captures.detector,
            traps.projection.units,
            habitat),
        captures.animals(marked, traps.where(), notes),
        covariates.of(all.size(), all::firstFilled));
  }

  private String session(Row row) {
    return Groups.name(rows.whole.table, row, keys);
  }

  private List<TrapRows.Entry> entries(Table effort) {
    List<TrapRows.Entry> entries =
        traps.of(
            effort,
            Column.both(keys, rows.by.stream().filter(this::dividesEffort).toList()),
            rows.selecting.stream().filter(this::dividesEffort).toList());
    if (entries.isEmpty()) {
      throw traps
          .columns
          .table()
          .refusal(
              "No trap belongs with "
                  + effort.source()
                  + ", line "
                  + effort.rows().get(0).line()
                  + ". Spell each site and session alike in both files.");
    }
    return entries;
  }

  private TrapSession open(Table effort, @Nullable NavigableSet<Long> days, Notes notes) {
    for (Column key : keys) {
      Faults.check(
          effort.where(row -> key.varies() && !key.filled(row)).rows(),
          row -> {
            throw effort.unreadable(row, key.index, "Give the session of each record.");
          });
    }
    NavigableSet<Long> used = calendar.days(effort);
    List<TrapRows.Entry> entries = entries(effort);
    List<Long> occasions =
        use.occasions(
            entries,
            used,
            days,
            keys.stream().anyMatch(Column::varies)
                ? notes.about("Session " + session(effort.rows().get(0)))
                : notes);
    Calendar.requireFew(effort, occasions.size());
    NavigableSet<Long> others = others(effort, used);
    return new TrapSession(
        traps, use, entries, occasions, day -> gap(used, day) <= gap(others, day));
  }

  // The days of the records that a filter on time left out, and of other sessions that came before
  // or after.
  private NavigableSet<Long> others(Table effort, NavigableSet<Long> used) {
    NavigableSet<Long> others =
        readable(
            timed.where(
                row ->
                    rows.filters.stream()
                        .anyMatch(
                            filter ->
                                when.contains(rows.kept.columns().get(filter.column()))
                                    && !filter.test().test(row))));
    List<Column> periods =
        schema.all(ColumnRole.SESSION).stream()
            .filter(column -> calendar.dated() && traps.counterpart(column) < 0)
            .toList();
    Set<String> own =
        periods.isEmpty()
            ? Set.of("")
            : effort.split(row -> Groups.name(rows.whole.table, row, periods)).keySet();
    NavigableSet<Long> rivals =
        readable(timed.where(row -> !own.contains(Groups.name(rows.whole.table, row, periods))));
    if (rivals.subSet(used.first(), true, used.last(), true).isEmpty()) {
      others.addAll(rivals);
    }
    return others;
  }

  private NavigableSet<Long> readable(Table table) {
    try {
      return calendar.days(table);
    } catch (Unclear unreadable) {
      return new TreeSet<>();
    }
  }

  private static long gap(NavigableSet<Long> days, long day) {
    return Stream.of(days.floor(day), days.ceiling(day))
        .filter(Objects::nonNull)
        .mapToLong(near -> Math.abs(near - day))
        .min()
        .orElse(Long.MAX_VALUE);
  }

  private TrapLayout.Trap trap(Row row, Map<String, TrapSession> sessions) {
    long day = calendar.day(row);
    return Objects.requireNonNull(sessions.get(session(row)))
        .working(traps.name(row), day)
        .orElseThrow(
            () ->
                rows.kept.table.fault(
                    row,
                    traps.where().index,
                    "This trap was not in use on "
                        + (calendar.dated() ? "" : "occasion ")
                        + calendar.name(day)
                        + ", by "
                        + traps.columns.table().source()
                        + ". Mend the capture, or the trap's effort."));
  }

  private void noteSessions(Map<String, TrapSession> sessions, Notes notes) {
    if (sessions.size() > 1) {
      notes.add(
          "Each value of "
              + Notes.some(keys)
              + " is a session, with a density of its own from one shared fit. An id in two sessions is two animals. For a fit of each alone, give "
              + ReadFlags.quoted(List.of("--by", keys.get(0).handle()))
              + ".");
    }
    if (calendar.numbered()
        && traps.columns.usage() == TrapSchema.Usage.NONE
        && sessions.values().stream().map(session -> session.occasions.size()).distinct().count()
            > 1) {
      notes.add(
          "Each session ends with the last occasion that it has in the log. If all had the same number, give --occasions N.");
    }
    for (TrapSession session : calendar.dated() ? sessions.values() : List.<TrapSession>of()) {
      if (session.occasions.get(session.occasions.size() - 1) - session.occasions.get(0)
          > LONGEST_SESSION) {
        notes.warn(
            "The traps were out for more than a year, in which animals come and go, so density is too high. Split the log with --sessions year, or at its gaps with --sessions DAYS.");
      }
    }
    traps.warnOfUnlogged(keys, notes);
  }
}
