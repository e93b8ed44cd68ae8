package org.unseen.inference;

import java.util.List;
import java.util.Optional;
import org.unseen.core.data.Data;
import org.unseen.core.result.Estimate;
import org.unseen.core.result.TestResult;
import org.unseen.core.spi.Likelihood;
import org.unseen.core.spi.Profile;
import org.unseen.inference.assumption.TailProbabilities;
import org.unseen.inference.fit.ModelEstimation;
import org.unseen.inference.fit.ModelFit;

/** A model fitted to one data set, with its profile likelihood and likelihood-ratio tests. */
public final class Fit {
  private final String method;
  private final Data data;
  private final ModelFit fit;

  Fit(ModelEstimation estimation) {
    method = estimation.method();
    data = estimation.data();
    fit = estimation.fit();
  }

  /** Returns the estimate of N with its standard error, or the reason why there is none. */
  public Estimate estimate() {
    return fit.estimate();
  }

  /** Returns the likelihood that was maximised. */
  public Likelihood likelihood() {
    return fit.likelihood();
  }

  /**
   * Returns θ at the maximum, as the likelihood takes it. Its {@link Likelihood#quantities} turn θ
   * into the parameters that are reported.
   */
  public double[] theta() {
    return fit.theta();
  }

  /**
   * Returns the maximum of the log-likelihood, or its supremum where N is unbounded. Given
   * histories, a model of frequencies omits its binomial coefficients, so that all models share one
   * constant.
   */
  public double logLikelihood() {
    return fit.logLikelihood();
  }

  /** Returns the covariance of (N, θ), with N first, if N is finite (Burnham 1972, 3.3.8). */
  public Optional<double[][]> covariance() {
    return fit.covariance();
  }

  /**
   * Returns the profile of the full likelihood, unless the model is conditional only or has no fit.
   */
  public Optional<Profile> profile() {
    return fit.profile();
  }

  /**
   * Tests that N has a given value, on 1 df (Liu et al. 2018, Theorem 1).
   *
   * @throws IllegalArgumentException if the value is below the number seen
   * @throws IllegalStateException if there is no {@link #profile}
   */
  public TestResult test(double population) {
    return ratioTest(profile().orElseThrow(this::noProfile).deviance(population), 1);
  }

  /**
   * Tests that N and θ have given values, on 1 + dim θ df (Liu et al. 2018, Theorem 1).
   *
   * @throws IllegalArgumentException if N is below the number seen, or θ has the wrong length
   * @throws IllegalStateException if there is no {@link #profile}
   */
  public TestResult test(double population, double[] theta) {
    if (!(population >= data.observed())) {
      throw new IllegalArgumentException(
          "N must be at least the " + data.observed() + " seen, not " + population);
    }
    return ratioTest(
        fit.maximum().deviance(population, theta).orElseThrow(this::noProfile), 1 + theta.length);
  }

  private TestResult ratioTest(double deviance, int df) {
    double p = TailProbabilities.chiSquared(deviance, df);
    return new TestResult(
        "likelihood-ratio",
        method,
        deviance,
        df,
        p,
        p < TestResult.SIGNIFICANCE
            ? "The data contradict the supposed values."
            : "The data agree with the supposed values.",
        List.of());
  }

  private IllegalStateException noProfile() {
    return new IllegalStateException(method + " has no full likelihood to test by");
  }
}
