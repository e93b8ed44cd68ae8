package org.unseen.core.spi;

import org.unseen.core.InputException;
import org.unseen.core.Options;
import org.unseen.core.data.Data;

/**
 * A binomial detectability model (Liu et al. 2018, eq. 1): a probability p(θ) of being seen at all
 * and a density k(x; θ) of what is recorded about those seen. The framework does all inference.
 *
 * @param <D> the data it takes
 */
public non-sealed interface DetectabilityModel<D extends Data> extends Method<D> {
  /**
   * Returns the likelihood of these data.
   *
   * @throws NotEstimableException if the data are too thin for the model
   * @throws InputException if an option does not fit the data
   */
  Likelihood bind(D data, Options options);

  /**
   * Returns the likelihood to report. A model that needs fits of its own first, such as a search by
   * AIC, overrides this. Simulation from given parameters uses {@link #bind}.
   */
  default Likelihood select(D data, Options options, Fitter fitter) {
    return bind(data, options);
  }
}
