package org.unseen.inference;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.junit.jupiter.api.Test;
import org.unseen.core.Catalogue;
import org.unseen.core.data.Frequencies;
import org.unseen.core.spi.Derivatives;
import org.unseen.core.spi.Likelihood;
import org.unseen.core.spi.Sampler;

class VerificationTest {
  private static List<String> failures(Function<Frequencies, Likelihood> binding) {
    return Verification.of(Catalogue.installed().with(TestModels.model("trial", binding)), "trial")
        .failures()
        .stream()
        .map(Verification.Finding::check)
        .toList();
  }

  @Test
  void soundModelsPass() {
    assertThat(failures(TestModels.Plain::new)).isEmpty();
    assertThat(failures(TestModels.PlainBeta::new)).isEmpty();
  }

  @Test
  void catchesAProbabilityOutOfRange() {
    assertThat(
            failures(
                data ->
                    new TestModels.Plain(data) {
                      @Override
                      protected double logProbability(long times, double[] theta) {
                        return times == 0 ? 0.1 : super.logProbability(times, theta);
                      }
                    }))
        .contains("probability");
  }

  @Test
  void catchesAForgottenCoefficient() {
    assertThat(
            failures(
                data ->
                    new TestModels.Plain(data) {
                      @Override
                      protected double logProbability(long times, double[] theta) {
                        return super.logProbability(times, theta) - logCoefficient(times);
                      }
                    }))
        .contains("density");
  }

  @Test
  void catchesAWrongShortcut() {
    assertThat(
            failures(
                data ->
                    new TestModels.Plain(data) {
                      @Override
                      public double logLikelihood(double[] theta) {
                        return super.logLikelihood(theta) + 1;
                      }
                    }))
        .containsExactly("shortcuts");
  }

  @Test
  void catchesWrongDerivatives() {
    assertThat(
            failures(
                data ->
                    new TestModels.Plain(data) {
                      @Override
                      public Optional<Derivatives> derivatives() {
                        return Optional.of(
                            new Derivatives() {
                              @Override
                              public double[] score(double[] theta) {
                                return new double[] {data.captures() / theta[0]};
                              }

                              @Override
                              public double[] detectionGradient(double[] theta) {
                                return new double[] {5 * Math.pow(1 - theta[0], 4)};
                              }
                            });
                      }
                    }))
        .contains("derivatives");
  }

  @Test
  void catchesASamplerOfAnotherPopulation() {
    assertThat(
            failures(
                data ->
                    new TestModels.Plain(data) {
                      @Override
                      public Optional<Sampler> sampler(long population, double[] theta) {
                        return super.sampler(population / 2, theta);
                      }
                    }))
        .containsExactly("recovery");
  }

  @Test
  void anExceptionFailsTheCheckThatItAroseIn() {
    assertThat(
            failures(
                data ->
                    new TestModels.Plain(data) {
                      @Override
                      public Optional<Derivatives> derivatives() {
                        return Optional.of(
                            new Derivatives() {
                              @Override
                              public double[] score(double[] theta) {
                                throw new IllegalStateException("broken");
                              }

                              @Override
                              public double[] detectionGradient(double[] theta) {
                                return theta;
                              }
                            });
                      }
                    }))
        .contains("derivatives")
        .doesNotContain("probability");
  }
}
