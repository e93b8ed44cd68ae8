package org.unseen.core.spi;

import org.unseen.core.InputException;
import org.unseen.core.Options;
import org.unseen.core.data.Data;

/**
 * A model that is no {@link DetectabilityModel}, as where individuals cannot be told apart. The
 * framework does all inference.
 *
 * @param <D> the data it takes
 * @since 0.3
 */
public non-sealed interface GeneralModel<D extends Data> extends Method<D> {
  /**
   * Returns the likelihood of these data.
   *
   * @throws NotEstimableException if the data are too thin for the model
   * @throws InputException if an option does not fit the data
   */
  GeneralLikelihood bind(D data, Options options);
}
