package org.unseen.inference.engine;

import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;
import org.unseen.core.numeric.Logs;

/**
 * A function of θ to maximise: the conditional likelihood, the full one at a given N, or the full
 * one at the best N for each θ. Constraints enter by an augmented Lagrangian (Nocedal and Wright
 * 2006, 17.4).
 */
final class Objective implements Surface {
  private enum Kind {
    CONDITIONAL,
    FIXED,
    CONCENTRATED
  }

  private static final double[] NONE = {};
  private static final double CERTAIN = Math.log(1e-9);

  final LinkedLikelihood linked;
  private final Kind kind;
  private final double fixedUnseen;
  private final double[] multipliers;
  private final double stiffness;

  private Objective(
      LinkedLikelihood linked,
      Kind kind,
      double fixedUnseen,
      double[] multipliers,
      double stiffness) {
    this.linked = linked;
    this.kind = kind;
    this.fixedUnseen = fixedUnseen;
    this.multipliers = multipliers;
    this.stiffness = stiffness;
  }

  static Objective conditional(LinkedLikelihood linked) {
    return new Objective(linked, Kind.CONDITIONAL, 0, NONE, 10 * linked.seen);
  }

  static Objective full(LinkedLikelihood linked) {
    return new Objective(linked, Kind.CONCENTRATED, 0, NONE, 10 * linked.seen);
  }

  static Objective fullAt(LinkedLikelihood linked, double unseen) {
    return new Objective(linked, Kind.FIXED, unseen, NONE, 10 * linked.seen);
  }

  @Override
  public Link[] links() {
    return linked.links;
  }

  @Override
  public FitLog log() {
    return linked.log;
  }

  @Override
  public boolean analytic(double[] eta) {
    return linked.analytic();
  }

  @Override
  public double usualCurvature() {
    return linked.seen;
  }

  @Override
  public Point at(double[] eta) {
    double[] theta = linked.theta(eta);
    double n = linked.seen;
    double conditional = linked.likelihood.logLikelihood(theta);
    double logMiss = linked.likelihood.logMissProbability(theta);
    double logSeen = LinkedLikelihood.logSeen(logMiss);
    double unseen =
        switch (kind) {
          case CONDITIONAL -> n / Math.expm1(-logMiss);
          case FIXED -> fixedUnseen;
          case CONCENTRATED -> BinomialTerm.likeliestUnseen(n, logMiss);
        };
    double binomial =
        kind == Kind.CONDITIONAL ? 0 : BinomialTerm.logProbability(n, unseen, logSeen, logMiss);
    double penalty = 0;
    double[] forces = forces(theta);
    for (int k = 0; k < forces.length; k++) {
      penalty += (forces[k] * forces[k] - multiplier(k) * multiplier(k)) / (2 * stiffness);
    }
    double magnitude =
        Math.abs(conditional) + Math.abs(binomial) + n * (1 + Math.log1p(n) - logSeen);
    double value = logMiss < 0 ? conditional + binomial : Double.NaN;
    return new Point(eta, unseen, logMiss, conditional, value, penalty, magnitude);
  }

  @Override
  public boolean escaped(Point point) {
    return kind != Kind.FIXED && point.valid() && point.unseen > 1e14 * linked.seen;
  }

  @Override
  public double[] gradient(Point point) {
    double[] gradient = linked.gradient(point.eta, binomialSlope(point));
    double[] forces = forces(linked.theta(point.eta));
    if (pressing(forces)) {
      Matrices.add(gradient, 1, Matrices.times(constraintSlopes(point.eta), forces));
    }
    return gradient;
  }

  @Override
  public double[][] observedCurvature(Point point) {
    double[][] curvature = linked.curvature(point.eta, binomialSlope(point));
    if (kind != Kind.CONDITIONAL && point.unseen > 0) {
      double odds = Math.expm1(-point.logMiss);
      double relief =
          kind == Kind.FIXED
              ? 0
              : odds * odds / BinomialTerm.trigammaGap(linked.seen, point.unseen);
      Matrices.addOuter(
          curvature, point.unseen * odds * (1 + odds) - relief, linked.logSeenGradient(point.eta));
    }
    return withConstraints(curvature, point);
  }

