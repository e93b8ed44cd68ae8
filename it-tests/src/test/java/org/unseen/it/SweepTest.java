package org.unseen.it;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.random.RandomGenerator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.unseen.core.Options;
import org.unseen.core.data.Captures;
import org.unseen.core.data.Frequencies;
import org.unseen.core.data.Histories;
import org.unseen.core.data.History;
import org.unseen.core.data.Occasions;
import org.unseen.core.result.Analysis;
import org.unseen.core.result.Estimate;
import org.unseen.core.result.Interval;
import org.unseen.core.result.MethodResult;
import org.unseen.core.spi.Profile;
import org.unseen.inference.Analyser;

/**
 * Every method on seeded made data that lean towards the nasty. {@code -Dsweep.runs=N} runs more
 * than the few data sets of an ordinary build.
 */
class SweepTest {
  private static final double CUTOFF = 3.841458820694124;

  // The first of each pair is nested in the second.
  private static final List<List<String>> NESTED =
      List.of(
          List.of("m0", "mt"),
          List.of("m0", "mb"),
          List.of("mt", "mtb"),
          List.of("mb", "mtb"),
          List.of("m0", "beta-binomial"),
          List.of("beta-one", "beta-binomial"),
          List.of("m0", "mh-mixture"),
          List.of("m0", "mh-logit-normal"),
          List.of("mt", "mth-mixture"),
          List.of("mh-mixture", "mth-mixture"),
          List.of("mth-mixture", "latent-class"),
          List.of("poisson", "negative-binomial"));

  private static final Analyser ANALYSER =
      Analyser.withDefaults()
          .with(Options.METHODS, List.of("all"))
          .with(Options.REPLICATES, 50)
          .with(Options.THREADS, 1);

  static IntStream seeds() {
    return IntStream.range(0, Integer.getInteger("sweep.runs", 30));
  }

  @ParameterizedTest
  @MethodSource("seeds")
  void noMethodFailsOrContradictsItself(int seed) {
    Captures data = made(seed);
    Analysis analysis = ANALYSER.analyse(data);
    List<String> faults = new ArrayList<>();
    for (MethodResult result : analysis.results()) {
      fault(result, data).ifPresent(fault -> faults.add(result.method() + ": " + fault));
    }
    for (List<String> pair : NESTED) {
      double loss = logLikelihood(analysis, pair.get(0)) - logLikelihood(analysis, pair.get(1));
      if (loss > 1e-3 + 1e-12 * data.observed()) {
        faults.add(pair.get(1) + " fits worse than " + pair.get(0) + " by " + loss);
      }
    }
    assertThat(faults).as("%s", data.frequencies()).isEmpty();
  }

  private static Optional<String> fault(MethodResult result, Captures data) {
    Estimate estimate = result.estimate();
    if (estimate.notes().stream().anyMatch(note -> note.contains("defect"))) {
      return Optional.of(estimate.toString());
    }
    if (estimate.value().orElse(Double.NaN) < data.observed() * (1 - 1e-12)
        && estimate.notes().isEmpty()) {
      return Optional.of("below n without a note");
    }
    if (result.intervals().stream().anyMatch(interval -> !(interval.lower() <= interval.upper()))) {
      return Optional.of(result.intervals().toString());
    }
    Interval lr = result.interval("lr").orElse(null);
    if (lr == null) {
      return Optional.empty();
    }
    if (!lr.contains(estimate.value().orElse(Double.POSITIVE_INFINITY))) {
      return Optional.of(lr + " excludes " + estimate);
    }
    // A fresh fit, so that nothing from the first search is reused.
    Profile profile = ANALYSER.fit(result.method(), data).profile().orElseThrow();
    return DoubleStream.of(lr.lower(), lr.upper())
        .filter(
            limit ->
                limit > data.observed() + 1e-3
                    && Double.isFinite(limit)
                    && Math.abs(profile.deviance(limit) - CUTOFF) > 0.01)
        .mapToObj(limit -> "deviance " + profile.deviance(limit) + " at " + limit)
        .findFirst();
  }

  private static double logLikelihood(Analysis analysis, String method) {
    return analysis.results().stream()
        .filter(result -> result.method().equals(method) && result.model() != null)
        .mapToDouble(result -> result.model().logLikelihood())
        .findFirst()
        .orElse(Double.NaN);
  }

  private static Captures made(int seed) {
    RandomGenerator random = new SplittableRandom(seed);
    int t = 2 + random.nextInt(7);
    if (seed % 3 == 0) {
      long scale = (long) Math.pow(10, 2 * random.nextInt(5));
      long[] f =
          IntStream.range(0, t)
              .mapToLong(
                  j -> random.nextInt(4) == 0 ? 0 : scale * random.nextInt(1 + 40 / (1 + j * j)))
              .toArray();
      return Frequencies.of(
          seed % 2 == 0 ? Occasions.UNLIMITED : Occasions.of(t + 100L * random.nextInt(2)), f);
    }
    double mean = random.nextDouble(-3.5, 1.5);
    double spread = random.nextInt(3) * random.nextDouble(1.5);
    double[] time = random.doubles(t).map(u -> u < 0.08 ? -50 : u).toArray();
    List<History> seen = new ArrayList<>();
    for (int i = (int) Math.exp(random.nextDouble(1, 6)); i > 0; i--) {
      double own = mean + spread * random.nextDouble(-2, 2);
      History history =
          History.of(
              IntStream.range(0, t)
                  .filter(j -> random.nextDouble() * (1 + Math.exp(-own - time[j])) < 1)
                  .toArray());
      if (history.times() > 0) {
        seen.add(history);
      }
    }
    return Histories.of(Histories.Design.occasions(t), seen);
  }
}
