package org.unseen.core.spi;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.unseen.core.data.Frequencies;
import org.unseen.core.numeric.Draws;
import org.unseen.core.numeric.Logs;

/**
 * The likelihood of a model of how often each individual is seen. A subclass gives the parameters
 * and {@link #logProbability}; this class adds p, k, the sample space, fitted frequencies and a
 * sampler. Beside models of histories it is ranked without the binomial coefficients.
 */
public abstract class CountLikelihood implements Likelihood {
  // Unlimited counts are listed until this share is left, or this many classes are.
  private static final double TAIL = 1e-12;
  private static final int MOST_CLASSES = 100_000;

  private final Frequencies data;
  private final List<Parameter> parameters;

  /** Binds a model with these parameters to data. */
  protected CountLikelihood(Frequencies data, Parameter... parameters) {
    this.data = data;
    this.parameters = List.of(parameters);
  }

  /**
   * Returns the log of the probability that an individual is seen exactly {@code times} times, from
   * 0 upward. At 0 it must keep its relative accuracy as it nears 0: use {@link Math#log1p}.
   */
  protected abstract double logProbability(long times, double[] theta);

  /** Returns the data. */
  protected final Frequencies data() {
    return data;
  }

  /** Returns ln C(t, j) on t occasions, and −ln j! where they are unlimited. */
  protected final double logCoefficient(long times) {
    return data.occasions().unlimited()
        ? -Logs.factorial((double) times)
        : Logs.choose(data.occasions().count(), (double) times);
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
  public final double logMissProbability(double[] theta) {
    return logProbability(0, theta);
  }

  @Override
  public final double detectionProbability(double[] theta) {
    return -Math.expm1(logProbability(0, theta));
  }

  @Override
  public final double logDensity(int observation, double[] theta) {
    return logProbability(data.times(observation), theta) - Math.log(detectionProbability(theta));
  }

  @Override
  public double[] logDensities(double[] theta) {
    double logSeen = Math.log(detectionProbability(theta));
    double[] all = new double[data.size()];
    for (int row = 0; row < all.length; row++) {
      all[row] = logProbability(data.times(row), theta) - logSeen;
    }
    return all;
  }

  @Override
  public Optional<SampleSpace> sampleSpace(double[] theta) {
    int size = classes(theta);
    if (size == MOST_CLASSES) {
      return Optional.empty();
    }
    return Optional.of(
        new SampleSpace() {
          @Override
          public int size() {
            return size;
          }

          @Override
          public double[] logDensities(double[] at) {
            return logShares(size, at);
          }
        });
  }

  @Override
  public Optional<double[]> frequencyShares(double[] theta) {
    return Optional.of(shares(classes(theta), theta));
  }

  @Override
  public Optional<Sampler> sampler(long population, double[] theta) {
    int size = classes(theta);
    if (size == MOST_CLASSES) {
      return Optional.empty();
    }
    double seen = detectionProbability(theta);
    double[] shares = shares(size, theta);
    return Optional.of(
        random ->
            Frequencies.of(
                data.occasions(),
                Draws.multinomial(random, Draws.binomial(random, population, seen), shares)));
  }

  private double[] shares(int size, double[] theta) {
    double[] shares = logShares(size, theta);
    Arrays.setAll(shares, j -> Math.exp(shares[j]));
    return shares;
  }

  private double[] logShares(int size, double[] theta) {
    double logSeen = Math.log(detectionProbability(theta));
    double[] all = new double[size];
    Arrays.setAll(all, j -> logProbability(j + 1L, theta) - logSeen);
    return all;
  }

  private int classes(double[] theta) {
    if (!data.occasions().unlimited()) {
      return data.occasions().count();
    }
    double logSeen = Math.log(detectionProbability(theta));
    double left = 1;
    double share = 1;
    int size = 0;
    // The second test ends the list where rounding keeps the sum just short of 1.
    while (size < MOST_CLASSES
        && (size < 3 || (left > TAIL && (left > 1e-6 || share > TAIL * TAIL)))) {
      share = Math.exp(logProbability(++size, theta) - logSeen);
      left -= share;
    }
    return size;
  }
}
