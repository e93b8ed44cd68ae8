package org.unseen.core.spi;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.random.RandomGenerator;
import org.unseen.core.data.Histories;
import org.unseen.core.data.History;

/**
 * The likelihood of a model of capture histories. A subclass gives the parameters and {@link
 * #logProbability}; this class adds p and k. A subclass that also gives {@link #draw} gets a
 * sampler. The cost follows the distinct histories observed, never 2<sup>t</sup>.
 */
public abstract class HistoryLikelihood implements Likelihood {
  private static final History NEVER_SEEN = History.of();

  private final Histories data;
  private final List<Parameter> parameters;

  /** Binds a model with these parameters to data. */
  protected HistoryLikelihood(Histories data, List<Parameter> parameters) {
    this.data = data;
    this.parameters = List.copyOf(parameters);
  }

  /**
   * Returns the log of the probability of a history, which may be that of never being seen. There
   * it must keep its relative accuracy as it nears 0: use {@link Math#log1p}.
   */
  public abstract double logProbability(History history, double[] theta);

  /** Returns a way to draw the history of one individual, which may have no capture. */
  protected Optional<Function<RandomGenerator, History>> draw(double[] theta) {
    return Optional.empty();
  }

  /** Returns the data. */
  public final Histories data() {
    return data;
  }

  @Override
  public final List<Parameter> parameters() {
    return parameters;
  }

  @Override
  public final int observations() {
    return data.size();
  }

  @Override
  public final long count(int observation) {
    return data.count(observation);
  }

  @Override
  public double logMissProbability(double[] theta) {
    return logProbability(NEVER_SEEN, theta);
  }

  @Override
  public final double detectionProbability(double[] theta) {
    return -Math.expm1(logMissProbability(theta));
  }

  @Override
  public double logDensity(int observation, double[] theta) {
    return logProbability(data.history(observation), theta) - Math.log(detectionProbability(theta));
  }

  @Override
  public double[] logDensities(double[] theta) {
    double logSeen = Math.log(detectionProbability(theta));
    double[] all = new double[data.size()];
    Arrays.setAll(all, row -> logProbability(data.history(row), theta) - logSeen);
    return all;
  }

  @Override
  public Optional<Sampler> sampler(long population, double[] theta) {
    return draw(theta.clone()).map(individual -> random -> sample(population, individual, random));
  }

  private Histories sample(
      long population, Function<RandomGenerator, History> individual, RandomGenerator random) {
    Map<History, Long> tally = new HashMap<>();
    for (long i = 0; i < population; i++) {
      History history = individual.apply(random);
      if (history.times() > 0) {
        tally.merge(history, 1L, Long::sum);
      }
    }
    return Histories.tally(data.design(), tally);
  }
}
