package org.unseen.inference.sites;

import java.util.Arrays;
import java.util.stream.Stream;

/**
 * One pass over the sites at one θ: the log-likelihood, its slopes, and each site's number given
 * its data. Where detection is shifted by σz at each site, z is integrated out by Gauss and
 * Hermite's rule.
 */
final class SitePass {
  private static final double[] NODES = {
    0, -1.355626179974266, 1.355626179974266, -2.856970013872806, 2.856970013872806
  };
  private static final double[] WEIGHTS = {
    8.0 / 15, 0.2220759220056126, 0.2220759220056126, 0.01125741132772069, 0.01125741132772069
  };
  // From this value of σ² times the number seen, a site says enough of z for the nodes to be moved
  // to it.
  private static final double TELLING = 1;

  final double[] score;
  final double[] means;
  final double[] variances;
  double logLikelihood;

  private final SiteTerms terms;
  // Each node has its own, as sites in turn often share its work.
  private final Detection.Watch[] watches;
  private final boolean scored;
  private final SiteSum sum;
  private final double sigma;
  private final double[] own;
  private int site;
  private double logMean;
  private double lambda;
  private double centre;
  private double width;

  /** The slopes in the parameters of detection are left out unless it is scored. */
  SitePass(SiteTerms terms, double[] theta, boolean dispersed, boolean shifted, boolean scored) {
    this.scored = scored;
    this.terms = terms;
    watches =
        Stream.generate(() -> terms.detection.at(theta))
            .limit(shifted ? NODES.length : 1)
            .toArray(Detection.Watch[]::new);
    sum = new SiteSum(dispersed ? theta[terms.dispersion] : 0);
    sigma = shifted ? theta[theta.length - 1] : 0;
    score = new double[theta.length];
    means = new double[terms.size()];
    variances = new double[terms.size()];
    own = new double[terms.intercept];
    for (site = 0; site < means.length; site++) {
      logMean = terms.logMean(site, theta);
      lambda = Math.exp(logMean);
      addSite(dispersed, shifted);
    }
  }

  private double logAt(Detection.Watch watch, double z) {
    watch.fill(site, sigma * z);
    sum.fill(terms.overlaps[site], logMean, lambda, watch.seen, watch.logFactor);
    return watch.log + sum.log;
  }

  private void addSite(boolean dispersed, boolean shifted) {
    aim();
    Arrays.fill(own, 0);
    double unit = 0;
    double total = 0;
    double byLogMean = 0;
    double byDispersion = 0;
    double bySigma = 0;
    double mean = 0;
    double square = 0;
    for (int node = 0; node < watches.length; node++) {
      double z = centre + width * NODES[node];
      double log = logAt(watches[node], z) + (NODES[node] * NODES[node] - z * z) / 2;
      unit = node == 0 ? log : unit;
      double weight = shifted ? WEIGHTS[node] * width * Math.exp(log - unit) : 1;
      total += weight;
      bySigma += scored ? weight * z * watches[node].addScore(site, sum, weight, own) : 0;
      byLogMean += weight * sum.byLogMean;
      byDispersion += weight * sum.byDispersion;
      mean += weight * sum.mean;
      square += weight * (sum.variance + (shifted ? sum.mean * sum.mean : 0));
    }
    logLikelihood += unit + (shifted ? Math.log(total) : 0);
    for (int k = 0; k < own.length; k++) {
      score[k] += own[k] / total;
    }
    score[terms.intercept] += byLogMean / total;
    terms.abundance.addSlopes(site, byLogMean / total, score, terms.intercept + 1);
    if (dispersed) {
      score[terms.dispersion] += byDispersion / total;
    }
    means[site] = mean / total;
    variances[site] = square / total;
    if (shifted) {
      score[score.length - 1] += bySigma / total;
      variances[site] = Math.max(0, variances[site] - means[site] * means[site]);
    }
  }

  // Finds the mode of z and its width there, by secants on the slope (Liu and Pierce 1994).
  private void aim() {
    centre = 0;
    width = 1;
    if (sigma == 0) {
      return;
    }
    watches[0].fill(site, 0);
    double bend =
        1 + sigma * sigma * Math.max(terms.overlaps[site].least, lambda * watches[0].seen / 2);
    if (!(bend - 1 > TELLING)) {
      return;
    }
    double slope = slopeAt(0);
    for (int round = 0; round < 30; round++) {
      double step = Math.max(-2, Math.min(2, slope / bend));
      // The last step is kept long enough to measure the curvature.
      boolean last = step * step * bend < 1e-3;
      double probe = last ? 0.1 / Math.sqrt(bend) : step;
      double next = slopeAt(centre + probe);
      bend = Math.max(1, (slope - next) / probe);
      centre += last ? slope / bend : step;
      slope = next;
      if (last || Double.isNaN(bend)) {
        break;
      }
    }
    width = 1 / Math.sqrt(bend);
  }

  private double slopeAt(double z) {
    logAt(watches[0], z);
    return sigma * watches[0].addScore(site, sum, 0, own) - z;
  }

  /** Returns the mean of the sites' total. */
  double total() {
    return Arrays.stream(means).sum();
  }

  /** Returns its variance, at this θ. */
  double totalVariance() {
    return Arrays.stream(variances).sum();
  }
}
