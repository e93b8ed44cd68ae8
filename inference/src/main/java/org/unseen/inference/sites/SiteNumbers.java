package org.unseen.inference.sites;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.unseen.core.data.Sites;
import org.unseen.core.result.DerivedQuantity;
import org.unseen.core.result.Interval;
import org.unseen.core.result.StratumEstimate;
import org.unseen.inference.engine.GeneralMaximum;
import org.unseen.inference.interval.NormalTheory;

/**
 * The number at each site and their total, given what was seen, with the error of the shared
 * parameters.
 */
final class SiteNumbers {
  /**
   * Above this many unseen, their quantiles come from the cube-root approximation of Wilson and
   * Hilferty.
   */
  static final double MANY = 200;

  private static final String TYPE = "prediction";

  private SiteNumbers() {}

  /** Returns those of a maximum likelihood fit, by the delta method. */
  static List<DerivedQuantity> of(
      Sites data, Function<double[], SitePass> pass, GeneralMaximum fit, double level) {
    SitePass best = pass.apply(fit.theta());
    int size = best.means.length;
    double[] shared =
        fit.covariance()
            .variances(
                theta -> {
                  SitePass moved = pass.apply(theta);
                  double[] means = Arrays.copyOf(moved.means, size + 1);
                  means[size] = moved.total();
                  return means;
                });
    double z = NormalTheory.z(level);
    double unseen = Math.max(0, best.total() - data.observed());
    double variance = best.totalVariance() + shared[size];
    double factor =
        unseen > 0 ? Math.exp(z * Math.sqrt(Math.log1p(variance / (unseen * unseen)))) : 1;
    // A ridge reaches further than the curvature at its top shows, and the profile follows it.
    double furthest =
        fit.thetaAt(fit.profile().upper(z * z))
            .map(theta -> pass.apply(theta).total())
            .orElse(Double.POSITIVE_INFINITY);
    boolean known = Double.isFinite(variance);
    return quantities(
        data,
        best.means,
        IntStream.range(0, size).mapToDouble(site -> best.variances[site] + shared[site]).toArray(),
        1,
        new StratumEstimate(
            StratumEstimate.TOTAL,
            data.observed() + unseen,
            Math.sqrt(variance),
            new Interval(
                TYPE,
                level,
                data.observed() + (known ? Math.floor(unseen / factor) : 0),
                known
                    ? Math.ceil(Math.max(furthest, data.observed() + unseen * factor))
                    : Double.POSITIVE_INFINITY)));
  }

  /**
   * Returns the abundances from each site's mean and variance, and any density. Without an upper
   * limit for the total, no site has one.
   *
   * @param scale what the mean of each site's unseen is multiplied by for its estimate
   */
  static List<DerivedQuantity> quantities(
      Sites data, double[] means, double[] variances, double scale, StratumEstimate total) {
    Interval whole = total.interval();
    double tail = (1 - whole.level()) / 2;
    double z = NormalTheory.z(whole.level());
    List<StratumEstimate> rows = new ArrayList<>();
    for (int site = 0; site < means.length; site++) {
      double seen = (double) data.seen(site);
      double unseen = Math.max(0, means[site] - seen);
      rows.add(
          new StratumEstimate(
              data.sites().get(site).name(),
              seen + scale * unseen,
              Math.sqrt(variances[site]),
              new Interval(
                  whole.type(),
                  whole.level(),
                  seen
                      + Math.min(
                          Math.floor(scale * unseen), quantile(unseen, variances[site], tail, -z)),
                  whole.bounded()
                      ? seen
                          + Math.max(
                              Math.ceil(scale * unseen),
                              quantile(unseen, variances[site], 1 - tail, z))
                      : Double.POSITIVE_INFINITY)));
    }
    rows.add(total);
    DerivedQuantity abundance = new DerivedQuantity(DerivedQuantity.Kind.ABUNDANCE, "", rows);
    double area =
        data.sites().stream().mapToDouble(Sites.Site::area).sum()
            / data.sites().stream().map(Sites.Site::species).distinct().count();
    return area == 0
        ? List.of(abundance)
        : List.of(
            abundance,
            new DerivedQuantity(
                DerivedQuantity.Kind.DENSITY,
                data instanceof Sites.Sightings survey && survey.units().stated()
                    ? "per " + survey.units().area()
                    : "per unit of area",
                List.of(
                    new StratumEstimate(
                        StratumEstimate.TOTAL,
                        total.estimate() / area,
                        total.se() / area,
                        new Interval(
                            whole.type(),
                            whole.level(),
                            whole.lower() / area,
                            whole.upper() / area)))));
  }

  /**
   * Returns a quantile, whose normal deviate is z, of the negative binomial with some moments, or
   * of the Poisson if that varies more.
   */
  static double quantile(double mean, double variance, double share, double z) {
    if (!(mean > 0 && Double.isFinite(variance))) {
      return 0;
    }
    if (mean > MANY) {
      double gamma = gamma(mean, variance, z);
      return z < 0 ? Math.floor(gamma) : Math.ceil(gamma);
    }
    double phi = Math.max(0, variance / mean - 1) / mean;
    double mass = Math.exp(phi < 1e-9 ? -mean : -Math.log1p(phi * mean) / phi);
    double k = 0;
    for (double below = mass; below < share && mass > 0; below += mass) {
      mass *= mean * (1 + k * phi) / ((1 + phi * mean) * ++k);
    }
    return k;
  }

  /** Returns the quantile of a gamma distribution at a normal deviate. */
  static double gamma(double mean, double variance, double z) {
    double spread = variance / (9 * mean * mean);
    return mean > 0 ? mean * Math.pow(Math.max(0, 1 - spread + z * Math.sqrt(spread)), 3) : 0;
  }
}
