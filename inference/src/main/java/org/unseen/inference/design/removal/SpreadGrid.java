package org.unseen.inference.design.removal;

import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.apache.commons.math3.analysis.UnivariateFunction;
import org.unseen.core.data.Histories;
import org.unseen.core.numeric.Logs;
import org.unseen.inference.engine.Average;
import org.unseen.inference.engine.Draw;
import org.unseen.inference.engine.Peak;

/**
 * The posterior of {@link RemovalBayes}, on a grid of the spread c of the catchabilities. At each
 * c, the points lie evenly around the mode of ln q, so no random draw is involved.
 */
final class SpreadGrid {
  private static final int SPREADS = 16;
  private static final int RATES = 41;
  // The spread that stands for equal catchability.
  private static final double EQUAL = 1e-9;
  // The grid reaches this many prior means of c, and this far down from each mode.
  private static final double REACH = 8;
  private static final double DROP = 9;

  private final Histories data;
  private final double[] spent;
  private final List<List<Draw<Double>>> slices = new ArrayList<>();

  /**
   * Takes the effort before each pass and then the whole, in units of a mean pass. Half of the
   * prior is at c = 0.
   */
  SpreadGrid(Histories data, double[] spent, double usualSpread) {
    this.data = data;
    this.spent = spent;
    slices.add(slice(EQUAL, 0));
    for (int k = 0; k < SPREADS; k++) {
      // Even steps in √c put more of the grid where the prior is high.
      double root = (k + 0.5) / SPREADS;
      slices.add(
          slice(
              REACH * usualSpread * root * root,
              Math.log(2 * REACH * root / SPREADS) - REACH * root * root));
    }
  }

  Average<Draw<Double>> points() {
    return Average.of(slices.stream().flatMap(List::stream).toList(), Draw::logDensity);
  }

  /** Returns the share of the standard deviation of ln(odds unseen) that comes from c. */
  double shareOfSpread() {
    Average<Average<Draw<Double>>> spreads =
        Average.of(
            slices.stream().map(slice -> Average.of(slice, Draw::logDensity)).toList(),
            Average::logTotal);
    ToDoubleFunction<Draw<Double>> logOdds = point -> Math.log(point.quantity() + 1e-12);
    Average<Draw<Double>> all = points();
    double chance = 1 / (1 + data.observed() * Math.exp(all.mean(logOdds)));
    double share =
        spreads.variance(slice -> slice.mean(logOdds)) / (all.variance(logOdds) + chance);
    return share > 0 ? Math.sqrt(share) : 0;
  }

  /** Returns how much better the best point fits than catches that follow the effort, in logs. */
  double evidenceOfDecline() {
    double flat = logLikelihood(1e-9, EQUAL);
    return IntStream.rangeClosed(-60, 30)
        .mapToDouble(step -> logLikelihood(Math.exp(step / 10.0), EQUAL) - flat)
        .max()
        .orElseThrow();
  }

  private List<Draw<Double>> slice(double spread, double logPrior) {
    UnivariateFunction density = logRate -> logPosterior(logRate, spread);
    double mode = Peak.of(density, -25, 25, (double) data.observed());
    double from = mode - reach(density, mode, -1);
    double step = (mode + reach(density, mode, 1) - from) / RATES;
    return IntStream.range(0, RATES)
        .mapToDouble(k -> from + (k + 0.5) * step)
        .mapToObj(
            logRate ->
                new Draw<>(
                    logPrior + Math.log(step) + density.value(logRate),
                    1 / Math.expm1(-logLeft(Math.exp(logRate), spread, data.occasions()))))
        .toList();
  }

  private double reach(UnivariateFunction density, double mode, int side) {
    double floor = density.value(mode) - DROP;
    double reach = 1 / Math.sqrt((double) data.observed());
    while (reach < 20 && density.value(mode + side * reach) > floor) {
      reach *= 1.3;
    }
    return reach;
  }

  // A uniform prior on 1 − (1 + cq)^(−1/c), as a density of ln q.
  private double logPosterior(double logRate, double spread) {
    double rate = Math.exp(logRate);
    return logRate - (1 + 1 / spread) * Math.log1p(spread * rate) + logLikelihood(rate, spread);
  }

  private double logLikelihood(double rate, double spread) {
    double sum = 0;
    double before = 0;
    for (int pass = 0; pass < data.occasions(); pass++) {
      double after = logLeft(rate, spread, pass + 1);
      sum +=
          Logs.times(
              (double) data.firstCaught(pass), before + Math.log(-Math.expm1(after - before)));
      before = after;
    }
    return sum - data.observed() * Math.log(-Math.expm1(before));
  }

  private double logLeft(double rate, double spread, int passes) {
    return -Math.log1p(spread * rate * spent[passes]) / spread;
  }
}
