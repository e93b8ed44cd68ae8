package org.unseen.inference.sites;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.unseen.core.MethodOptions;
import org.unseen.core.Options;
import org.unseen.core.data.Covariate;
import org.unseen.core.data.Covariates;
import org.unseen.core.data.Sites;
import org.unseen.core.numeric.Logs;
import org.unseen.core.spi.NotEstimableException;
import org.unseen.core.spi.Parameter;
import org.unseen.core.spi.Quantity;

/**
 * Removal passes or repeated visits. A unit of effort, which is the mean effort, sees each one with
 * the probability p, and logit p is linear in the covariates. An effort e misses it with (1 −
 * p)<sup>e</sup>.
 */
final class VisitDetection implements Detection {
  private static final String VISIT = "visit";

  private final boolean removal;
  private final int visits;
  private final Predictor predictor;
  // A cell is a visit that was made. Each site's cells begin at its place here.
  private final int[] firstCell;
  private final int[] places;
  private final double[] counts;
  private final double[] efforts;

  VisitDetection(Sites data, Options options) {
    removal = data instanceof Sites.Passes;
    visits = data.visits();
    List<Sites.Site> sites = data.sites();
    places =
        IntStream.range(0, sites.size() * visits)
            .filter(place -> sites.get(place / visits).made(place % visits))
            .toArray();
    firstCell = new int[sites.size() + 1];
    Arrays.stream(places).forEach(place -> firstCell[place / visits + 1]++);
    Arrays.parallelPrefix(firstCell, Integer::sum);
    counts =
        Arrays.stream(places)
            .mapToDouble(place -> sites.get(place / visits).counts().get(place % visits))
            .toArray();
    double[] spent =
        Arrays.stream(places)
            .mapToDouble(
                place ->
                    sites.get(0).efforts().isEmpty()
                        ? 1
                        : sites.get(place / visits).efforts().get(place % visits))
            .toArray();
    double usual = Arrays.stream(spent).average().orElseThrow();
    efforts = Arrays.stream(spent).map(effort -> effort / usual).toArray();
    List<String> effects = options.get(MethodOptions.EFFECTS);
    if (!effects.stream().allMatch(effect -> !removal && effect.equalsIgnoreCase("time"))) {
      throw new NotEstimableException(
          removal
              ? "Removal cannot tell an effect of the pass from the number left. Leave out --effects."
              : "Repeated counts can have only an effect of time. Give --effects time, or leave it out.");
    }
    List<String> terms = new ArrayList<>(options.get(MethodOptions.COVARIATES));
    List<Covariate> columns = new ArrayList<>();
    if (!terms.isEmpty()) {
      columns.addAll(data.ofVisits().rows(places).columns());
      columns.addAll(
          data.covariates()
              .rows(Arrays.stream(places).map(place -> place / visits).toArray())
              .columns());
    }
    if (!effects.isEmpty()) {
      terms.add(VISIT);
      columns.add(
          0,
          Covariate.categorical(
              VISIT,
              Arrays.stream(places)
                  .mapToObj(place -> Integer.toString(place % visits + 1))
                  .toList()));
    }
    predictor =
        Predictor.of(
            new Covariates(columns),
            terms,
            Arrays.stream(places).mapToObj(place -> sites.get(place / visits).species()).toList(),
            "");
  }

  @Override
  public List<Parameter> parameters() {
    return Stream.concat(Stream.of(Parameter.probability("p")), predictor.parameters().stream())
        .toList();
  }

  @Override
  public List<Quantity> quantities() {
    return Stream.concat(
            Stream.of(
                predictor.size() == 0
                    ? new Quantity("p", theta -> theta[0])
                    : new Quantity(
                        "intercept",
                        theta -> Logs.logit(theta[0]) - predictor.matrix.centring(theta, 1))),
            predictor.quantities(1).stream())
        .toList();
  }

