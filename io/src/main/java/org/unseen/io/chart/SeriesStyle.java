package org.unseen.io.chart;

import java.util.List;

/**
 * How one series is drawn. The colours are those of Okabe and Ito, which people with any colour
 * blindness can tell apart, and shapes and dashes repeat the distinction for print.
 *
 * @param index the series, from 0
 */
record SeriesStyle(int index) {
  /** What was observed. */
  static final SeriesStyle DATA = new SeriesStyle(-1);

  /** The edge of an area on a map. */
  static final SeriesStyle OUTLINE = new SeriesStyle(4);

  /** The first series. */
  static final SeriesStyle MAIN = new SeriesStyle(0);

  /** The series to look at. */
  static final SeriesStyle ACCENT = new SeriesStyle(1);

  private static final List<String> COLOURS =
      List.of("#0072b2", "#d55e00", "#009e73", "#cc79a7", "#222222", "#e69f00", "#56b4e9");
  private static final List<String> DASHES = List.of("none", "7 4", "2 3", "9 3 2 3");
  private static final List<String> SHAPES =
      List.of(
          "m-3.8 0a3.8 3.8 0 1 0 7.6 0a3.8 3.8 0 1 0-7.6 0",
          "m0-5 5 5-5 5-5-5z",
          "m-3.4-3.4h6.8v6.8h-6.8z",
          "m0-4.6 4.4 8h-8.8z",
          "m0 4.6 4.4-8h-8.8z");

  String colour() {
    return index < 0 ? "#c3ccd4" : COLOURS.get(index % COLOURS.size());
  }

  String dashes() {
    return DASHES.get(Math.max(0, index) % DASHES.size());
  }

  String shape() {
    return SHAPES.get(Math.max(0, index) % SHAPES.size());
  }
}
