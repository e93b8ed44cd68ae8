package org.unseen.inference.analysis;

import java.util.List;
import java.util.stream.Stream;
import org.unseen.core.numeric.Logs;
import org.unseen.core.result.MethodResult;
import org.unseen.core.result.ModelSummary;

/** AICc weights among the models whose likelihoods describe the same data. */
final class Ranking {
  private Ranking() {}

  /** Returns the results with w ∝ exp(−AICc/2) within each basis. */
  static List<MethodResult> weighted(List<MethodResult> results) {
    return results.stream().map(result -> weighted(result, results)).toList();
  }

  private static MethodResult weighted(MethodResult result, List<MethodResult> all) {
    ModelSummary model = result.model();
    if (model == null) {
      return result;
    }
    double total =
        Logs.sumExp(
            all.stream()
                .flatMap(other -> Stream.ofNullable(other.model()))
                .filter(
                    other -> Double.isFinite(other.aicc()) && other.basis().equals(model.basis()))
                .mapToDouble(other -> -other.aicc() / 2)
                .toArray());
    return new MethodResult(
        result.descriptor(),
        result.estimate(),
        result.intervals(),
        model.withWeight(Math.exp(-model.aicc() / 2 - total)),
        result.derived(),
        result.curves());
  }
}
