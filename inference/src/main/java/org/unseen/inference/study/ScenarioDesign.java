package org.unseen.inference.study;

import java.util.Optional;
import org.unseen.core.Catalogue;
import org.unseen.core.Scenario;

/** A {@link StudyDesign} that simulates its own kind of study, where a scenario names it. */
public interface ScenarioDesign {
  /**
   * Returns the population of a scenario, or nothing to leave it to {@code --model} or {@code
   * --heterogeneity}.
   *
   * @throws InputException if the scenario is incomplete or contradicts itself
   */
  Optional<Population> population(Catalogue catalogue, Scenario scenario);
}
