package org.unseen.io.read;

import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.unseen.core.Catalogue;
import org.unseen.core.InputException;
import org.unseen.core.Option;
import org.unseen.core.Options;
import org.unseen.core.ScenarioOptions;
import org.unseen.core.data.Frequencies;
import org.unseen.core.data.Input;
import org.unseen.core.spatial.SpatialOptions;
import org.unseen.core.spi.DataReader;
import org.unseen.core.spi.LayoutDescriptor;
import org.unseen.core.spi.TableLayout;
import org.unseen.io.read.infer.TrapColumns;
import org.unseen.io.read.layout.CountTable;
import org.unseen.io.read.layout.Layout;
import org.unseen.io.read.layout.MarkTable;
import org.unseen.io.read.recode.SourceTables;
import org.unseen.io.read.schema.StudyArea;
import org.unseen.io.read.schema.TrapSchema;
import org.unseen.io.read.source.CellStore;
import org.unseen.io.read.source.Content;
import org.unseen.io.read.source.GeoJson;
import org.unseen.io.read.source.Notes;
import org.unseen.io.read.source.ReadFlags;
import org.unseen.io.read.source.Text;
import org.unseen.io.read.source.Workbook;
import org.unseen.io.read.table.Join;
import org.unseen.io.read.table.Table;
import org.unseen.io.read.table.Tables;

