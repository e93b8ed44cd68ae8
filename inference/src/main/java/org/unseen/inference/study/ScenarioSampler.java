package org.unseen.inference.study;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.random.RandomGenerator;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.unseen.core.Catalogue;
import org.unseen.core.InputException;
import org.unseen.core.MethodOptions;
import org.unseen.core.Option;
import org.unseen.core.Options;
import org.unseen.core.Scenario;
import org.unseen.core.ScenarioOptions;
import org.unseen.core.data.Captures;
import org.unseen.core.data.Data;
import org.unseen.core.data.Distances;
import org.unseen.core.data.Frequencies;
import org.unseen.core.data.Histories;
import org.unseen.core.numeric.Replicates;
import org.unseen.core.spi.ConditionalLikelihood;
import org.unseen.core.spi.DetectabilityModel;
import org.unseen.core.spi.Likelihood;
import org.unseen.core.spi.NotEstimableException;
import org.unseen.core.spi.Sampler;
import org.unseen.inference.fit.ModelEstimation;
import org.unseen.inference.fit.ModelFit;

/** The simulated data sets of one scenario. */
public final class ScenarioSampler {
  private static final Pattern RANGE =
      Pattern.compile("(-?\\d+(?:\\.\\d+)?)\\.\\.(-?\\d+(?:\\.\\d+)?)");
  private static final int MOST_DISCARDS = 10_000;

  /**
   * One data set.
   *
   * @param data what was seen
   * @param population the true N
   * @param discarded the data sets before it that did not meet the scenario's condition
   */
  public record Sample(Data data, long population, int discarded) {}

  private record Truth(long population, Sampler sampler) {}

  private final Catalogue catalogue;
  private final Scenario scenario;
  private final SortedMap<String, String> settings = new TreeMap<>();
  private final @Nullable Truth fixed;

  /**
   * Prepares a scenario that has no alternatives left.
   *
   * @throws InputException if it is incomplete or contradicts itself
   */
  public ScenarioSampler(Catalogue catalogue, Scenario scenario) {
    this.catalogue = catalogue;
    this.scenario = scenario;
    settings.putAll(scenario.options().asText());
    settings.keySet().retainAll(ScenarioOptions.ofData().stream().map(Option::name).toList());
    boolean drawn = settings.values().stream().anyMatch(text -> RANGE.matcher(text).find());
    fixed = drawn ? null : truth(scenario);
  }

  /** Returns a seed that depends on the population and not on its analysis or on other cells. */
  public long seed() {
    return Replicates.stream(scenario.options().get(Options.SEED), settings.toString().hashCode())
        .nextLong();
  }

  /** Simulates one data set that meets the scenario's condition. */
  public Sample make(RandomGenerator random) {
    boolean any =
        scenario.options().get(ScenarioOptions.CONDITION) == ScenarioOptions.Condition.NONE;
    for (int discarded = 0; discarded < MOST_DISCARDS; discarded++) {
      Truth truth = fixed != null ? fixed : truth(drawn(random));
      Data data = truth.sampler.sample(random);
      if (any || (data instanceof Captures captures && captures.frequencies().mostTimes() > 1)) {
        return new Sample(data, truth.population, discarded);
      }
    }
    throw new InputException(
        "10,000 simulated data sets in a row had no recapture. Raise the capture probability, or leave out the condition.");
  }

  private Scenario drawn(RandomGenerator random) {
    Options options = scenario.options();
    for (Map.Entry<String, String> setting : settings.entrySet()) {
      boolean whole =
          Set.of(ScenarioOptions.POPULATION.name(), ScenarioOptions.OCCASIONS.name())
              .contains(setting.getKey());
      options =
          options.withText(
              setting.getKey(),
              RANGE.matcher(setting.getValue()).replaceAll(range -> draw(range, whole, random)));
    }
    return scenario.with(options);
  }

  private static String draw(MatchResult range, boolean whole, RandomGenerator random) {
    double from = Double.parseDouble(range.group(1));
    double to = Double.parseDouble(range.group(2));
    if (to < from) {
      throw new InputException(
          "The range " + range.group() + " falls. Give the smaller number first.");
    }
    return whole
        ? Long.toString((long) (from + (to - from + 1) * random.nextDouble()))
        : Double.toString(from + (to - from) * random.nextDouble());
  }

