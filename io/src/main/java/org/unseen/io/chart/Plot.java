package org.unseen.io.chart;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.unseen.core.result.Curve;
import org.unseen.core.result.Figure;
import org.unseen.io.document.SafeText;

/** One SVG figure with two axes. It needs no style sheet, so it can stand alone as a file. */
final class Plot {
  /** What a legend shows beside a series. */
  enum Key {
    /** A filled box. */
    BAR,
    /** A line. */
    LINE,
    /** A marker. */
    POINT,
    /** A solid line through a marker. */
    MARKED_LINE
  }

  private static final int WIDTH = Drawing.WIDTH;
  private static final int TOP = 22;
  private static final int LINE = 19;
  private static final int DOT_ROW = 16;
  private static final double LETTER = 7.2;
  private static final int LONGEST_LABEL = 34;
  private static final String GREY = "#555555";

  private final Axis x;
  private final Axis y;
  private final double left;
  private final double right;
  private final double bottom;
  private final StringBuilder body = new StringBuilder();
  private double legendX = WIDTH;
  private double legendY;

  private Plot(Axis x, Axis y, double left, double right, double height) {
    this.x = x;
    this.y = y;
    this.left = left;
    this.right = right;
    bottom = TOP + height;
    legendY = bottom + 47;
  }

  private Plot withTicks() {
    int longest = x.ticks(8).stream().mapToInt(tick -> x.text(tick).length()).max().orElse(1);
    for (BigDecimal tick :
        x.ticks(
            (int)
                Math.max(
                    3, Math.min(x.whole() ? 20 : 8, (right - left) / (LETTER * longest + 14))))) {
      double at = px(tick.doubleValue());
      stroke("M" + pair(at, bottom) + "v5", GREY, 1, "none");
      text(at, bottom + 19, "middle", "", x.text(tick));
    }
    stroke("M" + pair(left, bottom) + "H" + round(right), GREY, 1, "none");
    text((left + right) / 2, bottom + 39, "middle", "", x.label());
    return this;
  }

  /** Starts a figure of y against x. */
  static Plot of(Axis x, Axis y) {
    return withGrid(x, y, 0, 240).withTicks();
  }

  /** Starts a map, on which one axis is widened until both have the same scale. */
  static Plot map(Axis x, Axis y) {
    // A northing such as −3,288,000 needs a wider margin.
    double left = Math.max(Math.abs(y.from()), Math.abs(y.to())) < 1000 ? 78 : 114;
    double across = WIDTH - 22 - left;
    double height = Math.max(0.4, Math.min(1.15, y.span() / x.span())) * across;
    double perPixel = Math.max(x.span() / across, y.span() / height);
    return withGrid(x.spanning(perPixel * across), y.spanning(perPixel * height), left, height)
        .withTicks();
  }

  /** Draws a thin line on a map, with or without a dot at each point. */
  void track(List<Curve.Point> points, String colour, double size, boolean dotted) {
    stroke(path(points), colour, 1.2 * size, "none");
    if (dotted) {
      body.append(
          "<path d=\""
              + points.stream()
                  .distinct()
                  .map(point -> "M" + pair(px(point.x()), py(point.y())) + "h0")
                  .collect(Collectors.joining())
              + "\" stroke=\""
              + colour
              + "\" stroke-width=\""
              + round(5 * size)
              + "\" stroke-linecap=\"round\"/>");
    }
  }

  /** Draws a cross at each of some points, and their entry in the legend. */
  void crosses(List<Curve.Point> points, String colour, double size, String label) {
    stroke(
        points.stream()
            .map(point -> cross(px(point.x()), py(point.y()), 3 * size))
            .collect(Collectors.joining()),
        colour,
        1.2 * size,
        "none");
    entry(label, () -> stroke(cross(legendX + 14, legendY - 4, 3), colour, 1.2, "none"));
  }

  private static String cross(double atX, double atY, double arm) {
    return "M"
        + pair(atX - arm, atY)
        + "h"
        + round(2 * arm)
        + "M"
        + pair(atX, atY - arm)
        + "v"
        + round(2 * arm);
  }

  /** Fills some boxes, with no seam between them. */
  void boxes(List<Figure.Bar> boxes, String colour) {
    body.append(
        "<path d=\""
            + boxes.stream()
                .map(box -> outline(box.from(), box.to(), box.base(), box.top()))
                .collect(Collectors.joining())
            + "\" fill=\""
            + colour
            + "\" shape-rendering=\"crispEdges\"/>");
  }

