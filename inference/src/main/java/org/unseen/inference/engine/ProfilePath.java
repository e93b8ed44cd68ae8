package org.unseen.inference.engine;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;

/** The best θ at each N, followed from N to N with every solution kept as a start for the next. */
final class ProfilePath {
  private static final double LONGEST_STRIDE = 2.5;

  // No interval reaches this far below the anchor, so a slow climb is not finished there.
  private static final double DEEPEST = 50;

  private final LinkedLikelihood linked;
  private final double worthwhile;
  private final NavigableMap<Double, Solution> known = new TreeMap<>();
  private final Set<Double> searched = new HashSet<>();

  ProfilePath(LinkedLikelihood linked, Point anchor) {
    this.linked = linked;
    Point top = Objective.fullAt(linked, anchor.unseen).at(anchor.eta);
    worthwhile = top.value - DEEPEST;
    known.put(anchor.unseen, new Solution(top, false));
  }

  /** Returns the maximum at m unseen that continues its neighbours. */
  Solution follow(double unseen) {
    Solution held = known.get(unseen);
    if (held != null && held.converged()) {
      return held;
    }
    Objective objective = Objective.fullAt(linked, unseen);
    List<double[]> given =
        linked.likelihood.unimodal() ? Starts.given(linked, linked.seen + unseen) : List.of();
    Point start = objective.at(given.isEmpty() ? approach(unseen) : nearest(unseen).eta);
    for (double[] eta : given) {
      Point other = objective.at(eta);
      start = other.merit > start.merit ? other : start;
    }
    return keep(unseen, LocalMaximum.from(objective, start.eta, worthwhile));
  }

  /**
   * Returns the highest maximum at m unseen, from the model's starts and from both neighbours too.
   */
  Solution search(double unseen) {
    Solution best = follow(unseen);
    if ((linked.likelihood.unimodal() && best.converged()) || !searched.add(unseen)) {
      return best;
    }
    List<double[]> starts = new ArrayList<>(Starts.at(linked, linked.seen + unseen));
    Stream.of(known.lowerEntry(unseen), known.higherEntry(unseen))
        .filter(Objects::nonNull)
        .forEach(entry -> starts.add(entry.getValue().point().eta));
    for (double[] start : starts) {
      best = keep(unseen, LocalMaximum.from(Objective.fullAt(linked, unseen), start, worthwhile));
    }
    return best;
  }

  /**
   * Carries the best branch near m through all the solutions beyond it, and tells whether any rose.
   */
  boolean extend(double unseen, int direction) {
    NavigableMap<Double, Solution> onward = direction > 0 ? known : known.descendingMap();
    double[] eta =
        Objects.requireNonNullElse(onward.lowerEntry(unseen), onward.firstEntry())
            .getValue()
            .point()
            .eta;
    boolean rose = false;
    for (Map.Entry<Double, Solution> entry : onward.tailMap(unseen, true).entrySet()) {
      Point before = entry.getValue().point();
      Point after =
          keep(
                  entry.getKey(),
                  LocalMaximum.from(Objective.fullAt(linked, entry.getKey()), eta, worthwhile))
              .point();
      rose |= after.value > before.value + 100 * before.resolution();
      eta = after.eta;
    }
    return rose;
  }

  /**
   * Drops the solutions that were only followed, once a search has shown them to be a lower branch.
   */
  void forgetUnsearched(double keep) {
    known.keySet().removeIf(unseen -> unseen != keep && !searched.contains(unseen));
  }

  /** Returns the highest point met so far. */
  Point highest() {
    return known.values().stream()
        .map(Solution::point)
        .max(Comparator.comparingDouble(point -> point.value))
        .orElseThrow();
  }

  private Solution keep(double unseen, Solution found) {
    Solution best = found.better(known.get(unseen));
    known.put(unseen, best);
    return best;
  }

  // Walks towards a distant N in strides, and extends the last stride in a straight line.
  private double[] approach(double unseen) {
    Point near = nearest(unseen);
    double[] slope = new double[near.eta.length];
    while (true) {
      double gap = Math.log((linked.seen + unseen) / (linked.seen + near.unseen));
      double stride = Math.max(-LONGEST_STRIDE, Math.min(LONGEST_STRIDE, gap));
      double next =
          stride == gap
              ? unseen
              : Math.max(0, (linked.seen + near.unseen) * Math.exp(stride) - linked.seen);
      Objective objective = Objective.fullAt(linked, next);
      double[] ahead = near.eta.clone();
      for (int i = 0; i < ahead.length; i++) {
        ahead[i] = linked.links[i].clamp(ahead[i] + stride * slope[i]);
      }
      double[] start = objective.at(ahead).merit > objective.at(near.eta).merit ? ahead : near.eta;
      if (stride == gap) {
        return start;
      }
      Point reached = keep(next, LocalMaximum.from(objective, start, worthwhile)).point();
      if (!reached.valid()) {
        return start;
      }
      for (int i = 0; i < slope.length; i++) {
        slope[i] = (reached.eta[i] - near.eta[i]) / stride;
      }
      near = reached;
    }
  }

  private Point nearest(double unseen) {
    Point nearest = known.firstEntry().getValue().point();
    double least = Double.POSITIVE_INFINITY;
    for (Solution solution : known.values()) {
      Point point = solution.point();
      double ratio = Math.max((point.unseen + 1) / (unseen + 1), (unseen + 1) / (point.unseen + 1));
      if (point.valid() && ratio < least) {
        least = ratio;
        nearest = point;
      }
    }
    return nearest;
  }
}
