package org.unseen.inference.design.distance;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.DoubleBinaryOperator;
import java.util.function.Function;
import java.util.function.IntToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.unseen.core.data.Distances;
import org.unseen.core.numeric.Logs;
import org.unseen.core.result.Curve;
import org.unseen.inference.engine.Posterior;

/**
 * The posterior of the detection curve over all the {@link CurvePrior}s, each with equal weight.
 */
final class CurvePosterior {
  // Exact distances are counted in this many cells, which narrow towards the line or point.
  private static final int CELLS = 24;
  private static final int POINTS = 256;
  // No family is exactly right, so a sample weighs as n/(1 + n/this) detections.
  private static final double MOST_WORTH = 2000;

  @SuppressWarnings("ArrayRecordComponent") // Private, and never compared.
  private record Draw(CurvePrior family, double[] parameters, double p, double weight) {}

  private final double width;
  private final long[] counts;
  private final double power;
  // Gauss's two nodes in each step of the integral, their weights, and the cell that holds them.
  private final double[] x;
  private final double[] logX;
  private final double[] masses;
  private final int[] cellOf;
  private final List<Draw> draws = new ArrayList<>();
  private final double[] cumulative;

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
    Stream.of(CurvePrior.values()).forEach(this::sample);
    double logTotal = Logs.sumExp(draws.stream().mapToDouble(Draw::weight).toArray());
    draws.replaceAll(
        draw -> new Draw(draw.family, draw.parameters, draw.p, Math.exp(draw.weight - logTotal)));
    draws.sort(Comparator.comparingDouble(draw -> -draw.p));
    cumulative = midpoints(draws.stream().mapToDouble(Draw::weight).toArray());
  }

  private void sample(CurvePrior family) {
    Map<Double, double[]> tried = new HashMap<>();
    Function<double[], Posterior.Value> target =
        z -> {
          Posterior.Value value = evaluate(family, z);
          tried.put(value.quantity(), z);
          return value;
        };
    // The climb starts from the best of a ladder of scales.
    double[] start =
        IntStream.rangeClosed(-6, 1)
            .mapToObj(step -> Arrays.copyOf(new double[] {step}, family.parameters))
            .max(Comparator.comparingDouble(z -> evaluate(family, z).logDensity()))
            .orElseThrow();
    Posterior posterior = new Posterior(target, start);
    if (Double.isFinite(posterior.roughLogEvidence())) {
      posterior
          .sample(POINTS)
          .forEach(
              value ->
                  draws.add(
                      new Draw(
                          family,
                          Objects.requireNonNull(tried.get(value.quantity())),
                          value.quantity(),
                          value.logDensity())));
    }
  }

  private Posterior.Value evaluate(CurvePrior family, double[] z) {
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
    return new Posterior.Value(Double.isNaN(log) ? Double.NEGATIVE_INFINITY : log, p);
  }

  // The share of the weight that lies below the middle of each.
  private static double[] midpoints(double[] weights) {
    double[] shares = new double[weights.length];
    double below = 0;
    for (int i = 0; i < weights.length; i++) {
      shares[i] = below + weights[i] / 2;
      below += weights[i];
    }
    return shares;
  }

  private static double quantile(double[] shares, IntToDoubleFunction value, double share) {
    int found = Arrays.binarySearch(shares, share);
    int above = Math.min(shares.length - 1, found < 0 ? -found - 1 : found);
    int below = Math.max(0, above - 1);
    double part =
        shares[above] > shares[below]
            ? Math.min(1, (share - shares[below]) / (shares[above] - shares[below]))
            : 0;
    return value.applyAsDouble(below)
        + part * (value.applyAsDouble(above) - value.applyAsDouble(below));
  }

  boolean exists() {
    return !draws.isEmpty();
  }

  /** Returns a quantile of ln(1/p). */
  double logWeight(double share) {
    return quantile(cumulative, i -> -Math.log(draws.get(i).p), share);
  }

  /** Returns each point's log-weight with the odds of being missed. */
  List<Posterior.Value> missedOdds() {
    return draws.stream()
        .filter(draw -> draw.weight > 1e-7)
        .map(draw -> new Posterior.Value(Math.log(draw.weight), Math.max(0, 1 / draw.p - 1)))
        .toList();
  }

  double probability(CurvePrior family) {
    return draws.stream().filter(draw -> draw.family == family).mapToDouble(Draw::weight).sum();
  }

  /** Returns the median of g, times a factor of the distance and p, with its pointwise band. */
  Curve curve(Curve.Kind kind, double[] distances, DoubleBinaryOperator factor, double level) {
    double[] at = Arrays.stream(distances).map(distance -> distance / width).toArray();
    double[] logs = Arrays.stream(at).map(Math::log).toArray();
    List<double[]> curves =
        draws.stream().map(draw -> draw.family.curve(draw.parameters, at, logs)).toList();
    List<Curve.Point> points = new ArrayList<>();
    List<Curve.Span> band = new ArrayList<>();
    for (int i = 0; i < at.length; i++) {
      int place = i;
      double[] y =
          IntStream.range(0, draws.size())
              .mapToDouble(
                  k ->
                      curves.get(k)[place] * factor.applyAsDouble(distances[place], draws.get(k).p))
              .toArray();
      List<Integer> order =
          IntStream.range(0, y.length)
              .boxed()
              .sorted(Comparator.comparingDouble(k -> y[k]))
              .toList();
      double[] shares = midpoints(order.stream().mapToDouble(k -> draws.get(k).weight).toArray());
      IntToDoubleFunction sorted = k -> y[order.get(k)];
      points.add(new Curve.Point(distances[i], quantile(shares, sorted, 0.5)));
      band.add(
          new Curve.Span(
              distances[i],
              quantile(shares, sorted, (1 - level) / 2),
              quantile(shares, sorted, (1 + level) / 2)));
    }
    return new Curve(kind, points, band);
  }
}
