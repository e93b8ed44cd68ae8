package org.unseen.core.result;

import java.util.List;

/**
 * What a likelihood model adds to an estimate. A figure that does not exist is NaN.
 *
 * @param detectionProbability p, the probability of being seen at all
 * @param logLikelihood the maximum of the chosen likelihood
 * @param parameterCount the parameters, with N among them in the full likelihood
 * @param aic Akaike's information criterion
 * @param aicc the same, corrected for the number seen
 * @param basis what the likelihood describes; only models with the same basis can be ranked
 * @param weight the AICc weight among the analysis's models with the same basis
 * @param parameters the estimates of the model's parameters
 */
public record ModelSummary(
    double detectionProbability,
    double logLikelihood,
    int parameterCount,
    double aic,
    double aicc,
    String basis,
    double weight,
    List<ParameterEstimate> parameters) {
  /** Copies the list. */
  public ModelSummary {
    parameters = List.copyOf(parameters);
  }

  /**
   * One parameter.
   *
   * @param name its name
   * @param estimate its estimate, which is infinite at some edges
   * @param se its standard error, or NaN on an edge
   */
  public record ParameterEstimate(String name, double estimate, double se) {}

  /** Returns a copy with another weight. */
  public ModelSummary withWeight(double share) {
    return new ModelSummary(
        detectionProbability, logLikelihood, parameterCount, aic, aicc, basis, share, parameters);
  }
}
