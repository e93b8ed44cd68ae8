package org.unseen.core.spi;

import java.util.Optional;
import org.unseen.core.data.Data;

/**
 * A model with a finite estimate, as a {@link StudyDesign} sees it.
 *
 * @since 0.2
 */
public interface FittedModel {
  /** Returns the model's id. */
  String method();

  /** Returns the likelihood that was maximised. */
  Likelihood likelihood();

  /** Returns θ at the maximum. */
  double[] theta();

  /** Returns the covariance of θ, with zeros for a parameter on an edge. */
  double[][] covariance();

  /** Returns the fit of the same likelihood given who was seen, if it has an estimate. */
  Optional<FittedModel> conditional();

  /** Returns the estimate of N. */
  double population();

  /** Fits the same model to other data, such as a resample, on the calling thread. */
  Optional<FittedModel> refit(Data other);
}
