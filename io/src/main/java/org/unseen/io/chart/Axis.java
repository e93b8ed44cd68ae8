package org.unseen.io.chart;

import java.math.BigDecimal;
import java.util.List;
import java.util.Locale;
import java.util.stream.LongStream;
import org.unseen.io.document.Numerals;

/**
 * A linear axis with ticks at 1, 2 or 5 times a power of ten.
 *
 * @param label what it measures
 * @param from its least value
 * @param to its greatest value
 * @param whole whether only whole numbers get ticks
 */
record Axis(String label, double from, double to, boolean whole) {
  /** Widens a range that is empty or not finite. */
  Axis {
    label = Numerals.squared(label);
    from = Double.isFinite(from) ? from : 0;
    to =
        Double.isFinite(to) && to - from > 1e-9 * Math.abs(from)
            ? to
            : from + Math.max(1, Math.abs(from) / 10);
  }

  /** Returns an axis with a little room beyond each end that is not 0. */
  static Axis around(String label, double least, double most) {
    double room = (most - least) / 20;
    return new Axis(
        label, least >= 0 ? Math.max(0, least - room) : least - room, most + room, false);
  }

  /** Returns an axis for the counts 1, 2, … up to a last one. */
  static Axis counting(String label, int last) {
    return new Axis(label, 0.4, last + 0.6, true);
  }

  double span() {
    return to - from;
  }

  /** Returns an axis of another span, with the same middle. */
  Axis spanning(double span) {
    return new Axis(label, (from + to - span) / 2, (from + to + span) / 2, whole);
  }

  /** Returns where a value lies, from 0 to 1, or at the nearer end if it lies outside. */
  double share(double value) {
    return Math.max(0, Math.min(1, (value - from) / (to - from)));
  }

  List<BigDecimal> ticks(int most) {
    double rough = Math.max(whole ? 1 : 0, (to - from) / most);
    int power = (int) Math.floor(Math.log10(rough));
    double lead = rough / Math.pow(10, power);
    BigDecimal step =
        BigDecimal.valueOf(lead <= 1 ? 1 : lead <= 2 ? 2 : lead <= 5 ? 5 : 10)
            .scaleByPowerOfTen(power)
            .stripTrailingZeros();
    return LongStream.rangeClosed(
            (long) Math.ceil(from / step.doubleValue() - 1e-9),
            (long) Math.floor(to / step.doubleValue() + 1e-9))
        .mapToObj(k -> step.multiply(BigDecimal.valueOf(k)))
        .toList();
  }

  String text(BigDecimal tick) {
    // Years have no comma.
    if (whole && from > 1800 && to < 2200) {
      return tick.toPlainString();
    }
    BigDecimal plain = tick.stripTrailingZeros();
    if (tick.signum() != 0 && (tick.abs().doubleValue() >= 1e7 || tick.scale() > 5)) {
      return plain
              .movePointLeft(plain.precision() - plain.scale() - 1)
              .stripTrailingZeros()
              .toPlainString()
          + "e"
          + (plain.precision() - plain.scale() - 1);
    }
    return String.format(
            Locale.ROOT, "%,." + (tick.signum() == 0 ? 0 : Math.max(0, tick.scale())) + "f", tick)
        .replace('-', '−');
  }
}
