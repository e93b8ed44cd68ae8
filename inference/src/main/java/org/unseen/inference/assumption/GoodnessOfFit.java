package org.unseen.inference.assumption;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.unseen.core.data.Captures;
import org.unseen.core.data.Frequencies;
import org.unseen.core.data.Histories;
import org.unseen.core.data.History;
import org.unseen.core.result.Detail;
import org.unseen.core.result.TestResult;
import org.unseen.core.spi.ConditionalLikelihood;
import org.unseen.core.spi.CountLikelihood;
import org.unseen.core.spi.HistoryLikelihood;
import org.unseen.core.spi.Likelihood;

/**
 * Pearson's χ² for a model of captures, with cells pooled to an expectation of at least 5. A model
 * of histories is tested on the histories if enough of them are common, and otherwise on the
 * frequencies; only one of its parameters is then charged, which makes that test conservative.
 */
public final class GoodnessOfFit {
  /** The test's id. */
  public static final String ID = "goodness-of-fit";

  private static final double LEAST_EXPECTED = 5;

  private record Cell(double observed, double expected) {
    Cell plus(Cell other) {
      return new Cell(observed + other.observed, expected + other.expected);
    }
  }

  private GoodnessOfFit() {}

  /** Returns the test, if any degree of freedom is left. */
  public static Optional<TestResult> test(
      String method, Captures data, Likelihood likelihood, double[] theta) {
    if (data instanceof Histories histories && histories.losses() > 0 && !histories.removal()) {
      return Optional.empty();
    }
    double n = (double) data.observed();
    int charged = likelihood instanceof CountLikelihood ? theta.length : 1;
    Optional<TestResult> ofHistories =
        likelihood instanceof HistoryLikelihood model
                && likelihood.describes().isEmpty()
                && !(likelihood instanceof ConditionalLikelihood)
            ? pearson(method, "histories", commonHistories(model, theta), n, theta.length)
            : Optional.empty();
    return ofHistories.or(
        () ->
            likelihood
                .frequencyShares(theta)
                .flatMap(
                    shares ->
                        pearson(
                            method,
                            "frequencies",
                            runsOfFrequencies(data.frequencies(), shares),
                            n,
                            charged)));
  }

  private static List<Cell> commonHistories(HistoryLikelihood model, double[] theta) {
    Histories data = model.data();
    double[] logs = model.logDensities(theta);
    SortedMap<History, Cell> cells = new TreeMap<>();
    for (int row = 0; row < data.size(); row++) {
      History history = data.history(row);
      // A loss on the last occasion changes nothing that was recorded.
      History plain =
          History.of(IntStream.range(0, history.times()).map(history::occasion).toArray());
      Cell cell = new Cell((double) data.count(row), data.observed() * Math.exp(logs[row]));
      cells.merge(plain, cell, (a, b) -> new Cell(a.observed + b.observed, a.expected));
    }
    return cells.values().stream().filter(cell -> cell.expected >= LEAST_EXPECTED).toList();
  }

  private static List<Cell> runsOfFrequencies(Frequencies data, double[] shares) {
    List<Cell> cells = new ArrayList<>();
    Cell run = new Cell(0, 0);
    for (int j = 1; j <= shares.length; j++) {
      run = run.plus(new Cell((double) data.f(j), data.observed() * shares[j - 1]));
      if (run.expected >= LEAST_EXPECTED) {
        cells.add(run);
        run = new Cell(0, 0);
      }
    }
    return cells;
  }

  private static Optional<TestResult> pearson(
      String method, String of, List<Cell> listed, double n, int parameters) {
    List<Cell> cells = new ArrayList<>(listed);
    Cell sum = listed.stream().reduce(new Cell(0, 0), Cell::plus);
    Cell rest = new Cell(n - sum.observed, n - sum.expected);
    cells.add(
        rest.expected >= LEAST_EXPECTED || cells.isEmpty()
            ? rest
            : rest.plus(cells.remove(cells.size() - 1)));
    int df = cells.size() - 1 - parameters;
    if (df < 1) {
      return Optional.empty();
    }
    double statistic =
        cells.stream()
            .mapToDouble(cell -> Math.pow(cell.observed - cell.expected, 2) / cell.expected)
            .sum();
    double p = TailProbabilities.chiSquared(statistic, df);
    String meaning =
        p < TestResult.SIGNIFICANCE
            ? "The model does not fit the " + of + ", so its estimate and interval are in doubt."
            : "No sign that the model misfits the " + of + ".";
    return Optional.of(
        new TestResult(
            ID, method, statistic, df, p, meaning, List.of(new Detail.Text("cells", of))));
  }
}
