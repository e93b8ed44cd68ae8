package org.unseen.core.result;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.unseen.core.data.Data;
import org.unseen.core.spi.Descriptor;
import org.unseen.core.spi.DesignDescriptor;

/**
 * The analysis of one data set.
 *
 * @param group the name of the data set within its source, or null
 * @param data the data
 * @param tests the tests of the data, then those of each model's fit
 * @param results a result for each method
 * @param recommended the answer, or null where only named methods were run
 * @param warnings what the reader must know before using the answer, in plain words
 * @param design the kind of study (since 0.2)
 * @param figures the design's figures (since 0.2)
 * @param tables the design's tables, such as diversity (since 0.2)
 */
public record Analysis(
    @Nullable String group,
    Data data,
    List<TestResult> tests,
    List<MethodResult> results,
    @Nullable Recommendation recommended,
    List<String> warnings,
    DesignDescriptor design,
    List<Figure> figures,
    List<EstimateTable> tables) {
  /** Copies the lists. */
  public Analysis {
    tests = List.copyOf(tests);
    results = List.copyOf(results);
    warnings = List.copyOf(warnings);
    figures = List.copyOf(figures);
    tables = List.copyOf(tables);
  }

  /**
   * Creates an analysis with no tables.
   *
   * @since 0.2
   */
  public Analysis(
      @Nullable String group,
      Data data,
      List<TestResult> tests,
      List<MethodResult> results,
      @Nullable Recommendation recommended,
      List<String> warnings,
      DesignDescriptor design,
      List<Figure> figures) {
    this(group, data, tests, results, recommended, warnings, design, figures, List.of());
  }

  /** Creates an analysis of no stated design, with no figures. */
  public Analysis(
      @Nullable String group,
      Data data,
      List<TestResult> tests,
      List<MethodResult> results,
      @Nullable Recommendation recommended,
      List<String> warnings) {
    this(group, data, tests, results, recommended, warnings, DesignDescriptor.UNSTATED, List.of());
  }

  /**
   * Returns a method's result.
   *
   * @throws IllegalArgumentException if the method was not run
   */
  public MethodResult result(String method) {
    return results.stream()
        .filter(result -> result.method().equals(method))
        .findFirst()
        .orElseThrow(() -> new IllegalArgumentException(method + " was not run"));
  }

  /** Returns the first test with an id, if the data allowed it. */
  public Optional<TestResult> test(String id) {
    return tests.stream().filter(test -> test.test().equals(id)).findFirst();
  }

  /**
   * Returns the recommended answer or, where only named methods were run, that of the first.
   *
   * @since 0.2
   */
  public Optional<Recommendation> headline() {
    return Optional.ofNullable(recommended)
        .or(() -> results.stream().flatMap(result -> result.answer("").stream()).findFirst());
  }

  /**
   * Tells whether a result cannot be used: it assumes a closed population, and the answer found an
   * open one.
   *
   * @since 0.3
   */
  public boolean unsuitable(MethodResult result) {
    return recommended != null
        && recommended.quantity() == Recommendation.Quantity.SUPERPOPULATION
        && !result.descriptor().has(Descriptor.Trait.OPEN);
  }

  /**
   * Returns the results with the recommended one first, and then the models by AICc.
   *
   * @since 0.2
   */
  public List<MethodResult> ranked() {
    String chosen = recommended == null ? "" : recommended.method();
    return results.stream()
        .sorted(
            Comparator.comparing((MethodResult result) -> !result.method().equals(chosen))
                .thenComparingDouble(
                    result -> result.model() == null ? Double.NaN : result.model().aicc()))
        .toList();
  }

  /**
   * Returns the recommended answer's abundance in each stratum and then in total, with any
   * allowance, or nothing if it has no strata.
   *
   * @since 0.3
   */
  public List<StratumEstimate> abundance() {
    return recommended == null
        ? List.of()
        : recommended.strata().stream()
            .filter(quantity -> quantity.kind().equals(DerivedQuantity.Kind.ABUNDANCE))
            .findFirst()
            .map(DerivedQuantity::rows)
            .orElse(result(recommended.method()).abundance());
  }
}
