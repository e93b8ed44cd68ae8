package org.unseen.inference.sites;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.unseen.core.data.Sites;
import org.unseen.core.numeric.Logs;

/**
 * The ways in which K different individuals can give a site's counts, over K!. Removal and
 * distances show K. Small repeated counts have a finite sum over it, from the greatest count to
 * their total, so nothing is ever cut off. For large ones, K is instead the site's whole number.
 */
final class Overlaps {
  /** The greatest total of repeated counts that takes the finite sum. */
  static final int MOST_FINITE = 60;

  /** The least K. */
  final double least;

  /** The log of the ways at that K, where the sum is finite. */
  final double logFirst;

  /** The ways at each further K over those at the one before. */
  final double[] ratios;

  /** The counts, where K is the whole number and has no end; otherwise none. */
  final double[] endless;

  private Overlaps(double least, double logFirst, double[] ratios, double[] endless) {
    this.least = least;
    this.logFirst = logFirst;
    this.ratios = ratios;
    this.endless = endless;
  }

  /** Returns those of each site. Equal counts share one object. */
  static Overlaps[] of(Sites data) {
    Map<List<Double>, Overlaps> known = new HashMap<>();
    return data.sites().stream()
        .map(
            site ->
                known.computeIfAbsent(
                    site.counts(),
                    given -> {
                      double[] counts =
                          given.stream()
                              .mapToDouble(count -> count)
                              .filter(count -> count > 0)
                              .sorted()
                              .toArray();
                      return data instanceof Sites.Visits && counts.length > 1
                          ? repeated(counts)
                          : apart(counts);
                    }))
        .toArray(Overlaps[]::new);
  }

  private static Overlaps apart(double[] counts) {
    return new Overlaps(
        Arrays.stream(counts).sum(),
        -Arrays.stream(counts).map(Logs::factorial).sum(),
        new double[0],
        new double[0]);
  }

  private static Overlaps repeated(double[] counts) {
    double most = counts[counts.length - 1];
    if (Arrays.stream(counts).sum() > MOST_FINITE) {
      return new Overlaps(most, Double.NaN, new double[0], counts);
    }
    double[] ways = {1};
    for (double count : counts) {
      int y = (int) count;
      double[] next = new double[ways.length + y];
      for (int known = 0; known < ways.length; known++) {
        // A count that meets o of those already known adds C(known, o)/(y − o)! ways.
        double term = ways[known] * Math.exp(-Logs.factorial(y));
        for (int o = 0; o <= Math.min(known, y); o++) {
          next[known + y - o] += term;
          term *= (double) (known - o) * (y - o) / (o + 1);
        }
      }
      ways = next;
    }
    double[] all = ways;
    return new Overlaps(
        most,
        Math.log(all[(int) most]),
        IntStream.range((int) most + 1, all.length).mapToDouble(k -> all[k] / all[k - 1]).toArray(),
        new double[0]);
  }

  /** Returns ln(Π C(K, y)/K!) of an endless sum. */
  double logAt(double k) {
    double sum = -Logs.factorial(k);
    for (double y : endless) {
      sum += Logs.choose(k, y);
    }
    return sum;
  }

  /** Returns the ways at K + 1 over those at K, of an endless sum. */
  double ratioAt(double k) {
    double ratio = 1 / (k + 1);
    for (double y : endless) {
      ratio *= (k + 1) / (k + 1 - y);
    }
    return ratio;
  }
}