  @Override
  public void set(ToDoubleFunction<String> quantity, double[] theta) {
    predictor.set(quantity, theta, 1);
    theta[0] =
        predictor.size() == 0
            ? quantity.applyAsDouble("p")
            : Logs.logistic(
                quantity.applyAsDouble("intercept") + predictor.matrix.centring(theta, 1));
  }

  @Override
  public List<double[]> starts() {
    return DoubleStream.of(0.2, 0.45, 0.75)
        .mapToObj(p -> Arrays.copyOf(new double[] {p}, 1 + predictor.size()))
        .toList();
  }

  @Override
  public double logPrior(double[] theta) {
    return predictor.logPrior(theta, 1);
  }

  @Override
  public Watch at(double[] theta) {
    return new Visits(theta);
  }

  private final class Visits extends Watch {
    private final double[] theta;
    private final double intercept;
    // For each of the site's cells: ln q and its slope in the logit, and ln(1 − q) and its slope in
    // ln q.
    private final double[] logMiss = new double[visits];
    private final double[] missSlope = new double[visits];
    private final double[] hitSlope = new double[visits];
    private double missed;
    // Cells in turn often have the same logit and effort, and then share their logarithms.
    private double logit = Double.NaN;
    private double effort = Double.NaN;
    private double p;
    private double miss;
    private double logQ;
    private double logHit;
    private double odds;

    Visits(double[] theta) {
      this.theta = theta;
      intercept = Logs.logit(theta[0]);
    }

    private void move(double x, double e) {
      if (x != logit || e != effort) {
        logit = x;
        effort = e;
        double small = Math.exp(-Math.abs(x));
        p = (x < 0 ? small : 1) / (1 + small);
        double logOneMiss = -Math.max(x, 0) - Logs.log1p(small);
        logQ = e * logOneMiss;
        double hit = e == 1 ? p : -Math.expm1(logQ);
        miss = e == 1 ? (x < 0 ? 1 : small) / (1 + small) : Math.exp(logQ);
        logHit = e == 1 ? x + logOneMiss : Math.log(hit);
        odds = miss / hit;
      }
    }

    @Override
    void fill(int site, double shift) {
      log = 0;
      seen = 0;
      missed = 1;
      double before = 0;
      for (int cell = firstCell[site], j = 0; cell < firstCell[site + 1]; cell++, j++) {
        move(intercept + shift + predictor.at(cell, theta, 1), efforts[cell]);
        logMiss[j] = logQ;
        missSlope[j] = -effort * p;
        hitSlope[j] = -odds;
        log += Logs.times(counts[cell], logHit + (removal ? before : -logQ));
        before += logQ;
        seen += missed * miss / odds;
        missed *= miss;
      }
      seen = missed < 0.5 ? 1 - missed : seen;
      logFactor = removal ? 0 : before;
    }

    @Override
    double addScore(int site, SiteSum sum, double weight, double[] score) {
      double byShift = 0;
      double later = 0;
      for (int cell = firstCell[site + 1] - 1, j = cell - firstCell[site]; j >= 0; cell--, j--) {
        // Those missed here are the ones caught later, or else all the others that were ever seen.
        double slope =
            missSlope[j]
                * ((removal ? later : sum.distinct - counts[cell])
                    + Logs.times(counts[cell], hitSlope[j])
                    - sum.bySeen * missed);
        predictor.addSlopes(cell, weight * slope, score, 1);
        byShift += slope;
        later += counts[cell];
      }
      score[0] += weight * byShift / (theta[0] * (1 - theta[0]));
      return byShift;
    }

    @Override
    double[] chances(int site) {
      double[] chances = new double[visits];
      Arrays.fill(chances, Double.NaN);
      double before = 0;
      for (int cell = firstCell[site], j = 0; cell < firstCell[site + 1]; cell++, j++) {
        chances[places[cell] % visits] = -Math.expm1(logMiss[j]) * (removal ? Math.exp(before) : 1);
        before += logMiss[j];
      }
      return chances;
    }
  }
}
