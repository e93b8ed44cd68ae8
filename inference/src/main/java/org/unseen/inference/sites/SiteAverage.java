package org.unseen.inference.sites;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.distribution.LogNormalDistribution;
import org.apache.commons.math3.distribution.NormalDistribution;
import org.unseen.core.Options;
import org.unseen.core.data.Sites;
import org.unseen.core.numeric.Posterior;
import org.unseen.core.result.DerivedQuantity;
import org.unseen.core.result.Estimate;
import org.unseen.core.result.Interval;
import org.unseen.core.result.Status;
import org.unseen.core.result.StratumEstimate;
import org.unseen.core.spi.FitFindings;
import org.unseen.core.spi.NotEstimableException;
import org.unseen.inference.engine.Average;
import org.unseen.inference.engine.Draw;
import org.unseen.inference.engine.FitLog;
import org.unseen.inference.engine.GeneralMaximum;
import org.unseen.inference.engine.PosteriorPoints;
import org.unseen.inference.interval.NormalTheory;

/**
 * The recommended estimator for many sites. It averages Poisson and negative binomial numbers by
 * their marginal likelihoods, and in both the logit of detection is normal among sites.
 */
final class SiteAverage {
  private static final int POINTS = 512;
  // The points are weighted by the likelihood while they come to at most this many sites in all.
  private static final int MOST_WORK = 400_000;

  // Each point's own total is spread over this many quantiles.
  private static final int SLICES = 15;
  // From this ratio of its limits, the total may be bounded by the prior alone.
  private static final double LOOSE = 1.5;

  // With φ this many SDs above 0, the Poisson model would have no weight, and is not fitted.
  private static final double SURE = 10;

  /** The AIC weight from which a model with no upper limit leaves the answer with none. */
  static final double WEIGHTY = 0.1;

  private final SiteTerms terms;
  private final Average<Draw<Point>> points;
  private final Posterior unseen;

  @SuppressWarnings("ArrayRecordComponent") // Never compared.
  private record Point(SiteLikelihood model, boolean dispersed, double[] theta) {
    SitePass pass() {
      return model.at(theta);
    }
  }

  private final double[] means;
  private final double[] variances;

  private SiteAverage(SiteTerms terms, FitLog log) {
    this.terms = terms;
    int count = Math.min(POINTS, MOST_WORK / terms.cost());
    List<Draw<Point>> all = new ArrayList<>();
    boolean weighted = true;
    for (boolean dispersed : new boolean[] {true, false}) {
      SiteLikelihood model = SiteLikelihood.withPriors(terms, dispersed);
      PosteriorPoints found = PosteriorPoints.of(model, terms.data.observed(), count, log);
      weighted &= found.weighted();
      found
          .draws()
          .forEach(
              draw ->
                  all.add(
                      new Draw<>(draw.logDensity(), new Point(model, dispersed, draw.quantity()))));
      if (dispersed && surelyDispersed(Average.of(all, Draw::logDensity))) {
        break;
      }
    }
    points = Average.of(all, Draw::logDensity).above(1e-3 / all.size());
    if (points.members().isEmpty()) {
      throw new NotEstimableException("The model cannot explain these counts.");
    }
    means = new double[terms.size()];
    variances = new double[terms.size()];
    double[] probabilities = points.probabilities();
    double[] totals = new double[probabilities.length];
    double[] spreads = new double[probabilities.length];
    for (int k = 0; k < probabilities.length; k++) {
      SitePass pass = points.members().get(k).quantity().pass();
      totals[k] = Math.max(1e-9, pass.total() - terms.data.observed());
      spreads[k] = pass.totalVariance();
      for (int site = 0; site < means.length; site++) {
        means[site] += probabilities[k] * pass.means[site];
        variances[site] +=
            probabilities[k] * (pass.variances[site] + pass.means[site] * pass.means[site]);
      }
    }
    Arrays.setAll(variances, site -> Math.max(0, variances[site] - means[site] * means[site]));
    unseen =
        weighted
            ? mixture(totals, spreads, probabilities)
            : logNormal(totals, spreads, probabilities);
  }

  private boolean surelyDispersed(Average<Draw<Point>> found) {
    double[] shares = found.probabilities();
    double mean = 0;
    double square = 0;
    for (int k = 0; k < shares.length; k++) {
      double phi = found.members().get(k).quantity().theta[terms.dispersion];
      mean += shares[k] * phi;
      square += shares[k] * phi * phi;
    }
    return mean * mean > SURE * SURE * (square - mean * mean);
  }

