package org.unseen.inference;

import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.unseen.core.Options;
import org.unseen.core.data.Data;
import org.unseen.core.numeric.Replicates;
import org.unseen.core.spi.Estimation;
import org.unseen.core.spi.GeneralLikelihood;
import org.unseen.core.spi.GeneralModel;
import org.unseen.core.spi.Sampler;
import org.unseen.inference.engine.GeneralContract;
import org.unseen.inference.fit.Estimations;
import org.unseen.inference.fit.GeneralEstimation;
import org.unseen.inference.interval.CredibleInterval;
import org.unseen.inference.interval.LikelihoodRatioInterval;

/** The checks of a general likelihood. */
final class GeneralChecks {
  private static final int SCORED = 200;
  private static final int FITTED = 40;
  // A 95% interval covers less often than this in 40 data sets about once in 340,000 runs.
  private static final int LEAST_COVERED = 30;

  private GeneralChecks() {}

  static List<Verification.Finding> run(GeneralModel<?> model, Data data, Options options) {
    Findings findings = new Findings();
    findings.guarded("finite", () -> all(findings, model, data, options));
    return findings.all();
  }

  private static void all(Findings findings, GeneralModel<?> model, Data data, Options options) {
    GeneralLikelihood likelihood = GeneralEstimation.bind(model, data, options);
    List<GeneralContract> points =
        GeneralContract.around(likelihood, data.observed(), Findings.POINTS);
    findings.check(
        "finite",
        "the log-likelihood and every target are finite",
        points,
        GeneralContract::theta,
        GeneralContract::finitenessError,
        0);
    findings.check(
        "derivatives",
        "the given derivatives match numerical ones",
        points,
        GeneralContract::theta,
        GeneralContract::derivativeError,
        1e-4);
    GeneralContract truth = points.get(0);
    Sampler sampler = likelihood.sampler(truth.theta()).orElse(null);
    if (sampler == null) {
      Stream.of("density", "recovery")
          .forEach(
              check ->
                  findings.add(check, Verification.Outcome.SKIPPED, "The model has no sampler."));
      return;
    }
    List<Data> simulated =
        IntStream.range(0, SCORED)
            .mapToObj(run -> sampler.sample(Replicates.stream(1, run)))
            .toList();
    findings.guarded(
        "density",
        () -> {
          double bias =
              truth.scoreBias(
                  simulated.stream()
                      .map(each -> GeneralEstimation.bind(model, each, options))
                      .toList());
          findings.add(
              "density",
              bias <= Findings.FAR,
              String.format(
                  Locale.ROOT,
                  "The score of a whole density has mean 0. In %d simulated data sets it lay %.1f standard errors from that.",
                  SCORED,
                  bias));
        });
    findings.guarded(
        "recovery",
        () -> {
          double size = likelihood.targets().get(0).value().applyAsDouble(truth.theta());
          long covered =
              simulated.stream()
                  .limit(FITTED)
                  .filter(each -> covers(Estimations.of(model, each, options), size, options))
                  .count();
          findings.add(
              "recovery",
              covered >= LEAST_COVERED,
              String.format(
                  Locale.ROOT,
                  "The 95%% interval held N = %.0f in %d of %d simulated data sets.",
                  size,
                  covered,
                  FITTED));
        });
  }

  private static boolean covers(Estimation fit, double size, Options options) {
    return Stream.of(new CredibleInterval(), new LikelihoodRatioInterval())
        .flatMap(type -> type.limits(fit, 0.95, options).stream())
        .anyMatch(limits -> limits.lower() <= size && size <= limits.upper());
  }
}
