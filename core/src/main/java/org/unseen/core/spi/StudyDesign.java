package org.unseen.core.spi;

import java.util.List;
import java.util.Optional;
import org.unseen.core.Option;
import org.unseen.core.Options;
import org.unseen.core.data.Data;
import org.unseen.core.result.Analysis;
import org.unseen.core.result.Figure;
import org.unseen.core.result.Plan;
import org.unseen.core.result.Recommendation;
import org.unseen.core.result.Supplement;
import org.unseen.core.result.TestResult;

/**
 * A kind of study, such as trapping or distance sampling. It owns all that differs between kinds:
 * the default methods, the tests, what is derived from a fit, the recommended answer, the warnings
 * and the figures. Implementations are stateless, and are called from several threads.
 *
 * @param <D> the data it takes
 * @since 0.2
 */
public interface StudyDesign<D extends Data> {
  /** Returns what the design is, and its words. */
  DesignDescriptor descriptor();

  /** Returns the type of data that the design takes. */
  Class<D> takes();

  /** Returns why data cannot come from such a study, as words to follow its id, if they cannot. */
  default Optional<String> obstacle(D data) {
    return Optional.empty();
  }

  /**
   * Tells whether this is the design of such data where none is named. A design that shares its
   * type of data with another returns false unless the data show which it is.
   */
  default boolean usualFor(D data) {
    return true;
  }

  /**
   * Returns the ids of the methods to run where none is named. Those that are not installed or do
   * not suit the data are passed over, and others join by {@link Descriptor#withDesigns}.
   */
  List<String> defaults(D data, Options options);

  /** Returns those of the {@link #defaults} that the recommended answer needs. */
  default List<String> candidates(D data, Options options) {
    return defaults(data, options);
  }

  /** Returns the options of the default methods. Any other method gets the options as given. */
  default Options defaultOptions(D data, Options given) {
    return given;
  }

  /** Returns the tests of assumptions that need no fit. */
  default List<TestResult> tests(D data) {
    return List.of();
  }

  /**
   * Returns what follows from one model's fit. Give two-sided intervals at the options' level: the
   * framework makes one-sided ones from them.
   */
  default FitFindings examine(D data, FittedModel fit, Options options) {
    return FitFindings.NONE;
  }

  /** Returns the one answer to report, with a reason that says what was really fitted. */
  Optional<Recommendation> recommend(D data, Candidates candidates, Options options);

  /**
   * Returns how far the recommended answer of such a study falls short on real data, where that has
   * been measured. The framework raises its upper limit, and those of its strata and of any total.
   *
   * @since 0.3
   */
  default Optional<Allowance> allowance(D data) {
    return Optional.empty();
  }

  /** Returns what the reader of an analysis must know before using it. */
  default List<String> warnings(D data, Analysis analysis, Options options) {
    return List.of();
  }

  /** Returns the figures of the data and the fits. Those of estimates and intervals come free. */
  default List<Figure> figures(D data, Analysis analysis) {
    return List.of();
  }

  /**
   * Returns what the design adds to the estimates, such as diversity curves, with two-sided limits
   * at the options' level. It is not asked for inside a study or a bootstrap, and so may be costly.
   */
  default Supplement supplement(D data, Analysis analysis, Options options) {
    return Supplement.NONE;
  }

  /** Returns what compares several groups of this design, with limits of the same kind. */
  default Supplement compare(List<Analysis> groups, Options options) {
    return Supplement.NONE;
  }

  /** Tells whether the sizes of groups can add up to a total, as numbers of species cannot. */
  default boolean additive() {
    return true;
  }

  /** Returns the parts of the data that sample a population of known size, for a validation. */
  default List<KnownPopulation> knownPopulations(D data) {
    return List.of();
  }

  /** Returns a plan for an aim of the design's own, if the options state one. */
  default Optional<Plan> plan(D pilot, Options options) {
    return Optional.empty();
  }

  /** Returns the way in which such a study samples more, if a plan can be made for it. */
  default Optional<Plan.Measure> planMeasure(D data) {
    return Optional.empty();
  }

  /** Returns the options that the design itself reads. */
  default List<Option<?>> options() {
    return List.of();
  }
}
