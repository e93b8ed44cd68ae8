package org.unseen.core.result;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.unseen.core.spi.Descriptor;

/**
 * All that one method says about one data set.
 *
 * @param descriptor the method
 * @param estimate its estimate of N; for distances, of the groups in the covered area
 * @param intervals the intervals that were asked for and apply
 * @param model the fit, or null for an estimator or a model that could not be fitted
 * @param derived what the design derives from the fit, such as density (since 0.2)
 * @param curves points for figures, where they were asked for
 */
public record MethodResult(
    Descriptor<?> descriptor,
    Estimate estimate,
    List<Interval> intervals,
    @Nullable ModelSummary model,
    List<DerivedQuantity> derived,
    List<Curve> curves) {
  /** Copies the lists. */
  public MethodResult {
    intervals = List.copyOf(intervals);
    derived = List.copyOf(derived);
    curves = List.copyOf(curves);
  }

  /** Creates a result that derives only density and abundance, either of which may be empty. */
  public MethodResult(
      Descriptor<?> descriptor,
      Estimate estimate,
      List<Interval> intervals,
      @Nullable ModelSummary model,
      List<StratumEstimate> density,
      List<StratumEstimate> abundance,
      List<Curve> curves) {
    this(
        descriptor,
        estimate,
        intervals,
        model,
        Stream.concat(
                unlessEmpty(DerivedQuantity.Kind.DENSITY, density),
                unlessEmpty(DerivedQuantity.Kind.ABUNDANCE, abundance))
            .toList(),
        curves);
  }

  private static Stream<DerivedQuantity> unlessEmpty(
      DerivedQuantity.Kind kind, List<StratumEstimate> rows) {
    return rows.isEmpty() ? Stream.empty() : Stream.of(new DerivedQuantity(kind, "", rows));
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

  /**
   * Returns the derived quantity of a kind, if there is one.
   *
   * @since 0.2
   */
  public Optional<DerivedQuantity> derived(DerivedQuantity.Kind kind) {
    return derived.stream().filter(quantity -> quantity.kind().equals(kind)).findFirst();
  }

  /** Returns, for a distance survey with effort, the density by stratum and then in total. */
  public List<StratumEstimate> density() {
    return derived(DerivedQuantity.Kind.DENSITY).map(DerivedQuantity::rows).orElse(List.of());
  }

  /** Returns the same for abundance, where the strata have areas. */
  public List<StratumEstimate> abundance() {
    return derived(DerivedQuantity.Kind.ABUNDANCE).map(DerivedQuantity::rows).orElse(List.of());
  }

  /**
   * Returns this result as an answer, if it has an interval: its total abundance, or else its
   * density, or else N.
   *
   * @since 0.2
   */
  public Optional<Recommendation> answer(String reason) {
    Recommendation.Quantity own = Recommendation.Quantity.of(descriptor);
    for (Recommendation.Quantity quantity :
        List.of(Recommendation.Quantity.ABUNDANCE, Recommendation.Quantity.DENSITY)) {
      StratumEstimate total = quantity.in(this).map(DerivedQuantity::total).orElse(null);
      if (total != null && own == Recommendation.Quantity.POPULATION) {
        return Optional.of(
            new Recommendation(method(), quantity, total.estimate(), total.interval(), reason));
      }
    }
    Double value = estimate.status().hasEstimate() ? estimate.point() : null;
    return intervals.stream()
        .findFirst()
        .map(first -> new Recommendation(method(), own, value, first, reason));
  }
}
