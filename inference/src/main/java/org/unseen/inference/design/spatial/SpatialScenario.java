package org.unseen.inference.design.spatial;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.unseen.core.Catalogue;
import org.unseen.core.InputException;
import org.unseen.core.Option;
import org.unseen.core.Options;
import org.unseen.core.Scenario;
import org.unseen.core.ScenarioOptions;
import org.unseen.core.data.Covariates;
import org.unseen.core.data.Occasions;
import org.unseen.core.data.Units;
import org.unseen.core.numeric.Draws;
import org.unseen.core.numeric.Logs;
import org.unseen.core.numeric.Replicates;
import org.unseen.core.option.UnitOptions;
import org.unseen.core.result.Recommendation;
import org.unseen.core.spatial.Effort;
import org.unseen.core.spatial.Place;
import org.unseen.core.spatial.SpatialCaptures;
import org.unseen.core.spatial.SpatialOptions;
import org.unseen.core.spatial.TrapLayout;
import org.unseen.core.spi.DetectionFunction;
import org.unseen.core.spi.NotEstimableException;
import org.unseen.core.spi.Parameter;
import org.unseen.inference.fit.CurveDesign;
import org.unseen.inference.fit.ModelEstimation;
import org.unseen.inference.spatial.Falloff;
import org.unseen.inference.spatial.Scale;
import org.unseen.inference.spatial.SpatialFit;
import org.unseen.inference.spatial.SpatialLikelihood;
import org.unseen.inference.spatial.SpatialModel;
import org.unseen.inference.spatial.TrapSampler;
import org.unseen.inference.study.ModelParameters;
import org.unseen.inference.study.Population;

/** The simulated population of a scenario: from stated parameters, or from the fit to real data. */
final class SpatialScenario {
  private static final String EXAMPLE =
      " For example: --density 10 --grid 8x8 --spacing 20 --occasions 5 --parameters g0=0.2,sigma=20.";
  private static final int MOST_TRAPS = 100_000;
  // Animals whose range is this many standard deviations above the median, in logs, still fit in
  // the buffer.
  private static final double WIDEST = 3;
  private static final List<Option<?>> USED =
      List.of(
          ScenarioOptions.OCCASIONS,
          ScenarioOptions.MODEL,
          ScenarioOptions.PARAMETERS,
          ScenarioOptions.TRAP_RESPONSE,
          ScenarioOptions.TIME_EFFECTS);

  /** Who lives there, and their total density in the study's units. */
  private record Animals(
      List<TrapSampler.Residents> residents,
      Covariates covariates,
      Scale scale,
      Falloff widest,
      double density) {}

  private final Options options;
  private final DetectionFunction key;
  private final Optional<SpatialCaptures> real;
  private final Animals animals;

  /**
   * Prepares the animals.
   *
   * @throws InputException if the scenario is incomplete or contradicts itself
   */
  SpatialScenario(Catalogue catalogue, Scenario scenario) {
    this(key(catalogue, scenario.options()), scenario);
  }

  private SpatialScenario(DetectionFunction key, Scenario scenario) {
    options = scenario.options();
    this.key = key.configured(options);
    real = Optional.ofNullable(scenario.like()).flatMap(data -> data.as(SpatialCaptures.class));
    for (Option<?> option : ScenarioOptions.ofData()) {
      if (options.has(option)
          && !USED.contains(option)
          && !SpatialOptions.OF_SCENARIOS.contains(option)) {
        throw new InputException(
            "A spatial scenario takes no --" + option.name() + ". Leave it out." + EXAMPLE);
      }
    }
    for (Option<?> file : real.isEmpty() ? SpatialOptions.FILES : List.<Option<?>>of()) {
      if (options.has(file)) {
        throw new InputException(
            "In a simulation, --"
                + file.name()
                + " goes with the captures that --like names. Without them, give a grid."
                + EXAMPLE);
      }
    }
    try {
      animals =
          real.isPresent() && !options.has(ScenarioOptions.PARAMETERS)
              ? fitted(real.get())
              : stated();
    } catch (NotEstimableException e) {
      throw new InputException(
          "The model " + key.descriptor().id() + " cannot make these data. " + e.getMessage(), e);
    }
  }

  private static DetectionFunction key(Catalogue catalogue, Options options) {
    String id =
        options.has(ScenarioOptions.MODEL) ? options.get(ScenarioOptions.MODEL) : "half-normal";
    return catalogue
        .detectionFunction(id)
        .orElseThrow(
            () ->
                new InputException(
                    "The model of a spatial scenario is a detection function, and '"
                        + id
                        + "' is none. Give one such as --model half-normal."));
  }

