package org.unseen.inference.study;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.unseen.core.Catalogue;
import org.unseen.core.InputException;
import org.unseen.core.MethodOptions;
import org.unseen.core.Option;
import org.unseen.core.Options;
import org.unseen.core.Scenario;
import org.unseen.core.ScenarioOptions;
import org.unseen.core.Version;
import org.unseen.core.data.Covariates;
import org.unseen.core.data.Data;
import org.unseen.core.data.Frequencies;
import org.unseen.core.data.Histories;
import org.unseen.core.data.Occasions;
import org.unseen.core.data.Sites;
import org.unseen.core.result.Analysis;
import org.unseen.core.result.Curve;
import org.unseen.core.result.MethodResult;
import org.unseen.core.result.Plan;
import org.unseen.core.result.StratumEstimate;
import org.unseen.core.result.Study;
import org.unseen.core.spi.ConditionalLikelihood;
import org.unseen.core.spi.DesignDescriptor;
import org.unseen.inference.analysis.AnalysisRun;
import org.unseen.inference.analysis.DesignedData;
import org.unseen.inference.fit.ModelEstimation;
import org.unseen.inference.fit.ModelFit;

/** Finds the sampling at which a method's root mean square error falls to a share of N. */
public final class Planner {
  /** The most occasions that a plan tries. */
  public static final int MOST_OCCASIONS = 256;

  private static final int LEAST_OCCASIONS = 2;
  private static final double MOST_FAILED = 0.02;
  private static final int RUNS = 400;
  private static final String NO_COVARIATES =
      "A plan cannot carry the covariates of a pilot to other sampling. Leave out --covariates; study --like takes them.";

  private final Catalogue catalogue;
  private final double cv;
  private final SortedMap<Integer, Study.Cell> tried = new TreeMap<>();
  private DesignDescriptor design = DesignDescriptor.UNSTATED;

  /** Prepares one search. */
  public Planner(Catalogue catalogue, double cv) {
    if (!(cv > 0 && cv < 1)) {
      throw new InputException(
          "The wanted CV is " + cv + ". Give a share between 0 and 1, such as 0.1.");
    }
    this.catalogue = catalogue;
    this.cv = cv;
  }

  /** Plans from a simulated population. */
  public Plan plan(Scenario given) {
    refuseCoverage(given.options());
    Scenario scenario = given.with(withDefaults(given.options()));
    return ScenarioDesign.named(catalogue, scenario.options().get(Options.DESIGN))
        .flatMap(design -> design.plan(catalogue, scenario, cv))
        .orElseGet(() -> search(ScenarioSampler.single(scenario)));
  }

  private Plan search(Scenario scenario) {
    if (scenario.options().has(ScenarioOptions.SITES)) {
      Study.Cell cell = run(scenario);
      tried.put(1, cell);
      return sites(
          error(cell), scenario.options().get(ScenarioOptions.SITES), "the simulated sites");
    }
    if (scenario.options().has(ScenarioOptions.WIDTH)) {
      Study.Cell cell = run(scenario);
      tried.put(1, cell);
      return effort(error(cell), "the simulated survey");
    }
    if (scenario.options().has(ScenarioOptions.LISTS)
        || ScenarioTemplates.twoSamples(scenario.options())) {
      boolean described =
          scenario.options().has(ScenarioOptions.MODEL)
              || scenario.options().has(ScenarioOptions.HETEROGENEITY);
      return new OddsPlan(
              catalogue,
              described
                  ? scenario
                  : scenario.with(
                      scenario
                          .options()
                          .withText(ScenarioOptions.HETEROGENEITY.name(), "constant:0.1")),
              cv)
          .plan(
              ScenarioTemplates.twoSamples(scenario.options())
                  ? Plan.Measure.MARKED
                  : Plan.Measure.ODDS);
    }
    if (scenario.options().has(ScenarioOptions.TIME_EFFECTS)
        || scenario.options().get(ScenarioOptions.EFFORTS).size() > 1) {
      throw new InputException(
          "A plan varies the number of occasions, so it cannot take --time-effects or several --efforts. For time variation, give --time-jitter.");
    }
    int enough = 2 * LEAST_OCCASIONS;
    int tooFew = LEAST_OCCASIONS - 1;
    while (!reaches(scenario, enough)) {
      if (enough == MOST_OCCASIONS) {
        return answer(
            Plan.Measure.OCCASIONS,
            null,
            "Even "
                + MOST_OCCASIONS
                + " "
                + design.occasions()
                + " do not reach this precision. Raise the capture probability, above all of the individuals that are hardest to catch.");
      }
      tooFew = enough;
      enough *= 2;
    }
    while (enough - tooFew > 1) {
      int middle = (enough + tooFew) / 2;
      if (reaches(scenario, middle)) {
        enough = middle;
      } else {
        tooFew = middle;
      }
    }
    Study.Cell cell = Objects.requireNonNull(tried.get(enough));
    return answer(
        Plan.Measure.OCCASIONS,
        (double) enough,
        String.format(
            Locale.ROOT,
            "%d %s are needed. With them, the root mean square error of %s is %.1f%% of N, bias included, and about %.0f individuals are seen. The population must stay closed for that long.",
            enough,
            design.occasions(),
            cell.results().get(0).method(),
            100 * error(cell),
            cell.meanObserved()));
  }

