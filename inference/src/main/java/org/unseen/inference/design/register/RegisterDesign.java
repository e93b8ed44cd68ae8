package org.unseen.inference.design.register;

import java.util.List;
import java.util.Optional;
import org.unseen.core.Options;
import org.unseen.core.data.Captures;
import org.unseen.core.result.Analysis;
import org.unseen.core.result.Effect;
import org.unseen.core.result.Estimate;
import org.unseen.core.result.Figure;
import org.unseen.core.result.Interval;
import org.unseen.core.result.Status;
import org.unseen.core.spi.Allowance;
import org.unseen.core.spi.DesignDescriptor;
import org.unseen.inference.design.captures.Allowances;
import org.unseen.inference.design.captures.CaptureDesign;

/** One list in which individuals recur. */
public final class RegisterDesign extends CaptureDesign {
  private static final String RULE = "register-average";

  /** Creates the provider. */
  public RegisterDesign() {
    super(DesignDescriptor.of("register", "One list in which individuals recur"));
  }

  @Override
  public Optional<String> obstacle(Captures data) {
    return unlimited(data)
        ? Optional.empty()
        : Optional.of(
            "needs counts with no upper limit, and these data have "
                + data.frequencies().occasions()
                + " occasions");
  }

  @Override
  protected List<String> methods(Captures data) {
    return List.of(
        RULE,
        ENSEMBLE,
        "chao",
        "chao-corrected",
        "ichao",
        "ace",
        "jackknife-1",
        "jackknife-interpolated",
        "zelterman",
        "poisson",
        "negative-binomial",
        "one-inflated-poisson",
        "one-inflated-geometric");
  }

  @Override
  protected List<String> preferred(Captures data) {
    return List.of(RULE, ENSEMBLE, "chao");
  }

  @Override
  protected String reason(Captures data, Estimate estimate, Interval interval) {
    return "It "
        + estimate
            .effect(Effect.Kind.COVARIATES)
            .map(effect -> "lets the rate of records depend on " + effect.terms() + ". It also ")
            .orElse("")
        + "weighs the evidence that rates differ in ways that were not recorded, and that some are held at one record (one-inflation)."
        + (estimate
                .effect(Effect.Kind.ONE_INFLATION)
                .filter(effect -> effect.probability() > 0.9)
                .isPresent()
            ? " One-inflation is likely here. The estimate takes those who are held to have been as likely to be seen as the rest."
            : "")
        + " No method can count those who are almost never recorded."
        + (estimate.effect(Effect.Kind.COVARIATES).isEmpty()
                && !data.covariates().columns().isEmpty()
            ? " It does not use the covariates of these data: give --covariates to let them explain the rates."
            : "");
  }

  /** With covariates, what went wrong in the usual regressions bears on the answer. */
  @Override
  protected List<String> ownWarnings(Captures data, Analysis analysis, Options options) {
    return analysis.results().stream()
        .filter(
            result ->
                analysis.recommended() != null
                    && List.of("poisson-regression", "negative-binomial-regression")
                        .contains(result.method()))
        .filter(
            result ->
                result.estimate().status() == Status.UNBOUNDED
                    || (result.estimate().status() == Status.OK
                        && result.method().equals("poisson-regression")))
        .flatMap(
            result -> result.estimate().notes().stream().map(note -> result.method() + ": " + note))
        .toList();
  }

  @Override
  protected List<String> regressions() {
    return List.of(
        RULE,
        "poisson-regression",
        "geometric-regression",
        "negative-binomial-regression",
        "one-inflated-poisson",
        "one-inflated-geometric",
        "chao-regression",
        "zelterman-regression");
  }

  @Override
  protected List<Figure> ownFigures(Captures data, Analysis analysis) {
    return Rootograms.of(data.frequencies(), analysis.ranked());
  }

  @Override
  protected Optional<Allowance> ownAllowance(Captures data) {
    return Optional.of(Allowances.REGISTER);
  }
}
