package org.unseen.io.html;

import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.unseen.io.chart.Drawing;
import org.unseen.io.document.Document;
import org.unseen.io.document.Numerals;
import org.unseen.io.document.SafeText;

/** One self-contained page. Every piece of text is escaped, and its policy forbids any request. */
final class HtmlPage extends Document {
  // A word processor drops lengths in rem, and the padding of a side with no border. It would then
  // run neighbouring numbers together. It sizes columns by cellpadding.
  private static final String STYLE =
      """
      body{font:1rem/1.5 system-ui,Helvetica,Arial,sans-serif;color:#1c2329;background:#fff;
      max-width:76rem;margin:0 auto;padding:1.2rem;overflow-wrap:anywhere}
      h1{font-size:1.4rem;margin:.4rem 0}
      h2{font-size:1.25rem;margin:35px 0 8px;padding-bottom:.2rem;border-bottom:2px solid #d5dbe0}
      h3{font-size:1rem;margin:22px 0 5px}
      p,li{max-width:50rem;margin:7px 0}
      ul,ol{padding-left:1.6rem;margin:.3rem 0}
      .answer,.warnings{box-shadow:inset 5px 0 #0072b2;background:#eff6fa;padding:.5rem 1rem;margin:1rem 0}
      nav ul{list-style:none;padding:0;columns:14rem;font-size:.9rem}
      nav li{margin:0 0 .2rem;break-inside:avoid}
      a{color:#005a8e}
      .caption{font-weight:bold;font-size:.9rem;margin:18px 0 0}
      .answer .value{font-size:2.1rem;font-weight:700;line-height:1.2;margin-right:.5rem}
      .warnings{box-shadow:inset 5px 0 #d55e00;background:#fdf4ec}
      .answer h2,.answer h3,.warnings h2,.warnings h3{font-size:1rem;margin:.4rem 0 .1rem;padding:0;border:0}
      .figures{display:grid;grid-template-columns:repeat(auto-fill,minmax(min(100%,31rem),1fr));
      gap:1.4rem 2rem;margin:1.2rem 0}
      figure{margin:0}
      img{max-width:100%;height:auto}
      figcaption{font-size:.87rem;color:#414b54}
      .table{overflow-x:auto;margin:.5rem 0}
      table{border-collapse:collapse;font-variant-numeric:tabular-nums}
      th,td{font-size:13px;padding:3px 5px;border:1px solid #e3e7ea;white-space:nowrap}
      th{background:#f3f5f6}

      .long{white-space:normal;min-width:16rem}
      code{display:block;background:#f3f5f6;padding:.5rem .8rem;font-size:.87rem}
      @page{margin:16mm 15mm;@bottom-center{content:counter(page);font:8pt sans-serif}}
      @media print{html{font-size:9.5pt}body{padding:0;line-height:1.35}p,li{max-width:none}
      .figures{grid-template-columns:1fr 1fr;gap:.8rem 1.5rem}
      figure,tr,li,.answer,.short{break-inside:avoid}h2,h3,.caption{break-after:avoid}
      .table{overflow:visible}th,td{font-size:8.5pt;white-space:normal;overflow-wrap:normal}.long{min-width:0}
      a{color:inherit;text-decoration:none}}
      """;
  private static final int LONG_CELL = 40;
  // A table of up to this many rows is printed on one page.
  private static final int SHORT_TABLE = 20;
  // With more sections than this, a report has contents.
  private static final int FEW_SECTIONS = 4;

  private final String title;
  private final UnaryOperator<String> wording;
  private final StringBuilder body = new StringBuilder();
  private final List<String> sections = new ArrayList<>();
  private String openList = "";
  private int figures;

  HtmlPage(String title, UnaryOperator<String> wording) {
    this.wording = wording;
    this.title = title;
  }

  private HtmlPage add(String html) {
    body.append(openList.isEmpty() ? "" : "</" + openList + ">\n").append(html).append('\n');
    openList = "";
    return this;
  }

  private HtmlPage element(String tag, String words) {
    return words.isEmpty()
        ? this
        : add("<" + tag + ">" + SafeText.escape(words) + "</" + tag + ">");
  }

  private HtmlPage item(String list, String words) {
    if (!openList.equals(list)) {
      add("<" + list + ">");
      openList = list;
    }
    body.append("<li>").append(SafeText.escape(words)).append("</li>\n");
    return this;
  }

  HtmlPage section(String words) {
    if (!words.isEmpty()) {
      sections.add(words);
      add("<h2 id=\"section-" + sections.size() + "\">" + SafeText.escape(words) + "</h2>");
    }
    return this;
  }

