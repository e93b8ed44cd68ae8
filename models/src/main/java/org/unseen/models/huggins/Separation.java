package org.unseen.models.huggins;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.unseen.core.data.Covariate;
import org.unseen.core.data.Histories;
import org.unseen.core.spi.NotEstimableException;
import org.unseen.models.numeric.SymmetricSpectrum;

/** Finds data in which a coefficient of the logistic model has no finite estimate. */
final class Separation {
  // On the logit scale, for one standard deviation or one category: odds that change 160,000-fold.
  private static final double RUNAWAY_SLOPE = 12;
  private static final double INVISIBLE = 1e-6;

  private Separation() {}

  /** Refuses the cases that show before a fit. */
  static void check(Individuals individuals, Terms terms, List<String> covariates) {
    if (collinear(individuals, terms)) {
      throw new NotEstimableException(
          "One of the covariates follows from the others, so their effects cannot be told apart. Leave one out.");
    }
    if (terms.behaviour() && terms.periods() == 2) {
      throw new NotEstimableException(
          "Time and behaviour effects together need at least 3 occasions.");
    }
    // With a behaviour effect or with losses, the decline of first captures also tells of p.
    if (terms.behaviour()
        || (individuals.data() instanceof Histories histories && histories.losses() > 0)) {
      return;
    }
    int[] recaptured =
        IntStream.range(0, individuals.size()).filter(row -> individuals.times(row) > 1).toArray();
    if (recaptured.length == 0) {
      throw new NotEstimableException(
          "No one was seen twice, so the capture probability cannot be estimated.");
    }
    for (String name : covariates) {
      Covariate covariate = individuals.data().covariates().require(name);
      if (!covariate.levels().isEmpty()) {
        BitSet without = new BitSet();
        IntStream.range(0, individuals.size())
            .forEach(row -> without.set((int) covariate.value(row)));
        Arrays.stream(recaptured).forEach(row -> without.clear((int) covariate.value(row)));
        if (!without.isEmpty()) {
          throw new NotEstimableException(
              "The fit is separated: no one with "
                  + covariate.name()
                  + "="
                  + covariate.levels().get(without.nextSetBit(0))
                  + " was seen twice, so their number has no bound. Merge that category with another, or leave the covariate out.");
        }
      }
    }
  }

  /** Returns why a fit is separated, if it is. */
  static Optional<String> find(Terms terms, double[] theta, double[] detectionProbabilities) {
    for (int k = terms.periods(); k < terms.periods() + terms.slopes(); k++) {
      if (Math.abs(theta[k]) > RUNAWAY_SLOPE) {
        return Optional.of(
            "The fit is separated: '"
                + terms.names().get(k)
                + "' sets apart individuals that were always caught or never recaught, so its coefficient has no finite estimate. Leave it out, or merge categories.");
      }
    }
    return Arrays.stream(detectionProbabilities).anyMatch(p -> p < INVISIBLE)
        ? Optional.of(
            "The fit is separated: it gives someone who was seen less than one chance in a million of being seen, so N has no useful bound. Use fewer covariates or effects, and check for outlying values.")
        : Optional.empty();
  }

  private static boolean collinear(Individuals individuals, Terms terms) {
    int size = terms.slopes() + 1;
    double[][] products = new double[size][size];
    for (int row = 0; row < individuals.size(); row++) {
      double[] x = Arrays.copyOf(terms.row(row), size);
      x[size - 1] = 1;
      for (int a = 0; a < size; a++) {
        for (int b = 0; b < size; b++) {
          products[a][b] += x[a] * x[b];
        }
      }
    }
    return !new SymmetricSpectrum(products).nullSpace().isEmpty();
  }
}
