package org.unseen.io.read;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.unseen.core.InputException;
import org.unseen.core.data.ColumnRole;

/** Sorts the modelled columns of a log into those of individuals and those of occasions. */
final class LogCovariates {
  private static final int MOST_FOLLOWED = 20_000;
  private static final int LEAST_PAIRS = 20;
  private static final double OFTEN = 0.2;

  private LogCovariates() {}

  /**
   * Returns the columns that have one value on each occasion, and says how each changing column is
   * used.
   *
   * @throws InputException if one follows the occasion but has several values on some
   */
  static List<Column> ofOccasions(Reading reading, Notes notes) {
    Clues clues = reading.clues;
    Table table = clues.table;
    boolean register = clues.design(Designs.REGISTER);
    List<Column> who = who(reading);
    List<Column> when =
        Stream.concat(
                Stream.of(ColumnRole.OCCASION, ColumnRole.DATE, ColumnRole.SOURCE)
                    .flatMap(role -> reading.all(role).stream()),
                clues.by.stream())
            .toList();
    clues
        .strata
        .filter(column -> !table.determine(who, column))
        .ifPresent(
            column ->
                notes.warn(
                    "The column "
                        + column
                        + " changes within individuals, so each belongs to the stratum of its first record."));
    List<Column> ofOccasions = new ArrayList<>();
    for (Column column : clues.modelled) {
      if (when.contains(column) || table.determine(who, column)) {
        continue;
      }
      if (!register && table.determine(when, column)) {
        ofOccasions.add(column);
        notes.add(
            "The column "
                + column
                + " has one value on each occasion, and is a covariate of the occasion.");
      } else if (!register && 2 * scatter(table, when, column) < scatter(table, who, column)) {
        // Its first value would tell when an individual was first caught, and so how catchable it
        // is.
        throw table.refusal(
            "The column "
                + column
                + " follows the occasion and not the individual, but has several values on some occasions. Give it one value on each, such as their mean.");
      } else {
        notes.add(
            "The column "
                + column
                + " changes within individuals. Each one's first value is used.");
      }
    }
    return ofOccasions;
  }

  /**
   * Warns where the sex or the date of birth changes so often that one id must name several
   * individuals.
   */
  static void doubtIds(Reading reading, Notes notes) {
    Clues clues = reading.clues;
    List<Column> who = who(reading);
    for (Column column : clues.columns()) {
      if (column.name.key.matches("sex|gender|dob|(dateof)?birth(date)?")
          && !reading.stated(column)
          && !column.numeric()
          && !reading.stated(who.get(0))
          && who.get(0).filled - who.get(0).distinct >= LEAST_PAIRS
          && scatter(clues.table, who, column) > OFTEN) {
        notes.warn(
            "The column "
                + column
                + " often changes within one value of "
                + who.get(0)
                + ", which may then name several individuals. If it is unique only together with other columns, give each of them the role id. "
                + who.get(0).flag(ColumnRole.ID)
                + " says that it is unique.");
      }
    }
  }

  // An id may start again in each group.
  private static List<Column> who(Reading reading) {
    return Stream.concat(reading.all(ColumnRole.ID).stream(), reading.clues.by.stream()).toList();
  }

  // The mean squared difference between successive rows that agree in some keys. Labels differ by 0
  // or 1.
  private static double scatter(Table table, List<Column> keys, Column column) {
    Map<List<Integer>, Row> latest = new HashMap<>();
    DoubleSummaryStatistics squares = new DoubleSummaryStatistics();
    for (Row row : table.where(each -> !Cells.unknown(each.cell(column.index))).rows()) {
      List<Integer> codes = keys.stream().map(key -> row.code(key.index)).toList();
      Row before =
          latest.size() < MOST_FOLLOWED ? latest.put(codes, row) : latest.replace(codes, row);
      if (before != null) {
        squares.accept(
            column.numeric()
                ? Math.pow(table.number(row, column.index) - table.number(before, column.index), 2)
                : row.code(column.index) == before.code(column.index) ? 0 : 1);
      }
    }
    return squares.getCount() == 0 ? Double.NaN : squares.getAverage();
  }
}
