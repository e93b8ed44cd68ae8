package org.unseen.io.read.infer;

import static org.unseen.io.read.infer.Fact.*;
import static org.unseen.io.read.infer.Scale.Weight.*;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.unseen.core.Option;
import org.unseen.core.data.ColumnRole;
import org.unseen.core.spi.LayoutDescriptor.Slot;
import org.unseen.core.spi.LayoutDescriptor.Values;
import org.unseen.io.read.infer.Scale.Limit;
import org.unseen.io.read.infer.Scale.Weight;
import org.unseen.io.read.profile.Column;
import org.unseen.io.read.profile.Profile;
import org.unseen.io.read.source.ReadFlags;
import org.unseen.io.read.source.Row;
import org.unseen.io.read.source.Unclear;
import org.unseen.io.read.table.Table;
import org.unseen.io.read.words.Cells;
import org.unseen.io.read.words.Meaning;

/**
 * The evidence that some columns fill one slot of a draft, and the terms in which to look for it.
 */
class Claims {
  /**
   * Some columns that could fill it together. Of those with one weight, the lowest rank is
   * likeliest.
   */
  record Claim(List<Column> columns, Weight weight, String why, long rank) {}

  static final String ITS_NAME = "its name";

  // A column that splits or models the rows takes no other job, but may still label them.
  private static final Set<ColumnRole> LABELLING =
      Set.of(
          ColumnRole.SITE,
          ColumnRole.STRATUM,
          ColumnRole.TRANSECT,
          ColumnRole.VISIT,
          ColumnRole.SESSION,
          ColumnRole.OBSERVER,
          ColumnRole.SIZE);
  private static final Set<ColumnRole> MODELLED =
      Set.of(ColumnRole.DISTANCE, ColumnRole.DATE, ColumnRole.OCCASION, ColumnRole.SPECIES);

  final Draft draft;
  final Slot slot;
  final Clues clues;
  final Profile profile;
  final Table table;
  final long lines;
  private final List<Claim> claims;

  Claims(Draft draft, Slot slot) {
    this(draft, slot, new ArrayList<>());
  }

  /** Adds to the claims of another. */
  Claims(Claims others) {
    this(others.draft, others.slot, others.claims);
  }

  private Claims(Draft draft, Slot slot, List<Claim> claims) {
    this.draft = draft;
    this.slot = slot;
    this.claims = claims;
    clues = draft.clues;
    profile = clues.rows.kept;
    table = profile.table;
    lines = table.lines();
  }

  List<Column> columns(Fact... facts) {
    return those(profile.columns(), facts);
  }

  /** Returns the columns with no role yet. */
  List<Column> free(Fact... facts) {
    return those(columns(column -> !draft.uses.containsKey(column)), facts);
  }

  /** Returns those of them to which no flag has given a job. */
  List<Column> open(Fact... facts) {
    return those(
        columns(column -> !draft.uses.containsKey(column) && !clues.reserved(column)), facts);
  }

  boolean anyOpen(Fact... facts) {
    return !open(facts).isEmpty();
  }

  /** Tells whether the whole name of a column with no stated job has one of some meanings. */
  boolean anyNamed(Meaning... meanings) {
    return some(
        profile.columns(),
        is(meanings),
        FILLED,
        not(ONE_LETTER, draft::stated, clues.rows::describes));
  }

  boolean enoughRows() {
    return lines >= Limit.ENOUGH_ROWS.value;
  }

  /** Rows that agree in some keys agree in it. */
  Fact fixedBy(List<Column> keys) {
    return column -> profile.determine(keys, column);
  }

  boolean everyRow(Predicate<Row> test) {
    return table.rows().stream().allMatch(test);
  }

  double number(Row row, Column column) {
    return table.number(row, column.index);
  }

  Fact fits() {
    return all(
        FILLED,
        switch (slot.values()) {
          case ANY -> FILLED;
          case LABELS -> LABELS;
          case NUMBERS -> NUMERIC;
          case COUNTS -> COUNTS;
          case MARKS -> MARKS;
        });
  }

