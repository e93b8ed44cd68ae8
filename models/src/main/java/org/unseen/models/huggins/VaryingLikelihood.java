package org.unseen.models.huggins;

import java.util.Arrays;
import org.unseen.core.numeric.LastValueCache;
import org.unseen.core.regression.ShiftedRows;

/**
 * The likelihood of {@link Huggins} where covariates or effort change from one occasion to the
 * next.
 */
final class VaryingLikelihood extends LogisticLikelihood {
  private static final double[] UNSHIFTED = {1};

  private final LogisticRows rows;
  private final LastValueCache<Pass> latest = new LastValueCache<>(Pass::new);

  VaryingLikelihood(Individuals individuals, Terms terms) {
    super(individuals, terms);
    rows = new LogisticRows(individuals, terms);
  }

  private final class Pass {
    final double[] seen = new double[observations()];
    final double[] logs = new double[observations()];
    final double[] score;
    // The gradient of Σ 1/p.
    final double[] growth;

    Pass(double[] theta) {
      score = new double[theta.length];
      growth = new double[theta.length];
      ShiftedRows.Pass at = rows.at(theta, UNSHIFTED);
      double[] unused = new double[1];
      for (int row = 0; row < seen.length; row++) {
        at.fill(row);
        double count = (double) count(row);
        seen[row] = Math.min(1, at.seen[0]);
        logs[row] = at.logUnit + Math.log(at.joint[0] / seen[row]);
        at.addScore(row, new double[] {count}, new double[] {-count / seen[row]}, score, unused);
        at.addScore(
            row, new double[1], new double[] {-count / (seen[row] * seen[row])}, growth, unused);
      }
    }
  }

  @Override
  public double[] detectionProbabilities(double[] theta) {
    return latest.at(theta).seen.clone();
  }

  @Override
  public double logDensity(int row, double[] theta) {
    return latest.at(theta).logs[row];
  }

  @Override
  public double[] score(double[] theta) {
    return latest.at(theta).score.clone();
  }

  @Override
  public double[] detectionGradient(double[] theta) {
    double scale = -Math.pow(detectionProbability(theta), 2) / individuals.data().observed();
    return Arrays.stream(latest.at(theta).growth).map(slope -> scale * slope).toArray();
  }
}
