package org.unseen.models.poisson;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.unseen.core.Options;
import org.unseen.core.data.Frequencies;
import org.unseen.core.data.Occasions;
import org.unseen.core.spi.DetectabilityModel;
import org.unseen.core.spi.Likelihood;
import org.unseen.models.mixture.LikelihoodChecks;

class UnlimitedCountsTest {
  private static Likelihood bind(DetectabilityModel<Frequencies> model, int classes) {
    return model.bind(
        Frequencies.of(Occasions.UNLIMITED, LongStream.generate(() -> 1).limit(classes).toArray()),
        Options.defaults());
  }

  @ParameterizedTest
  @ValueSource(doubles = {0.01, 0.7, 9})
  void poissonIsSound(double rate) {
    Likelihood model = bind(new Poisson(), 60);
    LikelihoodChecks.derivativesAgree(model, rate);
    LikelihoodChecks.sumsToOne(model, rate);
    LikelihoodChecks.informationAgrees(model, 1, rate);
  }

  @ParameterizedTest
  @CsvSource({"2,0.5", "2,1e-4", "30,0.4", "1e-12,3e12"})
  void negativeBinomialIsSound(double mean, double dispersion) {
    Likelihood model = bind(new NegativeBinomial(), 600);
    LikelihoodChecks.derivativesAgree(model, mean, dispersion);
    LikelihoodChecks.sumsToOne(model, mean, dispersion);
  }

  @Test
  void negativeBinomialReachesThePoisson() {
    assertThat(bind(new NegativeBinomial(), 20).logDensities(new double[] {2, 1e-14}))
        .containsExactly(bind(new Poisson(), 20).logDensities(new double[] {2}), within(1e-10));
  }
}