  private static Posterior mixture(double[] totals, double[] spreads, double[] probabilities) {
    NormalDistribution normal = new NormalDistribution(null, 0, 1);
    double[] deviates =
        IntStream.range(0, SLICES).mapToDouble(k -> 0.5 * (k - SLICES / 2)).toArray();
    return Posterior.ofDraws(
        IntStream.range(0, totals.length * SLICES)
            .mapToDouble(
                k ->
                    SiteNumbers.gamma(
                        totals[k / SLICES], spreads[k / SLICES], deviates[k % SLICES]))
            .toArray(),
        IntStream.range(0, totals.length * SLICES)
            .mapToDouble(k -> probabilities[k / SLICES] * normal.density(deviates[k % SLICES]))
            .toArray());
  }

  // Points that only match a normal's moments say nothing of its tails.
  private static Posterior logNormal(double[] totals, double[] spreads, double[] probabilities) {
    double mean =
        IntStream.range(0, totals.length)
            .mapToDouble(k -> probabilities[k] * Math.log(totals[k]))
            .sum();
    double variance =
        IntStream.range(0, totals.length)
            .mapToDouble(
                k ->
                    probabilities[k]
                        * (Math.pow(Math.log(totals[k]) - mean, 2)
                            + Math.log1p(spreads[k] / (totals[k] * totals[k]))))
            .sum();
    return Posterior.of(
        new LogNormalDistribution(null, mean, Math.sqrt(variance) + 1e-9)::cumulativeProbability);
  }

  static Estimate of(SiteTerms terms, Options options) {
    FitLog log = FitLog.of(options, SiteModels.AVERAGE);
    SiteAverage average = new SiteAverage(terms, log);
    long seen = terms.data.observed();
    DoubleUnaryOperator size = average.unseen.population(seen);
    double cutoff =
        Math.pow(
            NormalTheory.z(
                options.get(Options.SIDES) == Options.Sides.BOTH
                    ? options.get(Options.LEVEL)
                    : 2 * options.get(Options.LEVEL) - 1),
            2);
    Average<GeneralMaximum> fits =
        Average.of(
            size.applyAsDouble(0.975) < LOOSE * size.applyAsDouble(0.025)
                ? List.<GeneralMaximum>of()
                : Stream.of(false, true)
                    .map(
                        dispersed ->
                            GeneralMaximum.of(
                                SiteLikelihood.plain(terms, "", dispersed, options), seen, log))
                    .filter(fit -> fit.status() != Status.NOT_ESTIMABLE)
                    .toList(),
            fit -> fit.logLikelihood() - fit.theta().length);
    if (fits.probability(fit -> fit.status() == Status.UNBOUNDED) > 0.5) {
      return average.unseen.unbounded(
          seen,
          "The likelihood keeps rising as the numbers grow and detection falls, so these data set no upper limit. More sites, or more passes or visits, are needed.");
    }
    boolean open =
        fits.probability(fit -> Double.isInfinite(fit.profile().upper(cutoff))) >= WEIGHTY;
    DoubleUnaryOperator quantiles =
        share -> open && share > 0.5 ? Double.POSITIVE_INFINITY : size.applyAsDouble(share);
    Estimate estimate =
        Estimate.of(size.applyAsDouble(0.5), Posterior.spread(size))
            .withQuantiles(quantiles)
            .withDetail(
                "negativeBinomialProbability",
                average.points.probability(draw -> draw.quantity().dispersed));
    return estimate
        .withNotes(
            open
                ? List.of(
                    "The likelihood sets no upper limit: ever more individuals that are ever harder to detect fit almost as well. The estimate leans on its priors.")
                : List.of())
        .withFindings(
            twoSided -> average.findings(estimate, quantiles, twoSided.get(Options.LEVEL)));
  }

  // The sites' unseen are scaled to add up to the median of their total.
  private FitFindings findings(Estimate total, DoubleUnaryOperator quantiles, double level) {
    Sites data = terms.data;
    double scale =
        (total.point() - data.observed())
            / Math.max(1e-9, Arrays.stream(means).sum() - data.observed());
    List<DerivedQuantity> found =
        SiteNumbers.quantities(
            data,
            means,
            variances,
            scale,
            new StratumEstimate(
                StratumEstimate.TOTAL,
                total.point(),
                total.se().orElse(Double.NaN),
                new Interval(
                    "credible",
                    level,
                    quantiles.applyAsDouble((1 - level) / 2),
                    quantiles.applyAsDouble((1 + level) / 2))));
    return new FitFindings(found, List.of(), List.of(), List.of());
  }
}
