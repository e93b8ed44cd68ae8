package org.unseen.inference.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.unseen.core.spi.Parameter;

/** The expected values are inverses worked by hand. */
class CovarianceTest {
  private static final List<Parameter> PARAMETERS =
      List.of(Parameter.real("a"), Parameter.positive("b"));

  private static Covariance of(double logB, double[] first, double[] second, boolean inert) {
    return new Covariance(
        Link.of(PARAMETERS),
        Point.of(new double[] {1, logB}, 0),
        Optional.of(new double[][] {first, second}),
        1,
        i -> inert,
        0);
  }

  @Test
  void aParameterOnAnEdgeIsHeldThere() {
    Covariance held = of(-20, new double[] {4, 1e-3}, new double[] {1e-3, -1e-9}, true);
    assertThat(held.edges(PARAMETERS)).containsExactly("b");
    assertThat(held.natural()).isDeepEqualTo(new double[][] {{0.25, 0}, {0, 0}});
    assertThat(held.se(theta -> 3 * theta[0])).isCloseTo(1.5, within(1e-9));
    assertThat(held.se(theta -> 3 * theta[0] + 1e-3 * Math.log(theta[1])))
        .isCloseTo(1.5, within(1e-9));
    assertThat(held.se(theta -> 3 * theta[0] + 0.1 * Math.log(theta[1]))).isNaN();
    assertThat(held.se(theta -> theta[1])).isNaN();
  }

  @Test
  void oneThatIsInformedOrStillMovesNIsOnNoEdge() {
    assertThat(of(-20, new double[] {4, 0}, new double[] {0, 1e-3}, true).edges(PARAMETERS))
        .isEmpty();
    assertThat(of(-20, new double[] {4, 0}, new double[] {0, 1e-9}, false).edges(PARAMETERS))
        .isEmpty();
    assertThat(of(-4, new double[] {4, 0}, new double[] {0, 1e-9}, true).edges(PARAMETERS))
        .isEmpty();
  }

  @Test
  void aSaddleGivesNoStandardError() {
    Covariance saddle = of(0, new double[] {1, 2}, new double[] {2, 1}, true);
    assertThat(saddle.available()).isFalse();
    assertThat(saddle.se(theta -> theta[0])).isNaN();
    assertThat(saddle.natural()[0][0]).isNaN();
  }

  // Only a + ln b is seen, with the variance 1/400.
  @Test
  void aSingularMatrixStillGivesWhatItSees() {
    Covariance ridge = of(0, new double[] {400, 400}, new double[] {400, 400}, true);
    assertThat(ridge.available()).isTrue();
    assertThat(ridge.se(theta -> 1e3 * (theta[0] + Math.log(theta[1]))))
        .isCloseTo(50, within(1e-6));
    assertThat(ridge.se(theta -> 1e-3 * (theta[0] + 1.01 * Math.log(theta[1])))).isNaN();
  }
}
