package org.unseen.inference.engine;

import java.util.OptionalDouble;

/**
 * Climbs to a local maximum: by Fisher scoring where the model gives its information, then by
 * Newton's method, and by BFGS where that makes no headway. Every step is controlled by a line
 * search. Every fit and every posterior mode in several parameters is found here.
 */
public final class Optimiser {
  private enum Mode {
    SCORING,
    NEWTON,
    QUASI_NEWTON
  }

  private static final int SCORING_STEPS = 10;
  private static final int NEWTON_STEPS = 150;
  private static final int MOST_STEPS = 300;

  private static final double LONGEST_STEP = 3;
  private static final double SHORT_STEP = 0.01;
  private static final int WINDOW = 10;
  private static final double TOLERANCE = 1e-11;
  private static final double COSTLY_TOLERANCE = 1e-7;
  // An approach takes shorter steps, and ends with one that promises less than this.
  private static final double ROUGH_TOLERANCE = 0.05;
  private static final double ROUGH_STEP = 1.5;
  private static final int ROUGH_STEPS = 60;

  // A climb is given up if this many more windows at its pace would not make it worthwhile.
  private static final int HOPE = 8;

  private final Surface objective;
  private final Link[] links;
  private final double worthwhile;
  private Point point;
  private Mode mode = Mode.SCORING;
  private double[][] curvature = {};

  private Optimiser(Surface objective, double[] start, double worthwhile) {
    this.worthwhile = worthwhile;
    this.objective = objective;
    this.links = objective.links();
    this.point = objective.at(start);
  }

  /** Returns the height of the maximum that a start leads to, if the climb converges. */
  public static OptionalDouble height(LogDensity density, double[] start) {
    Solution found = from(DensitySurface.of(density, start.length), start);
    return found.converged() ? OptionalDouble.of(found.point().value) : OptionalDouble.empty();
  }

  static Solution from(Surface objective, double[] start) {
    return from(objective, start, Double.NEGATIVE_INFINITY);
  }

  /** Climbs, but gives up early on a maximum that will stay below a worthwhile height. */
  static Solution from(Surface objective, double[] start, double worthwhile) {
    Optimiser optimiser = new Optimiser(objective, start, worthwhile);
    boolean converged = optimiser.point.valid() && (start.length == 0 || optimiser.climb());
    return new Solution(optimiser.point, converged);
  }

  /**
   * A point near a maximum.
   *
   * @param curvature minus the Hessian at the start of the last step
   */
  @SuppressWarnings("ArrayRecordComponent") // Never compared.
  record Approach(Point point, double[][] curvature) {}

  /** Takes Newton's steps only until the maximum is near, which is enough to aim a sample. */
  static Approach approach(Surface objective, double[] start) {
    Optimiser climb = new Optimiser(objective, start, Double.NEGATIVE_INFINITY);
    double promise = Double.POSITIVE_INFINITY;
    for (int count = 0; count < ROUGH_STEPS && promise > ROUGH_TOLERANCE; count++) {
      climb.curvature = objective.observedCurvature(climb.point);
      if (!Matrices.finite(climb.curvature)) {
        break;
      }
      double[] gradient = objective.gradient(climb.point);
      double[] step = Matrices.ascent(climb.curvature, gradient);
      promise = Matrices.dot(step, gradient);
      double reach = Math.min(1, ROUGH_STEP / Math.sqrt(Matrices.dot(step, step)));
      promise = climb.backtrack(step, 0, reach) > 0 ? promise : 0;
    }
    return new Approach(climb.point, climb.curvature);
  }

