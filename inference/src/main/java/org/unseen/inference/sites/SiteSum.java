package org.unseen.inference.sites;

import org.unseen.core.numeric.Logs;
import org.unseen.inference.engine.BinomialTerm;

/**
 * The sum over one site's number, which is negative binomial with mean λ and variance λ + φλ².
 * Those seen at all are a share P of it. The term of K is its {@link Overlaps} times (λQ/(1 +
 * φλP))<sup>K</sup> Π<sub>k&lt;K</sub>(1 + kφ), over (1 + φλP)<sup>1/φ</sup>. It is refilled for
 * each site.
 */
final class SiteSum {
  private static final double NEGLIGIBLE = 1e-12;
  private static final double HUGE = 1e200;
  // Up to this many factors, a loop is quicker than the gamma function.
  private static final int FEW = 12;
  // Below this, a series takes the place of a form that cancels.
  private static final double SMALL = 1e-4;

  /** The log of the sum, and its slopes in ln λ, in P and in φ. */
  double log;

  double byLogMean;
  double bySeen;
  double byDispersion;

  /** The mean of K given the data. */
  double distinct;

  /** The mean and the variance of the site's number given the data. */
  double mean;

  double variance;

  private final double phi;
  private double total;
  private double first;
  private double second;
  private double spread;

  SiteSum(double dispersion) {
    phi = dispersion;
  }

  /** Takes ln λ, λ, P, and the log of the factor Q that each of the K brings. */
  void fill(Overlaps ways, double logMean, double lambda, double share, double logFactor) {
    boolean endless = ways.endless.length > 0;
    double seen = endless ? lambda : lambda * share;
    double stretch = 1 + phi * seen;
    double logStretch = phi == 0 ? 0 : Logs.log1p(phi * seen);
    double logRate = logMean + logFactor - logStretch;
    total = 0;
    first = 0;
    second = 0;
    spread = 0;
    double origin = endless ? mode(ways, Math.exp(logRate)) : ways.least;
    double unit = endless ? around(ways, logRate, origin) : upwards(ways, logRate);
    log = unit + (total == 1 ? 0 : Math.log(total)) - (phi == 0 ? seen : logStretch / phi);
    distinct = origin + first / total;
    double pull = (1 + phi * distinct) / stretch;
    byLogMean = distinct - seen * pull;
    bySeen = endless ? 0 : -lambda * pull;
    byDispersion =
        spread / total
            - distinct * seen / stretch
            + (Math.abs(phi * seen) < SMALL
                ? seen * seen * (0.5 - 2 * phi * seen / 3)
                : (logStretch / phi - seen / stretch) / phi);
    // Given K, the unseen are negative binomial with the mean (1 + φK) u.
    double u = (lambda - seen) / stretch;
    mean = distinct + (1 + phi * distinct) * u;
    variance =
        (1 + phi * u)
            * ((1 + phi * u) * Math.max(0, second / total - first * first / (total * total))
                + (1 + phi * distinct) * u);
  }

  private void add(double term, double offset, double rising) {
    total += term;
    first += term * offset;
    second += term * offset * offset;
    spread += term * rising;
  }

  // Adds every term of a finite sum, and returns the log of their unit.
  private double upwards(Overlaps ways, double logRate) {
    double k = ways.least;
    double product = 1;
    double rising = k > FEW ? risingSlope(k) : 0;
    for (int j = 1; j < k && k <= FEW; j++) {
      product *= 1 + j * phi;
      rising += j / (1 + j * phi);
    }
    double unit =
        ways.logFirst
            + Logs.times(k, logRate)
            + (k > FEW ? logRising(k) : product == 1 ? 0 : Math.log(product));
    double rate = ways.ratios.length == 0 ? 0 : Math.exp(logRate);
    double term = 1;
    add(term, 0, rising);
    for (double ratio : ways.ratios) {
      term *= ratio * rate * (1 + k * phi);
      rising += k / (1 + k * phi);
      add(term, ++k - ways.least, rising);
      if (total > HUGE) {
        unit += Math.log(total);
        term /= total;
        first /= total;
        second /= total;
        spread /= total;
        total = 1;
      }
    }
    return unit;
  }

  // The first K at which the terms stop rising, to within a small part of their width.
  private double mode(Overlaps ways, double rate) {
    double low = 1;
    double high = 1e15;
    for (int step = 0; step < 60 && high - low > 0.3 * Math.sqrt(low); step++) {
      double middle = Math.sqrt(low * high);
      double k = ways.least + middle - 1;
      if (ways.ratioAt(k) * rate * (1 + k * phi) > 1) {
        low = middle;
      } else {
        high = middle;
      }
    }
    return Math.rint(ways.least + high - 1);
  }

  // A smooth bell may be summed at steps of one SD, with an error of about exp(−2π²).
  private double around(Overlaps ways, double logRate, double mode) {
    double bend = 1 / (mode + 1) - phi / (1 + mode * phi);
    for (double y : ways.endless) {
      bend += y / ((mode + 1) * (mode + 1 - y));
    }
    double sd = 1 / Math.sqrt(bend);
    // Near the least K the bell is cut short, and every term counts.
    double step = mode - ways.least > 5 * sd ? Math.max(1, Math.floor(sd)) : 1;
    double top = ways.logAt(mode) + logRising(mode);
    if (!Double.isFinite(top + sd)) {
      return Double.NaN;
    }
    double rate = Math.exp(logRate);
    double slope = risingSlope(mode);
    add(step, 0, slope);
    for (int side = -1; side <= 1; side += 2) {
      double term = 1;
      double rising = slope;
      for (double k = mode + side * step; k >= ways.least && term > NEGLIGIBLE; k += side * step) {
        if (step > 1) {
          term = Math.exp(ways.logAt(k) + logRising(k) - top + (k - mode) * logRate);
          rising = risingSlope(k);
        } else {
          double below = side > 0 ? k - 1 : k;
          double ratio = ways.ratioAt(below) * rate * (1 + below * phi);
          term = side > 0 ? term * ratio : term / ratio;
          rising += side * below / (1 + below * phi);
        }
        add(step * term, k - mode, rising);
      }
    }
    return top + mode * logRate;
  }

  // Σ ln(1 + kφ) over k below K.
  private double logRising(double count) {
    double pairs = count * (count - 1) / 2;
    return pairs == 0 || phi * count < SMALL
        ? phi * pairs * (1 - phi * (2 * count - 1) / 6)
        : count * Math.log(phi) + Logs.rising(1 / phi - 1, count);
  }

  // Its slope in φ.
  private double risingSlope(double count) {
    double pairs = count * (count - 1) / 2;
    return pairs == 0 || phi * count < SMALL
        ? pairs * (1 - phi * (2 * count - 1) / 3 + phi * phi * pairs)
        : (count - BinomialTerm.digammaGap(count, 1 / phi - 1) / phi) / phi;
  }
}
