package org.unseen.inference.open;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.unseen.core.data.Histories;
import org.unseen.core.data.History;
import org.unseen.core.numeric.LastValueCache;
import org.unseen.core.numeric.Logs;
import org.unseen.core.result.TestResult;
import org.unseen.inference.assumption.TailProbabilities;
import org.unseen.inference.engine.LogDensity;
import org.unseen.inference.engine.Optimiser;

/**
 * Tests that all stay: the likelihood ratio of φ = 1 against φ &lt; 1 in a Cormack-Jolly-Seber
 * model with a capture probability for each occasion and a logit-normal individual effect. Without
 * that effect, individuals that are hard to catch would pass for dead. As 1 is the end of the range
 * of φ, the statistic is 0 or χ²₁ at even odds (Self and Liang 1987).
 */
public final class Survival {
  /** The test's id. */
  public static final String ID = "survival";

  private final double[] gaps;
  // The occasions with a recapture. On the others p is best put at 0.
  private final int[] free;
  private final List<Cohort> cohorts;

  /** Those who were looked for on the same occasions. */
  private record Cohort(History example, Spans spans) {}

  private Survival(Periods periods) {
    Histories data = periods.data();
    gaps = periods.gaps();
    free =
        IntStream.range(0, data.occasions())
            .filter(j -> data.caught(j) > data.firstCaught(j))
            .toArray();
    cohorts =
        IntStream.range(0, data.size())
            .boxed()
            .collect(
                Collectors.groupingBy(
                    row -> History.of(data.history(row).unsampled()),
                    TreeMap::new,
                    Collectors.toList()))
            .values()
            .stream()
            .map(
                rows ->
                    new Cohort(
                        data.history(rows.get(0)),
                        new Spans(data, rows.stream().mapToInt(row -> row))))
            .toList();
  }

  /** Returns the test, if there are three occasions in time, and recaptures on two of them. */
  public static Optional<TestResult> test(Histories data) {
    if (!data.design().ordered() || data.occasions() < 3) {
      return Optional.empty();
    }
    Periods periods = Periods.of(data);
    Survival model = new Survival(periods);
    int size = model.free.length;
    if (size < 2) {
      return Optional.empty();
    }
    Histories seen = periods.data();
    double[] start = new double[size + 2];
    for (int k = 0; k < size; k++) {
      int j = model.free[k];
      start[k] = Logs.logit((seen.caught(j) - seen.firstCaught(j)) / (seen.marked(j) + 0.5));
    }
    start[size] = 0.7;
    // The search begins where about two in five stay from the first occasion to the last.
    start[size + 1] = 1 / Math.sqrt(Arrays.stream(model.gaps).sum());
    OptionalDouble closed = Optimiser.height(model.density(), Arrays.copyOf(start, size + 1));
    OptionalDouble open = Optimiser.height(model.density(), start);
    if (closed.isEmpty() || open.isEmpty()) {
      return Optional.empty();
    }
    double gain = 2 * (open.getAsDouble() - closed.getAsDouble());
    // A lesser gain is the error of the two searches.
    double statistic = gain < 1e-3 ? 0 : gain;
    double p = statistic == 0 ? 1 : TailProbabilities.chiSquared(statistic, 1) / 2;
    return Optional.of(
        new TestResult(
            ID,
            null,
            statistic,
            null,
            p,
            p < TestResult.SIGNIFICANCE
                ? "Marked individuals stop being recaptured, more than differences among them explain. Some seem to have died or left."
                : "No sign that marked individuals died or left.",
            List.of()));
  }

  // The point holds each free a, then σ, and then any u, where φ = exp(−u²) has no edge at 1.
  private LogDensity density() {
    LastValueCache<double[]> latest = new LastValueCache<>(this::slopesAndValue);
    return new LogDensity() {
      @Override
      public double at(double[] x) {
        return latest.at(x)[x.length];
      }

      @Override
      public Optional<double[]> gradient(double[] x) {
        return Optional.of(Arrays.copyOf(latest.at(x), x.length));
      }

      @Override
      public boolean costly() {
        return true;
      }
    };
  }

  private double[] slopesAndValue(double[] x) {
    double[] sums = new double[x.length + 1];
    double u = x.length > free.length + 1 ? x[free.length + 1] : 0;
    double[] logStay = new double[gaps.length];
    Arrays.setAll(logStay, j -> -u * u * gaps[j]);
    for (Cohort cohort : cohorts) {
      double[] logits = new double[gaps.length + 1];
      Arrays.fill(logits, Double.NEGATIVE_INFINITY);
      for (int k = 0; k < free.length; k++) {
        logits[free[k]] = cohort.example.sampled(free[k]) ? x[k] : Double.NEGATIVE_INFINITY;
      }
      Fates fates = new Fates(logits, x[free.length], logStay);
      double[] logWeights = Arrays.stream(fates.weights).map(Math::log).toArray();
      sums[x.length] += fates.logLikelihood(cohort.spans, first -> logWeights);
      for (int k = 0; k < free.length; k++) {
        sums[k] += fates.byLogit[free[k]];
      }
      sums[free.length] += fates.bySigma;
      for (int j = 0; j < gaps.length && u != 0; j++) {
        sums[free.length + 1] -= 2 * u * gaps[j] * fates.byLogStay[j];
      }
    }
    return sums;
  }
}
