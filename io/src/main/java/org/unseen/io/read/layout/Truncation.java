package org.unseen.io.read.layout;

import java.util.List;
import org.unseen.core.InputException;
import org.unseen.core.Option;
import org.unseen.core.Options;
import org.unseen.core.data.Distances;
import org.unseen.io.read.source.ReadFlags;

/** The range of distances to analyse, and any bins, as the flags give them. */
final class Truncation {
  private Truncation() {}

  static Distances of(Distances all, List<Double> cuts, Options options) {
    double left = options.get(ReadFlags.LEFT_TRUNCATE);
    boolean truncated = options.has(ReadFlags.TRUNCATE);
    if (cuts.isEmpty()) {
      return all.truncated(left, truncated ? width(all, options) : all.width());
    }
    Distances binned = all.binned(cuts);
    double from = left > 0 ? left : binned.left();
    double to = truncated ? width(all, options) : binned.width();
    if (!cuts.contains(from) || !cuts.contains(to)) {
      throw new InputException(
          "The bins are cut at "
              + Option.text(cuts)
              + ", and the truncation runs from "
              + from
              + " to "
              + to
              + ". Truncate at a cut point.");
    }
    return binned.binned(cuts.stream().filter(cut -> cut >= from && cut <= to).toList());
  }

  private static double width(Distances all, Options options) {
    String text = options.get(ReadFlags.TRUNCATE);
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
