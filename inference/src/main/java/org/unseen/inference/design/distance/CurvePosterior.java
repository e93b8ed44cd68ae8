package org.unseen.inference.design.distance;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.DoubleBinaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.unseen.core.data.Distances;
import org.unseen.core.numeric.Posterior;
import org.unseen.core.result.Curve;
import org.unseen.inference.engine.Average;
import org.unseen.inference.engine.Draw;
import org.unseen.inference.engine.ImportanceSampler;

/**
 * The posterior of the detection curve over all the {@link CurvePrior}s, each with equal weight.
 */
final class CurvePosterior {
  // Exact distances are counted in this many cells, which narrow towards the line or point.
  private static final int CELLS = 24;
  private static final int POINTS = 256;
  // No direction is wider than a prior, whatever the curvature at one point says.
  private static final double WIDEST = 1.5;
  // No family is exactly right, so a sample weighs as n/(1 + n/this) detections.
  private static final double MOST_WORTH = 2000;

  @SuppressWarnings("ArrayRecordComponent") // Private, and never compared.
  private record Shape(CurvePrior family, double[] parameters, double p) {}

  private final double width;
  private final long[] counts;
  private final double power;
  // Gauss's two nodes in each step of the integral, their weights, and the cell that holds them.
  private final double[] x;
  private final double[] logX;
  private final double[] masses;
  private final int[] cellOf;
  private final Average<Draw<Shape>> draws;
  private final Posterior logWeight;

  CurvePosterior(Distances data) {
    width = data.width();
    double band = width - data.left();
    double[] fine =
        IntStream.rangeClosed(0, CELLS)
            .mapToDouble(
                i -> i == CELLS ? width : data.left() + band * Math.pow((double) i / CELLS, 1.7))
            .toArray();
    double[] cuts =
        data.bins().isEmpty()
            ? fine
            : data.bins().stream().mapToDouble(Double::doubleValue).toArray();
    double[] steps =
        DoubleStream.concat(Arrays.stream(fine), Arrays.stream(cuts)).sorted().distinct().toArray();
    counts = BinnedFit.counts(data, cuts);
    power = MOST_WORTH / (MOST_WORTH + data.observed());
    x = new double[2 * (steps.length - 1)];
    masses = new double[x.length];
    cellOf = new int[x.length];
    for (int i = 0, cell = 0; i < x.length; i++) {
      double half = (steps[i / 2 + 1] - steps[i / 2]) / 2;
      x[i] = (steps[i / 2] + half * (1 + (i % 2 == 0 ? -1 : 1) / Math.sqrt(3))) / width;
      masses[i] = half * (data.transect() == Distances.Transect.LINE ? 1 : x[i]);
      cell += steps[i / 2] >= cuts[cell + 1] ? 1 : 0;
      cellOf[i] = cell;
    }
    logX = Arrays.stream(x).map(Math::log).toArray();
    double total = Arrays.stream(masses).sum();
    Arrays.setAll(masses, i -> masses[i] / total);
    draws =
        Average.of(
            Stream.of(CurvePrior.values()).flatMap(family -> sample(family).stream()).toList(),
            Draw::logDensity);
    logWeight = draws.distribution(draw -> -Math.log(draw.quantity().p));
  }

  private List<Draw<Shape>> sample(CurvePrior family) {
    // The climb starts from the best of a ladder of scales.
    double[] start =
        IntStream.rangeClosed(-6, 1)
            .mapToObj(step -> Arrays.copyOf(new double[] {step}, family.parameters))
            .max(Comparator.comparingDouble(z -> evaluate(family, z).logDensity()))
            .orElseThrow();
    return new ImportanceSampler<>(z -> evaluate(family, z), start, WIDEST).sample(POINTS);
  }

  private Draw<Shape> evaluate(CurvePrior family, double[] z) {
    double[] g = family.curve(z, x, logX);
    double[] cells = new double[counts.length];
    double p = 0;
    for (int i = 0; i < g.length; i++) {
      cells[cellOf[i]] += masses[i] * g[i];
      p += masses[i] * g[i];
    }
    double log = 0;
    for (int cell = 0; cell < cells.length; cell++) {
      log += counts[cell] == 0 ? 0 : power * counts[cell] * Math.log(cells[cell] / p);
    }
    for (double each : z) {
      log -= (each * each + Math.log(2 * Math.PI)) / 2;
    }
    return new Draw<>(Double.isNaN(log) ? Double.NEGATIVE_INFINITY : log, new Shape(family, z, p));
  }

  boolean exists() {
    return !draws.members().isEmpty();
  }

  /** Returns a quantile of ln(1/p). */
  double logWeight(double share) {
    return logWeight.quantile(share);
  }

  /** Returns the posterior of the odds of being missed. */
  Average<Draw<Double>> missedOdds() {
    return Average.of(
        draws.above(1e-7).members().stream()
            .map(draw -> new Draw<>(draw.logDensity(), Math.max(0, 1 / draw.quantity().p - 1)))
            .sorted(Comparator.comparingDouble(Draw::quantity))
            .toList(),
        Draw::logDensity);
  }

  double probability(CurvePrior family) {
    return draws.probability(draw -> draw.quantity().family == family);
  }

  /** Returns the median of g, times a factor of the distance and p, with its pointwise band. */
  Curve curve(Curve.Kind kind, double[] distances, DoubleBinaryOperator factor, double level) {
    double[] at = Arrays.stream(distances).map(distance -> distance / width).toArray();
    double[] logs = Arrays.stream(at).map(Math::log).toArray();
    List<Shape> shapes = draws.members().stream().map(Draw::quantity).toList();
    List<double[]> curves =
        shapes.stream().map(shape -> shape.family.curve(shape.parameters, at, logs)).toList();
    List<Curve.Point> points = new ArrayList<>();
    List<Curve.Span> band = new ArrayList<>();
    for (int i = 0; i < at.length; i++) {
      int place = i;
      double[] y =
          IntStream.range(0, shapes.size())
              .mapToDouble(
                  k ->
                      curves.get(k)[place]
                          * factor.applyAsDouble(distances[place], shapes.get(k).p))
              .toArray();
      Posterior here = Posterior.ofDraws(y, draws.probabilities());
      points.add(new Curve.Point(distances[i], here.quantile(0.5)));
      band.add(
          new Curve.Span(
              distances[i], here.quantile((1 - level) / 2), here.quantile((1 + level) / 2)));
    }
    return new Curve(kind, points, band);
  }
}
