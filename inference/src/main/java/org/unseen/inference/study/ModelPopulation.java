package org.unseen.inference.study;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import org.unseen.core.Catalogue;
import org.unseen.core.InputException;
import org.unseen.core.MethodOptions;
import org.unseen.core.Options;
import org.unseen.core.Scenario;
import org.unseen.core.ScenarioOptions;
import org.unseen.core.data.Data;
import org.unseen.core.data.Distances;
import org.unseen.core.data.Frequencies;
import org.unseen.core.data.Histories;
import org.unseen.core.data.Sites;
import org.unseen.core.result.Recommendation;
import org.unseen.core.spi.ConditionalLikelihood;
import org.unseen.core.spi.Descriptor;
import org.unseen.core.spi.DetectabilityModel;
import org.unseen.core.spi.Estimator;
import org.unseen.core.spi.GeneralLikelihood;
import org.unseen.core.spi.GeneralModel;
import org.unseen.core.spi.Likelihood;
import org.unseen.core.spi.Method;
import org.unseen.core.spi.NotEstimableException;
import org.unseen.core.spi.Sampler;
import org.unseen.inference.engine.FitLog;
import org.unseen.inference.engine.GeneralMaximum;
import org.unseen.inference.fit.GeneralEstimation;
import org.unseen.inference.fit.ModelEstimation;
import org.unseen.inference.fit.ModelFit;

/** The population of a scenario that names a model, with its parameters or with data to fit. */
final class ModelPopulation {
  private final Scenario scenario;
  private final Options options;
  private final String id;
  private final Data design;

  private ModelPopulation(Scenario scenario, Descriptor<?> model) {
    this.scenario = scenario;
    options = scenario.options();
    id = model.id();
    design = ScenarioTemplates.of(scenario, model);
    if (!(design instanceof Sites)
        && (options.has(ScenarioOptions.SITES) || options.has(ScenarioOptions.SITE_SPREAD))) {
      throw new InputException(
          "The model " + id + " simulates no sites. Leave out --sites and --site-spread.");
    }
    model
        .obstacle(design, options)
        .ifPresent(
            obstacle -> {
              throw new InputException("The model " + id + " " + obstacle + ".");
            });
  }

  static Population of(Catalogue catalogue, Scenario scenario) {
    String id = scenario.options().get(ScenarioOptions.MODEL);
    Method<?> method = catalogue.method(id);
    if (method instanceof Estimator) {
      throw new InputException(
          "The method "
              + id
              + " is not a model of detection, so it cannot simulate data. Name one, such as m0.");
    }
    ModelPopulation source = new ModelPopulation(scenario, method.descriptor());
    try {
      return method instanceof GeneralModel<?> general
          ? source.general(general)
          : source.detected(catalogue, (DetectabilityModel<?>) method);
    } catch (NotEstimableException e) {
      throw new InputException("The model " + id + " cannot make these data. " + e.getMessage(), e);
    }
  }

  private boolean fitted() {
    return scenario.like() != null && !options.has(ScenarioOptions.PARAMETERS);
  }

  private InputException noSampler() {
    return new InputException(
        "The model " + id + " has no sampler for this scenario. Name another.");
  }

  private Population general(GeneralModel<?> model) {
    GeneralLikelihood likelihood = GeneralEstimation.bind(model, design, options);
    double wanted =
        options.has(ScenarioOptions.POPULATION)
            ? options.get(ScenarioOptions.POPULATION)
            : Double.NaN;
    if (!fitted()) {
      return general(
          likelihood,
          ModelParameters.theta(id, likelihood, wanted, options.get(ScenarioOptions.PARAMETERS)),
          wanted);
    }
    GeneralMaximum fit = GeneralMaximum.of(likelihood, design.observed(), FitLog.of(options, id));
    if (!fit.status().hasEstimate()) {
      throw new NotEstimableException("It gives no finite estimate for them.");
    }
    return general(
        fit.likelihood(),
        Double.isNaN(wanted)
            ? fit.theta()
            : fit.thetaAt(wanted)
                .orElseThrow(
                    () ->
                        new NotEstimableException(
                            "Its fit cannot have that population. Leave out --population.")),
        wanted);
  }

  private Population general(GeneralLikelihood likelihood, double[] theta, double wanted) {
    double size = likelihood.targets().get(0).value().applyAsDouble(theta);
    if (!fitted() && Math.abs(size - wanted) > 0.5) {
      throw new InputException(
          String.format(
              Locale.US,
              "The parameters of %s set the population at %,.0f. Leave out --population.",
              id,
              size));
    }
    return likelihood instanceof Population.Source own
        ? own.population(theta)
        : Population.of(size, likelihood.sampler(theta).orElseThrow(this::noSampler));
  }

  private Population detected(Catalogue catalogue, DetectabilityModel<?> model) {
    long size = ScenarioTemplates.population(options);
    Sampler sampler = sampler(catalogue, model, size).orElseThrow(this::noSampler);
    if (!options.has(ScenarioOptions.TRANSECTS)) {
      return Population.of(
          (double) size,
          design instanceof Histories histories
              ? random -> like(histories, sampler.sample(random), random)
              : sampler);
    }
    if (!(design instanceof Distances)) {
      throw new InputException("The model " + id + " simulates no survey. Leave out --transects.");
    }
    return random ->
        new Population.Sample(
            sampler.sample(random), (double) size, Recommendation.Quantity.ABUNDANCE);
  }

  private static Data like(Histories design, Data data, RandomGenerator random) {
    // A removal experiment stays one even if it catches nothing before its last pass.
    if (data instanceof Histories drawn
        && design.removal()
        && drawn.frequencies().mostTimes() < 2) {
      return Histories.of(
          design.design(),
          IntStream.range(0, drawn.size()).mapToObj(drawn::history).toList(),
          IntStream.range(0, drawn.size()).mapToLong(drawn::count).toArray(),
          drawn.covariates());
    }
    return data instanceof Frequencies counts
        ? TrappingSampler.scatter(counts, design.design(), random)
        : data;
  }

  private <D extends Data> Optional<Sampler> sampler(
      Catalogue catalogue, DetectabilityModel<D> model, long population) {
    if (fitted()) {
      ModelFit fit = ModelEstimation.named(catalogue, id, design, options).fit();
      if (!fit.estimate().status().hasEstimate()) {
        throw new NotEstimableException(fit.estimate().notes().get(0));
      }
      return fit.likelihood().sampler(population, fit.theta());
    }
    // A parameter such as a:b puts that interaction in the simulated data, not in their analysis.
    List<String> interactions =
        options.get(ScenarioOptions.PARAMETERS).stream()
            .map(pair -> pair.split("=", -1)[0])
            .filter(name -> name.contains(":"))
            .toList();
    Likelihood likelihood =
        model.bind(
            design.as(model.descriptor().takes()).orElseThrow(),
            options.with(MethodOptions.INTERACTIONS, interactions));
    if (scenario.like() == null
        && likelihood instanceof ConditionalLikelihood
        && options.has(MethodOptions.COVARIATES)) {
      throw new NotEstimableException("It takes its covariates from real data: give --like FILE.");
    }
    double[] theta = ModelParameters.theta(id, likelihood, options.get(ScenarioOptions.PARAMETERS));
    return likelihood
        .sampler(population, theta)
        .map(
            plain ->
                options.has(ScenarioOptions.TRANSECTS)
                    ? new SurveySampler(
                        present -> likelihood.sampler(present, theta).orElseThrow(),
                        population,
                        options.get(ScenarioOptions.TRANSECTS))
                    : plain);
  }
}