  private String contents() {
    return sections.size() <= FEW_SECTIONS
        ? ""
        : IntStream.range(0, sections.size())
            .mapToObj(
                i ->
                    "<li><a href=\"#section-"
                        + (i + 1)
                        + "\">"
                        + SafeText.escape(sections.get(i))
                        + "</a></li>\n")
            .collect(
                Collectors.joining(
                    "",
                    "<nav aria-label=\"Contents\"><p class=\"caption\">Contents</p><ul>\n",
                    "</ul></nav>\n"));
  }

  // A word processor joins tables that have no paragraph between them.
  @Override
  public HtmlPage caption(String words) {
    return add("<p class=\"caption\">" + SafeText.escape(Numerals.squared(words)) + "</p>");
  }

  @Override
  public boolean namesMethods() {
    return true;
  }

  @Override
  public HtmlPage heading(String words) {
    return element(sections.isEmpty() ? "h2" : "h3", Numerals.squared(words));
  }

  @Override
  public HtmlPage gap() {
    return this;
  }

  @Override
  public HtmlPage paragraph(String words) {
    return element("p", wording.apply(Numerals.squared(words)));
  }

  @Override
  public HtmlPage bullet(String words) {
    return item("ul", wording.apply(words));
  }

  HtmlPage numbered(String words) {
    return item("ol", words);
  }

  HtmlPage code(String words) {
    return element("code", words);
  }

  void answer(
      String caution,
      String what,
      String value,
      String source,
      List<String> intervals,
      String reason) {
    add("<div class=\"answer\">").paragraph(caution).heading(what);
    add(
        "<p><span class=\"value\">"
            + SafeText.escape(value)
            + "</span> "
            + SafeText.escape(source)
            + "</p>");
    intervals.forEach(this::paragraph);
    paragraph(reason).add("</div>");
  }

  void warnings(List<String> warnings) {
    if (!warnings.isEmpty()) {
      add("<div class=\"warnings\">").bullets("Warnings", warnings);
      add("</div>");
    }
  }

  @Override
  public HtmlPage table(List<List<String>> rows) {
    List<Boolean> numeric =
        IntStream.range(0, rows.get(0).size())
            .mapToObj(column -> holdsFigures(rows, column))
            .toList();

    // A wide table scrolls, which by keyboard needs the focus.
    add(
        "<div class=\"table"
            + (rows.size() <= SHORT_TABLE ? " short" : "")
            + "\" tabindex=\"0\" role=\"group\" aria-label=\"Table\"><table cellpadding=\"6\">");
    for (int row = 0; row < rows.size(); row++) {
      String tag = row == 0 ? "th" : "td";
      body.append(row == 0 ? "<thead><tr>" : "<tr>");
      for (int column = 0; column < numeric.size(); column++) {
        String cell = rows.get(row).get(column);
        String kind =
            numeric.get(column)
                ? " align=\"right\""
                : cell.length() > LONG_CELL ? " align=\"left\" class=\"long\"" : " align=\"left\"";
        body.append(
            "<"
                + tag
                + kind
                + ">"
                + SafeText.escape(row == 0 ? Numerals.squared(cell) : cell)
                + "</"
                + tag
                + ">");
      }
      body.append(row == 0 ? "</tr></thead>\n" : "</tr>\n");
    }
    return add("</table></div>");
  }

  HtmlPage charts(List<Drawing> charts) {
    if (charts.isEmpty()) {
      return this;
    }
    add("<div class=\"figures\">");
    for (Drawing chart : charts) {
      add(
          "<figure>"
              + image(chart)
              + "<figcaption><p><b>Figure "
              + ++figures
              + ". "
              + SafeText.escape(chart.title())
              + ".</b> "
              + SafeText.escape(chart.caption())
              + "</p></figcaption></figure>");
    }
    return add("</div>");
  }

  // An image can be copied and pasted, as inline SVG cannot.
  private static String image(Drawing chart) {
    return "<img alt=\""
        + SafeText.escape(chart.title())
        + "\" width=\""
        + Drawing.WIDTH
        + "\" height=\""
        + chart.height()
        + "\" src=\"data:image/svg+xml,"
        + URLEncoder.encode(chart.svg(), StandardCharsets.UTF_8).replace("+", "%20")
        + "\">";
  }

  String html() {
    add("");
    return """
        <!DOCTYPE html>
        <html lang="en">
        <head>
        <meta charset="utf-8">
        <meta name="viewport" content="width=device-width, initial-scale=1">
        <meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'; img-src data:">
        <link rel="icon" href="data:,">
        """
        + "<title>"
        + SafeText.escape(title)
        + "</title>\n<style>\n"
        + STYLE
        + "</style>\n</head>\n<body>\n<main>\n<h1>"
        + SafeText.escape(title)
        + "</h1>\n"
        + contents()
        + body
        + "</main>\n</body>\n</html>\n";
  }

  @Override
  public int mostRows() {
    return 200;
  }
}
