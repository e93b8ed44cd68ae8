package org.unseen.inference.analysis;

import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.apache.commons.math3.special.Erf;
import org.unseen.core.Catalogue;
import org.unseen.core.Options;
import org.unseen.core.numeric.Replicates;
import org.unseen.core.result.DerivedQuantity;
import org.unseen.core.result.Detail;
import org.unseen.core.result.Estimate;
import org.unseen.core.result.EstimateTable;
import org.unseen.core.result.Interval;
import org.unseen.core.result.ModelSummary;
import org.unseen.core.result.StratumEstimate;
import org.unseen.core.spi.Estimation;
import org.unseen.core.spi.FitFindings;
import org.unseen.core.spi.Method;
import org.unseen.inference.fit.Estimations;
import org.unseen.inference.interval.NormalTheory;
import org.unseen.inference.missing.Imputation;

/**
 * How one method's figures vary between random imputations. That variance is added to the method's
 * own (Rubin 1987), and each limit moves out in quadrature (Zou and Donner 2008).
 */
final class BetweenImputations {
  private enum Kind {
    TOTAL,
    STRATUM,
    PARAMETER,
    TABLE
  }

  private record Key(Kind kind, String name, List<Detail> labels) {
    static final Key TOTAL = new Key(Kind.TOTAL, "", List.of());

    static Key of(DerivedQuantity quantity, StratumEstimate row) {
      return new Key(Kind.STRATUM, row.stratum(), List.of(new Detail.Text("of", quantity.label())));
    }

    static Key of(ModelSummary.ParameterEstimate parameter) {
      return new Key(Kind.PARAMETER, parameter.name(), List.of());
    }

    static Key of(EstimateTable table, EstimateTable.Row row) {
      return new Key(Kind.TABLE, table.key(), row.labels());
    }
  }

  private final Map<Key, DoubleSummaryStatistics> squares = new HashMap<>();
  private final Map<Key, Double> centres;
  private final MethodRun run;
  private final Options options;

  /** Starts from the run on the data whose gaps were filled in their expected shares. */
  BetweenImputations(MethodRun run, Options options) {
    this.run = run;
    this.options = options;
    centres = figures(run);
  }

  private static Map<Key, Double> figures(MethodRun run) {
    Map<Key, Double> figures = new HashMap<>(Map.of(Key.TOTAL, run.estimate().point()));
    for (DerivedQuantity quantity : run.findings().derived()) {
      quantity.rows().forEach(row -> figures.put(Key.of(quantity, row), row.estimate()));
    }
    for (EstimateTable table : run.findings().tables()) {
      table.rows().forEach(row -> figures.put(Key.of(table, row), row.estimate()));
    }
    Stream.ofNullable(run.summary())
        .flatMap(summary -> summary.parameters().stream())
        .forEach(parameter -> figures.put(Key.of(parameter), parameter.estimate()));
    return figures;
  }

  /** Takes in the run on a random imputation. */
  void add(MethodRun other) {
    figures(other)
        .forEach(
            (key, value) -> {
              double square = Math.pow(value - centres.getOrDefault(key, Double.NaN), 2);
              if (Double.isFinite(square)) {
                squares.computeIfAbsent(key, any -> new DoubleSummaryStatistics()).accept(square);
              }
            });
  }

  private double sd(Key key) {
    return Math.sqrt(squares.getOrDefault(key, new DoubleSummaryStatistics()).getAverage());
  }

  private double limit(double estimate, double limit, double z, Key key) {
    return estimate + Math.copySign(Math.hypot(limit - estimate, z * sd(key)), z);
  }

  // The limits of a number of individuals stay whole where they were.
  private double size(double estimate, double limit, double z, Key key, double floor) {
    double moved = Math.max(floor, limit(estimate, limit, z, key));
    return z == 0 || limit != Math.rint(limit)
        ? moved
        : z < 0 ? Math.floor(moved) : Math.ceil(moved);
  }

  /** Returns the run with both variances. A bootstrap imputes each of its samples anew. */
  MethodRun widened(Method<?> method, Imputation gaps, Catalogue catalogue) {
    Estimate own = run.estimate();
    double seen = (double) gaps.data().observed();
    Estimate wide =
        own.withSe(Math.hypot(own.se().orElse(Double.NaN), sd(Key.TOTAL)))
            .withDetail("imputations", gaps.draws());
    Estimate estimate =
        own.quantiles()
            .map(
                posterior ->
                    wide.withQuantiles(
                        share ->
                            size(
                                own.point(),
                                posterior.applyAsDouble(share),
                                Math.sqrt(2) * Erf.erfInv(2 * share - 1),
                                Key.TOTAL,
                                seen),
                        own.shareBelow()))
            .orElse(wide);
    Options inner = Replicates.inner(options);
    Estimation settled =
        new Estimations.Settled(
            gaps.data(),
            estimate,
            other -> Estimations.of(method, Imputation.filled(other, inner), inner));
    FitFindings found = run.findings();
    IntervalSet intervals = new IntervalSet(settled, List.of(), catalogue, options);
    return new MethodRun(
        run.descriptor(),
        settled,
        estimate,
        intervals,
        run.summary() == null ? null : widened(run.summary()),
        new FitFindings(
            found.derived().stream()
                .map(quantity -> widened(quantity, intervals.intervals()))
                .toList(),
            found.tests(),
            found.notes(),
            found.curves(),
            found.details(),
            found.replicates(),
            found.figures(),
            found.tables().stream().map(this::widened).toList()));
  }

  private ModelSummary widened(ModelSummary model) {
    return new ModelSummary(
        model.detectionProbability(),
        model.logLikelihood(),
        model.parameterCount(),
        model.aic(),
        model.aicc(),
        model.basis(),
        model.weight(),
        model.parameters().stream()
            .map(
                own ->
                    new ModelSummary.ParameterEstimate(
                        own.name(), own.estimate(), Math.hypot(own.se(), sd(Key.of(own)))))
            .toList());
  }

  // A total that is the estimate itself takes its interval.
  private DerivedQuantity widened(DerivedQuantity quantity, List<Interval> ofTotal) {
    double z = NormalTheory.z(OneSided.twoSidedLevel(options));
    return quantity.withRows(
        quantity.rows().stream()
            .map(
                row -> {
                  Key key = Key.of(quantity, row);
                  Interval own = row.interval();
                  return new StratumEstimate(
                      row.stratum(),
                      row.estimate(),
                      Math.hypot(row.se(), sd(key)),
                      ofTotal.stream()
                          .filter(
                              whole ->
                                  row.equals(quantity.total()) && whole.type().equals(own.type()))
                          .findFirst()
                          .orElse(
                              new Interval(
                                  own.type(),
                                  own.level(),
                                  size(row.estimate(), own.lower(), -z, key, 0),
                                  size(row.estimate(), own.upper(), z, key, 0))));
                })
            .toList());
  }

  private EstimateTable widened(EstimateTable table) {
    double z = NormalTheory.z(OneSided.twoSidedLevel(options));
    return table.withRows(
        table.rows().stream()
            .map(
                row -> {
                  Key key = Key.of(table, row);
                  return new EstimateTable.Row(
                      row.labels(),
                      row.estimate(),
                      limit(row.estimate(), row.lower(), -z, key),
                      limit(row.estimate(), row.upper(), z, key),
                      row.headline());
                })
            .toList());
  }
}
