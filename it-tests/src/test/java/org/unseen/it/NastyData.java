package org.unseen.it;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.function.Function;
import java.util.function.IntToLongFunction;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import org.unseen.core.data.Counts;
import org.unseen.core.data.Covariate;
import org.unseen.core.data.Covariates;
import org.unseen.core.data.Data;
import org.unseen.core.data.Distances;
import org.unseen.core.data.Frequencies;
import org.unseen.core.data.Histories;
import org.unseen.core.data.History;
import org.unseen.core.data.Occasions;
import org.unseen.core.data.Survey;
import org.unseen.core.numeric.Draws;

/** Seeded simulated data that lean towards the nasty, in any row order and any unit. */
final class NastyData {
  /** From this seed on, the data are registers, removals and totals. */
  static final int NEWER = 1_000_000;

  private final int seed;
  private final double unit;
  private final boolean shuffled;
  private final RandomGenerator random;

  /** Prepares one data set. Distances and covariates are multiplied by the unit. */
  NastyData(int seed, double unit, boolean shuffled) {
    this.seed = seed;
    this.unit = unit;
    this.shuffled = shuffled;
    random = new SplittableRandom(seed);
  }

  Data make() {
    if (seed >= NEWER) {
      return seed % 3 == 0 ? register() : seed % 3 == 1 ? removals() : census();
    }
    return switch (seed % 7) {
      case 0, 1 -> frequencies();
      case 2 -> distances();
      default -> histories();
    };
  }

  // Tiny or huge counts, with gaps: no singletons, or nothing else.
  private Data frequencies() {
    int t = 2 + random.nextInt(7);
    long scale = random.nextBoolean() ? 1 : (long) Math.pow(10, random.nextInt(11));
    int most = random.nextBoolean() ? 4 : 40;
    long[] f =
        IntStream.range(0, t)
            .mapToLong(
                j -> random.nextInt(4) == 0 ? 0 : scale * random.nextInt(2 + most / (1 + j * j)))
            .toArray();
    return Frequencies.of(
        random.nextInt(3) == 0
            ? Occasions.UNLIMITED
            : Occasions.of(t + (random.nextInt(4) == 0 ? 300 : 0)),
        f);
  }

  // Extreme heterogeneity, trap response, empty occasions, losses, and now and then many occasions.
  private Data histories() {
    int t = random.nextInt(60) == 0 ? 100 + random.nextInt(200) : 2 + random.nextInt(7);
    double mean = random.nextDouble(-3.5, 1.5) - (t > 10 ? 4 : 0);
    double spread = random.nextInt(3) * random.nextDouble(1.5);
    double response = random.nextInt(4) == 0 ? random.nextDouble(-2, 2) : 0;
    double loss = random.nextInt(10) == 0 ? random.nextDouble() : 0;
    boolean measured = random.nextInt(5) == 0;
    double[] time = random.doubles(t).map(u -> u < 0.08 ? -50 : u).toArray();
    record Individual(History history, double size) {}
    List<Individual> seen = new ArrayList<>();
    for (int i = (int) Math.exp(random.nextDouble(1, measured ? 4.5 : 6)); i > 0; i--) {
      double trait = random.nextDouble(-2, 2);
      IntStream.Builder captures = IntStream.builder();
      boolean marked = false;
      boolean lost = false;
      for (int j = 0; j < t && !lost; j++) {
        if (random.nextDouble()
                * (1 + Math.exp(-mean - spread * trait - time[j] - (marked ? response : 0)))
            < 1) {
          captures.add(j);
          marked = true;
          lost = random.nextDouble() < loss;
        }
      }
      History history = History.of(captures.build().toArray());
      if (marked) {
        seen.add(
            new Individual(lost ? history.lostOnCapture() : history, unit * Math.exp(trait / 2)));
      }
    }
    Histories.Design design =
        new Histories.Design(
            Histories.Design.occasions(t).names(), loss > 0 || random.nextInt(5) > 0);
    shuffle(seen);
    return Histories.of(
        design,
        seen.stream().map(Individual::history).toList(),
        seen.stream().mapToLong(individual -> 1).toArray(),
        measured
            ? Covariates.of(
                Covariate.numeric("size", seen.stream().mapToDouble(Individual::size).toArray()))
            : Covariates.NONE);
  }

