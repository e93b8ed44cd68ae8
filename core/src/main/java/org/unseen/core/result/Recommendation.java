package org.unseen.core.result;

import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * The one answer to report.
 *
 * @param method the id of the method that gave the estimate
 * @param quantity what is estimated
 * @param estimate the estimate, or null where the data cannot give one
 * @param interval its interval, with any allowance for misses on real data
 * @param reason why this is the answer and how far it can be trusted, in plain words
 * @param modelInterval the interval that holds if the method's assumptions do (since 0.3)
 * @param strata the method's density and abundance by stratum with the allowance, or nothing where
 *     none was made (since 0.3)
 */
public record Recommendation(
    String method,
    Quantity quantity,
    @Nullable Double estimate,
    Interval interval,
    String reason,
    Interval modelInterval,
    List<DerivedQuantity> strata) {
  /** Copies the list. */
  public Recommendation {
    strata = List.copyOf(strata);
  }

  /** Creates an answer with no allowance. */
  public Recommendation(
      String method,
      Quantity quantity,
      @Nullable Double estimate,
      Interval interval,
      String reason) {
    this(method, quantity, estimate, interval, reason, interval, List.of());
  }

  /**
   * Tells whether an allowance has widened the interval.
   *
   * @since 0.3
   */
  public boolean widened() {
    return !interval.equals(modelInterval);
  }

  /** What an answer measures. */
  public enum Quantity {
    /** N; for distances, the groups in the covered area. */
    POPULATION,
    /** Individuals per unit of area. */
    DENSITY,
    /** Individuals in all the strata of a survey. */
    ABUNDANCE;

    /**
     * Returns the derived quantity of a result that this is the total of. N is none.
     *
     * @since 0.2
     */
    public Optional<DerivedQuantity> in(MethodResult result) {
      return switch (this) {
        case POPULATION -> Optional.empty();
        case DENSITY -> result.derived(DerivedQuantity.Kind.DENSITY);
        case ABUNDANCE -> result.derived(DerivedQuantity.Kind.ABUNDANCE);
      };
    }
  }
}
