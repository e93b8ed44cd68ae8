package org.unseen.web;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.unseen.application.FileUse;
import org.unseen.application.OptionParser;
import org.unseen.core.Catalogue;
import org.unseen.core.InputException;
import org.unseen.core.Option;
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
  private static final Pattern PERCENTAGE =
      Pattern.compile("The option (level|cv|coverage) is '(.*)%'\\. Give .*");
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
          && FileUse.named(name).isEmpty()
          && !value.matches("N|.*\\b(COLUMN|VALUE|ROLE|NAME|KEY|FILE|DAYS|FIRST)\\b.*");
    }
  }

  private final Set<String> known = new HashSet<>(List.of(Work.CV, Work.COVERAGE, Work.GROUP));

  private final List<Option<?>> options;

  Wording(Catalogue catalogue) {
    options = Stream.concat(OptionParser.builtIn().stream(), catalogue.options().stream()).toList();
    options.forEach(option -> known.add(option.name()));
  }

  String of(String message) {
    return MENTION
        .matcher(
            LEAD.matcher(inPercent(message))
                .replaceAll(lead -> lead.group(1).equals("G") ? "Choose " : "choose "))
        .replaceAll(
            found ->
                Matcher.quoteReplacement(
                    mention(found)
                        .map(named -> words(named) + rest(found, named))
                        .orElse(found.group())))
        .replace("error of recommended", "error of the recommended answer")
        .replace("--format csv", "the download “All results”")
        .replace("one of those flags", "one of those")
        .replace("'unseen describe' shows", "the table shows")
        .replace(", which 'unseen methods' lists", "");
  }

  // The page sends a percentage as a share if it can be one, and otherwise as it was typed.
  private static String inPercent(String message) {
    Matcher bad = PERCENTAGE.matcher(message);
    return bad.matches()
        ? "“"
            + Labels.of(bad.group(1))
            + "” is '"
            + bad.group(2)
            + "'. Give a percentage above 0 and below 100."
        : message;
  }

  /**
   * Returns the options that a message names. Those that follow each other at once make one remedy.
   */
  List<List<Mention>> remedies(String message) {
    List<List<Mention>> remedies = new ArrayList<>();
    int end = -2;
    for (MatchResult found : MENTION.matcher(message).results().toList()) {
      Optional<Mention> named = mention(found);
      if (named.isPresent()) {
        if (found.start() != end + 1) {
          remedies.add(new ArrayList<>());
        }
        remedies.get(remedies.size() - 1).add(named.get());
        end = named.get().value.isEmpty() ? -2 : found.end();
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
    if (FileUse.named(mention.name).isPresent()) {
      return "a further file as “" + Labels.of(mention.name) + "”";
    }
    return "“" + Labels.of(mention.name) + (mention.definite() ? ": " + mention.value : "") + "”";
  }

  private Optional<Mention> mention(MatchResult found) {
    String name = found.group(1);
    String value = Objects.requireNonNullElse(found.group(2), "");
    value = prose(name, value) ? "" : value.replaceAll("^'(.*)'$", "$1").replace("'\\''", "'");
    if (name.equals("option") && !value.isEmpty()) {
      String[] pair = value.split("=", 2);
      return Optional.of(new Mention(pair[0], pair.length > 1 ? pair[1] : ""));
    }
    return known.contains(name) ? Optional.of(new Mention(name, value)) : Optional.empty();
  }

  // A plain word that the option would not take is the sentence going on, too.
  private boolean prose(String name, String word) {
    List<Option<?>> named = options.stream().filter(option -> option.name().equals(name)).toList();
    return PROSE.contains(word)
        || (word.matches("[a-z]+")
            && !named.isEmpty()
            && named.stream().noneMatch(option -> takes(option, word)));
  }

  private static boolean takes(Option<?> option, String word) {
    try {
      option.parse(word);
      return true;
    } catch (InputException e) {
      return false;
    }
  }

  private static String rest(MatchResult found, Mention named) {
    return found.group(2) != null && named.value.isEmpty() && !found.group(1).equals("option")
        ? " " + found.group(2)
        : "";
  }
}
