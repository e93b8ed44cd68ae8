package org.unseen.application;

import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;
import org.unseen.core.Catalogue;
import org.unseen.core.InputException;
import org.unseen.core.Option;
import org.unseen.core.Options;
import org.unseen.core.ScenarioOptions;
import org.unseen.io.read.ReadOptions;

/** Turns the names and values that a user typed into checked options. */
public final class OptionParser {
  private final Catalogue catalogue;

  /** Creates a parser that also knows the options of a catalogue's providers. */
  public OptionParser(Catalogue catalogue) {
    this.catalogue = catalogue;
  }

  /** Returns the options that have a name of their own in an adapter. */
  public static List<Option<?>> builtIn() {
    return Stream.of(
            Options.ofAnalysis(),
            ReadOptions.all(),
            ScenarioOptions.ofData(),
            List.<Option<?>>of(ScenarioOptions.RUNS, Options.DETAIL))
        .flatMap(List::stream)
        .distinct()
        .toList();
  }

  /** Tells whether the option with a name has a flag of its own, and so is no {@code --option}. */
  public static boolean flag(String name, boolean scenario) {
    return name.equals(Options.DETAIL.name())
        || (scenario
                ? builtIn().stream()
                : Stream.concat(Options.ofAnalysis().stream(), ReadOptions.all().stream()))
            .anyMatch(option -> option.name().equals(name));
  }

  /**
   * Returns the options that are set by name, as a form or a saved analysis sets them.
   *
   * @param scenario whether they may describe a simulated population
   * @throws InputException if a name is unknown or a value is bad
   */
  public Options parse(Map<String, String> texts, boolean scenario) {
    return parse(
        option ->
            Stream.ofNullable(texts.get(option.name()))
                .filter(text -> flag(option.name(), scenario))
                .toList(),
        texts.keySet().stream()
            .filter(name -> !flag(name, scenario))
            .map(name -> name + "=" + texts.get(name))
            .toList(),
        scenario);
  }

  /**
   * Returns the options that were given.
   *
   * @param values the texts given for each of the {@link #builtIn} options; several are joined with
   *     commas
   * @param pairs the options of methods and readers, each {@code KEY=VALUE}
   * @param scenario whether a value may be a grid or a range, which is checked once it is resolved
   * @throws InputException if a key is unknown or a value is bad
   */
  public Options parse(
      Function<Option<?>, List<String>> values, List<String> pairs, boolean scenario) {
    Options options = Options.defaults();
    for (Option<?> option : builtIn()) {
      List<String> given = values.apply(option);
      if (!given.isEmpty()) {
        String text = String.join(",", given);
        boolean installed =
            option.equals(ReadOptions.LAYOUT)
                && catalogue.layouts().stream()
                    .anyMatch(layout -> layout.descriptor().id().equals(text));
        if (!installed && !(scenario && (text.contains("{") || text.contains("..")))) {
          option.parse(text);
        }
        options = options.withText(option.name(), text);
      }
    }
    for (String pair : pairs) {
      List<String> keys =
          catalogue.options().stream().map(Option::name).distinct().sorted().toList();
      String[] parts = pair.split("=", 2);
      if (parts.length < 2 || !keys.contains(parts[0])) {
        throw new InputException(
            "--option is '"
                + pair
                + "'. Give KEY=VALUE with one of these keys: "
                + String.join(", ", keys)
                + ".");
      }
      // Two methods may read one key differently, so each checks the text for itself.
      options = options.withText(parts[0], parts[1]);
    }
    return options;
  }
}
