package org.unseen.inference.engine;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.unseen.core.numeric.Posterior;
import org.unseen.core.spi.GeneralLikelihood;
import org.unseen.core.spi.NotEstimableException;
import org.unseen.core.spi.Target;

/**
 * The posterior of the targets of a general likelihood and its alternatives, under their priors.
 */
public final class GeneralPosterior {
  private static final int POINTS = 4096;
  // With fewer effective points, the limits of an interval would rest on one or two of them.
  private static final double LEAST_POINTS = 200;
  private static final double WIDEST = 10;

  private record Values(int model, List<Double> targets) {}

  private final Average<Draw<Values>> draws;
  private final int models;

  /**
   * Samples each model.
   *
   * @throws NotEstimableException if the posterior cannot be sampled well
   */
  public GeneralPosterior(GeneralLikelihood first, long seen, FitLog log) {
    List<GeneralLikelihood> all =
        Stream.concat(Stream.of(first), first.alternatives().stream()).toList();
    models = all.size();
    draws =
        Average.of(
            IntStream.range(0, models)
                .boxed()
                .flatMap(k -> sample(new LinkedGeneral(all.get(k), seen, log), k).stream())
                .toList(),
            Draw::logDensity);
    if (draws.effectiveSize() < LEAST_POINTS) {
      throw new NotEstimableException(
          "The posterior is too far from normal in these parameters to be sampled, so it gives no estimate.");
    }
  }

  /** Tells whether a likelihood has a prior. */
  public static boolean appliesTo(GeneralLikelihood likelihood) {
    Link[] links = Link.of(likelihood.parameters());
    return likelihood.logPrior(Link.theta(links, new double[links.length])).isPresent();
  }

  private static List<Draw<Values>> sample(LinkedGeneral linked, int model) {
    if (linked.links.length > ImportanceSampler.MOST_PARAMETERS) {
      throw new NotEstimableException(
          "A model with a prior can have at most "
              + ImportanceSampler.MOST_PARAMETERS
              + " parameters.");
    }
    List<Target> targets = linked.likelihood.targets();
    LogDensity density = linked.posterior();
    Solution mode = linked.climb(density);
    if (!mode.converged()) {
      throw new NotEstimableException("The fit did not converge, so it gives no estimate.");
    }
    return new ImportanceSampler<>(
            eta -> {
              double[] theta = linked.theta(eta);
              return new Draw<>(
                  density.at(eta),
                  new Values(
                      model,
                      targets.stream()
                          .map(target -> target.value().applyAsDouble(theta))
                          .toList()));
            },
            mode.point().eta,
            WIDEST)
        .sample(POINTS);
  }

  /** Returns the posterior of a target, by its place in the list. */
  public Posterior of(int target) {
    return draws.distribution(draw -> draw.quantity().targets.get(target));
  }

  /** Returns the probability of the model, and then of each alternative. */
  public double[] probabilities() {
    return IntStream.range(0, models)
        .mapToDouble(k -> draws.probability(draw -> draw.quantity().model == k))
        .toArray();
  }
}
