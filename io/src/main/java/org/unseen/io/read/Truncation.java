package org.unseen.io.read;

import org.unseen.core.InputException;
import org.unseen.core.Options;
import org.unseen.core.data.Distances;

/** The range of distances to analyse, and any bins, as the flags give them. */
final class Truncation {
  private Truncation() {}

  static Distances of(Distances all, Options options) {
    double left = options.get(ReadOptions.LEFT_TRUNCATE);
    Distances exact =
        all.truncated(left, options.has(ReadOptions.TRUNCATE) ? width(all, options) : all.width());
    if (!options.has(ReadOptions.BINS)) {
      return exact;
    }
    Distances binned = all.binned(options.get(ReadOptions.BINS));
    if ((options.has(ReadOptions.TRUNCATE) && exact.width() != binned.width())
        || (left > 0 && left != binned.left())) {
      throw new InputException(
          "The bins run from "
              + binned.left()
              + " to "
              + binned.width()
              + ", which is not the truncation. Give --bins alone, or make them agree.");
    }
    return binned;
  }

  private static double width(Distances all, Options options) {
    String text = options.get(ReadOptions.TRUNCATE);
    boolean share = text.endsWith("%");
    String figure = share ? text.substring(0, text.length() - 1) : text;
    double value =
        figure.matches("\\d*\\.?\\d+([eE][-+]?\\d+)?") ? Double.parseDouble(figure) : Double.NaN;
    if (!(value >= 0 && (!share || value < 100))) {
      throw new InputException(
          "--truncate is '" + text + "'. Give a distance such as 2.4, or a share such as 5%.");
    }
    if (!share || all.detections().isEmpty()) {
      return share ? all.width() : value;
    }
    // The quantile that interpolates between order statistics, as in R.
    double rank = (all.observed() - 1) * (1 - value / 100);
    double below = all.detections().get((int) rank).distance();
    return below
        + (rank - Math.floor(rank))
            * (all.detections().get((int) Math.ceil(rank)).distance() - below);
  }
}
