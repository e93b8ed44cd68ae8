package org.unseen.inference.engine;

import java.util.Arrays;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.unseen.core.Option;
import org.unseen.core.Options.InformationType;
import org.unseen.core.Options.LikelihoodType;
import org.unseen.core.numeric.Logs;
import org.unseen.core.result.Status;
import org.unseen.core.spi.ConditionalLikelihood;
import org.unseen.core.spi.Fitter;
import org.unseen.core.spi.Likelihood;
import org.unseen.core.spi.Profile;

/** A likelihood maximised in one of the three ways. The engine's only door. */
public final class MaximumLikelihood implements Fitter.Maximum {
  private static final double BINDING = 1e-7;

  private final LinkedLikelihood linked;
  private final boolean conditional;
  private final Point point;
  private final Status status;
  private @Nullable ProfileSearch profile;

  /** Fits a likelihood. A {@link ConditionalLikelihood} is always fitted conditionally. */
  public MaximumLikelihood(Likelihood likelihood, LikelihoodType type, FitLog log) {
    linked = new LinkedLikelihood(likelihood, log);
    conditional = type == LikelihoodType.CONDITIONAL || likelihood instanceof ConditionalLikelihood;
    profile = conditional ? null : ProfileSearch.of(linked);
    GlobalMaximum peak = profile == null ? GlobalMaximum.find(linked, true) : profile.summit();
    Point top = peak.point;
    if (profile != null && type == LikelihoodType.INTEGER && peak.status == Status.OK) {
      Point below = profile.at(linked.seen + Math.floor(top.unseen));
      Point above = profile.at(linked.seen + Math.ceil(top.unseen));
      top = above.value > below.value ? above : below;
    }
    point = top;
    status = peak.status == Status.OK && top.unseen < 1e-6 ? Status.BOUNDARY : peak.status;
    log.debug(
        () ->
            status == Status.NOT_ESTIMABLE
                ? "did not converge from any start"
                : "the " + Option.text(type) + " likelihood is highest at N = " + population());
  }

  /** Tells whether the conditional likelihood was maximised. */
  public boolean conditional() {
    return conditional;
  }

  /** Returns {@link Status#BOUNDARY} only for N = n; {@link Uncertainty} finds the other edges. */
  @Override
  public Status status() {
    return status;
  }

  @Override
  public double[] theta() {
    return linked.theta(point.eta);
  }

  @Override
  public double population() {
    return switch (status) {
      case OK -> linked.seen + point.unseen;
      case BOUNDARY -> linked.seen;
      case UNBOUNDED -> Double.POSITIVE_INFINITY;
      case NOT_ESTIMABLE -> Double.NaN;
    };
  }

  @Override
  public double logLikelihood() {
    return status == Status.NOT_ESTIMABLE
        ? Double.NaN
        : point.value + (conditional ? 0 : Logs.factorial(linked.seen));
  }

  @Override
  public int parameterCount() {
    return linked.links.length + (conditional ? 0 : 1);
  }

  /** Tells whether one of the model's constraints holds the fit back. */
  public boolean constrained() {
    double[] constraints = linked.likelihood.constraints(theta());
    // A constraint that is 0 because nothing depends on it leaves the slope at 0.
    if (Arrays.stream(constraints).noneMatch(value -> value < BINDING)) {
      return false;
    }
    Objective objective = conditional ? Objective.conditional(linked) : Objective.full(linked);
    return Arrays.stream(linked.gradient(point.eta, objective.binomialSlope(point)))
        .anyMatch(slope -> Math.abs(slope) > 0.01);
  }

  /** Returns the covariance at the maximum. */
  public Uncertainty uncertainty(InformationType type) {
    return new Uncertainty(linked, point, type);
  }

  /** Returns the profile of the full likelihood, unless the model has none or its fit failed. */
  public Optional<Profile> profile() {
    return search().map(Profile.class::cast);
  }

  /** Returns the best θ at a given N, where there is a profile. */
  public Optional<double[]> thetaAt(double population) {
    return search().map(found -> linked.theta(found.at(population).eta));
  }

  /**
   * Returns R(N, θ), twice the fall of the full likelihood from its maximum, where there is a
   * profile.
   */
  public Optional<Double> deviance(double population, double[] theta) {
    return search()
        .map(
            found ->
                Math.max(
                    0,
                    2
                        * (found.summit().point.value
                            - Objective.fullAt(linked, population - linked.seen)
                                .at(linked.eta(theta))
                                .value)));
  }

  private synchronized Optional<ProfileSearch> search() {
    if (profile == null && !(linked.likelihood instanceof ConditionalLikelihood)) {
      profile = ProfileSearch.of(linked);
    }
    return Optional.ofNullable(profile)
        .filter(found -> found.summit().status != Status.NOT_ESTIMABLE);
  }
}
