package org.unseen.models.numeric;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.SplittableRandom;
import java.util.random.RandomGenerator;
import org.junit.jupiter.api.Test;

class EmpiricalRuleTest {
  @Test
  void itHasTheSamplesMomentsUpToTheSeventh() {
    RandomGenerator random = new SplittableRandom(1);
    List<EmpiricalRule.Node> sample =
        random
            .doubles(500)
            .map(Math::sqrt)
            .sorted()
            .mapToObj(x -> new EmpiricalRule.Node(x, 1 + random.nextInt(3)))
            .toList();
    List<EmpiricalRule.Node> rule = EmpiricalRule.of(sample);
    assertThat(rule).hasSize(4);
    for (int power = 0; power <= 7; power++) {
      assertThat(sum(rule, power)).isCloseTo(sum(sample, power), within(1e-9));
    }
  }

  private static double sum(List<EmpiricalRule.Node> nodes, int power) {
    return nodes.stream().mapToDouble(node -> node.weight() * Math.pow(node.x(), power)).sum();
  }
}
