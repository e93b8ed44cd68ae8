package org.unseen.io.chart;

/**
 * One figure as SVG.
 *
 * @param name a name that is safe for a file
 * @param title what it shows
 * @param caption how to read it
 * @param svg the whole SVG document
 * @param height its height in pixels
 */
public record Drawing(String name, String title, String caption, String svg, int height) {
  /** The width of every figure, in pixels. */
  public static final int WIDTH = 500;

  Drawing named(String other) {
    return new Drawing(other, title, caption, svg, height);
  }

  static Drawing of(String name, String title, String caption, Plot plot) {
    return new Drawing(name, title, caption, plot.svg(title, caption), plot.height());
  }
}