  // Spikes, flat or rising shapes, heaps of rounded distances, and a handful of detections.
  private Data distances() {
    double power = Math.exp(random.nextDouble(-0.7, 1.3));
    double grain = random.nextInt(3) == 0 ? 10 : 1e6;
    Distances.Transect transect =
        random.nextBoolean() ? Distances.Transect.LINE : Distances.Transect.POINT;
    List<Double> distances =
        new ArrayList<>(
            random
                .doubles((int) Math.exp(random.nextDouble(0, 4.5)))
                .mapToObj(u -> unit * (Math.rint(grain * Math.pow(u, power)) / grain))
                .toList());
    shuffle(distances);
    List<Distances.Detection> detections =
        distances.stream().map(x -> new Distances.Detection(x, 1, 0)).toList();
    return new Distances(transect, detections, Covariates.NONE, Survey.UNKNOWN, 0, unit, List.of());
  }

  // Rates from tiny to large, ones in excess, and a category that may have no recapture.
  private Data register() {
    record Person(long times, double size, String kind) {}
    double level = random.nextDouble(-2.5, 2.5);
    double spread = random.nextInt(3) * random.nextDouble();
    double held = random.nextInt(3) == 0 ? random.nextDouble() : 0;
    List<Person> seen = new ArrayList<>();
    for (int i = (int) Math.exp(random.nextDouble(1, 6)); i > 0; i--) {
      double size = random.nextDouble(-2, 2);
      long times =
          Draws.poisson(random, Math.exp(level + 0.5 * size + spread * random.nextGaussian()));
      if (times > 0) {
        seen.add(
            new Person(
                random.nextDouble() < held ? 1 : times,
                unit * Math.exp(size / 2),
                random.nextInt(4) == 0 ? "rare" : "usual"));
      }
    }
    shuffle(seen);
    return Counts.ofIndividuals(
        Occasions.UNLIMITED,
        seen.stream().mapToLong(Person::times).toArray(),
        seed % 4 == 0
            ? Covariates.NONE
            : Covariates.of(
                Covariate.numeric("size", seen.stream().mapToDouble(Person::size).toArray()),
                Covariate.categorical("kind", seen.stream().map(Person::kind).toList())));
  }

  // Catches that fall, rise or are empty, from a handful to billions, with any effort.
  private Data removals() {
    double first = Math.exp(random.nextDouble(0, random.nextInt(5) == 0 ? 22 : 5));
    double fall = random.nextDouble(0, 1.3);
    double[] efforts =
        random
            .doubles(1 + random.nextInt(7))
            .map(u -> seed % 2 == 0 ? 1 : Math.exp(3 * u))
            .toArray();
    return Histories.removals(
        IntStream.range(0, efforts.length)
            .mapToLong(j -> Draws.poisson(random, first * efforts[j] * Math.pow(fall, j)))
            .toArray(),
        Arrays.stream(efforts).map(effort -> unit * effort).toArray());
  }

  // The totals of such histories.
  private Data census() {
    Histories real = (Histories) histories();
    Function<IntToLongFunction, long[]> caughtLess =
        part ->
            IntStream.range(0, real.occasions())
                .mapToLong(j -> real.caught(j) - part.applyAsLong(j))
                .toArray();
    return Histories.ofTotals(
        caughtLess.apply(j -> 0),
        caughtLess.apply(real::firstCaught),
        caughtLess.apply(real::lost),
        seed % 2 == 0);
  }

  private void shuffle(List<?> rows) {
    if (shuffled) {
      Collections.shuffle(rows, new Random(seed));
    }
  }
}
