package org.unseen.cli;

import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.unseen.core.Catalogue;
import org.unseen.core.InputException;
import org.unseen.core.MethodOptions;
import org.unseen.core.Option;
import org.unseen.core.Options;
import org.unseen.io.read.ReadOptions;
import picocli.CommandLine.IModelTransformer;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;

/** Makes a flag of each typed option, so that help and validation need no second list. */
final class Flags {
  private static final List<Option<?>> ANALYSIS =
      List.of(
          Options.METHODS,
          Options.INTERVALS,
          Options.LEVEL,
          Options.SIDES,
          Options.LIKELIHOOD,
          Options.INFORMATION,
          MethodOptions.COVARIATES,
          MethodOptions.EFFECTS,
          MethodOptions.CLASSES,
          MethodOptions.SPLIT,
          MethodOptions.INTERACTIONS,
          MethodOptions.ADJUSTMENT,
          MethodOptions.TERMS,
          Options.REPLICATES,
          Options.SEED,
          Options.THREADS);

  private Flags() {}

  /** The flags of a command that only reads. */
  static final class Reading implements IModelTransformer {
    @Override
    public CommandSpec transform(CommandSpec command) {
      return add(command, ReadOptions.all());
    }
  }

  /** The flags of a command that reads and analyses. */
  static final class Analysing implements IModelTransformer {
    @Override
    public CommandSpec transform(CommandSpec command) {
      add(command, ANALYSIS)
          .addOption(flag("option", "KEY=VALUE", "Any option of a method, a plug-in's too"));
      return add(command, ReadOptions.all());
    }
  }

  private static CommandSpec add(CommandSpec command, List<Option<?>> options) {
    for (Option<?> option : options) {
      command.addOption(
          flag(
              option.name(),
              "VALUE",
              option.description()
                  + (option.fallback() instanceof Enum ? " (" + option.expected() + ")" : "")));
    }
    return command;
  }

  private static OptionSpec flag(String name, String label, String help) {
    return OptionSpec.builder("--" + name)
        .paramLabel(label)
        .type(String[].class)
        .description(help.replace("%", "%%"))
        .build();
  }

  private static List<String> values(CommandSpec command, String name) {
    OptionSpec flag = command.findOption("--" + name);
    return flag == null ? List.of() : flag.originalStringValues();
  }

  /** Returns the options that the flags set. A repeated flag is joined with commas. */
  static Options parse(CommandSpec command, Supplier<Catalogue> catalogue) {
    Options options = Options.defaults();
    for (Option<?> option : Stream.concat(ANALYSIS.stream(), ReadOptions.all().stream()).toList()) {
      List<String> given = values(command, option.name());
      options = given.isEmpty() ? options : with(options, option, String.join(",", given));
    }
    for (String pair : values(command, "option")) {
      String[] parts = pair.split("=", 2);
      List<Option<?>> known =
          catalogue.get().methods().stream()
              .flatMap(method -> method.descriptor().options().stream())
              .toList();
      Option<?> option =
          known.stream()
              .filter(each -> parts.length == 2 && each.name().equals(parts[0]))
              .findFirst()
              .orElseThrow(
                  () ->
                      new InputException(
                          "--option is '"
                              + pair
                              + "'. Give KEY=VALUE with one of these keys: "
                              + known.stream()
                                  .map(Option::name)
                                  .distinct()
                                  .sorted()
                                  .collect(Collectors.joining(", "))
                              + "."));
      // Two methods may read one key differently, so each checks the text for itself.
      options = options.withText(option.name(), parts[1]);
    }
    return options;
  }

  private static Options with(Options options, Option<?> option, String text) {
    option.parse(text);
    return options.withText(option.name(), text);
  }
}
