package org.unseen.inference.open;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import org.unseen.core.data.Data;
import org.unseen.core.data.Histories;
import org.unseen.core.data.History;
import org.unseen.core.numeric.Draws;
import org.unseen.core.numeric.Interrupts;
import org.unseen.core.numeric.Logs;
import org.unseen.core.spi.Sampler;

/**
 * Simulated data from {@link JollySeber}. Individuals are lost on capture at the rates in the data.
 */
final class OpenSampler implements Sampler {
  private final Histories data;
  private final long population;
  private final double[] shares;
  private final double[] logits;
  private final double sigma;
  private final double[] stay;

  OpenSampler(
      Histories data,
      long population,
      double[] shares,
      double[] logits,
      double sigma,
      double[] logStay) {
    this.data = data;
    this.population = population;
    this.shares = shares;
    this.logits = logits;
    this.sigma = sigma;
    stay = Arrays.stream(logStay).map(Math::exp).toArray();
  }

  @Override
  public Data sample(RandomGenerator random) {
    long[] arrivals = Draws.multinomial(random, population, shares);
    Map<History, Long> tally = new HashMap<>();
    for (int entry = 0; entry < arrivals.length; entry++) {
      Interrupts.check();
      for (long i = 0; i < arrivals[entry]; i++) {
        History history = follow(entry, random);
        if (history.times() > 0) {
          tally.merge(history, 1L, Long::sum);
        }
      }
    }
    return Histories.tally(data.design(), tally);
  }

  private History follow(int entry, RandomGenerator random) {
    double shift = sigma * Draws.normal(random);
    IntStream.Builder caught = IntStream.builder();
    for (int j = entry;
        j == entry || (j < logits.length && random.nextDouble() < stay[j - 1]);
        j++) {
      if (random.nextDouble() < Logs.logistic(logits[j] + shift)) {
        caught.add(j);
        if (random.nextDouble() * data.caught(j) < data.lost(j)) {
          return History.of(caught.build().toArray()).lostOnCapture();
        }
      }
    }
    return History.of(caught.build().toArray());
  }
}
