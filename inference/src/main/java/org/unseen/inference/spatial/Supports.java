package org.unseen.inference.spatial;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.unseen.core.numeric.Interrupts;
import org.unseen.core.spatial.Place;

/**
 * The tiles on which each history's centre can lie. Its integrand is at most the product of g over
 * its captures. A tile is left out if that stays as far below a value that the integrand attains as
 * g at the mask's reach is below its peak.
 */
final class Supports {
  private final Terms terms;
  private final Mask mask;
  private final Falloff curve;
  private final double[] eta;
  private final List<Place> traps;
  private final List<BitSet> tilesOfTrap;
  // Σ g over the traps around a point.
  private final Map<Place, Double> surrounding = new HashMap<>();

  Supports(Terms terms, Mask mask, Falloff curve, double[] eta) {
    this.eta = eta;
    this.terms = terms;
    this.mask = mask;
    this.curve = curve;
    traps = terms.detection.data.layout().places();
    tilesOfTrap = traps.stream().map(trap -> new BitSet()).toList();
    for (int t = 0; t < mask.tiles.size(); t++) {
      for (int trap : mask.tiles.get(t).traps) {
        tilesOfTrap.get(trap).set(t);
      }
    }
  }

  /** Returns the histories of each tile. */
  List<BitSet> byTile() {
    List<BitSet> histories = mask.tiles.stream().map(tile -> new BitSet()).toList();
    for (int h = 0; h < terms.histories.size(); h++) {
      Interrupts.check();
      for (int tile : tiles(terms.histories.get(h))) {
        histories.get(tile).set(h);
      }
    }
    return histories;
  }

  private record Visited(Place trap, double times) {}

  private int[] tiles(Terms.Sum history) {
    List<Visited> visited = new ArrayList<>();
    BitSet candidates = new BitSet();
    double exposure = 0;
    for (int k = 0; k < history.terms.length; k++) {
      if (terms.terms.get(history.terms[k]) instanceof Terms.Caught caught) {
        visited.add(new Visited(traps.get(caught.trap()), history.times[k]));
        candidates.or(tilesOfTrap.get(caught.trap()));
      } else if (terms.terms.get(history.terms[k]) instanceof Terms.Exposure exposed) {
        exposure -=
            history.times[k]
                * Math.exp(
                    terms
                        .detection
                        .scale
                        .hazard(terms.detection.intercept(exposed.level(), eta))
                        .apply(0)
                        .log());
      }
    }
    double reach = mask.grid.reach();
    // After a very long move, the centre may be out of reach of both ends.
    if (candidates.isEmpty()
        || visited.stream().anyMatch(each -> each.trap.distance(visited.get(0).trap) > reach)) {
      candidates.set(0, mask.tiles.size());
    }
    int[] tiles = candidates.stream().toArray();
    double[] ceilings = new double[tiles.length];
    int best = 0;
    for (int k = 0; k < tiles.length; k++) {
      ceilings[k] = logProduct(visited, mask.tiles.get(tiles[k]).box::distance);
      best = ceilings[k] > ceilings[best] ? k : best;
    }
    Mask.Tile likeliest = mask.tiles.get(tiles[best]);
    Place point =
        IntStream.iterate(0, m -> m < likeliest.size, m -> m + Mask.SIDE - 1)
            .mapToObj(m -> new Place(likeliest.x[m], likeliest.y[m]))
            .max(Comparator.comparingDouble(place -> logProduct(visited, place::distance)))
            .orElseThrow();
    double attained =
        logProduct(visited, point::distance)
            - exposure * surrounding.computeIfAbsent(point, place -> sum(likeliest, place));
    double least = attained + curve.ceiling(reach) - curve.ceiling(0);
    return IntStream.range(0, tiles.length)
        .filter(k -> ceilings[k] >= least)
        .map(k -> tiles[k])
        .toArray();
  }

  private double sum(Mask.Tile tile, Place point) {
    return Arrays.stream(tile.traps)
        .mapToDouble(trap -> Math.exp(curve.ceiling(point.distance(traps.get(trap)))))
        .sum();
  }

  private double logProduct(List<Visited> visited, ToDoubleFunction<Place> distance) {
    double sum = 0;
    for (Visited each : visited) {
      sum += each.times * curve.ceiling(distance.applyAsDouble(each.trap));
    }
    return sum;
  }
}
