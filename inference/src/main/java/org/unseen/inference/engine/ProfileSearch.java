package org.unseen.inference.engine;

import java.util.HashMap;
import java.util.Map;
import org.unseen.core.result.Status;
import org.unseen.core.spi.Profile;

/** The profile likelihood, and the N at which its deviance crosses a cut-off. */
final class ProfileSearch implements Profile {
  /** The cut-off of a 95% interval. A model with several maxima is searched at least this far. */
  static final double USUAL_CUTOFF = 3.841458820694124;

  // Where a profile that has crossed the cut-off is checked for a return: multiples of the unseen.
  private static final double[] BELOW = {0, 0.1, 0.5};
  private static final double[] ABOVE = {1e6, 1000, 30, 4, 1.5};
  private static final double LONGEST_STRIDE = 2.3;
  private static final double JUMP = 1e-3;
  // A model that fixes p at 1 has a limit closer than this to n.
  private static final double SHORTEST = 1e-6;
  private static final int MOST_ROUNDS = 8;

  private final GlobalMaximum peak;
  private final ProfilePath ridge;
  private final double seen;
  private final double horizon;
  private final boolean unimodal;
  // The limits found so far, by their cut-off to seven digits.
  private final Map<Float, Double> lowerLimits = new HashMap<>();
  private final Map<Float, Double> upperLimits = new HashMap<>();

  private ProfileSearch(GlobalMaximum peak) {
    this.peak = peak;
    this.ridge = new ProfilePath(peak.linked, peak.point);
    this.seen = peak.linked.seen;
    this.horizon = Math.max(1e8 * seen, 1e4 * peak.point.unseen);
    this.unimodal = peak.linked.likelihood.unimodal();
  }

  /** Maximises the full likelihood, and refits from any higher point that profiling meets. */
  static ProfileSearch of(LinkedLikelihood linked) {
    ProfileSearch profile = new ProfileSearch(GlobalMaximum.find(linked, false));
    for (int round = 0;
        round < MOST_ROUNDS && !profile.unimodal && profile.peak.point.valid();
        round++) {
      // With no lower limit to search at, a maximum that exists only near N = n would be missed.
      if (profile.lower(USUAL_CUTOFF) == profile.seen) {
        profile.ridge.search(0);
      }
      profile.upper(USUAL_CUTOFF);
      Point highest = profile.ridge.highest();
      if (highest.value <= profile.peak.point.value + 10 * highest.resolution()) {
        break;
      }
      profile = new ProfileSearch(profile.peak.above(highest));
    }
    return profile;
  }

  GlobalMaximum summit() {
    return peak;
  }

  synchronized Point at(double population) {
    if (!(population >= seen && Double.isFinite(population))) {
      throw new IllegalArgumentException(
          "N must be finite and at least the " + (long) seen + " seen, not " + population);
    }
    return ridge.search(population - seen).point();
  }

  @Override
  public double peak() {
    return peak.status == Status.UNBOUNDED ? Double.POSITIVE_INFINITY : seen + peak.point.unseen;
  }

  @Override
  public double deviance(double population) {
    return deviance(at(population));
  }

  private double deviance(Point point) {
    return Math.max(0, 2 * (peak.point.value - point.value));
  }

  @Override
  public synchronized double lower(double cutoff) {
    return lowerLimits.computeIfAbsent((float) cutoff, key -> seen + limit(cutoff, -1, BELOW));
  }

  @Override
  public synchronized double upper(double cutoff) {
    return peak.status == Status.UNBOUNDED
        ? Double.POSITIVE_INFINITY
        : upperLimits.computeIfAbsent((float) cutoff, key -> seen + limit(cutoff, 1, ABOVE));
  }

  private double limit(double cutoff, int direction, double[] checks) {
    double inside = peak.point.unseen;
    for (int round = 0; round < MOST_ROUNDS; round++) {
      double limit = crossing(inside, cutoff, direction);
      if (limit == 0 || Double.isInfinite(limit)) {
        return limit;
      }
      inside = Double.NaN;
      for (int i = 0; i < checks.length && !unimodal && Double.isNaN(inside); i++) {
        double unseen =
            direction < 0 ? limit * checks[i] : Math.min(horizon, (limit + 1) * checks[i]);
        inside = deviance(ridge.search(unseen).point()) <= cutoff ? unseen : inside;
      }
      for (Point other : peak.maxima) {
        if (Double.isNaN(inside)
            && direction * (other.unseen - limit) > 0
            && deviance(other) <= cutoff
            && deviance(ridge.search(other.unseen).point()) <= cutoff) {
          inside = other.unseen;
        }
      }
      if (Double.isNaN(inside)) {
        Point followed = ridge.follow(limit).point();
        // A jump across the cut-off is no crossing: the points just beyond it lie on a lower
        // branch.
        if (!unimodal
            && Math.abs(deviance(followed) - cutoff) > JUMP + 100 * followed.resolution()
            && ridge.extend(limit, direction)) {
          inside = limit;
          continue;
        }
        if (ridge.search(limit).point().value <= followed.value + 100 * followed.resolution()) {
          // Where the fits just beyond it failed, the deviance jumps, and the limit is unknown.
          boolean failed =
              limit > SHORTEST
                  && Math.abs(deviance(followed) - cutoff)
                      > 100 * (JUMP + 100 * followed.resolution());
          if (failed) {
            break;
          }
          return limit;
        }
        inside = limit;
      }
      ridge.forgetUnsearched(inside);
    }
    // No limit held up under search, so none is claimed.
    return direction < 0 ? 0 : Double.POSITIVE_INFINITY;
  }

  // Newton's method on √deviance against x = ln(1 + m), which is nearly a line, inside a bracket.
  private double crossing(double from, double cutoff, int direction) {
    double end = direction < 0 ? 0 : Math.log1p(horizon);
    double inside = Math.log1p(from);
    double outside = Double.NaN;
    double x = inside + direction * Math.min(0.5, 4 / Math.sqrt(seen));
    for (int i = 0; i < 200; i++) {
      x = direction < 0 ? Math.max(x, end) : Math.min(x, end);
      Point point = ridge.follow(Math.expm1(x)).point();
      double deviance = deviance(point);
      if (deviance <= cutoff && x == end) {
        return direction < 0 ? 0 : Double.POSITIVE_INFINITY;
      }
      if (Math.abs(deviance - cutoff) < 1e-7 + 4 * point.rounding()
          || Math.abs(outside - inside) < 1e-12) {
        break;
      }
      inside = deviance <= cutoff ? x : inside;
      outside = deviance <= cutoff ? outside : x;
      // θ is at its best, so the profile's slope is the partial derivative in N.
      double slope =
          -2 * (BinomialTerm.digammaGap(seen, point.unseen) + point.logMiss) * (1 + point.unseen);
      double move = 2 * (Math.sqrt(cutoff * deviance) - deviance) / slope;
      if (Double.isNaN(outside)) {
        x +=
            direction
                * (direction * move > 0
                    ? Math.min(direction * move, LONGEST_STRIDE)
                    : LONGEST_STRIDE);
      } else {
        x =
            (x + move - inside) * (x + move - outside) < 0 && i < 40
                ? x + move
                : (inside + outside) / 2;
      }
    }
    return Math.expm1(x);
  }
}
