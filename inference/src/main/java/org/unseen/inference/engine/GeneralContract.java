package org.unseen.inference.engine;

import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.unseen.core.spi.GeneralLikelihood;

/** Measures how far a general likelihood is from its contract at one θ. */
public final class GeneralContract {
  private final LinkedGeneral linked;
  private final double[] eta;

  private GeneralContract(LinkedGeneral linked, double[] eta) {
    this.linked = linked;
    this.eta = eta;
  }

  /** Returns the best θ for the data, or else the model's start, and seeded points around it. */
  public static List<GeneralContract> around(GeneralLikelihood likelihood, long seen, int points) {
    LinkedGeneral linked = new LinkedGeneral(likelihood, seen, FitLog.NONE);
    double[] best = linked.climb(linked).point().eta;
    // On an edge, or far along a ridge, simulated data would show nothing.
    boolean inside =
        !linked.escaped(best)
            && IntStream.range(0, best.length)
                .noneMatch(i -> linked.links[i] == Link.LOGIT && Link.LOGIT.outlying(best[i]));
    return Starts.around(linked.links, inside ? best : linked.starts(linked).get(0), points)
        .stream()
        .map(eta -> new GeneralContract(linked, eta))
        .toList();
  }

  /** Returns θ. */
  public double[] theta() {
    return linked.theta(eta);
  }

  /** Returns 0 if the log-likelihood, any prior and every target are finite, and else infinity. */
  public OptionalDouble finitenessError() {
    double[] theta = theta();
    double sum =
        linked.at(eta)
            + linked.likelihood.logPrior(theta).orElse(0)
            + linked.likelihood.targets().stream()
                .mapToDouble(target -> target.value().applyAsDouble(theta))
                .sum();
    return OptionalDouble.of(Double.isFinite(sum) ? 0 : Double.POSITIVE_INFINITY);
  }

  /** Returns the greatest relative error of the given score, if there is one. */
  public OptionalDouble derivativeError() {
    return linked.gradient(eta).stream()
        .mapToDouble(given -> LikelihoodContract.gap(Differences.gradient(linked::at, eta), given))
        .findFirst();
  }

  /**
   * Returns how many standard errors the mean score lies from 0, in the worst parameter, over the
   * likelihoods of data simulated at θ. It is far from 0 where a term that depends on θ is missing.
   */
  public double scoreBias(List<GeneralLikelihood> simulated) {
    List<double[]> scores =
        simulated.stream()
            .map(each -> Differences.gradient(at -> each.logLikelihood(linked.theta(at)), eta))
            .toList();
    Average<double[]> all = Average.of(scores, score -> 0);
    return IntStream.range(0, eta.length)
        .mapToDouble(
            i ->
                Math.abs(all.mean(score -> score[i]))
                    / (1e-6 + Math.sqrt(all.variance(score -> score[i]) / scores.size())))
        .max()
        .orElse(0);
  }
}
