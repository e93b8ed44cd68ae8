package org.unseen.inference.ensemble;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.unseen.core.data.Captures;
import org.unseen.core.data.Frequencies;
import org.unseen.core.data.Histories;
import org.unseen.core.numeric.Logs;
import org.unseen.inference.engine.Draw;
import org.unseen.inference.engine.ImportanceSampler;

/**
 * One way in which the capture probability may vary, with its priors. The parameters are the level
 * of the log-odds, those of the {@link HeterogeneityPrior}, and standard normals for any trend and
 * any response.
 */
final class EnsembleMember {
  private static final double TIME = 0.1;
  private static final double TREND_SD = 1.3;
  private static final double RESPONSE = 0.45;
  private static final double RESPONSE_GIVEN_TIME = 0.5;
  private static final double RESPONSE_MEAN = -0.75;
  private static final double RESPONSE_SD = 0.9;
  // The prior's share for any spread at all. Species differ far more than animals in traps do.
  private static final double OPEN = 0.005;
  private static final double OPEN_FOR_SPECIES = 0.5;
  // The likelihood counts for half once this many were seen again (Miller and Dunson 2019).
  private static final double HALF_TRUST = 1000;
  // Beyond these, histories are read as frequencies: their products would leave a double's range.
  private static final int MOST_OCCASIONS = 1000;
  private static final int MOST_TIMES = 40;
  // No direction is wider than a prior, whatever the curvature at one point says.
  private static final double WIDEST = 1.5;

  final HeterogeneityPrior spread;
  final boolean time;
  final boolean response;
  private final Captures data;
  private final ClassLikelihood kernel;
  private final double[] normalShares;
  private final double logPrior;

  private EnsembleMember(
      Captures data,
      ClassLikelihood kernel,
      HeterogeneityPrior spread,
      boolean time,
      boolean response,
      double logPrior) {
    this.data = data;
    this.kernel = kernel;
    this.spread = spread;
    this.time = time;
    this.response = response;
    this.logPrior = logPrior + Math.log(spread.probability);
    // The nodes must lie closer than the width of a count's likelihood, about 1/√j.
    normalShares =
        CaptureClasses.normalShares(
            7
                + (int)
                    (1.3
                        * Math.min(
                            data.frequencies().mostTimes(), CountClassLikelihood.MOST_TIMES)));
  }

  /**
   * Tells whether the data can show time variation and, where they are ordered, behavioural
   * response.
   */
  static boolean detailed(Captures data) {
    return data instanceof Histories histories
        && histories.occasions() <= MOST_OCCASIONS
        && data.frequencies().mostTimes() <= MOST_TIMES;
  }

  /** Returns all the members that the data can weigh. */
  static List<EnsembleMember> of(Captures data) {
    if (!(data instanceof Histories histories && detailed(data))) {
      ClassLikelihood kernel = new CountClassLikelihood(data.frequencies());
      return Stream.of(HeterogeneityPrior.values())
          .map(spread -> new EnsembleMember(data, kernel, spread, false, false, 0))
          .toList();
    }
    List<EnsembleMember> all = new ArrayList<>();
    for (boolean time : List.of(false, true)) {
      OccasionEffects effects =
          time
              ? new OccasionEffects(histories, roughPopulation(data))
              : new OccasionEffects(histories.occasions());
      double responds = time ? RESPONSE_GIVEN_TIME : RESPONSE;
      for (boolean response : ordered(data) ? List.of(false, true) : List.of(false)) {
        ClassLikelihood kernel = new HistoryClassLikelihood(histories, effects, response);
        double logPrior =
            Math.log((time ? TIME : 1 - TIME) * (response ? responds : 1 - responds))
                + power(data) * effects.logPenalty();
        Stream.of(HeterogeneityPrior.values())
            .forEach(
                spread ->
                    all.add(new EnsembleMember(data, kernel, spread, time, response, logPrior)));
      }
    }
    return all;
  }

  private static double power(Captures data) {
    return HALF_TRUST / (HALF_TRUST + data.observed() - data.frequencies().f(1));
  }

  private static boolean ordered(Captures data) {
    return data instanceof Histories histories && histories.design().ordered();
  }

  // Chao's bias-corrected lower bound.
  private static double roughPopulation(Captures data) {
    Frequencies f = data.frequencies();
    double share = f.occasions().unlimited() ? 1 : 1 - 1.0 / f.occasions().count();
    return f.observed() + share * f.f(1) * (f.f(1) - 1.0) / (2 * (f.f(2) + 1.0));
  }

  /** Returns the posterior, whose quantity is the odds of never being seen. */
  ImportanceSampler<Double> posterior() {
    Frequencies f = data.frequencies();
    double captures = 0;
    for (int row = 0; row < f.size(); row++) {
      captures += (double) f.count(row) * Math.min(f.times(row), MOST_TIMES);
    }
    double mean = captures / (roughPopulation(data) + 1);
    int shapes = spread == HeterogeneityPrior.SLIGHT ? 0 : 1;
    int trends = time && ordered(data) ? 1 : 0;
    double[] start = new double[2 + shapes + trends + (response ? 1 : 0)];
    start[0] =
        f.occasions().unlimited()
            ? Math.log(mean)
            : Logs.logit(Math.min(0.99, mean / f.occasions().count()));
    start[1] = spread.start();
    double power = power(data);
    double open =
        f.occasions().unlimited() || (data instanceof Histories && !ordered(data))
            ? OPEN_FOR_SPECIES
            : OPEN;
    return new ImportanceSampler<>(
        eta -> {
          double sigma = Math.exp(eta[1]);
          // The capture probability at the level has Jeffreys's prior, whose constant all share.
          double prior =
              logPrior + eta[0] / 2 - Logs.softplus(eta[0]) + spread.logPrior(sigma, open);
          for (int i = 2; i < eta.length; i++) {
            prior -= (eta[i] * eta[i] + Math.log(2 * Math.PI)) / 2;
          }
          Draw<Double> fit =
              kernel.at(
                  spread.population(
                      eta[0],
                      f.occasions().unlimited() ? sigma : sigma * spread.stretch(Math.exp(eta[0])),
                      shapes > 0 ? eta[2] : 0,
                      normalShares),
                  trends > 0 ? TREND_SD * eta[2 + shapes] : 0,
                  response ? RESPONSE_MEAN + RESPONSE_SD * eta[eta.length - 1] : 0);
          return new Draw<>(prior + power * fit.logDensity(), fit.quantity());
        },
        start,
        WIDEST);
  }
}
