package org.unseen.io.read.words;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;

/** The words of {@code vocabulary.txt}. */
public final class Vocabulary {
  // A shorter word would turn up inside unrelated ones.
  private static final int SHORTEST_PART = 5;
  private static final Map<String, Map<Meaning, Integer>> WORDS = load();

  private Vocabulary() {}

  private static Map<String, Map<Meaning, Integer>> load() {
    Map<String, Map<Meaning, Integer>> words = new HashMap<>();
    try (InputStream in =
        Objects.requireNonNull(Vocabulary.class.getResourceAsStream("vocabulary.txt"))) {
      int rank = 0;
      for (String line : new String(in.readAllBytes(), StandardCharsets.UTF_8).lines().toList()) {
        String[] parts = line.startsWith("#") ? new String[0] : line.split(" ", -1);
        for (int i = 1; i < parts.length; i++) {
          words
              .computeIfAbsent(parts[i], key -> new EnumMap<>(Meaning.class))
              .putIfAbsent(Meaning.valueOf(parts[0]), rank++);
        }
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return words;
  }

  /** Returns what a plain word means. */
  static Set<Meaning> meanings(String word) {
    return WORDS.getOrDefault(word, Map.of()).keySet();
  }

  /** Returns how late a word comes among those of a meaning. */
  public static int rank(String word, Meaning meaning) {
    return WORDS.getOrDefault(word, Map.of()).getOrDefault(meaning, Integer.MAX_VALUE);
  }

  /** Tells whether any text is a word of a meaning. */
  public static boolean is(String text, Meaning meaning) {
    return text.length() < 40 && meanings(String.join("", words(text))).contains(meaning);
  }

  /** Returns the meanings of the longest known end of a compound, such as Fangdatum. */
  static Set<Meaning> ofCompound(String word) {
    for (int from = 3; from <= word.length() - SHORTEST_PART; from++) {
      if (WORDS.containsKey(word.substring(from))) {
        return meanings(word.substring(from));
      }
    }
    return Set.of();
  }

  /** Splits text at punctuation, capitals and digits into plain words: lower case, no accents. */
  public static List<String> words(String text) {
    String bare =
        text.chars().allMatch(letter -> letter < 128)
            ? text
            : Normalizer.normalize(text, Normalizer.Form.NFD)
                .replaceAll("\\p{M}", "")
                .replace("ß", "ss")
                .replace('ł', 'l')
                .replace('ø', 'o');
    List<String> words = new ArrayList<>();
    int start = 0;
    for (int i = 0; i <= bare.length(); i++) {
      boolean gap = i == bare.length() || !Character.isLetterOrDigit(bare.charAt(i));
      if (i > start && (gap || turns(bare.charAt(i - 1), bare.charAt(i)))) {
        words.add(Cells.fold(bare.substring(start, i)));
        start = i;
      }
      start = gap ? i + 1 : start;
    }
    return words;
  }

  private static boolean turns(char before, char next) {
    return Character.isDigit(before) != Character.isDigit(next)
        || (Character.isLowerCase(before) && Character.isUpperCase(next));
  }
}
