package org.unseen.models.numeric;

import java.util.Arrays;
import java.util.Optional;
import org.unseen.core.data.Frequencies;
import org.unseen.core.numeric.Logs;
import org.unseen.core.spi.CountLikelihood;
import org.unseen.core.spi.Derivatives;
import org.unseen.core.spi.Parameter;

/** A likelihood of counts whose derivatives follow from those of its log-probabilities. */
public abstract class DifferentiableCounts extends CountLikelihood implements Derivatives {
  /** Binds a model with these parameters to data. */
  protected DifferentiableCounts(Frequencies data, Parameter... parameters) {
    super(data, parameters);
  }

  /** Returns the gradient of {@link #logProbability}, from 0 times upward. */
  protected abstract double[] logGradient(long times, double[] theta);

  /** Returns the terms of the full log-likelihood at a given N that depend on θ. */
  protected final double logLikelihoodAt(double population, double[] theta) {
    double sum = Logs.times(population - data().observed(), logProbability(0, theta));
    for (int row = 0; row < observations(); row++) {
      sum += count(row) * logProbability(data().times(row), theta);
    }
    return Double.isNaN(sum) ? Double.NEGATIVE_INFINITY : sum;
  }

  @Override
  public final Optional<Derivatives> derivatives() {
    return Optional.of(this);
  }

  @Override
  public final double[] score(double[] theta) {
    double[] score = detectionGradient(theta);
    double scale = -data().observed() / detectionProbability(theta);
    Arrays.setAll(score, k -> scale * score[k]);
    for (int row = 0; row < observations(); row++) {
      double[] gradient = logGradient(data().times(row), theta);
      for (int k = 0; k < score.length; k++) {
        score[k] += count(row) * gradient[k];
      }
    }
    return score;
  }

  @Override
  public final double[] detectionGradient(double[] theta) {
    double miss = Math.exp(logProbability(0, theta));
    return Arrays.stream(logGradient(0, theta)).map(slope -> Logs.times(miss, -slope)).toArray();
  }
}
