package org.unseen.core.spi;

import org.unseen.core.Options;
import org.unseen.core.result.Status;

/** The engine, as lent to a model that chooses among likelihoods. */
@FunctionalInterface
public interface Fitter {
  /** Maximises a likelihood. A {@link ConditionalLikelihood} is always fitted conditionally. */
  Maximum maximise(Likelihood likelihood, Options.LikelihoodType type);

  /** The outcome of a fit. */
  interface Maximum {
    /** Returns how the fit ended. The other figures are NaN if it is not estimable. */
    Status status();

    /** Returns the parameters at the maximum. */
    double[] theta();

    /** Returns the estimate of N, which is infinite if it is unbounded. */
    double population();

    /** Returns the maximum of the log-likelihood. */
    double logLikelihood();

    /** Returns the number of parameters, with N among them unless the fit is conditional. */
    int parameterCount();

    /** Returns Akaike's information criterion. */
    default double aic() {
      return 2 * (parameterCount() - logLikelihood());
    }
  }
}
