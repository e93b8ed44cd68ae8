package org.unseen.inference.study;

import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import org.unseen.core.InputException;
import org.unseen.core.Option;
import org.unseen.core.Options;
import org.unseen.core.ScenarioOptions;
import org.unseen.core.data.Data;
import org.unseen.core.data.Frequencies;
import org.unseen.core.data.Histories;
import org.unseen.core.data.History;
import org.unseen.core.spi.Sampler;

/**
 * Traps a population whose probabilities vary by individual, by occasion and after first capture.
 * Its members may come and go.
 */
final class TrappingSampler implements Sampler {
  private final Histories.Design design;
  private final long population;
  private final ToDoubleFunction<RandomGenerator> chances;
  private final double[] factors;
  private final double jitter;
  private final double response;
  private final double survival;
  private final SimulatedCovariate covariate;

  TrappingSampler(Histories.Design design, long population, Options options) {
    this.design = design;
    this.population = population;
    covariate = new SimulatedCovariate(options);
    chances = Heterogeneity.parse(options.get(ScenarioOptions.HETEROGENEITY));
    jitter = options.get(ScenarioOptions.TIME_JITTER);
    response = options.get(ScenarioOptions.TRAP_RESPONSE);
    survival = options.get(ScenarioOptions.SURVIVAL);
    if (survival < 1 && !design.ordered()) {
      throw new InputException(
          "--survival needs occasions in time, and lists have no order. Leave it out.");
    }
    int t = design.names().size();
    List<Double> given = options.get(ScenarioOptions.TIME_EFFECTS);
    if (!given.isEmpty() && (given.size() != t || Collections.min(given) < 0)) {
      throw new InputException(
          "The time effects are "
              + Option.text(given)
              + ". Give a factor of at least 0 for each of the "
              + t
              + " occasions.");
    }
    factors = IntStream.range(0, t).mapToDouble(j -> given.isEmpty() ? 1 : given.get(j)).toArray();
  }

  @Override
  public Data sample(RandomGenerator random) {
    double[] shifts = new double[factors.length];
    Arrays.setAll(shifts, j -> jitter * (2 * random.nextDouble() - 1));
    boolean removal = !design.efforts().isEmpty();
    record Kind(History history, double x) {}
    Map<Kind, Long> tally = new HashMap<>();
    int[] caught = new int[factors.length];
    for (long i = 0; i < population; i++) {
      double own = chances.applyAsDouble(random);
      double x = covariate.draw(random);
      double factor = covariate.factor(x);
      int times = 0;
      int entry = survival < 1 ? entry(random) : 0;
      for (int j = entry; j < factors.length && !(removal && times > 0); j++) {
        if (j > entry && survival < 1 && random.nextDouble() >= survival) {
          break;
        }
        double p = own + shifts[j] * (shifts[j] <= 0 ? own : 1 - own);
        p = removal ? -Math.expm1(design.efforts().get(j) * Math.log1p(-p)) : p;
        double raised = p * factor * factors[j] * (times > 0 ? response : 1);
        if (random.nextDouble() * (raised + 1 - p) < raised) {
          caught[times++] = j;
        }
      }
      if (times > 0) {
        History history = History.of(Arrays.copyOf(caught, times));
        tally.merge(new Kind(removal ? history.lostOnCapture() : history, x), 1L, Long::sum);
      }
    }
    return Histories.of(
        design,
        tally.keySet().stream().map(Kind::history).toList(),
        tally.values().stream().mapToLong(Long::longValue).toArray(),
        covariate.recorded(tally.keySet().stream().mapToDouble(Kind::x)));
  }

  // Each later occasion brings 1 − φ of the first one's number, which keeps that steady.
  private int entry(RandomGenerator random) {
    double place = random.nextDouble() * (1 + (factors.length - 1) * (1 - survival));
    return place < 1 ? 0 : 1 + (int) ((place - 1) / (1 - survival));
  }

  /** Gives each individual's captures to occasions at random, as a model of counts implies. */
  static Histories scatter(Frequencies data, Histories.Design design, RandomGenerator random) {
    int[] occasions = IntStream.range(0, design.names().size()).toArray();
    Map<History, Long> tally = new HashMap<>();
    for (int row = 0; row < data.size(); row++) {
      int times = (int) data.times(row);
      for (long i = 0; i < data.count(row); i++) {
        for (int k = 0; k < times; k++) {
          int other = k + random.nextInt(occasions.length - k);
          int held = occasions[k];
          occasions[k] = occasions[other];
          occasions[other] = held;
        }
        int[] caught = Arrays.copyOf(occasions, times);
        Arrays.sort(caught);
        tally.merge(History.of(caught), 1L, Long::sum);
      }
    }
    return Histories.tally(design, tally);
  }
}
