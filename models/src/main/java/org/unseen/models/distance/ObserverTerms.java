package org.unseen.models.distance;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.unseen.core.MethodOptions;
import org.unseen.core.Options;
import org.unseen.core.data.Distances;
import org.unseen.core.data.Distances.SeenBy;
import org.unseen.core.numeric.Logs;
import org.unseen.core.spi.DesignMatrix;
import org.unseen.core.spi.NotEstimableException;

/**
 * The logistic model of each of two observers' detection: logit p = a + b x + βᵀz, plus a shift for
 * the second observer if {@code observer} is among the covariates. Its coefficients end θ.
 */
final class ObserverTerms {
  private static final String OBSERVER = "observer";

  final Distances data;
  final DistinctDetections sightings;
  final boolean trial;
  private final boolean differ;

  ObserverTerms(Distances data, Options options) {
    this.data = data;
    trial = options.get(MethodOptions.OBSERVERS) == MethodOptions.Observers.TRIAL;
    List<String> names = options.get(MethodOptions.COVARIATES);
    differ = !trial && names.stream().anyMatch(OBSERVER::equalsIgnoreCase);
    sightings =
        new DistinctDetections(
            data,
            new DesignMatrix(
                data.covariates(),
                names.stream().filter(name -> !name.equalsIgnoreCase(OBSERVER)).toList(),
                data.detections().size()));
    if (data.detections().stream().noneMatch(seen -> seen.seenBy() == SeenBy.BOTH)) {
      throw new NotEstimableException(
          "Nothing was seen by both observers, so their detection cannot be estimated.");
    }
  }

  List<String> names() {
    List<String> names = new ArrayList<>(List.of("intercept", "distance"));
    IntStream.range(0, sightings.predictors.size())
        .forEach(k -> names.add(sightings.predictors.name(k)));
    if (differ) {
      names.add("observer=2");
    }
    return names;
  }

  int size() {
    return 2 + sightings.predictors.size() + (differ ? 1 : 0);
  }

  private double logit(SeenBy observer, int curve, double distance, double[] theta) {
    int first = theta.length - size();
    double[] row = sightings.rows.get(curve);
    double sum = theta[first] + theta[first + 1] * distance / data.width();
    for (int k = 0; k < row.length; k++) {
      sum += theta[first + 2 + k] * row[k];
    }
    return sum + (differ && observer == SeenBy.SECOND ? theta[theta.length - 1] : 0);
  }

  /** Returns the probability that one observer sees an object. */
  double detection(SeenBy observer, int curve, double distance, double[] theta) {
    return Logs.logistic(logit(observer, curve, distance, theta));
  }

  /**
   * Returns the probability that an object is counted: by either observer, or in trials by the
   * first.
   */
  double counted(int curve, double distance, double[] theta) {
    double first = detection(SeenBy.FIRST, curve, distance, theta);
    return trial ? first : first + (1 - first) * detection(SeenBy.SECOND, curve, distance, theta);
  }

  boolean counts(Distances.Detection seen) {
    return !trial || seen.seenBy() != SeenBy.SECOND;
  }

  /**
   * Returns the log-probability of who saw a detection, given that anyone did or, in trials, that
   * the second did.
   */
  double logSeenBy(int detection, SeenBy by, double[] theta) {
    Distances.Detection seen = data.detections().get(detection);
    int curve = sightings.curveOf[detection];
    double first = logit(SeenBy.FIRST, curve, seen.distance(), theta);
    double byFirst = -Logs.softplus(by == SeenBy.SECOND ? first : -first);
    if (trial) {
      return by == SeenBy.FIRST ? 0 : byFirst;
    }
    double second = logit(SeenBy.SECOND, curve, seen.distance(), theta);
    return byFirst
        - Logs.softplus(by == SeenBy.FIRST ? second : -second)
        - Math.log(counted(curve, seen.distance(), theta));
  }

  /** Returns a coefficient, by its place among these terms, in the data's own units. */
  double coefficient(int term, double[] theta) {
    int first = theta.length - size();
    DesignMatrix columns = sightings.predictors;
    if (term == 0) {
      return theta[first]
          - IntStream.range(0, columns.size())
              .mapToDouble(k -> theta[first + 2 + k] * columns.centre(k) / columns.scale(k))
              .sum();
    }
    return theta[first + term]
        / (term == 1 ? data.width() : term - 2 < columns.size() ? columns.scale(term - 2) : 1);
  }
}