  private String outline(double from, double to, double base, double top) {
    return "M"
        + pair(px(from), py(base))
        + "V"
        + round(py(top))
        + "H"
        + round(px(to))
        + "V"
        + round(py(base))
        + "z";
  }

  /** Adds a row of shades to the legend, with the value at which each begins. */
  void scale(String label, List<String> shades, List<String> edges) {
    double step = 40;
    double from = WIDTH - 30 - step * shades.size();
    legendY += LINE;
    text(from - 10, legendY, "end", " font-size=\"12\"", label);
    for (int k = 0; k < edges.size(); k++) {
      stroke("M" + pair(from + k * step, legendY - 4) + "h" + step, shades.get(k), 11, "none");
      text(from + k * step, legendY + 15, "middle", " font-size=\"10\"", edges.get(k));
    }
    legendY += 15;
    legendX = WIDTH;
  }

  /** Starts a figure of bars, with a named row for dots below it for each label. */
  static Plot over(Axis x, Axis y, List<String> labels) {
    List<String> shown = labels.stream().map(label -> shortened(label, 18)).toList();
    Plot plot =
        withGrid(x, y, 14 + LETTER * shown.stream().mapToInt(String::length).max().orElse(1), 170);
    for (int row = 0; row < shown.size(); row++) {
      plot.stroke(
          "M" + pair(plot.left, plot.dotRow(row)) + "H" + round(plot.right),
          row % 2 == 0 ? "#f3f5f6" : "#ffffff",
          DOT_ROW,
          "none");
      plot.text(plot.left - 7, plot.dotRow(row) + 4, "end", " font-size=\"12\"", shown.get(row));
    }
    plot.legendY = plot.dotRow(shown.size() - 1) + 8;
    return plot;
  }

  private double dotRow(int row) {
    return bottom + 18 + row * DOT_ROW;
  }

  /**
   * Draws a column of dots below the axes, in which those of some rising rows are dark and joined.
   */
  void dots(double atX, int rows, List<Integer> dark) {
    for (int row = 0; row < rows; row++) {
      body.append(
          "<circle cx=\""
              + round(px(atX))
              + "\" cy=\""
              + round(dotRow(row))
              + "\" r=\"4.2\" fill=\""
              + (dark.contains(row) ? "#222222" : "#d9dee2")
              + "\"/>");
    }
    stroke(
        "M" + pair(px(atX), dotRow(dark.get(0))) + "V" + round(dotRow(dark.get(dark.size() - 1))),
        "#222222",
        2,
        "none");
  }

  /** Writes a label above one of some bars, as small as it must be to fit. */
  void above(double atX, double atY, String label, int bars) {
    text(
        px(atX),
        py(atY) - 4,
        "middle",
        " font-size=\"" + round(Math.min(11, 1.7 * (right - left) / bars / label.length())) + "\"",
        label);
  }

  private static Plot withGrid(Axis x, Axis y, double leastLeft, double height) {
    List<BigDecimal> ticks = y.ticks(6);
    int longest = ticks.stream().mapToInt(tick -> y.text(tick).length()).max().orElse(1);
    Plot plot = new Plot(x, y, Math.max(leastLeft, 34 + LETTER * longest), WIDTH - 22, height);
    for (BigDecimal tick : ticks) {
      double at = plot.py(tick.doubleValue());
      if (at < plot.bottom - 1) {
        plot.stroke("M" + pair(plot.left, at) + "H" + round(plot.right), "#e6e6e6", 1, "none");
      }
      plot.text(plot.left - 7, at + 4.5, "end", "", y.text(tick));
    }
    plot.text(-(TOP + plot.bottom) / 2, 15, "middle", " transform=\"rotate(-90)\"", y.label());
    return plot;
  }

  /** Starts a figure with a row for each label, from the top, at y = 0, 1, …. */
  static Plot rows(Axis x, List<String> labels, int bold) {
    List<String> shown = labels.stream().map(label -> shortened(label, LONGEST_LABEL)).toList();
    // Capitals, bold type and other scripts are wider than small Latin letters.
    double longest =
        shown.stream()
            .mapToDouble(
                label ->
                    label
                        .chars()
                        .mapToDouble(
                            letter -> letter > 0x2E80 ? 2 : Character.isUpperCase(letter) ? 1.4 : 1)
                        .sum())
            .max()
            .orElse(1);
    Plot plot =
        new Plot(
                x,
                new Axis("", -labels.size() + 0.3, 0.6, false),
                Math.min(0.55 * WIDTH, 24 + LETTER * longest * (bold < 0 ? 1 : 1.12)),
                WIDTH - 62,
                21 * (labels.size() + 0.3))
            .withTicks();
    for (int row = 0; row < shown.size(); row++) {
      plot.stroke(
          "M" + pair(plot.left, plot.py(-row)) + "H" + round(plot.right), "#eeeeee", 1, "none");
      plot.text(
          plot.left - 8,
          plot.py(-row) + 4.5,
          "end",
          row == bold ? " font-weight=\"bold\"" : "",
          shown.get(row));
    }
    return plot;
  }

