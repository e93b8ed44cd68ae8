package org.unseen.inference.engine;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.DoubleFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.apache.commons.math3.analysis.solvers.BrentSolver;
import org.apache.commons.math3.util.FastMath;
import org.unseen.core.spi.Profile;

/**
 * The profile of a general likelihood over a function g of θ. With h = ln g, or asinh(g/se) where g
 * can be negative, it maximises ℓ − w (h − c)²/2. Whatever the aim c, that maximum is the best θ
 * for its own h, so a search in c finds a limit and no constraint has to be met exactly.
 */
final class TargetProfile implements Profile {
  // The penalty is this many times as steep as the profile, so that h comes close to its aim.
  private static final double STIFFNESS = 100;
  private static final double LONGEST_STRIDE = 2;
  // Beyond these changes in h no limit is claimed. Far up, a model's own arithmetic fails.
  private static final double HIGHEST = Math.log(1e4);
  private static final double LOWEST = 40;
  // A stride that moves h by less than this share of itself has met the end of the range of g.
  private static final double STALLED = 1e-4;
  private static final int MOST_STRIDES = 60;
  private static final double JUMP = 0.01;
  private static final double VANISHED = 1e-5;
  // From this far out on its link, a parameter may not find its way back in.
  private static final double CORNER = 12;
  // The error in the root of the deviance that a costly search settles for.
  private static final double COSTLY_ERROR = 1e-3;
  // With a standard deviation of h below this, the peak is plainly no ridge.
  private static final double TIGHT = 0.5;

  /** A deviance that stays below this on the way to a far greater value does not bound a target. */
  static final double LEVEL = 1e-3;

  private record Step(double aim, double h, Point point, boolean converged) {}

  private final LinkedGeneral linked;
  private final ToDoubleFunction<double[]> target;
  private final double[][] curvature;
  private final boolean positive;
  private final double unit;
  private final double sd;
  private final boolean cornered;
  private final boolean loose;
  private final Step top;
  private final Map<Double, Double> limits = new HashMap<>();
  private Point highest;

  /** Takes the maximum, with minus the Hessian and the covariance there. */
  TargetProfile(
      LinkedGeneral linked,
      ToDoubleFunction<double[]> target,
      Point peak,
      double[][] curvature,
      Covariance covariance) {
    this.linked = linked;
    this.target = target;
    this.curvature = curvature;
    highest = peak;
    double[] gradient = covariance.gradient(target);
    double se = Math.sqrt(covariance.variance(gradient));
    double estimate = value(peak.eta);
    // Four standard errors down, a target that can change sign has done so.
    double[] down = covariance.withEta(gradient);
    double[] low = peak.eta.clone();
    Matrices.add(low, se > 0 ? -4 / se : 0, down);
    Arrays.setAll(low, i -> linked.links[i].clamp(low[i]));
    positive = estimate > 0 && !(value(low) < 0);
    unit = se > 0 ? se : 1;
    // On an edge the standard error vanishes, and the search goes by units of the target instead.
    boolean vanished = !(se > VANISHED * Math.abs(estimate));
    sd =
        vanished
            ? 1 / (Double.isNaN(se) ? 1 : Math.max(1, estimate))
            : Math.min(1, se / (positive ? estimate : Math.hypot(se, estimate)));
    loose = sd > TIGHT || !(se > 0);
    cornered =
        IntStream.range(0, peak.eta.length)
            .anyMatch(i -> Math.abs(peak.eta[i]) > CORNER && linked.links[i].outlying(peak.eta[i]));
    top = new Step(h(estimate), h(estimate), peak, true);
  }

  private double value(double[] eta) {
    return target.applyAsDouble(linked.theta(eta));
  }

  private double h(double value) {
    return positive ? Math.log(value) : FastMath.asinh(value / unit);
  }

  /** Returns the highest point met so far, which is above the peak if that was a local one. */
  synchronized Point highest() {
    return highest;
  }

  @Override
  public double peak() {
    return (loose || linked.escaped(top.point.eta)) && Double.isInfinite(upper(LEVEL))
        ? Double.POSITIVE_INFINITY
        : value(top.point.eta);
  }

  @Override
  public double lower(double cutoff) {
    return limit(cutoff, -1);
  }

  @Override
  public double upper(double cutoff) {
    return limit(cutoff, 1);
  }

  @Override
  public double deviance(double value) {
    return at(value).map(this::deviance).orElse(Double.POSITIVE_INFINITY);
  }

  /** Returns the best point at which the target has a value, unless it cannot have that one. */
  synchronized Optional<Point> at(double value) {
    double wanted = h(value);
    Step step = top;
    double gain = 1;
    for (int i = 0; i < MOST_STRIDES && Double.isFinite(wanted); i++) {
      double gap = wanted - step.h;
      if (Math.abs(gap) < (linked.costly() ? COSTLY_ERROR : 1e-6) * sd) {
        return Optional.of(step.point);
      }
      // The secant method, as h follows its aim less where the profile is steep.
      Step next =
          climb(step.aim + Math.max(-LONGEST_STRIDE, Math.min(LONGEST_STRIDE, gain * gap)), step);
      gain = Math.max(1, Math.abs((next.aim - step.aim) / (next.h - step.h)));
      step = next;
    }
    return Optional.empty();
  }

