package org.unseen.core.result;

import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.unseen.core.spi.Descriptor;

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
 * @param caution the opening of the reason that must be read before the estimate, or empty text
 *     (since 0.3)
 */
public record Recommendation(
    String method,
    Quantity quantity,
    @Nullable Double estimate,
    Interval interval,
    String reason,
    Interval modelInterval,
    List<DerivedQuantity> strata,
    String caution) {
  /** Copies the list, and checks the caution. */
  public Recommendation {
    if (!reason.startsWith(caution)) {
      throw new IllegalArgumentException("The reason must open with the caution");
    }
    strata = List.copyOf(strata);
  }

  /** Creates an answer with no allowance. */
  public Recommendation(
      String method,
      Quantity quantity,
      @Nullable Double estimate,
      Interval interval,
      String reason) {
    this(method, quantity, estimate, interval, reason, interval, List.of(), "");
  }

  /**
   * Returns a copy with more sentences at the end of its caution, and at the end of its reason.
   *
   * @since 0.3
   */
  public Recommendation saying(String first, String last) {
    String opening = (caution + " " + first).strip();
    return new Recommendation(
        method,
        quantity,
        estimate,
        interval,
        (opening + " " + (explanation() + " " + last).strip()).strip(),
        modelInterval,
        strata,
        opening);
  }

  /**
   * Returns the reason without the caution.
   *
   * @since 0.3
   */
  public String explanation() {
    return reason.substring(caution.length()).strip();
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
    ABUNDANCE,
    /** N of an open population: all who were present on some occasion (since 0.3). */
    SUPERPOPULATION;

    /**
     * Tells whether this is a method's own estimate N, and not derived from it.
     *
     * @since 0.3
     */
    public boolean isSize() {
      return this == POPULATION || this == SUPERPOPULATION;
    }

    /**
     * Returns what a method's own estimate measures.
     *
     * @since 0.3
     */
    public static Quantity of(Descriptor<?> method) {
      return method.has(Descriptor.Trait.OPEN) ? SUPERPOPULATION : POPULATION;
    }

    /**
     * Returns the derived quantity of a result that this is the total of. N is none.
     *
     * @since 0.2
     */
    public Optional<DerivedQuantity> in(MethodResult result) {
      return switch (this) {
        case POPULATION, SUPERPOPULATION -> Optional.empty();
        case DENSITY -> result.derived(DerivedQuantity.Kind.DENSITY);
        case ABUNDANCE -> result.derived(DerivedQuantity.Kind.ABUNDANCE);
      };
    }
  }
}
