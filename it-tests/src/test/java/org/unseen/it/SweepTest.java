package org.unseen.it;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.TimeUnit;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.unseen.core.Catalogue;
import org.unseen.core.MethodOptions;
import org.unseen.core.MethodOptions.Adjustment;
import org.unseen.core.Options;
import org.unseen.core.Options.LikelihoodType;
import org.unseen.core.data.Captures;
import org.unseen.core.data.Data;
import org.unseen.core.data.Distances;
import org.unseen.core.data.Histories;
import org.unseen.core.result.Analysis;
import org.unseen.core.result.Estimate;
import org.unseen.core.result.Interval;
import org.unseen.core.result.MethodResult;
import org.unseen.core.result.ModelSummary;
import org.unseen.core.result.Recommendation;
import org.unseen.core.result.Report;
import org.unseen.core.result.Status;
import org.unseen.core.spi.Descriptor;
import org.unseen.core.spi.GeneralModel;
import org.unseen.core.spi.Method;
import org.unseen.core.spi.Profile;
import org.unseen.inference.Analyser;
import org.unseen.inference.Fit;
import org.unseen.io.write.Format;
import org.unseen.io.write.Writers;

/**
 * Every method on {@link NastyData}. The checks that need further fits cover each quick method on
 * every data set, and the slow ones in turn. The slow keys run only in their turn. {@code
 * -Dsweep.runs=N} runs more than an ordinary build.
 */
class SweepTest {
  private static final double CUTOFF = 3.841458820694124;
  private static final Catalogue CATALOGUE = Catalogue.installed();
  // Steps for curves, a nearly empty table of lists, well-hidden maxima, and a singularity.
  private static final int[] HARD = {464, 899, 7828, 1397, 401, 1017, 404, 1263, 8929};
  private static final List<String> INTERVALS =
      List.of(
          "lr",
          "lr-envelope",
          "credible",
          "chao",
          "wald",
          "normal",
          "pivot",
          "poisson",
          "reciprocal");

  private static final List<String> RESAMPLED =
      List.of("bootstrap", "bootstrap-bc", "lr-calibrated");
  private static final List<Adjustment> SERIES =
      List.of(
          Adjustment.NONE,
          Adjustment.COSINE,
          Adjustment.NONE,
          Adjustment.HERMITE,
          Adjustment.NONE,
          Adjustment.COSINE,
          Adjustment.NONE,
          Adjustment.POLYNOMIAL);
  private static final List<List<String>> SLOW =
      List.of(
          List.of("mh-mixture", "mth-mixture"),
          List.of("mh-logit-normal", "gamma"),
          List.of("latent-class", "half-normal-mixture"),
          List.of("mtb", "log-linear"),
          List.of("mh-lognormal", "mh-lognormal-two-step"));

  // These run only in their turn, whatever the data.
  private static final List<String> SAMPLERS = List.of("latent-class-bayes", "graphical-average");
  // The first of each pair is nested in the second.
  private static final List<List<String>> NESTED =
      Stream.of(
              "m0 mt",
              "m0 mb",
              "mt mtb",
              "mb mtb",
              "m0 beta-binomial",
              "beta-one beta-binomial",
              "m0 mh-mixture",
              "m0 mh-logit-normal",
              "mt mth-mixture",
              "mh-mixture mth-mixture",
              "mth-mixture latent-class",
              "mt log-linear",
              "poisson negative-binomial",
              "uniform half-normal",
              "uniform hazard-rate",
              "uniform negative-exponential")
          .map(pair -> List.of(pair.split(" ", -1)))
          .toList();

  @Test
  @Timeout(value = 3, unit = TimeUnit.HOURS)
  void noMethodFailsOrContradictsItself() {
    // Seeds differ a hundredfold in cost, so each thread takes the next one when it is free.
    ExecutorService threads =
        Executors.newFixedThreadPool(Runtime.getRuntime().availableProcessors());
    List<CompletableFuture<List<String>>> found =
        IntStream.concat(
                IntStream.of(HARD),
                IntStream.range(0, Integer.getInteger("sweep.runs", 56))
                    .flatMap(run -> IntStream.of(run, NastyData.NEWER + run)))
            .distinct()
            .mapToObj(seed -> CompletableFuture.supplyAsync(() -> faults(seed), threads))
            .toList();
    threads.shutdown();
    assertThat(found.stream().flatMap(faults -> faults.join().stream())).isEmpty();
  }

