package org.unseen.inference.analysis;

import java.util.List;
import java.util.stream.Stream;
import org.unseen.core.result.MethodResult;
import org.unseen.core.result.ModelSummary;
import org.unseen.inference.engine.Average;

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
        Average.of(
                all.stream()
                    .flatMap(other -> Stream.ofNullable(other.model()))
                    .filter(other -> other.basis().equals(model.basis()))
                    .toList(),
                other -> -other.aicc() / 2)
            .logTotal();
    return new MethodResult(
        result.descriptor(),
        result.estimate(),
        result.intervals(),
        model.withWeight(Math.exp(-model.aicc() / 2 - total)),
        result.derived(),
        result.curves());
  }
}
