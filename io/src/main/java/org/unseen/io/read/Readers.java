package org.unseen.io.read;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.unseen.core.InputException;
import org.unseen.core.Options;
import org.unseen.core.data.Frequencies;
import org.unseen.core.data.Input;
import org.unseen.core.data.Occasions;

/** Reads a file in any layout, with the settings in {@link ReadOptions}. */
public final class Readers {
  private static final Pattern DECLARED =
      Pattern.compile("(?im)^#\\s*occasions\\s*:\\s*([^\\s,;]+)");

  private Readers() {}

  /**
   * Reads a file.
   *
   * @throws InputException if it cannot be read, is ambiguous or holds a bad value
   */
  public static Input read(Path file, Options options) {
    try (InputStream in = Files.newInputStream(file)) {
      return read(in, file.toString(), options);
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
    byte[] bytes;
    try {
      bytes = in.readAllBytes();
    } catch (IOException e) {
      throw new InputException(
          name + ": This cannot be read (" + e.getMessage() + "). Give the name of a file.", e);
    }
    Set<String> notes = new LinkedHashSet<>();
    String text = Decoding.text(bytes, name, options, notes);
    Matcher declared = DECLARED.matcher(text);
    Options settings =
        !options.has(ReadOptions.OCCASIONS) && declared.find()
            ? options.withText(ReadOptions.OCCASIONS.name(), declared.group(1))
            : options;
    Table whole =
        MarkFile.recognises(text, name)
            ? MarkFile.table(text, name, notes)
            : DelimitedText.table(text, name, notes);
    Table table = filtered(whole, options, notes);
    if (CommunityTable.recognises(table, options)) {
      CommunityTable community = new CommunityTable(table);
      return new Input(
          name, sha256(bytes), community.description(), List.copyOf(notes), community.groups());
    }
    Layout layout = layout(table, settings);
    List<Input.Group> groups = new ArrayList<>();
    if (options.has(ReadOptions.BY)) {
      int by = table.require(options.get(ReadOptions.BY), "--by");
      table.rows().stream()
          .collect(
              Collectors.groupingBy(row -> row.cell(by), LinkedHashMap::new, Collectors.toList()))
          .forEach(
              (value, rows) -> {
                List<String> own = new ArrayList<>();
                groups.add(new Input.Group(value, layout.read(table.with(rows), own)));
                own.forEach(note -> notes.add("Group " + value + ": " + note));
              });
    } else {
      groups.add(new Input.Group(null, layout.read(table, notes)));
      int group = table.column("group", "site", "session");
      if (group >= 0 && table.rows().stream().map(row -> row.cell(group)).distinct().count() > 1) {
        notes.add(
            "All values of '"
                + table.header().get(group)
                + "' are pooled. Give --by "
                + table.header().get(group)
                + " for one analysis each.");
      }
    }
    return new Input(name, sha256(bytes), layout.description(), List.copyOf(notes), groups);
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
            false);
    Frequencies data =
        Frequencies.of(
            occasions(source, options),
            IntStream.range(0, row.cells().size()).mapToLong(j -> table.count(row, j)).toArray());
    return new Input(
        source,
        sha256(text.getBytes(StandardCharsets.UTF_8)),
        "Capture frequencies.",
        List.of(),
        List.of(new Input.Group(null, data)));
  }

  private static Table filtered(Table whole, Options options, Set<String> notes) {
    Table table = whole;
    for (String filter : options.get(ReadOptions.WHERE)) {
      String[] parts = filter.split("=", 2);
      int column = table.require(parts[0], "--where");
      List<Row> kept =
          table.rows().stream()
              .filter(row -> parts.length == 2 && row.cell(column).equals(parts[1]))
              .toList();
      if (kept.isEmpty()) {
        throw new InputException(
            table.source()
                + ": No row has "
                + filter
                + ". Give --where COLUMN=VALUE with a value from the file.");
      }
      notes.add(
          "Rows without "
              + filter
              + " were left out: "
              + (table.rows().size() - kept.size())
              + ".");
      table = table.with(kept);
    }
    return table;
  }

  private static Layout layout(Table table, Options options) {
    if (options.has(ReadOptions.COLUMNS)
        || table.column("ch") >= 0
        || (table.column("y1", "c1") >= 0 && table.column("y2", "c2") >= 0)) {
      return new HistoryTable(table, options);
    }
    if (table.column("distance") >= 0) {
      return new DistanceTable(table, options);
    }
    if (table.column("pass") >= 0 && table.column("catch") >= 0) {
      return new CatchTable(table.column("pass"), table.column("catch"));
    }
    int times =
        table.header().size() <= (table.idColumn() < 0 ? 1 : 2)
            ? table.column("captures", "count", "abundance")
            : table.column(CountTable.TIMES);
    if (times >= 0) {
      return new CountTable(table, times, occasions(table.source(), options));
    }
    int when = table.column("occasion", "date");
    if (table.idColumn() >= 0 && when >= 0) {
      return new CaptureLog(
          table.idColumn(), when, when == table.column("date"), options.get(ReadOptions.OCCASIONS));
    }
    return new HistoryTable(table, options);
  }

  private static Occasions occasions(String source, Options options) {
    if (!options.has(ReadOptions.OCCASIONS)) {
      throw new InputException(
          source
              + ": Counts do not show how many occasions there were. Give --occasions N, or --occasions unlimited for species counts or one register.");
    }
    return options.get(ReadOptions.OCCASIONS);
  }

  private static String sha256(byte[] bytes) {
    try {
      return HexFormat.of().formatHex(MessageDigest.getInstance("SHA-256").digest(bytes));
    } catch (NoSuchAlgorithmException e) {
      throw new IllegalStateException("Every JDK has SHA-256", e);
    }
  }
}