  private static String shortened(String label, int most) {
    return label.length() > most ? label.substring(0, most - 1) + "…" : label;
  }

  /** Draws a row's estimate and interval. An arrow marks a limit past the axis, and names it. */
  void range(
      int row, double estimate, double lower, double upper, String beyond, SeriesStyle style) {
    double at = py(-row);
    if (lower <= upper) {
      stroke("M" + pair(px(lower), at) + "H" + round(px(upper)), style.colour(), 2, "none");
      stroke(
          "M"
              + pair(px(lower), at)
              + (lower < x.from() ? "m6-4-6 4 6 4" : lower > x.to() ? "" : "m0-4v8"),
          style.colour(),
          1.6,
          "none");
      stroke(
          "M" + pair(px(upper), at) + (upper > x.to() ? "m-7-4.5 7 4.5-7 4.5" : "m0-4v8"),
          style.colour(),
          1.6,
          "none");
    }
    if (estimate >= x.from() && estimate <= x.to()) {
      point(estimate, -row, style);
    }
    if (upper > x.to() || estimate > x.to()) {
      text(right + 5, at + 4.5, "start", " font-size=\"12\"", beyond);
    }
  }

  /** Draws a marker. One outside the axes is hollow, and stands on the edge. */
  void point(double atX, double atY, SeriesStyle style) {
    if (!Double.isNaN(atX) && !Double.isNaN(atY)) {
      marker(
          px(atX),
          py(atY),
          style,
          atX >= x.from() && atX <= x.to() && atY >= y.from() && atY <= y.to());
    }
  }

  private void marker(double atX, double atY, SeriesStyle style, boolean filled) {
    body.append(
        "<path d=\"M"
            + pair(atX, atY)
            + style.shape()
            + "\" fill=\""
            + (filled ? style.colour() : "#ffffff")
            + "\" stroke=\""
            + (filled ? "#ffffff" : style.colour())
            + "\" stroke-width=\""
            + (filled ? "0.5" : "1.2")
            + "\"/>");
  }

  /** Draws a line through those of the points that lie within the axes. */
  void line(List<Curve.Point> points, SeriesStyle style) {
    stroke(path(points), style.colour(), 2, style.dashes());
  }

  /** Draws a line that is solid up to a marked point, and dashed beyond it. */
  void projection(List<Curve.Point> points, int marked, SeriesStyle style, boolean faint) {
    body.append(faint ? "<g opacity=\"0.35\">" : "<g>");
    stroke(path(points.subList(0, marked + 1)), style.colour(), faint ? 1 : 2, "none");
    stroke(path(points.subList(marked, points.size())), style.colour(), faint ? 1 : 2, "4 3");
    point(points.get(marked).x(), points.get(marked).y(), style);
    body.append("</g>");
  }

  private String path(List<Curve.Point> points) {
    StringBuilder path = new StringBuilder();
    Curve.Point last = null;
    for (Curve.Point point : points) {
      if (last != null && (inside(last) || inside(point))) {
        path.append(path.isEmpty() || !inside(last) ? "M" + edge(last, point) : "")
            .append('L')
            .append(edge(point, last));
      }
      last = Double.isFinite(point.y()) ? point : null;
    }
    return path.toString();
  }

  private boolean inside(Curve.Point point) {
    return point.x() >= x.from()
        && point.x() <= x.to()
        && point.y() >= y.from()
        && point.y() <= y.to();
  }

  // Where the segment from a point towards another enters the axes.
  private String edge(Curve.Point point, Curve.Point towards) {
    double dx = towards.x() - point.x();
    double dy = towards.y() - point.y();
    double share =
        Math.max(
            dx == 0 ? 0 : (Math.max(x.from(), Math.min(x.to(), point.x())) - point.x()) / dx,
            dy == 0 ? 0 : (Math.max(y.from(), Math.min(y.to(), point.y())) - point.y()) / dy);
    return Double.isFinite(share) && Double.isFinite(dy)
        ? pair(px(point.x() + share * dx), py(point.y() + share * dy))
        : pair(px(towards.x()), py(towards.y()));
  }

