package org.unseen.inference.spatial;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.function.DoubleFunction;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import org.unseen.core.InputException;
import org.unseen.core.data.Covariates;
import org.unseen.core.numeric.Draws;
import org.unseen.core.numeric.Interrupts;
import org.unseen.core.spatial.Box;
import org.unseen.core.spatial.Detector;
import org.unseen.core.spatial.Effort;
import org.unseen.core.spatial.Place;
import org.unseen.core.spatial.SpatialCaptures;
import org.unseen.core.spatial.TrapLayout;
import org.unseen.core.spi.Sampler;

/**
 * Simulates captures of animals whose centres are a Poisson process. It uses no mask and no table.
 */
public final class TrapSampler implements Sampler {
  /** Centres are placed as far out as leaves this share of a curve's integral beyond. */
  public static final double TAIL = 1e-4;

  private static final double MOST_CENTRES = 5e6;

  /** Logit g0 or ln λ0 on an occasion. */
  public interface Intercept {
    double on(int occasion, boolean caughtBefore);
  }

  /**
   * One kind of animal in one session.
   *
   * @param row their row of the covariates
   * @param density their number in a square unit of distance
   * @param curve draws one animal's ln g, as a function of distance
   */
  public record Residents(
      int row,
      int session,
      double density,
      Function<RandomGenerator, DoubleUnaryOperator> curve,
      Intercept intercept) {}

  private final TrapLayout layout;
  private final Covariates covariates;
  private final Scale scale;
  private final double buffer;
  private final List<Residents> residents;
  private final List<Place> traps;
  private final Box ground;

  /**
   * Prepares a population whose centres lie within a buffer.
   *
   * @throws InputException if that holds too many
   */
  public TrapSampler(
      TrapLayout layout,
      Covariates covariates,
      Scale scale,
      double buffer,
      List<Residents> residents) {
    this.layout = layout;
    this.covariates = covariates;
    this.scale = scale;
    this.buffer = buffer;
    this.residents = residents;
    traps = layout.places();
    ground = Box.around(traps).widened(buffer);
    if (!(residents.stream().mapToDouble(Residents::density).sum() * ground.area()
        <= MOST_CENTRES)) {
      throw new InputException(
          "More than 5 million animals would live within reach of the traps. Give a lower density, or a --buffer that holds fewer.");
    }
  }

  @Override
  public SpatialCaptures sample(RandomGenerator random) {
    List<SpatialCaptures.Animal> animals = new ArrayList<>();
    IntStream.Builder rows = IntStream.builder();
    for (int session = 0; session < layout.sessions().size(); session++) {
      List<Centre> centres = centres(session, random);
      for (int j = 0; j < layout.sessions().get(session).occasions().size(); j++) {
        Interrupts.check();
        trap(centres, j, layout.sessions().get(session).occasions().get(j), random);
      }
      for (Centre centre : centres) {
        if (!centre.captures.isEmpty()) {
          animals.add(new SpatialCaptures.Animal(session, centre.captures, false));
          rows.add(centre.kind.row);
        }
      }
    }
    return new SpatialCaptures(layout, animals, covariates.rows(rows.build().toArray()));
  }

  private List<Centre> centres(int session, RandomGenerator random) {
    List<Centre> centres = new ArrayList<>();
    for (Residents kind : residents) {
      for (long left =
              kind.session == session ? Draws.poisson(random, kind.density * ground.area()) : 0;
          left > 0;
          left--) {
        Place place =
            new Place(
                ground.west() + ground.width() * random.nextDouble(),
                ground.south() + ground.height() * random.nextDouble());
        if (traps.stream().anyMatch(trap -> trap.distance(place) <= buffer)
            && layout.habitat().map(land -> land.contains(place)).orElse(true)) {
          centres.add(new Centre(kind, place, kind.curve.apply(random)));
        }
      }
    }
    return centres;
  }

  private record Arrival(double time, Centre centre, int trap) {}

  // An animal meets each trap as a Poisson process over one unit of time, and a trap that holds it
  // ends that.
  private void trap(List<Centre> centres, int occasion, Effort effort, RandomGenerator random) {
    List<Arrival> arrivals = new ArrayList<>();
    for (Centre centre : centres) {
      double[] hazards = centre.hazards(occasion);
      for (int k = 0; k < hazards.length; k++) {
        double mean = effort.at(centre.near[k]) * hazards[k];
        double u = random.nextDouble();
        if (u < mean && -Math.log1p(-u) < mean) {
          arrivals.add(new Arrival(-Math.log1p(-u) / mean, centre, k));
        }
      }
    }
    arrivals.sort(Comparator.comparingDouble(Arrival::time));
    Detector detector = layout.detector();
    BitSet filled = new BitSet();
    for (Arrival arrival : arrivals) {
      List<SpatialCaptures.Capture> captures = arrival.centre.captures;
      int trap = arrival.centre.near[arrival.trap];
      boolean held =
          !captures.isEmpty() && captures.get(captures.size() - 1).occasion() == occasion;
      if (!(detector.holds() && held) && !(detector == Detector.SINGLE && filled.get(trap))) {
        double later = (1 - arrival.time) * effort.at(trap) * arrival.centre.hazards[arrival.trap];
        captures.add(
            new SpatialCaptures.Capture(
                occasion,
                trap,
                1 + (detector == Detector.COUNT ? Draws.poisson(random, later) : 0)));
        filled.set(trap);
      }
    }
  }

  private final class Centre {
    // A trap with a lower g than this is never met.
    private static final double OUT_OF_REACH = -20;

    final Residents kind;
    final int[] near;
    final double[] hazards;
    final List<SpatialCaptures.Capture> captures = new ArrayList<>();
    private final double[] logCurve;
    private double intercept = Double.NaN;

    Centre(Residents kind, Place place, DoubleUnaryOperator curve) {
      this.kind = kind;
      double[] all = traps.stream().mapToDouble(place::distance).map(curve).toArray();
      near = IntStream.range(0, all.length).filter(k -> all[k] > OUT_OF_REACH).toArray();
      logCurve = Arrays.stream(near).mapToDouble(k -> all[k]).toArray();
      hazards = new double[near.length];
    }

    double[] hazards(int occasion) {
      double now = kind.intercept.on(occasion, !captures.isEmpty());
      if (now != intercept) {
        intercept = now;
        DoubleFunction<Scale.Hazard> hazard = scale.hazard(now);
        Arrays.setAll(hazards, k -> Math.exp(hazard.apply(logCurve[k]).log()));
      }
      return hazards;
    }
  }
}
