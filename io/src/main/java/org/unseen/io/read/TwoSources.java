package org.unseen.io.read;

import java.util.List;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import org.unseen.core.data.ColumnRole;

/** Looks for the totals of two lists or samples beside the number in both. */
final class TwoSources {
  private static final Pattern OVERLAP =
      Pattern.compile("(in|on)?both(lists|sources|samples)?|overlap|matched|[nxf]11");

  private TwoSources() {}

  /**
   * Takes the overlap as the recaptured. Beside 0/1 columns or species, such a name means something
   * else.
   */
  static void findOverlap(Reading reading, Predicate<Column> total) {
    if (reading.open(total).size() < 5
        && reading.open(column -> column.onlyMarks() && column.varies()).isEmpty()
        && !reading.clues.anyNamed(Meaning.SPECIES)) {
      reading.claimFirst(
          ColumnRole.RECAPTURED,
          Reading.BY_ITS_NAME,
          total.and(column -> OVERLAP.matcher(column.name.key).matches()));
    }
  }

  /**
   * Takes the two totals beside an overlap, and asks unless their names say whether they include
   * it.
   */
  static void findTotals(Reading reading) {
    List<Column> totals =
        reading.open(
            column ->
                column.counts()
                    && !column.years()
                    && !column.sites()
                    && !column.name.suggests(Meaning.TOTAL));
    if (overlap(reading)
        && totals.size() == 2
        && !reading.has(ColumnRole.MARKED)
        && !reading.has(ColumnRole.CATCH)) {
      reading.give(totals.get(0), ColumnRole.MARKED, "the first of two totals");
      reading.give(totals.get(1), ColumnRole.CATCH, "the second of two totals");
      if (!totals.stream().allMatch(column -> exclusive(reading, column))) {
        reading.ask(
            "The columns "
                + Notes.some(totals)
                + " seem to be the totals of two samples or lists. If each includes "
                + reading.first(ColumnRole.RECAPTURED).orElseThrow()
                + ", give "
                + reading.flags()
                + ". If not, add the word 'only' to their names.");
      }
    }
  }

  /**
   * Tells whether a total leaves out those who were in both samples, as "clinic only" does beside
   * "both".
   */
  static boolean exclusive(Reading reading, Column column) {
    return overlap(reading)
        && (Vocabulary.words(column.header).contains("only")
            || column.name.key.matches("[nxf](10|01)"));
  }

  private static boolean overlap(Reading reading) {
    return reading.all(ColumnRole.RECAPTURED).stream()
        .anyMatch(column -> OVERLAP.matcher(column.name.key).matches());
  }
}
