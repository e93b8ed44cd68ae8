package org.unseen.inference;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.OptionalDouble;
import java.util.function.Function;
import org.unseen.core.Catalogue;
import org.unseen.core.InputException;
import org.unseen.core.Options;
import org.unseen.core.data.Data;
import org.unseen.core.numeric.Replicates;
import org.unseen.core.result.Estimate;
import org.unseen.core.spi.DetectabilityModel;
import org.unseen.core.spi.Likelihood;
import org.unseen.core.spi.Sampler;
import org.unseen.inference.engine.LikelihoodContract;

/**
 * A model checked against the contract of {@link Likelihood}. In a plug-in's own test:
 *
 * <pre>{@code
 * assertEquals(List.of(), Verification.of(Catalogue.installed(), "my-model").failures());
 * }</pre>
 *
 * @param findings the outcome of each check
 */
public record Verification(List<Finding> findings) {
  private static final int POINTS = 12;
  private static final long POPULATION = 20_000;

  /** Copies the list. */
  public Verification {
    findings = List.copyOf(findings);
  }

  /** How a check ended. */
  public enum Outcome {
    /** The model meets it. */
    PASSED,
    /** The model does not. */
    FAILED,
    /** The model does not give what the check needs. */
    SKIPPED
  }

  /**
   * One check.
   *
   * @param check {@code probability}, {@code density}, {@code shortcuts}, {@code derivatives} or
   *     {@code recovery}
   * @param outcome how it ended
   * @param detail what was found
   */
  public record Finding(String check, Outcome outcome, String detail) {}

  /**
   * Checks a model on small made data.
   *
   * @throws InputException if the id is not that of a model, or the model needs data of its own
   */
  public static Verification of(Catalogue catalogue, String model) {
    return of(catalogue, model, Options.defaults());
  }

  /**
   * Checks a model on small made data, with given options.
   *
   * @throws InputException if the id is not that of a model, or the model needs data of its own
   */
  public static Verification of(Catalogue catalogue, String model, Options options) {
    Data data =
        VerificationData.suiting(catalogue.method(model).descriptor(), options)
            .orElseThrow(
                () ->
                    new InputException(
                        "The model "
                            + model
                            + " needs covariates. Check it on a file of your own, with --covariates."));
    return of(catalogue, model, data, options);
  }

  /**
   * Checks a model on given data, with given options.
   *
   * @throws InputException if the id is not that of a model that suits the data
   */
  public static Verification of(Catalogue catalogue, String model, Data data, Options options) {
    if (!(catalogue.method(model) instanceof DetectabilityModel<?> found)) {
      throw new InputException(
          "The method "
              + model
              + " has no likelihood to check. Name a model or a detection function.");
    }
    Selection.suited(found, data, options);
    List<Finding> findings = new ArrayList<>();
    try {
      Likelihood likelihood = ModelEstimation.select(found, data, options);
      List<LikelihoodContract> points = LikelihoodContract.around(likelihood, POINTS);
      boolean exhaustive = VerificationData.exhausted(data, likelihood);
      findings.add(
          worst(
              "probability",
              "p lies in (0, 1]",
              points,
              LikelihoodContract::probabilityError,
              1e-12));
      findings.add(
          worst(
              "density",
              "k sums or integrates to 1",
              points,
              point -> point.densityError(exhaustive),
              1e-6));
      findings.add(
          worst(
              "shortcuts",
              "the optional shortcuts agree with p and k",
              points,
              LikelihoodContract::shortcutError,
              1e-8));
      findings.add(
          worst(
              "derivatives",
              "the given derivatives match numerical ones",
              points,
              LikelihoodContract::derivativeError,
              1e-4));
      findings.add(recovery(found, likelihood, points.get(0).theta(), options));
    } catch (InputException e) {
      throw e;
    } catch (RuntimeException | LinkageError e) {
      findings.add(
          new Finding(
              findings.size() < 4 ? "probability" : "recovery",
              Outcome.FAILED,
              "The model threw " + e));
    }
    return new Verification(findings);
  }

  /** Returns the checks that failed. */
  public List<Finding> failures() {
    return findings.stream().filter(finding -> finding.outcome() == Outcome.FAILED).toList();
  }

  private static Finding worst(
      String check,
      String claim,
      List<LikelihoodContract> points,
      Function<LikelihoodContract, OptionalDouble> error,
      double tolerance) {
    for (LikelihoodContract point : points) {
      OptionalDouble found = error.apply(point);
      if (found.isEmpty()) {
        return new Finding(
            check, Outcome.SKIPPED, "The model gives no way to check that " + claim + ".");
      }
      if (!(found.getAsDouble() <= tolerance)) {
        return new Finding(
            check,
            Outcome.FAILED,
            String.format(
                Locale.ROOT,
                "It must hold that %s, but the error is %.3g at the parameters %s.",
                claim,
                found.getAsDouble(),
                Arrays.toString(point.theta())));
      }
    }
    return new Finding(check, Outcome.PASSED, "At " + points.size() + " points, " + claim + ".");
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
        "Made data from N = " + POPULATION + " gave " + outcome);
  }
}
