package org.unseen.io.read;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.unseen.core.InputException;
import org.unseen.core.Option;
import org.unseen.core.Options;
import org.unseen.core.Scenario;
import org.unseen.io.read.words.Cells;

/**
 * Lines of {@code key: value}, in which a key is the name of an option. Each {@code [name]} begins
 * a scenario that inherits the lines above the first.
 */
final class ScenarioFile {
  private static final String FORMAT = "1";
  private static final String OPENING =
      "A scenario file for this version begins with 'format: "
          + FORMAT
          + "'. For data, give --like FILE.";

  private final String source;
  private final List<Option<?>> known;
  private final List<Scenario> sections = new ArrayList<>();
  private final Set<String> keys = new HashSet<>();
  private Options shared = Options.defaults();
  private boolean versioned;

  private ScenarioFile(String source, List<Option<?>> known) {
    this.source = source;
    this.known = known;
  }

  static List<Scenario> read(List<String> lines, String source, List<Option<?>> known) {
    ScenarioFile file = new ScenarioFile(source, known);
    for (int i = 0; i < lines.size(); i++) {
      file.line(lines.get(i).replace("\uFEFF", "").strip(), i + 1);
    }
    if (!file.versioned) {
      throw new InputException(source + ": " + OPENING);
    }
    return file.sections.isEmpty() ? List.of(Scenario.of(file.shared)) : List.copyOf(file.sections);
  }

  private void line(String line, int number) {
    if (line.isEmpty() || line.startsWith("#")) {
      return;
    }
    if (versioned && line.startsWith("[") && line.endsWith("]")) {
      sections.add(new Scenario(line.substring(1, line.length() - 1).strip(), shared, null));
      keys.clear();
      return;
    }
    String[] parts = line.split(":", 2);
    String key = parts[0].strip();
    String value = parts.length < 2 ? "" : parts[1].strip();
    if (!versioned) {
      versioned = key.equals("format") && value.equals(FORMAT);
      if (!versioned) {
        throw fault(number, line, OPENING);
      }
      return;
    }
    Option<?> option =
        known.stream().filter(each -> each.name().equals(key)).findFirst().orElse(null);
    if (option == null || value.isEmpty()) {
      throw fault(
          number,
          line,
          "Give KEY: VALUE with one of these keys: "
              + known.stream()
                  .map(Option::name)
                  .distinct()
                  .sorted()
                  .collect(Collectors.joining(", "))
              + ".");
    }
    if (!keys.add(key)) {
      throw fault(number, line, "This key is set twice. For alternatives, write {a | b}.");
    }
    try {
      for (Scenario cell : Scenario.of(Options.defaults().withText(key, value)).grid()) {
        if (!value.contains("..")) {
          cell.options().get(option);
        }
      }
    } catch (InputException e) {
      throw new InputException(source + ", line " + number + ": " + e.getMessage(), e);
    }
    if (sections.isEmpty()) {
      shared = shared.withText(key, value);
    } else {
      Scenario last = sections.remove(sections.size() - 1);
      sections.add(last.with(last.options().withText(key, value)));
    }
  }

  private InputException fault(int number, String line, String remedy) {
    return new InputException(
        source + ", line " + number + ": Found '" + Cells.excerpt(line) + "'. " + remedy);
  }
}
