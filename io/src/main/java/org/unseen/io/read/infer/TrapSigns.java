package org.unseen.io.read.infer;

import static org.unseen.io.read.infer.Fact.DATES;
import static org.unseen.io.read.infer.Fact.FILLED;
import static org.unseen.io.read.infer.Fact.MARKS;
import static org.unseen.io.read.infer.Fact.NUMERIC;
import static org.unseen.io.read.infer.Fact.VARIES;
import static org.unseen.io.read.infer.Fact.all;
import static org.unseen.io.read.infer.Fact.allows;
import static org.unseen.io.read.infer.Fact.any;
import static org.unseen.io.read.infer.Fact.every;
import static org.unseen.io.read.infer.Fact.given;
import static org.unseen.io.read.infer.Fact.is;
import static org.unseen.io.read.infer.Fact.key;
import static org.unseen.io.read.infer.Fact.mostly;
import static org.unseen.io.read.infer.Fact.not;
import static org.unseen.io.read.infer.Fact.says;
import static org.unseen.io.read.infer.Fact.some;
import static org.unseen.io.read.infer.Fact.those;
import static org.unseen.io.read.infer.Fact.word;
import static org.unseen.io.read.infer.Scale.Weight.LIKELY;
import static org.unseen.io.read.infer.Scale.Weight.NAME;
import static org.unseen.io.read.infer.Scale.Weight.RULED_OUT;
import static org.unseen.io.read.infer.Scale.Weight.SHAPE;
import static org.unseen.io.read.infer.Scale.Weight.WORD;
import static org.unseen.io.read.words.Meaning.ID;
import static org.unseen.io.read.words.Meaning.SESSION;
import static org.unseen.io.read.words.Meaning.SITE;
import static org.unseen.io.read.words.Meaning.YEAR;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.unseen.core.Options;
import org.unseen.core.data.ColumnRole;
import org.unseen.io.read.profile.Column;
import org.unseen.io.read.profile.NumberedColumns;
import org.unseen.io.read.schema.TrapSchema;
import org.unseen.io.read.source.ReadFlags;
import org.unseen.io.read.table.Table;

/** The signs of the columns that say where each capture in a log was made. */
final class TrapSigns extends Claims {
  // In secr's captures, the trap or its x follows the session, the id and the occasion.
  private static final int SECR_TRAP = 3;

  private final Optional<TrapSchema> traps = clues.rows.area.traps();

  TrapSigns(Claims others) {
    super(others);
  }

  void find() {
    Optional<TrapColumns.Axes> axes = axes();
    switch (slot.role()) {
      case TRAP -> findTrap(axes.isPresent());
      case EFFORT -> each(NAME, ITS_NAME, FILLED, key("usage"), given(traps.isEmpty()));
      default ->
          axes.filter(any -> traps.isEmpty() || !draft.has(ColumnRole.TRAP))
              .ifPresent(
                  found -> {
                    Column column = slot.role() == ColumnRole.X ? found.x() : found.y();
                    boolean unheaded = NumberedColumns.unheaded(column);
                    each(
                        unheaded ? SHAPE : NAME,
                        unheaded ? "its place in the row" : ITS_NAME,
                        free(column::equals));
                    if (found.degrees()) {
                      draft.infer(ReadFlags.COORDINATES, ReadFlags.Coordinates.DEGREES);
                    }
                  });
    }
  }

  private Optional<TrapColumns.Axes> axes() {
    List<Column> pair =
        columns(
            NumberedColumns::unheaded,
            NUMERIC,
            column -> column.index == SECR_TRAP || column.index == SECR_TRAP + 1);
    return TrapColumns.axes(columns(), clues.options)
        .or(
            () ->
                pair.size() == 2 && places(pair.get(0), pair.get(1))
                    ? Optional.of(new TrapColumns.Axes(pair.get(0), pair.get(1), false))
                    : Optional.empty());
  }

