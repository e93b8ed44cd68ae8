package org.unseen.inference.interval;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.special.Erf;
import org.unseen.core.result.Curve;
import org.unseen.core.spi.IntervalMethod;

/**
 * The bootstrap estimates of one quantity. An unbounded one counts as infinite, and NaN as failed.
 */
public final class Percentiles {
  private static final int CURVE_POINTS = 2000;

  private final double[] sorted;
  private final int failed;

  /** Sorts the replicates. */
  public Percentiles(double[] replicates) {
    sorted = Arrays.stream(replicates).filter(value -> !Double.isNaN(value)).sorted().toArray();
    failed = replicates.length - sorted.length;
  }

  /** Tells whether enough replicates gave a value to stand for all of them. */
  boolean usable() {
    return sorted.length > failed;
  }

  /**
   * Returns the value of rank (B + 1) share, interpolated (Ashbridge and Goudie 2000, section 7).
   */
  double at(double share) {
    double rank = Math.max(0, Math.min(sorted.length - 1, (sorted.length + 1) * share - 1));
    double below = sorted[(int) rank];
    double above = sorted[(int) Math.ceil(rank)];
    return below == above ? below : below + (rank - Math.floor(rank)) * (above - below);
  }

  /**
   * Returns the central limits, or those of Efron's (1982) correction for the bias about an
   * estimate: the shares Φ(2 z₀ ± z), with Φ(z₀) the share of replicates below the estimate.
   *
   * @param floor the lower limit where too many replicates failed to give any
   */
  public IntervalMethod.Limits limits(
      double level, boolean corrected, double estimate, double floor) {
    if (!usable()) {
      return new IntervalMethod.Limits(floor, Double.POSITIVE_INFINITY, notes(), List.of());
    }
    double below =
        Arrays.stream(sorted)
            .map(value -> value < estimate ? 1 : value == estimate ? 0.5 : 0)
            .sum();
    double bias = corrected ? NormalTheory.z(2 * (below + 0.5) / (sorted.length + 1) - 1) : 0;
    double z = NormalTheory.z(level);
    double lower = at(Erf.erfc((z - 2 * bias) / Math.sqrt(2)) / 2);
    return new IntervalMethod.Limits(
        Double.isFinite(lower) ? lower : floor,
        at(Erf.erfc((-z - 2 * bias) / Math.sqrt(2)) / 2),
        notes(),
        List.of());
  }

  List<String> notes() {
    List<String> notes = new ArrayList<>();
    String all = " of " + (sorted.length + failed) + " bootstrap replicates ";
    if (failed > 0) {
      notes.add(
          failed
              + all
              + "gave no estimate"
              + (usable() ? " and were left out." : ", too many to set limits."));
    }
    long infinite = Arrays.stream(sorted).filter(Double::isInfinite).count();
    if (infinite > 0) {
      notes.add(infinite + all + "were unbounded, and count as the largest.");
    }
    return notes;
  }

  Curve curve() {
    int points = Math.min(sorted.length, CURVE_POINTS);
    return new Curve(
        Curve.Kind.BOOTSTRAP,
        IntStream.range(0, points)
            .mapToObj(
                i ->
                    new Curve.Point(
                        sorted[(int) ((i + 0.5) / points * sorted.length)], (i + 0.5) / points))
            .filter(point -> Double.isFinite(point.x()))
            .toList());
  }
}
