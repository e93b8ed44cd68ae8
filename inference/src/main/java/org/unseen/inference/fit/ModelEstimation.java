package org.unseen.inference.fit;

import java.util.List;
import java.util.Optional;
import org.unseen.core.Catalogue;
import org.unseen.core.InputException;
import org.unseen.core.Options;
import org.unseen.core.data.Data;
import org.unseen.core.numeric.Interrupts;
import org.unseen.core.numeric.Replicates;
import org.unseen.core.result.Estimate;
import org.unseen.core.spi.DetectabilityModel;
import org.unseen.core.spi.Estimation;
import org.unseen.core.spi.FittedModel;
import org.unseen.core.spi.Likelihood;
import org.unseen.core.spi.NotEstimableException;
import org.unseen.core.spi.Profile;
import org.unseen.core.spi.Sampler;
import org.unseen.inference.engine.FitLog;
import org.unseen.inference.engine.MaximumLikelihood;

/** A likelihood model applied to one data set. */
public record ModelEstimation(DetectabilityModel<?> model, Data data, Options options, ModelFit fit)
    implements Estimation, FittedModel {
  /** Returns the likelihood that a model chooses for the data. */
  public static <D extends Data> Likelihood select(
      DetectabilityModel<D> model, Data data, Options options) {
    Interrupts.check();
    FitLog log = FitLog.of(options, model.descriptor().id() + ", a candidate");
    return model.select(
        data.as(model.descriptor().takes()).orElseThrow(),
        options,
        (likelihood, type) -> new MaximumLikelihood(likelihood, type, log));
  }

  /**
   * Fits a model.
   *
   * @throws NotEstimableException if the data are too thin to set it up
   */
  public static ModelEstimation of(DetectabilityModel<?> model, Data data, Options options) {
    return of(model, data, options, select(model, data, options));
  }

  private static ModelEstimation of(
      DetectabilityModel<?> model, Data data, Options options, Likelihood likelihood) {
    return new ModelEstimation(
        model,
        data,
        options,
        new ModelFit(
            data,
            likelihood,
            options.get(Options.LIKELIHOOD),
            options.get(Options.INFORMATION),
            FitLog.of(options, model.descriptor().id())));
  }

  /**
   * Fits the model with an id.
   *
   * @throws InputException if it is not that of a model that suits the data
   * @throws NotEstimableException if the data are too thin to set it up
   */
  public static ModelEstimation named(Catalogue catalogue, String id, Data data, Options options) {
    if (!(CurveDesign.adapt(catalogue, catalogue.method(id), data)
        instanceof DetectabilityModel<?> model)) {
      throw new InputException(
          "The method " + id + " is no detectability model. Use analyse for it.");
    }
    if (data.observed() == 0) {
      throw new NotEstimableException("Nothing was observed.");
    }
    Estimations.requireSuited(model, data, options);
    return of(model, data, options);
  }

  @Override
  public String method() {
    return model.descriptor().id();
  }

  @Override
  public Likelihood likelihood() {
    return fit.likelihood();
  }

  @Override
  public double[] theta() {
    return fit.theta();
  }

  @Override
  public double[][] covariance() {
    return fit.uncertainty().orElseThrow().theta().natural();
  }

  @Override
  public Optional<FittedModel> conditional() {
    return finite(
        fit.maximum().conditional()
            ? this
            : of(
                model,
                data,
                options.with(Options.LIKELIHOOD, Options.LikelihoodType.CONDITIONAL),
                fit.likelihood()));
  }

  @Override
  public double population() {
    return estimate().point();
  }

  @Override
  public Optional<FittedModel> refit(Data other) {
    return finite(repeat(other));
  }

  private static Optional<FittedModel> finite(Estimation outcome) {
    return outcome instanceof ModelEstimation fitted && fitted.estimate().status().hasEstimate()
        ? Optional.of(fitted)
        : Optional.empty();
  }

  @Override
  public Estimate estimate() {
    return fit.estimate();
  }

  @Override
  public Optional<Profile> profile() {
    return fit.profile();
  }

  @Override
  public List<Profile> rivals() {
    FitLog log = FitLog.of(options, method() + ", a rival");
    return fit.likelihood().rivals().stream()
        .flatMap(
            rival ->
                new MaximumLikelihood(rival, Options.LikelihoodType.FULL, log).profile().stream())
        .toList();
  }

  @Override
  public Optional<Sampler> sampler() {
    return estimate().status().hasEstimate()
        ? fit.likelihood().sampler(Math.round(fit.estimate().point()), fit.theta())
        : Optional.empty();
  }

  @Override
  public Optional<Sampler> sampler(long population) {
    return fit.maximum()
        .thetaAt((double) population)
        .flatMap(theta -> fit.likelihood().sampler(population, theta));
  }

  @Override
  public Estimation repeat(Data other) {
    return Estimations.of(model, other, Replicates.inner(options));
  }
}