  static List<String> faults(int seed) {
    Data data = new NastyData(seed, 1, false).make();
    Options options = options(seed, data);
    Analyser analyser = Analyser.of(CATALOGUE, options);
    Analysis analysis = analyser.analyse(data);
    List<String> faults = new ArrayList<>();
    RandomGenerator random = new SplittableRandom(seed);
    for (MethodResult result : analysis.results()) {
      plainFault(result, data, options.get(Options.LIKELIHOOD) == LikelihoodType.FULL)
          .or(
              () ->
                  result.model() != null && inTurn(seed, result.method())
                      ? CATALOGUE.method(result.method()) instanceof GeneralModel
                          ? generalFault(result, analyser, data)
                          : deepFault(result, analyser.fit(result.method(), data), data, random)
                      : Optional.empty())
          .ifPresent(fault -> faults.add(result.method() + ": " + fault));
    }
    // Each key chooses its own adjustment terms, so adjusted keys are not nested.
    boolean adjusted =
        data instanceof Distances && options.get(MethodOptions.ADJUSTMENT) != Adjustment.NONE;
    for (List<String> pair : adjusted ? List.<List<String>>of() : NESTED) {
      List<ModelSummary> models =
          pair.stream()
              .flatMap(
                  id -> analysis.results().stream().filter(result -> result.method().equals(id)))
              .map(MethodResult::model)
              .filter(Objects::nonNull)
              .toList();
      if (models.size() == 2
          && models.get(0).basis().equals(models.get(1).basis())
          && models.get(0).logLikelihood() > models.get(1).logLikelihood() + resolution(data)) {
        faults.add(
            pair.get(1)
                + ": fits worse than "
                + pair.get(0)
                + " by "
                + (models.get(0).logLikelihood() - models.get(1).logLikelihood()));
      }
    }
    Analysis other =
        analyser
            .with(Options.THREADS, 2)
            .with(
                Options.METHODS,
                options.get(Options.METHODS).stream().filter(id -> inTurn(seed, id)).toList())
            .analyse(new NastyData(seed, 1000, true).make());
    for (MethodResult result : other.results()) {
      double first = analysis.result(result.method()).estimate().point();
      double second = result.estimate().point();
      // This one model takes its covariate as an absolute rate, and says so.
      if (!result.method().equals("mh-exponential")
          && Double.compare(first, second) != 0
          && !(Math.abs(first / second - 1) < 1e-3)) {
        faults.add(
            result.method()
                + ": gives "
                + first
                + ", but "
                + second
                + " in another order and unit");
      }
    }
    Recommendation answer = analysis.recommended();
    if (answer != null
        && !(answer.interval().lower() == answer.modelInterval().lower()
            && answer.interval().upper() >= answer.modelInterval().upper()
            && answer.interval().bounded() == answer.modelInterval().bounded())) {
      faults.add("the allowance turns " + answer.modelInterval() + " into " + answer.interval());
    }
    faults.addAll(resamplingFaults(seed, data, analyser, options));
    faults.addAll(designFaults(data));
    return faults.stream().map(fault -> "seed " + seed + ", " + fault).toList();
  }

  // One quick method in turn gets the intervals that refit it many times.
  private static List<String> resamplingFaults(
      int seed, Data data, Analyser analyser, Options options) {
    List<String> quick =
        options.get(Options.METHODS).stream()
            .filter(
                id ->
                    !SAMPLERS.contains(id)
                        && !id.equals(Options.RECOMMENDED)
                        && SLOW.stream().noneMatch(group -> group.contains(id)))
            .toList();
    MethodResult result =
        analyser
            .with(Options.METHODS, List.of(quick.get(seed % quick.size())))
            .with(Options.INTERVALS, RESAMPLED)
            .with(Options.REPLICATES, 20)
            .with(MethodOptions.ADJUSTMENT, Adjustment.NONE)
            .analyse(data)
            .results()
            .get(0);
    return plainFault(result, data, false)
        .map(fault -> result.method() + ", resampled: " + fault)
        .stream()
        .toList();
  }

  // The tables and figures of species and of lists, through every writer.
  private static List<String> designFaults(Data data) {
    if (!(data instanceof Captures captures)
        || captures.totalsOnly()
        || (data instanceof Histories histories
            && histories.losses() > 0
            && !histories.removal())) {
      return List.of();
    }
    Options plain =
        Options.defaults()
            .with(Options.METHODS, List.of(Options.RECOMMENDED))
            .with(Options.THREADS, 1)
            .with(Options.REPLICATES, 20);
    Options options =
        data instanceof Histories
            ? plain
            : plain.with(Options.DESIGN, "richness").with(MethodOptions.COVERAGES, List.of(0.9));
    Analysis analysis = Analyser.of(CATALOGUE, options).analyse(data);
    Report report = Report.of(analysis, options);
    return Stream.concat(
            analysis.tables().stream()
                .flatMap(table -> table.rows().stream())
                .filter(
                    row ->
                        !(row.estimate() >= 0)
                            || row.lower() > row.estimate()
                            || row.upper() < row.estimate())
                .limit(1)
                .map(row -> "a bad row: " + row),
            Stream.of(
                    Writers.html(report, CATALOGUE, ""),
                    Writers.report(report, Format.TEXT),
                    Writers.report(report, Format.CSV))
                .filter(page -> page.contains("NaN"))
                .map(page -> "a page holds NaN"))
        .toList();
  }