  /** Shades the band around a line. */
  void band(List<Curve.Span> spans, SeriesStyle style) {
    if (spans.size() > 1) {
      List<String> outline = new ArrayList<>();
      spans.forEach(span -> outline.add(pair(px(span.x()), py(span.upper()))));
      spans.forEach(span -> outline.add(0, pair(px(span.x()), py(span.lower()))));
      body.append(
          "<path d=\"M"
              + String.join("L", outline)
              + "z\" fill=\""
              + style.colour()
              + "\" fill-opacity=\"0.18\"/>");
    }
  }

  /** Draws a bar between two heights. */
  void bar(double from, double to, double base, double top, SeriesStyle style) {
    if (top > base) {
      body.append(
          "<path d=\""
              + outline(from, to, base, top)
              + "\" fill=\""
              + style.colour()
              + "\" stroke=\"#ffffff\" stroke-width=\""
              + (px(to) - px(from) > 4 ? "0.8" : "0")
              + "\"/>");
    }
  }

  /** Draws a dashed vertical rule with a label above it. */
  void ruleAtX(double at, String label) {
    if (at >= x.from() && at <= x.to()) {
      stroke("M" + pair(px(at), bottom) + "V" + TOP, GREY, 1, "4 3");
      text(px(at), TOP - 6, "middle", " font-size=\"12\"", label);
    }
  }

  /** Draws a dashed horizontal rule with a label at its right end. */
  void ruleAtY(double at, String label) {
    stroke("M" + pair(left, py(at)) + "H" + round(right), GREY, 1, "4 3");
    text(right, py(at) - 5, "end", " font-size=\"12\"", label);
  }

  /** Adds an entry to the legend below the axes. */
  void legend(String label, Key key, SeriesStyle style) {
    entry(
        label,
        () -> {
          switch (key) {
            case BAR ->
                stroke("M" + pair(legendX + 4, legendY - 4) + "h16", style.colour(), 11, "none");
            case LINE ->
                stroke("M" + pair(legendX, legendY - 4) + "h22", style.colour(), 2, style.dashes());
            case POINT -> marker(legendX + 14, legendY - 4, style, true);
            case MARKED_LINE -> {
              stroke("M" + pair(legendX, legendY - 4) + "h22", style.colour(), 2, "none");
              marker(legendX + 11, legendY - 4, style, true);
            }
          }
        });
  }

  private void entry(String label, Runnable key) {
    if (label.isEmpty()) {
      return;
    }
    String shown = shortened(label, 50);
    double width = 40 + LETTER * 0.9 * shown.length();
    if (legendX + width > WIDTH) {
      legendX = 40;
      legendY += LINE;
    }
    key.run();
    text(legendX + 26, legendY, "start", " font-size=\"12\"", shown);
    legendX += width;
  }

  int height() {
    return (int) Math.ceil(legendY + 6);
  }

  /** Returns the figure, with its title and description as text alternatives. */
  String svg(String title, String description) {
    int height = height();
    return "<svg xmlns=\"http://www.w3.org/2000/svg\" viewBox=\"0 0 "
        + WIDTH
        + " "
        + height
        + "\" width=\""
        + WIDTH
        + "\" height=\""
        + height
        + "\" role=\"img\" font-family=\"Helvetica, Arial, sans-serif\" font-size=\"13.5\" fill=\"#222222\"><title>"
        + SafeText.escape(title)
        + "</title><desc>"
        + SafeText.escape(description)
        + "</desc><rect width=\"100%\" height=\"100%\" fill=\"#ffffff\"/>"
        + body
        + "</svg>\n";
  }

  private void stroke(String path, String colour, double width, String dashes) {
    if (!path.isEmpty()) {
      body.append(
          "<path d=\""
              + path
              + "\" fill=\"none\" stroke=\""
              + colour
              + "\" stroke-width=\""
              + width
              + (dashes.equals("none") ? "" : "\" stroke-dasharray=\"" + dashes)
              + "\"/>");
    }
  }

  private void text(double atX, double atY, String anchor, String attributes, String words) {
    body.append(
        "<text x=\""
            + round(atX)
            + "\" y=\""
            + round(atY)
            + "\" text-anchor=\""
            + anchor
            + "\""
            + attributes
            + ">"
            + SafeText.escape(words)
            + "</text>");
  }

  private double px(double value) {
    return left + (right - left) * x.share(value);
  }

  private double py(double value) {
    return bottom - (bottom - TOP) * y.share(value);
  }

  private static String pair(double atX, double atY) {
    return round(atX) + " " + round(atY);
  }

  private static String round(double value) {
    return Double.toString(Math.round(value * 10) / 10.0);
  }
}
