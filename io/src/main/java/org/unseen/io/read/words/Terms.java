package org.unseen.io.read.words;

import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** What the words in a cell say of an individual or a species. */
public final class Terms {
  /** The id of secr's row for a session or an occasion with no capture. */
  public static final String NO_ONE = "NONE";

  /** The label of the middle of a Venn diagram. */
  public static final Pattern EVERY_LIST =
      Pattern.compile("(?i)both|all (three|four|five|[3-9])( sources| lists)?");

  private static final Pattern BINOMIAL =
      Pattern.compile(
          "\\p{Lu}\\p{Ll}{2,}[ _.]\\p{Ll}{2,}([aiox]|ae|u[sm]|[aeinp]s|[eo]r|[lrs]e)(\\b.*|_.*)?|\\p{Lu}\\.[ .]?\\p{Ll}{5,}");

  private static final Pattern LABELLED = Pattern.compile("\\p{L}[\\p{L} ._#-]{0,20}(\\d{1,5})");

  private Terms() {}

  /** Tells whether a text is like a scientific name. */
  public static boolean binomial(String text) {
    return text.length() < 100
        && BINOMIAL.matcher(text).matches()
        && new ColumnName(text).unknown();
  }

  /** Tells whether a cell stands where there was no id or name, as "unmarked" does. */
  public static boolean placeholder(String cell) {
    return cell.length() > 2
        && !Character.isDigit(cell.charAt(cell.length() - 1))
        && Vocabulary.is(cell, Meaning.NO_ID);
  }

  /** Tells whether a cell names an individual or a species. */
  public static boolean names(String cell) {
    return !Cells.missing(cell) && !placeholder(cell);
  }

  public static boolean dead(String cell) {
    return Vocabulary.is(cell, Meaning.DEAD);
  }

  /** Tells whether a cell says that an individual was not released. */
  public static boolean lost(String cell) {
    return Cells.seen(cell) || dead(cell);
  }

  /** Tells whether a cell says that an individual had a mark. */
  public static boolean recaptured(String cell) {
    return Cells.seen(cell) || cell.matches("(?i)r|re-?cap\\p{L}*");
  }

  /** Returns the number that ends a label such as "Pass 2" or N3, or NaN. */
  public static double number(String label) {
    Matcher found = LABELLED.matcher(label);
    return found.matches() ? Double.parseDouble(found.group(1)) : Double.NaN;
  }
}
