package org.unseen.inference.spatial;

import java.util.Arrays;
import java.util.function.DoubleFunction;
import java.util.function.DoubleUnaryOperator;
import org.unseen.core.spatial.Place;

/**
 * One hazard function and its slopes at fixed distances, between which it is linear in the squared
 * distance. That error is about 10⁻⁴, and it is smooth in the parameters. Any detection function
 * then costs the same, as it is called only here.
 */
final class HazardTable {
  // A key gives no derivative, so its logarithm is differenced.
  private static final double STEP = 1e-4;
  // Below this ln h, the hazard adds nothing to a sum, and its products would be slow subnormals.
  private static final double NEGLIGIBLE = -200;
  // Stands for the logarithm of a g that has rounded to 0.
  private static final double LOG_ZERO = -745;

  /**
   * The distances of a table: 32 for each doubling of q = 1 + (d/unit)². The bits of q as a double
   * then hold its node and the share of the way to the next, with no root or logarithm.
   */
  record Nodes(double unit, double farthest) {
    private static final int SHIFT = 47;
    private static final long ONE = Double.doubleToRawLongBits(1.0);

    // An octave more than is needed leaves room to interpolate at the end.
    int size() {
      return node(2 * farthest * farthest);
    }

    /** Returns the last node within a squared distance. */
    int node(double square) {
      return (int) (bits(square * (1 / (unit * unit))) >>> SHIFT);
    }

    private static long bits(double ratio) {
      return Double.doubleToRawLongBits(1 + ratio) - ONE;
    }

    // The first lies just off 0, where a curve may be 0.
    double distance(int node) {
      return unit
          * Math.sqrt(node == 0 ? 1e-8 : Double.longBitsToDouble(ONE + ((long) node << SHIFT)) - 1);
    }

    /** Finds the node and the share for the distance of each point of a tile from a trap. */
    void locate(Mask.Tile tile, Place trap, int[] nodes, double[] shares) {
      double scale = 1 / (unit * unit);
      for (int m = 0; m < tile.size; m++) {
        double east = tile.x[m] - trap.x();
        double north = tile.y[m] - trap.y();
        long bits = bits((east * east + north * north) * scale);
        nodes[m] = (int) (bits >>> SHIFT);
        shares[m] = (bits & ((1L << SHIFT) - 1)) * (1.0 / (1L << SHIFT));
      }
    }
  }

  /** h, and then each of its {@link Detection#slopes}, at every node. */
  final double[][] plain;

  /** The same for ln h. */
  final double[][] logs;

  /** Tabulates one level, given the {@link #curve} of its kind. */
  HazardTable(Detection detection, Detection.Level level, double[] eta, double[][] curve) {
    int size = curve[0].length;
    plain = new double[1 + detection.slopes()][size];
    logs = new double[plain.length][size];
    DoubleFunction<Scale.Hazard> hazards = detection.scale.hazard(detection.intercept(level, eta));
    for (int node = 0; node < size; node++) {
      Scale.Hazard hazard = hazards.apply(curve[0][node]);
      double h = hazard.log() < NEGLIGIBLE ? 0 : Math.exp(hazard.log());
      logs[0][node] = hazard.log();
      plain[0][node] = h;
      for (int c = 1; c < plain.length; c++) {
        logs[c][node] = c == 1 ? hazard.byIntercept() : hazard.byCurve() * curve[c - 1][node];
        plain[c][node] = h * logs[c][node];
      }
    }
  }

  /**
   * Returns ln g of a kind at every node, and then its slopes in the key's parameters and the
   * stretch.
   */
  static double[][] curve(Detection detection, int kind, double[] eta, Nodes nodes) {
    double[] distances = new double[nodes.size()];
    Arrays.setAll(distances, nodes::distance);
    DoubleUnaryOperator own = detection.curve(kind, eta);
    double[][] curve = new double[detection.slopes()][distances.length];
    Arrays.setAll(curve[0], node -> finite(own.applyAsDouble(distances[node])));
    for (int c = 1; c < curve.length; c++) {
      DoubleUnaryOperator above = moved(detection, kind, eta, detection.firstKey + c - 1, STEP);
      DoubleUnaryOperator below = moved(detection, kind, eta, detection.firstKey + c - 1, -STEP);
      for (int node = 0; node < distances.length; node++) {
        double rise = above.applyAsDouble(distances[node]) - below.applyAsDouble(distances[node]);
        curve[c][node] = Double.isFinite(rise) ? rise / (2 * STEP) : 0;
      }
    }
    return curve;
  }

  private static double finite(double log) {
    return log == Double.NEGATIVE_INFINITY ? LOG_ZERO : log;
  }

  private static DoubleUnaryOperator moved(
      Detection detection, int kind, double[] eta, int index, double by) {
    if (index == detection.firstStretch) {
      double shrink = Math.exp(-by);
      return detection.curve(kind, eta).compose(distance -> shrink * distance);
    }
    double[] other = eta.clone();
    other[index] += by;
    return detection.curve(kind, other);
  }

  /** Reads each row of a table at some located points. */
  static void read(double[][] table, int[] nodes, double[] shares, int points, double[][] into) {
    for (int c = 0; c < table.length; c++) {
      double[] row = table[c];
      double[] out = into[c];
      for (int m = 0; m < points; m++) {
        double low = row[nodes[m]];
        out[m] = low + shares[m] * (row[nodes[m] + 1] - low);
      }
    }
  }
}
