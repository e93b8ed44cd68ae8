package org.unseen.inference.spatial;

import java.util.DoubleSummaryStatistics;
import java.util.List;
import org.unseen.inference.engine.Matrices;

/** The conditional likelihood and the effective areas at one η, with their gradients. */
final class Evaluation {
  final double logLikelihood;
  final double[] score;

  /**
   * For each history, ln ∫ Pr(history | centre), and ln k, which is that less the log of its area.
   */
  final double[] logIntegrals;

  final double[] logDensities;

  /** The sum of the outer products of the animals' scores, which is about minus the Hessian. */
  final double[][] outerProducts;

  /** The effective areas, in square units of distance, and the gradients of their logarithms. */
  final double[] areas;

  final double[][] areaSlopes;

  /** Σ 1/a over the animals, and the gradient of its logarithm. */
  final double density;

  final double[] densitySlope;

  Evaluation(Terms terms, List<Integral> histories, List<Integral> ofAreas) {
    int size = terms.detection.links.length;
    areas = ofAreas.stream().mapToDouble(area -> Math.exp(area.log())).toArray();
    areaSlopes = ofAreas.stream().map(Integral::logGradient).toArray(double[][]::new);
    logIntegrals = histories.stream().mapToDouble(Integral::log).toArray();
    logDensities = new double[logIntegrals.length];
    score = new double[size];
    outerProducts = new double[size][size];
    double[] pull = new double[size];
    // This sum is compensated. Plain rounding over thousands of histories stalls a line search.
    DoubleSummaryStatistics sum = new DoubleSummaryStatistics();
    double inverses = 0;
    for (int h = 0; h < logDensities.length; h++) {
      int area = terms.areaOf[h];
      double count = (double) terms.counts[h];
      logDensities[h] = terms.constants[h] + logIntegrals[h] - Math.log(areas[area]);
      sum.accept(count * logDensities[h]);
      double[] own = histories.get(h).logGradient();
      Matrices.add(own, -1, areaSlopes[area]);
      Matrices.add(score, count, own);
      Matrices.addOuter(outerProducts, count, own);
      inverses += count / areas[area];
      Matrices.add(pull, -count / areas[area], areaSlopes[area]);
    }
    logLikelihood = sum.getSum();
    density = inverses;
    densitySlope = new double[size];
    Matrices.add(densitySlope, 1 / inverses, pull);
  }
}
