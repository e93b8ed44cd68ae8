package org.unseen.io.read;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.unseen.core.Catalogue;
import org.unseen.core.InputException;
import org.unseen.core.Option;
import org.unseen.core.Options;
import org.unseen.core.ScenarioOptions;
import org.unseen.core.data.Frequencies;
import org.unseen.core.data.Input;
import org.unseen.core.spi.DataReader;
import org.unseen.io.read.ReadOptions.Shape;

/** Reads text or a workbook in any layout, with the settings in {@link ReadOptions}. */
public final class Readers {
  private static final Pattern DECLARED =
      Pattern.compile("\"?#\\s*([A-Za-z-]+)\\s*:\\s*([^\\s;\"]*[^\\s;\",]).*");

  private Readers() {}

  /**
   * Reads a file.
   *
   * @throws InputException if it cannot be read, is ambiguous or holds a bad value
   */
  public static Input read(Path file, Options options) {
    return read(file, options, List.of());
  }

  /**
   * Reads a file by the first of some readers that recognises it, or else as {@link #read(Path,
   * Options)} does.
   */
  public static Input read(Path file, Options options, List<DataReader> readers) {
    try (InputStream in = Files.newInputStream(file);
        Content content = new Content(file.toString(), Files.isRegularFile(file) ? file : null)) {
      return read(content, in, options, readers);
    } catch (IOException e) {
      throw new InputException(
          file
              + ": "
              + (Files.exists(file) ? "This file cannot be read." : "There is no such file.")
              + " Check its name.",
          e);
    }
  }

  /**
   * Reads a stream to its end, and leaves it open.
   *
   * @param name what messages call the source
   * @throws InputException if it cannot be read, is ambiguous or holds a bad value
   */
  public static Input read(InputStream in, String name, Options options) {
    return read(in, name, options, List.of());
  }

  /**
   * Reads a stream by the first of some readers that recognises it, or else in a built-in format.
   */
  public static Input read(InputStream in, String name, Options options, List<DataReader> readers) {
    try (Content content = new Content(name, null)) {
      return read(content, in, options, readers);
    } catch (IOException e) {
      throw new InputException(
          name + ": This cannot be read (" + e.getMessage() + "). Give the name of a file.", e);
    }
  }

  private static Input read(
      Content content, InputStream in, Options given, List<DataReader> readers) throws IOException {
    content.load(in);
    for (DataReader reader : readers) {
      if (reader.recognises(content.name, content.head().clone())) {
        try (InputStream whole = content.open()) {
          return new Input(
              content.name,
              content.hash(),
              reader.description(),
              List.of(),
              reader.read(whole, given));
        }
      }
    }
    Set<String> notes = new LinkedHashSet<>();
    Options options = given;
    Table table;
    if (content.zipped()) {
      table = Workbook.table(content, options, notes);
    } else {
      Text text = new Text(content, options, notes);
      List<String> head = text.head();
      Options declared = declared(head, content.name);
      if (declared.has(Options.DESIGN)
          && given.has(Options.DESIGN)
          && !declared.get(Options.DESIGN).equals(given.get(Options.DESIGN))) {
        throw new InputException(
            content.name
                + ": The file declares the design "
                + declared.get(Options.DESIGN)
                + ", and --design is "
                + given.get(Options.DESIGN)
                + ". Leave out the flag, or mend the file.");
      }
      options = declared.with(given);
      Shape shape = options.get(ReadOptions.LAYOUT);
      table =
          shape == Shape.MARK || (shape == Shape.DETECT && MarkFile.recognises(head, content.name))
              ? MarkFile.table(text, options, notes)
              : DelimitedText.table(text, head, options, notes);
    }
    table = Groups.filtered(table, options, notes);
    Shape shape = Layouts.shape(table, options);
    if (shape == Shape.SITES_BY_SPECIES || shape == Shape.SPECIES_BY_SITES) {
      CommunityTable community = new CommunityTable(table, shape == Shape.SPECIES_BY_SITES, notes);
      return new Input(
          content.name,
          content.hash(),
          community.description(),
          List.copyOf(notes),
          community.groups(),
          options.has(Options.DESIGN) ? options.get(Options.DESIGN) : "richness");
    }
    table = Layouts.assigned(table, shape, options);
    Layout layout = Layouts.of(table, shape, options, notes);
    List<Input.Group> groups = Groups.read(table, layout, options, notes);
    return new Input(
        content.name,
        content.hash(),
        layout.description(),
        List.copyOf(notes),
        groups,
        options.has(Options.DESIGN) ? options.get(Options.DESIGN) : null);
  }

  private static Options declared(List<String> head, String source) {
    Options options = Options.defaults();
    for (int i = 0; i < head.size(); i++) {
      Matcher found = DECLARED.matcher(head.get(i).strip());
      for (Option<?> option :
          found.matches()
              ? Stream.concat(Stream.of(Options.DESIGN), ReadOptions.DECLARABLE.stream()).toList()
              : List.<Option<?>>of()) {
        if (option.name().equalsIgnoreCase(found.group(1))) {
          try {
            option.parse(found.group(2));
          } catch (InputException e) {
            throw new InputException(source + ", line " + (i + 1) + ": " + e.getMessage(), e);
          }
          options = options.withText(option.name(), found.group(2));
        }
      }
    }
    return options;
  }

  /**
   * Reads f<sub>1</sub>, f<sub>2</sub>, … separated by commas.
   *
   * @throws InputException if one is not a count, or the occasions are not given
   */
  public static Input frequencies(String text, Options options) {
    String source = "--frequencies";
    Row row = new Row(1, Stream.of(text.split(",", -1)).map(String::strip).toList());
    Table table =
        new Table(
            source,
            IntStream.rangeClosed(1, row.cells().size()).mapToObj(j -> "f" + j).toList(),
            List.of(row),
            new Numbers(List.of(row), ',', ReadOptions.Decimal.POINT));
    Frequencies data =
        Frequencies.of(
            Layouts.occasions(source, options),
            IntStream.range(0, row.cells().size()).mapToLong(j -> table.count(row, j)).toArray());
    return new Input(
        source,
        Content.hash(text.getBytes(StandardCharsets.UTF_8)),
        "Capture frequencies.",
        List.of(),
        List.of(new Input.Group(null, data)));
  }

  /**
   * Reads a scenario file. Its keys are the options of scenarios, of analyses and of the
   * catalogue's methods.
   *
   * @param overrides options that overrule the file's
   * @throws InputException if it cannot be read or holds a bad line
   */
  public static Scenarios scenarios(Path file, Catalogue catalogue, Options overrides) {
    List<Option<?>> known = new ArrayList<>(ScenarioOptions.ofData());
    known.add(ScenarioOptions.RUNS);
    known.addAll(Options.ofAnalysis());
    catalogue.methods().forEach(method -> known.addAll(method.descriptor().options()));
    try {
      byte[] bytes = Files.readAllBytes(file);
      List<String> lines =
          StandardCharsets.UTF_8
              .newDecoder()
              .decode(ByteBuffer.wrap(bytes))
              .toString()
              .lines()
              .toList();
      return new Scenarios(
          Content.hash(bytes),
          ScenarioFile.read(lines, file.toString(), known).stream()
              .map(scenario -> scenario.with(scenario.options().with(overrides)))
              .toList());
    } catch (IOException e) {
      throw new InputException(file + ": This cannot be read as UTF-8 text. Check its name.", e);
    }
  }
}
