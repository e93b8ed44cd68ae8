package org.unseen.inference.analysis;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
import org.unseen.core.data.Frequencies;
import org.unseen.core.result.Analysis;
import org.unseen.core.result.Recommendation;

/**
 * Groups that share members cannot hold more together than apart. Each is estimated alone, so their
 * estimates can say otherwise, and the reader is told why.
 */
final class PooledExcess {
  private PooledExcess() {}

  /** Returns the pooled analysis, with a warning if it reaches beyond the sum of its parts. */
  static Analysis noted(Analysis pooled, List<Analysis> parts) {
    List<Recommendation> answers =
        parts.stream()
            .filter(part -> part.data().observed() > 0)
            .map(Analysis::headline)
            .flatMap(Optional::stream)
            .toList();
    // A part with no answer could hold any number.
    if (answers.size() < parts.stream().filter(part -> part.data().observed() > 0).count()) {
      return pooled;
    }
    return pooled
        .headline()
        .flatMap(answer -> excess(answer, answers))
        .map(
            excess ->
                new Analysis(
                    pooled.group(),
                    pooled.data(),
                    pooled.tests(),
                    pooled.results(),
                    pooled.recommended(),
                    Stream.concat(pooled.warnings().stream(), Stream.of(excess + why(pooled)))
                        .toList(),
                    pooled.design(),
                    pooled.figures(),
                    pooled.tables()))
        .orElse(pooled);
  }

  private static Optional<String> excess(Recommendation pooled, List<Recommendation> parts) {
    double sum = parts.stream().mapToDouble(PooledExcess::estimate).sum();
    double uppers = parts.stream().mapToDouble(part -> part.interval().upper()).sum();
    return estimate(pooled) > sum
        ? Optional.of(above("estimate", sum))
        : pooled.interval().upper() > uppers
            ? Optional.of(above("upper limit", uppers))
            : Optional.empty();
  }

  private static double estimate(Recommendation answer) {
    return answer.estimate() == null ? Double.NaN : answer.estimate();
  }

  private static String above(String what, double sum) {
    return String.format(
        Locale.US,
        "The pooled %s is above %,.1f, the sum of the groups' own, though together they cannot hold more than apart.",
        what,
        sum);
  }

  private static String why(Analysis pooled) {
    return " Each is estimated alone from its own rarest "
        + pooled.design().individuals()
        + pooled
            .data()
            .as(Frequencies.class)
            .map(
                f ->
                    ", and pooling leaves "
                        + f.f(1)
                        + " seen once against "
                        + f.f(2)
                        + " seen twice")
            .orElse("")
        + ". Either the pooled figure is too high or the groups' are too low. The lower limits are the firm part.";
  }
}
