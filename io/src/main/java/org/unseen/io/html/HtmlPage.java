package org.unseen.io.html;

import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.unseen.io.chart.Drawing;
import org.unseen.io.document.Document;
import org.unseen.io.document.SafeText;

/** One self-contained page. Every piece of text is escaped, and its policy forbids any request. */
final class HtmlPage extends Document {
  private static final String STYLE =
      """
      body{font:16px/1.5 system-ui,Helvetica,Arial,sans-serif;color:#1c2329;background:#fff;
      max-width:76rem;margin:0 auto;padding:1.2rem;overflow-wrap:anywhere}
      h1{font-size:1.4rem;margin:.4rem 0}
      h2{font-size:1.25rem;margin:2.2rem 0 .5rem;padding-bottom:.2rem;border-bottom:2px solid #d5dbe0}
      h3{font-size:1rem;margin:1.4rem 0 .3rem}
      p,li{max-width:50rem;margin:.45rem 0}
      ul,ol{padding-left:1.6rem;margin:.3rem 0}
      .answer,.warnings{border-left:5px solid #0072b2;background:#eff6fa;padding:.5rem 1rem;margin:1rem 0}
      .answer .value{font-size:2.1rem;font-weight:700;line-height:1.2;margin-right:.5rem}
      .warnings{border-color:#d55e00;background:#fdf4ec}
      .answer h3,.warnings h3{margin:.4rem 0 .1rem}
      .figures{display:grid;grid-template-columns:repeat(auto-fill,minmax(min(100%,31rem),1fr));
      gap:1.4rem 2rem;margin:1.2rem 0}
      figure{margin:0}
      svg{width:100%;height:auto;max-width:42rem}
      figcaption{font-size:.87rem;color:#414b54}
      .table{overflow-x:auto;margin:.5rem 0}
      table{border-collapse:collapse;font-size:.9rem;font-variant-numeric:tabular-nums}
      th,td{padding:.2rem 1rem .2rem 0;text-align:left;border-bottom:1px solid #e3e7ea;white-space:nowrap}
      th{border-bottom-color:#414b54}
      .figure{text-align:right}
      .long{white-space:normal;min-width:16rem}
      code{display:block;background:#f3f5f6;padding:.5rem .8rem;font-size:.87rem}
      @media print{body{font-size:10pt;padding:0}.figures{grid-template-columns:1fr 1fr}
      figure,tr,.answer,.warnings{break-inside:avoid}h2,h3{break-after:avoid}
      .table{overflow:visible}table{font-size:8.5pt}}
      """;
  private static final int LONG_CELL = 40;

  private final String title;
  private final UnaryOperator<String> wording;
  private final StringBuilder body = new StringBuilder();
  private String openList = "";
  private int figures;

  HtmlPage(String title, UnaryOperator<String> wording) {
    this.wording = wording;
    this.title = title;
    element("h1", title);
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
    return element("h2", words);
  }

  @Override
  public HtmlPage heading(String words) {
    return element("h3", words);
  }

  @Override
  public HtmlPage gap() {
    return this;
  }

  @Override
  public HtmlPage paragraph(String words) {
    return element("p", wording.apply(words));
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

  void answer(String caution, String what, String value, String interval, String reason) {
    add("<div class=\"answer\">").paragraph(caution).heading(what);
    add(
        "<p><span class=\"value\">"
            + SafeText.escape(value)
            + "</span> "
            + SafeText.escape(interval)
            + "</p>");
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
    add("<div class=\"table\"><table>");
    for (int row = 0; row < rows.size(); row++) {
      String tag = row == 0 ? "th" : "td";
      body.append(row == 0 ? "<thead><tr>" : "<tr>");
      for (int column = 0; column < numeric.size(); column++) {
        String cell = rows.get(row).get(column);
        String kind =
            numeric.get(column)
                ? " class=\"figure\""
                : cell.length() > LONG_CELL ? " class=\"long\"" : "";
        body.append("<" + tag + kind + ">" + SafeText.escape(cell) + "</" + tag + ">");
      }
      body.append(row == 0 ? "</tr></thead>\n" : "</tr>\n");
    }
    return add("</table></div>");
  }

  HtmlPage charts(List<Drawing> charts) {
    add("<div class=\"figures\">");
    for (Drawing chart : charts) {
      add(
          "<figure>"
              + chart.svg()
              + "<figcaption><b>Figure "
              + ++figures
              + ". "
              + SafeText.escape(chart.title())
              + ".</b> "
              + SafeText.escape(chart.caption())
              + "</figcaption></figure>");
    }
    return add("</div>");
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
        + "</style>\n</head>\n<body>\n<main>\n"
        + body
        + "</main>\n</body>\n</html>\n";
  }

  @Override
  public int mostRows() {
    return 200;
  }
}
