package org.unseen.inference.sampling;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import org.unseen.core.Option;
import org.unseen.core.Options;
import org.unseen.core.data.Histories;
import org.unseen.core.numeric.Posterior;
import org.unseen.core.numeric.Replicates;
import org.unseen.core.numeric.Subsets;
import org.unseen.core.result.Estimate;
import org.unseen.core.spi.Descriptor;
import org.unseen.core.spi.Estimator;

/**
 * The Dirichlet-process latent-class model of Manrique-Vallier (2016). Lists are independent within
 * each of ten stick-breaking classes. The priors are Gamma(0.25, 0.25) for the concentration,
 * uniform for each capture probability, and 1/N. Four chains double in length until they are worth
 * enough independent draws, or a fixed amount of work is spent.
 */
public final class LatentClassBayes implements Estimator<Histories> {
  private static final int MOST_LISTS = 30;
  private static final int CHAINS = 4;
  private static final int FIRST_ROUND = 250;
  private static final double WANTED_SIZE = 1500;
  private static final double WANTED_R_HAT = 1.01;
  private static final double LEAST_SIZE = 100;
  private static final double WORST_R_HAT = 1.05;
  private static final Option<Integer> DRAWS =
      Option.integer("draws", "The most draws of each chain", 8000, 20, 1_000_000);

  /** Creates the provider. */
  public LatentClassBayes() {}

  @Override
  public Descriptor<Histories> descriptor() {
    return Descriptor.of(
            "latent-class-bayes",
            Histories.class,
            "Bayesian latent classes, within which the lists are independent")
        .withOptions(DRAWS)
        .withCitation(
            "Manrique-Vallier, D. (2016). Bayesian population size estimation using Dirichlet process mixtures. Biometrics 72, 1246-1254.");
  }

  @Override
  public Estimate estimate(Histories data, Options options) {
    if (data.occasions() < 2 || data.occasions() > MOST_LISTS) {
      return Estimate.notEstimable(
          "This method takes from 2 to "
              + MOST_LISTS
              + " lists, and there are "
              + data.occasions()
              + ".");
    }
    if (data.frequencies().mostTimes() < 2) {
      return Estimate.unbounded("No one is on two lists, so only the prior would bound N.");
    }
    ClassPatterns patterns = new ClassPatterns(Subsets.inOrder(data));
    List<ClassChain> chains =
        IntStream.range(0, CHAINS)
            .mapToObj(
                c -> new ClassChain(patterns, Replicates.stream(options.get(Options.SEED), c)))
            .toList();
    int most = options.get(DRAWS) / 2 * 2;
    List<double[]> draws;
    ChainDiagnostics found;
    int length = Math.min(most, FIRST_ROUND);
    while (true) {
      int upTo = length;
      draws = Replicates.each("chains", chains, options, chain -> chain.draws(upTo));
      found = ChainDiagnostics.of(draws);
      if (length == most
          || (found.effectiveSize() >= WANTED_SIZE && found.rHat() <= WANTED_R_HAT)) {
        break;
      }
      length = Math.min(most, 2 * length);
    }
    double[] sizes = draws.stream().flatMapToDouble(Arrays::stream).toArray();
    Estimate estimate =
        found.effectiveSize() >= LEAST_SIZE && found.rHat() <= WORST_R_HAT
            ? Posterior.estimate(
                Posterior.ofCounts(sizes, Arrays.stream(sizes).map(size -> 1).toArray())::quantile)
            : Estimate.notEstimable(
                String.format(
                    Locale.ROOT,
                    "The chains did not mix (R-hat %.2f, effective sample size %.0f), so they give no estimate. Raise --option draws from %d.",
                    found.rHat(),
                    found.effectiveSize(),
                    most));
    return estimate
        .withDetail("rHat", found.rHat())
        .withDetail("effectiveSampleSize", Math.rint(found.effectiveSize()))
        .withDetail("chains", CHAINS)
        .withDetail("draws", sizes.length);
  }
}
