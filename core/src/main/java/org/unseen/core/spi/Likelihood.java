package org.unseen.core.spi;

import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import org.unseen.core.result.Estimate;

/**
 * A model bound to data, as distinct observations with their counts. The first five methods are all
 * that is needed; the rest add speed or features. {@link CountLikelihood} and {@link
 * HistoryLikelihood} supply most of both.
 *
 * <p>Implementations are immutable and leave θ unchanged. Outside the model they return NaN or a
 * log-density of minus infinity.
 */
public interface Likelihood {
  /** Returns the elements of θ. */
  List<Parameter> parameters();

  /** Returns the number of distinct observations. */
  int observations();

  /** Returns the number of individuals that share an observation. */
  long count(int observation);

  /** Returns p(θ), the probability of being seen at all, with full relative accuracy near 0. */
  double detectionProbability(double[] theta);

  /** Returns ln k(x; θ) of an observation, given that the individual was seen. */
  double logDensity(int observation, double[] theta);

  /** Returns ln(1 − p). Override it where p can round to 1. */
  default double logMissProbability(double[] theta) {
    return Math.log1p(-detectionProbability(theta));
  }

  /** Returns ln k of every observation. Override it where they share work. */
  default double[] logDensities(double[] theta) {
    double[] all = new double[observations()];
    for (int i = 0; i < all.length; i++) {
      all[i] = logDensity(i, theta);
    }
    return all;
  }

  /** Returns Σ count · ln k. Override it where sufficient statistics are quicker. */
  default double logLikelihood(double[] theta) {
    double[] all = logDensities(theta);
    double sum = 0;
    for (int i = 0; i < all.length; i++) {
      sum += count(i) * all[i];
    }
    return sum;
  }

  /**
   * Returns values of θ to search from, on the supposition that N is {@code population}. The engine
   * asks for several N from n to millions of times n, to fit and to profile. Give one start near
   * each maximum that can arise. With none, the engine searches a grid.
   */
  default List<double[]> starts(double population) {
    return List.of();
  }

  /**
   * Tells whether the likelihood is known to have one maximum at each N, and none over all that one
   * set of {@link #starts} does not reach. The engine then skips its search for others.
   */
  default boolean unimodal() {
    return false;
  }

  /**
   * Returns smooth functions of θ, of size about 1, that a fit must keep at or above 0, beyond the
   * supports. The likelihood must stay smooth a little past any constraint that can bind.
   */
  default double[] constraints(double[] theta) {
    return new double[0];
  }

  /** Returns the analytic derivatives. Without them the engine takes differences. */
  default Optional<Derivatives> derivatives() {
    return Optional.empty();
  }

  /**
   * Returns Fisher's information in k for one observation, on the natural scale of θ. With it the
   * engine fits by scoring. Without it the {@link #sampleSpace} gives the expected information.
   */
  default Optional<double[][]> information(double[] theta) {
    return Optional.empty();
  }

  /** Returns the sample space, accurate near θ, where it is small enough to list. */
  default Optional<SampleSpace> sampleSpace(double[] theta) {
    return Optional.empty();
  }

  /**
   * Returns the probabilities that an individual who was seen was seen 1, 2, … times. The last may
   * leave a tail. Fitted frequencies and the test of fit need them.
   */
  default Optional<double[]> frequencyShares(double[] theta) {
    return Optional.empty();
  }

  /**
   * Returns a source of simulated data with the design of the bound data, for a population of this
   * size.
   */
  default Optional<Sampler> sampler(long population, double[] theta) {
    return Optional.empty();
  }

  /** Returns what is reported as the parameters: by default, θ itself. */
  default List<Quantity> quantities() {
    return Quantity.of(parameters());
  }

  /** Returns θ from the values of the {@link #quantities} by name. Override the two together. */
  default double[] theta(ToDoubleFunction<String> quantity) {
    return parameters().stream().map(Parameter::name).mapToDouble(quantity).toArray();
  }

  /**
   * Names what k describes if that is not simply the captures or distances, such as "captures and
   * mass". Models that differ here are never ranked together.
   */
  default Optional<String> describes() {
    return Optional.empty();
  }

  /**
   * Returns the other likelihoods that a search found about as good. The {@code lr-envelope}
   * interval spans them.
   */
  default List<Likelihood> rivals() {
    return List.of();
  }

  /**
   * Returns the estimate as it is to be reported. A model may add notes and details, or withdraw an
   * estimate that it knows to be meaningless. It is called for every fit that converged, with or
   * without a finite estimate.
   */
  default Estimate review(Estimate estimate, double[] theta) {
    return estimate;
  }

  /**
   * Returns the model's own conditions at θ, which a verification checks beside the usual ones.
   *
   * @since 0.2
   */
  default List<Requirement> requirements(double[] theta) {
    return List.of();
  }

  /**
   * Returns the weighted terms whose outer products make the score information, where those are not
   * the observations. A likelihood with independent factors lists each factor's terms apart.
   *
   * @since 0.2
   */
  default Optional<SampleSpace> scoreTerms(double[] theta) {
    return Optional.empty();
  }
}
