package org.unseen.estimators.frequency;

import java.util.function.ToDoubleFunction;
import org.unseen.core.Options;
import org.unseen.core.data.Captures;
import org.unseen.core.data.Frequencies;
import org.unseen.core.result.Estimate;
import org.unseen.core.spi.Descriptor;

/**
 * An estimator that is a smooth formula in the frequencies. It reports Good's sample coverage too.
 */
public final class FormulaEstimator extends FrequencyEstimator {
  private final ToDoubleFunction<RealFrequencies> formula;

  /** Creates the estimator. */
  public FormulaEstimator(
      Descriptor<Captures> descriptor, ToDoubleFunction<RealFrequencies> formula) {
    super(descriptor, 2);
    this.formula = formula;
  }

  @Override
  protected Estimate compute(Captures data, Options options) {
    Frequencies f = data.frequencies();
    return RealFrequencies.estimate(f, formula).withDetail("coverage", 1 - f.f(1) / f.captures());
  }
}