  /** Returns nine traps, whose few histories make a large simulated population cheap to fit. */
  static CurveDesign.Trial trial(Options given) {
    Options options = given.with(SpatialOptions.BUFFER, 100.0);
    Options scenario =
        Options.defaults()
            .with(SpatialOptions.DENSITY, 300.0)
            .with(SpatialOptions.GRID, new SpatialOptions.Grid(3, 3))
            .with(SpatialOptions.SPACING, 20.0)
            .with(ScenarioOptions.OCCASIONS, Occasions.of(5))
            .with(ScenarioOptions.PARAMETERS, List.of("g0=0.3", "sigma=16", "shape=1.5"));
    return new CurveDesign.Trial(
        new SpatialScenario(new PowerCurve(), Scenario.of(scenario))
            .population()
            .draw(Replicates.stream(1, 0))
            .data(),
        options);
  }

  private <T> T required(Option<T> option) {
    if (!options.has(option)) {
      throw new InputException("A spatial scenario needs --" + option.name() + "." + EXAMPLE);
    }
    return options.get(option);
  }

  private Units units() {
    return real.map(data -> data.layout().units())
        .orElseGet(() -> UnitOptions.ofTraps(options.get(UnitOptions.DISTANCE), options));
  }

  private Animals fitted(SpatialCaptures data) {
    ModelEstimation model = ModelEstimation.of(new SpatialModel(key), data, options);
    if (!model.estimate().status().hasEstimate()) {
      throw new NotEstimableException(model.estimate().notes().get(0));
    }
    SpatialFit fit =
        ((SpatialLikelihood) model.likelihood()).fit(model.theta(), model.covariance());
    if (fit.detection().effects.time() && occasions() != data.layout().occasions()) {
      throw new InputException(
          "A fit with a parameter for each occasion cannot be carried to other occasions. Leave out --effects time.");
    }
    Strata strata = new Strata(data, options);
    double density =
        Densities.Sum.of(fit, i -> strata.weight(strata.size(), i)).estimate()
            / units().areaPerSquareDistance();
    double wanted =
        options.has(SpatialOptions.DENSITY) ? options.get(SpatialOptions.DENSITY) : density;
    return new Animals(
        fit.residents(wanted / density),
        data.covariates(),
        fit.detection().scale,
        fit.falloff(),
        wanted);
  }

  private Animals stated() {
    List<String> pairs = required(ScenarioOptions.PARAMETERS);
    Scale scale =
        ModelParameters.values(pairs).containsKey(Scale.HAZARD.intercept().name())
            ? Scale.HAZARD
            : Scale.PROBABILITY;
    List<Parameter> parameters =
        Stream.concat(key.parameters().stream(), Stream.of(scale.intercept())).toList();
    double[] values = ModelParameters.theta(key.descriptor().id(), parameters, pairs);
    double top = values[values.length - 1];
    double intercept = scale == Scale.HAZARD ? Math.log(top) : Logs.logit(Math.min(top, 1 - 1e-12));
    double[] own = Arrays.copyOf(values, values.length - 1);
    DoubleUnaryOperator curve = distance -> key.logAt(distance, own);
    double density = required(SpatialOptions.DENSITY);
    return new Animals(
        IntStream.range(0, real.map(data -> data.layout().sessions().size()).orElse(1))
            .mapToObj(
                session ->
                    new TrapSampler.Residents(
                        0,
                        session,
                        density * units().areaPerSquareDistance(),
                        random -> curve,
                        (occasion, before) -> intercept))
            .toList(),
        Covariates.NONE,
        scale,
        new Falloff(curve, 1 / Math.sqrt(density * units().areaPerSquareDistance())),
        density);
  }

  /** Returns the σ of the half-normal whose range is like the animals'. */
  double sigma() {
    return animals.widest.sigma();
  }

