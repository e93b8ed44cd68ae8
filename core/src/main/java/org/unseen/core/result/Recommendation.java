package org.unseen.core.result;

import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * The one answer to report.
 *
 * @param method the id of the method that gave the estimate
 * @param quantity what is estimated
 * @param estimate the estimate, or null where the data cannot give one
 * @param interval its interval
 * @param reason why this is the answer and how far it can be trusted, in plain words
 */
public record Recommendation(
    String method, Quantity quantity, @Nullable Double estimate, Interval interval, String reason) {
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
