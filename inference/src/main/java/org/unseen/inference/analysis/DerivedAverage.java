package org.unseen.inference.analysis;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.unseen.core.result.DerivedQuantity;
import org.unseen.core.result.Interval;
import org.unseen.core.result.MethodResult;
import org.unseen.core.result.StratumEstimate;
import org.unseen.inference.engine.Average;
import org.unseen.inference.interval.NormalTheory;

/**
 * Each derived quantity averaged over some models by their weights. On the log scale, the distance
 * to a limit is √Σ w (h² + z² d²), with h that of one model and d its departure from the average.
 */
final class DerivedAverage {
  private DerivedAverage() {}

  /** Returns the quantities that all of the models give, at a two-sided level. */
  static List<DerivedQuantity> of(Average<MethodResult> models, double level) {
    List<DerivedQuantity> averages = new ArrayList<>();
    for (DerivedQuantity first : models.members().get(0).derived()) {
      Function<MethodResult, List<StratumEstimate>> rows =
          model -> model.derived(first.kind()).map(DerivedQuantity::rows).orElse(List.of());
      if (models.members().stream()
          .allMatch(model -> rows.apply(model).size() == first.rows().size())) {
        averages.add(
            first.withRows(
                IntStream.range(0, first.rows().size())
                    .mapToObj(
                        row -> average(models.map(model -> rows.apply(model).get(row)), level))
                    .toList()));
      }
    }
    return averages;
  }

  private static StratumEstimate average(Average<StratumEstimate> rows, double level) {
    double estimate = rows.mean(StratumEstimate::estimate);
    double se = rows.se(StratumEstimate::estimate, StratumEstimate::se);
    double z = NormalTheory.z(level);
    ToDoubleFunction<ToDoubleFunction<Interval>> reach =
        limit ->
            Math.sqrt(
                rows.mean(
                    row ->
                        Math.pow(Math.log(limit.applyAsDouble(row.interval()) / row.estimate()), 2)
                            + Math.pow(z * Math.log(row.estimate() / estimate), 2)));
    Interval own = rows.members().get(0).interval();
    return new StratumEstimate(
        rows.members().get(0).stratum(),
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
