package org.unseen.models.huggins;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import org.unseen.core.data.Captures;
import org.unseen.core.data.Counts;
import org.unseen.core.data.Data;
import org.unseen.core.data.Histories;
import org.unseen.core.data.History;
import org.unseen.core.numeric.Draws;
import org.unseen.core.numeric.Logs;
import org.unseen.core.spi.Sampler;

/**
 * Made data from the logistic model. Each row stands for count/p<sub>i</sub> of the population, and
 * individuals are lost on capture at the rates in the data.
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
    List<History> histories = new ArrayList<>();
    IntStream.Builder sources = IntStream.builder();
    for (int row = 0; row < sizes.length; row++) {
      double offset = terms.offset(row, theta);
      long unmarked = sizes[row];
      for (int first = 0; first < individuals.occasions(); first++) {
        long caught = Draws.binomial(random, unmarked, probability(first, offset));
        unmarked -= caught;
        for (long i = 0; i < caught; i++) {
          histories.add(follow(random, first, offset + terms.response(theta)));
          sources.add(row);
        }
      }
    }
    long[] ones = new long[histories.size()];
    Arrays.fill(ones, 1);
    Captures data = individuals.data();
    Histories made =
        Histories.of(
            data instanceof Histories given
                ? given.design()
                : Histories.Design.occasions(individuals.occasions()),
            histories,
            ones,
            data.covariates().rows(sources.build().toArray()));
    return data instanceof Histories
        ? made
        : data instanceof Counts ? made.counts() : made.frequencies();
  }

  private double probability(int occasion, double offset) {
    return Logs.logistic(theta[terms.periods() > 1 ? occasion : 0] + offset);
  }

  private History follow(RandomGenerator random, int first, double offset) {
    IntStream.Builder captures = IntStream.builder();
    for (int j = first; j < individuals.occasions(); j++) {
      if (j == first || random.nextDouble() < probability(j, offset)) {
        captures.add(j);
        if (random.nextDouble() < individuals.lossRate(j)) {
          return History.of(captures.build().toArray()).lostOnCapture();
        }
      }
    }
    return History.of(captures.build().toArray());
  }
}
