package org.unseen.io.document;

import java.math.BigDecimal;
import java.util.Locale;
import java.util.OptionalDouble;

/** Numbers as people read them. Of the fixed locales, only US needs no locale data to be loaded. */
public final class Numerals {
  private Numerals() {}

  /** Returns a population size with one decimal, or a smaller figure with about four digits. */
  public static String of(double value) {
    double size = Math.abs(value);
    if (!Double.isFinite(value)) {
      return Double.isNaN(value) ? "-" : value > 0 ? "infinity" : "-infinity";
    }
    String pattern =
        size == 0
            ? "%.0f"
            : (size >= 1e13 || size < 1e-3)
                ? "%.2e"
                : size >= 1e3 ? "%,.0f" : size >= 10 ? "%.1f" : size >= 1 ? "%.2f" : "%.4f";
    return String.format(Locale.US, pattern, value);
  }

  public static String of(OptionalDouble value) {
    return of(value.orElse(Double.NaN));
  }

  public static String count(long count) {
    return String.format(Locale.US, "%,d", count);
  }

  public static String fixed(double value, int decimals) {
    return Double.isFinite(value) ? String.format(Locale.US, "%." + decimals + "f", value) : "-";
  }

  public static String probability(double p) {
    return p < 0.001 ? "<0.001" : fixed(p, 3);
  }

  public static String range(double lower, double upper) {
    return of(lower) + (upper == Double.POSITIVE_INFINITY ? " or more" : " to " + of(upper));
  }

  public static String percent(double level) {
    return BigDecimal.valueOf(level).movePointRight(2).stripTrailingZeros().toPlainString() + "%";
  }

  /** Returns a label with "per km2" and the like as they are printed. Flags and JSON keep the 2. */
  public static String squared(String label) {
    return label.replaceAll("\\bper (mm|cm|m|km|ft|yd|mi|nmi)2\\b", "per $1²");
  }

  /** Tells whether a figure is a whole number that a long holds exactly. */
  public static boolean whole(double value) {
    return value == Math.rint(value) && Math.abs(value) < 1e15;
  }
}
