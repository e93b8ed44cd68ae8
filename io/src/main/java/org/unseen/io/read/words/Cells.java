package org.unseen.io.read.words;

import java.text.Normalizer;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;

/** What the text of one cell can mean. */
public final class Cells {
  /** What a cell of a history says. */
  public enum Mark {
    SEEN,
    MISSED,
    OTHER
  }

  private static final Pattern SEEN =
      Pattern.compile(
          "1([.,]0+)?(e\\+0+)?|y|yes|t|true|x|✓|wahr|vrai|verdadero|ja|oui|s[iíì]|sim|tak|igen|kyllä|evet|да|present|seen|detected|caught",
          Pattern.CASE_INSENSITIVE | Pattern.UNICODE_CASE);
  private static final Pattern MISSED =
      Pattern.compile(
          "0([.,]0+)?(e\\+0+)?|n|no|f|false|falsch|faux|falso|nein|nee|nej|non|não|nie|nem|ei|hayır|нет|absent|missed|not[ _](seen|detected|caught)",
          Pattern.CASE_INSENSITIVE | Pattern.UNICODE_CASE);
  private static final Set<String> MISSING =
      Set.of("", ".", "-", "?", "na", "n/a", "n.a.", "#n/a", "<na>", "nan", "null", "\\n");
  // A spreadsheet's errors.
  private static final Pattern ERROR = Pattern.compile("#(DIV/0!|VALUE!|REF!|NAME\\?|NUM!|NULL!)");
  private static final Set<String> UNKNOWN = Set.of("u", "unk", "unknown", "undetermined", "indet");
  private static final Pattern FIGURE =
      Pattern.compile("[-+]?[.,]?\\d[\\d.,' ’]*([eE][-+]?\\d{1,3})?");
  private static final Pattern TOTAL =
      Pattern.compile(
          "((grand|sub|column)[ -]?)?(totals?|sum|summe|totaal|gesamt|mean|average)\\b[ \\w]{0,12}:?",
          Pattern.CASE_INSENSITIVE);

  private static final Pattern BREAK = Pattern.compile("\\R");

  private Cells() {}

  /**
   * Returns a cell without surrounding spaces, and with one spelling of accents and wide digits.
   */
  public static String trim(String raw) {
    for (int i = 0; i < raw.length(); i++) {
      char sign = raw.charAt(i);
      if (sign > '~' || sign == '\u001A') {
        return Normalizer.normalize(raw, Normalizer.Form.NFKC)
            .replaceAll("[\\uFEFF\\u200B\\u001A]", "")
            .replace('−', '-')
            .strip();
      }
    }
    // A spreadsheet is told to keep leading zeros by ="0101".
    String cell = raw.strip();
    return cell.length() > 2 && cell.startsWith("=\"") && cell.endsWith("\"")
        ? cell.substring(2, cell.length() - 1)
        : cell;
  }

  public static Mark mark(String cell) {
    if (cell.equals("0") || cell.equals("1")) {
      return cell.charAt(0) == '1' ? Mark.SEEN : Mark.MISSED;
    }
    // Most other cells are blanks or plain counts, which need no pattern.
    if (cell.isEmpty()
        || (cell.charAt(0) >= '2' && cell.charAt(0) <= '9')
        || (plain(cell) && cell.indexOf('.') < 0)) {
      return Mark.OTHER;
    }
    return SEEN.matcher(cell).matches()
        ? Mark.SEEN
        : MISSED.matcher(cell).matches() ? Mark.MISSED : Mark.OTHER;
  }

  public static boolean missing(String cell) {
    return cell.length() < 5
        ? MISSING.contains(fold(cell))
        : cell.charAt(0) == '#' && ERROR.matcher(cell).matches();
  }

  public static boolean seen(String cell) {
    return mark(cell) == Mark.SEEN;
  }

  public static boolean missed(String cell) {
    return mark(cell) == Mark.MISSED;
  }

  /**
   * Tells whether a cell could stand for a zero that was not written. A question mark could not.
   */
  public static boolean blank(String cell) {
    return missing(cell) && !cell.equals("?") && cell.length() < 5;
  }

  /** Tells whether a trait, such as sex, was not recorded. */
  public static boolean unknown(String cell) {
    return missing(cell) || UNKNOWN.contains(fold(cell));
  }

  /** Tells whether a cell is a number in some convention. */
  public static boolean figure(String cell) {
    return plain(cell) || (cell.length() < 100 && FIGURE.matcher(cell).matches());
  }

  /** Tells, quickly, whether a cell is a number such as -12.5 whose point cannot mark thousands. */
  public static boolean plain(String cell) {
    int first = cell.startsWith("-") ? 1 : 0;
    int point = cell.indexOf('.');
    if (cell.length() == first
        || cell.length() > 30
        || point == first
        || (point > 0 && point == cell.length() - 4)) {
      return false;
    }
    char[] signs = cell.toCharArray();
    for (int i = first; i < signs.length; i++) {
      if (i != point && (signs[i] < '0' || signs[i] > '9')) {
        return false;
      }
    }
    return true;
  }

  /** Tells whether a cell holds only 0s and 1s. */
  public static boolean binary(String cell) {
    for (int i = 0; i < cell.length(); i++) {
      if (cell.charAt(i) != '0' && cell.charAt(i) != '1') {
        return false;
      }
    }
    return !cell.isEmpty();
  }

  /** Tells whether a cell labels a row or a column of totals. */
  public static boolean total(String cell) {
    return cell.length() > 2 && TOTAL.matcher(cell).matches();
  }

  public static String fold(String text) {
    return text.toLowerCase(Locale.ROOT);
  }

  /** Returns a name in lower case, without spaces or punctuation. */
  public static String key(String name) {
    StringBuilder key = new StringBuilder();
    for (char letter : fold(name).toCharArray()) {
      if (" ._-\n\r".indexOf(letter) < 0) {
        key.append(letter);
      }
    }
    return key.toString();
  }

  public static String excerpt(String cell) {
    return BREAK.matcher(cell.length() > 60 ? cell.substring(0, 60) + "..." : cell).replaceAll(" ");
  }
}