  /**
   * Returns the matrix of Fisher scoring (Burnham 1972, 3.4), if the model gives its information.
   */
  @Override
  public Optional<double[][]> expectedCurvature(Point point) {
    return linked
        .information(point.eta)
        .map(
            curvature -> {
              if (kind == Kind.FIXED || (kind == Kind.CONCENTRATED && point.unseen == 0)) {
                double odds = Math.expm1(Math.min(-point.logMiss, 700));
                Matrices.addOuter(
                    curvature,
                    (linked.seen + point.unseen) * odds,
                    linked.logSeenGradient(point.eta));
              }
              return withConstraints(curvature, point);
            })
        .filter(Matrices::finite);
  }

  /** The likelihood has a corner where a constraint stops p at 1. */
  @Override
  public boolean cornered(Point point) {
    return point.logMiss < CERTAIN && forces(linked.theta(point.eta)).length > 0;
  }

  /** Returns how far a point is from meeting the constraints with the right multipliers. */
  double infeasibility(Point point) {
    double[] forces = forces(linked.theta(point.eta));
    double worst = 0;
    for (int k = 0; k < forces.length; k++) {
      worst = Math.max(worst, Math.abs(forces[k] - multiplier(k)) / stiffness);
    }
    return worst;
  }

  /** Returns the next objective of the method of multipliers. */
  Objective tightened(Point point) {
    return stiffened(forces(linked.theta(point.eta)));
  }

  /** Returns this objective with a stiffer penalty alone. */
  Objective stiffened() {
    return stiffened(multipliers);
  }

  private Objective stiffened(double[] next) {
    return new Objective(
        linked, kind, fixedUnseen, next, Math.min(10 * stiffness, 1e7 * linked.seen));
  }

  /** Returns the derivative of the binomial term in ln p. */
  double binomialSlope(Point point) {
    return kind == Kind.CONDITIONAL
        ? 0
        : linked.seen - Logs.times(point.unseen, Math.expm1(-point.logMiss));
  }

  private double[][] withConstraints(double[][] curvature, Point point) {
    double[] forces = forces(linked.theta(point.eta));
    if (pressing(forces)) {
      double[][] slopes = constraintSlopes(point.eta);
      // Only the parameters that move a pressing constraint can bend it.
      int[] involved =
          IntStream.range(0, slopes.length)
              .filter(
                  i ->
                      IntStream.range(0, forces.length)
                          .anyMatch(k -> forces[k] > 0 && slopes[i][k] != 0))
              .toArray();
      double[][] bend =
          Differences.curvature(
              part -> {
                double[] eta = point.eta.clone();
                for (int i = 0; i < involved.length; i++) {
                  eta[involved[i]] = part[i];
                }
                return Matrices.dot(forces, linked.likelihood.constraints(linked.theta(eta)));
              },
              Arrays.stream(involved).mapToDouble(i -> point.eta[i]).toArray());
      for (int i = 0; i < involved.length; i++) {
        for (int j = 0; j < involved.length; j++) {
          curvature[involved[i]][involved[j]] += bend[i][j];
        }
      }
      for (int k = 0; k < forces.length; k++) {
        if (forces[k] > 0) {
          Matrices.addOuter(curvature, stiffness, Differences.column(slopes, k));
        }
      }
    }
    return curvature;
  }

  private double[][] constraintSlopes(double[] eta) {
    return Differences.jacobian(linked.thetaNear(eta).andThen(linked.likelihood::constraints), eta);
  }

  private double[] forces(double[] theta) {
    double[] constraints = linked.likelihood.constraints(theta);
    double[] forces = new double[constraints.length];
    for (int k = 0; k < forces.length; k++) {
      forces[k] = Math.max(0, multiplier(k) - stiffness * constraints[k]);
    }
    return forces;
  }

  private double multiplier(int k) {
    return k < multipliers.length ? multipliers[k] : 0;
  }

  private static boolean pressing(double[] forces) {
    return Matrices.dot(forces, forces) > 0;
  }
}
