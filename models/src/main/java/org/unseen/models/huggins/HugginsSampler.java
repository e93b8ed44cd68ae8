package org.unseen.models.huggins;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.unseen.core.data.Captures;
import org.unseen.core.data.Counts;
import org.unseen.core.data.Data;
import org.unseen.core.data.Histories;
import org.unseen.core.data.History;
import org.unseen.core.numeric.Draws;
import org.unseen.core.numeric.Logs;
import org.unseen.core.spi.Sampler;
import org.unseen.models.numeric.CaptureProbabilities;

/**
 * Simulated data from the logistic model. Each row stands for count/p<sub>i</sub> of the
 * population, and individuals are lost on capture at the rates in the data.
 */
final class HugginsSampler implements Sampler {
  private final Individuals individuals;
  private final Terms terms;
  private final long population;
  private final double[] theta;
  private final double[] seen;

  HugginsSampler(
      Individuals individuals, Terms terms, long population, double[] theta, double[] seen) {
    this.individuals = individuals;
    this.terms = terms;
    this.population = population;
    this.theta = theta;
    this.seen = seen;
  }

  @Override
  public Data sample(RandomGenerator random) {
    double[] weights = new double[seen.length];
    Arrays.setAll(weights, row -> individuals.count(row) / seen[row]);
    long[] sizes = Draws.multinomial(random, population, weights);
    return individuals.data() instanceof Histories given
        ? histories(given, sizes, random)
        : counts(sizes, random);
  }

  private Histories histories(Histories given, long[] sizes, RandomGenerator random) {
    int t = individuals.occasions();
    double[] loss = IntStream.range(0, t).mapToDouble(individuals::lossRate).toArray();
    List<History> drawn = new ArrayList<>();
    LongStream.Builder counts = LongStream.builder();
    IntStream.Builder sources = IntStream.builder();
    for (int row = 0; row < sizes.length; row++) {

      for (CaptureProbabilities.Drawn group :
          new CaptureProbabilities(chances(row, 0), chances(row, terms.response(theta)))
              .draw(random, sizes[row], loss)) {
        drawn.add(group.history().withoutEffortOn(given.history(row).unsampled()));
        counts.add(group.count());
        sources.add(row);
      }
    }
    return Histories.of(
        given.design(),
        drawn,
        counts.build().toArray(),
        given.covariates().rows(sources.build().toArray()));
  }

  private double[] chances(int row, double response) {
    double[] chances = new double[individuals.occasions()];
    Arrays.setAll(chances, j -> Logs.logistic(terms.logit(row, j, theta) + response));
    return chances;
  }

  // Without histories there are no effects, so the number of captures is binomial.
  private Captures counts(long[] sizes, RandomGenerator random) {
    int t = individuals.occasions();
    LongStream.Builder times = LongStream.builder();
    LongStream.Builder counts = LongStream.builder();
    IntStream.Builder sources = IntStream.builder();
    double[] shares = new double[t + 1];
    for (int row = 0; row < sizes.length; row++) {
      double logit = theta[0] + terms.offset(row, theta);
      double logMiss = -t * Logs.softplus(logit);
      Arrays.setAll(shares, j -> Math.exp(Logs.choose(t, j) + j * logit + logMiss));
      long[] drawn = Draws.multinomial(random, sizes[row], shares);
      for (int j = 1; j <= t; j++) {
        if (drawn[j] > 0) {
          times.add(j);
          counts.add(drawn[j]);
          sources.add(row);
        }
      }
    }
    Captures data = individuals.data();
    Counts made =
        Counts.of(
            data.frequencies().occasions(),
            times.build().toArray(),
            counts.build().toArray(),
            data.covariates().rows(sources.build().toArray()));
    return data instanceof Counts ? made : made.frequencies();
  }
}
