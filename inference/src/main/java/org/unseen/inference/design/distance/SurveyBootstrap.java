package org.unseen.inference.design.distance;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.random.RandomGenerator;
import java.util.stream.DoubleStream;
import org.unseen.core.Options;
import org.unseen.core.data.Distances;
import org.unseen.core.data.Survey;
import org.unseen.core.numeric.Draws;
import org.unseen.core.numeric.Replicates;
import org.unseen.core.result.DerivedQuantity;
import org.unseen.core.result.Interval;
import org.unseen.core.result.StratumEstimate;
import org.unseen.core.spi.DistanceLikelihood;
import org.unseen.core.spi.FitFindings;
import org.unseen.core.spi.FittedModel;
import org.unseen.core.spi.IntervalMethod;
import org.unseen.inference.interval.PercentileInterval;
import org.unseen.inference.interval.Percentiles;
import org.unseen.inference.interval.Resampling;

/**
 * Bootstrap limits for N and for every derived quantity, from one set of resamples of the transects
 * within strata. Each divisor is drawn from a log-normal with its standard error.
 */
final class SurveyBootstrap {
  private record Replicate(double population, List<DerivedQuantity> quantities, boolean refitted) {}

  private final Distances data;
  private final FittedModel fit;
  private final Options options;
  private final double meanWeight;

  SurveyBootstrap(Distances data, FittedModel fit, Inclusion inclusion, Options options) {
    this.data = data;
    this.fit = fit;
    this.options = options;
    meanWeight = Arrays.stream(inclusion.weights).average().orElse(1);
  }

  /** Returns findings with percentile limits, if the options ask for them and the survey allows. */
  FitFindings applyTo(FitFindings found) {
    PercentileInterval type =
        PercentileInterval.firstOf(options.get(Options.INTERVALS)).orElse(null);
    if (type == null || found.derived().isEmpty()) {
      return found;
    }
    List<String> notes = new ArrayList<>(found.notes());
    List<Replicate> replicates = new ArrayList<>();
    List<DerivedQuantity> derived = found.derived();
    if (Resampling.hasTransects(data)) {
      Replicates.run(
          "bootstrap", options.get(Options.REPLICATES), options, this::replicate, replicates::add);
      derived =
          derived.stream()
              .map(
                  quantity ->
                      quantity.withRows(
                          quantity.rows().stream()
                              .map(row -> limited(quantity.kind(), row, replicates, type))
                              .toList()))
              .toList();
      long held = replicates.stream().filter(replicate -> !replicate.refitted).count();
      if (held > 0) {
        notes.add(
            held
                + " of "
                + replicates.size()
                + " bootstrap replicates could not be fitted, and took the survey's own detection probability.");
      }
    } else {
      notes.add(
          "A stratum has only one transect to resample, so the limits of density are log-normal.");
    }
    return new FitFindings(
        derived,
        found.tests(),
        notes,
        found.curves(),
        found.details(),
        replicates.stream().map(Replicate::population).toList());
  }

  // A resample with no detection is a density of 0. It covers another area, so its N is scaled.
  private Replicate replicate(RandomGenerator random) {
    Distances resample = withDrawnDivisors(Resampling.transects(data, random), random);
    Optional<FittedModel> refit = fit.refit(resample);
    Optional<FittedModel> conditional = refit.flatMap(FittedModel::conditional);
    double[] weights =
        conditional
            .map(
                each ->
                    Arrays.stream(
                            ((DistanceLikelihood) each.likelihood())
                                .inclusionProbabilities(each.theta()))
                        .map(p -> 1 / p))
            .orElseGet(() -> DoubleStream.generate(() -> meanWeight).limit(resample.observed()))
            .toArray();
    return new Replicate(
        refit.map(FittedModel::population).orElse(meanWeight * resample.observed())
            * Resampling.effort(data)
            / Resampling.effort(resample),
        new SurveyEstimates(resample, Inclusion.known(weights), options).quantities(),
        conditional.isPresent() || resample.observed() == 0);
  }

  private static Distances withDrawnDivisors(Distances resample, RandomGenerator random) {
    Survey survey = resample.survey();
    List<Survey.Divisor> drawn = new ArrayList<>();
    for (Survey.Divisor divisor : survey.divisors()) {
      double sd = Math.sqrt(Math.log1p(Math.pow(divisor.se() / divisor.value(), 2)));
      drawn.add(
          new Survey.Divisor(
              divisor.name(),
              divisor.value() * Math.exp(sd * Draws.normal(random)),
              0,
              divisor.df()));
    }
    return drawn.isEmpty()
        ? resample
        : new Distances(
            resample.transect(),
            resample.detections(),
            resample.covariates(),
            new Survey(survey.strata(), survey.samplers(), survey.units(), drawn),
            resample.left(),
            resample.width(),
            resample.bins());
  }

  private static StratumEstimate limited(
      DerivedQuantity.Kind kind,
      StratumEstimate row,
      List<Replicate> replicates,
      PercentileInterval type) {
    // A species that a resample lacks has a density of 0 there, and no group size.
    double absent = kind.equals(SurveyEstimates.GROUP_SIZE) ? Double.NaN : 0;
    double[] values =
        replicates.stream()
            .mapToDouble(
                replicate ->
                    replicate.quantities.stream()
                        .filter(quantity -> quantity.kind().equals(kind))
                        .flatMap(quantity -> quantity.rows().stream())
                        .filter(other -> other.stratum().equals(row.stratum()))
                        .mapToDouble(StratumEstimate::estimate)
                        .findFirst()
                        .orElse(absent))
            .toArray();
    double level = row.interval().level();
    IntervalMethod.Limits limits =
        new Percentiles(values).limits(level, type.corrected(), row.estimate(), 0);
    // Resamples of a stratum with no detection are all empty, and say nothing of its limit.
    return row.estimate() > 0
        ? new StratumEstimate(
            row.stratum(),
            row.estimate(),
            row.se(),
            new Interval(type.descriptor().id(), level, limits.lower(), limits.upper()))
        : row;
  }
}
