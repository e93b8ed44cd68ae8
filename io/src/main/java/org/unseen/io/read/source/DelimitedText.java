package org.unseen.io.read.source;

import de.siegmar.fastcsv.reader.CommentStrategy;
import de.siegmar.fastcsv.reader.CsvParseException;
import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.CsvRecord;
import de.siegmar.fastcsv.reader.CsvRecordHandler;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.Reader;
import java.io.StringReader;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import org.unseen.core.InputException;
import org.unseen.io.read.words.Cells;

/** The rows of text separated by commas, semicolons, tabs, bars or spaces. */
public final class DelimitedText {
  // Read after the text. It arrives as a row of its own unless a quotation was left open.
  private static final String END = "\u0002end";

  private static final char NO_QUOTE = '\u0003';
  private static final Pattern STRAY =
      Pattern.compile("(?:^|\t)\"(?:[^\t]*[^\"\t]\t|[^\t\"]*\"[^\"\t])");

  private final String source;
  private final char separator;
  private final char quote;
  private final Consumer<Line> table;
  private int width;
  private long comments;

  private DelimitedText(String source, char separator, char quote, Consumer<Line> table) {
    this.source = source;
    this.separator = separator;
    this.quote = quote;
    this.table = table;
  }

  public static void read(Text text, char separator, Notes notes, Consumer<Line> table)
      throws IOException {
    if ("\"#".indexOf(separator) >= 0) {
      throw new InputException(
          text.name()
              + ", line 1: This character cannot separate cells. Use a comma, a semicolon or a tab.");
    }
    DelimitedText reader =
        new DelimitedText(
            text.name(), separator, separator == '\t' && !quotes(text) ? NO_QUOTE : '"', table);
    try (Reader in = ended(text.open(), separator)) {
      reader.read(in);
    }
    notes.count("Lines among the rows that begin with # were skipped", reader.comments);
  }

  // Many programs write tabs and never quote. A cell that opens a quotation and does not end with
  // it shows that.
  private static boolean quotes(Text text) throws IOException {
    try (BufferedReader in = text.open()) {
      long tabs = -1;
      for (String line = in.readLine(); line != null; line = in.readLine()) {
        if (tabs < 0 && line.indexOf('\t') >= 0) {
          tabs = line.chars().filter(sign -> sign == '\t').count();
        }
        if (line.indexOf('"') >= 0
            && line.chars().filter(sign -> sign == '\t').count() == tabs
            && STRAY.matcher(line).find()) {
          return false;
        }
      }
      return true;
    }
  }

  private void read(Reader in) {
    long line = 0;
    try {
      for (CsvRecord record : parser(CommentStrategy.READ).build(handler(), in)) {
        line = record.getStartingLineNumber();
        if (record.getField(0).equals(END)) {
          return;
        }
        if (record.isComment()) {
          comment(line, record.getField(0));
        } else {
          add(line, cells(record));
        }
      }
    } catch (CsvParseException e) {
      throw new InputException(
          source
              + ", after line "
              + line
              + ": A row has a stray or unclosed quotation mark, or passes the limit of 1 MiB. Mend the quotation marks.",
          e);
    }
    throw unclosed(line);
  }

  private CsvReader.CsvReaderBuilder parser(CommentStrategy comments) {
    return CsvReader.builder()
        .fieldSeparator(separator)
        .quoteCharacter(quote)
        .commentStrategy(comments)
        .allowExtraFields(true)
        .allowMissingFields(true)
        .trimWhitespacesAroundQuotes(separator != ' ' && separator != '\t')
        .maxBufferSize(2 * Content.LONGEST_LINE);
  }

  private static CsvRecordHandler handler() {
    return CsvRecordHandler.builder()
        .maxFields(Content.LONGEST_LINE)
        .maxRecordSize(2 * Content.LONGEST_LINE)
        .maxFieldSize(2 * Content.LONGEST_LINE)
        .build();
  }

  private List<String> cells(CsvRecord record) {
    List<String> cells = new ArrayList<>(record.getFieldCount());
    for (int i = 0; i < record.getFieldCount(); i++) {
      String cell = Cells.trim(record.getField(i));
      if (cell.length() > 2 && (cell.indexOf('\n') >= 0 || cell.indexOf('\r') >= 0)) {
        requireOneCell(cell, record.getStartingLineNumber());
      }
      // Where spaces separate, a comment may end a line.
      if (separator == ' '
          && cell.equals("#")
          && !cells.isEmpty()
          && width > 0
          && cells.size() >= width) {
        break;
      }
      if (separator != ' ' || !cell.isEmpty()) {
        cells.add(cell);
      }
    }
    return cells;
  }

  // Two stray quotation marks would turn the rows between them into one cell.
  private void requireOneCell(String cell, long line) {
    if (cell.endsWith(END)
        || (width > 0
            && cell.lines()
                .skip(1)
                .anyMatch(
                    part ->
                        part.chars().filter(c -> c == separator).count() >= width - 1
                            && (separator != ' ' || part.matches(".*\\b[01]\\b.*"))))) {
      throw unclosed(line);
    }
  }

  private InputException unclosed(long line) {
    return new InputException(
        source
            + ", line "
            + line
            + ": A quotation mark opens here and swallows the rows below. Close it or remove it.");
  }

  // A row may begin with #, as the headers #,y1,y2 and #OTU ID or an id #12 do.
  private void comment(long line, String text) {
    boolean spaced = text.isEmpty() || text.startsWith(" ") || text.startsWith("#");
    if (!spaced
        && (width > 0
            || text.charAt(0) == separator
            || text.matches("(?i)(OTU|ASV|Sample) ?ID[\t,;].*"))) {
      List<String> cells =
          cells(parser(CommentStrategy.NONE).build(handler(), "#" + text).iterator().next());
      if (width == 0 || cells.size() == width) {
        add(line, cells);
        return;
      }
    }
    comments += width > 0 ? 1 : 0;
  }

  private void add(long line, List<String> cells) {
    String first = cells.isEmpty() ? "" : cells.get(0);
    // A spreadsheet's separator line, and the fences and rule of a Markdown table.
    boolean markup =
        (line == 1 && Cells.fold(first).startsWith("sep="))
            || first.startsWith("```")
            || (separator == '|' && cells.stream().allMatch(cell -> cell.matches("(:?-{2,}:?)?")));
    if (!markup) {
      width = Math.max(width, cells.size());
      table.accept(new Line(line, cells));
    }
  }

  private static Reader ended(Reader text, char separator) {
    return new Reader() {
      private final Reader end = new StringReader("\n" + END);

      @Override
      public int read(char[] into, int from, int most) throws IOException {
        int read = text.read(into, from, most);
        for (int i = from; separator == ' ' && i < from + read; i++) {
          into[i] = into[i] == '\t' ? ' ' : into[i];
        }
        return read >= 0 ? read : end.read(into, from, most);
      }

      @Override
      public void close() throws IOException {
        text.close();
      }
    };
  }
}
