package org.unseen.io.read.infer;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.unseen.core.Option;
import org.unseen.core.data.ColumnRole;
import org.unseen.core.spi.LayoutDescriptor.Slot;
import org.unseen.core.spi.LayoutDescriptor.Values;
import org.unseen.io.read.infer.Scale.Weight;
import org.unseen.io.read.profile.Column;
import org.unseen.io.read.schema.Selection;
import org.unseen.io.read.words.Cells;
import org.unseen.io.read.words.Meaning;

/** The evidence that some columns fill one slot of a draft. */
final class Claims {
  /**
   * Some columns that could fill it together.
   *
   * @param rank orders claims of one weight, the likeliest first
   */
  record Claim(List<Column> columns, Weight weight, String why, long rank) {}

  // A column that splits or models the rows takes no other job, but may still label them.
  private static final Set<ColumnRole> LABELS =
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

  private final Draft draft;
  private final Slot slot;
  private final List<Claim> claims = new ArrayList<>();
  private long turn;

  Claims(Draft draft, Slot slot) {
    this.draft = draft;
    this.slot = slot;
  }

  ColumnRole role() {
    return slot.role();
  }

  boolean fits(Column column) {
    return column.filled > 0
        && switch (slot.values()) {
          case ANY -> true;
          case LABELS -> column.labels();
          case NUMBERS -> column.numeric();
          case COUNTS -> column.counts();
          case MARKS -> column.marks();
        };
  }

  /** Claims each column that is named for the slot and whose values fit it. */
  void byName() {
    byName(column -> true);
  }

  /**
   * The same for those that pass a test. A bad cell does not hide a column that has the role's own
   * name.
   */
  void byName(Predicate<Column> test) {
    Set<String> own =
        Stream.concat(Stream.of(Option.text(role())), slot.names().stream())
            .map(Cells::key)
            .collect(Collectors.toSet());
    Optional<Meaning> meaning =
        Stream.of(Meaning.values()).filter(each -> each.name().equals(role().name())).findFirst();
    meaning.ifPresent(
        known ->
            named(
                known,
                column ->
                    test.test(column)
                        && (fits(column)
                            || own.contains(column.name.key)
                            || (column.name.is(known)
                                && column.numeric()
                                && slot.values() == Values.COUNTS))));
    each(
        Weight.NAME,
        Draft.BY_ITS_NAME,
        column -> own.contains(column.name.key) && column.filled > 0 && test.test(column));
  }

  /**
   * Claims each column whose name, or a word in it, has a meaning. Earlier calls and usual words
   * rank first.
   */
  void named(Meaning meaning, Predicate<Column> test) {
    turn++;
    Selection rows = draft.clues.rows;
    for (Column column :
        draft.free(each -> each.name.suggests(meaning) && each.filled > 0 && test.test(each))) {
      if (!rows.describes(column)
          || LABELS.contains(role())
          || (MODELLED.contains(role()) && !rows.by.contains(column))) {
        claims.add(
            new Claim(
                List.of(column),
                column.name.is(meaning) ? Weight.NAME : Weight.WORD,
                Draft.BY_ITS_NAME,
                (turn << Integer.SIZE)
                    + column.name.rank(meaning)
                    + (column.name.only(meaning) ? 0L : 2L)));
      }
    }
  }

  /** Claims each open column that passes a test, as rivals. */
  void each(Weight weight, String why, Predicate<Column> test) {
    rivals(weight, why, draft.open(test).stream().map(List::of).toList());
  }

  /** Claims some sets of columns, as rivals. */
  void rivals(Weight weight, String why, List<List<Column>> sets) {
    turn++;
    sets.stream()
        .filter(set -> !set.isEmpty())
        .forEach(set -> claims.add(new Claim(set, weight, why, turn << Integer.SIZE)));
  }

  /** Claims some columns together, if there are any. */
  void together(Weight weight, String why, List<Column> columns) {
    rivals(weight, why, List.of(columns));
  }

  /** Claims the first of some columns. */
  void first(Weight weight, String why, List<Column> columns) {
    together(weight, why, columns.stream().limit(1).toList());
  }

  /** Withdraws each claim so far on a column that passes a test. */
  void veto(Predicate<Column> test) {
    claims.removeIf(claim -> claim.columns.stream().anyMatch(test));
  }

  /** Returns the columns of the strongest claim so far, if it would be taken. */
  List<Column> best() {
    return ranked().stream()
        .filter(claim -> claim.weight.atLeast(Weight.LIKELY))
        .findFirst()
        .map(Claim::columns)
        .orElse(List.of());
  }

  /** Returns the claims, the strongest first, and each set of columns once. */
  List<Claim> ranked() {
    Set<List<Column>> met = new HashSet<>();
    return claims.stream()
        .sorted(
            Comparator.<Claim>comparingInt(claim -> -claim.weight.points)
                .thenComparingLong(Claim::rank))
        .filter(claim -> met.add(claim.columns))
        .toList();
  }
}
