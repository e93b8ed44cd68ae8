package org.unseen.inference.design.distance;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;
import org.unseen.core.MethodOptions;

/**
 * The variance of the rate Σm/Σl between transects: Fewster et al. (2009), Biometrics 65, 225–236.
 */
final class EncounterVariance {
  private EncounterVariance() {}

  /** Returns the variance from two or more transects, in the order of their labels. */
  static double of(MethodOptions.Variance kind, double[] m, double[] l) {
    int k = m.length;
    double effort = Arrays.stream(l).sum();
    double rate = Arrays.stream(m).sum() / effort;
    return switch (kind) {
      case R2 -> squares(m, l, 0, k) / (effort * effort);
      case R3, P3 ->
          IntStream.range(0, k).mapToDouble(i -> l[i] * Math.pow(m[i] / l[i] - rate, 2)).sum()
              / (effort * (k - 1));
      // Neighbours form pairs, and an odd one joins the last pair.
      case S2 ->
          IntStream.range(0, k / 2)
                  .mapToDouble(
                      pair -> squares(m, l, 2 * pair, pair == k / 2 - 1 ? k : 2 * pair + 2))
                  .sum()
              / (effort * effort);
      case O2 ->
          2.0
              * k
              / (effort * effort * (k - 1))
              * IntStream.range(1, k)
                  .mapToDouble(
                      i ->
                          Math.pow(
                              l[i - 1]
                                  * l[i]
                                  / (l[i - 1] + l[i])
                                  * (m[i - 1] / l[i - 1] - m[i] / l[i]),
                              2))
                  .sum();
      case P2 ->
          StatUtils.variance(IntStream.range(0, k).mapToDouble(i -> m[i] / l[i]).toArray()) / k;
    };
  }

  /** Returns the degrees of freedom of that variance. */
  static int df(MethodOptions.Variance kind, int transects) {
    return kind == MethodOptions.Variance.S2 ? transects - transects / 2 : transects - 1;
  }

  // The variance of Σm over a run of transects.
  private static double squares(double[] m, double[] l, int from, int to) {
    double rate = Arrays.stream(m, from, to).sum() / Arrays.stream(l, from, to).sum();
    return IntStream.range(from, to).mapToDouble(i -> Math.pow(m[i] - rate * l[i], 2)).sum()
        * (to - from)
        / (to - from - 1);
  }
}
