package org.unseen.inference.design.captures;

import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.apache.commons.math3.special.Erf;
import org.apache.commons.math3.stat.descriptive.rank.Percentile;
import org.unseen.core.Options;
import org.unseen.core.numeric.Posterior;
import org.unseen.core.numeric.Subgroups;
import org.unseen.core.result.DerivedQuantity;
import org.unseen.core.result.Detail;
import org.unseen.core.result.EstimateTable;
import org.unseen.core.result.StratumEstimate;
import org.unseen.inference.engine.NumberUnseen;

/** Strata whose numbers missed are jointly log-normal, and the comparisons that follow. */
public final class JointStrata {
  /** Up to this many strata, every pair is compared. More are each compared with the largest. */
  static final int MOST_PAIRED = 12;

  // A page for people shows at most this many comparisons.
  private static final int MOST_SHOWN = 11;

  // A Fibonacci lattice stands for two normal variables.
  private static final int POINTS = 2584;
  private static final int STRIDE = 1597;

  private static final class Lattice {
    static final double[] NORMALS =
        IntStream.range(0, POINTS)
            .mapToDouble(k -> Math.sqrt(2) * Erf.erfInv((2 * k + 1.0) / POINTS - 1))
            .toArray();
  }

  private final Subgroups strata;
  private final double[] seen;
  private final double[] missed;
  private final double[][] covariance;

  /** Takes the medians of the numbers missed, and the covariance of their logs. */
  public JointStrata(Subgroups strata, double[] seen, double[] missed, double[][] covariance) {
    this.strata = strata;
    this.seen = seen;
    this.missed = missed;
    this.covariance = covariance;
  }

  /** Returns each stratum with its credible interval, and then a total with some quantiles. */
  public DerivedQuantity abundance(DoubleUnaryOperator total, double level) {
    List<StratumEstimate> rows = new ArrayList<>();
    for (int s = 0; s <= seen.length; s++) {
      DoubleUnaryOperator size =
          s == seen.length
              ? total
              : NumberUnseen.logNormal(Math.log(missed[s]), Math.sqrt(covariance[s][s]))
                  .population((long) seen[s]);
      rows.add(Posterior.row(strata.label(s), size, level));
    }
    return new DerivedQuantity(DerivedQuantity.Kind.ABUNDANCE, "", rows);
  }

  /** Returns the differences and ratios of pairs of strata, if there are two or more. */
  public List<EstimateTable> comparisons(Options options) {
    if (seen.length < 2) {
      return List.of();
    }
    int largest =
        IntStream.range(0, seen.length).reduce((a, b) -> seen[b] > seen[a] ? b : a).orElseThrow();
    boolean few = seen.length * (seen.length - 1) / 2 <= MOST_SHOWN;
    List<EstimateTable.Row> rows = new ArrayList<>();
    for (int b = 0; b < seen.length; b++) {
      for (int a = 0; a < seen.length; a++) {
        if (a != b && (b == largest || (a > b && a != largest && seen.length <= MOST_PAIRED))) {
          boolean shown = few || (b == largest && seen.length - 1 <= MOST_SHOWN);
          rows.addAll(compare(a, b, shown, options.get(Options.LEVEL)));
        }
      }
    }
    return List.of(
        new EstimateTable(
            "stratumComparisons",
            "Strata compared",
            "Each is of the population of the first against that of the second. The intervals take in the error that the two share, and have no allowance for misses on real data.",
            List.of("difference", "ratio"),
            rows));
  }

  private List<EstimateTable.Row> compare(int a, int b, boolean shown, double level) {
    double sd = Math.sqrt(covariance[b][b]);
    double shared = sd > 0 ? covariance[a][b] / sd : 0;
    double own = Math.sqrt(Math.max(0, covariance[a][a] - shared * shared));
    double[] differences = new double[POINTS];
    double[] ratios = new double[POINTS];
    for (int k = 0; k < POINTS; k++) {
      double z = Lattice.NORMALS[k];
      double one =
          seen[a] + missed[a] * Math.exp(shared * z + own * Lattice.NORMALS[k * STRIDE % POINTS]);
      double other = seen[b] + missed[b] * Math.exp(sd * z);
      differences[k] = one - other;
      ratios[k] = one / other;
    }
    double one = seen[a] + missed[a];
    double other = seen[b] + missed[b];
    return List.of(
        row(a, b, "difference", one - other, differences, shown, level),
        row(a, b, "ratio", one / other, ratios, shown, level));
  }

  private EstimateTable.Row row(
      int a, int b, String measure, double estimate, double[] draws, boolean shown, double level) {
    Percentile percentile = new Percentile().withEstimationType(Percentile.EstimationType.R_5);
    percentile.setData(draws);
    return new EstimateTable.Row(
        List.of(
            new Detail.Text("stratum", strata.label(a)),
            new Detail.Text("against", strata.label(b)),
            new Detail.Text("measure", measure)),
        estimate,
        percentile.evaluate(50 * (1 - level)),
        percentile.evaluate(50 * (1 + level)),
        shown);
  }
}
