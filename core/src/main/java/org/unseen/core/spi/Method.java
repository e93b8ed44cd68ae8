package org.unseen.core.spi;

import org.unseen.core.data.Data;

/**
 * A way to estimate N. Implementations are stateless, and are called from several threads.
 *
 * @param <D> the data it takes
 */
public sealed interface Method<D extends Data> permits Estimator, DetectabilityModel, GeneralModel {
  /** Returns what the method is and what it takes. */
  Descriptor<D> descriptor();
}
