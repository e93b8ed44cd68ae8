package org.unseen.io.read.infer;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.unseen.core.Option;
import org.unseen.core.Options;
import org.unseen.core.data.ColumnRole;
import org.unseen.io.read.infer.Scale.Weight;
import org.unseen.io.read.layout.Layout;
import org.unseen.io.read.profile.Column;
import org.unseen.io.read.schema.Schema;
import org.unseen.io.read.source.Unclear;

/** A reading in the making: a layout, the roles given so far, and the evidence for them. */
final class Draft {
  /** A role, and the evidence for it. */
  record Use(ColumnRole role, String why) {}

  /** Some columns that were left, and could have had a role. */
  record Hunch(List<Column> columns, ColumnRole role, String why) {}

  final Clues clues;
  final Layout layout;
  final Map<Column, Use> uses = new LinkedHashMap<>();

  /** The weight of the claim that filled each required slot. */
  final Map<ColumnRole, Weight> weights = new EnumMap<>(ColumnRole.class);

  /** The columns whose roles a choice must state. */
  final Set<Column> unsettled = new LinkedHashSet<>();

  /** Why the user must be asked, and the answers besides this reading and its siblings. */
  final Set<String> questions = new LinkedHashSet<>();

  final List<Unclear.Answer> answers = new ArrayList<>();
  final List<Hunch> hunches = new ArrayList<>();
  final List<String> warnings = new ArrayList<>();
  final List<String> notes = new ArrayList<>();

  /** The signs for and against it as a whole. */
  final Map<String, Weight> signs = new LinkedHashMap<>();

  /** The options that were inferred. Those of the user overrule them. */
  Options inferred = Options.defaults();

  /** Whether a doubt stands that no sibling removes. */
  boolean doubted;

  private final Map<ColumnRole, List<Column>> byRole = new EnumMap<>(ColumnRole.class);

  Draft(Clues clues, Layout layout) {
    this.clues = clues;
    this.layout = layout;
  }

  Draft copy() {
    Draft copy = new Draft(clues, layout);
    uses.forEach((column, use) -> copy.give(column, use.role, use.why));
    copy.weights.putAll(weights);
    copy.unsettled.addAll(unsettled);
    copy.questions.addAll(questions);
    copy.answers.addAll(answers);
    copy.hunches.addAll(hunches);
    copy.warnings.addAll(warnings);
    copy.doubted = doubted;
    return copy;
  }

  /** Gives a column a role, after the others that have it. */
  void give(Column column, ColumnRole role, String why) {
    Use earlier = uses.remove(column);
    if (earlier != null) {
      all(earlier.role).remove(column);
    }
    uses.put(column, new Use(role, why));
    all(role).add(column);
  }

  void give(List<Column> columns, ColumnRole role, String why) {
    columns.forEach(column -> give(column, role, why));
  }

  List<Column> all(ColumnRole role) {
    return byRole.computeIfAbsent(role, key -> new ArrayList<>());
  }

  List<Column> all(ColumnRole first, ColumnRole... more) {
    return Stream.concat(Stream.of(first), Stream.of(more))
        .flatMap(role -> all(role).stream())
        .toList();
  }

  Column one(ColumnRole role) {
    return all(role).get(0);
  }

  boolean has(ColumnRole role) {
    return !all(role).isEmpty();
  }

  ColumnRole role(Column column) {
    return uses.getOrDefault(column, new Use(ColumnRole.IGNORE, "")).role;
  }

  String why(Column column) {
    return Objects.requireNonNull(uses.get(column)).why;
  }

  boolean stated(Column column) {
    return clues.stated.containsKey(column);
  }

  Weight weight(ColumnRole role) {
    return weights.getOrDefault(role, Weight.NAME);
  }

  /** Returns the points for its weakest required slot. */
  int support() {
    return weights.values().stream()
        .mapToInt(weight -> weight.points)
        .min()
        .orElse(Weight.NAME.points);
  }

  boolean supported(Weight weight) {
    return support() >= weight.points;
  }

  /** Counts a sign for or against the whole reading, if it holds. */
  void weigh(Weight weight, String why, boolean holds) {
    if (holds) {
      signs.put(why, weight);
    }
  }

  int score() {
    return support() + signs.values().stream().mapToInt(weight -> weight.points).sum();
  }

  boolean opposed() {
    return signs.values().stream().anyMatch(weight -> weight.points < 0);
  }

  boolean scores(Weight weight) {
    return score() >= weight.points;
  }

  /** Keeps the reading from being taken unasked. */
  void ask(String text, Unclear.Answer... others) {
    doubted = true;
    questions.add(text);
    answers.addAll(List.of(others));
  }

  /** The same until the role of one of some columns is stated. */
  void doubt(List<Column> columns, String text, Unclear.Answer... others) {
    if (!columns.isEmpty() && columns.stream().noneMatch(this::stated)) {
      unsettled.addAll(columns);
      ask(text, others);
    }
  }

  void doubt(Column column, String words, Unclear.Answer... others) {
    doubt(List.of(column), "The column " + column + " " + words + ".", others);
  }

  /**
   * Warns of each of some columns, with the role that confirms the reading and one that changes it.
   */
  void warn(List<Column> columns, String words, ColumnRole confirms, ColumnRole changes) {
    columns.stream()
        .filter(column -> !stated(column))
        .forEach(
            column ->
                warnings.add(
                    "The column "
                        + column
                        + " "
                        + words
                        + ". "
                        + column.flag(confirms)
                        + " confirms the reading, and "
                        + column.flag(changes)
                        + " changes it."));
  }

  /** Warns of some columns that could have a role, if they end with none. */
  void leave(List<Column> columns, ColumnRole role, String why) {
    hunches.add(new Hunch(columns, role, why));
  }

  <T> void infer(Option<T> option, T value) {
    inferred = inferred.with(option, value);
  }

  Schema schema() {
    Map<Column, ColumnRole> roles = new LinkedHashMap<>();
    uses.forEach((column, use) -> roles.put(column, use.role));
    return new Schema(layout.id(), roles, inferred.with(clues.options));
  }
}
