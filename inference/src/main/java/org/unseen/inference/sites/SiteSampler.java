package org.unseen.inference.sites;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.random.RandomGenerator;
import org.unseen.core.data.Sites;
import org.unseen.core.numeric.Draws;
import org.unseen.core.result.Recommendation;
import org.unseen.inference.study.Population;

/** Simulated sites at one θ, with the true number at each. */
final class SiteSampler implements Population {
  private final SiteTerms terms;
  private final double[] theta;
  private final double dispersion;
  private final double spread;

  /** Takes φ, and the SD among sites of the logit of detection. */
  SiteSampler(SiteTerms terms, double[] theta, double dispersion, double spread) {
    this.terms = terms;
    this.theta = theta.clone();
    this.dispersion = dispersion;
    this.spread = spread;
  }

  /** Returns a site's λ. */
  double mean(int site) {
    return Math.exp(terms.logMean(site, theta));
  }

  /** Returns each site's probability of being in each count, with no shift. */
  double[][] chances() {
    Detection.Watch watch = terms.detection.at(theta);
    double[][] chances = new double[terms.size()][];
    for (int site = 0; site < chances.length; site++) {
      watch.fill(site, 0);
      chances[site] = watch.chances(site);
    }
    return chances;
  }

  long number(double mean, RandomGenerator random) {
    return Draws.poisson(
        random, dispersion > 0 ? mean * dispersion * Draws.gamma(random, 1 / dispersion) : mean);
  }

  /** Draws the counts of some number. Only repeated visits can see one twice. */
  double[] counts(long number, double[] chances, RandomGenerator random) {
    double[] counts = chances.clone();
    long left = number;
    double rest = 1;
    for (int j = 0; j < counts.length; j++) {
      if (!Double.isNaN(chances[j])) {
        long count = Draws.binomial(random, left, Math.min(1, chances[j] / rest));
        counts[j] = (double) count;
        if (!(terms.data instanceof Sites.Visits)) {
          left -= count;
          rest -= chances[j];
        }
      }
    }
    return counts;
  }

  @Override
  public Sample draw(RandomGenerator random) {
    Detection.Watch watch = terms.detection.at(theta);
    List<Sites.Site> sites = new ArrayList<>();
    List<Double> numbers = new ArrayList<>();
    for (int i = 0; i < terms.size(); i++) {
      Sites.Site real = terms.data.sites().get(i);
      long number = number(mean(i), random);
      watch.fill(i, spread == 0 ? 0 : spread * Draws.normal(random));
      double[] counts = counts(number, watch.chances(i), random);
      numbers.add((double) number);
      sites.add(
          new Sites.Site(
              real.name(),
              real.species(),
              real.area(),
              Arrays.stream(counts).boxed().toList(),
              real.efforts(),
              watch.distances((long) counts[0], random)));
    }
    return new Sample(
        terms.data.with(sites),
        numbers.stream().mapToDouble(number -> number).sum(),
        Recommendation.Quantity.ABUNDANCE,
        numbers);
  }
}