  Population population() {
    TrapLayout layout = layout();
    double logSd = Math.sqrt(Math.log1p(Math.pow(options.get(SpatialOptions.SIGMA_CV), 2)));
    List<Double> factors = options.get(ScenarioOptions.TIME_EFFECTS);
    if (!factors.isEmpty()
        && (factors.size() != layout.occasions()
            || factors.stream().anyMatch(factor -> factor <= 0))) {
      throw new InputException(
          "--time-effects needs a factor above 0 for each of the "
              + layout.occasions()
              + " occasions.");
    }
    double response = Math.log(options.get(ScenarioOptions.TRAP_RESPONSE));
    TrapSampler sampler =
        new TrapSampler(
            layout,
            animals.covariates,
            animals.scale,
            Math.min(
                options.get(SpatialOptions.BUFFER),
                animals.widest.reach(TrapSampler.TAIL) * Math.exp(WIDEST * logSd)),
            animals.residents.stream()
                .map(
                    kind ->
                        new TrapSampler.Residents(
                            kind.row(),
                            kind.session(),
                            kind.density(),
                            random -> {
                              double shrink =
                                  Math.exp(logSd * logSd / 2 - logSd * Draws.normal(random));
                              return kind.curve()
                                  .apply(random)
                                  .compose(distance -> shrink * distance);
                            },
                            (occasion, before) ->
                                kind.intercept().on(occasion, before)
                                    + (before ? response : 0)
                                    + (factors.isEmpty() ? 0 : Math.log(factors.get(occasion)))))
                .toList());
    return random ->
        new Population.Sample(
            sampler.sample(random), animals.density, Recommendation.Quantity.DENSITY);
  }

  private int occasions() {
    if (real.isPresent() && !options.has(ScenarioOptions.OCCASIONS)) {
      return real.get().layout().occasions();
    }
    Occasions occasions = required(ScenarioOptions.OCCASIONS);
    if (occasions.unlimited()) {
      throw new InputException(
          "A spatial scenario needs a number of occasions. For counts, give --occasions 1 --detector count.");
    }
    return occasions.count();
  }

  // The real traps, at any other spacing and for any other time, or else a grid.
  private TrapLayout layout() {
    Optional<TrapLayout> given = real.map(SpatialCaptures::layout);
    Optional<TrapLayout> kept = given.filter(any -> !options.has(SpatialOptions.GRID));
    boolean moved = kept.isEmpty() || options.has(SpatialOptions.SPACING);
    if (moved && given.flatMap(TrapLayout::habitat).isPresent()) {
      throw new InputException(
          "The habitat belongs to the real traps. Leave out --habitat to try another grid or spacing.");
    }
    double spacing =
        given.isEmpty() || options.has(SpatialOptions.SPACING)
            ? required(SpatialOptions.SPACING)
            : given.get().spacing();
    List<TrapLayout.Trap> traps =
        kept.map(own -> moved ? stretched(own, spacing / own.spacing()) : own.traps())
            .orElseGet(() -> grid(spacing));
    List<Effort> even = Collections.nCopies(occasions(), Effort.of(traps.size(), trap -> 1));
    return new TrapLayout(
        traps,
        given.map(TrapLayout::sessions).orElse(List.of(new TrapLayout.Session("", even))).stream()
            .map(
                session ->
                    kept.isEmpty()
                        ? new TrapLayout.Session(session.name(), even)
                        : even.size() == kept.get().occasions()
                            ? session
                            : averaged(session, traps.size()))
            .toList(),
        given.map(TrapLayout::sessionName).orElse(""),
        given.map(TrapLayout::detector).orElse(options.get(SpatialOptions.DETECTOR)),
        units(),
        given.flatMap(TrapLayout::habitat));
  }

  private TrapLayout.Session averaged(TrapLayout.Session session, int traps) {
    Effort sum = Effort.sum(session.occasions());
    return new TrapLayout.Session(
        session.name(),
        Collections.nCopies(
            occasions(), Effort.of(traps, trap -> sum.at(trap) / session.occasions().size())));
  }

  private static List<TrapLayout.Trap> stretched(TrapLayout layout, double factor) {
    return layout.traps().stream()
        .map(
            trap ->
                new TrapLayout.Trap(
                    trap.name(), new Place(factor * trap.place().x(), factor * trap.place().y())))
        .toList();
  }

  private List<TrapLayout.Trap> grid(double spacing) {
    SpatialOptions.Grid grid = required(SpatialOptions.GRID);
    long size = (long) grid.columns() * grid.rows();
    if (size < 2 || size > MOST_TRAPS) {
      throw new InputException("--grid is " + grid + ". Give from 2 to 100,000 traps.");
    }
    return IntStream.range(0, (int) size)
        .mapToObj(
            k ->
                new TrapLayout.Trap(
                    "T" + (k + 1),
                    new Place(
                        spacing * (k % grid.columns()),
                        spacing * Math.floorDiv(k, grid.columns()))))
        .toList();
  }
}