  private double deviance(Point point) {
    return Math.max(0, 2 * (top.point.value - point.value));
  }

  private synchronized double limit(double cutoff, int direction) {
    return limits.computeIfAbsent(
        direction * cutoff,
        key ->
            direction
                * Math.max(
                    direction * search(cutoff, direction), direction * value(top.point.eta)));
  }

  private double search(double cutoff, int direction) {
    Step inside = top;
    double stride = Math.min(1, 1.1 * Math.sqrt(cutoff) * sd);
    // A positive target can lie on its edge, near 0, from where any value is a long way up.
    double horizon = !positive ? HIGHEST : direction > 0 ? HIGHEST + Math.max(0, -top.h) : LOWEST;
    for (int i = 0; i < MOST_STRIDES && Math.abs(inside.h - top.h) < horizon; i++) {
      Step next = climb(inside.aim + direction * stride, inside);
      if (!next.converged && linked.escaped(next.point.eta)) {
        break;
      } else if (!next.converged) {
        stride /= 4;
      } else if (deviance(next.point) >= cutoff) {
        return crossing(inside, next, cutoff);
      } else if (i > 0 && Math.abs(next.h - inside.h) < STALLED * stride) {
        return value(next.point.eta);
      } else {
        inside = next;
        stride = Math.min(LONGEST_STRIDE, 2 * stride);
      }
    }
    return direction < 0 && positive ? 0 : direction * Double.POSITIVE_INFINITY;
  }

  // The root of the deviance is nearly a line in the aim.
  private double crossing(Step inside, Step outside, double cutoff) {
    Map<Double, Step> known = new HashMap<>(Map.of(inside.aim, inside, outside.aim, outside));
    DoubleFunction<Step> at = aim -> known.computeIfAbsent(aim, key -> climb(aim, inside));
    Step found =
        at.apply(
            new BrentSolver(1e-15, 1e-7 * sd, linked.costly() ? COSTLY_ERROR : 1e-7)
                .solve(
                    Integer.MAX_VALUE,
                    aim ->
                        Math.min(100, Math.sqrt(deviance(at.apply(aim).point))) - Math.sqrt(cutoff),
                    Math.min(inside.aim, outside.aim),
                    Math.max(inside.aim, outside.aim)));
    // Where the deviance jumps across the cut-off, only the outer point is known to lie beyond it.
    boolean crosses = found.converged && Math.abs(deviance(found.point) - cutoff) < JUMP;
    return value((crosses ? found : outside).point.eta);
  }

  private Step climb(double aim, Step from) {
    double start = linked.population.applyAsDouble(linked.theta(top.point.eta));
    double weight = STIFFNESS / (sd * sd);
    ToDoubleFunction<double[]> h = eta -> h(value(eta));
    LogDensity penalised =
        new LogDensity() {
          @Override
          public double at(double[] eta) {
            return linked.at(eta) - weight * Math.pow(h.applyAsDouble(eta) - aim, 2) / 2;
          }

          // From a peak beyond the horizon, only the way further out is closed.
          @Override
          public boolean escaped(double[] eta) {
            return linked.escaped(eta)
                && linked.population.applyAsDouble(linked.theta(eta)) > 2 * start;
          }

          // Differences of the whole would lose the likelihood's slope beside the penalty's.
          @Override
          public Optional<double[]> gradient(double[] eta) {
            double[] gradient =
                linked.gradient(eta).orElseGet(() -> Differences.gradient(linked::at, eta));
            Matrices.add(
                gradient, weight * (aim - h.applyAsDouble(eta)), Differences.gradient(h, eta));
            return Optional.of(gradient);
          }

          @Override
          public Optional<double[][]> roughCurvature(double[] eta) {
            return Optional.of(Matrices.plusOuter(curvature, weight, Differences.gradient(h, eta)));
          }

          @Override
          public boolean costly() {
            return linked.costly();
          }

          @Override
          public Optional<double[][]> curvature(double[] eta) {
            if (costly()) {
              return roughCurvature(eta);
            }
            double[][] sum = linked.surface(linked).observedCurvature(eta);
            double[][] bend = Differences.curvature(h, eta);
            for (int i = 0; i < sum.length; i++) {
              Matrices.add(sum[i], weight * (aim - h.applyAsDouble(eta)), bend[i]);
            }
            return Optional.of(Matrices.plusOuter(sum, weight, Differences.gradient(h, eta)));
          }
        };
    Solution found = linked.climb(penalised, from.point.eta);
    if (cornered && Math.abs(h.applyAsDouble(found.point().eta) - top.h) < STALLED * sd) {
      found = linked.climb(penalised, linked.starts(linked).get(0)).better(found);
    }
    Point point = Point.of(found.point().eta, linked.at(found.point().eta));
    Step step = new Step(aim, h.applyAsDouble(point.eta), point, found.converged());
    // The profile's slope is w (h − c). Where it rises away from the peak, there is another.
    boolean rises = weight * (step.h - aim) * (step.h - top.h) > LEVEL;
    Point best = rises ? Optimiser.from(linked.surface(linked), point.eta).point() : point;
    highest = best.value > highest.value ? best : highest;
    return step;
  }
}
