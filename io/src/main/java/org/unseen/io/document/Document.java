package org.unseen.io.document;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import org.unseen.core.literature.MethodNames;
import org.unseen.core.result.Detail;

/** Headings, paragraphs and tables, as plain text or as HTML. */
public abstract class Document {
  private static final Pattern FIGURE =
      Pattern.compile("[-<]?[\\d.,]*(e[-+]\\d+)?( ±.*)?\\+?|-?infinity");

  public abstract Document heading(String title);

  /** Sets what follows apart, where the form needs that. */
  public abstract Document gap();

  public abstract Document paragraph(String words);

  public abstract Document bullet(String words);

  /** Adds rows of equal length, the first of which is the header. Numbers align to the right. */
  public abstract Document table(List<List<String>> rows);

  /** Returns the rows of a long table that are shown unless all are asked for. */
  public abstract int mostRows();

  /**
   * Says what the next table holds, where no heading does. Plain text leaves that to its header.
   */
  public Document caption(String words) {
    return this;
  }

  /** Tells whether methods go by their names, as in a paper, and not by the ids that are typed. */
  public boolean namesMethods() {
    return false;
  }

  final String method(String id) {
    return namesMethods() ? MethodNames.label(id) : id;
  }

  public static boolean holdsFigures(List<List<String>> rows, int column) {
    return rows.stream().skip(1).allMatch(row -> FIGURE.matcher(row.get(column)).matches());
  }

  public final Document bullets(String title, List<String> items) {
    if (!items.isEmpty()) {
      heading(title);
      items.forEach(this::bullet);
    }
    return this;
  }

  public final Document details(List<Detail> details) {
    List<String> plain =
        details.stream()
            .filter(detail -> !(detail instanceof Detail.Table))
            .map(detail -> label(detail) + " " + cell(detail))
            .toList();
    paragraph(String.join("; ", plain));
    for (Detail detail : details) {
      if (detail instanceof Detail.Table table && !table.rows().isEmpty()) {
        List<List<String>> rows =
            new ArrayList<>(List.of(table.rows().get(0).stream().map(Document::label).toList()));
        table.rows().forEach(row -> rows.add(row.stream().map(Document::cell).toList()));
        caption(capital(words(table.name()))).table(rows);
      }
    }
    return this;
  }

  private static String label(Detail detail) {
    return words(detail.name());
  }

  /** Returns a key in lower camel case as words. */
  static String words(String key) {
    return key.replaceAll("([a-z])([A-Z])", "$1 $2").toLowerCase(Locale.ROOT);
  }

  public static String capital(String words) {
    return words.isEmpty() ? "" : Character.toUpperCase(words.charAt(0)) + words.substring(1);
  }

  static String cell(Detail detail) {
    if (detail instanceof Detail.Value figure) {
      return Numerals.whole(figure.value())
          ? Long.toString((long) figure.value())
          : Numerals.of(figure.value());
    }
    return detail instanceof Detail.Text word ? word.text() : "";
  }
}
