package org.unseen.inference.design.distance;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.unseen.core.data.Distances;
import org.unseen.core.result.Detail;
import org.unseen.core.result.TestResult;
import org.unseen.core.spi.DistanceLikelihood;
import org.unseen.inference.assumption.TailProbabilities;

/**
 * Pearson's χ² test of a detection function, on the data's bins or on about √n equal ones.
 * Neighbours are pooled until each expects five detections.
 */
final class BinnedFit {
  static final String ID = "goodness-of-fit";

  private static final double LEAST_EXPECTED = 5;
  private static final int MOST_BINS = 20;
  // A rounded distance on a cut point stays below it in any unit.
  private static final double ROUNDING = 1 + 1e-12;

  private record Cell(double from, double to, double observed, double expected) {
    Cell plus(Cell next) {
      return new Cell(from, next.to, observed + next.observed, expected + next.expected);
    }

    List<Detail> row() {
      return List.of(
          new Detail.Value("from", from),
          new Detail.Value("to", to),
          new Detail.Value("observed", observed),
          new Detail.Value("expected", expected));
    }
  }

  private BinnedFit() {}

  /** Returns the test, unless the cells leave no degree of freedom. */
  static Optional<TestResult> test(
      String method, Distances data, DistanceLikelihood likelihood, double[] theta) {
    double[] cuts = cuts(data);
    double[] expected = likelihood.expectedCounts(cuts, theta);
    List<Cell> cells = new ArrayList<>();
    long[] observed = counts(data, cuts);
    for (int i = 0; i < expected.length; i++) {
      cells.add(new Cell(cuts[i], cuts[i + 1], (double) observed[i], expected[i]));
      if (cells.size() > 1 && cells.get(cells.size() - 2).expected() < LEAST_EXPECTED) {
        poolLast(cells);
      }
    }
    if (cells.size() > 1 && cells.get(cells.size() - 1).expected() < LEAST_EXPECTED) {
      poolLast(cells);
    }
    int df = cells.size() - 1 - theta.length;
    double statistic =
        cells.stream()
            .mapToDouble(cell -> Math.pow(cell.observed() - cell.expected(), 2) / cell.expected())
            .sum();
    if (df < 1 || !Double.isFinite(statistic)) {
      return Optional.empty();
    }
    double p = TailProbabilities.chiSquared(statistic, df);
    Detail table = new Detail.Table("cells", cells.stream().map(Cell::row).toList());
    return Optional.of(
        new TestResult(ID, method, statistic, df, p, DetectionFit.meaning(p), List.of(table)));
  }

  /** Returns the number of detections between each two neighbouring cut points. */
  static long[] counts(Distances data, double[] cuts) {
    long[] counts = new long[cuts.length - 1];
    int bin = 0;
    for (Distances.Detection detection : data.detections()) {
      while (bin < counts.length - 1 && detection.distance() > cuts[bin + 1] * ROUNDING) {
        bin++;
      }
      counts[bin]++;
    }
    return counts;
  }

  private static void poolLast(List<Cell> cells) {
    Cell last = cells.remove(cells.size() - 1);
    cells.set(cells.size() - 1, cells.get(cells.size() - 1).plus(last));
  }

  private static double[] cuts(Distances data) {
    if (!data.bins().isEmpty()) {
      return data.bins().stream().mapToDouble(Double::doubleValue).toArray();
    }
    int bins = (int) Math.min(MOST_BINS, Math.ceil(Math.sqrt(data.detections().size() + 1.0)));
    return DetectionFit.grid(data, bins);
  }
}
