package org.unseen.io.read.recode;

import java.util.function.Predicate;
import org.unseen.io.read.profile.Column;
import org.unseen.io.read.words.ColumnName;
import org.unseen.io.read.words.Meaning;
import org.unseen.io.read.words.Terms;

/** Whether a column names species or sites, by its header or by its values. */
public final class Subjects {
  // A column remembers the outcome of each of these.
  private static final Predicate<Column> SPECIES = Subjects::namesSpecies;
  private static final Predicate<Column> SITES = Subjects::namesSites;

  private Subjects() {}

  /** Tells whether it names species, as a column of values such as Parus major does. */
  public static boolean species(Column column) {
    return column.has(SPECIES);
  }

  /** Tells whether it names sites, as a column of values such as plot 3 does. */
  public static boolean sites(Column column) {
    return column.has(SITES);
  }

  private static boolean namesSpecies(Column column) {
    return column.name.suggests(Meaning.SPECIES)
        || (column.name.unknown()
            && ((column.distinct > 2 && column.mostly(Terms::binomial))
                || valuesSuggest(column, Meaning.SPECIES)));
  }

  private static boolean namesSites(Column column) {
    return column.name.suggests(Meaning.SITE, Meaning.TRANSECT)
        || (column.name.unknown() && valuesSuggest(column, Meaning.SITE));
  }

  private static boolean valuesSuggest(Column column, Meaning meaning) {
    return column.text() && !column.any(value -> !new ColumnName(value).suggests(meaning));
  }
}
