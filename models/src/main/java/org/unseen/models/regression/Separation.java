package org.unseen.models.regression;

import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.unseen.core.data.Covariate;
import org.unseen.core.spi.DesignMatrix;
import org.unseen.core.spi.NotEstimableException;
import org.unseen.models.numeric.NullSpace;

/** Finds data in which a coefficient of a regression has no finite estimate. */
public final class Separation {
  // For one standard deviation or one category: odds or rates that change 160,000-fold.
  private static final double RUNAWAY_SLOPE = 12;
  private static final double INVISIBLE = 1e-6;

  private Separation() {}

  /** Refuses columns of which one follows from the others, given the lower triangle of XᵀX. */
  public static void requireIndependent(double[][] products) {
    for (int a = 0; a < products.length; a++) {
      for (int b = 0; b < a; b++) {
        products[b][a] = products[a][b];
      }
    }
    if (!NullSpace.of(products).isEmpty()) {
      throw new NotEstimableException(
          "One of the covariates follows from the others, so their effects cannot be told apart. Leave one out.");
    }
  }

  /**
   * Refuses data, or a category of them, with no recapture.
   *
   * @param often the words for how often a recaptured individual was seen
   */
  public static void requireRecaptures(
      DesignMatrix predictors, int rows, IntPredicate recaptured, String often) {
    if (IntStream.range(0, rows).noneMatch(recaptured)) {
      throw new NotEstimableException(
          "No individual was recorded "
              + often
              + ", so the detection probability cannot be estimated.");
    }
    for (List<Covariate> term : predictors.categories()) {
      Map<Long, Integer> without = new TreeMap<>();
      Set<Long> with = new HashSet<>();
      double cells =
          term.stream()
              .mapToDouble(covariate -> covariate.levels().size())
              .reduce(1, (a, b) -> a * b);
      for (int row = 0; row < rows && with.size() < cells; row++) {
        long cell = 0;
        for (Covariate covariate : term) {
          cell = cell * covariate.levels().size() + (long) covariate.value(row);
        }
        without.putIfAbsent(cell, row);
        if (recaptured.test(row)) {
          with.add(cell);
        }
      }
      without.keySet().removeAll(with);
      if (!without.isEmpty()) {
        int row = without.values().iterator().next();
        throw new NotEstimableException(
            "The fit is separated: no one with "
                + term.stream()
                    .map(
                        covariate ->
                            covariate.name()
                                + "="
                                + covariate.levels().get((int) covariate.value(row)))
                    .collect(Collectors.joining(" and "))
                + " was seen "
                + often
                + ", so their number has no bound. Merge that category with another, or leave the covariate out.");
      }
    }
  }

  /** Returns why a fit is separated, if it is. The slopes stand in θ from an index on. */
  public static Optional<String> find(
      DesignMatrix predictors, double[] theta, int from, double[] detectionProbabilities) {
    return find(
        predictors::name,
        Arrays.copyOfRange(theta, from, from + predictors.size()),
        detectionProbabilities);
  }

  /** Returns the same for some slopes with their names. */
  public static Optional<String> find(
      IntFunction<String> names, double[] slopes, double[] detectionProbabilities) {
    for (int k = 0; k < slopes.length; k++) {
      if (Math.abs(slopes[k]) > RUNAWAY_SLOPE) {
        return Optional.of(
            "The fit is separated: '"
                + names.apply(k)
                + "' sets apart individuals that were always or never seen again, so its coefficient has no finite estimate. Leave it out, or merge categories.");
      }
    }
    return Arrays.stream(detectionProbabilities).anyMatch(p -> p < INVISIBLE)
        ? Optional.of(
            "The fit is separated: it gives someone who was seen a detection probability below one in a million, so N has no useful bound. Use fewer covariates or effects, and check for outlying values.")
        : Optional.empty();
  }
}
