package org.unseen.inference.study;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import org.apache.commons.math3.stat.descriptive.moment.Kurtosis;
import org.unseen.core.result.Interval;
import org.unseen.core.result.Study;

/** One method's record over the runs of a cell, in constant memory. */
final class Scorecard {
  private static final double RATIO_STEP = 0.01;

  private static final class Limits {
    final Moments covered = new Moments();
    final Moments lower = new Moments();
    final Moments upper = new Moments();
    final Moments score = new Moments();
    // How often the log of the ratio of the limits was nearest to each step. The last has all
    // beyond.
    final long[] ratios = new long[1000];

    double medianRatio() {
      long left = (covered.count() + 1) / 2;
      int step = 0;
      while (left > ratios[step]) {
        left -= ratios[step++];
      }
      return step == ratios.length - 1 ? Double.POSITIVE_INFINITY : Math.exp(step * RATIO_STEP);
    }
  }

  private final Moments estimates = new Moments();
  private final Moments errors = new Moments();
  private final Moments squaredErrors = new Moments();
  private final Moments standardErrors = new Moments();
  private final Kurtosis kurtosis = new Kurtosis();
  private final Map<String, Limits> byType = new LinkedHashMap<>();
  private long added;

  long added() {
    return added;
  }

  void add(double truth, double estimate, OptionalDouble se, List<Interval> intervals) {
    added++;
    if (Double.isFinite(estimate)) {
      double error = estimate - truth;
      estimates.add(estimate);
      errors.add(error);
      squaredErrors.add(error * error);
      kurtosis.increment(error);
      se.ifPresent(standardErrors::add);
    }
    for (Interval interval : intervals) {
      Limits limits = byType.computeIfAbsent(interval.type(), type -> new Limits());
      limits.covered.add(interval.contains(truth) ? 1 : 0);
      limits.lower.add(interval.lower() <= truth ? 1 : 0);
      limits.upper.add(interval.upper() >= truth ? 1 : 0);
      limits
          .ratios[
          interval.lower() > 0
              ? (int)
                  Math.max(
                      0,
                      Math.min(
                          limits.ratios.length - 1,
                          Math.rint(Math.log(interval.upper() / interval.lower()) / RATIO_STEP)))
              : limits.ratios.length - 1]++;
      if (interval.bounded()) {
        double miss = Math.max(0, Math.max(interval.lower() - truth, truth - interval.upper()));
        limits.score.add(interval.upper() - interval.lower() + 2 * miss / (1 - interval.level()));
      }
    }
  }

  Study.Performance performance(String method, long runs, double level) {
    Study.Figure mse = squaredErrors.figure();
    double rmse = Math.sqrt(mse.value());
    // By the delta method; the variance of s² is σ⁴ (excess kurtosis + 2)/n.
    double sdError = errors.sd() * Math.sqrt((kurtosis.getResult() + 2) / errors.count()) / 2;
    return new Study.Performance(
        method,
        runs - estimates.count(),
        estimates.mean(),
        errors.figure(),
        new Study.Figure(errors.sd(), sdError),
        new Study.Figure(rmse, mse.error() / (2 * rmse)),
        standardErrors.mean(),
        byType.entrySet().stream()
            .map(entry -> coverage(entry.getKey(), entry.getValue(), level))
            .sorted(Comparator.comparingLong(coverage -> -coverage.runs()))
            .toList());
  }

  private static Study.Coverage coverage(String type, Limits limits, double level) {
    long runs = limits.covered.count();
    return new Study.Coverage(
        type,
        level,
        runs,
        runs - limits.score.count(),
        share(limits.covered),
        share(limits.lower),
        share(limits.upper),
        limits.score.figure(),
        limits.medianRatio());
  }

  private static Study.Figure share(Moments hits) {
    double share = Math.rint(hits.mean() * hits.count()) / hits.count();
    return new Study.Figure(share, Math.sqrt(share * (1 - share) / hits.count()));
  }
}
