package org.unseen.inference.open;

import java.util.Arrays;
import java.util.function.IntFunction;
import org.unseen.core.numeric.Logs;

/**
 * What befalls individuals after their first capture, at one θ: the Cormack-Jolly-Seber likelihood
 * with logit p<sub>j</sub> = a<sub>j</sub> + σz and z standard normal. The slopes are found by
 * running each recursion backwards. Arrays go by occasion and then by the node of z.
 */
final class Fates {
  private static final double REACH = 6.5;
  // Beyond this σ, nearly all are caught always or never, and the nodes get no closer.
  private static final double WIDEST = 5;
  // A sum above this has lost no term that matters to underflow.
  private static final double TINY = 1e-250;

  final int occasions;
  final double[] nodes;
  final double[] weights;
  final double[][] p;
  final double[][] q;

  /** The probability φ of staying until the next occasion, which is 0 after the last. */
  final double[] stay;

  /** The share of each node among those first caught on an occasion, times their number. */
  final double[][] firsts;

  /** The slopes of the log-likelihood in each a, in each ln φ, and in σ. */
  final double[] byLogit;

  final double[] byLogStay;
  double bySigma;

  private final double[] logits;
  private final double sigma;
  private final double[] logStay;
  // The sum of ln q so far, and the probability χ of never being seen again.
  private final double[][] logMisses;
  private final double[][] never;
  private final double[][] logNever;
  private final double[][] lasts;
  private final double[][] released;

  /**
   * Takes each a, which is minus infinity where there was no effort, and each ln φ. With σ = 0
   * there is one node.
   */
  Fates(double[] logits, double sigma, double[] logStay) {
    this.logits = logits;
    this.sigma = sigma;
    this.logStay = logStay;
    int t = logits.length;
    occasions = t;
    // The trapezoid rule errs by about exp(−2π²) where its step is the least width of z given t
    // occasions.
    double step =
        Math.min(
            0.6, 1 / Math.sqrt(1 + Math.pow(Math.min(Math.abs(sigma), WIDEST), 2) * (t + 6) / 4));
    int side = sigma == 0 ? 0 : (int) Math.ceil(REACH / step);
    int size = 2 * side + 1;
    nodes = new double[size];
    weights = new double[size];
    for (int z = 0; z < size; z++) {
      nodes[z] = (z - side) * step;
      weights[z] =
          side == 0 ? 1 : step * Math.exp(-nodes[z] * nodes[z] / 2) / Math.sqrt(2 * Math.PI);
    }
    p = new double[t][size];
    q = new double[t][size];
    logMisses = new double[t][size];
    never = new double[t][size];
    logNever = new double[t][size];
    firsts = new double[t][size];
    lasts = new double[t][size];
    released = new double[t][size];
    stay = new double[t];
    byLogit = new double[t];
    byLogStay = new double[t];
    for (int j = 0; j < t; j++) {
      for (int z = 0; z < size; z++) {
        double x = logits[j] + sigma * nodes[z];
        double odds = Math.exp(-Math.abs(x));
        p[j][z] = (x < 0 ? odds : 1) / (1 + odds);
        q[j][z] = (x < 0 ? 1 : odds) / (1 + odds);
        logMisses[j][z] = (j > 0 ? logMisses[j - 1][z] : 0) - Math.max(x, 0) - Logs.log1p(odds);
      }
    }
    Arrays.fill(never[t - 1], 1);
    for (int j = t - 2; j >= 0; j--) {
      stay[j] = Math.exp(logStay[j]);
      double leave = -Math.expm1(logStay[j]);
      for (int z = 0; z < size; z++) {
        never[j][z] = leave + stay[j] * q[j + 1][z] * never[j + 1][z];
        logNever[j][z] = Math.log(never[j][z]);
      }
    }
  }

  /** Returns the probability that one who is present just before an occasion is never seen. */
  double missed(int occasion, int node) {
    return q[occasion][node] * never[occasion][node];
  }

