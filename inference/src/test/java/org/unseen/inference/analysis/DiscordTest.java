package org.unseen.inference.analysis;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.unseen.core.data.Data;
import org.unseen.core.result.Effect;
import org.unseen.core.result.Estimate;
import org.unseen.core.result.Interval;
import org.unseen.core.result.MethodResult;
import org.unseen.core.result.Recommendation;
import org.unseen.core.spi.Descriptor;

class DiscordTest {
  private static MethodResult result(String id, Estimate estimate) {
    return new MethodResult(
        Descriptor.of(id, Data.class, id), estimate, List.of(), null, List.of(), List.of());
  }

  private static Recommendation noted(double estimate, double... others) {
    List<MethodResult> results =
        new ArrayList<>(
            List.of(
                result(
                    "rule",
                    Estimate.of(estimate, 1)
                        .withEffect(new Effect(Effect.Kind.BEHAVIOUR, "", 0.9)))));
    Arrays.stream(others).forEach(value -> results.add(result("other", Estimate.of(value, 1))));
    return Discord.noted(
        new Recommendation(
            "rule",
            Recommendation.Quantity.POPULATION,
            estimate,
            new Interval("credible", 0.95, 0, 1e6),
            "Why."),
        results,
        List.of());
  }

  @Test
  void fiveTimesEitherWayIsSaidFirstWithItsCause() {
    assertThat(noted(499, 90, 100, 110).caution()).isEmpty();
    assertThat(noted(501, 90, 100, 110).reason())
        .startsWith(
            "This estimate is 5 times what the simple published methods agree on, about 100.")
        .contains("behavioural response")
        .endsWith("Why.");
    assertThat(noted(20.1, 90, 100, 110).caution()).isEmpty();
    assertThat(noted(19.9, 90, 100, 110).caution()).startsWith("This estimate is 1/5 of");
  }

  @Test
  void methodsAgreeWhereMostAreWithinAFactorOfTwo() {
    assertThat(noted(1000, 10, 100, 199).caution()).isNotEmpty();
    assertThat(noted(1000, 10, 100, 201).caution()).isEmpty();
    assertThat(noted(1000).caution()).isEmpty();
  }
}
