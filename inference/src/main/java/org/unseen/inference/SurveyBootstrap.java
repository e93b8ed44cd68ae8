package org.unseen.inference;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.unseen.core.Options;
import org.unseen.core.data.Distances;
import org.unseen.core.numeric.Replicates;
import org.unseen.core.result.Interval;
import org.unseen.core.result.StratumEstimate;
import org.unseen.core.spi.IntervalMethod;
import org.unseen.inference.distance.SurveyAnalysis;
import org.unseen.inference.interval.PercentileInterval;
import org.unseen.inference.interval.Percentiles;
import org.unseen.inference.interval.Resampling;

/** Bootstrap limits for density and abundance, from transects resampled within strata. */
final class SurveyBootstrap {
  private final List<StratumEstimate> rows;
  private final List<DoubleStream.Builder> replicates;

  /** Resamples a survey whose density rows, then abundance rows, are given. */
  SurveyBootstrap(ModelEstimation estimation, List<StratumEstimate> rows, Options options) {
    this.rows = rows;
    replicates = Stream.generate(DoubleStream::builder).limit(rows.size()).toList();
    Options inner =
        Replicates.inner(options).with(Options.LIKELIHOOD, Options.LikelihoodType.CONDITIONAL);
    Replicates.run(
        "density",
        options.get(Options.REPLICATES),
        options,
        random ->
            Estimations.of(
                        estimation.model(),
                        Resampling.transects((Distances) estimation.data(), random),
                        inner)
                    instanceof ModelEstimation refit
                ? refit.survey().map(SurveyAnalysis::rows).orElse(List.of())
                : List.<StratumEstimate>of(),
        drawn -> {
          for (int i = 0; i < rows.size(); i++) {
            replicates.get(i).add(drawn.isEmpty() ? Double.NaN : drawn.get(i).estimate());
          }
        });
  }

  /** Returns the rows with percentile limits, and adds what the user should know to the notes. */
  List<StratumEstimate> rows(PercentileInterval type, List<String> notes) {
    List<StratumEstimate> limited = new ArrayList<>();
    for (int i = 0; i < rows.size(); i++) {
      StratumEstimate row = rows.get(i);
      double level = row.interval().level();
      IntervalMethod.Limits limits =
          new Percentiles(replicates.get(i).build().toArray())
              .limits(level, type.corrected(), row.estimate(), 0);
      notes.addAll(limits.notes());
      // Resamples of a stratum with no detection are all empty, and say nothing of its limit.
      limited.add(
          row.estimate() == 0
              ? row
              : new StratumEstimate(
                  row.stratum(),
                  row.estimate(),
                  row.se(),
                  new Interval(type.descriptor().id(), level, limits.lower(), limits.upper())));
    }
    return limited;
  }
}
