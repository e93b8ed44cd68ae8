package org.unseen.models.huggins;

import java.util.Arrays;
import org.unseen.core.regression.ShiftedRows;

/** The logistic model occasion by occasion, with any covariates of the occasion and any shifts. */
final class LogisticRows implements ShiftedRows {
  private static final double MOST_ODDS = 1e100;

  private final Individuals individuals;
  private final Terms terms;

  LogisticRows(Individuals individuals, Terms terms) {
    this.individuals = individuals;
    this.terms = terms;
  }

  @Override
  public int size() {
    return individuals.size();
  }

  @Override
  public long count(int row) {
    return individuals.count(row);
  }

  @Override
  public long times(int row) {
    return individuals.times(row);
  }

  @Override
  public int intercepts() {
    return terms.periods();
  }

  @Override
  public boolean bears(int row, int coefficient) {
    return terms.bears(row, coefficient);
  }

  @Override
  public double[] start() {
    return new HugginsStarts(individuals, terms).at(1.5 * individuals.data().observed()).get(0);
  }

  @Override
  public Pass at(double[] theta, double[] factors) {
    return new Occasions(theta, factors);
  }

  private final class Occasions extends Pass {
    private final int t = individuals.occasions();
    private final double[] theta;
    private final double[] factors;
    private final double response;
    private final boolean[] caught = new boolean[t];
    private final double[] odds = new double[t];
    private final double[] logs;
    // By shift and occasion: the probability of first capture, and the one that applied to the row.
    private final double[][] fresh;
    private final double[][] applied;

    Occasions(double[] theta, double[] factors) {
      super(factors.length);
      this.theta = theta;
      this.factors = factors;
      response = Math.exp(terms.response(theta));
      logs = new double[factors.length];
      fresh = new double[factors.length][t];
      applied = new double[factors.length][t];
    }

    @Override
    public void fill(int row) {
      for (int j = 0; j < t; j++) {
        odds[j] = Math.exp(terms.logit(row, j, theta));
        caught[j] = individuals.caught(row, j);
      }
      int first = individuals.first(row);
      int present = individuals.present(row);
      boolean small = false;
      for (int z = 0; z < factors.length; z++) {
        seen[z] = 0;
        missed[z] = 1;
        joint[z] = 1;
        logs[z] = 0;
        for (int j = 0; j < t; j++) {
          double own = Math.min(odds[j] * factors[z], MOST_ODDS);
          double miss = 1 / (1 + own);
          fresh[z][j] = own * miss;
          seen[z] += missed[z] * fresh[z][j];
          missed[z] *= miss;
          if (j > first && response != 1) {
            own = Math.min(own * response, MOST_ODDS);
            miss = 1 / (1 + own);
          }
          applied[z][j] = j < present ? own * miss : 0;
          joint[z] *= j >= present ? 1 : caught[j] ? own * miss : miss;
          if (joint[z] < 1 / MOST_ODDS) {
            logs[z] += Math.log(joint[z]);
            joint[z] = 1;
            small = true;
          }
        }
      }
      logUnit = small ? Arrays.stream(logs).max().orElseThrow() : 0;
      for (int z = 0; small && z < factors.length; z++) {
        joint[z] *= Math.exp(logs[z] - logUnit);
      }
    }

    @Override
    public void addScore(
        int row, double[] ofJoint, double[] ofSeen, double[] score, double[] byShift) {
      Arrays.fill(byShift, 0);
      for (int j = 0; j < t; j++) {
        double ofRecord = 0;
        double ofAll = 0;
        for (int z = 0; z < factors.length; z++) {
          double residual = ofJoint[z] * ((caught[j] ? 1 : 0) - applied[z][j]);
          double whole = residual + ofSeen[z] * missed[z] * fresh[z][j];
          ofRecord += residual;
          ofAll += whole;
          byShift[z] += whole;
        }
        terms.addScore(row, j, ofAll, j > individuals.first(row) ? ofRecord : 0, score);
      }
    }
  }
}
