package org.unseen.io.read.layout;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.unseen.core.InputException;
import org.unseen.core.MethodOptions;
import org.unseen.core.Options;
import org.unseen.core.data.ColumnRole;
import org.unseen.core.data.Data;
import org.unseen.core.data.Input;
import org.unseen.io.read.profile.Column;
import org.unseen.io.read.schema.Filter;
import org.unseen.io.read.schema.Schema;
import org.unseen.io.read.schema.Selection;
import org.unseen.io.read.source.Notes;
import org.unseen.io.read.source.ReadFlags;
import org.unseen.io.read.source.Row;
import org.unseen.io.read.source.Unclear;
import org.unseen.io.read.table.Table;
import org.unseen.io.read.words.Cells;

/** Reads each group of a table's rows. A group that cannot be read blocks no other. */
public final class Groups {
  /** Where this many groups fail before any is read, the rest are not tried. */
  static final int MOST_FAILURES = 20;

  private final List<Input.Group> read = new ArrayList<>();
  private final Map<String, Unclear> failed = new LinkedHashMap<>();
  private final Notes notes;

  Groups(Notes notes) {
    this.notes = notes;
  }

  void add(String name, Function<Notes, Data> data) {
    add(name, null, null, data);
  }

  void add(
      String name,
      Input.@Nullable Session session,
      @Nullable String species,
      Function<Notes, Data> data) {
    if (read.isEmpty() && failed.size() >= MOST_FAILURES) {
      return;
    }
    try {
      read.add(new Input.Group(name, data.apply(notes.about("Group " + name)), session, species));
    } catch (Unclear | InputException e) {
      failed.put(name, Unclear.of(e));
    }
  }

  boolean whole() {
    return failed.isEmpty();
  }

  /** Returns the groups that were read and, if all were, any that pools them. */
  List<Input.Group> with(Options options, Supplier<Optional<Data>> pooled) {
    // Where more groups fail than are read, the fault is the table's.
    boolean setting =
        failed.values().stream()
            .flatMap(fault -> fault.answers().stream())
            .anyMatch(answer -> !answer.args().contains("--where"));
    if (!whole() && (failed.size() > read.size() || setting || options.has(MethodOptions.TOTAL))) {
      throw new Unclear(
          failed.values().stream()
              .map(Unclear::text)
              .distinct()
              .limit(4)
              .collect(Collectors.joining("\n")),
          failed.values().iterator().next().answers());
    }
    failed.forEach(
        (name, fault) ->
            notes.warn(
                "The group " + name + " was left out, and nothing is pooled. " + fault.text()));
    if (whole()) {
      pooled.get().ifPresent(data -> read.add(new Input.Group(Input.Group.POOLED, data)));
    }
    return read;
  }

  /** Returns the data sets of the rows that pass the filters, split as the flags say. */
  public static List<Input.Group> read(
      Selection rows, Schema schema, RowReader reader, Notes notes) {
    Table kept = rows.kept.table.where(row -> !Table.unmatched(row));
    if (kept.rows().isEmpty()) {
      throw kept.refusal(
          "Only rows of the joined table pass --where. Give a value that has records.");
    }
    Table effort = rows.whole.table;
    for (Filter filter : rows.filters) {
      effort =
          reader.dividesEffort(rows.kept.columns().get(filter.column()))
              ? effort.where(filter.test())
              : effort;
    }
    RowReader.Part all = new RowReader.Part(kept, effort);
    Map<String, RowReader.Part> parts =
        rows.by.isEmpty() ? Map.of("", all) : parts(rows, reader, all, notes);
    Map<String, Sessions> series = new LinkedHashMap<>();
    parts.forEach(
        (name, part) -> reader.sessions(part).ifPresent(sessions -> series.put(name, sessions)));
    Groups groups = new Groups(notes);
    if (series.values().stream().anyMatch(sessions -> sessions.size() > 1)) {
      notes.add(
          "The log was split into sessions, by --sessions "
              + schema.options().get(ReadFlags.SESSIONS)
              + ". That takes year, month, or the longest gap in days within a session; --sessions none keeps one data set.");
      series.forEach((name, sessions) -> sessions.addTo(groups, name));
    } else if (rows.by.isEmpty()) {
      return reader.unsplit(all, notes);
    } else {
      parts.forEach((name, part) -> groups.add(name, about -> reader.read(part, about)));
    }
    return groups.with(
        schema.options(),
        () -> reader.pools() ? Optional.of(reader.read(all, notes)) : Optional.empty());
  }

  private static Map<String, RowReader.Part> parts(
      Selection rows, RowReader reader, RowReader.Part all, Notes notes) {
    Table labelled = rows.kept.table;
    rows.by.forEach(column -> labelled.labels(column.index).remark(false).ifPresent(notes::add));
    List<Column> ofEffort = rows.by.stream().filter(reader::dividesEffort).toList();
    Map<String, Table> efforts = all.effort().split(row -> name(labelled, row, ofEffort));
    Map<String, RowReader.Part> parts = new LinkedHashMap<>();
    all.rows()
        .split(row -> name(labelled, row, rows.by))
        .forEach(
            (name, own) -> {
              Row first = own.rows().get(0);
              boolean unnamed =
                  rows.by.stream()
                      .anyMatch(
                          column ->
                              !ofEffort.contains(column)
                                  && Cells.missing(first.cell(column.index)));
              if (!(unnamed && own.rows().stream().allMatch(reader::empty))) {
                parts.put(
                    name,
                    new RowReader.Part(
                        own, efforts.getOrDefault(name(labelled, first, ofEffort), own)));
              }
            });
    if (parts.isEmpty()) {
      throw all.rows()
          .refusal(
              "No record has a value in " + Notes.some(rows.by) + ". Give --by another column.");
    }
    return parts;
  }

  /** Returns a row's labels in some columns. */
  static String name(Table table, Row row, List<Column> columns) {
    return columns.size() == 1
        ? table.labels(columns.get(0).index).of(row)
        : columns.stream()
            .map(column -> table.labels(column.index).of(row))
            .collect(Collectors.joining(", "));
  }

  /** Notes the sites, species and periods that one data set holds several of. */
  static void notePooling(Selection rows, Schema schema, Notes notes) {
    notePooling(rows, schema, rows.by, notes);
  }

  /** The same, where the values of some columns are kept apart. */
  static void notePooling(Selection rows, Schema schema, List<Column> apart, Notes notes) {
    for (Column column : rows.kept.columns()) {
      ColumnRole role = schema.role(column);
      boolean group =
          Set.of(ColumnRole.SITE, ColumnRole.SESSION, ColumnRole.SPECIES).contains(role)
              || (column.name.key.equals("group")
                  && (role == ColumnRole.COVARIATE || role == ColumnRole.CATEGORY));
      if (group
          && column.varies()
          && (column.repeats() || schema.has(ColumnRole.ID))
          && !Ids.of(rows, schema).contains(column)
          && !rows.kept.determine(apart, column)) {
        notes.add(
            "All values of "
                + column
                + " are pooled. Give --by "
                + column.handle()
                + " for one analysis each, or --where "
                + column.handle()
                + "=VALUE.");
      }
    }
  }
}
