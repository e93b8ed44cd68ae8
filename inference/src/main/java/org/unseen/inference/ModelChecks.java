package org.unseen.inference;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.concurrent.CancellationException;
import java.util.function.Function;
import org.unseen.core.InputException;
import org.unseen.core.Options;
import org.unseen.core.data.Data;
import org.unseen.core.numeric.Replicates;
import org.unseen.core.result.Estimate;
import org.unseen.core.spi.DetectabilityModel;
import org.unseen.core.spi.Likelihood;
import org.unseen.core.spi.NotEstimableException;
import org.unseen.core.spi.Requirement;
import org.unseen.core.spi.Sampler;
import org.unseen.inference.Verification.Finding;
import org.unseen.inference.Verification.Outcome;
import org.unseen.inference.engine.FitLog;
import org.unseen.inference.engine.LikelihoodContract;
import org.unseen.inference.fit.Estimations;
import org.unseen.inference.fit.ModelEstimation;

/** The checks of a detectability model. */
final class ModelChecks {

  private static final long POPULATION = 20_000;

  private final Findings findings = new Findings();
  private final List<LikelihoodContract> points = new ArrayList<>();

  private ModelChecks() {}

  static List<Finding> run(DetectabilityModel<?> model, Data data, Options options) {
    ModelChecks checks = new ModelChecks();
    checks.findings.guarded("probability", () -> checks.all(model, data, options));
    return checks.findings.all();
  }

  private void all(DetectabilityModel<?> model, Data data, Options options) {
    Likelihood likelihood = bound(model, data, options);
    points.addAll(LikelihoodContract.around(likelihood, Findings.POINTS));
    boolean exhaustive = VerificationData.exhausted(data, likelihood);
    check("probability", "p lies in (0, 1]", LikelihoodContract::probabilityError, 1e-12);
    check("density", "k sums or integrates to 1", point -> point.densityError(exhaustive), 1e-6);
    check(
        "shortcuts",
        "the optional shortcuts agree with p and k",
        LikelihoodContract::shortcutError,
        1e-8);
    check(
        "derivatives",
        "the given derivatives match numerical ones",
        LikelihoodContract::derivativeError,
        1e-4);
    int before = findings.all().size();
    findings.guarded("requirements", () -> requirements(likelihood));
    if (findings.all().stream()
        .skip(before)
        .anyMatch(finding -> finding.outcome() == Outcome.FAILED)) {
      findings.add("recovery", Outcome.SKIPPED, "The model must first meet its own conditions.");
      return;
    }
    findings.guarded(
        "recovery",
        () -> findings.all().add(recovery(model, likelihood, points.get(0).theta(), options)));
  }

  // A search takes fits. If one of them throws, the checks of the plain likelihood show where.
  private static Likelihood bound(DetectabilityModel<?> model, Data data, Options options) {
    try {
      return ModelEstimation.select(model, data, options);
    } catch (InputException | NotEstimableException | CancellationException e) {
      throw e;
    } catch (RuntimeException e) {
      FitLog.of(options, model.descriptor().id()).failure(e);
      return bind(model, data, options);
    }
  }

  static <D extends Data> Likelihood bind(DetectabilityModel<D> model, Data data, Options options) {
    return model.bind(data.as(model.descriptor().takes()).orElseThrow(), options);
  }

  private void check(
      String check,
      String claim,
      Function<LikelihoodContract, OptionalDouble> error,
      double tolerance) {
    findings.check(check, claim, points, LikelihoodContract::theta, error, tolerance);
  }

  private void requirements(Likelihood likelihood) {
    Map<String, Finding> byCheck = new LinkedHashMap<>();
    for (LikelihoodContract point : points) {
      for (Requirement rule : likelihood.requirements(point.theta())) {
        byCheck.merge(
            rule.check(),
            rule.holds()
                ? Findings.passed(rule.check(), rule.claim(), points.size())
                : Findings.failed(rule.check(), rule.claim(), rule.error(), point.theta()),
            (earlier, later) -> earlier.outcome() == Outcome.FAILED ? earlier : later);
      }
    }
    findings.all().addAll(byCheck.values());
  }

  private static Finding recovery(
      DetectabilityModel<?> model, Likelihood likelihood, double[] theta, Options options) {
    Sampler sampler = likelihood.sampler(POPULATION, theta).orElse(null);
    if (sampler == null) {
      return new Finding("recovery", Outcome.SKIPPED, "The model has no sampler.");
    }
    Estimate estimate =
        Estimations.of(model, sampler.sample(Replicates.stream(1, 1)), options).estimate();
    double found = estimate.value().orElse(Double.NaN);

    boolean near =
        Math.abs(found - POPULATION) <= Findings.FAR * estimate.se().orElse(POPULATION / 100.0) + 1;
    String outcome =
        estimate.status().hasEstimate()
            ? String.format(Locale.ROOT, "%.0f (se %.0f).", found, estimate.se().orElse(Double.NaN))
            : "no estimate. " + estimate.notes().get(0);
    return new Finding(
        "recovery",
        near ? Outcome.PASSED : Outcome.FAILED,
        "Simulated data from N = " + POPULATION + " gave " + outcome);
  }
}
