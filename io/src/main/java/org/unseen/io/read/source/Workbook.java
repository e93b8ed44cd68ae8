package org.unseen.io.read.source;

import java.io.IOException;
import java.io.InputStream;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.concurrent.CancellationException;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.dhatim.fastexcel.reader.Cell;
import org.dhatim.fastexcel.reader.CellType;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.ReadingOptions;
import org.dhatim.fastexcel.reader.Sheet;
import org.dhatim.fastexcel.reader.SheetVisibility;
import org.jspecify.annotations.Nullable;
import org.unseen.core.InputException;
import org.unseen.core.Options;
import org.unseen.io.read.words.Cells;

/** The sheets of an xlsx workbook as tables. */
public final class Workbook {
  // A spreadsheet keeps this many digits of a number, and pads the rest with zeros.
  private static final int EXACT_DIGITS = 15;
  // All but the sheets is held in memory, at several times its size.
  private static final int HEAP_PER_HELD_BYTE = 8;
  private static final Pattern FORMAT_NOISE = Pattern.compile("\"[^\"]*\"|\\[[^]]*]|\\\\.");

  private Workbook() {}

  static InputException tooLarge(String name) {
    return new InputException(
        name + ": This workbook unpacks to more than the limit of 1 GiB. Save the sheet as CSV.");
  }

  /**
   * Reads the one sheet that holds data or was asked for or, for lists, every sheet.
   *
   * @param tables gives what takes a sheet's rows, from its name and what messages call it
   */
  public static void read(
      Content content,
      Options options,
      boolean several,
      Notes notes,
      BiFunction<String, String, Consumer<Line>> tables) {
    try {
      Path file = content.asFile();
      requireBounded(file, content.name);
      try (IsoDates mended = new IsoDates(file);
          ReadableWorkbook book =
              new ReadableWorkbook(mended.file().toFile(), new ReadingOptions(true, true))) {
        List<Sheet> sheets = sheets(book, content.name, options, several);
        for (Sheet sheet : sheets) {
          notes.add("The sheet '" + sheet.getName() + "' was read.");
          Consumer<Line> table =
              tables.apply(
                  sheet.getName(),
                  content.name + (sheets.size() > 1 ? ", sheet " + sheet.getName() : ""));
          long[] hidden = {0};
          try (var rows = sheet.openStream()) {
            rows.forEachOrdered(
                row -> {
                  Line line = new Line(row.getRowNum(), row.stream().map(Workbook::text).toList());
                  hidden[0] += row.isHidden() && line.filled() > 0 ? 1 : 0;
                  table.accept(line);
                });
          }
          notes.count(
              "Rows that the sheet hides were read like the rest; --where filters rows. Hidden rows",
              hidden[0]);
        }
      }
    } catch (InputException | Unclear | CancellationException e) {
      throw e;
    } catch (IOException | RuntimeException e) {
      throw new InputException(
          content.name
              + ": This is not an xlsx workbook, or it is damaged. Save it again as .xlsx or as CSV.",
          e);
    }
  }

  /** Returns the names of all the sheets. */
  public static List<String> names(Content content) throws IOException {
    Path file = content.asFile();
    requireBounded(file, content.name);
    try (ReadableWorkbook book = new ReadableWorkbook(file.toFile())) {
      return book.getSheets().map(Sheet::getName).toList();
    } catch (RuntimeException e) {
      throw new IOException(e);
    }
  }

  // The sizes that a zip declares may be false, so its parts are also unpacked and measured.
  private static void requireBounded(Path file, String name) throws IOException {
    try (ZipFile zip = new ZipFile(file.toFile())) {
      if (zip.getEntry("mimetype") != null && zip.getEntry("content.xml") != null) {
        throw new InputException(
            name
                + ": This is an OpenDocument workbook (.ods), which is not read. Save it as .xlsx or as CSV.");
      }
      if (zip.stream().mapToDouble(ZipEntry::getSize).sum() > Content.LARGEST_WORKBOOK) {
        throw tooLarge(name);
      }
      long held = 0;
      for (ZipEntry part : Collections.list(zip.entries())) {
        if (part.getName().endsWith(".xml") || part.getName().endsWith(".rels")) {
          try (InputStream in = zip.getInputStream(part)) {
            measure(in, part.getSize(), name);
          }
          held +=
              part.getName().matches("(?i).*(sharedStrings|styles|workbook|types\\]|\\.rels).*")
                  ? part.getSize()
                  : 0;
        }
      }
      if (held > Runtime.getRuntime().maxMemory() / HEAP_PER_HELD_BYTE) {
        throw new InputException(
            name
                + ": The text in this workbook unpacks to "
                + (held >> 20)
                + " MiB, more than the memory allows. Save the sheet as CSV.");
      }
    }
  }