  private boolean climb() {
    double tolerance = objective.costly() ? COSTLY_TOLERANCE : TOLERANCE;
    double[] gradient = objective.gradient(point);
    if (objective.costly()) {
      mode = Mode.QUASI_NEWTON;
      curvature = Matrices.definite(objective.observedCurvature(point));
    }
    double[] merits = new double[WINDOW];
    double[] scoredAt = {};
    for (int count = 0; count < MOST_STEPS; count++) {
      if (objective.escaped(point)) {
        return false;
      }
      double earlier = merits[count % WINDOW];
      merits[count % WINDOW] = point.merit;
      if (count >= 2 * WINDOW && point.merit + (point.merit - earlier) * HOPE < worthwhile) {
        return false;
      }
      if (count == SCORING_STEPS && mode == Mode.SCORING) {
        mode = Mode.NEWTON;
      } else if (count == NEWTON_STEPS && mode == Mode.NEWTON) {
        restartAsQuasiNewton();
      }
      // The information hardly changes over a short step, and can cost more than all the rest.
      if (mode != Mode.SCORING || drift(scoredAt) > SHORT_STEP) {
        refreshCurvature();
        scoredAt = point.eta;
      }
      double[] step = step(gradient);
      double promise = Matrices.dot(step, gradient);
      // Ten steps that gain nothing are creeping along a ridge or towards an edge.
      boolean creeping =
          count >= 2 * SCORING_STEPS && point.merit - earlier < point.resolution() / 100;
      boolean arrived = promise < tolerance + point.rounding() || creeping;
      Point before = point;
      if (arrived) {
        Point last = trial(point, step, 1);
        point = last.merit >= point.merit - point.rounding() ? last : point;
      } else if (!lineSearch(step, promise)) {
        boolean corner = mode == Mode.QUASI_NEWTON && objective.cornered(point);
        arrived = corner || (promise < 10 * point.resolution() && mode != Mode.SCORING);
        if (!arrived && !changeMode()) {
          return false;
        }
      }
      if (arrived && !leaveEdge()) {
        return true;
      }
      double[] next = objective.gradient(point);
      if (mode == Mode.QUASI_NEWTON) {
        update(before, gradient, next);
      }
      gradient = next;
    }
    return false;
  }

  private double drift(double[] from) {
    double longest = from.length == 0 ? Double.POSITIVE_INFINITY : 0;
    for (int i = 0; i < from.length; i++) {
      longest = Math.max(longest, Math.abs(point.eta[i] - from[i]));
    }
    return longest;
  }

  private void refreshCurvature() {
    if (mode == Mode.SCORING) {
      objective
          .expectedCurvature(point)
          .ifPresentOrElse(expected -> curvature = expected, () -> mode = Mode.NEWTON);
    }
    if (mode == Mode.NEWTON) {
      curvature = objective.observedCurvature(point);
      if (!Matrices.finite(curvature)) {
        restartAsQuasiNewton();
      }
    }
  }

  private boolean changeMode() {
    switch (mode) {
      case SCORING -> mode = Mode.NEWTON;
      case NEWTON -> restartAsQuasiNewton();
      case QUASI_NEWTON -> {
        return false;
      }
    }
    return true;
  }

  private void restartAsQuasiNewton() {
    objective.log().debug(() -> "Newton's method made no headway, so BFGS takes over");
    mode = Mode.QUASI_NEWTON;
    double[][] diagonal = new double[links.length][links.length];
    for (int i = 0; i < links.length; i++) {
      diagonal[i][i] =
          Double.isFinite(curvature[i][i]) ? Math.abs(curvature[i][i]) : objective.usualCurvature();
    }
    curvature = diagonal;
  }

  // The BFGS update (Nocedal and Wright 2006, eq. 6.19).
  private void update(Point before, double[] oldGradient, double[] gradient) {
    double[] moved = point.eta.clone();
    Matrices.add(moved, -1, before.eta);
    double[] fall = oldGradient.clone();
    Matrices.add(fall, -1, gradient);
    double[] pushed = Matrices.times(curvature, moved);
    if (Matrices.dot(moved, fall) > 0 && Matrices.dot(moved, pushed) > 0) {
      Matrices.addOuter(curvature, 1 / Matrices.dot(moved, fall), fall);
      Matrices.addOuter(curvature, -1 / Matrices.dot(moved, pushed), pushed);
    }
  }

