package org.unseen.inference.engine;

import java.util.List;
import java.util.stream.IntStream;
import org.unseen.core.spi.GeneralLikelihood;

/**
 * The posterior of a general likelihood with a prior, as values of θ whose weights sum to the
 * evidence.
 *
 * @param draws the values
 * @param weighted whether they follow the posterior itself; otherwise they have the mean and the
 *     covariance of Laplace's approximation
 */
public record PosteriorPoints(List<Draw<double[]>> draws, boolean weighted) {
  /** Fewer weighted points than this say less than the approximation does. */
  static final int FEWEST = 200;

  private static final double WIDEST = 10;

  /** Returns a θ near the mode of the posterior, or of the likelihood if there is no prior. */
  public static double[] nearMode(GeneralLikelihood likelihood, long seen) {
    LinkedGeneral linked = new LinkedGeneral(likelihood, seen, FitLog.NONE);
    double[] start = linked.starts(linked).get(0);
    LogDensity density = GeneralPosterior.appliesTo(likelihood) ? linked.posterior() : linked;

    return linked.theta(Optimiser.approach(linked.surface(density), start).point().eta);
  }

  /** Returns up to some number of points, or the few of the approximation. */
  public static PosteriorPoints of(GeneralLikelihood likelihood, long seen, int count, FitLog log) {
    LinkedGeneral linked = new LinkedGeneral(likelihood, seen, log);
    LogDensity density = linked.posterior();
    DensitySurface surface = linked.surface(density);
    Optimiser.Approach near = Optimiser.approach(surface, linked.starts(density).get(0));
    double[] mode = near.point().eta;
    if (count >= FEWEST && mode.length <= ImportanceSampler.MOST_PARAMETERS) {
      return new PosteriorPoints(
          new ImportanceSampler<>(
                  eta -> new Draw<>(density.at(eta), linked.theta(eta)), mode, WIDEST)
              .sample(count),
          true);
    }
    List<Matrices.Axis> axes =
        Matrices.finite(near.curvature()) ? Matrices.axes(near.curvature()) : List.of();
    int size = 2 * axes.size() + 2;
    // The axes are those of the matrix scaled to a unit diagonal.
    double logEach =
        near.point().value
            - Math.log(size)
            + IntStream.range(0, axes.size())
                    .mapToDouble(
                        k ->
                            Math.log(
                                2 * Math.PI / Math.abs(axes.get(k).value * near.curvature()[k][k])))
                    .sum()
                / 2;
    // Cosines of different frequencies are orthogonal, and reach only √2 SD along each axis.
    return new PosteriorPoints(
        IntStream.range(0, axes.isEmpty() ? 0 : size)
            .mapToObj(
                point -> {
                  double[] eta = mode.clone();
                  for (int k = 0; k < axes.size(); k++) {
                    Matrices.add(
                        eta,
                        Math.sqrt(2 / Math.abs(axes.get(k).value))
                            * Math.cos(2 * Math.PI * (k + 1) * (point + 0.25) / size),
                        axes.get(k).vector);
                  }
                  return new Draw<>(logEach, linked.theta(eta));
                })
            .toList(),
        false);
  }
}
