package org.unseen.models.otis;

import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.unseen.core.data.Histories;

/** The sufficient statistics of histories under effects of time and behaviour, by occasion. */
final class OccasionTotals {
  /** Those first caught: u. */
  final double[] first;

  /** Those first caught later. */
  final double[] later;

  /** The marked individuals that were caught: m. */
  final double[] recaught;

  /** The marked individuals at large that were not caught. */
  final double[] missed;

  /** The share of the captives that was not released; the overall share where there were none. */
  final double[] loss;

  final double observed;

  OccasionTotals(Histories data) {
    int t = data.occasions();
    observed = (double) data.observed();
    first = new double[t];
    later = new double[t];
    recaught = new double[t];
    missed = new double[t];
    loss = new double[t];
    double allCaught = IntStream.range(0, t).mapToDouble(j -> (double) data.caught(j)).sum();
    double allLost = IntStream.range(0, t).mapToDouble(j -> (double) data.lost(j)).sum();
    double unmarked = observed;
    double atLarge = 0;
    for (int j = 0; j < t; j++) {
      first[j] = (double) data.firstCaught(j);
      unmarked -= first[j];
      later[j] = unmarked;
      recaught[j] = (double) (data.caught(j) - data.firstCaught(j));
      missed[j] = atLarge - recaught[j];
      atLarge += first[j] - (double) data.lost(j);
      loss[j] =
          data.caught(j) > 0
              ? (double) data.lost(j) / (double) data.caught(j)
              : allLost / Math.max(1, allCaught);
    }
  }

  /** Returns the number caught on an occasion. */
  double caught(int occasion) {
    return first[occasion] + recaught[occasion];
  }

  /** Returns the unmarked individuals that an occasion missed, in a population of this size. */
  double unmarkedMissed(int occasion, double population) {
    return population - observed + later[occasion];
  }

  /** Returns all who could have been caught on an occasion, in a population of this size. */
  double exposed(int occasion, double population) {
    return caught(occasion) + missed[occasion] + unmarkedMissed(occasion, population);
  }

  /** Returns the sum of a figure over the occasions. */
  double total(IntToDoubleFunction figure) {
    return IntStream.range(0, first.length).mapToDouble(figure).sum();
  }
}
