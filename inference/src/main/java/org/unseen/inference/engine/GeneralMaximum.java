package org.unseen.inference.engine;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.unseen.core.result.Status;
import org.unseen.core.spi.GeneralLikelihood;
import org.unseen.core.spi.Profile;
import org.unseen.core.spi.Target;

/** A general likelihood maximised, with the standard error and the profile of any target. */
public final class GeneralMaximum {
  /** The gap in AICc within which an alternative is a close rival (Burnham and Anderson 2004). */
  static final double CLOSE = 4;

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

  /** Fits a likelihood and its alternatives, and keeps the one with the least AICc. */
  public static GeneralMaximum of(GeneralLikelihood first, long seen, FitLog log) {
    return ranked(first, seen, log).get(0).get();
  }

  /**
   * Returns that fit, and then those within {@link #CLOSE} of it. Each is completed when it is
   * asked for.
   */
  public static List<Supplier<GeneralMaximum>> ranked(
      GeneralLikelihood first, long seen, FitLog log) {
    record Climb(LinkedGeneral linked, Solution found, double aicc) {}
    List<Climb> all =
        Stream.concat(Stream.of(first), first.alternatives().stream())
            .map(
                each -> {
                  LinkedGeneral linked = new LinkedGeneral(each, seen, log);
                  Solution found = linked.climb(linked);
                  return new Climb(
                      linked,
                      found,
                      ended(linked, found)
                          ? aicc(
                              found.point().value,
                              linked.links.length,
                              each.sampleSize().orElse(seen))
                          : Double.NaN);
                })
            .sorted(Comparator.comparingDouble(Climb::aicc))
            .toList();
    return IntStream.range(0, all.size())
        .filter(k -> k == 0 || all.get(k).aicc - all.get(0).aicc <= CLOSE)
        .mapToObj(all::get)
        .<Supplier<GeneralMaximum>>map(each -> () -> completed(each.linked, each.found))
        .toList();
  }

  // Refits from any higher point that the profile of N meets.
  private static GeneralMaximum completed(LinkedGeneral linked, Solution found) {
    GeneralMaximum fit = new GeneralMaximum(linked, found);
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

  /** Returns the profile of a target by its place in the list. */
  public Profile profile(int target) {
    return target == 0 ? profile : profile(linked.likelihood.targets().get(target));
  }

  /** Returns the best θ at a given N, if N can have that value. */
  public Optional<double[]> thetaAt(double size) {
    return profile.at(size).map(found -> linked.theta(found.eta));
  }
}
