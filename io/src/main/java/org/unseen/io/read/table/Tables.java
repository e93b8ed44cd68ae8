package org.unseen.io.read.table;

import java.io.IOException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.unseen.core.Options;
import org.unseen.io.read.source.Content;
import org.unseen.io.read.source.Declarations;
import org.unseen.io.read.source.DelimitedText;
import org.unseen.io.read.source.MarkFile;
import org.unseen.io.read.source.Notes;
import org.unseen.io.read.source.ReadFlags;
import org.unseen.io.read.source.Separator;
import org.unseen.io.read.source.Text;
import org.unseen.io.read.source.Workbook;

/** Opens content of any format as tables. */
public final class Tables {
  /**
   * What a source holds.
   *
   * @param sheets its one table or, for lists, its sheets by name
   * @param declared the options that the source itself sets
   */
  public record Opened(Map<String, Table> sheets, Options declared) {
    public Table first() {
      return sheets.values().iterator().next();
    }
  }

  private Tables() {}

  /** Opens a source, and takes every sheet of a workbook if {@code several} may be lists. */
  public static Opened open(Content content, Options given, boolean several, Notes notes)
      throws IOException {
    if (content.zipped()) {
      notes.idle(given, List.of(ReadFlags.ENCODING, ReadFlags.GROUPS));
      Map<String, TableBuilder> builders = new LinkedHashMap<>();
      Workbook.read(
          content,
          given,
          several,
          notes,
          (sheet, source) ->
              builders.computeIfAbsent(
                      sheet,
                      key -> new TableBuilder(source, TableBuilder.WORKBOOK, false, given, notes))
                  ::add);
      Map<String, Table> sheets = new LinkedHashMap<>();
      builders.forEach((sheet, builder) -> sheets.put(sheet, builder.build()));
      return new Opened(sheets, Options.defaults());
    }
    Text text = new Text(content, given, notes);
    List<String> head = text.head();
    Options declared = Declarations.of(head, content.name);
    Options options = Declarations.under(declared, given, content.name);
    String layout = options.get(ReadFlags.LAYOUT);
    boolean mark =
        layout.equals("mark")
            || (layout.equals(ReadFlags.LAYOUT.fallback())
                && MarkFile.recognises(head, content.name));
    notes.idle(given, List.of(ReadFlags.SHEET, mark ? ReadFlags.DECIMAL : ReadFlags.GROUPS));
    if (mark) {
      MarkFile.Records records = MarkFile.read(text, options, notes);
      return new Opened(
          Map.of(
              "",
              new Table(
                  content.name, records.header(), records.cells(), ' ', ReadFlags.Decimal.POINT)),
          Declarations.withRoles(declared, records.roles()));
    }
    char separator = Separator.of(head);
    boolean secr =
        head.stream()
            .anyMatch(line -> line.matches("(?i)#\\s*Session\\W+(Animal)?\\W*ID\\W+Occasion\\b.*"));
    TableBuilder table = new TableBuilder(content.name, separator, secr, options, notes);
    DelimitedText.read(text, separator, notes, table::add);
    return new Opened(Map.of("", table.build()), declared);
  }
}
