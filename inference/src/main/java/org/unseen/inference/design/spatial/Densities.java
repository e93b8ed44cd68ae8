package org.unseen.inference.design.spatial;

import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleFunction;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.apache.commons.math3.distribution.NormalDistribution;
import org.unseen.core.numeric.Posterior;
import org.unseen.core.result.DerivedQuantity;
import org.unseen.core.result.Interval;
import org.unseen.core.result.StratumEstimate;
import org.unseen.core.spatial.TrapLayout;
import org.unseen.inference.engine.Average;
import org.unseen.inference.engine.Matrices;
import org.unseen.inference.spatial.SpatialFit;

/**
 * Density by stratum from one fit or an average of several. In each fit D = Σ w/a, and its variance
 * is Σ (w/a)² plus the delta term, as the number caught is Poisson (Borchers and Efford 2008). It
 * is log-normal.
 */
final class Densities {
  private static final NormalDistribution NORMAL = new NormalDistribution(null, 0, 1);

  /** A sum over the animals in one fit. */
  record Sum(double estimate, double se) {
    static Sum of(SpatialFit fit, IntToDoubleFunction weight) {
      double sum = 0;
      double squares = 0;
      double[] gradient = new double[fit.eta().length];
      for (int i = 0; i < fit.detection().data.animals().size(); i++) {
        double own = weight.applyAsDouble(i) / fit.area(i);
        sum += own;
        squares += own * own;
        Matrices.add(gradient, -own, fit.areaSlope(i));
      }
      return new Sum(sum, Math.sqrt(squares + fit.variance(gradient)));
    }

    double logSd() {
      return Math.sqrt(Math.log1p(Math.pow(se / estimate, 2)));
    }
  }

  private Densities() {}

  /** Returns the quantiles of the mixture of some sums. */
  static DoubleUnaryOperator quantiles(Average<Sum> sums) {
    Posterior logs =
        sums.posterior(
            sum ->
                Posterior.of(
                    log ->
                        NORMAL.cumulativeProbability(
                            (log - Math.log(sum.estimate)) / sum.logSd())));
    return share -> Math.exp(logs.quantile(share));
  }

  /** Returns density and, where a habitat gives the area, abundance. */
  static List<DerivedQuantity> of(
      Average<SpatialFit> fits, Strata strata, String type, double level) {
    TrapLayout layout = fits.members().get(0).detection().data.layout();
    List<DerivedQuantity> quantities = new ArrayList<>();
    DoubleFunction<List<StratumEstimate>> within =
        area ->
            IntStream.rangeClosed(0, strata.size())
                .mapToObj(row -> row(fits, strata, row, area, type, level))
                .toList();
    quantities.add(
        new DerivedQuantity(
            DerivedQuantity.Kind.DENSITY,
            "per " + layout.units().area(),
            within.apply(1 / layout.units().areaPerSquareDistance())));
    layout
        .habitat()
        .ifPresent(
            land ->
                quantities.add(
                    new DerivedQuantity(
                        DerivedQuantity.Kind.ABUNDANCE, "", within.apply(land.area()))));
    return quantities;
  }

  private static StratumEstimate row(
      Average<SpatialFit> fits, Strata strata, int row, double area, String type, double level) {
    Average<Sum> sums = fits.map(fit -> Sum.of(fit, animal -> area * strata.weight(row, animal)));
    if (sums.mean(Sum::estimate) == 0) {
      // A session with no capture has the Poisson limit for a count of 0.
      double upper = -Math.log((1 - level) / 2) * fits.mean(fit -> area / fit.areaIn(row));
      return new StratumEstimate(strata.label(row), 0, 0, new Interval(type, level, 0, upper));
    }
    DoubleUnaryOperator quantiles = quantiles(sums);
    return new StratumEstimate(
        strata.label(row),
        quantiles.applyAsDouble(0.5),
        sums.se(Sum::estimate, Sum::se),
        new Interval(
            type,
            level,
            quantiles.applyAsDouble((1 - level) / 2),
            quantiles.applyAsDouble((1 + level) / 2)));
  }
}
