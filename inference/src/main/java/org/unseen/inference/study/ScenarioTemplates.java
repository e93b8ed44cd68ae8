package org.unseen.inference.study;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.unseen.core.InputException;
import org.unseen.core.MethodOptions;
import org.unseen.core.Options;
import org.unseen.core.Scenario;
import org.unseen.core.ScenarioOptions;
import org.unseen.core.data.Captures;
import org.unseen.core.data.Covariate;
import org.unseen.core.data.Covariates;
import org.unseen.core.data.Data;
import org.unseen.core.data.Distances;
import org.unseen.core.data.Frequencies;
import org.unseen.core.data.Histories;
import org.unseen.core.data.History;
import org.unseen.core.data.Occasions;
import org.unseen.core.data.Sites;
import org.unseen.core.data.Units;
import org.unseen.core.spi.Descriptor;

/** The design of a scenario's sampling, as data that a model can be bound to. */
final class ScenarioTemplates {
  private ScenarioTemplates() {}

  static Histories.Design columns(Scenario scenario) {
    Options options = scenario.options();
    if (options.has(ScenarioOptions.LISTS)) {
      return new Histories.Design(options.get(ScenarioOptions.LISTS), false);
    }
    if (scenario.like() instanceof Histories histories) {
      return histories.design();
    }
    List<Double> efforts = options.get(ScenarioOptions.EFFORTS);
    Occasions occasions =
        options.has(ScenarioOptions.OCCASIONS) || scenario.like() != null
            ? occasions(scenario)
            : twoSamples(options)
                ? Occasions.of(2)
                : efforts.size() > 1 ? Occasions.of(efforts.size()) : Occasions.UNLIMITED;
    if (occasions.unlimited()) {
      throw new InputException(
          "This scenario needs a number of occasions. Give --occasions N. For counts with no limit, give --occasions unlimited.");
    }
    boolean removal = !efforts.isEmpty() || options.get(Options.DESIGN).equals("removal");
    return new Histories.Design(
        Histories.Design.occasions(occasions.count()).names(),
        true,
        !removal || efforts.size() > 1
            ? efforts
            : Collections.nCopies(occasions.count(), efforts.isEmpty() ? 1.0 : efforts.get(0)),
        false,
        false);
  }

  static long population(Options options) {
    if (!options.has(ScenarioOptions.POPULATION)) {
      throw new InputException("Give --population, the true size of the simulated population.");
    }
    return options.get(ScenarioOptions.POPULATION);
  }

  /** Tells whether a scenario is of one marking and one recapture. */
  static boolean twoSamples(Options options) {
    return options.get(Options.DESIGN).equals("two-samples");
  }

  private static Occasions occasions(Scenario scenario) {
    return scenario.like() instanceof Captures captures
        ? captures.frequencies().occasions()
        : scenario.options().get(ScenarioOptions.OCCASIONS);
  }

  /** Returns the real data, or a stand-in whose values no sampler uses. */
  static Data of(Scenario scenario, Descriptor<?> model) {
    Options options = scenario.options();
    if (scenario.like() != null) {
      if (options.has(ScenarioOptions.SITES)) {
        throw new InputException(
            "With --like, the sites are those of the file. Leave out --sites.");
      }
      return scenario.like();
    }
    if (Sites.class.isAssignableFrom(model.takes())) {
      return sites(model, options);
    }
    if (model.takes() == Distances.class) {
      if (!options.has(ScenarioOptions.TRANSECT) || !options.has(ScenarioOptions.WIDTH)) {
        throw new InputException(
            "A simulated survey needs --transect line or point, and --width with its greatest distance.");
      }
      return Distances.of(options.get(ScenarioOptions.TRANSECT))
          .truncated(0, options.get(ScenarioOptions.WIDTH));
    }
    if (!Captures.class.isAssignableFrom(model.takes()) && model.takes() != Data.class) {
      throw new InputException(
          "The model " + model.id() + " takes its design from real data: give --like FILE.");
    }
    if (model.has(Descriptor.Trait.UNLIMITED_OCCASIONS)
        || (options.has(ScenarioOptions.OCCASIONS) && occasions(scenario).unlimited())) {
      return Frequencies.of(Occasions.UNLIMITED, 2, 1);
    }
    Histories.Design design = columns(scenario);
    int t = design.names().size();
    if (!design.efforts().isEmpty()) {
      if (design.efforts().stream().distinct().count() > 1
          && !model.has(Descriptor.Trait.HANDLES_EFFORT)) {
        throw new InputException(
            "The model "
                + model.id()
                + " takes the effort to be equal. Give --model catch-effort, or leave out --efforts.");
      }
      return Histories.removals(
          LongStream.generate(() -> 1).limit(t).toArray(),
          design.efforts().stream().mapToDouble(Double::doubleValue).toArray());
    }
    // Every list is seen alone and with all others, so that no term of a model is left out.
    List<History> rows = new ArrayList<>(List.of(History.of(IntStream.range(0, t).toArray())));
    IntStream.range(0, t).forEach(j -> rows.add(History.of(j)));
    double[] values = IntStream.rangeClosed(1, rows.size()).asDoubleStream().toArray();
    return Histories.of(
        design,
        rows,
        LongStream.generate(() -> 1).limit(rows.size()).toArray(),
        new Covariates(
            options.get(MethodOptions.COVARIATES).stream()
                .map(name -> Covariate.numeric(name, values))
                .toList()));
  }

  private static Sites sites(Descriptor<?> model, Options options) {
    boolean survey = model.takes() == Sites.Sightings.class;
    if (!options.has(ScenarioOptions.SITES)
        || (survey
            ? !options.has(ScenarioOptions.TRANSECT) || !options.has(ScenarioOptions.WIDTH)
            : options.get(ScenarioOptions.OCCASIONS).unlimited())) {
      throw new InputException(
          "The model "
              + model.id()
              + " needs --sites N, and "
              + (survey
                  ? "--transect line or point with --width."
                  : "--occasions N for the passes or visits."));
    }
    double[] counts = new double[survey ? 1 : options.get(ScenarioOptions.OCCASIONS).count()];
    List<Sites.Site> sites =
        IntStream.rangeClosed(1, options.get(ScenarioOptions.SITES))
            .mapToObj(k -> Sites.Site.of("S" + k, counts))
            .toList();
    return survey
        ? new Sites.Sightings(
            sites,
            Covariates.NONE,
            options.get(ScenarioOptions.TRANSECT),
            List.of(0.0, options.get(ScenarioOptions.WIDTH)),
            Units.UNSTATED)
        : model.takes() == Sites.Passes.class
            ? new Sites.Passes(sites, Covariates.NONE, Covariates.NONE)
            : new Sites.Visits(sites, Covariates.NONE, Covariates.NONE);
  }
}