  private Truth truth(Scenario concrete) {
    Options options = concrete.options();
    // Beside a model, a word with no colon is the term of log-linear that has the same name.
    boolean trapping =
        options.has(ScenarioOptions.HETEROGENEITY)
            && (!options.has(ScenarioOptions.MODEL)
                || options.get(ScenarioOptions.HETEROGENEITY).contains(":"));
    if (trapping == options.has(ScenarioOptions.MODEL)) {
      throw new InputException(
          "Give either --heterogeneity, such as beta:2,8, or --model with --parameters, such as --model m0 --parameters p=0.2.");
    }
    for (Option<?> idle :
        trapping
            ? List.<Option<?>>of(ScenarioOptions.PARAMETERS, ScenarioOptions.WIDTH)
            : List.<Option<?>>of(
                ScenarioOptions.TIME_EFFECTS,
                ScenarioOptions.TIME_JITTER,
                ScenarioOptions.TRAP_RESPONSE,
                ScenarioOptions.COVARIATE_EFFECT,
                ScenarioOptions.ONE_INFLATION)) {
      if (options.has(idle)) {
        throw new InputException(
            "--"
                + idle.name()
                + " goes with "
                + (trapping ? "--model" : "--heterogeneity")
                + ". Leave it out.");
      }
    }
    if (options.has(ScenarioOptions.TRANSECTS)
        && (concrete.like() != null || !options.has(ScenarioOptions.WIDTH))) {
      throw new InputException(
          "--transects goes with --width and a detection function, and not with --like. Leave it out.");
    }
    if (!options.has(ScenarioOptions.POPULATION)) {
      throw new InputException("Give --population, the true size of the simulated population.");
    }
    long population = options.get(ScenarioOptions.POPULATION);
    return new Truth(
        population, trapping ? individuals(concrete, population) : modelled(concrete, population));
  }

  private static Sampler individuals(Scenario concrete, long population) {
    Options options = concrete.options();
    boolean rates =
        options.has(ScenarioOptions.OCCASIONS)
            && options.get(ScenarioOptions.OCCASIONS).unlimited();
    for (Option<?> idle :
        rates
            ? List.<Option<?>>of(
                ScenarioOptions.LISTS,
                ScenarioOptions.EFFORTS,
                ScenarioOptions.TIME_EFFECTS,
                ScenarioOptions.TIME_JITTER,
                ScenarioOptions.TRAP_RESPONSE)
            : List.<Option<?>>of(ScenarioOptions.ONE_INFLATION)) {
      if (options.has(idle)) {
        throw new InputException(
            "--"
                + idle.name()
                + " goes with "
                + (rates ? "a number of occasions" : "--occasions unlimited")
                + ". Leave it out.");
      }
    }
    return rates
        ? new RateSampler(population, options)
        : new TrappingSampler(ScenarioTemplates.columns(concrete), population, options);
  }

  private Sampler modelled(Scenario concrete, long population) {
    Options options = concrete.options();
    String id = options.get(ScenarioOptions.MODEL);
    if (!(catalogue.method(id) instanceof DetectabilityModel<?> model)) {
      throw new InputException(
          "The method "
              + id
              + " is not a model of detection, so it cannot simulate data. Name one, such as m0.");
    }
    Data design = ScenarioTemplates.of(concrete, model.descriptor());
    model
        .descriptor()
        .obstacle(design, options)
        .ifPresent(
            obstacle -> {
              throw new InputException("The model " + id + " " + obstacle + ".");
            });
    Sampler sampler;
    try {
      sampler =
          sampler(model, concrete, design, population)
              .orElseThrow(
                  () ->
                      new InputException(
                          "The model " + id + " has no sampler for this scenario. Name another."));
    } catch (NotEstimableException e) {
      throw new InputException("The model " + id + " cannot make these data. " + e.getMessage(), e);
    }
    if (options.has(ScenarioOptions.TRANSECTS) && !(design instanceof Distances)) {
      throw new InputException("The model " + id + " simulates no survey. Leave out --transects.");
    }
    if (!(design instanceof Histories histories)) {
      return sampler;
    }
    return random -> {
      Data data = sampler.sample(random);
      // A removal experiment stays one even if it catches nothing before its last pass.
      if (data instanceof Histories drawn
          && histories.removal()
          && drawn.frequencies().mostTimes() < 2) {
        return Histories.of(
            histories.design(),
            IntStream.range(0, drawn.size()).mapToObj(drawn::history).toList(),
            IntStream.range(0, drawn.size()).mapToLong(drawn::count).toArray(),
            drawn.covariates());
      }
      return data instanceof Frequencies counts
          ? TrappingSampler.scatter(counts, histories.design(), random)
          : data;
    };
  }

  private <D extends Data> Optional<Sampler> sampler(
      DetectabilityModel<D> model, Scenario concrete, Data design, long population) {
    Options options = concrete.options();
    String id = model.descriptor().id();
    if (concrete.like() != null && !options.has(ScenarioOptions.PARAMETERS)) {
      ModelFit fit = ModelEstimation.named(catalogue, id, design, options).fit();
      if (!fit.estimate().status().hasEstimate()) {
        throw new NotEstimableException(fit.estimate().notes().get(0));
      }
      return fit.likelihood().sampler(population, fit.theta());
    }
    // A parameter such as a:b puts that interaction in the simulated data, and not in their
    // analysis.
    List<String> interactions =
        options.get(ScenarioOptions.PARAMETERS).stream()
            .map(pair -> pair.split("=", -1)[0])
            .filter(name -> name.contains(":"))
            .toList();
    Likelihood likelihood =
        model.bind(
            design.as(model.descriptor().takes()).orElseThrow(),
            options.with(MethodOptions.INTERACTIONS, interactions));
    if (concrete.like() == null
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
