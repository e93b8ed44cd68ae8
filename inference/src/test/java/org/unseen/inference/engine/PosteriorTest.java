package org.unseen.inference.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import org.junit.jupiter.api.Test;

class PosteriorTest {
  @Test
  void itIntegratesASkewedAndCorrelatedDensity() {
    // e^x is gamma with shape 3, and y is normal about x: the integral is Γ(3) √(2π), and E e^x =
    // 3.
    List<Posterior.Value> points =
        new Posterior(
                at ->
                    new Posterior.Value(
                        3 * at[0] - Math.exp(at[0]) - Math.pow(at[1] - at[0], 2) / 2,
                        Math.exp(at[0])),
                new double[] {4, -3})
            .sample(Posterior.MOST_POINTS);
    double total = points.stream().mapToDouble(point -> Math.exp(point.logDensity())).sum();
    assertThat(total).isCloseTo(2 * Math.sqrt(2 * Math.PI), withinPercentage(1));
    assertThat(
            points.stream()
                    .mapToDouble(point -> Math.exp(point.logDensity()) * point.quantity())
                    .sum()
                / total)
        .isCloseTo(3, withinPercentage(1));
  }
}
