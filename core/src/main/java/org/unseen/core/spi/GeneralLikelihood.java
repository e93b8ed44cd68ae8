package org.unseen.core.spi;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalLong;
import java.util.function.ToDoubleFunction;
import org.unseen.core.result.Estimate;

/**
 * A model bound to data that gives only a log-likelihood and the quantities that follow from θ. The
 * first three methods are all that is needed; the rest add speed or features.
 *
 * <p>Implementations are immutable and leave θ unchanged. Every θ within the parameters' supports
 * should lie in the model: for N ≥ n, make N − n the parameter.
 *
 * @since 0.3
 */
public interface GeneralLikelihood {
  /** Returns the elements of θ. */
  List<Parameter> parameters();

  /** Returns the log-likelihood, with the same constants as the models it is ranked beside. */
  double logLikelihood(double[] theta);

  /**
   * Returns what is estimated. The first is N, the method's estimate. The others are reported by
   * name, with their strata and then their total; N is the total of strata that share its name.
   */
  List<Target> targets();

  /** Returns a θ near each maximum that can arise. With none, the engine searches a grid. */
  default List<double[]> starts() {
    return List.of();
  }

  /** Returns the gradient of the log-likelihood in θ. Without it the engine takes differences. */
  default Optional<double[]> score(double[] theta) {
    return Optional.empty();
  }

  /** Returns a source of simulated data with the design of the bound data. */
  default Optional<Sampler> sampler(double[] theta) {
    return Optional.empty();
  }

  /** Returns what is reported as the parameters: by default, θ itself. */
  default List<Quantity> quantities() {
    return Quantity.of(parameters());
  }

  /**
   * Returns θ for a simulation, from the values of the {@link #quantities} by name. Override the
   * two together.
   *
   * @param population the N that the scenario states, or NaN
   */
  default double[] theta(double population, ToDoubleFunction<String> quantity) {
    return parameters().stream().map(Parameter::name).mapToDouble(quantity).toArray();
  }

  /** Returns the number of independent units for AICc, such as sites, if it is not those seen. */
  default OptionalLong sampleSize() {
    return OptionalLong.empty();
  }

  /**
   * Names what the likelihood describes if that is not simply the data. Models that differ here are
   * never ranked together.
   */
  default Optional<String> describes() {
    return Optional.empty();
  }

  /**
   * Returns the log of a proper prior density of θ, times the model's prior probability if it has
   * {@link #alternatives}. With a prior, each target gets its posterior median and a credible
   * interval.
   */
  default OptionalDouble logPrior(double[] theta) {
    return OptionalDouble.empty();
  }

  /**
   * Returns other models with the same targets. If they have priors, the posterior is the average
   * of this one and those, by their marginal likelihoods. Otherwise the one with the least AICc is
   * reported, and {@code lr-envelope} spans the intervals of those within 4 of it.
   */
  default List<GeneralLikelihood> alternatives() {
    return List.of();
  }

  /** Returns the estimate of a fit as it is to be reported, with any notes and details. */
  default Estimate review(Estimate estimate, double[] theta) {
    return estimate;
  }
}
