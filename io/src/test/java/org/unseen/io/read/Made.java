package org.unseen.io.read;

import static org.junit.jupiter.api.Assertions.assertThrows;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.unseen.core.InputException;
import org.unseen.core.Options;
import org.unseen.core.Question;
import org.unseen.core.data.Captures;
import org.unseen.core.data.Data;
import org.unseen.core.data.Distances;
import org.unseen.core.data.Frequencies;
import org.unseen.core.data.Histories;
import org.unseen.core.data.Input;

/** Made files for the tests of the readers. */
final class Made {
  private Made() {}

  /** Reads bytes with flags written as name=value and separated by spaces. */
  static Input read(byte[] bytes, String flags) {
    Options options = Options.defaults();
    for (String flag : Stream.of(flags.split(" ")).filter(word -> !word.isEmpty()).toList()) {
      options = options.withText(flag.split("=", 2)[0], flag.split("=", 2)[1]);
    }
    return Readers.read(new ByteArrayInputStream(bytes), "d.csv", options);
  }

  static Input read(String text, Options options) {
    return Readers.read(
        new ByteArrayInputStream(text.replace("¶", "\n").getBytes(StandardCharsets.UTF_8)),
        "d.csv",
        options);
  }

  static InputException refusal(String text, String flags) {
    return assertThrows(InputException.class, () -> read(text, flags));
  }

  static Question question(String text, String flags) {
    InputException refusal = refusal(text, flags);
    return refusal.question().orElseThrow(() -> new AssertionError("No question", refusal));
  }

  /** Returns a header and some rows, each made from its number. */
  static String table(String header, int rows, IntFunction<Object> row) {
    return header
        + IntStream.range(0, rows).mapToObj(i -> "¶" + row.apply(i)).collect(Collectors.joining());
  }

  static String row(int cells, IntFunction<Object> cell) {
    return IntStream.range(0, cells)
        .mapToObj(k -> cell.apply(k).toString())
        .collect(Collectors.joining(","));
  }

  /**
   * Returns each group's data without names or covariates. Those of captures begin with the
   * occasions.
   */
  static List<String> summaries(Input input) {
    return input.groups().stream()
        .map(
            group -> {
              if (group.data() instanceof Distances survey) {
                return survey.detections() + " " + survey.bins() + " " + survey.survey();
              }
              Frequencies f = ((Captures) group.data()).frequencies();
              return f.occasions()
                  + " "
                  + row(f.size(), k -> f.times(k) + "x" + f.count(k))
                  + (group.data() instanceof Histories h
                      ? " "
                          + row(h.occasions(), j -> h.caught(j) + "@" + h.effort(j))
                          + " "
                          + h.removal()
                      : "");
            })
        .toList();
  }

  /** Reads text whose lines are separated by ¶. */
  static Input read(String text, String flags) {
    return read(text.replace("¶", "\n").getBytes(StandardCharsets.UTF_8), flags);
  }

  /** Returns each distinct history with its count, and then its covariates. */
  static List<String> rows(Data data) {
    Histories histories = (Histories) data;
    return IntStream.range(0, histories.size())
        .mapToObj(
            row ->
                IntStream.range(0, histories.occasions())
                        .mapToObj(j -> histories.history(row).seen(j) ? "1" : "0")
                        .collect(Collectors.joining())
                    + (histories.history(row).lost() ? " lost x" : " x")
                    + histories.count(row)
                    + data.covariates().columns().stream()
                        .map(column -> " " + column.value(row))
                        .collect(Collectors.joining()))
        .sorted()
        .toList();
  }

  /**
   * Returns a workbook. Numbers are stored as numbers, and @ before one formats it as a date. A
   * cell that begins with # is an error, and the word "hidden" hides its row.
   */
  static byte[] workbook(List<List<List<String>>> sheets) {
    String main = "http://schemas.openxmlformats.org/spreadsheetml/2006/main";
    String relations = "http://schemas.openxmlformats.org/officeDocument/2006/relationships";
    String type = "application/vnd.openxmlformats-officedocument.spreadsheetml.";
    Map<String, String> parts = new LinkedHashMap<>();
    StringBuilder names = new StringBuilder();
    StringBuilder links = new StringBuilder();
    for (int s = 1; s <= sheets.size(); s++) {
      names.append(
          "<sheet name='Sheet%d' sheetId='%d' r:id='r%d'/>".replace("%d", Integer.toString(s)));
      links.append(
          ("<Relationship Id='r%d' Type='"
                  + relations
                  + "/worksheet' Target='worksheets/sheet%d.xml'/>")
              .replace("%d", Integer.toString(s)));
      parts.put(
          "xl/worksheets/sheet" + s + ".xml",
          "<worksheet xmlns='"
              + main
              + "'><sheetData>"
              + sheet(sheets.get(s - 1))
              + "</sheetData></worksheet>");
    }
    parts.put(
        "[Content_Types].xml",
        "<Types><Override PartName='/xl/workbook.xml' ContentType='"
            + type
            + "sheet.main+xml'/><Override PartName='/xl/styles.xml' ContentType='"
            + type
            + "styles+xml'/></Types>");
    parts.put(
        "xl/workbook.xml",
        "<workbook xmlns='"
            + main
            + "' xmlns:r='"
            + relations
            + "'><sheets>"
            + names
            + "</sheets></workbook>");
    parts.put("xl/_rels/workbook.xml.rels", "<Relationships>" + links + "</Relationships>");
    parts.put(
        "xl/styles.xml",
        "<styleSheet xmlns='"
            + main
            + "'><cellXfs><xf numFmtId='0'/><xf numFmtId='14'/></cellXfs></styleSheet>");
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (ZipOutputStream zip = new ZipOutputStream(bytes)) {
      for (Map.Entry<String, String> part : parts.entrySet()) {
        zip.putNextEntry(new ZipEntry(part.getKey()));
        zip.write(part.getValue().getBytes(StandardCharsets.UTF_8));
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return bytes.toByteArray();
  }

  private static String sheet(List<List<String>> rows) {
    StringBuilder xml = new StringBuilder();
    for (int r = 0; r < rows.size(); r++) {
      xml.append("<row r='" + (r + 1) + (rows.get(r).contains("hidden") ? "' hidden='1'>" : "'>"));
      for (int c = 0; c < rows.get(r).size(); c++) {
        String cell = rows.get(r).get(c);
        String open = "<c r='" + (char) ('A' + c) + (r + 1) + "'";
        if (cell.matches("@?(0|[1-9]\\d*)(\\.\\d+)?")) {
          xml.append(
              open
                  + (cell.startsWith("@") ? " s='1'" : "")
                  + "><v>"
                  + cell.replace("@", "")
                  + "</v></c>");
        } else if (cell.startsWith("#")) {
          xml.append(open + " t='e'><v>" + cell + "</v></c>");
        } else if (!cell.isEmpty() && !cell.equals("hidden")) {
          xml.append(open + " t='inlineStr'><is><t>" + cell + "</t></is></c>");
        }
      }
      xml.append("</row>");
    }
    return xml.toString();
  }
}
