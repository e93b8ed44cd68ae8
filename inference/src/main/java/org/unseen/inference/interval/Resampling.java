package org.unseen.inference.interval;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.IntToDoubleFunction;
import java.util.random.RandomGenerator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.unseen.core.data.Captures;
import org.unseen.core.data.Counts;
import org.unseen.core.data.Data;
import org.unseen.core.data.Distances;
import org.unseen.core.data.Frequencies;
import org.unseen.core.data.Histories;
import org.unseen.core.data.Survey;
import org.unseen.core.numeric.Draws;

/** Bootstrap data sets drawn from the data themselves. */
public final class Resampling {
  private Resampling() {}

  /** Draws N̂ individuals from those seen and the N̂ − n unseen (Norris and Pollock 1996). */
  static Captures individuals(Captures data, double estimate, RandomGenerator random) {
    long population = Math.max(data.observed(), Math.round(Math.min(estimate, 1e18)));
    long seen = Draws.binomial(random, population, (double) data.observed() / population);
    if (data instanceof Histories histories) {
      return Histories.of(
          histories.design(),
          IntStream.range(0, histories.size()).mapToObj(histories::history).toList(),
          counts(histories.size(), histories::count, seen, random),
          histories.covariates());
    }
    if (data instanceof Counts counts) {
      return Counts.of(
          data.frequencies().occasions(),
          IntStream.range(0, counts.size()).mapToLong(counts::times).toArray(),
          counts(counts.size(), counts::count, seen, random),
          counts.covariates());
    }
    Frequencies f = data.frequencies();
    return Frequencies.tally(
        f.occasions(),
        IntStream.range(0, f.size()).mapToLong(f::times).toArray(),
        counts(f.size(), f::count, seen, random));
  }

  private static long[] counts(
      int rows, IntToDoubleFunction count, long seen, RandomGenerator random) {
    return Draws.multinomial(random, seen, IntStream.range(0, rows).mapToDouble(count).toArray());
  }

  /**
   * Tells whether these are distances with at least two transects in every stratum that has any.
   */
  public static boolean hasTransects(Data data) {
    return data instanceof Distances distances
        && !distances.survey().samplers().isEmpty()
        && strata(distances.survey()).stream().allMatch(members -> members.size() > 1);
  }

  /** Draws transects within each stratum, with all that was seen on them (Buckland et al. 2001). */
  public static Distances transects(Distances data, RandomGenerator random) {
    Survey survey = data.survey();
    Map<Integer, List<Integer>> rowsBySampler =
        IntStream.range(0, data.detections().size())
            .boxed()
            .collect(Collectors.groupingBy(row -> data.detections().get(row).sampler()));
    List<Survey.Sampler> samplers = new ArrayList<>();
    List<Distances.Detection> detections = new ArrayList<>();
    IntStream.Builder rows = IntStream.builder();
    for (List<Integer> members : strata(survey)) {
      for (int k = 0; k < members.size(); k++) {
        int drawn = members.get(random.nextInt(members.size()));
        for (int row : rowsBySampler.getOrDefault(drawn, List.of())) {
          Distances.Detection real = data.detections().get(row);
          detections.add(
              new Distances.Detection(
                  real.distance(), real.size(), samplers.size(), real.seenBy()));
          rows.add(row);
        }
        samplers.add(survey.samplers().get(drawn));
      }
    }
    return new Distances(
        data.transect(),
        detections,
        data.covariates().rows(rows.build().toArray()),
        new Survey(survey.strata(), samplers, survey.units(), survey.divisors()),
        data.left(),
        data.width(),
        data.bins());
  }

  /** Returns the effort of all the transects. */
  public static double effort(Distances data) {
    return data.survey().samplers().stream().mapToDouble(Survey.Sampler::effort).sum();
  }

  private static Collection<List<Integer>> strata(Survey survey) {
    return IntStream.range(0, survey.samplers().size())
        .boxed()
        .collect(
            Collectors.groupingBy(
                k -> survey.samplers().get(k).stratum(), TreeMap::new, Collectors.toList()))
        .values();
  }
}