  // Two bare columns may as well be a numbered trap and a covariate, which has few values.
  private boolean places(Column x, Column y) {
    return traps
        .map(known -> among(x, known.x(), known.table()) && among(y, known.y(), known.table()))
        .orElse(y.distinct > 2);
  }

  private boolean among(Column own, Column theirs, Table other) {
    Set<Long> values =
        other.rows().stream()
            .map(row -> Math.round(other.number(row, theirs.index)))
            .collect(Collectors.toSet());
    return own.mostly(cell -> values.contains(Math.round(table.number(cell, own.index))));
  }

  private Set<String> names() {
    return traps.stream()
        .flatMap(
            known ->
                known
                    .name()
                    .map(
                        name ->
                            known.table().rows().stream()
                                .map(row -> TrapSchema.look(row.cell(name.index))))
                    .orElseGet(
                        () ->
                            IntStream.rangeClosed(1, known.table().rows().size())
                                .mapToObj(Integer::toString)))
        .collect(Collectors.toSet());
  }

  private void findTrap(boolean located) {
    Set<String> names = names();
    Fact known = mostly(cell -> names.contains(TrapSchema.look(cell)));
    String header = traps.flatMap(TrapSchema::name).map(name -> name.name.key).orElse("");
    List<Column> named =
        free(
                any(
                    TrapColumns.OF_TRAPS,
                    all(
                        column -> column.name.key.equals(header),
                        not(NumberedColumns::unheaded, says(ID)))))
            .stream()
            .sorted(
                Comparator.comparing((Column column) -> !column.name.key.equals(header))
                    .thenComparingInt(TrapColumns::rank))
            .toList();
    first(NAME, ITS_NAME, those(named, known));
    // Beside coordinates, a site may hold many traps.
    List<Column> axes = axes().stream().flatMap(found -> Stream.of(found.x(), found.y())).toList();
    first(
        WORD,
        ITS_NAME,
        those(
            named,
            given(!located || traps.isEmpty()),
            any(not(word("site", "location")), column -> every(axes, fixedBy(List.of(column))))));
    each(
        SHAPE,
        "its place in the row",
        given(!located),
        NumberedColumns::unheaded,
        column -> column.index == SECR_TRAP);
    each(
        LIKELY,
        "it holds the names of the traps",
        given(!located),
        known,
        VARIES,
        allows(SITE),
        not(TimeSigns.OF_TIMES, MARKS, NumberedColumns::unheaded));
  }

  /**
   * Takes the columns of sessions, whose animals are apart, or says how a log with places can give
   * density.
   */
  List<Column> weigh() {
    if (draft.layout.takes(ColumnRole.TRAP)) {
      draft.weigh(
          RULED_OUT,
          "the traps are dated",
          draft.has(ColumnRole.OCCASION)
              && !some(draft.all(ColumnRole.OCCASION), draft::stated)
              && some(columns(), DATES)
              && traps
                  .flatMap(TrapSchema::deployed)
                  .filter(span -> span.from().dates())
                  .isPresent());
      List<Column> sessions = free(is(SESSION, YEAR));
      draft.give(sessions, ColumnRole.SESSION, ITS_NAME);
      return List.copyOf(draft.all(ColumnRole.SESSION));
    }
    boolean located =
        TrapColumns.axes(free(), clues.options)
                .filter(axes -> axes.x().varies() || axes.y().varies())
                .isPresent()
            || draft.has(ColumnRole.X);
    Fact ofSecr = column -> column.index == SECR_TRAP && NumberedColumns.unheaded(column);
    if (!clues.options.has(Options.DESIGN)
        && (located
            || draft.has(ColumnRole.TRAP)
            || anyOpen(
                VARIES, any(all(TrapColumns.OF_TRAPS, not(word("site", "location"))), ofSecr)))) {
      draft.notes.add(
          "The log says where each capture was made, which this estimate does not use. For density by spatial capture-recapture, "
              + (located ? "give --design spatial, or better " : "give ")
              + "--traps FILE with the place of every trap.");
    }
    return List.of();
  }
}
