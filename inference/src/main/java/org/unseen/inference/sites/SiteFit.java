package org.unseen.inference.sites;

import java.util.List;
import java.util.Optional;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.distribution.TDistribution;
import org.apache.commons.math3.stat.descriptive.SummaryStatistics;
import org.unseen.core.Options;
import org.unseen.core.data.Sites;
import org.unseen.core.numeric.Replicates;
import org.unseen.core.result.TestResult;
import org.unseen.inference.assumption.GoodnessOfFit;

/**
 * Tests the fit by two Freeman-Tukey sums Σ(√y − √μ)²: of each site's total about what the model
 * expects, and of its counts about their shares of that total. Each is set against its mean and SD
 * in data simulated from the fit, and the lesser p is doubled. With no refitting, the test is
 * conservative.
 */
final class SiteFit {
  private static final int RUNS = 40;

  private SiteFit() {}

  static Optional<TestResult> test(String method, Sites data, SiteSampler model, Options options) {
    double[][] chances = model.chances();
    double[] real = new double[2];
    double[][] simulated = new double[RUNS][2];
    RandomGenerator random = Replicates.stream(options.get(Options.SEED), 0);
    for (int site = 0; site < chances.length; site++) {
      double mean = model.mean(site);
      add(
          data.sites().get(site).counts().stream().mapToDouble(count -> count).toArray(),
          mean,
          chances[site],
          real);
      for (double[] sums : simulated) {
        add(
            model.counts(model.number(mean, random), chances[site], random),
            mean,
            chances[site],
            sums);
      }
    }
    double[] excess =
        IntStream.range(0, 2)
            .mapToDouble(
                k -> {
                  SummaryStatistics usual = new SummaryStatistics();
                  Stream.of(simulated).forEach(sums -> usual.addValue(sums[k]));
                  return usual.getStandardDeviation() > 1e-9
                      ? (real[k] - usual.getMean()) / usual.getStandardDeviation()
                      : Double.NEGATIVE_INFINITY;
                })
            .toArray();
    double statistic = Math.max(excess[0], excess[1]);
    if (!Double.isFinite(statistic)) {
      return Optional.empty();
    }
    double p = Math.min(1, 2 * new TDistribution(null, RUNS - 1).cumulativeProbability(-statistic));
    return Optional.of(
        new TestResult(
            GoodnessOfFit.ID,
            method,
            statistic,
            null,
            p,
            p >= TestResult.SIGNIFICANCE
                ? "No sign that the model misfits."
                : excess[0] > excess[1]
                    ? "The sites differ more than "
                        + method
                        + " allows, so a covariate may be missing."
                    : "The counts within sites differ more than "
                        + method
                        + " allows. Detection may change, or individuals come and go, and the numbers may be far out.",
            List.of()));
  }

  private static void add(double[] counts, double mean, double[] chances, double[] sums) {
    double total = 0;
    double chance = 0;
    for (int j = 0; j < counts.length; j++) {
      total += Double.isNaN(counts[j]) ? 0 : counts[j];
      chance += Double.isNaN(counts[j]) ? 0 : chances[j];
    }
    sums[0] += gap(total, mean * chance);
    for (int j = 0; j < counts.length && total > 0; j++) {
      sums[1] += Double.isNaN(counts[j]) ? 0 : gap(counts[j], total * chances[j] / chance);
    }
  }

  private static double gap(double count, double expected) {
    return count + expected - 2 * Math.sqrt(count * expected);
  }
}
