package org.unseen.inference;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.unseen.core.Option;
import org.unseen.core.Options.InformationType;
import org.unseen.core.Options.LikelihoodType;
import org.unseen.core.data.Captures;
import org.unseen.core.data.Data;
import org.unseen.core.data.Frequencies;
import org.unseen.core.data.Histories;
import org.unseen.core.numeric.Logs;
import org.unseen.core.result.Estimate;
import org.unseen.core.result.Status;
import org.unseen.core.result.TestResult;
import org.unseen.core.spi.CountLikelihood;
import org.unseen.core.spi.Likelihood;
import org.unseen.core.spi.Profile;
import org.unseen.inference.assumption.TailProbabilities;
import org.unseen.inference.engine.MaximumLikelihood;
import org.unseen.inference.engine.Uncertainty;

/** A model fitted to one data set, with its profile likelihood and likelihood-ratio tests. */
public final class Fit {
  private final String method;
  private final Data data;
  private final Likelihood likelihood;
  private final MaximumLikelihood maximum;
  private final InformationType information;
  private final boolean constrained;
  private final @Nullable Uncertainty uncertainty;
  private final Estimate estimate;

  Fit(
      String method,
      Data data,
      Likelihood likelihood,
      LikelihoodType type,
      InformationType information) {
    this.method = method;
    this.data = data;
    this.likelihood = likelihood;
    this.information = information;
    maximum = new MaximumLikelihood(likelihood, type);
    constrained = maximum.status().hasEstimate() && maximum.constrained();
    // On a constraint k can touch 0, where the expected information diverges and the se vanishes.
    InformationType usable =
        (information == InformationType.EXPECTED && constrained)
            ? InformationType.SCORE
            : information;
    uncertainty = maximum.status().hasEstimate() ? maximum.uncertainty(usable) : null;
    if (maximum.status() == Status.NOT_ESTIMABLE) {
      estimate = Estimate.notEstimable("The fit did not converge, so it gives no estimate.");
    } else {
      estimate =
          likelihood.review(
              uncertainty == null
                  ? Estimate.unbounded(
                      "The likelihood keeps rising as N grows, so this model gives no finite estimate.")
                  : finite(uncertainty),
              maximum.theta());
    }
  }

  private Estimate finite(Uncertainty spread) {
    List<String> edges = new ArrayList<>();
    if (maximum.status() == Status.BOUNDARY) {
      edges.add("N equals the number seen");
    } else if (spread.blindToPopulation() && spread.used() == InformationType.EXPECTED) {
      return Estimate.notEstimable(
          "These data cannot identify N under this model: different values fit equally well.");
    }
    if (!spread.edges().isEmpty()) {
      edges.add(
          listed(spread.edges())
              + (spread.edges().size() == 1
                  ? " is at an end of its range"
                  : " are at an end of their range"));
    }
    if (constrained) {
      edges.add("a constraint of the model binds");
    }
    double se = spread.populationSe();
    Estimate found =
        edges.isEmpty()
            ? Estimate.of(maximum.population(), se)
            : Estimate.boundary(
                maximum.population(),
                se,
                "The maximum lies on an edge ("
                    + String.join("; ", edges)
                    + "), where the standard error is a poor guide.");
    if (found.se().isEmpty()) {
      return found.withNote("There is no standard error: the information matrix is singular.");
    }
    return spread.used() == information
        ? found
        : found.withNote(
            "Standard errors use the "
                + Option.text(spread.used())
                + " information, as the "
                + Option.text(information)
                + " one is not available here.");
  }

  private static String listed(List<String> names) {
    return names.size() <= 6
        ? String.join(", ", names)
        : String.join(", ", names.subList(0, 4)) + " and " + (names.size() - 4) + " more";
  }

  /** Returns the estimate of N with its standard error, or the reason why there is none. */
  public Estimate estimate() {
    return estimate;
  }

  /** Returns the likelihood that was maximised. */
  public Likelihood likelihood() {
    return likelihood;
  }

  /**
   * Returns θ at the maximum, as the likelihood takes it. Its {@link Likelihood#quantities} turn θ
   * into the parameters that are reported.
   */
  public double[] theta() {
    return maximum.theta();
  }

  /**
   * Returns the maximum of the log-likelihood, or its supremum where N is unbounded. Given
   * histories, a model of frequencies omits its binomial coefficients, so that all models share one
   * constant.
   */
  public double logLikelihood() {
    return maximum.logLikelihood()
        - (data instanceof Histories && likelihood instanceof CountLikelihood ? orderings() : 0);
  }

  private double orderings() {
    Frequencies f = ((Captures) data).frequencies();
    return IntStream.range(0, f.size())
        .mapToDouble(
            row -> f.count(row) * Logs.choose(f.occasions().count(), (double) f.times(row)))
        .sum();
  }

  /** Returns the covariance of (N, θ), with N first, if N is finite (Burnham 1972, 3.3.8). */
  public Optional<double[][]> covariance() {
    return Optional.ofNullable(uncertainty).map(Uncertainty::covariance);
  }

  /**
   * Returns the profile of the full likelihood, unless the model is conditional only or has no fit.
   */
  public Optional<Profile> profile() {
    return estimate.status() == Status.NOT_ESTIMABLE ? Optional.empty() : maximum.profile();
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
        maximum.deviance(population, theta).orElseThrow(this::noProfile), 1 + theta.length);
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

  MaximumLikelihood maximum() {
    return maximum;
  }

  Optional<Uncertainty> uncertainty() {
    return Optional.ofNullable(uncertainty).filter(present -> estimate.status().hasEstimate());
  }
}
