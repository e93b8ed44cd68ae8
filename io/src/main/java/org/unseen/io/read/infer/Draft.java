package org.unseen.io.read.infer;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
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
  static final String BY_ITS_NAME = "its name";

  /** A role, and the evidence for it. */
  record Use(ColumnRole role, String why) {}

  /** A column that was left, and could have had a role. */
  record Hunch(List<Column> columns, ColumnRole role, String why) {}

  final Clues clues;
  final Layout layout;
  final Map<Column, Use> uses = new LinkedHashMap<>();

  /** The columns whose roles a choice must state. */
  final Set<Column> unsettled = new LinkedHashSet<>();

  /** Why the user must be asked, each in a sentence. */
  final Set<String> questions = new LinkedHashSet<>();

  /** Answers to those besides this reading and its siblings. */
  final List<Unclear.Answer> answers = new ArrayList<>();

  final List<Hunch> hunches = new ArrayList<>();
  final List<String> warnings = new ArrayList<>();
  final List<String> evidence = new ArrayList<>();

  /** The options that were inferred. Those of the user overrule them. */
  Options inferred = Options.defaults();

  /** Whether a doubt stands that no sibling removes. */
  boolean doubted;

  Weight support = Weight.NAME;
  private int points;

  /** Whether a sign counts against it. */
  boolean opposed;

  private final Map<ColumnRole, List<Column>> byRole = new EnumMap<>(ColumnRole.class);

  Draft(Clues clues, Layout layout) {
    this.clues = clues;
    this.layout = layout;
  }

  Draft copy() {
    Draft copy = new Draft(clues, layout);
    uses.forEach((column, use) -> copy.give(column, use.role, use.why));
    copy.unsettled.addAll(unsettled);
    copy.questions.addAll(questions);
    copy.answers.addAll(answers);
    copy.hunches.addAll(hunches);
    copy.warnings.addAll(warnings);
    copy.evidence.addAll(evidence);
    copy.inferred = inferred;
    copy.doubted = doubted;
    copy.support = support;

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

  List<Column> all(ColumnRole role) {
    return byRole.computeIfAbsent(role, key -> new ArrayList<>());
  }

  List<Column> all(ColumnRole first, ColumnRole... more) {
    return Stream.concat(Stream.of(first), Stream.of(more))
        .flatMap(role -> all(role).stream())
        .toList();
  }

  Optional<Column> first(ColumnRole role) {
    return all(role).stream().findFirst();
  }

  boolean has(ColumnRole role) {
    return !all(role).isEmpty();
  }

  boolean stated(Column column) {
    return clues.stated.containsKey(column);
  }

  /** Returns the columns with no role yet that pass a test. */
  List<Column> free(Predicate<Column> test) {
    return clues.columns(column -> !uses.containsKey(column) && test.test(column));
  }

  /** Returns those of them that no flag has reserved. */
  List<Column> open(Predicate<Column> test) {
    return free(column -> !clues.reserved(column) && test.test(column));
  }

  /** Counts a sign for or against the whole reading, if it holds. */
  void weigh(boolean holds, Weight weight, String why) {
    if (holds) {
      points += weight.points;
      opposed |= weight.points < 0;
      evidence.add(why + " (" + (weight.points < 0 ? "" : "+") + weight.points + ")");
    }
  }

  /** Tells whether the evidence is enough to take it. A sign against it calls for more. */
  boolean likely() {
    return score() >= (opposed ? Weight.WORD : Weight.LIKELY).points;
  }

  int score() {
    return support.points + points;
  }

  /**
   * Keeps the reading from being taken unasked, until the role of one of some columns is stated.
   */
  void doubt(List<Column> columns, String text, Unclear.Answer... others) {
    if (!columns.isEmpty() && columns.stream().noneMatch(this::stated)) {
      doubted = true;
      unsettled.addAll(columns);
      questions.add(text);
      answers.addAll(List.of(others));
    }
  }

  /** Warns, if the reading is taken, of each column whose role is not stated. */
  void warn(List<Column> columns, Function<Column, String> warning) {
    columns.stream().filter(column -> !stated(column)).map(warning).forEach(warnings::add);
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
