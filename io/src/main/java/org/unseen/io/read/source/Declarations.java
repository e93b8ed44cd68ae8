package org.unseen.io.read.source;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.unseen.core.InputException;
import org.unseen.core.Option;
import org.unseen.core.Options;
import org.unseen.core.spatial.SpatialOptions;
import org.unseen.io.read.words.Cells;

/** The options that comments above a table's header set, as in {@code # occasions: 18}. */
public final class Declarations {
  private static final Pattern DECLARED =
      Pattern.compile("\"?#\\s*([A-Za-z-]+)\\s*:\\s*([^\\s;\"]*[^\\s;\",]).*");
  private static final Pattern ROLES =
      Pattern.compile("(?i)\"?#\\s*roles?\\s*:\\s*(.*=\\s*[a-z]+)[\",;\\s]*");
  private static final Pattern DESIGN =
      Pattern.compile("(?i)\"?#\\s*design\\s*:\\s*([a-z][a-z0-9-]*)[\",;\\s]*");

  private Declarations() {}

  /**
   * Returns the options that a file declares.
   *
   * @throws InputException if a value is bad
   */
  public static Options of(List<String> head, String source) {
    Options options = Options.defaults();
    List<String> roles = new ArrayList<>();
    for (int i = 0; i < head.size(); i++) {
      String line = head.get(i).strip();
      Matcher found = DECLARED.matcher(line);
      if (!found.matches()) {
        continue;
      }
      for (Option<?> option : ReadFlags.OF_LAYOUTS) {
        if (option.name().equalsIgnoreCase(found.group(1))
            && !SpatialOptions.FILES.contains(option)) {
          try {
            option.parse(found.group(2));
          } catch (InputException e) {
            throw new InputException(source + ", line " + (i + 1) + ": " + e.getMessage(), e);
          }
          boolean more = option.equals(ReadFlags.DIVIDE_BY) && options.has(option);
          options =
              options.withText(
                  option.name(),
                  (more ? Option.text(options.get(option)) + "," : "") + found.group(2));
        }
      }
      if (found.usePattern(ROLES).reset().matches()) {
        roles.addAll(ReadFlags.ROLES.parse(found.group(1)));
      } else if (found.usePattern(DESIGN).reset().matches()) {
        options = options.with(Options.DESIGN, Cells.fold(found.group(1)));
      }
    }
    return withRoles(options, roles);
  }

  /**
   * Returns the options of a file under those given, which overrule them.
   *
   * @throws InputException if the two name different designs
   */
  public static Options under(Options options, Options given, String source) {
    if (options.has(Options.DESIGN)
        && given.has(Options.DESIGN)
        && !options.get(Options.DESIGN).equals(given.get(Options.DESIGN))) {
      throw new InputException(
          source
              + ": The file declares the design "
              + options.get(Options.DESIGN)
              + ", and --design is "
              + given.get(Options.DESIGN)
              + ". Leave out the flag, or mend the file.");
    }
    return given.has(ReadFlags.ROLES)
        ? withRoles(options.with(given), options.get(ReadFlags.ROLES))
        : options.with(given);
  }

  /** Returns options with some roles before their own, which overrule them. */
  public static Options withRoles(Options options, List<String> roles) {
    return roles.isEmpty()
        ? options
        : options.with(
            ReadFlags.ROLES,
            Stream.concat(roles.stream(), options.get(ReadFlags.ROLES).stream()).toList());
  }
}