/** Reads text or a workbook in any layout, with the settings in {@link ReadOptions}. */
public final class Readers {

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
    return opened(
        file,
        file.toString(),
        content -> read(content, options, readers, List.of(), Path::of, null));
  }

  /**
   * Reads a file under another name, and shows its first rows even if it is then refused.
   *
   * @param name what messages call the source
   * @param shown takes the first rows, if the file is a table
   * @since 0.2
   */
  public static Input read(
      Path file, String name, Options options, List<DataReader> readers, Consumer<Preview> shown) {
    return opened(
        file,
        name,
        content -> read(content, options, readers, List.of(), Path::of, previewing(shown)));
  }

  /**
   * Reads a file with the readers and the layouts of a catalogue as well.
   *
   * @param name what messages call the source
   * @param shown takes the first rows, if the file is a table
   * @throws InputException if it cannot be read. Where flags would settle it, {@link
   *     InputException#question} gives them
   * @since 0.3
   */
  public static Input readWith(
      Catalogue catalogue, Path file, String name, Options options, Consumer<Preview> shown) {
    return opened(
        file,
        name,
        content ->
            read(
                content,
                options,
                catalogue.readers(),
                catalogue.layouts(),
                Path::of,
                previewing(shown)));
  }

  /**
   * Reads one file in the same way, or a file for each list, where no name need be a path.
   *
   * @param files finds the file with one of these names, or one that an option such as {@link
   *     ReadOptions#TRAPS} names, or throws an {@link InputException}
   * @param shown takes the outline of the table, even if it is then refused; or null
   * @since 0.3
   */
  public static Input readWith(
      Catalogue catalogue,
      List<String> names,
      Function<String, Path> files,
      Options options,
      @Nullable Consumer<Outline> shown) {
    return names.size() == 1
        ? opened(
            files.apply(names.get(0)),
            names.get(0),
            content ->
                read(content, options, catalogue.readers(), catalogue.layouts(), files, shown))
        : lists(names, names.stream().map(files).toList(), options, shown);
  }

  /**
   * Reads a stream to its end in the same way, and leaves it open.
   *
   * @since 0.3
   */
  public static Input readWith(Catalogue catalogue, InputStream in, String name, Options options) {
    return read(in, name, options, catalogue.readers(), catalogue.layouts());
  }

  /**
   * Reads a file for each list. Each holds the ids of the individuals on it.
   *
   * @throws InputException if one cannot be read, or the options do not name the design {@code
   *     lists}
   * @since 0.2
   */
  public static Input readLists(List<Path> files, Options options) {
    return lists(files.stream().map(Path::toString).toList(), files, options, null);
  }

  private static Input lists(
      List<String> names, List<Path> files, Options options, @Nullable Consumer<Outline> shown) {
    String name = String.join(", ", names);
    if (files.size() < 2 || !SourceTables.lists(options)) {
      throw new InputException(
          name
              + ": Several files are read only as one list each. Give --design lists, or one file.");
    }
    String hashes =
        IntStream.range(0, files.size())
            .mapToObj(k -> opened(files.get(k), names.get(k), Content::hash))
            .collect(Collectors.joining());
    TableReader.Source source =
        (given, notes) -> {
          Map<String, Table> tables = new LinkedHashMap<>();
          notes.idle(given, List.of(ReadFlags.JOIN));
          for (int k = 0; k < files.size(); k++) {
            String file = names.get(k);
            String list =
                file.substring(file.lastIndexOf(File.separatorChar) + 1)
                    .replaceFirst("\\.\\w+$", "");
            if (tables.putIfAbsent(
                    list,
                    opened(
                        files.get(k),
                        file,
                        content -> Tables.open(content, given, false, notes).first()))
                != null) {
              throw new InputException(
                  file + ": Two lists are called '" + list + "'. Give each file its own name.");
            }
          }
          return new Tables.Opened(tables, Options.defaults());
        };
    return new TableReader(
            name,
            Content.hash(hashes.getBytes(StandardCharsets.UTF_8)),
            source,
            TableReader.Ground.NONE,
            List.of(),
            shown)
        .read(options);
  }

  /**
   * Returns the layouts of tables that are read: the built-in ones, and those of a catalogue.
   *
   * @since 0.3
   */
  public static List<LayoutDescriptor> layouts(Catalogue catalogue) {
    return Stream.concat(
            Layout.builtIn().stream().map(Layout::descriptor),
            catalogue.layouts().stream().map(TableLayout::descriptor))
        .toList();
  }

  /**
   * Returns the names of a workbook's sheets, and none for any other file.
   *
   * @param name what messages call the file
   * @throws InputException if it cannot be read
   * @since 0.3
   */
  public static List<String> sheets(Path file, String name) {
    return opened(file, name, content -> content.zipped() ? Workbook.names(content) : List.of());
  }

  private static Consumer<Outline> previewing(Consumer<Preview> shown) {
    return outline -> shown.accept(outline.preview());
  }

  private interface Use<T> {
    T of(Content content) throws IOException;
  }

  private static <T> T opened(Path file, String name, Use<T> use) {
    try (InputStream in = Files.newInputStream(file);
        Content content = new Content(name, Files.isRegularFile(file) ? file : null)) {
      content.load(in);
      return use.of(content);
    } catch (IOException e) {
      throw new InputException(
          name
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
    return read(in, name, options, readers, List.of());
  }

  private static Input read(
      InputStream in,
      String name,
      Options options,
      List<DataReader> readers,
      List<TableLayout> layouts) {
    try (Content content = new Content(name, null)) {
      content.load(in);
      return read(content, options, readers, layouts, Path::of, null);
    } catch (IOException e) {
      throw new InputException(
          name + ": This cannot be read (" + e.getMessage() + "). Give the name of a file.", e);
    }
  }

  private static Input read(
      Content content,
      Options given,
      List<DataReader> readers,
      List<TableLayout> layouts,
      Function<String, Path> files,
      @Nullable Consumer<Outline> shown)
      throws IOException {
    for (DataReader reader : readers) {
      if (reader.recognises(content.name, content.head().clone())) {
        return read(content, given, reader);
      }
    }
    String other = given.get(ReadFlags.JOIN);
    String own = content.hash();
    String others =
        Stream.of(ReadFlags.JOIN, SpatialOptions.TRAPS, SpatialOptions.HABITAT)
            .map(given::get)
            .filter(name -> !name.isEmpty())
            .map(name -> opened(files.apply(name), name, Content::hash))
            .collect(Collectors.joining());
    String hash =
        others.isEmpty() ? own : Content.hash((own + others).getBytes(StandardCharsets.UTF_8));
    TableReader.Source source =
        (options, notes) -> {
          try {
            Tables.Opened main =
                Tables.open(
                    content, options, other.isEmpty() && SourceTables.lists(options), notes);
            if (other.isEmpty()) {
              return main;
            }
            Table second =
                opened(
                    files.apply(other),
                    other,
                    joined ->
                        Tables.open(joined, Options.defaults(), false, notes.about(other)).first());
            return new Tables.Opened(
                Map.of("", Join.of(main.first(), second, notes)), main.declared());
          } catch (IOException e) {
            throw new InputException(
                content.name + ": This cannot be read (" + e.getMessage() + ").", e);
          }
        };
    return new TableReader(
            content.name,
            hash,
            source,
            (log, options, notes) -> area(log, options, files, notes),
            layouts,
            shown)
        .read(given);
  }

  private static StudyArea area(
      Table log, Options options, Function<String, Path> files, Notes notes) {
    Function<Option<String>, Optional<String>> named =
        option -> Optional.of(options.get(option)).filter(name -> !name.isEmpty());
    return new StudyArea(
        named
            .apply(SpatialOptions.TRAPS)
            .map(
                name ->
                    opened(
                        files.apply(name),
                        name,
                        content -> traps(content, log, options, notes.about(name)))),
        named
            .apply(SpatialOptions.HABITAT)
            .map(
                name ->
                    opened(
                        files.apply(name),
                        name,
                        content ->
                            GeoJson.read(
                                new Text(content, Options.defaults(), notes.about(name)),
                                notes.about(name)))));
  }

  // Of the flags that shape a table, only the decimal mark bears on the traps too.
  private static TrapSchema traps(Content content, Table log, Options options, Notes notes)
      throws IOException {
    Notes opening = new Notes();
    Options own =
        options.has(ReadFlags.DECIMAL)
            ? Options.defaults().with(ReadFlags.DECIMAL, options.get(ReadFlags.DECIMAL))
            : Options.defaults();
    Tables.Opened opened = Tables.open(content, own, true, opening);
    // The remedies of these notes are flags of the log.
    opening.notes().stream()
        .filter(note -> !note.startsWith("The sheet "))
        .map(note -> note.replaceFirst("[.;] --.*", "."))
        .forEach(notes::add);
    opening.warnings().forEach(notes::warn);
    return TrapColumns.of(List.copyOf(opened.sheets().values()), log, options, notes);
  }

  // A reader of another format is given every option, and may know nothing of those for tables.
  private static Input read(Content content, Options options, DataReader reader)
      throws IOException {
    try (InputStream whole = content.open()) {
      List<Input.Group> groups = reader.read(whole, options);
      List<String> warnings =
          Stream.of(
                  ReadOptions.BY,
                  ReadOptions.WHERE,
                  ReadOptions.ROLES,
                  ReadOptions.JOIN,
                  ReadOptions.TRAPS,
                  ReadOptions.HABITAT)
              .filter(option -> options.has(option) && !reader.options().contains(option))
              .map(
                  option ->
                      "The reader of this format does not list --"
                          + option.name()
                          + ", so it may have had no effect.")
              .toList();
      return new Input(
          content.name,
          content.hash(),
          reader.description(),
          List.of(),
          groups,
          null,
          List.of(),
          warnings);
    }
  }

  /**
   * Reads f<sub>1</sub>, f<sub>2</sub>, … separated by commas.
   *
   * @throws InputException if one is not a count, or the occasions are not given
   */
  public static Input frequencies(String text, Options options) {
    return Questions.read(given -> tally(text, given), options);
  }

  private static Input tally(String text, Options options) {
    String source = "--frequencies";
    requireNoTable(source, options);
    List<String> cells = Stream.of(text.split(",", -1)).map(String::strip).toList();
    CellStore store = new CellStore(cells.size());
    store.add(1, cells);
    Table table =
        new Table(
            source,
            IntStream.rangeClosed(1, cells.size()).mapToObj(j -> "f" + j).toList(),
            store,
            ',',
            ReadFlags.Decimal.POINT);
    Notes notes = new Notes();
    Frequencies data =
        Frequencies.of(
            CountTable.occasions(table, options, false, cells.size(), notes),
            IntStream.range(0, cells.size())
                .mapToLong(j -> table.count(table.rows().get(0), j))
                .toArray());
    notes.idle(
        options, ofTables().filter(option -> !option.equals(ReadOptions.OCCASIONS)).toList());
    return new Input(
        source,
        Content.hash(text.getBytes(StandardCharsets.UTF_8)),
        "Capture frequencies.",
        notes.notes(),
        List.of(new Input.Group(null, data)),
        null,
        List.of(),
        notes.warnings());
  }

  private static Stream<Option<?>> ofTables() {
    return Stream.concat(ReadOptions.all().stream(), Stream.of(ReadOptions.EXPLAIN));
  }

  private static void requireNoTable(String source, Options options) {
    for (Option<?> option :
        List.of(
            ReadOptions.BY,
            ReadOptions.WHERE,
            ReadOptions.ROLES,
            ReadOptions.COLUMNS,
            ReadOptions.TRANSECT)) {
      if (options.has(option)) {
        throw new InputException(
            source + ": --" + option.name() + " needs a table. Leave it out, or give a file.");
      }
    }
  }

  /**
   * Takes the totals of two samples.
   *
   * @param caught the whole second sample, with its recaptures
   * @throws InputException if a total is negative, or the recaptures exceed another
   * @since 0.2
   */
  public static Input twoSamples(long marked, long caught, long recaptured, Options options) {
    String source = "--marked " + marked + " --caught " + caught + " --recaptured " + recaptured;
    requireNoTable(source, options);
    if (LongStream.of(marked, caught, recaptured)
        .anyMatch(count -> count < 0 || count > Frequencies.COUNT_LIMIT)) {
      throw new InputException(source + ": Give whole numbers from 0 to the limit of 10^12.");
    }
    Notes notes = new Notes();
    notes.idle(options, ofTables().filter(option -> !option.equals(ReadOptions.ORDER)).toList());
    return new Input(
        source,
        "",
        "Totals of two samples.",
        List.of(),
        List.of(
            new Input.Group(
                null,
                MarkTable.twoSamples(
                    marked, caught, recaptured, options.get(ReadFlags.ORDER), source))),
        null,
        List.of(),
        notes.warnings());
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
