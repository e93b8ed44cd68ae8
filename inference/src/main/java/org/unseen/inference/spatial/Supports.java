package org.unseen.inference.spatial;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.unseen.core.numeric.Interrupts;
import org.unseen.core.spatial.Place;

/**
 * The tiles on which each history's centre can lie. They are those where the product of g over its
 * captures can come as near to its greatest as one g at the mask's reach comes to its peak.
 */
final class Supports {
  private final Terms terms;
  private final Mask mask;
  private final Falloff curve;
  private final List<Place> traps;
  private final List<BitSet> tilesOfTrap;

  Supports(Terms terms, Mask mask, Falloff curve) {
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
    for (int k = 0; k < history.terms.length; k++) {
      if (terms.terms.get(history.terms[k]) instanceof Terms.Caught caught) {
        visited.add(new Visited(traps.get(caught.trap()), history.times[k]));
        candidates.or(tilesOfTrap.get(caught.trap()));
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
    double attained = Double.NEGATIVE_INFINITY;
    for (int m = 0; m < likeliest.size; m += Mask.SIDE - 1) {
      attained =
          Math.max(
              attained, logProduct(visited, new Place(likeliest.x[m], likeliest.y[m])::distance));
    }
    double least = attained + curve.ceiling(reach) - curve.ceiling(0);
    return IntStream.range(0, tiles.length)
        .filter(k -> ceilings[k] >= least)
        .map(k -> tiles[k])
        .toArray();
  }

  private double logProduct(List<Visited> visited, ToDoubleFunction<Place> distance) {
    double sum = 0;
    for (Visited each : visited) {
      sum += each.times * curve.ceiling(distance.applyAsDouble(each.trap));
    }
    return sum;
  }
}
