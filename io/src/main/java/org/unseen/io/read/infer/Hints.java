package org.unseen.io.read.infer;

import static org.unseen.io.read.infer.Fact.*;

import java.util.List;
import org.unseen.io.read.layout.Designs;
import org.unseen.io.read.profile.Column;
import org.unseen.io.read.source.Notes;

/** Advice on the tables that are known and not read. */
final class Hints {
  private Hints() {}

  /** Returns a sentence and a space, or empty text. */
  static String of(Clues clues) {
    List<Column> classes =
        those(clues.columns(), COUNTS, header("(?i)f?\\d{1,2}\\+?|.*(once|twice)"));
    if (some(classes, word("twice")) || (classes.size() > 2 && clues.design(Designs.REGISTER))) {
      return "The columns "
          + Notes.some(classes)
          + " seem to hold the numbers seen once, twice and so on. Give a row for each of those numbers, under the headings captures and frequency, or give them to --frequencies. ";
    }
    List<Column> coded = those(clues.columns(), FROM_ONE, UNKNOWN, column -> column.distinct == 2);
    return coded.size() < 3
        ? ""
        : "The columns "
            + Notes.some(coded)
            + " hold only 1 and 2. If they are lists or occasions, write 1 for seen and 0 for not seen. ";
  }
}
