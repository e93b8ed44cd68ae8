package org.unseen.inference.missing;

import java.util.Arrays;
import org.unseen.core.numeric.Interrupts;
import org.unseen.core.overlap.StructuralZeros;
import org.unseen.inference.engine.Matrices;

/**
 * The probability of each class of a covariate, given the levels of some features. It is a
 * multinomial logit with a term for each feature, which is what the log-linear and the Poisson
 * models imply, and it is fitted by iterative proportional scaling.
 */
final class ClassOdds {
  /** Each odds ratio is shrunk towards 1 as if by this many more individuals. */
  static final double SHRINKAGE = 1;

  private static final int SWEEPS = 12;
  private static final double NEVER = 1e-12;

  // For each feature, level and class. The first feature is the constant.
  private final double[][][] factors;

  /**
   * Fits the model.
   *
   * @param patterns distinct sets of the features' levels, each beginning with a 0
   * @param totals the individuals of known class with each pattern
   * @param observed those in each class at each level of each feature
   */
  ClassOdds(int[][] patterns, double[] totals, double[][][] observed) {
    int classes = observed[0][0].length;
    factors = new double[observed.length][][];
    Arrays.setAll(factors, k -> new double[observed[k].length][classes]);
    Arrays.stream(factors).flatMap(Arrays::stream).forEach(level -> Arrays.fill(level, 1));
    for (int sweep = 0; sweep < SWEEPS; sweep++) {
      for (int k = 0; k < factors.length; k++) {
        Interrupts.check();
        double[][] expected = new double[observed[k].length][classes];
        for (int p = 0; p < patterns.length; p++) {
          Matrices.add(expected[patterns[p][k]], totals[p], of(patterns[p]));
        }
        for (int level = 0; level < expected.length; level++) {
          for (int c = 0; c < classes; c++) {
            factors[k][level][c] =
                factor(observed[k][level][c], expected[level][c] / factors[k][level][c], k > 0);
          }
        }
      }
    }
  }

  // A class that is absent where many are expected is a structural zero, and gets no one.
  private static double factor(double observed, double expected, boolean shrunk) {
    double prior = shrunk ? SHRINKAGE : 0;
    return observed == 0 && (!shrunk || expected >= StructuralZeros.TELLING)
        ? NEVER
        : (observed + prior) / (expected + prior);
  }

  /** Returns the shares of the classes for a pattern. */
  double[] of(int[] pattern) {
    double[] shares = factors[0][0].clone();
    for (int k = 1; k < pattern.length; k++) {
      for (int c = 0; c < shares.length; c++) {
        shares[c] *= factors[k][pattern[k]][c];
      }
    }
    double total = 0;
    for (double share : shares) {
      total += share;
    }
    for (int c = 0; c < shares.length; c++) {
      shares[c] /= total;
    }
    return shares;
  }
}