  /** Plans from a pilot study. */
  public Plan plan(Data pilot, Options options) {
    DesignedData<?> study = DesignedData.of(catalogue, pilot, options);
    Optional<Plan> own = study.ownPlan(options);
    if (own.isPresent()) {
      return own.get();
    }
    refuseCoverage(options);
    if (study.design() instanceof ScenarioDesign design && design.imitates()) {
      return plan(FittedScenarios.of(catalogue, pilot, options).get(0));
    }
    Plan.Measure measure =
        study
            .planMeasure()
            .orElseThrow(
                () ->
                    new InputException(
                        "A plan counts occasions or effort, and these "
                            + study.id()
                            + " data have neither. Give a pilot with a number of occasions, or a distance survey. For species, give --coverage."));
    if (measure == Plan.Measure.EFFORT || measure == Plan.Measure.SITES) {
      Analysis analysis = AnalysisRun.of(catalogue, options, pilot);
      MethodResult fit =
          analysis.recommended() == null
              ? analysis.results().get(0)
              : analysis.result(analysis.recommended().method());
      if (pilot instanceof Sites real) {
        return sites(
            fit.abundance().stream()
                .reduce((row, last) -> last)
                .filter(total -> total.interval().bounded())
                .map(total -> total.se() / total.estimate())
                .orElse(Double.NaN),
            real.sites().size(),
            "the pilot under " + fit.method());
      }
      List<StratumEstimate> density = fit.density();
      return effort(
          density.isEmpty()
              ? fit.estimate().se().orElse(Double.NaN) / fit.estimate().point()
              : density.get(density.size() - 1).se() / density.get(density.size() - 1).estimate(),
          "the pilot survey under " + fit.method());
    }

    return plan(
        resembling(
            pilot,
            measure,
            measure == Plan.Measure.MARKED ? options.with(Options.DESIGN, study.id()) : options));
  }

  // The pilot's best fit, as a scenario whose sampling can change.
  private Scenario resembling(Data pilot, Plan.Measure measure, Options given) {
    Options options = given;
    Data data = pilot;
    Histories histories = pilot.as(Histories.class).orElse(null);
    if (measure == Plan.Measure.ODDS && histories != null) {
      // The names become those of parameters, which cannot hold a comma or a colon.
      List<String> names =
          histories.design().names().stream()
                  .anyMatch(name -> name.matches(".*[,:={}].*|.*\\.\\..*"))
              ? IntStream.rangeClosed(1, histories.occasions()).mapToObj(j -> "list" + j).toList()
              : histories.design().names();
      data =
          Histories.of(
              new Histories.Design(names, false),
              IntStream.range(0, histories.size()).mapToObj(histories::history).toList(),
              IntStream.range(0, histories.size()).mapToLong(histories::count).toArray(),
              Covariates.NONE);
      options = withModel(options, "log-linear").with(ScenarioOptions.LISTS, names);
    } else if (measure == Plan.Measure.MARKED) {
      options = withModel(options, histories == null ? "m0" : "mt");
    } else if (histories != null && histories.effortVaries()) {
      options =
          withModel(options, "catch-effort")
              .with(
                  ScenarioOptions.EFFORTS,
                  List.of(
                      IntStream.range(0, histories.occasions())
                          .mapToDouble(histories::effort)
                          .average()
                          .orElseThrow()));
    } else if (histories != null && (histories.removal() || histories.totalsOnly())) {
      options = withModel(options, histories.removal() ? "removal" : "m0");
    } else if (!options.has(ScenarioOptions.MODEL)) {
      if (options.has(MethodOptions.COVARIATES)) {
        throw new InputException(NO_COVARIATES);
      }
      // A model with a parameter for each occasion cannot be carried to more of them.
      data = pilot.as(Frequencies.class).map(Data.class::cast).orElse(pilot);
    }
    Scenario best = FittedScenarios.of(catalogue, data, options).get(0);
    ModelFit fit =
        ModelEstimation.named(catalogue, best.options().get(ScenarioOptions.MODEL), data, options)
            .fit();
    if (fit.likelihood() instanceof ConditionalLikelihood
        && options.has(MethodOptions.COVARIATES)) {
      throw new InputException(NO_COVARIATES);
    }
    List<String> parameters =
        fit.likelihood().quantities().stream()
            .map(
                quantity ->
                    quantity.name() + "=" + (float) quantity.value().applyAsDouble(fit.theta()))
            .toList();
    return new Scenario(
        best.name(), best.options().with(ScenarioOptions.PARAMETERS, parameters), null);
  }

