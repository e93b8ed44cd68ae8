package org.unseen.core.result;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.unseen.core.Scenario;

/**
 * How methods did on simulated data. An error is the Monte Carlo standard error of the figure it
 * names. A figure that does not exist is NaN.
 *
 * @param version the version of Unseen
 * @param cells the outcome of each scenario
 */
public record Study(String version, List<Cell> cells) {
  /** Copies the list. */
  public Study {
    cells = List.copyOf(cells);
  }

  /**
   * One scenario's outcome.
   *
   * @param scenario the scenario, with no alternatives left
   * @param runs the data sets that were analysed
   * @param discarded the data sets that did not meet the scenario's condition
   * @param meanPopulation the mean of the true N
   * @param meanObserved the mean number seen
   * @param results how each method did
   * @param answers the methods that gave the recommended answer, the most often first (since 0.3)
   */
  public record Cell(
      Scenario scenario,
      long runs,
      long discarded,
      double meanPopulation,
      double meanObserved,
      List<Performance> results,
      List<Answer> answers) {
    /** Copies the lists. */
    public Cell {
      results = List.copyOf(results);
      answers = List.copyOf(answers);
    }

    /** Creates an outcome that does not say which methods answered. */
    public Cell(
        Scenario scenario,
        long runs,
        long discarded,
        double meanPopulation,
        double meanObserved,
        List<Performance> results) {
      this(scenario, runs, discarded, meanPopulation, meanObserved, results, List.of());
    }

    /**
     * Returns how a method did.
     *
     * @throws IllegalArgumentException if it was not run
     */
    public Performance result(String method) {
      return results.stream()
          .filter(result -> result.method().equals(method))
          .findFirst()
          .orElseThrow(() -> new IllegalArgumentException(method + " was not run"));
    }
  }

  /**
   * How often a method gave the recommended answer.
   *
   * @param method its id
   * @param runs the data sets for which it did
   * @since 0.3
   */
  public record Answer(String method, long runs) {}

  /**
   * One method's estimates, over the runs in which it gave a finite one.
   *
   * @param method its id, or {@code recommended}
   * @param failed the runs with no finite estimate
   * @param mean the mean estimate
   * @param bias the mean of the estimate less the truth
   * @param sd the standard deviation of that difference
   * @param rmse its root mean square
   * @param meanSe the mean of the standard errors that the method reported
   * @param intervals how each type of interval did, the most often given first
   */
  public record Performance(
      String method,
      long failed,
      double mean,
      Figure bias,
      Figure sd,
      Figure rmse,
      double meanSe,
      List<Coverage> intervals) {
    /** Copies the list. */
    public Performance {
      intervals = List.copyOf(intervals);
    }
  }

  /**
   * One type of interval, over the runs in which it was given.
   *
   * @param type its id, or {@code recommended}
   * @param level its nominal level
   * @param runs the runs in which it was given
   * @param unbounded those in which it had no upper limit
   * @param coverage the share that held the truth
   * @param lowerCoverage the share whose lower limit was at most the truth
   * @param upperCoverage the share whose upper limit was at least the truth
   * @param boundedScore the mean interval score of those with both limits: the width, plus 2/(1 −
   *     level) times any miss (Gneiting and Raftery 2007)
   * @param medianRatio the median of the upper limit over the lower, to within 0.5% (since 0.2)
   */
  public record Coverage(
      String type,
      double level,
      long runs,
      long unbounded,
      Figure coverage,
      Figure lowerCoverage,
      Figure upperCoverage,
      Figure boundedScore,
      double medianRatio) {
    /** Creates the record with no ratio of the limits. */
    public Coverage(
        String type,
        double level,
        long runs,
        long unbounded,
        Figure coverage,
        Figure lowerCoverage,
        Figure upperCoverage,
        Figure boundedScore) {
      this(
          type,
          level,
          runs,
          unbounded,
          coverage,
          lowerCoverage,
          upperCoverage,
          boundedScore,
          Double.NaN);
    }

    /** Returns the mean interval score, which one missing limit makes infinite. */
    public double meanScore() {
      return unbounded > 0 ? Double.POSITIVE_INFINITY : boundedScore.value();
    }
  }

  /**
   * A simulated figure.
   *
   * @param value its value
   * @param error its Monte Carlo standard error
   */
  public record Figure(double value, double error) {}

  /**
   * How one method and type of interval did over all the cells in which it was mostly given.
   *
   * @param method the method's id
   * @param type the interval's id
   * @param worstCoverage the least coverage
   * @param meanCoverage the mean coverage
   * @param meanRelativeRmse the mean of the method's root mean square error as a share of N
   * @since 0.2
   */
  public record Overview(
      String method,
      String type,
      double worstCoverage,
      double meanCoverage,
      double meanRelativeRmse) {}

  /**
   * Returns how each method and type of interval did over all the cells.
   *
   * @since 0.2
   */
  public List<Overview> overview() {
    record Pair(String method, String type) {}
    Map<Pair, DoubleSummaryStatistics> coverage = new LinkedHashMap<>();
    Map<String, DoubleSummaryStatistics> errors = new HashMap<>();
    for (Cell cell : cells) {
      for (Performance result : cell.results) {
        errors
            .computeIfAbsent(result.method, key -> new DoubleSummaryStatistics())
            .accept(result.rmse.value / cell.meanPopulation);
        for (Coverage type : result.intervals) {
          if (2 * type.runs >= cell.runs) {
            coverage
                .computeIfAbsent(
                    new Pair(result.method, type.type), key -> new DoubleSummaryStatistics())
                .accept(type.coverage.value);
          }
        }
      }
    }
    List<Overview> rows = new ArrayList<>();
    coverage.forEach(
        (pair, found) ->
            rows.add(
                new Overview(
                    pair.method,
                    pair.type,
                    found.getMin(),
                    found.getAverage(),
                    Objects.requireNonNull(errors.get(pair.method)).getAverage())));
    return List.copyOf(rows);
  }
}
