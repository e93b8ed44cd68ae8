package org.unseen.inference.ensemble;

import java.util.stream.LongStream;
import org.unseen.core.data.Frequencies;
import org.unseen.core.numeric.Logs;
import org.unseen.inference.engine.Draw;

/** Binomial or Poisson counts. The often seen tell little of the unseen, and are pooled. */
final class CountClassLikelihood implements ClassLikelihood {
  /** The largest count that is told apart from larger ones. */
  static final int MOST_TIMES = 25;

  private final Frequencies data;
  private final int listed;
  private final long pooled;

  CountClassLikelihood(Frequencies data) {
    this.data = data;
    listed = (int) Math.min(data.mostTimes(), MOST_TIMES);
    pooled = data.observed() - LongStream.rangeClosed(1, listed).map(data::f).sum();
  }

  @Override
  public Draw<Double> at(CaptureClasses population, double trend, double response) {
    int t = data.occasions().unlimited() ? 0 : data.occasions().count();
    double[] mass = new double[listed + 1];
    double seen = 0;
    double beyond = 0;
    for (int k = 0; k < population.odds.length; k++) {
      double x = population.odds[k];
      double share = population.shares[k];
      double some = -Math.expm1(t == 0 ? -x : -t * Math.log1p(x));
      double term = some < 0.5 ? 1 - some : Math.exp(t == 0 ? -x : -t * Math.log1p(x));
      seen += share * some;
      mass[0] += share * term;
      for (int j = 1; j <= listed; j++) {
        term *= x * (t == 0 ? 1 : t - j + 1) / j;
        mass[j] += share * term;
        some -= term;
      }
      // Where the difference is lost in rounding, the next term is nearly the whole tail.
      beyond += share * (some > 1e-9 ? some : term * x * (t == 0 ? 1 : t - listed) / (listed + 1));
    }
    double sum = Logs.times((double) pooled, Math.log(beyond / seen));
    for (int row = 0; row < data.size() && data.times(row) <= listed; row++) {
      sum += (double) data.count(row) * Math.log(mass[(int) data.times(row)] / seen);
    }
    return new Draw<>(sum, mass[0] / seen);
  }
}
