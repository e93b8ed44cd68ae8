package org.unseen.inference.study;

import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.random.RandomGenerator;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.unseen.core.Catalogue;
import org.unseen.core.InputException;
import org.unseen.core.Option;
import org.unseen.core.Options;
import org.unseen.core.Scenario;
import org.unseen.core.ScenarioOptions;
import org.unseen.core.data.Captures;
import org.unseen.core.numeric.Replicates;
import org.unseen.core.spatial.SpatialOptions;

/** The simulated data sets of one scenario. */
public final class ScenarioSampler {
  private static final Pattern RANGE =
      Pattern.compile("(-?\\d+(?:\\.\\d+)?)\\.\\.(-?\\d+(?:\\.\\d+)?)");
  private static final int MOST_DISCARDS = 10_000;

  /**
   * One data set.
   *
   * @param sample the data and the truth
   * @param discarded the data sets before it that did not meet the scenario's condition
   */
  public record Made(Population.Sample sample, int discarded) {}

  private final Catalogue catalogue;
  private final Scenario scenario;
  private final SortedMap<String, String> settings = new TreeMap<>();
  private final @Nullable Population fixed;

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
    fixed = drawn ? null : population(scenario);
  }

  /**
   * Returns the one cell of a scenario.
   *
   * @throws InputException if it has alternatives
   */
  public static Scenario single(Scenario scenario) {
    List<Scenario> grid = scenario.grid();
    if (grid.size() > 1) {
      throw new InputException(
          "The scenario is a grid of "
              + grid.size()
              + " cells. Only a study takes alternatives: give one.");
    }
    return grid.get(0);
  }

  /** Returns a seed that depends on the population and not on its analysis or on other cells. */
  public long seed() {
    return Replicates.stream(scenario.options().get(Options.SEED), settings.toString().hashCode())
        .nextLong();
  }

  /** Simulates one data set that meets the scenario's condition. */
  public Made make(RandomGenerator random) {
    boolean any =
        scenario.options().get(ScenarioOptions.CONDITION) == ScenarioOptions.Condition.NONE;
    for (int discarded = 0; discarded < MOST_DISCARDS; discarded++) {
      Population.Sample sample = (fixed != null ? fixed : population(drawn(random))).draw(random);
      if (any
          || (sample.data() instanceof Captures captures
              && captures.frequencies().mostTimes() > 1)) {
        return new Made(sample, discarded);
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

  private Population population(Scenario concrete) {
    return ScenarioDesign.named(catalogue, concrete.options().get(Options.DESIGN))
        .flatMap(design -> design.population(catalogue, concrete))
        .orElseGet(() -> described(concrete));
  }

  private Population described(Scenario concrete) {
    Options options = concrete.options();
    for (Option<?> idle : SpatialOptions.OF_SCENARIOS) {
      if (options.has(idle)) {
        throw new InputException(
            "--" + idle.name() + " goes with --design spatial. Give that, or leave it out.");
      }
    }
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
            ? List.<Option<?>>of(
                ScenarioOptions.PARAMETERS,
                ScenarioOptions.WIDTH,
                ScenarioOptions.SITES,
                ScenarioOptions.SITE_SPREAD)
            : List.<Option<?>>of(
                ScenarioOptions.TIME_EFFECTS,
                ScenarioOptions.TIME_JITTER,
                ScenarioOptions.TRAP_RESPONSE,
                ScenarioOptions.SURVIVAL,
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
    return trapping ? individuals(concrete) : ModelPopulation.of(catalogue, concrete);
  }

  private static Population individuals(Scenario concrete) {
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
                ScenarioOptions.TRAP_RESPONSE,
                ScenarioOptions.SURVIVAL)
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
    long population = ScenarioTemplates.population(options);
    return Population.of(
        (double) population,
        rates
            ? new RateSampler(population, options)
            : new TrappingSampler(ScenarioTemplates.columns(concrete), population, options));
  }
}
