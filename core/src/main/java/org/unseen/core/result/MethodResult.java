package org.unseen.core.result;

import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.unseen.core.spi.Descriptor;

/**
 * All that one method says about one data set.
 *
 * @param descriptor the method
 * @param estimate its estimate of N; for distances, of the groups in the covered area
 * @param intervals the intervals that were asked for and apply
 * @param model the fit, or null for an estimator or a model that could not be fitted
 * @param density for a distance survey with effort, the density by stratum and then in total
 * @param abundance the same for abundance, where the strata have areas
 * @param curves points for figures, where they were asked for
 */
public record MethodResult(
    Descriptor<?> descriptor,
    Estimate estimate,
    List<Interval> intervals,
    @Nullable ModelSummary model,
    List<StratumEstimate> density,
    List<StratumEstimate> abundance,
    List<Curve> curves) {
  /** Copies the lists. */
  public MethodResult {
    intervals = List.copyOf(intervals);
    density = List.copyOf(density);
    abundance = List.copyOf(abundance);
    curves = List.copyOf(curves);
  }

  /** Returns the method's id. */
  public String method() {
    return descriptor.id();
  }

  /** Returns the interval of a type, if there is one. */
  public Optional<Interval> interval(String type) {
    return intervals.stream().filter(interval -> interval.type().equals(type)).findFirst();
  }

  /** Returns the curve of a kind, if there is one. */
  public Optional<Curve> curve(Curve.Kind kind) {
    return curves.stream().filter(curve -> curve.kind() == kind).findFirst();
  }
}
