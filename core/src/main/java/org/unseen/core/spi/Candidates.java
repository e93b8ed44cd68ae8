package org.unseen.core.spi;

import java.util.List;
import java.util.Optional;
import org.unseen.core.Options;
import org.unseen.core.result.Interval;
import org.unseen.core.result.MethodResult;
import org.unseen.core.result.TestResult;

/**
 * What a {@link StudyDesign} draws its answer from. Other methods that a user names are not among
 * them, so naming one never changes the answer.
 *
 * @since 0.2
 */
public interface Candidates {
  /** Returns the results of the design's candidates, and of the methods that joined the design. */
  List<MethodResult> results();

  /** Returns the tests of the data and of each fit. */
  List<TestResult> tests();

  /**
   * Returns a result's interval of the first of some types that applies to it. One that was not
   * asked for is computed now, and joins the result in the analysis.
   */
  Optional<Interval> interval(MethodResult result, List<String> types);

  /**
   * Runs one more method, which the tests have called for. It joins the analysis, in place of any
   * earlier run of it.
   *
   * @return its result, or nothing if it is not installed or does not suit the data
   * @since 0.3
   */
  default Optional<MethodResult> fit(String method, Options options) {
    return Optional.empty();
  }
}