  private static Options withModel(Options options, String usual) {
    return options.has(ScenarioOptions.MODEL)
        ? options
        : options.with(ScenarioOptions.MODEL, usual);
  }

  private static void refuseCoverage(Options options) {
    if (options.has(MethodOptions.COVERAGES)) {
      throw new InputException(
          "A plan for a coverage needs a pilot sample of species. Give --like FILE, with --design richness if the file names no species.");
    }
  }

  private static Options withDefaults(Options given) {
    List<String> methods = given.get(Options.METHODS);
    if (methods.size() > 1 || methods.contains(Options.ALL)) {
      throw new InputException(
          "The methods are " + Option.text(methods) + ". A plan is for one method: name just one.");
    }
    Options options =
        methods.isEmpty() ? given.with(Options.METHODS, List.of(Options.RECOMMENDED)) : given;
    return options.has(ScenarioOptions.RUNS) ? options : options.with(ScenarioOptions.RUNS, RUNS);
  }

  // The variance of a density is inversely proportional to effort (Buckland et al. 2001, 7.2.2).
  private Plan effort(double present, String source) {
    if (!(present > 0 && Double.isFinite(present))) {
      return answer(
          Plan.Measure.EFFORT,
          null,
          "There is no CV to scale from: "
              + source
              + " too often gives no estimate or no standard error.");
    }
    double factor = Math.pow(present / cv, 2);
    return answer(
        Plan.Measure.EFFORT,
        factor,
        String.format(
            Locale.ROOT,
            "%.2f times the effort is needed, as more transects of the same kind. The CV of %s is %.1f%%, and it falls with the square root of effort.",
            factor,
            source,
            100 * present),
        PlanCurves.projected(factor, effort -> present / Math.sqrt(effort)));
  }

  // The variance of a total over its square is inversely proportional to the number of sites.
  private Plan sites(double present, int sites, String source) {
    if (!(present > 0 && Double.isFinite(present))) {
      return answer(
          Plan.Measure.SITES,
          null,
          "There is no CV to scale from: "
              + source
              + " too often gives no estimate or no upper limit. Try more sites, passes or visits.");
    }
    double needed = Math.ceil(sites * Math.pow(present / cv, 2));
    return answer(
        Plan.Measure.SITES,
        needed,
        String.format(
            Locale.US,
            "%,.0f sites of the same kind are needed. The CV of the total of %s, with %,d sites, is %.1f%%, and it falls with the square root of their number. Bias does not.",
            needed,
            source,
            sites,
            100 * present),
        PlanCurves.projected(needed, many -> present * Math.sqrt(sites / many)));
  }

  private boolean reaches(Scenario scenario, int occasions) {
    Study.Cell cell =
        run(
            scenario.with(
                scenario.options().with(ScenarioOptions.OCCASIONS, Occasions.of(occasions))));
    tried.put(occasions, cell);
    return error(cell) <= cv;
  }

  private Study.Cell run(Scenario scenario) {
    CellRun run = new CellRun(catalogue, scenario);
    Study.Cell cell = run.run(scenario.options().progress());
    design = run.design();
    return cell;
  }

  /**
   * Returns the root mean square error as a share of the truth, or infinity after many failures.
   */
  public static double error(Study.Cell cell) {
    Study.Performance result = cell.results().get(0);
    return result.failed() > MOST_FAILED * cell.runs()
        ? Double.POSITIVE_INFINITY
        : result.rmse().value() / cell.meanPopulation();
  }

  private Plan answer(Plan.Measure measure, @Nullable Double needed, String reason) {
    return answer(
        measure,
        needed,
        reason,
        measure == Plan.Measure.OCCASIONS
            ? PlanCurves.tried(tried.entrySet(), Map.Entry::getKey, Map.Entry::getValue)
            : List.of());
  }

  private Plan answer(
      Plan.Measure measure, @Nullable Double needed, String reason, List<Curve.Point> curve) {
    Study evidence = new Study(Version.current(), List.copyOf(tried.values()));
    return new Plan(cv, measure, needed, reason, evidence, Double.NaN, curve, design.occasions());
  }
}
