package org.unseen.inference.engine;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.unseen.core.result.Status;
import org.unseen.core.spi.ConditionalLikelihood;

/** The highest maximum of the full or the conditional likelihood, and whether its N is finite. */
final class GlobalMaximum {
  // Multiples of n at which the model is asked for starts.
  private static final double[] GUESSES = {1.5, 1.05, 3, 20};
  private static final double FAR = 1e6;
  private static final int MOST_REFITS = 4;

  final LinkedLikelihood linked;
  final Point point;
  final Status status;

  /** The maxima that the starts led to, any of which an interval may have to reach. */
  final List<Point> maxima = new ArrayList<>();

  private GlobalMaximum(LinkedLikelihood linked, Point point, Status status) {
    this.linked = linked;
    this.point = point;
    this.status = status;
  }

  static GlobalMaximum find(LinkedLikelihood linked, boolean conditional) {
    Objective objective = conditional ? Objective.conditional(linked) : Objective.full(linked);
    List<double[]> tried = new ArrayList<>();
    List<Point> maxima = new ArrayList<>();
    Solution best = null;
    for (double guess : GUESSES) {
      for (double[] start : Starts.at(linked, guess * linked.seen)) {
        if (tried.stream().noneMatch(old -> Arrays.equals(old, start))) {
          tried.add(start);
          Solution found = LocalMaximum.from(objective, start);
          linked.log.climb(
              () -> linked.theta(start), () -> linked.theta(found.point().eta), found.converged());
          best = found.better(best);
          if (found.converged()) {
            maxima.add(found.point());
          }
        }
      }
      if (best != null && best.converged() && linked.likelihood.unimodal()) {
        break;
      }
    }
    GlobalMaximum peak = settle(objective, Objects.requireNonNull(best));
    peak.maxima.addAll(maxima);
    if (!conditional
        || peak.status == Status.OK
        || linked.likelihood.unimodal()
        || linked.likelihood instanceof ConditionalLikelihood) {
      return peak;
    }
    // A conditional climb can run off past a finite maximum that holds the full likelihood back.
    Solution other = LocalMaximum.from(objective, ProfileSearch.of(linked).summit().point.eta);
    return other.point().value > peak.point.value + 10 * other.point().resolution()
        ? settle(objective, other)
        : peak;
  }

  /** Returns the peak of the full likelihood above a point that profiling found. */
  GlobalMaximum above(Point higher) {
    Objective objective = Objective.full(linked);
    GlobalMaximum peak = settle(objective, LocalMaximum.from(objective, higher.eta));
    peak.maxima.addAll(maxima);
    return peak;
  }

  // N is finite only if the likelihood is lower at a far greater N.
  private static GlobalMaximum settle(Objective objective, Solution found) {
    LinkedLikelihood linked = objective.linked;
    Solution best = found;
    boolean trusted =
        linked.likelihood.unimodal() || linked.likelihood instanceof ConditionalLikelihood;
    for (int refits = 0; best.point().valid() && linked.links.length > 0; refits++) {
      Point top = best.point();
      if (objective.escaped(top)) {
        return new GlobalMaximum(linked, top, Status.UNBOUNDED);
      }
      if (trusted && best.converged() && top.unseen < 1000 * linked.seen) {
        break;
      }
      double horizon = Math.max(FAR * linked.seen, 1000 * top.unseen);
      Point far = objective.at(new ProfilePath(linked, top).search(horizon).point().eta);
      boolean remote = top.unseen > FAR * linked.seen;
      // A model whose p cannot fall to n/N is bounded, however well its lowest p fits.
      if (far.value < top.value - top.resolution() || (far.unseen < horizon / 100 && !remote)) {
        break;
      }
      best =
          remote || refits == MOST_REFITS
              ? new Solution(far, true)
              : LocalMaximum.from(objective, far.eta);
      if (remote || refits == MOST_REFITS || best.point().value < far.value + far.resolution()) {
        return new GlobalMaximum(
            linked, best.point().value > top.value ? best.point() : top, Status.UNBOUNDED);
      }
    }
    return new GlobalMaximum(
        linked, best.point(), best.converged() ? Status.OK : Status.NOT_ESTIMABLE);
  }
}
