package org.unseen.inference.engine;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import org.unseen.core.numeric.Logs;
import org.unseen.core.spi.GeneralLikelihood;
import org.unseen.core.spi.Parameter;
import org.unseen.core.spi.Target;

/** General likelihoods whose inference has a closed form. */
final class Generals {
  private Generals() {}

  /** A likelihood with just what is needed, and any starts and score. */
  record Plain(
      List<Parameter> parameters,
      ToDoubleFunction<double[]> log,
      List<Target> targets,
      List<double[]> starts,
      Function<double[], Optional<double[]>> slope)
      implements GeneralLikelihood {
    @Override
    public double logLikelihood(double[] theta) {
      return log.applyAsDouble(theta);
    }

    @Override
    public Optional<double[]> score(double[] theta) {
      return slope.apply(theta);
    }
  }

  static Plain of(
      ToDoubleFunction<double[]> log, ToDoubleFunction<double[]> size, Parameter... parameters) {
    return new Plain(
        List.of(parameters),
        log,
        List.of(Target.of("size", size)),
        List.of(),
        theta -> Optional.empty());
  }

  /** Returns the log-likelihood of a Poisson count, less a constant. */
  static double poisson(double count, double mean) {
    return Logs.times(count, Math.log(mean)) - mean;
  }
}
