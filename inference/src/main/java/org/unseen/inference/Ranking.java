package org.unseen.inference;

import java.util.ArrayList;
import java.util.List;
import org.unseen.core.numeric.Logs;
import org.unseen.core.result.MethodResult;
import org.unseen.core.result.ModelSummary;

/** AICc weights among the models whose likelihoods describe the same data. */
final class Ranking {
  private Ranking() {}

  /** Returns the results with w ∝ exp(−AICc/2) within each basis. */
  static List<MethodResult> weighted(List<MethodResult> results) {
    List<ModelSummary> models =
        results.stream()
            .map(MethodResult::model)
            .filter(model -> model != null && Double.isFinite(model.aicc()))
            .toList();
    List<MethodResult> weighted = new ArrayList<>();
    for (MethodResult result : results) {
      ModelSummary model = result.model();
      if (model == null) {
        weighted.add(result);
      } else {
        double total =
            Logs.sumExp(
                models.stream()
                    .filter(other -> other.basis().equals(model.basis()))
                    .mapToDouble(other -> -other.aicc() / 2)
                    .toArray());
        weighted.add(
            new MethodResult(
                result.descriptor(),
                result.estimate(),
                result.intervals(),
                model.withWeight(Math.exp(-model.aicc() / 2 - total)),
                result.density(),
                result.abundance(),
                result.curves()));
      }
    }
    return weighted;
  }
}
