package org.unseen.models.distance;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.apache.commons.math3.optim.MaxEval;
import org.apache.commons.math3.optim.nonlinear.scalar.GoalType;
import org.apache.commons.math3.optim.univariate.BrentOptimizer;
import org.apache.commons.math3.optim.univariate.SearchInterval;
import org.apache.commons.math3.optim.univariate.UnivariateObjectiveFunction;
import org.unseen.core.data.Distances;
import org.unseen.core.spi.DetectionFunction;
import org.unseen.core.spi.Requirement;

/** Measures how far a key function is from the contract of {@link DetectionFunction}. */
final class KeyContract {
  private static final int STEPS = 64;
  private static final int HALVINGS = 30;
  private static final double STRETCH = 1.7;

  private final DetectionFunction key;
  private final double[] values;
  private final double width;
  private final double[] distances;

  KeyContract(DetectionFunction key, double[] values, double width) {
    this.key = key;
    this.values = values;
    this.width = width;
    distances = IntStream.rangeClosed(0, STEPS).mapToDouble(i -> width * i / STEPS).toArray();
  }

  /** Returns the conditions on the shape of g that are cheap enough to check at every fit. */
  List<Requirement> ofShape() {
    List<Requirement> all = new ArrayList<>();
    if (key.monotone()) {
      all.add(
          new Requirement(
              "shape",
              "g is 1 at distance 0 and never rises, unless monotone() is false",
              Math.max(Math.abs(1 - g(0)), worst(x -> g(x + width / STEPS) - g(x)))));
    }
    if (key.scale().isPresent()) {
      all.add(scale());
    }
    return all;
  }

  List<Requirement> all() {
    List<Requirement> all = new ArrayList<>(List.of(range()));
    if (!key.monotone()) {
      all.add(new Requirement("shape", "the peak of g is 1", Math.abs(1 - peak())));
    }
    all.addAll(ofShape());
    all.add(shortcuts());
    return all;
  }

  /** Returns the condition without which an estimate is wrong. */
  Requirement range() {
    return new Requirement("range", "g lies from 0 to 1", worst(x -> Math.max(g(x) - 1, -g(x))));
  }

  private Requirement scale() {
    double[] stretched = values.clone();
    stretched[key.scale().orElseThrow()] *= STRETCH;
    return new Requirement(
        "scale",
        "g depends on x and the parameter that scale() names only through their ratio",
        worst(x -> Math.abs(key.at(STRETCH * x, stretched) - g(x))));
  }

  // The peak may lie far nearer than w, or beyond it.
  private double peak() {
    double best =
        IntStream.rangeClosed(-8 * HALVINGS, 8 * HALVINGS)
            .mapToObj(i -> width * Math.pow(2, i / 8.0))
            .filter(x -> g(x) >= 0)
            .max(Comparator.comparingDouble(this::g))
            .orElse(width);
    double refined =
        new BrentOptimizer(1e-10, 1e-12 * best)
            .optimize(
                new MaxEval(1000),
                new UnivariateObjectiveFunction(this::g),
                GoalType.MAXIMIZE,
                new SearchInterval(best / 1.1, best * 1.1, best))
            .getValue();
    return Math.max(refined, g(0));
  }

  private Requirement shortcuts() {
    double error = worst(x -> Math.abs(Math.exp(key.logAt(x, values)) - g(x)));
    for (Distances.Transect transect : Distances.Transect.values()) {
      for (double to : new double[] {width / 4, width}) {
        double summed = new Quadrature(this::g, transect, 0, to, key.monotone()).integral();
        double given = key.integral(transect, to, values).orElse(summed);
        error = Math.max(error, given == summed ? 0 : Math.abs(given / summed - 1));
      }
    }
    return new Requirement("integral", "logAt() and integral() agree with g", error);
  }

  private double g(double distance) {
    return key.at(distance, values);
  }

  private double worst(DoubleUnaryOperator error) {
    return Arrays.stream(distances).map(error).reduce(0, Math::max);
  }
}
