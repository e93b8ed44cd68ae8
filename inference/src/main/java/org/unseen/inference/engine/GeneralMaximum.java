package org.unseen.inference.engine;

import java.util.Comparator;
import java.util.Optional;
import java.util.stream.Stream;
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
  private final boolean ended;

  private GeneralMaximum(LinkedGeneral linked, Solution found) {
    this.linked = linked;
    point = found.point();
    ended = ended(linked, found);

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

  /**
   * Fits a likelihood and its alternatives, and keeps the one with the least AICc. It refits from
   * any higher point that the profile of N meets.
   */
  public static GeneralMaximum of(GeneralLikelihood first, long seen, FitLog log) {
    record Climb(LinkedGeneral linked, Solution found) {}
    Climb best =
        Stream.concat(Stream.of(first), first.alternatives().stream())
            .map(each -> new LinkedGeneral(each, seen, log))
            .map(each -> new Climb(each, each.climb(each)))
            .min(
                Comparator.comparing((Climb each) -> !ended(each.linked, each.found))
                    .thenComparingDouble(
                        each ->
                            aicc(
                                each.found.point().value,
                                each.linked.links.length,
                                each.linked.likelihood.sampleSize().orElse(seen))))
            .orElseThrow();
    LinkedGeneral linked = best.linked;
    GeneralMaximum fit = new GeneralMaximum(linked, best.found);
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

  /** Returns AICc, which is NaN where the parameters leave too few units. */
  public static double aicc(double logLikelihood, int parameters, long sampleSize) {
    double spare = sampleSize - parameters - 1.0;
    return spare > 0
        ? 2 * (parameters - logLikelihood) + 2.0 * parameters * (parameters + 1) / spare
        : Double.NaN;
  }

  private static boolean ended(LinkedGeneral linked, Solution found) {
    return found.converged() || (found.point().valid() && linked.escaped(found.point().eta));
  }

  /** Returns the likelihood that was kept. */
  public GeneralLikelihood likelihood() {
    return linked.likelihood;
  }

  /** Returns whether N has a finite maximum. {@link #covariance} finds the edges. */
  public Status status() {
    if (!ended) {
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
