package org.unseen.io.read.infer;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.unseen.core.InputException;
import org.unseen.core.Option;
import org.unseen.core.Options;
import org.unseen.core.data.ColumnRole;
import org.unseen.core.data.Input;
import org.unseen.io.read.layout.Designs;
import org.unseen.io.read.layout.Groups;
import org.unseen.io.read.layout.HistoryTable;
import org.unseen.io.read.layout.RegisterLog;
import org.unseen.io.read.layout.RowReader;
import org.unseen.io.read.profile.Column;
import org.unseen.io.read.profile.Profile;
import org.unseen.io.read.schema.Schema;
import org.unseen.io.read.schema.Selection;
import org.unseen.io.read.source.Notes;
import org.unseen.io.read.source.ReadFlags;
import org.unseen.io.read.source.Unclear;
import org.unseen.io.read.table.Table;

/** A draft that has been tried: the data that it gives, or why it gives none. */
final class Reading {
  final Draft draft;
  final Schema schema;
  private final Notes notes;
  private final String hash;
  private boolean tried;
  private List<Option<?>> options = List.of();
  private @Nullable Input input;
  private @Nullable Unclear obstacle;
  private List<RowReader.Doubt> doubts = List.of();

  Reading(Draft draft, String hash, Notes notes) {
    this.draft = draft;
    this.hash = hash;
    this.notes = notes;
    schema = draft.schema();
  }

  Optional<Input> input() {
    if (!tried) {
      tried = true;
      try {
        input = read(notes.copy());
      } catch (Unclear | InputException e) {
        obstacle = Unclear.of(e);
      }
    }
    return Optional.ofNullable(input);
  }

  Optional<Unclear> obstacle() {
    return input().isPresent() ? Optional.empty() : Optional.ofNullable(obstacle);
  }

  /** Returns the options of layouts that it uses, once it has been tried. */
  List<Option<?>> options() {
    return options;
  }

  /** Tells whether it cannot be read, and no flag would help. */
  boolean hopeless() {
    return obstacle().filter(fault -> fault.answers().isEmpty()).isPresent();
  }

  /** Returns the doubts about its data that the user has not overruled. */
  List<RowReader.Doubt> doubts() {
    return input().isPresent() ? doubts : List.of();
  }

  private Input read(Notes told) {
    Selection rows = draft.clues.rows;
    Schema used = schema;
    Notes filling = new Notes();
    Optional<Table> completed =
        rows.selecting.isEmpty()
            ? Optional.empty()
            : draft.layout.opener().open(rows, schema, new Notes()).completed(filling);
    if (completed.isPresent()) {
      rows = new Selection(new Profile(completed.get()), rows.area, schema.options());
      Map<Column, ColumnRole> roles = new LinkedHashMap<>();
      for (Column column : schema.roles().keySet()) {
        roles.put(rows.kept.columns().get(column.index), schema.role(column));
      }
      used = new Schema(schema.layout(), roles, schema.options());
    }
    told.addAll(filling);
    told.addAll(rows.notes);
    draft.notes.forEach(told::add);
    draft.warnings.forEach(told::warn);
    RowReader reader = draft.layout.opener().open(rows, used, told);
    options = reader.options();
    List<Input.Group> groups = Groups.read(rows, used, reader, told);
    Options given = draft.clues.options;
    told.idle(
        given,
        ReadFlags.OF_LAYOUTS.stream()
            .filter(
                option ->
                    !reader.options().contains(option)
                        && !(option.equals(ReadFlags.OCCASIONS)
                            && given.get(ReadFlags.OCCASIONS).unlimited()))
            .toList());
    String design =
        schema.options().has(Options.DESIGN)
            ? schema.options().get(Options.DESIGN)
            : reader.design().orElse(null);
    List<RowReader.Doubt> raised = reader.doubts(groups);
    doubts =
        raised.stream()
            .filter(doubt -> draft.all(doubt.role()).stream().noneMatch(draft::stated))
            .toList();
    raised.forEach(doubt -> told.warn(doubt.text()));
    return new Input(
        rows.kept.table.source(),
        hash,
        reader.description(),
        told.notes(),
        groups,
        design,
        draft.clues.columns().stream()
            .map(column -> new Input.Column(column.header, schema.role(column), draft.why(column)))
            .toList(),
        told.warnings());
  }

