package org.unseen.web;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.unseen.application.CommandLines;
import org.unseen.application.OptionParser;
import org.unseen.core.Catalogue;
import org.unseen.core.InputException;
import org.unseen.core.Option;
import org.unseen.core.Options;
import org.unseen.inference.Analyser;
import org.unseen.io.read.ReadOptions;

/** The options that the page offers, all of them read from what is installed. */
final class OptionFields {
  // Roles have their menus above the columns, and threads change no result.
  private static final List<Option<?>> NOT_OFFERED = List.of(ReadOptions.ROLES, Options.THREADS);

  /** The options whose value on the page is the id of an upload, and never a path. */
  static final List<Option<?>> FILES = List.of(ReadOptions.TRAPS, ReadOptions.HABITAT);

  private final Catalogue catalogue;
  private final Map<String, Option<?>> options = new LinkedHashMap<>();
  private final Set<String> flags = new HashSet<>();

  OptionFields(Catalogue catalogue) {
    this.catalogue = catalogue;
    Stream.of(Options.ofAnalysis(), ReadOptions.all())
        .flatMap(List::stream)
        // A join names a file on this computer, which a page must not do.
        .filter(option -> !option.equals(ReadOptions.JOIN))
        .forEach(option -> options.put(option.name(), option));
    flags.addAll(options.keySet());
    catalogue.options().forEach(option -> options.putIfAbsent(option.name(), option));
  }

  /** Returns what the page calls an option. */
  static String label(String name) {
    return name.equals(ReadOptions.BY.name())
        ? "Split by"
        : name.equals(ReadOptions.WHERE.name())
            ? "Keep only"
            : Character.toUpperCase(name.charAt(0)) + name.substring(1).replace('-', ' ');
  }

  boolean knows(String name) {
    return options.containsKey(name);
  }

  /**
   * Returns the options that a form sets, checked as the command line checks them.
   *
   * @throws InputException if a name or a value is bad
   */
  Options parse(Map<String, String> form) {
    return new OptionParser(catalogue)
        .parse(
            option ->
                Stream.ofNullable(flags.contains(option.name()) ? form.get(option.name()) : null)
                    .toList(),
            form.keySet().stream()
                .filter(name -> !flags.contains(name))
                .map(name -> name + "=" + form.get(name))
                .toList(),
            false);
  }

  /** Returns the command that gives the same result. */
  String command(String file, Map<String, String> form) {
    List<String> words =
        new ArrayList<>(List.of("estimate", file.startsWith("-") ? "./" + file : file));
    form.forEach(
        (name, value) ->
            words.addAll(
                flags.contains(name)
                    ? List.of("--" + name, value)
                    : List.of("--option", name + "=" + value)));
    return CommandLines.of(words);
  }

  void write(JsonGenerator out) throws IOException {
    out.writeArrayFieldStart("fields");
    for (Option<?> option :
        options.values().stream().filter(each -> !NOT_OFFERED.contains(each)).toList()) {
      out.writeStartObject();
      out.writeStringField("name", option.name());
      out.writeStringField("label", label(option.name()));
      out.writeStringField("help", new Wording(this).of(option.description()));
      out.writeStringField(
          "group",
          ReadOptions.all().contains(option)
              ? "Reading the data"
              : flags.contains(option.name()) ? "The analysis" : "Options of single methods");
      out.writeBooleanField(
          "several", List.of(Options.METHODS, Options.INTERVALS).contains(option));
      out.writeBooleanField("file", FILES.contains(option));
      out.writeArrayFieldStart("choices");
      for (Choice choice : choices(option)) {
        out.writeStartObject();
        out.writeStringField("value", choice.value);
        out.writeStringField("help", choice.help);
        out.writeEndObject();
      }
      out.writeEndArray();
      out.writeEndObject();
    }
    out.writeEndArray();
  }

  private record Choice(String value, String help) {}

  private List<Choice> choices(Option<?> option) {
    if (option.equals(Options.DESIGN)) {
      return catalogue.designs().stream()
          .map(design -> new Choice(design.descriptor().id(), design.descriptor().description()))
          .toList();
    }
    if (option.equals(Options.METHODS)) {
      return Stream.concat(
              Stream.of(
                  new Choice(Options.RECOMMENDED, "The recommended answer"),
                  new Choice(Options.ALL, "Every method that suits the data")),
              Analyser.of(catalogue, Options.defaults()).methods().stream()
                  .map(method -> new Choice(method.id(), method.description())))
          .toList();
    }
    if (option.equals(Options.INTERVALS)) {
      return catalogue.intervals().stream()
          .map(type -> new Choice(type.descriptor().id(), type.descriptor().description()))
          .toList();
    }
    Stream<?> values =
        option.fallback() instanceof Enum<?> constant
            ? Stream.of(constant.getDeclaringClass().getEnumConstants())
            : option.fallback() instanceof Boolean ? Stream.of(true, false) : Stream.empty();
    return values.map(value -> new Choice(Option.text(value), "")).toList();
  }
}
