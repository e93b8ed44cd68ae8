package org.unseen.inference;

import java.util.ArrayList;
import java.util.List;
import org.unseen.core.Catalogue;
import org.unseen.core.InputException;
import org.unseen.core.Options;
import org.unseen.core.data.Data;
import org.unseen.core.spi.DetectabilityModel;
import org.unseen.core.spi.Estimator;
import org.unseen.core.spi.GeneralLikelihood;
import org.unseen.core.spi.GeneralModel;
import org.unseen.core.spi.Likelihood;
import org.unseen.core.spi.Method;
import org.unseen.core.spi.NotEstimableException;
import org.unseen.core.spi.StudyDesign;
import org.unseen.inference.fit.CurveDesign;
import org.unseen.inference.fit.Estimations;

/**
 * A model checked against the contract of {@link Likelihood} or {@link GeneralLikelihood}. In a
 * plug-in's own test:
 *
 * <pre>{@code
 * assertEquals(List.of(), Verification.of(Catalogue.installed(), "my-model").failures());
 * }</pre>
 *
 * @param findings the outcome of each check
 */
public record Verification(List<Finding> findings) {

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
   * @param check {@code probability}, {@code density}, {@code shortcuts}, {@code derivatives},
   *     {@code recovery}, {@code finite}, or the name of one of the model's {@link
   *     Likelihood#requirements}
   * @param outcome how it ended
   * @param detail what was found
   */
  public record Finding(String check, Outcome outcome, String detail) {}

  /**
   * Checks a model on small simulated data.
   *
   * @throws InputException if the id is not that of a model, or the model needs data of its own
   */
  public static Verification of(Catalogue catalogue, String model) {
    return of(catalogue, model, Options.defaults());
  }

  /**
   * Checks a model on small simulated data, with given options. A detection function that passes on
   * a line is checked on traps too, under names that begin with {@code spatial-}.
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
                            + " needs covariates or data of its own type. Check it on a file of your own, with any --covariates."));
    Verification first = of(catalogue, model, data, options);
    List<Finding> all = new ArrayList<>(first.findings);
    for (StudyDesign<?> design : catalogue.designs()) {
      if (design instanceof CurveDesign curves && first.failures().isEmpty()) {
        catalogue.detectionFunction(model).stream()
            .flatMap(function -> onTrial(curves.model(function), curves.trial(options)).stream())
            .forEach(
                found ->
                    all.add(
                        new Finding(
                            design.descriptor().id() + "-" + found.check,
                            found.outcome,
                            found.detail)));
      }
    }
    return new Verification(all);
  }

  // A sound function, such as a flat one, may have no use in another design.
  private static List<Finding> onTrial(DetectabilityModel<?> model, CurveDesign.Trial trial) {
    try {
      ModelChecks.bind(model, trial.data(), trial.options());
    } catch (NotEstimableException e) {
      return List.of(new Finding("probability", Outcome.SKIPPED, String.valueOf(e.getMessage())));
    }
    return ModelChecks.run(model, trial.data(), trial.options());
  }

  /**
   * Checks a model on given data, with given options.
   *
   * @throws InputException if the id is not that of a model that suits the data
   */
  public static Verification of(Catalogue catalogue, String model, Data data, Options options) {
    Method<?> found = CurveDesign.adapt(catalogue, catalogue.method(model), data);
    if (found instanceof Estimator) {
      throw new InputException(
          "The method "
              + model
              + " has no likelihood to check. Name a model or a detection function.");
    }
    Estimations.requireSuited(found, data, options);
    return new Verification(
        found instanceof GeneralModel<?> general
            ? GeneralChecks.run(general, data, options)
            : ModelChecks.run((DetectabilityModel<?>) found, data, options));
  }

  /** Returns the checks that failed. */
  public List<Finding> failures() {
    return findings.stream().filter(finding -> finding.outcome() == Outcome.FAILED).toList();
  }
}
