package org.unseen.io.read;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Predicate;
import org.unseen.core.Option;
import org.unseen.core.data.ColumnRole;
import org.unseen.core.data.Input;

/**
 * One way to read a table: a layout, a role for each column, and how well the table supports it.
 */
final class Reading {
  /** How strongly names and values point to a reading. One must be stronger than every other. */
  enum Support {
    /** The table could hold it, and nothing suggests so. It is never taken unasked. */
    POSSIBLE,
    /** The values alone suggest it. */
    BY_VALUES,
    /** The values have a shape that few other tables have. */
    BY_SHAPE,
    /** A name says so, and the values agree. */
    BY_NAME,
    /** Several names say so, or a name and a telling shape. */
    BY_BOTH,
    /** As that, with the values ruling out the readings that share those signs. */
    DECISIVE
  }

  private record Use(ColumnRole role, String why) {}

  static final String BY_ITS_NAME = "its name";

  final Clues clues;
  final LayoutKind kind;
  Support support = Support.POSSIBLE;

  private final Map<Column, Use> uses = new LinkedHashMap<>();
  private final List<String> warnings = new ArrayList<>();
  private final List<String> questions = new ArrayList<>();

  Reading(Clues clues, LayoutKind kind) {
    this.clues = clues;
    this.kind = kind;
    clues.stated.forEach((column, role) -> give(column, role, "stated"));
  }

  void give(Column column, ColumnRole role, String why) {
    uses.put(column, new Use(role, why));
  }

  /**
   * Returns the column that has a role, or else gives it to the best one named for it whose values
   * fit.
   */
  Optional<Column> claim(ColumnRole role, Meaning meaning, Predicate<Column> fits) {
    return first(role)
        .or(
            () -> {
              Optional<Column> best =
                  free().stream()
                      .filter(column -> column.name.suggests(meaning) && fits.test(column))
                      .min(Comparator.comparingInt(column -> column.name.rank(meaning)));
              best.ifPresent(column -> give(column, role, BY_ITS_NAME));
              return best;
            });
  }

  /** Gives a role that no column has yet to the first open one that passes a test. */
  void claimFirst(ColumnRole role, String why, Predicate<Column> test) {
    if (!has(role)) {
      open(test).stream().findFirst().ifPresent(column -> give(column, role, why));
    }
  }

  /** Returns the columns with no role yet. */
  List<Column> free() {
    return clues.columns().stream().filter(column -> !uses.containsKey(column)).toList();
  }

  /** Returns the columns with no role yet that pass a test and that no flag has reserved. */
  List<Column> open(Predicate<Column> test) {
    return free().stream().filter(column -> !clues.reserved(column) && test.test(column)).toList();
  }

  List<Column> all(ColumnRole role) {
    return uses.keySet().stream().filter(column -> role(column) == role).toList();
  }

  Optional<Column> first(ColumnRole role) {
    return all(role).stream().findFirst();
  }

  boolean has(ColumnRole role) {
    return first(role).isPresent();
  }

  /** Returns the index of the column with a role, or −1. */
  int index(ColumnRole role) {
    return first(role).map(column -> column.index).orElse(-1);
  }

  ColumnRole role(Column column) {
    return uses.getOrDefault(column, new Use(ColumnRole.COVARIATE, "")).role;
  }

  boolean stated(Column column) {
    return clues.stated.containsKey(column);
  }

  /** Tells whether a role was stated or has a name to show for it. */
  boolean named(ColumnRole role) {
    return first(role).filter(column -> stated(column) || !column.name.unknown()).isPresent();
  }

  /** Returns a copy for another layout, with the same roles. */
  Reading as(LayoutKind other) {
    Reading copy = new Reading(clues, other);
    copy.uses.putAll(uses);
    copy.warnings.addAll(warnings);
    copy.questions.addAll(questions);
    return copy;
  }

  /** Puts a column after the others of its role. */
  void moveLast(Column column) {
    uses.put(column, Objects.requireNonNull(uses.remove(column)));
  }

  Reading supported(Support level) {
    support = level;
    return this;
  }

  /** Adds a warning that holds if this reading is taken. */
  void warn(String warning) {
    warnings.add(warning);
  }

  /** Adds a question that stops this reading if it is taken. */
  void ask(String question) {
    questions.add(question);
  }

  /** Asks which of some roles a column has. Each meaning is followed by the flag that states it. */
  void askRole(Column column, String one, ColumnRole first, String other, ColumnRole second) {
    ask(
        "The column "
            + column
            + " could be "
            + one
            + " ("
            + column.flag(first)
            + ") or "
            + other
            + " ("
            + column.flag(second)
            + "). Give one of those flags.");
  }

  /** Warns that a column is not used as it might be, with the flags that settle it either way. */
  void doubt(Column column, String meaning, ColumnRole role) {
    warn(
        "The column "
            + column
            + " does not enter the estimate. If it is "
            + meaning
            + ", give "
            + column.flag(role)
            + "; "
            + column.flag(ColumnRole.COVARIATE)
            + " says that it is not.");
  }

  /** Gives the remaining columns their roles, raises any question, and passes on the warnings. */
  void settle(Notes notes) {
    if (!questions.isEmpty()) {
      throw clues.table.refusal(String.join("\n", questions));
    }
    free().forEach(this::describe);
    warnings.forEach(notes::warn);
  }

  private void describe(Column column) {
    if (!clues.reserved(column)
        && (column.filled == 0 || column.header.isEmpty() || column.name.is(Meaning.NOTE))) {
      give(
          column,
          ColumnRole.IGNORE,
          column.filled == 0
              ? "it is empty"
              : column.header.isEmpty() ? "it has no name" : "it holds notes");
    } else if (!clues.reserved(column)
        && !column.repeats()
        && (column.name.suggests(Meaning.RECORD, Meaning.OBJECT)
            || (column.text() && column.distinct > CovariateColumns.MOST_LEVELS))) {
      give(column, ColumnRole.IGNORE, "it differs in every row");
    } else if (column.name.is(
        Meaning.SPECIES, Meaning.SITE, Meaning.SESSION, Meaning.YEAR, Meaning.OBSERVER)) {
      give(
          column,
          column.name.is(Meaning.SPECIES)
              ? ColumnRole.SPECIES
              : column.name.is(Meaning.SITE)
                  ? ColumnRole.SITE
                  : column.name.is(Meaning.OBSERVER) ? ColumnRole.OBSERVER : ColumnRole.SESSION,
          BY_ITS_NAME);
    } else {
      give(
          column,
          ColumnRole.COVARIATE,
          column.numeric() ? "numbers with no other use" : "text with no other use");
    }
  }

  List<Input.Column> columns() {
    return clues.columns().stream()
        .map(
            column ->
                new Input.Column(
                    column.header, role(column), Objects.requireNonNull(uses.get(column)).why))
        .toList();
  }

  /** Returns the flags that choose this reading. */
  String flags() {
    List<String> pairs =
        uses.keySet().stream()
            .filter(
                column ->
                    !stated(column)
                        && !LayoutKind.SITES_BY_SPECIES.uses(role(column))
                        && role(column) != ColumnRole.SEEN)
            .map(column -> column.handle() + "=" + Option.text(role(column)))
            .toList();
    return "--layout " + Option.text(kind.shape) + (pairs.isEmpty() ? "" : " " + flag(pairs));
  }

  /** Returns the flag that states some roles, as a shell takes it. */
  static String flag(List<String> pairs) {
    String value = String.join(",", pairs);
    return "--role "
        + (value.matches("[\\p{L}\\d_.=,/-]+") ? value : "'" + value.replace("'", "'\\''") + "'");
  }
}