  /** Returns the designs that it could be, the likeliest first. */
  List<String> designs() {
    return input()
        .map(
            read ->
                read.design() != null
                    ? List.of(Designs.of(read))
                    : draft.layout.equals(HistoryTable.COLUMNS)
                            && !Designs.of(read).equals(Designs.TWO_SAMPLES)
                        ? Stream.of(Designs.of(read), Designs.TRAPPING, Designs.LISTS)
                            .distinct()
                            .toList()
                        : List.of(Designs.of(read)))
        .orElseGet(
            () ->
                draft.layout.descriptor().designs().stream()
                    .limit(draft.layout.descriptor().designs().contains(Designs.REGISTER) ? 3 : 2)
                    .toList());
  }

  /** Returns the flags that choose it: among its siblings alone, or among all readings. */
  Unclear.Answer answer(boolean whole) {
    Clues clues = draft.clues;
    Set<Column> shown = new LinkedHashSet<>(draft.unsettled);
    doubts().forEach(doubt -> shown.addAll(draft.all(doubt.role())));
    List<String> args = new ArrayList<>();
    if (whole) {
      args.addAll(
          clues.options.has(Options.DESIGN) ? List.of() : List.of("--design", designs().get(0)));
      args.addAll(clues.layoutStated() ? List.of() : List.of("--layout", schema.layout()));
      shown.addAll(
          schema.roles().keySet().stream()
              .filter(column -> draft.layout.requires(schema.role(column)))
              .toList());
    }
    shown.removeIf(draft::stated);
    args.addAll(schema.roleFlag(shown::contains));
    Map<ColumnRole, List<Column>> named =
        shown.stream()
            .collect(Collectors.groupingBy(schema::role, LinkedHashMap::new, Collectors.toList()));
    if (named.size() > 1) {
      named
          .keySet()
          .removeIf(
              role ->
                  role == ColumnRole.IGNORE || (role == ColumnRole.COVARIATE && named.size() > 2));
    }
    return new Unclear.Answer(
        named.entrySet().stream()
            .map(use -> Notes.some(use.getValue()) + " as " + Filling.meaning(draft, use.getKey()))
            .collect(Collectors.joining("; ", named.isEmpty() ? "" : "With ", "")),
        args);
  }

  /** Returns its score, its evidence, and the flags that read the table so with no guess. */
  String explanation() {
    List<String> flags = new ArrayList<>(List.of("--layout", schema.layout()));
    draft
        .inferred
        .asText()
        .forEach(
            (name, value) ->
                flags.addAll(
                    draft.clues.options.asText().containsKey(name)
                        ? List.of()
                        : List.of("--" + name, value)));
    if (draft.layout.equals(RegisterLog.LAYOUT) && !draft.clues.options.has(Options.DESIGN)) {
      flags.addAll(List.of("--design", Designs.REGISTER));
    }
    flags.addAll(schema.roleFlag(column -> !draft.stated(column)));
    return draft.layout.descriptor().description().replaceFirst("\\.$", "")
        + ". It scores "
        + draft.score()
        + ": its weakest required column ("
        + draft.support()
        + ")"
        + draft.signs.entrySet().stream()
            .map(
                sign ->
                    String.format(Locale.ROOT, ", %s (%+d)", sign.getKey(), sign.getValue().points))
            .collect(Collectors.joining())
        + ". "
        + Stream.concat(
                obstacle().stream().map(fault -> fault.text().lines().findFirst().orElse("")),
                doubts().stream().map(RowReader.Doubt::text))
            .map(text -> text + " ")
            .collect(Collectors.joining())
        + "Its flags: "
        + ReadFlags.quoted(flags);
  }
}