  private static boolean inTurn(int seed, String method) {
    return SLOW.get(seed % SLOW.size()).contains(method)
        || SLOW.stream().noneMatch(group -> group.contains(method));
  }

  private static Options options(int seed, Data data) {
    Options options =
        Options.defaults()
            .with(Options.REPLICATES, 50)
            .withText("draws", "500")
            .with(Options.INTERVALS, INTERVALS)
            .with(
                Options.LIKELIHOOD,
                seed % 11 == 9
                    ? LikelihoodType.CONDITIONAL
                    : seed % 11 == 10 ? LikelihoodType.INTEGER : LikelihoodType.FULL)
            .with(
                MethodOptions.EFFECTS,
                data instanceof Histories histories && histories.design().ordered()
                    ? List.of("time", "behaviour").subList(0, seed % 3)
                    : List.of())
            .with(MethodOptions.ADJUSTMENT, SERIES.get(seed % SERIES.size()))
            .with(Options.THREADS, 1)
            .with(MethodOptions.COVARIATES, data.covariates().names());
    List<String> methods =
        CATALOGUE.methods().stream()
            .map(Method::descriptor)
            .filter(method -> method.obstacle(data, options).isEmpty())
            .map(Descriptor::id)
            .filter(id -> !(data instanceof Distances) || inTurn(seed, id))
            .filter(id -> !SAMPLERS.contains(id) || seed % 9 == 3)
            .filter(
                id ->
                    !id.equals("log-linear")
                        || (data instanceof Histories histories && histories.occasions() <= 16))
            .toList();
    return options.with(
        Options.METHODS, Stream.concat(methods.stream(), Stream.of(Options.RECOMMENDED)).toList());
  }

  private static double resolution(Data data) {
    return 1e-3 + 1e-12 * data.observed();
  }

  private static Optional<String> plainFault(MethodResult result, Data data, boolean full) {
    Estimate estimate = result.estimate();
    if (estimate.notes().stream()
        .anyMatch(note -> note.contains("defect") || note.contains("NaN"))) {
      return Optional.of(estimate.notes().toString());
    }
    if (estimate.point() < data.observed() * (1 - 1e-12) && estimate.notes().isEmpty()) {
      return Optional.of("below n without a note");
    }
    return result.intervals().stream()
        .filter(
            interval ->
                !(interval.lower() <= interval.upper())
                    || (interval.type().matches(full ? "lr.*|credible" : "credible")
                        && !interval.contains(estimate.point())))
        .map(interval -> interval + " does not hold " + estimate)
        .findFirst();
  }

  // The fit is a fresh one, and each limit is nudged, so that its deviance is searched for anew.
  private static Optional<String> deepFault(
      MethodResult result, Fit fit, Data data, RandomGenerator random) {
    Interval lr = result.interval("lr").orElse(null);
    if (lr != null) {
      Profile profile = fit.profile().orElseThrow();
      for (double limit : new double[] {lr.lower(), lr.upper()}) {
        if (limit > data.observed() + 1e-3
            && Double.isFinite(limit)
            && Math.abs(profile.deviance(Math.nextUp(limit)) - CUTOFF) > 10 * resolution(data)) {
          return Optional.of("deviance " + profile.deviance(limit) + " at " + limit);
        }
      }
      // The cut-off of a 99% interval.
      if (profile.lower(6.6349) > lr.lower() || profile.upper(6.6349) < lr.upper()) {
        return Optional.of("the 99% interval does not hold " + lr);
      }
    }
    double gain = result.estimate().status() == Status.OK ? ThoroughSearch.gain(fit, random) : 0;
    return gain > resolution(data)
        ? Optional.of("a thorough search gains " + gain)
        : Optional.empty();
  }

  private static Optional<String> generalFault(MethodResult result, Analyser analyser, Data data) {
    MethodResult wider =
        analyser
            .with(Options.METHODS, List.of(result.method()))
            .with(Options.LEVEL, 0.99)
            .analyse(data)
            .results()
            .get(0);
    return result
        .interval("lr")
        .filter(
            lr ->
                wider
                    .interval("lr")
                    .filter(
                        wide ->
                            wide.lower() <= lr.lower() * (1 + 1e-4)
                                && wide.upper() >= lr.upper() * (1 - 1e-4))
                    .isEmpty())
        .map(lr -> "the 99% interval does not hold " + lr);
  }
}
