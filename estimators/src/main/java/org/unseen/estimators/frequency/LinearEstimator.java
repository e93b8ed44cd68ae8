package org.unseen.estimators.frequency;

import java.util.Optional;
import java.util.function.Function;
import java.util.function.LongToDoubleFunction;
import org.unseen.core.Options;
import org.unseen.core.data.Captures;
import org.unseen.core.data.Frequencies;
import org.unseen.core.result.Estimate;
import org.unseen.core.spi.Descriptor;

/** An estimator Σ a_j f_j. */
public final class LinearEstimator extends FrequencyEstimator {
  private final Function<Frequencies, LongToDoubleFunction> weights;

  /** Creates the estimator from its weights for given data. */
  public LinearEstimator(
      Descriptor<Captures> descriptor,
      int leastOccasions,
      Function<Frequencies, LongToDoubleFunction> weights) {
    super(descriptor, leastOccasions);
    this.weights = weights;
  }

  @Override
  protected Estimate compute(Captures data, Options options) {
    return RealFrequencies.linear(data.frequencies(), weights.apply(data.frequencies()));
  }

  @Override
  public Optional<LongToDoubleFunction> weights(Captures data, Options options) {
    return refusal(data, options).isPresent()
        ? Optional.empty()
        : Optional.of(weights.apply(data.frequencies()));
  }
}
