package org.unseen.io.read;

import java.util.List;
import java.util.stream.Stream;
import org.unseen.core.data.ColumnRole;

/** Looks for a column that says how many individuals each row stands for. */
final class TallyColumn {
  private static final String MEANING = "the number of individuals in each row";

  private TallyColumn() {}

  /**
   * Gives the role, asks, or warns.
   *
   * @param pattern the columns that a tally has each combination of once
   * @param possible the number of combinations that there could be
   */
  static void find(Reading reading, List<Column> pattern, double possible) {
    if (reading
        .claim(
            ColumnRole.FREQUENCY,
            Meaning.FREQUENCY,
            column -> column.name.is(Meaning.FREQUENCY) || column.counts())
        .isPresent()) {
      return;
    }
    Clues clues = reading.clues;
    List<Column> named =
        reading.open(
            column ->
                column.name.suggests(Meaning.COUNT)
                    && !(column.rowNumbers() && column.distinct > 6)
                    && (column.counts() || (column.name.is(Meaning.COUNT) && column.numeric())));
    List<Column> others =
        reading.open(
            column ->
                column.counts()
                    && !column.onlyMarks()
                    && !column.years()
                    && !(column.rowNumbers() && column.index == 0)
                    && (column.name.unknown()
                        || column.name.is(Meaning.TOTAL)
                        || column.name.suggests(Meaning.CAPTURES, Meaning.CATCH, Meaning.DETECTED)
                        || column.name.holds("male")
                        || column.name.holds("female")));
    if (named.isEmpty() && others.isEmpty()) {
      doubtMeasures(reading, pattern, possible);
      return;
    }
    List<Column> strata =
        reading.free().stream()
            .filter(
                column ->
                    (column.text()
                            || column.years()
                            || column.onlyMarks()
                            || clues.reserved(column)
                            || column.name.is(Meaning.TRAIT, Meaning.SITE, Meaning.SESSION))
                        && column.repeats()
                        && !named.contains(column)
                        && !others.contains(column))
            .toList();
    boolean once = clues.distinguish(Stream.concat(pattern.stream(), strata.stream()).toList());
    if (!named.isEmpty()) {
      byName(reading, named, once && (!reading.has(ColumnRole.ID) || clues.distinguish(pattern)));
    } else if (!reading.has(ColumnRole.ID)
        || clues.distinguish(pattern)
        || (once && reading.first(ColumnRole.ID).orElseThrow().rowNumbers())) {
      byShape(
          reading,
          others,
          once,
          2.0 * clues.table.lines() >= possible * clues.table.combinations(strata),
          pattern);
    }
  }

  private static void byName(Reading reading, List<Column> named, boolean once) {
    Column column = named.get(0);
    if (named.size() > 1) {
      askSeveral(reading, named);
    } else if (reading.has(ColumnRole.ID) && column.onlyMarks()) {
      reading.give(column, ColumnRole.COVARIATE, "each row has an id, and so is one individual");
    } else if (reading.has(ColumnRole.ID)
        && !(once && reading.first(ColumnRole.ID).orElseThrow().rowNumbers())) {
      reading.askRole(
          column,
          MEANING,
          ColumnRole.FREQUENCY,
          "something counted on each individual",
          ColumnRole.COVARIATE);
    } else {
      reading.give(column, ColumnRole.FREQUENCY, Reading.BY_ITS_NAME);
      if (!once && !column.name.is(Meaning.COUNT)) {
        reading.warn(
            "The column "
                + column
                + " was taken as "
                + MEANING
                + ". If it is not, give "
                + column.flag(ColumnRole.COVARIATE)
                + ".");
      }
    }
  }

  // Individuals seldom fill half of the possible patterns without two sharing one.
  private static void byShape(
      Reading reading, List<Column> others, boolean once, boolean full, List<Column> pattern) {
    Table table = reading.clues.table;
    Column column = others.get(0);
    boolean telling =
        once
            && full
            && table.lines() > 2
            && reading.first(ColumnRole.ID).filter(id -> !id.rowNumbers()).isEmpty();
    if (telling && others.size() == 1) {
      reading.give(
          column, ColumnRole.FREQUENCY, "whole numbers beside patterns that each come once");
    } else if (telling) {
      askSeveral(reading, others);
    } else if (once
        && !reading.has(ColumnRole.ID)
        && others.size() == 1
        && column.min() <= 1
        && table.lines() > 2) {
      reading.askRole(column, MEANING, ColumnRole.FREQUENCY, "a covariate", ColumnRole.COVARIATE);
    } else if (once || (table.combinations(pattern) >= 0.8 * table.lines() && full)) {
      others.forEach(each -> reading.doubt(each, MEANING, ColumnRole.FREQUENCY));
    }
  }

  private static void askSeveral(Reading reading, List<Column> columns) {
    Table table = reading.clues.table;
    for (Column total : columns.size() > 2 ? columns : List.<Column>of()) {
      if (table.rows().stream()
          .allMatch(
              row ->
                  2 * table.number(row, total.index)
                      == columns.stream()
                          .mapToDouble(part -> table.number(row, part.index))
                          .sum())) {
        columns.forEach(part -> reading.give(part, ColumnRole.IGNORE, "it is a part of " + total));
        reading.give(total, ColumnRole.FREQUENCY, "it adds up the other counts");
        return;
      }
    }
    reading.ask(
        "The columns "
            + Notes.some(columns)
            + " could each be "
            + MEANING
            + ". To add them up, give "
            + Reading.flag(columns.stream().map(column -> column.handle() + "=frequency").toList())
            + ". Give any that is not a count the role covariate.");
  }

  // A weight or a size is a count too, if nearly every pattern comes just once.
  private static void doubtMeasures(Reading reading, List<Column> pattern, double possible) {
    Clues clues = reading.clues;
    List<Column> measures =
        reading.open(
            column ->
                column.counts()
                    && !column.marks()
                    && column.name.suggests(Meaning.TRAIT, Meaning.SIZE));
    List<Column> strata =
        reading.free().stream().filter(column -> column.text() && column.repeats()).toList();
    if (!measures.isEmpty()
        && !reading.has(ColumnRole.ID)
        && clues.table.lines() >= Math.max(7, 0.75 * possible * clues.table.combinations(strata))
        && clues.distinguish(Stream.concat(pattern.stream(), strata.stream()).toList())) {
      measures.forEach(column -> reading.doubt(column, MEANING, ColumnRole.FREQUENCY));
    }
  }
}
