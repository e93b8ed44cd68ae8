package org.unseen.inference.ensemble;

import org.unseen.inference.engine.Draw;

/** The likelihood of what was recorded about those seen, in a population of several classes. */
interface ClassLikelihood {
  /**
   * Returns the conditional log-likelihood, with the odds of never being seen as the quantity.
   *
   * @param trend the rise in log-odds over the study that is due to time
   * @param response the rise in log-odds after an individual's first capture
   */
  Draw<Double> at(CaptureClasses population, double trend, double response);
}
