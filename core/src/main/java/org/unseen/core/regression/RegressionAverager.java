package org.unseen.core.regression;

import java.util.Optional;
import java.util.ServiceLoader;
import java.util.Set;
import org.unseen.core.Options;
import org.unseen.core.data.Captures;
import org.unseen.core.result.Estimate;
import org.unseen.core.spi.NotEstimableException;

/**
 * The engine, as lent to a rule that is a list of regressions with priors. Inference provides it.
 */
public abstract class RegressionAverager {
  private static final class Installed {
    static final Optional<RegressionAverager> FIRST =
        ServiceLoader.load(RegressionAverager.class, RegressionAverager.class.getClassLoader())
            .findFirst();
  }

  /** Creates the provider. */
  protected RegressionAverager() {}

  /**
   * Returns the installed one.
   *
   * @throws NotEstimableException if there is none
   */
  public static RegressionAverager installed() {
    return Installed.FIRST.orElseThrow(
        () ->
            new NotEstimableException(
                "This method needs the module unseen-inference, which is not installed."));
  }

  /**
   * Returns the estimate from a regression with each of some shapes of random intercept.
   *
   * @param inflation the prior probability that a share is held at one record
   * @throws NotEstimableException if none converges
   */
  public abstract Estimate average(
      ShiftedRows rows, Captures data, Set<Leftover> shapes, double inflation, Options options);
}