  /**
   * Returns the log-likelihood, and fills in its slopes. It is called once.
   *
   * @param logFirst gives, for an occasion, the log weight of each node among those first caught
   *     then
   */
  double logLikelihood(Spans spans, IntFunction<double[]> logFirst) {
    double sum = 0;
    // The factor exp(kσz) of k recaptures, over its greatest value.
    double[][] powers = new double[occasions][nodes.length];
    double top = Math.abs(sigma) * nodes[nodes.length - 1];
    Arrays.fill(powers[0], 1);
    for (int k = 1; k < occasions; k++) {
      for (int z = 0; z < nodes.length; z++) {
        powers[k][z] = k == 1 ? Math.exp(sigma * nodes[z] - top) : powers[k - 1][z] * powers[1][z];
      }
    }
    for (Spans.Span span : spans.all) {
      sum += add(span, logFirst.apply(span.first()), powers, top);
    }
    for (int j = 0; j < occasions; j++) {
      sum += Logs.times(spans.recaptured[j], logits[j]);
      byLogit[j] += spans.recaptured[j];
      if (j < occasions - 1) {
        sum += spans.survivors[j] * logStay[j];
        byLogStay[j] += spans.survivors[j];
      }
    }
    addSlopes();
    return sum;
  }

  private double add(Spans.Span span, double[] logFirst, double[][] powers, double top) {
    int size = nodes.length;
    int first = span.first();
    int last = span.last();
    double[] logs = new double[size];
    for (int z = 0; z < size; z++) {
      logs[z] =
          logFirst[z]
              + logMisses[last][z]
              - logMisses[first][z]
              + (span.lost() ? 0 : logNever[last][z]);
    }
    double[] shared = new double[size];
    double unit = scaled(logs, 0, shared);
    double[] terms = new double[size];
    double[] mass = new double[size];
    double[] tilt = new double[size];
    double sum = 0;
    for (int cell = 0; cell < span.counts().length; cell++) {
      int k = span.recaptures()[cell];
      double scale = unit + k * top;
      double total = 0;
      for (int z = 0; z < size; z++) {
        terms[z] = shared[z] * powers[k][z];
        total += terms[z];
      }
      if (total < TINY) {
        scale = scaled(logs, k * sigma, terms);
        total = Arrays.stream(terms).sum();
      }
      sum += span.counts()[cell] * (scale + Math.log(total));
      double each = span.counts()[cell] / total;
      for (int z = 0; z < size; z++) {
        mass[z] += each * terms[z];
        tilt[z] += each * k * terms[z];
      }
    }
    for (int z = 0; z < size; z++) {
      firsts[first][z] += mass[z];
      lasts[last][z] += mass[z];
      released[last][z] += span.lost() ? 0 : mass[z];
      bySigma += tilt[z] * nodes[z];
    }
    return sum;
  }

  // Writes exp(log + slope z) over its greatest value, and returns the log of that.
  private double scaled(double[] logs, double slope, double[] into) {
    double most = Double.NEGATIVE_INFINITY;
    for (int z = 0; z < logs.length; z++) {
      into[z] = logs[z] + slope * nodes[z];
      most = into[z] > most ? into[z] : most;
    }
    for (int z = 0; z < logs.length; z++) {
      into[z] = Math.exp(into[z] - most);
    }
    return most;
  }

  private void addSlopes() {
    for (int z = 0; z < nodes.length; z++) {
      double within = 0;
      double byNever = 0;
      for (int j = 0; j < occasions - 1; j++) {
        within += firsts[j][z] - lasts[j][z];
        byNever += released[j][z] > 0 ? released[j][z] / never[j][z] : 0;
        byLogStay[j] += byNever * stay[j] * (missed(j + 1, z) - 1);
        addByLogit(j + 1, z, -p[j + 1][z] * (within + byNever * stay[j] * missed(j + 1, z)));
        byNever *= stay[j] * q[j + 1][z];
      }
    }
  }

  /** Adds the slope in one node's logit to those in a and σ. */
  void addByLogit(int occasion, int node, double slope) {
    byLogit[occasion] += slope;
    bySigma += slope * nodes[node];
  }
}
