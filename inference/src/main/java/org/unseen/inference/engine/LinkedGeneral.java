package org.unseen.inference.engine;

import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.unseen.core.spi.GeneralLikelihood;

/** A general likelihood on the unconstrained scale. */
final class LinkedGeneral implements LogDensity {
  // N counts as infinite from this multiple of the number seen, where a model's sums grow long.
  private static final double HORIZON = 1e4;

  // With more parameters than this, or more units to pass over, a Hessian costs more than the steps
  // that it saves.
  static final int MANY = 8;
  private static final int MANY_UNITS = 50;
  private static final int RESTARTS = 5;

  final GeneralLikelihood likelihood;
  final ToDoubleFunction<double[]> population;
  private final long seen;
  final Link[] links;
  final FitLog log;

  LinkedGeneral(GeneralLikelihood likelihood, long seen, FitLog log) {
    this.seen = seen;
    population = likelihood.targets().get(0).value();
    this.likelihood = likelihood;
    this.links = Link.of(likelihood.parameters());
    this.log = log;
  }

  double[] theta(double[] eta) {
    return Link.theta(links, eta);
  }

  @Override
  public double at(double[] eta) {
    return likelihood.logLikelihood(theta(eta));
  }

  @Override
  public Optional<double[]> gradient(double[] eta) {
    double[] theta = theta(eta);
    return likelihood
        .score(theta)
        .map(
            score ->
                IntStream.range(0, eta.length)
                    .mapToDouble(i -> score[i] * links[i].slope(theta[i]))
                    .toArray());
  }

  @Override
  public boolean escaped(double[] eta) {
    return population.applyAsDouble(theta(eta)) > HORIZON * seen;
  }

  @Override
  public boolean costly() {
    return links.length > MANY || likelihood.sampleSize().orElse(0) > MANY_UNITS;
  }

  /** Returns the log of the prior times the likelihood. */
  LogDensity posterior() {
    return new LogDensity() {
      @Override
      public double at(double[] eta) {
        return LinkedGeneral.this.at(eta) + logPrior(eta);
      }

      @Override
      public Optional<double[]> gradient(double[] eta) {
        Optional<double[]> gradient = LinkedGeneral.this.gradient(eta);
        gradient.ifPresent(
            own -> Matrices.add(own, 1, Differences.gradient(LinkedGeneral.this::logPrior, eta)));
        return gradient;
      }

      @Override
      public boolean costly() {
        return LinkedGeneral.this.costly();
      }
    };
  }

  /** Returns the log of the prior density of η, which is that of θ times the Jacobian. */
  double logPrior(double[] eta) {
    double[] theta = theta(eta);
    return likelihood
            .logPrior(theta)
            .orElseThrow(() -> new IllegalStateException("Every model of an average needs a prior"))
        + IntStream.range(0, eta.length).mapToDouble(i -> Math.log(links[i].slope(theta[i]))).sum();
  }

  /** Returns a function of this model's parameters, as one to climb. */
  DensitySurface surface(LogDensity density) {
    return new DensitySurface(density, links, log);
  }

  /** Returns the model's starts, or else the best point of a grid for some function. */
  List<double[]> starts(LogDensity density) {
    List<double[]> given = Starts.linked(links, likelihood.starts());
    return given.isEmpty() ? List.of(Starts.onGrid(surface(density))) : given;
  }

  /**
   * Climbs from one start. A curvature that was learnt from the steps can stop a climb early, so a
   * fresh one confirms it.
   */
  Solution climb(LogDensity density, double[] start) {
    Solution found = Optimiser.from(surface(density), start);
    for (int round = 0; round < RESTARTS && density.costly() && found.point().valid(); round++) {
      double before = found.point().value;
      found = Optimiser.from(surface(density), found.point().eta);
      if (found.point().value < before + TargetProfile.LEVEL) {
        break;
      }
    }
    return found;
  }

  /** Returns the highest maximum of a function that the starts lead to. */
  Solution climb(LogDensity density) {
    return starts(density).stream()
        .map(
            start -> {
              Solution found = climb(density, start);
              double[] end = found.point().eta;
              log.climb(() -> theta(start), () -> theta(end), found.converged());
              return found;
            })
        .reduce((best, next) -> next.better(best))
        .orElseThrow();
  }
}
