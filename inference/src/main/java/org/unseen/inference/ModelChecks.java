package org.unseen.inference;

import java.util.ArrayList;
import java.util.Arrays;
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

/** The checks of a {@link Verification}. An exception fails the check that it arose in. */
final class ModelChecks {
  private static final int POINTS = 12;
  private static final long POPULATION = 20_000;

  private final List<Finding> findings = new ArrayList<>();
  private final List<LikelihoodContract> points = new ArrayList<>();

  private ModelChecks() {}

  static List<Finding> run(DetectabilityModel<?> model, Data data, Options options) {
    ModelChecks checks = new ModelChecks();
    checks.guarded("probability", () -> checks.all(model, data, options));
    return checks.findings;
  }

  private void all(DetectabilityModel<?> model, Data data, Options options) {
    Likelihood likelihood = bound(model, data, options);
    points.addAll(LikelihoodContract.around(likelihood, POINTS));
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
    int before = findings.size();
    guarded("requirements", () -> requirements(likelihood));
    if (findings.stream().skip(before).anyMatch(finding -> finding.outcome() == Outcome.FAILED)) {
      findings.add(
          new Finding(
              "recovery", Outcome.SKIPPED, "The model must first meet its own conditions."));
      return;
    }
    guarded(
        "recovery",
        () -> findings.add(recovery(model, likelihood, points.get(0).theta(), options)));
  }

  // A search takes fits. If one of them throws, the checks of the plain likelihood show where.
  private static <D extends Data> Likelihood bound(
      DetectabilityModel<D> model, Data data, Options options) {
    try {
      return ModelEstimation.select(model, data, options);
    } catch (InputException | NotEstimableException | CancellationException e) {
      throw e;
    } catch (RuntimeException e) {
      FitLog.of(options, model.descriptor().id()).failure(e);
      return model.bind(data.as(model.descriptor().takes()).orElseThrow(), options);
    }
  }

  private void guarded(String check, Runnable work) {
    try {
      work.run();
    } catch (InputException | CancellationException e) {
      throw e;
    } catch (RuntimeException | LinkageError e) {
      findings.add(new Finding(check, Outcome.FAILED, "The model threw " + e));
    }
  }

  private void check(
      String check,
      String claim,
      Function<LikelihoodContract, OptionalDouble> error,
      double tolerance) {
    guarded(check, () -> findings.add(worst(check, claim, error, tolerance)));
  }

  private void requirements(Likelihood likelihood) {
    Map<String, Finding> byCheck = new LinkedHashMap<>();
    for (LikelihoodContract point : points) {
      for (Requirement rule : likelihood.requirements(point.theta())) {
        byCheck.merge(
            rule.check(),
            rule.holds()
                ? passed(rule.check(), rule.claim())
                : failed(rule.check(), rule.claim(), rule.error(), point),
            (earlier, later) -> earlier.outcome() == Outcome.FAILED ? earlier : later);
      }
    }
    findings.addAll(byCheck.values());
  }

  private Finding worst(
      String check,
      String claim,
      Function<LikelihoodContract, OptionalDouble> error,
      double tolerance) {
    for (LikelihoodContract point : points) {
      OptionalDouble found = error.apply(point);
      if (found.isEmpty()) {
        return new Finding(
            check, Outcome.SKIPPED, "The model gives no way to check that " + claim + ".");
      }
      if (!(found.getAsDouble() <= tolerance)) {
        return failed(check, claim, found.getAsDouble(), point);
      }
    }
    return passed(check, claim);
  }

  private Finding passed(String check, String claim) {
    return new Finding(check, Outcome.PASSED, "At " + points.size() + " points, " + claim + ".");
  }

  private static Finding failed(
      String check, String claim, double error, LikelihoodContract point) {
    return new Finding(
        check,
        Outcome.FAILED,
        String.format(
            Locale.ROOT,
            "It must hold that %s, but the error is %.3g at the parameters %s.",
            claim,
            error,
            Arrays.toString(point.theta())));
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
    // A sound model misses by more than 4.5 standard errors once in 150,000 runs.
    boolean near =
        Math.abs(found - POPULATION) <= 4.5 * estimate.se().orElse(POPULATION / 100.0) + 1;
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
