package org.unseen.models.register;

import java.util.stream.IntStream;
import org.unseen.core.data.Frequencies;
import org.unseen.core.regression.ShiftedRows;

/** Poisson counts at shifted rates. The often seen tell little of the unseen, and are pooled. */
final class RateRows implements ShiftedRows {
  private static final int POOLED_FROM = 8;
  private static final int TAIL_TERMS = 16;
  // Products are several times as quick as quotients.
  private static final double[] RECIPROCALS =
      IntStream.rangeClosed(0, POOLED_FROM + TAIL_TERMS).mapToDouble(j -> 1.0 / j).toArray();

  private final RegisterRows rows;

  RateRows(RegisterRows rows) {
    this.rows = rows;
  }

  @Override
  public int size() {
    return rows.size();
  }

  @Override
  public long count(int row) {
    return rows.counts[row];
  }

  @Override
  public long times(int row) {
    return rows.times[row];
  }

  @Override
  public int intercepts() {
    return 1;
  }

  @Override
  public boolean bears(int row, int coefficient) {
    return coefficient == 0 || rows.value(row, coefficient - 1) != 0;
  }

  @Override
  public double[] start() {
    double[] theta = new double[rows.slopes() + 1];
    Frequencies f = rows.data.frequencies();
    theta[0] =
        Math.log(
            IntStream.range(0, f.size())
                    .mapToDouble(row -> f.count(row) * (Math.min(f.times(row), POOLED_FROM) - 1.0))
                    .sum()
                / f.observed());
    return theta;
  }

  @Override
  public Pass at(double[] theta, double[] factors) {
    return new Pass(factors.length) {
      private final double[] rates = new double[factors.length];
      private final double[] slopes = new double[factors.length];

      @Override
      public void fill(int row) {
        double own = Math.exp(rows.eta(row, theta));
        int times = (int) Math.min(rows.times[row], POOLED_FROM);
        for (int z = 0; z < factors.length; z++) {
          double rate = own * factors[z];
          rates[z] = rate;
          missed[z] = Math.exp(-rate);
          seen[z] = rate < 1e-4 ? rate * (1 - rate / 2 + rate * rate / 6) : 1 - missed[z];
          double mass = missed[z];
          double fewer = 0;
          for (int j = 1; j <= times; j++) {
            fewer += mass;
            mass *= rate * RECIPROCALS[j];
          }
          joint[z] = times < POOLED_FROM ? mass : rate > 2 ? 1 - fewer : mass * tail(rate);
          slopes[z] =
              times < POOLED_FROM ? times - rate : joint[z] > 0 ? POOLED_FROM * mass / joint[z] : 0;
        }
      }

      @Override
      public void addScore(
          int row, double[] ofJoint, double[] ofSeen, double[] score, double[] byShift) {
        double sum = 0;
        for (int z = 0; z < factors.length; z++) {
          byShift[z] = ofJoint[z] * slopes[z] + ofSeen[z] * rates[z] * missed[z];
          sum += byShift[z];
        }
        rows.add(row, sum, score, rows.slopes() + 1);
      }
    };
  }

  // P(8 or more)/P(8), as a series.
  private static double tail(double rate) {
    double sum = 1;
    for (int j = POOLED_FROM + TAIL_TERMS; j > POOLED_FROM; j--) {
      sum = 1 + sum * rate * RECIPROCALS[j];
    }
    return sum;
  }
}
