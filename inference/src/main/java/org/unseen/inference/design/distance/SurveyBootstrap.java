package org.unseen.inference.design.distance;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.unseen.core.Options;
import org.unseen.core.data.Distances;
import org.unseen.core.numeric.Replicates;
import org.unseen.core.result.DerivedQuantity;
import org.unseen.core.result.Interval;
import org.unseen.core.result.StratumEstimate;
import org.unseen.core.spi.DistanceLikelihood;
import org.unseen.core.spi.FittedModel;
import org.unseen.core.spi.IntervalMethod;
import org.unseen.inference.interval.PercentileInterval;
import org.unseen.inference.interval.Percentiles;
import org.unseen.inference.interval.Resampling;

/** Bootstrap limits for density and abundance, from transects resampled within strata. */
final class SurveyBootstrap {
  private SurveyBootstrap() {}

  /** Returns the quantities with percentile limits if the options ask for them, and adds notes. */
  static List<DerivedQuantity> ifAsked(
      Distances data,
      FittedModel fit,
      List<DerivedQuantity> quantities,
      Options options,
      List<String> notes) {
    PercentileInterval type =
        PercentileInterval.firstOf(options.get(Options.INTERVALS)).orElse(null);
    if (type == null || quantities.isEmpty()) {
      return quantities;
    }
    if (!Resampling.hasTransects(data)) {
      notes.add(
          "A stratum has only one transect to resample, so the limits of density are log-normal.");
      return quantities;
    }
    int size = quantities.stream().mapToInt(quantity -> quantity.rows().size()).sum();
    List<DoubleStream.Builder> replicates =
        Stream.generate(DoubleStream::builder).limit(size).toList();
    Replicates.run(
        "density",
        options.get(Options.REPLICATES),
        options,
        random -> estimates(Resampling.transects(data, random), fit),
        drawn ->
            IntStream.range(0, size)
                .forEach(i -> replicates.get(i).add(drawn.length == 0 ? Double.NaN : drawn[i])));
    Iterator<DoubleStream.Builder> next = replicates.iterator();
    List<DerivedQuantity> limited = new ArrayList<>();
    for (DerivedQuantity quantity : quantities) {
      List<StratumEstimate> rows = new ArrayList<>();
      quantity
          .rows()
          .forEach(row -> rows.add(limited(row, next.next().build().toArray(), type, notes)));
      limited.add(quantity.withRows(rows));
    }
    return limited;
  }

  private static double[] estimates(Distances resample, FittedModel fit) {
    return fit.conditional(resample).stream()
        .map(
            refit ->
                new StratifiedDensity(
                    resample,
                    (DistanceLikelihood) refit.likelihood(),
                    refit.theta(),
                    refit.covariance(),
                    0.95))
        .flatMap(density -> density.quantities().stream())
        .flatMap(quantity -> quantity.rows().stream())
        .mapToDouble(StratumEstimate::estimate)
        .toArray();
  }

  private static StratumEstimate limited(
      StratumEstimate row, double[] replicates, PercentileInterval type, List<String> notes) {
    double level = row.interval().level();
    IntervalMethod.Limits limits =
        new Percentiles(replicates).limits(level, type.corrected(), row.estimate(), 0);
    notes.addAll(limits.notes());
    // Resamples of a stratum with no detection are all empty, and say nothing of its limit.
    return row.estimate() == 0
        ? row
        : new StratumEstimate(
            row.stratum(),
            row.estimate(),
            row.se(),
            new Interval(type.descriptor().id(), level, limits.lower(), limits.upper()));
  }
}