  private static void measure(InputStream in, long declared, String name) throws IOException {
    byte[] block = new byte[1 << 16];
    long size = 0;
    int run = 0;
    for (int read = in.read(block); read >= 0; read = in.read(block)) {
      size += read;
      for (int i = 0; i < read; i++) {
        run = block[i] == '<' ? 0 : run + 1;
        if (run > Content.LONGEST_LINE) {
          throw new InputException(
              name
                  + ": A cell is longer than the limit of 1 MiB. Check that the sheet is a table.");
        }
      }
      if (size > declared) {
        throw new InputException(
            name
                + ": This workbook unpacks to more than it declares, and may pass the limit of 1 GiB. Save it again.");
      }
    }
  }

  private static List<Sheet> sheets(
      ReadableWorkbook book, String name, Options options, boolean several) throws IOException {
    List<Sheet> all = book.getSheets().toList();
    List<Sheet> found = new ArrayList<>();
    String wanted = options.get(ReadFlags.SHEET);
    for (Sheet sheet : all) {
      if (wanted.isEmpty()
          ? sheet.getVisibility() == SheetVisibility.VISIBLE && filled(sheet)
          : sheet.getName().equalsIgnoreCase(wanted)) {
        found.add(sheet);
      }
    }
    if (found.isEmpty()
        && wanted.matches("[1-9]\\d{0,5}")
        && Integer.parseInt(wanted) <= all.size()) {
      return List.of(all.get(Integer.parseInt(wanted) - 1));
    }
    if (found.isEmpty()) {
      throw new InputException(
          name
              + ": "
              + (wanted.isEmpty()
                  ? "No visible sheet holds data"
                  : "There is no sheet '" + wanted + "'")
              + ". Give --sheet one of "
              + all.stream().map(Sheet::getName).collect(Collectors.joining(", "))
              + ".");
    }
    if (found.size() > 1 && !several) {
      List<Unclear.Answer> answers = new ArrayList<>();
      found.forEach(
          sheet ->
              answers.add(
                  Unclear.Answer.of(
                      "The sheet '" + sheet.getName() + "'", ReadFlags.SHEET, sheet.getName())));
      if (!options.has(Options.DESIGN)) {
        answers.add(Unclear.Answer.of("Each sheet is one list", Options.DESIGN, "lists"));
      }
      throw new Unclear(
          name
              + ": Several sheets hold data: "
              + Notes.some(found.stream().map(Sheet::getName).toList())
              + ". Which is the --sheet to read?",
          answers);
    }
    return found;
  }

  private static boolean filled(Sheet sheet) throws IOException {
    try (var rows = sheet.openStream()) {
      return rows.anyMatch(row -> row.stream().anyMatch(cell -> !text(cell).isEmpty()));
    }
  }

  private static String text(@Nullable Cell cell) {
    if (cell == null || cell.getType() == CellType.EMPTY) {
      return "";
    }
    if (cell.getType() == CellType.ERROR) {
      return "#VALUE!";
    }
    if (cell.getValue() instanceof Boolean truth) {
      return truth.toString();
    }
    if (!(cell.getValue() instanceof BigDecimal number)) {
      // A formula that was never calculated has no value, which must not pass for a blank.
      return Cells.trim(
          cell.getValue() != null
              ? cell.getText()
              : cell.getFormula() != null
                  ? "=" + cell.getFormula()
                  : Objects.requireNonNullElse(cell.getRawValue(), ""));
    }
    String format =
        FORMAT_NOISE
            .matcher(Cells.fold(Objects.requireNonNullElse(cell.getDataFormatString(), "")))
            .replaceAll("");
    int id = Objects.requireNonNullElse(cell.getDataFormatId(), 0);
    if (((id >= 14 && id <= 17) || id == 22 || format.matches(".*[dy].*"))
        && number.abs().doubleValue() < 3e6) {
      LocalDateTime time = cell.asDate();
      return time.toLocalTime().toSecondOfDay() == 0
          ? time.toLocalDate().toString()
          : time.toString();
    }
    BigDecimal plain = number.stripTrailingZeros();
    if (plain.precision() - plain.scale() > EXACT_DIGITS || plain.scale() > 50) {
      return String.format(Locale.ROOT, "%.14E", number.doubleValue());
    }
    // The format 00000 shows leading zeros, as the user meant them.
    String digits = plain.toPlainString();
    return format.matches("0{2,50}") && digits.matches("\\d+")
        ? "0".repeat(Math.max(0, format.length() - digits.length())) + digits
        : digits;
  }
}
