package org.unseen.io.read;

import java.util.List;
import java.util.regex.Pattern;
import org.unseen.core.data.ColumnRole;

/** Finds the columns that together name a species. */
final class Taxa {
  private static final Pattern PARTIAL =
      Pattern.compile("\\p{Ll}+\\.?|(?i:m?sp|species|morph[a-z]*)?[ ._]*(\\d{1,3}|\\p{Lu})");

  private Taxa() {}

  /**
   * Adds each higher rank under which a label recurs, as an epithet does among genera and "sp. 1"
   * among families.
   */
  static void complete(Reading reading, Column species) {
    if (!reading.stated(species) && species.mostly(PARTIAL.asMatchPredicate())) {
      reading
          .open(
              column ->
                  (column.name.is(Meaning.GENUS)
                          || column.name.key.matches("(sub)?family|familie|famille|familia|order"))
                      && column.text()
                      && !reading.clues.table.determine(List.of(species), column))
          .forEach(rank -> reading.give(rank, ColumnRole.SPECIES, "it completes the name"));
    }
  }

  /**
   * Returns what labels the rows where the names of species repeat: the sequences that were
   * assigned to them, or those names completed.
   */
  static Column label(Reading reading, Column species) {
    Clues clues = reading.clues;
    Column first = clues.columns().get(0);
    if (((clues.anyNamed(Meaning.GENUS) && first.name.unknown())
            || first.name.key.equals("featureid"))
        && first.text()
        && clues.unique(first)
        && !reading.stated(first)) {
      return first;
    }
    complete(reading, species);
    return species;
  }
}
