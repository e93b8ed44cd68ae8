package org.unseen.io.document;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.unseen.core.result.Analysis;
import org.unseen.core.result.DerivedQuantity;
import org.unseen.core.result.Effect;
import org.unseen.core.result.Interval;
import org.unseen.core.result.MethodResult;
import org.unseen.core.result.Recommendation;
import org.unseen.core.spi.Descriptor;

/** The results that can stand beside an answer. */
final class PublishedEstimates {
  /** The AICc weight from which a model counts as supported. */
  static final double WEIGHTY = 0.1;

  private PublishedEstimates() {}

  /** Returns those that answer the same question: where the answer uses covariates, so do they. */
  static Stream<MethodResult> comparable(Analysis analysis, Recommendation answer) {
    Predicate<MethodResult> modelled =
        result -> result.estimate().effect(Effect.Kind.COVARIATES).isPresent();
    return (answer.quantity() == Recommendation.Quantity.POPULATION
            ? analysis.results()
            : analysis.ranked())
        .stream()
            .filter(
                result ->
                    modelled.test(result) || !modelled.test(analysis.result(answer.method())));
  }

  /**
   * Returns the published ones that the data support and that find anyone unseen. They keep the
   * design's order, but the models of one likelihood stand together, by their weights.
   */
  static Stream<MethodResult> bestFirst(Analysis analysis, Recommendation answer) {
    return Stream.of(comparable(analysis, answer), analysis.results().stream())
        .flatMap(
            some ->
                some
                    .collect(
                        Collectors.groupingBy(
                            result ->
                                result.model() == null ? result.method() : result.model().basis(),
                            LinkedHashMap::new,
                            Collectors.toList()))
                    .values()
                    .stream())
        .flatMap(
            alike -> alike.stream().sorted(Comparator.comparingDouble(result -> -weight(result))))
        .filter(
            result ->
                !result.descriptor().has(Descriptor.Trait.UNPUBLISHED)
                    && result.estimate().value().orElse(0) > analysis.data().observed() + 0.5
                    && weight(result) >= WEIGHTY);
  }

  /** Returns a result's estimate of an answer's quantity with its interval, if it gives both. */
  static Optional<String> inBrackets(MethodResult result, Recommendation answer) {
    return answer.quantity().isSize()
        ? result.intervals().stream()
            .findFirst()
            .map(first -> inBrackets(result.estimate().value().orElse(Double.NaN), first))
        : answer
            .quantity()
            .in(result)
            .map(DerivedQuantity::total)
            .map(total -> inBrackets(total.estimate(), total.interval()));
  }

  private static String inBrackets(double estimate, Interval interval) {
    return Numerals.of(estimate) + " (" + Numerals.range(interval.lower(), interval.upper()) + ")";
  }

  private static double weight(MethodResult result) {
    return result.model() == null ? 1 : result.model().weight();
  }
}
