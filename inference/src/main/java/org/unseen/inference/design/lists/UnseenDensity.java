package org.unseen.inference.design.lists;

import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import org.apache.commons.math3.analysis.UnivariateFunction;
import org.unseen.core.numeric.Interrupts;
import org.unseen.core.numeric.Posterior;
import org.unseen.inference.engine.Peak;

/**
 * A posterior of the number unseen, known up to a constant. It is summed over whole numbers that
 * lie close together at its peak and ever further apart away from it.
 */
final class UnseenDensity {
  private static final double REACH = 1e6;
  private static final double GROWTH = 0.06;

  /** The posterior mass below each of some rising whole numbers. */
  static final class Masses {
    private final double[] nodes;
    private final double[] logs;
    private final double[] below;

    private Masses(double[] nodes, double[] logs) {
      this.nodes = nodes;
      this.logs = logs;
      below = new double[nodes.length];
      for (int k = 1; k < nodes.length; k++) {
        below[k] = below[k - 1] + within(k - 1, nodes[k] - nodes[k - 1]);
      }
    }

    // The sum of some terms from a node on, taken as a geometric series that meets the next node.
    private double within(int k, double terms) {
      double slope = (logs[k + 1] - logs[k]) / (nodes[k + 1] - nodes[k]);
      double fall = -Math.abs(slope);
      return terms == 0
          ? 0
          : Math.exp(logs[k] + Math.max(0, slope) * (terms - 1))
              * (fall == 0 ? terms : Math.expm1(fall * terms) / Math.expm1(fall));
    }

    double total() {
      return below[below.length - 1];
    }

    Posterior posterior() {
      return Posterior.ofCount(unseen -> below(unseen + 1) / total());
    }

    private double below(double unseen) {
      int found = Arrays.binarySearch(nodes, unseen);
      int k = found >= 0 ? found : -found - 2;
      return k >= nodes.length - 1 ? total() : below[k] + within(k, unseen - nodes[k]);
    }
  }

  private final DoubleUnaryOperator logDensity;
  private final double end;
  private final double mode;
  private final double width;

  UnseenDensity(DoubleUnaryOperator logDensity, double seen) {
    Interrupts.check();
    this.logDensity = logDensity;
    end = Math.min(REACH * seen, 0x1p52);
    UnivariateFunction inLogs = u -> logDensity.applyAsDouble(Math.expm1(u)) + u;
    double best = 0;
    double height = inLogs.value(0);
    for (double u = 1; u < Math.log(end); u++) {
      double value = inLogs.value(u);
      best = value > height ? u : best;
      height = Math.max(height, value);
    }
    mode = Math.rint(Math.expm1(Peak.of(inLogs, Math.max(0, best - 1), best + 1, seen)));
    double top = logDensity.applyAsDouble(mode);
    double step = mode + 1;
    while (step > 1 && top - logDensity.applyAsDouble(mode + step) > 1) {
      step /= 2;
    }
    width = step;
  }

  /** Returns the log of the sum, to within a few units. */
  double roughLogMass() {
    return logDensity.applyAsDouble(mode) + Math.log(width);
  }

  /** Returns the masses, as multiples of one with a given logarithm. */
  Masses masses(double logUnit) {
    Interrupts.check();
    double[] nodes =
        DoubleStream.concat(
                DoubleStream.iterate(
                    mode, x -> x > 0, x -> x - Math.min(stride(x), Math.ceil(2 * GROWTH * x))),
                DoubleStream.concat(
                    DoubleStream.of(0),
                    DoubleStream.iterate(mode, x -> x < end, x -> x + stride(x))))
            .sorted()
            .distinct()
            .toArray();
    return new Masses(
        nodes,
        Arrays.stream(nodes).map(unseen -> logDensity.applyAsDouble(unseen) - logUnit).toArray());
  }

  private double stride(double unseen) {
    double away = Math.abs(unseen - mode);
    return Math.max(1, Math.floor(GROWTH * (width + away) * (away > 50 * width ? 4 : 1)));
  }
}
