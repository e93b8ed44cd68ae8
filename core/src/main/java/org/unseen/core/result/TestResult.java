package org.unseen.core.result;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A test of an assumption or of a model's fit.
 *
 * @param test its id, such as {@code closure}
 * @param method the id of the model tested, or null for a test of the data alone
 * @param statistic the test statistic
 * @param df its degrees of freedom, or null where it has none
 * @param p the probability of a statistic as extreme if the assumption holds
 * @param meaning what the outcome means for the answer, in plain words
 * @param details further figures
 */
public record TestResult(
    String test,
    @Nullable String method,
    double statistic,
    @Nullable Integer df,
    double p,
    String meaning,
    List<Detail> details) {
  /** The p-value below which a test rejects. */
  public static final double SIGNIFICANCE = 0.05;

  /** Copies the list. */
  public TestResult {
    details = List.copyOf(details);
  }

  /** Tells whether the test rejects at the 5% level. */
  public boolean rejects() {
    return p < SIGNIFICANCE;
  }
}
