package org.unseen.inference;

import java.util.function.Function;
import org.unseen.core.Options;
import org.unseen.core.data.Data;
import org.unseen.core.numeric.Replicates;
import org.unseen.core.result.Estimate;
import org.unseen.core.spi.DetectabilityModel;
import org.unseen.core.spi.Estimation;
import org.unseen.core.spi.Estimator;
import org.unseen.core.spi.Method;
import org.unseen.core.spi.NotEstimableException;

/** Applies a method of either kind to data. */
final class Estimations {
  private Estimations() {}

  static Estimation of(Method<?> method, Data data, Options options) {
    Function<Data, Estimation> again = other -> of(method, other, Replicates.inner(options));
    if (data.observed() == 0) {
      return new Settled(data, Estimate.notEstimable("No one was seen."), again);
    }
    try {
      return method instanceof Estimator<?> estimator
          ? new EstimatorEstimation<>(estimator, data, options)
          : ModelEstimation.of((DetectabilityModel<?>) method, data, options);
    } catch (NotEstimableException e) {
      return new Settled(data, refusal(e), again);
    }
  }

  static Estimate refusal(RuntimeException reason) {
    return Estimate.notEstimable(String.valueOf(reason.getMessage()));
  }

  /** An outcome with nothing behind it to profile or sample from. */
  record Settled(Data data, Estimate estimate, Function<Data, Estimation> again)
      implements Estimation {

    @Override
    public Estimation repeat(Data other) {
      return again.apply(other);
    }
  }
}
