package org.unseen.inference.analysis;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.unseen.core.Catalogue;
import org.unseen.core.Options;
import org.unseen.core.result.Curve;
import org.unseen.core.result.Interval;
import org.unseen.core.result.Status;
import org.unseen.core.spi.Estimation;
import org.unseen.core.spi.IntervalMethod;
import org.unseen.inference.interval.PercentileInterval;
import org.unseen.inference.interval.Percentiles;

/** The intervals of one estimate, with their notes and curves. Each is computed once. */
final class IntervalSet {
  private static final List<String> DEFAULT_TYPES =
      List.of("credible", "lr", "reciprocal", "chao", "normal");

  private final Estimation estimation;
  private final Catalogue catalogue;
  private final Options options;
  private final List<Interval> intervals = new ArrayList<>();
  private final List<String> notes = new ArrayList<>();
  private final List<Curve> curves = new ArrayList<>();
  private Optional<Percentiles> replicates;

  /** Computes the types that the options ask for, or else the first default that applies. */
  IntervalSet(Estimation estimation, List<Double> drawn, Catalogue catalogue, Options options) {
    this.estimation = estimation;
    this.catalogue = catalogue;
    this.options = options;
    replicates =
        drawn.isEmpty()
            ? Optional.empty()
            : Optional.of(
                new Percentiles(drawn.stream().mapToDouble(Double::doubleValue).toArray()));
    List<String> asked = options.get(Options.INTERVALS);
    if (asked.isEmpty()) {
      first(DEFAULT_TYPES);
    }
    asked.forEach(type -> first(List.of(type)));
  }

  /** Returns the interval of the first type that applies, and keeps it. */
  Optional<Interval> first(List<String> types) {
    for (String type :
        estimation.estimate().status() == Status.NOT_ESTIMABLE ? List.<String>of() : types) {
      Optional<Interval> found =
          intervals.stream()
              .filter(held -> held.type().equals(type))
              .findFirst()
              .or(() -> limits(catalogue.interval(type)).map(limits -> keep(type, limits)));
      if (found.isPresent()) {
        return found;
      }
    }
    return Optional.empty();
  }

  private Optional<IntervalMethod.Limits> limits(IntervalMethod method) {
    double level = OneSided.twoSidedLevel(options);
    if (!(method instanceof PercentileInterval percentile)) {
      return method.limits(estimation, level, options);
    }
    replicates = replicates.or(() -> PercentileInterval.draw(estimation, options));
    return replicates.map(drawn -> percentile.limits(drawn, estimation, level, options));
  }

  private Interval keep(String type, IntervalMethod.Limits limits) {
    double seen = (double) estimation.data().observed();
    // Unasked, the normal interval stands in where no one is estimated unseen, and then starts at
    // n.
    boolean standIn =
        type.equals("normal")
            && !options.get(Options.INTERVALS).contains(type)
            && estimation.estimate().point() >= seen;
    double lower = standIn ? Math.max(seen, limits.lower()) : limits.lower();
    Interval interval = OneSided.interval(type, lower, limits.upper(), seen, options);
    intervals.add(interval);
    notes.addAll(limits.notes());
    curves.addAll(limits.curves());
    if (interval.lower() < seen) {
      notes.add(
          "The lower limit of the "
              + type
              + " interval is below the number seen, and N cannot be.");
    }
    return interval;
  }

  List<Interval> intervals() {
    return intervals;
  }

  List<String> notes() {
    return notes;
  }

  List<Curve> curves() {
    return curves;
  }
}
