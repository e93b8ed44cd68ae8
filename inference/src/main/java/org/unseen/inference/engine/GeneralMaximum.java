package org.unseen.inference.engine;

import java.util.Optional;
import org.unseen.core.result.Status;
import org.unseen.core.spi.GeneralLikelihood;
import org.unseen.core.spi.Profile;
import org.unseen.core.spi.Target;

/** A general likelihood maximised, with the standard error and the profile of any target. */
public final class GeneralMaximum {
  private static final int MOST_REFITS = 5;

  // The relative error of a Hessian that comes from differences.
  private static final double NOISE = 1e-6;

  private final LinkedGeneral linked;
  private final Point point;
  private final double[][] curvature;
  private final Covariance covariance;
  private final TargetProfile profile;
  private final boolean converged;

  private GeneralMaximum(LinkedGeneral linked, Solution found) {
    this.linked = linked;
    point = found.point();
    converged = found.converged();

    curvature = linked.surface(linked).observedCurvature(point);
    double[] slope =
        Differences.gradient(
            eta -> Math.log(linked.population.applyAsDouble(linked.theta(eta))), point.eta);
    covariance =
        new Covariance(
            linked.links,
            point,
            Optional.of(Matrices.copy(curvature)).filter(Matrices::finite),
            1,
            i -> Math.abs(slope[i]) < 1e-3,
            NOISE);
    profile = new TargetProfile(linked, linked.population, point, curvature, covariance);
  }

  /** Fits a likelihood, and refits from any higher point that the profile of N meets. */
  public static GeneralMaximum of(GeneralLikelihood likelihood, long seen, FitLog log) {
    LinkedGeneral linked = new LinkedGeneral(likelihood, seen, log);
    GeneralMaximum fit = new GeneralMaximum(linked, linked.climb(linked));
    for (int round = 0;
        round < MOST_REFITS && fit.point.valid() && !linked.escaped(fit.point.eta);
        round++) {
      fit.profile.lower(ProfileSearch.USUAL_CUTOFF);
      fit.profile.upper(ProfileSearch.USUAL_CUTOFF);
      Point highest = fit.profile.highest();
      if (highest.value < fit.point.value + TargetProfile.LEVEL / 10) {
        break;
      }
      fit = new GeneralMaximum(linked, Optimiser.from(linked.surface(linked), highest.eta));
    }
    return fit;
  }

  /** Returns whether N has a finite maximum. {@link #covariance} finds the edges. */
  public Status status() {
    if (!converged && !(point.valid() && linked.escaped(point.eta))) {
      return Status.NOT_ESTIMABLE;
    }
    return Double.isInfinite(profile.peak()) ? Status.UNBOUNDED : Status.OK;
  }

  /** Tells whether a target can change in a direction about which the data say nothing. */
  public boolean blindTo(Target target) {
    return covariance.blindTo(covariance.gradient(target.value()));
  }

  /** Returns θ at the maximum. */
  public double[] theta() {
    return linked.theta(point.eta);
  }

  /** Returns the maximum of the log-likelihood. */
  public double logLikelihood() {
    return point.value;
  }

  /** Returns the inverse of the observed information. */
  public Covariance covariance() {
    return covariance;
  }

  /** Returns the profile of N. */
  public Profile profile() {
    return profile;
  }

  /** Returns the profile of any target. */
  public Profile profile(Target target) {
    return new TargetProfile(linked, target.value(), point, curvature, covariance);
  }

  /** Returns the best θ at a given N, if N can have that value. */
  public Optional<double[]> thetaAt(double size) {
    return profile.at(size).map(found -> linked.theta(found.eta));
  }
}
