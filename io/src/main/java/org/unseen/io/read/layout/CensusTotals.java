package org.unseen.io.read.layout;

import java.util.Arrays;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.unseen.core.InputException;
import org.unseen.core.data.Histories;
import org.unseen.io.read.source.Notes;

/** The totals of a Schnabel census, with the releases that its column of marks implies. */
final class CensusTotals {
  private final long[] caught;
  private final long[] recaptured;
  private final long[] dead;
  private final long[] released;
  private final Notes notes;
  private long markedBefore;

  /** Unless more is said, all that live are released with a mark. */
  CensusTotals(long[] caught, long[] recaptured, long[] dead, Notes notes) {
    this.caught = caught;
    this.recaptured = recaptured;
    this.dead = dead;
    this.notes = notes;
    released = IntStream.range(0, caught.length).mapToLong(j -> caught[j] - dead[j]).toArray();
  }

  /** Takes the numbers released with marks: all of them, or only the newly marked. */
  void released(long[] given) {
    boolean fresh =
        all(0, j -> given[j] <= caught[j] - recaptured[j]) && !all(0, j -> recaptured[j] == 0);
    notes.add(
        fresh
            ? "The marks of each sample are taken as new ones, released beside the recaptures."
            : "The marks of each sample are taken as all that were released, the recaptures included.");
    Arrays.setAll(released, j -> given[j] + (fresh ? recaptured[j] : 0));
  }

  /**
   * Takes a column of marks: those at large before each sample or after it, or those released.
   *
   * @throws InputException if the marks contradict the other totals
   */
  void marked(long[] marks, boolean releasesKnown) {
    boolean after =
        marks[0] > 0
            && recaptured[0] == 0
            && marks[0] <= caught[0]
            && all(1, j -> marks[j] - marks[j - 1] == released[j] - recaptured[j]);
    if (after) {
      notes.add("The marks are taken as those at large after each sample.");
      released[0] = marks[0];
    } else if (marks[0] > 0 && recaptured[0] == 0 && all(0, j -> marks[j] <= caught[j])) {
      if (!releasesKnown) {
        released(marks);
      }
    } else {
      markedBefore = marks[0];
      for (int j = 0; j + 1 < marks.length; j++) {
        long implied = marks[j + 1] - marks[j] + recaptured[j];
        if (implied < 0 || implied > caught[j]) {
          throw new InputException(
              "The marks at large go from "
                  + marks[j]
                  + " to "
                  + marks[j + 1]
                  + " over sample "
                  + (j + 1)
                  + ", which caught "
                  + caught[j]
                  + " with "
                  + recaptured[j]
                  + " recaptured. Give the marks at large before each sample. If each row is a separate study, label the rows with a site.");
        }
        released[j] = implied;
      }
      notes.add(
          "The marks are taken as those at large before each sample."
              + (markedBefore > 0 ? " Those of the first row make a sample of their own." : ""));
    }
  }

  private boolean all(int from, IntPredicate test) {
    return IntStream.range(from, caught.length).allMatch(test);
  }

  Histories histories() {
    // What is done with the last catch changes nothing.
    released[released.length - 1] = caught[caught.length - 1];
    return Histories.ofTotals(
        after(markedBefore, caught),
        after(0, recaptured),
        after(markedBefore, released),
        IntStream.range(0, caught.length - 1).anyMatch(j -> released[j] < caught[j] - dead[j]));
  }

  private long[] after(long first, long[] rest) {
    return markedBefore == 0
        ? rest
        : LongStream.concat(LongStream.of(first), Arrays.stream(rest)).toArray();
  }
}
