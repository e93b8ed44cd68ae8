package org.unseen.inference.spatial;

import java.util.function.DoubleUnaryOperator;
import org.unseen.core.spi.NotEstimableException;

/** The distances over which one detection curve falls, from its values on a ladder of distances. */
public final class Falloff {
  private static final int RUNGS_PER_DOUBLING = 8;
  private static final int DOUBLINGS_DOWN = 12;
  private static final int DOUBLINGS_UP = 20;
  private static final int RUNGS = (DOUBLINGS_DOWN + DOUBLINGS_UP) * RUNGS_PER_DOUBLING + 1;
  private static final double STEP = Math.log(2) / RUNGS_PER_DOUBLING;

  private static final double RANGE = 5;

  /** At this many σ a half-normal has fallen to a half, and holds half of its integral. */
  static final double HALF_NORMAL_MEDIAN = Math.sqrt(Math.log(4));

  private final double least;
  // The highest ln g, and the integral of g over the plane, from each rung outwards.
  private final double[] envelope = new double[RUNGS];
  private final double[] tail = new double[RUNGS];

  /**
   * Tabulates ln g around a distance of about its own size.
   *
   * @throws NotEstimableException if it does not fall, or leaves its range
   */
  public Falloff(DoubleUnaryOperator logCurve, double usual) {
    least = Math.scalb(usual, -DOUBLINGS_DOWN);
    double highest = Double.NEGATIVE_INFINITY;
    double beyond = 0;
    for (int rung = RUNGS - 1; rung >= 0; rung--) {
      double distance = distance(rung);
      double log = logCurve.applyAsDouble(distance);
      if (!(log <= 1e-6)) {
        throw new NotEstimableException(
            "The detection function does not lie from 0 to 1, which is a defect in it.");
      }
      highest = Math.max(highest, log);
      envelope[rung] = highest;
      double ring = Math.exp(log) * distance * distance;
      tail[rung] = beyond + ring / 2;
      beyond += ring;
    }
    if (!(envelope[RUNGS - 1] < highest - 2)) {
      throw new NotEstimableException(
          "This detection function does not fall with distance, so it cannot show how far animals range.");
    }
  }

  private double distance(double rung) {
    return least * Math.exp(rung * STEP);
  }

  /** Returns the distance beyond which g stays below e⁻² of its peak: 2σ for a half-normal. */
  public double width() {
    return fallen(2);
  }

  /** Returns the distance over which g does most of its falling: 1.3σ for a half-normal. */
  double slope() {
    return fallen(2) - fallen(0.25);
  }

  private double fallen(double by) {
    return crossing(envelope, envelope[0] - by);
  }

  /** Returns the distance beyond which lies a share of the integral of g over the plane. */
  public double reach(double share) {
    return crossing(tail, share * tail[0]);
  }

  /**
   * Returns the σ of the half-normal that has the same radius around half of its integral. A long
   * tail says little of a home range, so that looks only a few widths out.
   */
  public double sigma() {
    return crossing(tail, (tail[0] + tail[rung(RANGE * width())]) / 2) / HALF_NORMAL_MEDIAN;
  }

  /** Returns a value that ln g does not exceed at a distance or beyond. */
  double ceiling(double distance) {
    return envelope[rung(distance)];
  }

  private int rung(double distance) {
    return distance <= least ? 0 : (int) Math.min(RUNGS - 1, Math.log(distance / least) / STEP);
  }

  private double crossing(double[] falling, double level) {
    int rung = 1;
    while (rung < RUNGS - 1 && falling[rung] > level) {
      rung++;
    }
    double share = (falling[rung - 1] - level) / (falling[rung - 1] - falling[rung]);
    return distance(rung - 1 + (share > 0 && share < 1 ? share : 1));
  }
}
