package org.unseen.io.read.infer;

import java.util.List;
import java.util.Optional;
import org.unseen.io.read.layout.Designs;
import org.unseen.io.read.profile.Column;
import org.unseen.io.read.source.Notes;

/** Advice on the tables that are known and not read. */
final class Hints {
  private Hints() {}

  static Optional<String> of(Clues clues) {
    List<Column> classes =
        clues.columns(
            column ->
                column.counts() && column.header.matches("(?i)f?\\d{1,2}\\+?|.*(once|twice)"));
    if (classes.stream().anyMatch(column -> column.name.holds("twice"))
        || (classes.size() > 2 && clues.design(Designs.REGISTER))) {
      return Optional.of(
          "The columns "
              + Notes.some(classes)
              + " seem to hold the numbers seen once, twice and so on. Give a row for each of those numbers, under the headings captures and frequency, or give them to --frequencies.");
    }
    List<Column> coded =
        clues.columns(
            column ->
                column.counts() && column.min() == 1 && column.max() == 2 && column.name.unknown());
    return coded.size() > 2
        ? Optional.of(
            "The columns "
                + Notes.some(coded)
                + " hold only 1 and 2. If they are lists or occasions, write 1 for seen and 0 for not seen.")
        : Optional.empty();
  }
}
