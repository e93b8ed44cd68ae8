package org.unseen.web;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.unseen.core.Options;
import org.unseen.io.read.ReadOptions;

/**
 * Puts messages in the page's terms. The libraries write an option as {@code --name}, with any
 * value after it; here it becomes the label of a field, or the menu above a column.
 */
final class Wording {
  private static final Pattern MENTION =
      Pattern.compile(
          "(?<![\\w-])--([a-z][a-z-]*)(?: ('(?:[^']|'\\\\'')*'|[^\\s()]*[^\\s.,;:()]))?");
  private static final Pattern LEAD = Pattern.compile("\\b([Gg])ive (?=--)");
  // After an option, these are the sentence going on and not its value.
  private static final Set<String> PROSE =
      Set.of(
          "a",
          "an",
          "the",
          "and",
          "or",
          "for",
          "if",
          "is",
          "to",
          "with",
          "names",
          "needs",
          "goes",
          "does",
          "had",
          "has",
          "one",
          "another",
          "so",
          "shows",
          "says",
          "in",
          "of",
          "it",
          "from",
          "too",
          "together",
          "instead",
          "only",
          "unless");

  /**
   * An option that a message names.
   *
   * @param name its name
   * @param value the value that it suggests, or empty text
   */
  record Mention(String name, String value) {
    /** Tells whether the value is one to use, and not a stand-in such as N or COLUMN=ROLE. */
    boolean definite() {
      return !value.isEmpty()
          && !value.matches("N|.*\\b(COLUMN|VALUE|ROLE|NAME|KEY|FILE|DAYS|FIRST)\\b.*");
    }
  }

  private final OptionFields fields;

  Wording(OptionFields fields) {
    this.fields = fields;
  }

  String of(String message) {
    return MENTION
        .matcher(
            LEAD.matcher(message)
                .replaceAll(lead -> lead.group(1).equals("G") ? "Choose " : "choose "))
        .replaceAll(
            found ->
                Matcher.quoteReplacement(
                    mention(found)
                        .map(known -> words(known) + rest(found, known))
                        .orElse(found.group())))
        .replace("one of those flags", "one of those")
        .replace("'unseen describe' shows", "the table shows")
        .replace(", which 'unseen methods' lists", "");
  }

  /**
   * Returns the options that a message names. Those that follow each other at once make one remedy.
   */
  List<List<Mention>> remedies(String message) {
    List<List<Mention>> remedies = new ArrayList<>();
    int end = -2;
    for (MatchResult found : MENTION.matcher(message).results().toList()) {
      Optional<Mention> known = mention(found);
      if (known.isPresent()) {
        if (found.start() != end + 1) {
          remedies.add(new ArrayList<>());
        }
        remedies.get(remedies.size() - 1).add(known.get());
        end = known.get().value.isEmpty() ? -2 : found.end();
      }
    }
    return remedies;
  }

  String words(Mention mention) {
    if (mention.name.equals(ReadOptions.ROLES.name())) {
      return mention.definite()
          ? Stream.of(mention.value.split(",", -1))
              .map(pair -> "“" + pair.replaceFirst("=([^=]*)$", "” as $1"))
              .collect(Collectors.joining(", "))
          : "the menu above each column";
    }
    if (mention.name.equals(Options.DETAIL.name())) {
      return "the command line";
    }
    return "“"
        + OptionFields.label(mention.name)
        + (mention.definite() ? ": " + mention.value : "")
        + "”";
  }

  private Optional<Mention> mention(MatchResult found) {
    String name = found.group(1);
    String value = Objects.requireNonNullElse(found.group(2), "");
    value = PROSE.contains(value) ? "" : value.replaceAll("^'(.*)'$", "$1").replace("'\\''", "'");
    if (name.equals("option") && !value.isEmpty()) {
      String[] pair = value.split("=", 2);
      return Optional.of(new Mention(pair[0], pair.length > 1 ? pair[1] : ""));
    }
    return fields.knows(name) || name.equals(Options.DETAIL.name())
        ? Optional.of(new Mention(name, value))
        : Optional.empty();
  }

  private static String rest(MatchResult found, Mention known) {
    return found.group(2) != null && known.value.isEmpty() && PROSE.contains(found.group(2))
        ? " " + found.group(2)
        : "";
  }
}
