package org.unseen.core.result;

import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.unseen.core.data.Data;

/**
 * The analysis of one data set.
 *
 * @param group the name of the data set within its source, or null
 * @param data the data
 * @param tests the tests of the data, then those of each model's fit
 * @param results a result for each method
 * @param recommended the answer, or null where only named methods were run
 * @param warnings what the reader must know before using the answer, in plain words
 */
public record Analysis(
    @Nullable String group,
    Data data,
    List<TestResult> tests,
    List<MethodResult> results,
    @Nullable Recommendation recommended,
    List<String> warnings) {
  /** Copies the lists. */
  public Analysis {
    tests = List.copyOf(tests);
    results = List.copyOf(results);
    warnings = List.copyOf(warnings);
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
}
