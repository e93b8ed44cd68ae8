package org.unseen.io.read;

import de.siegmar.fastcsv.reader.CsvParseException;
import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.CsvRecord;
import java.io.IOException;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.unseen.core.InputException;

/** A table from text separated by commas, semicolons, tabs or spaces. */
final class DelimitedText {
  private static final int SAMPLE = 50;

  private DelimitedText() {}

  static Table table(String text, String source, Set<String> notes) {
    // A comment becomes a blank line, so that lines keep their numbers. "#," starts a header.
    String body = text.replaceAll("(?m)^#(?![,;\t]).*$", "");
    List<String> sample = body.lines().filter(line -> !line.isBlank()).limit(SAMPLE).toList();
    char separator = separator(sample);
    List<Row> rows =
        split(
            separator == ' ' ? body.replaceAll("(?m)^ +| +$", "").replaceAll(" +", " ") : body,
            separator,
            source);
    int first = 0;
    while (first + 1 < rows.size()
        && filled(rows.get(first)) == 1
        && rows.get(first).cell(0).contains(" ")
        && rows.stream().anyMatch(row -> filled(row) > 1)) {
      notes.add("Line " + rows.get(first++).line() + " was read as a title.");
    }
    if (rows.isEmpty()) {
      throw new InputException(source + ": The file holds no data.");
    }
    List<String> header = rows.get(first).cells();
    if (text.matches("(?is).*#\\s*Session\\s+ID\\s+Occasion\\b.*")) {
      header =
          IntStream.range(0, header.size())
              .mapToObj(
                  i -> i < 3 ? List.of("session", "id", "occasion").get(i) : "column" + (i + 1))
              .toList();
    } else if (header.stream().allMatch(cell -> cell.matches("[01]+"))) {
      header =
          header.size() == 1
              ? List.of("ch")
              : IntStream.rangeClosed(1, header.size()).mapToObj(i -> "y" + i).toList();
      notes.add("The file has no header, so its first line is data.");
    } else {
      first++;
    }
    return new Table(
        source,
        header,
        fitted(rows.subList(first, rows.size()), header.size(), source),
        separator == ';' || separator == '\t');
  }

  private static char separator(List<String> sample) {
    for (char separator : new char[] {'\t', ';', ',', ' '}) {
      if (2
              * sample.stream()
                  .filter(line -> (separator == ' ' ? line.strip() : line).indexOf(separator) >= 0)
                  .count()
          > sample.size()) {
        return separator;
      }
    }
    return ',';
  }

  private static List<Row> split(String body, char separator, String source) {
    try (CsvReader<CsvRecord> reader =
        CsvReader.builder()
            .fieldSeparator(separator)
            .allowExtraFields(true)
            .allowMissingFields(true)
            .ofCsvRecord(body)) {
      return reader.stream()
          .map(
              record ->
                  new Row(
                      record.getStartingLineNumber(),
                      record.getFields().stream().map(String::strip).toList()))
          .filter(row -> filled(row) > 0)
          .toList();
    } catch (CsvParseException | IOException e) {
      throw new InputException(
          source + ": " + e.getMessage() + ". Check the quotation marks there.", e);
    }
  }

  private static List<Row> fitted(List<Row> rows, int width, String source) {
    if (rows.isEmpty()) {
      throw new InputException(source + ": The file has a header but no rows.");
    }
    for (Row row : rows) {
      if (row.cells().size() != width) {
        throw new InputException(
            source
                + ", line "
                + row.line()
                + ": Found "
                + row.cells().size()
                + " cells under a header of "
                + width
                + ". Give every row a cell for each column.");
      }
    }
    return rows;
  }

  private static long filled(Row row) {
    return row.cells().stream().filter(cell -> !cell.isEmpty()).count();
  }
}