  /**
   * Claims each column that is named for the slot. A bad cell does not hide one with the role's own
   * name.
   */
  void byName(Fact... facts) {
    List<String> names =
        Stream.concat(Stream.of(Option.text(slot.role())), slot.names().stream())
            .map(Cells::key)
            .toList();
    Fact own = column -> names.contains(column.name.key);
    for (Meaning meaning : Meaning.values()) {
      if (meaning.name().equals(slot.role().name())) {
        named(
            meaning,
            all(facts),
            any(fits(), own, all(is(meaning), NUMERIC, given(slot.values() == Values.COUNTS))));
      }
    }
    each(NAME, ITS_NAME, own, FILLED, all(facts));
  }

  /**
   * Claims each column that says a meaning. Earlier claims rank first, and then usual and plain
   * names.
   */
  void named(Meaning meaning, Fact... facts) {
    long turn = (long) claims.size() << Integer.SIZE;
    Fact shares =
        any(
            not(clues.rows::describes),
            given(LABELLING.contains(slot.role())),
            all(given(MODELLED.contains(slot.role())), not(in(clues.rows.by))));
    for (Column column : free(says(meaning), FILLED, shares, all(facts))) {
      long rank = turn + column.name.rank(meaning) + (column.name.only(meaning) ? 0L : 2L);
      claims.add(new Claim(List.of(column), column.name.is(meaning) ? NAME : WORD, ITS_NAME, rank));
    }
  }

  /** Claims each open column of which some facts hold, as rivals. */
  void each(Weight weight, String why, Fact... facts) {
    each(weight, why, open(facts));
  }

  void each(Weight weight, String why, List<Column> columns) {
    rivals(weight, why, columns.stream().map(List::of).toList());
  }

  /** Claims some sets of columns, as rivals. */
  void rivals(Weight weight, String why, List<List<Column>> sets) {
    long turn = (long) claims.size() << Integer.SIZE;
    sets.stream()
        .filter(set -> !set.isEmpty())
        .forEach(set -> claims.add(new Claim(set, weight, why, turn)));
  }

  /** Claims some columns together, if there are any. */
  void together(Weight weight, String why, List<Column> columns) {
    rivals(weight, why, List.of(columns));
  }

  void first(Weight weight, String why, List<Column> columns) {
    together(weight, why, columns.stream().limit(1).toList());
  }

  /** Withdraws each claim so far on a column of which some facts hold. */
  void veto(Fact... facts) {
    claims.replaceAll(
        claim -> some(claim.columns, facts) ? new Claim(List.of(), REMOTE, "", 0) : claim);
  }

  /** Returns the columns of the strongest claim so far, if it would be taken. */
  List<Column> best() {
    return ranked().stream()
        .filter(claim -> claim.weight.atLeast(LIKELY))
        .findFirst()
        .map(Claim::columns)
        .orElse(List.of());
  }

  /** Returns the columns that are claimed so far, the likeliest first. */
  List<Column> claimed() {
    return ranked().stream().flatMap(claim -> claim.columns.stream()).toList();
  }

  /** Returns the claims, the strongest first, and each set of columns once. */
  List<Claim> ranked() {
    Set<List<Column>> met = new HashSet<>();
    return claims.stream()
        .sorted(
            Comparator.<Claim>comparingInt(claim -> -claim.weight.points)
                .thenComparingLong(Claim::rank))
        .filter(claim -> !claim.columns.isEmpty() && met.add(claim.columns))
        .toList();
  }

  /** Returns the answer that gives some columns a role. */
  static Unclear.Answer as(ColumnRole role, String meaning, List<Column> columns) {
    return Unclear.Answer.of(
        meaning,
        ReadFlags.ROLES,
        columns.stream().map(column -> column.handle() + "=" + Option.text(role)).toList());
  }

  static Unclear.Answer splitBy(Column column) {
    return column.distinct > Limit.MOST_LEVELS.value
        ? new Unclear.Answer("", List.of())
        : Unclear.Answer.of("One analysis for each", ReadFlags.BY, column.handle());
  }
}