  private double[] step(double[] gradient) {
    // Curvature below the error of its own differences says nothing.
    double floor = point.rounding() * (objective.analytic(point.eta) ? 10 : 1e5);
    // A parameter that is pulled against the end of its range stays there.
    int[] free = new int[links.length];
    int size = 0;
    double[] step = new double[links.length];
    for (int i = 0; i < links.length; i++) {
      // One that its own step would take to its floor goes there, lest it jam the rest (Bertsekas
      // 1982).
      if (links[i] == Link.FLOORED
          && gradient[i] < 0
          && point.eta[i] * Math.abs(curvature[i][i]) <= -gradient[i]) {
        step[i] = -point.eta[i];
      } else if (gradient[i] == 0
          || links[i].clamp(point.eta[i] + Math.signum(gradient[i])) != point.eta[i]) {
        free[size++] = i;
      }
    }
    double[][] matrix = new double[size][size];
    double[] pull = new double[size];
    for (int i = 0; i < size; i++) {
      for (int j = 0; j < size; j++) {
        matrix[i][j] = curvature[free[i]][free[j]];
      }
      matrix[i][i] += floor;
      pull[i] = gradient[free[i]];
    }
    double[] moves = size == 0 ? pull : Matrices.ascent(matrix, pull);
    for (int i = 0; i < size; i++) {
      step[free[i]] = moves[i];
    }
    return step;
  }

  private boolean lineSearch(double[] step, double promise) {
    double longest = 0;
    double[] cut = new double[step.length];
    for (int i = 0; i < step.length; i++) {
      double unit = links[i].unit(point.eta[i]);
      longest = Math.max(longest, Math.abs(step[i]) / unit);
      cut[i] = Math.max(-LONGEST_STEP * unit, Math.min(LONGEST_STEP * unit, step[i]));
    }
    if (objective.costly()) {
      // Short steps keep the learnt curvature true, and nothing is spent on longer ones.
      return backtrack(step, promise, Math.min(1, 1 / longest)) > 0;
    }
    double reach = Math.min(1, LONGEST_STEP / longest);
    Point from = point;
    double share = backtrack(step, promise, reach);
    if (share == 0) {
      return false;
    }
    // A gain above the parabola's half of the promise marks a slope that levels off slowly.
    boolean levelling =
        share == reach
            && promise > 100 * from.rounding()
            && point.merit - from.merit > 0.6 * share * promise;
    for (double further = 2 * share;
        levelling && further * longest <= 3 * LONGEST_STEP;
        further *= 2) {
      Point beyond = trial(from, step, further);
      levelling = beyond.merit > point.merit;
      point = levelling ? beyond : point;
    }
    // One flat direction can ask for a huge move; cutting it alone spares the others.
    Point clipped = reach < 0.5 ? trial(from, cut, 1) : point;
    point = clipped.merit > point.merit ? clipped : point;
    return true;
  }

  // Moves by the longest share of a step that gains enough (Armijo's rule), and returns it or 0.
  private double backtrack(double[] step, double promise, double reach) {
    for (double share = reach; share > reach * 1e-9; share /= 3) {
      Point next = trial(point, step, share);
      if (next.merit > point.merit + 1e-4 * share * promise) {
        point = next;
        return share;
      }
    }
    return 0;
  }

  private Point trial(Point from, double[] step, double share) {
    double[] eta = new double[step.length];
    for (int i = 0; i < eta.length; i++) {
      eta[i] = links[i].clamp(from.eta[i] + share * step[i]);
    }
    return objective.at(eta);
  }

  // Near an edge the link flattens every slope, so a false maximum shows only from further in.
  private boolean leaveEdge() {
    double start = point.merit;
    for (int i = 0; i < links.length; i++) {
      if (links[i].outlying(point.eta[i])
          && Math.abs(curvature[i][i]) < 1e-3 + 1e6 * point.rounding()) {
        Point base = point;
        double inward = -Math.signum(base.eta[i]);
        // Far out, where hardly anything can change, the strides are longer.
        double depth = Math.abs(base.eta[i]);
        for (double by = 2; by < depth; by += depth - by > 40 ? 10 : 2) {
          Point inside = objective.at(Differences.moved(base.eta, i, inward * by));
          if (inside.merit < point.merit - 0.01) {
            break;
          }
          point = inside.merit > point.merit + point.resolution() / 10 ? inside : point;
        }
      }
    }
    return point.merit > start;
  }
}
