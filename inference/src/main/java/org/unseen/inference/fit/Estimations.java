package org.unseen.inference.fit;

import java.util.Optional;
import java.util.function.Function;
import org.unseen.core.InputException;
import org.unseen.core.Options;
import org.unseen.core.data.Data;
import org.unseen.core.data.Histories;
import org.unseen.core.numeric.Replicates;
import org.unseen.core.result.Estimate;
import org.unseen.core.spi.Descriptor;
import org.unseen.core.spi.DetectabilityModel;
import org.unseen.core.spi.Estimation;
import org.unseen.core.spi.Estimator;
import org.unseen.core.spi.GeneralModel;
import org.unseen.core.spi.Method;
import org.unseen.core.spi.NotEstimableException;

/** Applies a method of any kind to data. */
public final class Estimations {
  private Estimations() {}

  /** Returns the outcome. Data that are too thin give one with no estimate. */
  public static Estimation of(Method<?> method, Data data, Options options) {
    Function<Data, Estimation> again = other -> of(method, other, Replicates.inner(options));
    if (data.observed() == 0) {
      return new Settled(data, Estimate.notEstimable("Nothing was observed."), again);
    }
    try {
      if (method instanceof GeneralModel<?> general) {
        return GeneralEstimation.of(general, data, options, again);
      }
      return method instanceof Estimator<?> estimator
          ? new EstimatorEstimation<>(estimator, data, options)
          : ModelEstimation.of((DetectabilityModel<?>) method, data, options);
    } catch (NotEstimableException e) {
      return new Settled(data, refusal(e), again);
    }
  }

  /**
   * Refuses a method that does not suit the data.
   *
   * @throws InputException if it does not
   */
  public static void requireSuited(Method<?> method, Data data, Options options) {
    Optional<String> obstacle = method.descriptor().obstacle(data, options);
    if (obstacle.isPresent()) {
      throw new InputException(
          "The method "
              + method.descriptor().id()
              + " "
              + obstacle.get()
              + ". Leave out --method for the methods that suit these data.");
    }
  }

  /**
   * Tells whether the data hold individuals that were not released, of which a method knows
   * nothing.
   */
  public static boolean ignoresLosses(Descriptor<?> method, Data data) {
    return data instanceof Histories histories
        && histories.losses() > 0
        && !method.has(Descriptor.Trait.HANDLES_LOSSES);
  }

  /**
   * Tells whether some lists could not have held some individuals, of which a method knows nothing.
   */
  public static boolean ignoresGaps(Descriptor<?> method, Data data) {
    return data instanceof Histories histories
        && histories.partlySampled() > 0
        && !method.has(Descriptor.Trait.HANDLES_GAPS);
  }

  /** Tells whether the passes differ in effort, of which a method knows nothing. */
  public static boolean ignoresEffort(Descriptor<?> method, Data data) {
    return data instanceof Histories histories
        && histories.effortVaries()
        && !method.has(Descriptor.Trait.HANDLES_EFFORT);
  }

  /** Returns the outcome of a method that refused the data. */
  public static Estimate refusal(RuntimeException reason) {
    return Estimate.notEstimable(String.valueOf(reason.getMessage()));
  }

  /** An outcome with nothing behind it to profile or sample from. */
  public record Settled(Data data, Estimate estimate, Function<Data, Estimation> again)
      implements Estimation {

    @Override
    public Estimation repeat(Data other) {
      return again.apply(other);
    }
  }
}
