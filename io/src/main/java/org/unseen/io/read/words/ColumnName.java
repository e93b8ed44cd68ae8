package org.unseen.io.read.words;

import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * What the name of a column suggests, as a whole or by a word in it, and any unit that it gives.
 */
public final class ColumnName {
  private static final Pattern UNIT =
      Pattern.compile(
          "(?i)(.+?)(?:\\s*[(\\[]\\s*(?:in )?([^)\\]]*)[)\\]]|(?: in)?[ _./](mm|cm|m|km|ft|yd|mi|nmi|ha|acres?|k?m\\^?2|g|kg|met(?:re|er)s))\\.?");
  private static final Set<Meaning> OF_HEADERS =
      EnumSet.of(
          Meaning.ID,
          Meaning.SPECIES,
          Meaning.SITE,
          Meaning.SESSION,
          Meaning.HISTORY,
          Meaning.FREQUENCY,
          Meaning.COUNT,
          Meaning.LOST,
          Meaning.CAPTURES,
          Meaning.OCCASION,
          Meaning.DATE,
          Meaning.PASS,
          Meaning.CATCH,
          Meaning.DISTANCE,
          Meaning.AREA,
          Meaning.EFFORT,
          Meaning.SIZE);

  /** The name in plain letters and digits, without its unit. */
  public final String key;

  /** The unit in brackets or at the end, or empty text. */
  public final String unit;

  private final List<String> words;
  private final Set<Meaning> whole;
  private final Set<Meaning> part;

  public ColumnName(String name) {
    String shown = Cells.excerpt(name).replace('°', 'o');
    Matcher split = UNIT.matcher(shown);
    boolean measured = split.matches();
    unit =
        measured
            ? Cells.fold(Objects.requireNonNullElse(split.group(2), split.group(3))).strip()
            : "";
    words = Vocabulary.words(measured ? split.group(1) : shown);
    key = String.join("", words);
    whole = ofColumns(Vocabulary.meanings(key));
    part = whole.isEmpty() ? ofParts() : whole;
  }

  /** Tells whether a cell is a usual name in a header. One letter is as likely to be a value. */
  public static boolean usual(String cell) {
    if (cell.length() < 2 || Cells.plain(cell)) {
      return false;
    }
    ColumnName name = new ColumnName(cell);
    return name.key.length() > 1
        && Cells.mark(cell) == Cells.Mark.OTHER
        && !Collections.disjoint(name.whole, OF_HEADERS);
  }

  /** Tells whether a column holds the words of a text, among which "total" is just a word. */
  public static boolean ofWords(String header) {
    return Cells.key(header).matches("words?|token|lemma");
  }

  private static Set<Meaning> ofColumns(Set<Meaning> meanings) {
    Set<Meaning> kept = EnumSet.noneOf(Meaning.class);
    meanings.stream().filter(Meaning::ofColumns).forEach(kept::add);
    return kept;
  }

  private Set<Meaning> ofParts() {
    List<String> telling =
        words.stream()
            .filter(word -> !Vocabulary.meanings(word).contains(Meaning.QUALIFIER))
            .toList();
    Set<Meaning> joined = ofColumns(Vocabulary.meanings(String.join("", telling)));
    Set<Meaning> best =
        !joined.isEmpty()
            ? joined
            : telling.stream()
                .filter(word -> word.length() > 2 || word.equals("sp"))
                .map(
                    word ->
                        ofColumns(
                            Vocabulary.meanings(word).isEmpty()
                                ? ofCompound(word)
                                : Vocabulary.meanings(word)))
                .filter(meanings -> !meanings.isEmpty())
                .min(Comparator.comparing(meanings -> Collections.min(meanings)))
                .orElse(Set.of());
    // "Number of species" counts them, and "species number" names one.
    boolean counted = words.size() > 1 && Vocabulary.meanings(words.get(0)).contains(Meaning.COUNT);
    if (counted && !Collections.disjoint(best, Set.of(Meaning.SPECIES, Meaning.ID, Meaning.SITE))) {
      return Set.of(Meaning.COUNT);
    }
    if (best.isEmpty() && counts(Meaning.ID)) {
      return Set.of(Meaning.COUNT);
    }
    boolean numbers =
        !words.contains("of") && words.stream().anyMatch(Set.of("id", "no", "nr")::contains);
    return best.isEmpty() && ((numbers && !key.endsWith("s")) || words.contains("id"))
        ? Set.of(Meaning.ID)
        : best;
  }

  // Ringnummer is a ring, and Fangdatum a date.
  private static Set<Meaning> ofCompound(String word) {
    for (String end : List.of("nummer", "nr", "id", "name", "code")) {
      if (word.endsWith(end)) {
        return Vocabulary.meanings(word.substring(0, word.length() - end.length()));
      }
    }
    return Vocabulary.ofCompound(word);
  }

  /** Tells whether the whole name has one of some meanings. */
  public boolean is(Meaning... meanings) {
    return !Collections.disjoint(whole, Arrays.asList(meanings));
  }

  /** Tells whether the name, or its most telling word, has one of some meanings. */
  public boolean suggests(Meaning... meanings) {
    return !Collections.disjoint(part, Arrays.asList(meanings));
  }

  public boolean unknown() {
    return part.isEmpty();
  }

  /** Tells whether it has one of some words. */
  public boolean holds(String... some) {
    return !Collections.disjoint(words, List.of(some));
  }

  /** Tells whether it has a word such as "second" or "Monday". */
  public boolean ordinal() {
    return words.stream().anyMatch(word -> Vocabulary.meanings(word).contains(Meaning.ORDINAL));
  }

  /**
   * Orders names for a meaning: whole names first, and the usual ones first among those. Of the
   * rest, "patient id" says whose id it is, and so comes before "provider id".
   */
  public int rank(Meaning meaning) {
    boolean whose =
        meaning == Meaning.ID
            && !holds("name")
            && words.stream()
                .map(Vocabulary::meanings)
                .anyMatch(
                    meanings ->
                        meanings.contains(meaning) && !meanings.contains(Meaning.QUALIFIER));
    return Math.min(Vocabulary.rank(key, meaning), Integer.MAX_VALUE - (whose ? 1 : 0));
  }

  /**
   * Tells whether the name says nothing but a meaning: "was seen" does, and "seen with calf" does
   * not.
   */
  public boolean only(Meaning meaning) {
    return is(meaning)
        || (suggests(meaning)
            && words.stream()
                .allMatch(
                    word ->
                        word.matches("was|is|y|yn|at|on|this|or|not|animal|individual|\\d+")
                            || !Collections.disjoint(
                                Vocabulary.meanings(word),
                                List.of(meaning, Meaning.QUALIFIER, Meaning.OCCASION))));
  }

  /** Tells whether the name is the plural of one with some meanings, and so counts such things. */
  public boolean counts(Meaning... meanings) {
    return key.endsWith("s")
        && Stream.of(meanings)
            .anyMatch(Vocabulary.meanings(key.substring(0, key.length() - 1))::contains);
  }
}
