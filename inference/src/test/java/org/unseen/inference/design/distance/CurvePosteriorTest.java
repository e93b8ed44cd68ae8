package org.unseen.inference.design.distance;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.unseen.core.data.Distances;

/** The posterior against plain Monte Carlo draws from its prior. */
class CurvePosteriorTest {
  @ParameterizedTest
  @EnumSource(Distances.Transect.class)
  void quantilesAreThoseOfTheWeightedPrior(Distances.Transect transect) {
    int[] counts = {14, 12, 9, 4, 1};
    double[] distances =
        IntStream.range(0, counts.length)
            .boxed()
            .flatMapToDouble(bin -> DoubleStream.generate(() -> 0.2 * bin + 0.1).limit(counts[bin]))
            .toArray();
    CurvePosterior posterior =
        new CurvePosterior(
            Distances.of(transect, distances).binned(List.of(0.0, 0.2, 0.4, 0.6, 0.8, 1.0)));
    double[] x = IntStream.range(0, 100).mapToDouble(i -> (i + 0.5) / 100).toArray();
    double[] logs = Arrays.stream(x).map(Math::log).toArray();
    SplittableRandom random = new SplittableRandom(1);
    double[] shares = {0.025, 0.5, 0.975};
    double[] quantiles = Arrays.stream(shares).map(posterior::logWeight).toArray();
    double[] below = new double[shares.length];
    double total = 0;
    for (int draw = 0; draw < 60_000; draw++) {
      double[] g =
          List.of(CurvePrior.values())
              .get(draw % 3)
              .curve(DoubleStream.generate(random::nextGaussian).limit(3).toArray(), x, logs);
      double[] masses = new double[counts.length];
      for (int i = 0; i < x.length; i++) {
        masses[i / 20] += g[i] * (transect == Distances.Transect.LINE ? 1 : 2 * x[i]) / x.length;
      }
      double p = Arrays.stream(masses).sum();
      double weight =
          IntStream.range(0, counts.length)
              .mapToDouble(bin -> Math.pow(masses[bin] / p, counts[bin] / 1.02))
              .reduce(1, (a, b) -> a * b);
      total += weight;
      for (int k = 0; k < shares.length; k++) {
        below[k] += -Math.log(p) < quantiles[k] ? weight : 0;
      }
    }
    for (int k = 0; k < shares.length; k++) {
      assertThat(below[k] / total).isCloseTo(shares[k], within(k == 1 ? 0.03 : 0.012));
    }
  }
}
