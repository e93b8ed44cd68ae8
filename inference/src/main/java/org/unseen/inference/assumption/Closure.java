package org.unseen.inference.assumption;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.unseen.core.data.Histories;
import org.unseen.core.data.History;
import org.unseen.core.result.TestResult;

/**
 * Tests closure by the span Q from first to last capture, which arrivals and departures shorten.
 * Given k captures, E(Q) = (k − 1)(t + 1)/(k + 1) and Var(Q) = 2(t − k)(k − 1)(t + 1)/((k + 2)(k +
 * 1)²). Burnham and Overton (1979), whose printed variance has t + 1 for k + 1. One-sided.
 */
public final class Closure {
  /** The test's id. */
  public static final String ID = "closure";

  private Closure() {}

  /**
   * Returns the test, if the occasions have an order and someone was seen from 2 to t − 1 times.
   */
  public static Optional<TestResult> test(Histories data) {
    // Those who were looked for on t occasions and seen on k.
    record Kind(int t, int k) {}
    Map<Kind, double[]> sums = new LinkedHashMap<>();
    for (int row = 0; row < data.size(); row++) {
      History history = data.history(row);
      int[] idle = history.unsampled();
      int t = data.occasions() - idle.length;
      int k = history.times();
      // A loss cuts a span short.
      if (k > 1 && k < t && (!history.lost() || history.last() == data.occasions() - 1)) {
        int span = history.last() - history.first();
        for (int j : idle) {
          span -= j > history.first() && j < history.last() ? 1 : 0;
        }
        double[] sum = sums.computeIfAbsent(new Kind(t, k), kind -> new double[2]);
        sum[0] += (double) data.count(row);
        sum[1] += (double) data.count(row) * span;
      }
    }
    double excess = 0;
    double variance = 0;
    for (Map.Entry<Kind, double[]> each : sums.entrySet()) {
      int t = each.getKey().t;
      int k = each.getKey().k;
      double f = each.getValue()[0];
      excess += each.getValue()[1] / f - (k - 1.0) * (t + 1) / (k + 1);
      variance += 2.0 * (t - k) * (k - 1) * (t + 1) / ((k + 2.0) * (k + 1) * (k + 1) * f);
    }
    if (variance == 0 || !data.design().ordered()) {
      return Optional.empty();
    }
    double z = excess / Math.sqrt(variance);
    double p = TailProbabilities.normalBelow(z);
    String meaning =
        p < TestResult.SIGNIFICANCE
            ? "Recaptures lie closer together in time than chance allows. Individuals may have come or gone during the study, or reacted to capture. If they came or went, every estimate here is likely to exceed the number present at any one time."
            : "No sign that individuals came or went during the study.";
    return Optional.of(new TestResult(ID, null, z, null, p, meaning, List.of()));
  }
}
