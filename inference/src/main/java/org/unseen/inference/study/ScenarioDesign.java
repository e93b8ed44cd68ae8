package org.unseen.inference.study;

import java.util.Optional;
import org.unseen.core.Catalogue;
import org.unseen.core.Scenario;
import org.unseen.core.result.Plan;

/** A {@link StudyDesign} that simulates its own kind of study, where a scenario names it. */
public interface ScenarioDesign {
  /**
   * Returns the population of a scenario, or nothing to leave it to {@code --model} or {@code
   * --heterogeneity}.
   *
   * @throws InputException if the scenario is incomplete or contradicts itself
   */
  Optional<Population> population(Catalogue catalogue, Scenario scenario);

  /** Tells whether it fits the real data of a scenario itself, and so finds its own truth. */
  default boolean imitates() {
    return false;
  }

  /**
   * Returns its own plan for a scenario, which may have alternatives, or nothing for the usual
   * search.
   */
  default Optional<Plan> plan(Catalogue catalogue, Scenario scenario, double cv) {
    return Optional.empty();
  }

  /** Returns the design with an id, if it simulates its own kind of study. */
  static Optional<ScenarioDesign> named(Catalogue catalogue, String id) {
    return catalogue.designs().stream()
        .filter(design -> design.descriptor().id().equals(id) && design instanceof ScenarioDesign)
        .map(ScenarioDesign.class::cast)
        .findFirst();
  }
}
