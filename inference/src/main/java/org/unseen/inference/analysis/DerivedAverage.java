package org.unseen.inference.analysis;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.unseen.core.numeric.Logs;
import org.unseen.core.result.DerivedQuantity;
import org.unseen.core.result.Interval;
import org.unseen.core.result.MethodResult;
import org.unseen.core.result.StratumEstimate;
import org.unseen.inference.interval.NormalTheory;

/**
 * Each derived quantity averaged over some models by their weights. On the log scale, the distance
 * to a limit is √Σ w (h² + z² d²), with h that of one model and d its departure from the average.
 */
final class DerivedAverage {
  private DerivedAverage() {}

  /** Returns the quantities that all of the models give, at a two-sided level. */
  static List<DerivedQuantity> of(List<MethodResult> models, double level) {
    double[] weights =
        models.stream()
            .mapToDouble(model -> Objects.requireNonNull(model.model()).weight())
            .toArray();
    double total = Arrays.stream(weights).sum();
    Arrays.setAll(weights, i -> weights[i] / total);
    List<DerivedQuantity> averages = new ArrayList<>();
    for (DerivedQuantity first : models.get(0).derived()) {
      List<DerivedQuantity> all =
          models.stream()
              .flatMap(model -> model.derived(first.kind()).stream())
              .filter(each -> each.rows().size() == first.rows().size())
              .toList();
      if (all.size() == models.size()) {
        averages.add(
            first.withRows(
                IntStream.range(0, first.rows().size())
                    .mapToObj(
                        row ->
                            average(
                                all.stream().map(each -> each.rows().get(row)).toList(),
                                weights,
                                level))
                    .toList()));
      }
    }
    return averages;
  }

  private static StratumEstimate average(
      List<StratumEstimate> rows, double[] weights, double level) {
    ToDoubleFunction<ToDoubleFunction<StratumEstimate>> mean =
        value ->
            IntStream.range(0, weights.length)
                .mapToDouble(i -> Logs.times(weights[i], value.applyAsDouble(rows.get(i))))
                .sum();
    double estimate = mean.applyAsDouble(StratumEstimate::estimate);
    double se =
        Math.sqrt(
            mean.applyAsDouble(
                row -> Math.pow(row.se(), 2) + Math.pow(row.estimate() - estimate, 2)));
    double z = NormalTheory.z(level);
    ToDoubleFunction<ToDoubleFunction<Interval>> reach =
        limit ->
            Math.sqrt(
                mean.applyAsDouble(
                    row ->
                        Math.pow(Math.log(limit.applyAsDouble(row.interval()) / row.estimate()), 2)
                            + Math.pow(z * Math.log(row.estimate() / estimate), 2)));
    Interval own = rows.get(0).interval();
    return new StratumEstimate(
        rows.get(0).stratum(),
        estimate,
        se,
        estimate > 0
            ? new Interval(
                own.type(),
                level,
                estimate / Math.exp(reach.applyAsDouble(Interval::lower)),
                estimate * Math.exp(reach.applyAsDouble(Interval::upper)))
            : own);
  }
}
