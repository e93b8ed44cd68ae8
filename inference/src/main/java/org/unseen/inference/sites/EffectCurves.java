package org.unseen.inference.sites;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.unseen.core.MethodOptions;
import org.unseen.core.Options;
import org.unseen.core.data.Covariate;
import org.unseen.core.data.Sites;
import org.unseen.core.result.Curve;
import org.unseen.core.spi.DesignMatrix;
import org.unseen.inference.engine.GeneralMaximum;
import org.unseen.inference.interval.NormalTheory;

/** The expected number at a site against each covariate of abundance. */
public final class EffectCurves {
  private static final int POINTS = 40;

  private EffectCurves() {}

  /** Returns the covariates that have a curve, in the order of the curves. */
  public static List<Covariate> covariates(Sites data, Options options) {
    return DesignMatrix.variables(data.covariates(), options.get(MethodOptions.ABUNDANCE)).stream()
        .map(data.covariates()::require)
        .distinct()
        .toList();
  }

  /**
   * Returns the curves. The mean is geometric, over the sites as they are in all else, at their
   * mean area.
   */
  static List<Curve> of(SiteTerms terms, GeneralMaximum fit, Options options) {
    double z = NormalTheory.z(options.get(Options.LEVEL));
    return covariates(terms.data, options).stream()
        .map(
            covariate -> {
              DoubleSummaryStatistics range =
                  IntStream.range(0, terms.size())
                      .mapToDouble(covariate::value)
                      .summaryStatistics();
              boolean numeric = covariate.levels().isEmpty();
              double[] xs =
                  numeric
                      ? IntStream.rangeClosed(0, POINTS)
                          .mapToDouble(
                              k -> range.getMin() + (range.getMax() - range.getMin()) * k / POINTS)
                          .toArray()
                      : IntStream.range(0, terms.size())
                          .mapToDouble(covariate::value)
                          .distinct()
                          .sorted()
                          .toArray();
              List<Curve.Point> points = new ArrayList<>();
              List<Curve.Span> band = new ArrayList<>();
              for (double x : xs) {
                double[] row = terms.abundance.matrix.meanRow(covariate, x, terms.size());
                ToDoubleFunction<double[]> log =
                    theta ->
                        theta[terms.intercept]
                            + IntStream.range(0, row.length)
                                .mapToDouble(k -> row[k] * theta[terms.intercept + 1 + k])
                                .sum();
                double mean = Math.exp(log.applyAsDouble(fit.theta()));
                double factor = Math.exp(z * fit.covariance().se(log));
                points.add(new Curve.Point(x, mean));
                if (Double.isFinite(factor)) {
                  band.add(new Curve.Span(x, mean / factor, mean * factor));
                }
              }
              return new Curve(Curve.Kind.EFFECT, points, band);
            })
        .toList();
  }
}
