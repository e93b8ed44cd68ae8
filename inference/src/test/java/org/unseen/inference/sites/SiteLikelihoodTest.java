package org.unseen.inference.sites;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.distribution.BinomialDistribution;
import org.apache.commons.math3.special.Erf;
import org.apache.commons.math3.special.Gamma;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.unseen.core.MethodOptions;
import org.unseen.core.Options;
import org.unseen.core.data.Covariate;
import org.unseen.core.data.Covariates;
import org.unseen.core.data.Distances;
import org.unseen.core.data.Sites;
import org.unseen.core.data.Units;
import org.unseen.inference.spatial.Trapping;

/** Expected values are direct sums over a site's number, or closed forms. */
class SiteLikelihoodTest {
  private static final Options NONE = Options.defaults();

  private static SiteTerms one(boolean removal, double[] counts) {
    List<Sites.Site> site = List.of(Sites.Site.of("a", counts));
    Sites data =
        removal
            ? new Sites.Passes(site, Covariates.NONE, Covariates.NONE)
            : new Sites.Visits(site, Covariates.NONE, Covariates.NONE);
    return new SiteTerms(data, new VisitDetection(data, NONE), NONE);
  }

  // Σ N^k P(N) P(counts | N) for k of 0, 1 and 2.
  private static double[] slow(
      boolean removal, double[] counts, double lambda, double phi, double p) {
    double[] sums = new double[3];
    for (int n = 0; n < 40 * lambda + 100; n++) {
      double log =
          -Gamma.logGamma(n + 1.0)
              + (phi == 0
                  ? n * Math.log(lambda) - lambda
                  : Gamma.logGamma(n + 1 / phi)
                      - Gamma.logGamma(1 / phi)
                      + n * Math.log(phi * lambda)
                      - (n + 1 / phi) * Math.log1p(phi * lambda));
      int left = n;
      for (double count : counts) {
        if (!Double.isNaN(count)) {
          log += new BinomialDistribution(null, Math.max(0, left), p).logProbability((int) count);
          left -= removal ? (int) count : 0;
        }
      }
      for (int k = 0; k < 3; k++) {
        sums[k] += Math.exp(log) * Math.pow(n, k);
      }
    }
    return sums;
  }

  private static double[] numbers(String text) {
    return Stream.of(text.split(" ", -1)).mapToDouble(Double::parseDouble).toArray();
  }

  // Totals of 60 and 61 lie on either side of Overlaps.MOST_FINITE, and 12 and 13 of the short
  // loop.
  @ParameterizedTest
  @CsvSource({
    "false, 0 0 0, 2, 0.3",
    "false, 3 NaN 1 2, 4, 0.4",
    "false, 12 0 0, 30, 0.05",
    "false, 13 1 0, 30, 0.05",
    "false, 20 20 20, 50, 0.4",
    "false, 20 21 20, 50, 0.4",
    "false, 40 41 39, 42, 0.97",
    "false, 1040 980 1011, 2000, 0.5",
    "true, 5 2 0, 9, 0.5",
    "true, 1500 700 400, 3000, 0.5"
  })
  void oneSiteMatchesTheDirectSum(boolean removal, String text, double lambda, double p) {
    double[] counts = numbers(text);
    for (double phi : new double[] {0, 1e-6, 0.02, 1.5}) {
      double[] sums = slow(removal, counts, lambda, phi, p);
      SitePass pass =
          new SitePass(
              one(removal, counts), new double[] {p, Math.log(lambda), phi}, true, false, false, 1);
      double mean = sums[1] / sums[0];
      assertThat(pass.logLikelihood).isCloseTo(Math.log(sums[0]), within(1e-5));
      assertThat(pass.means[0]).isCloseTo(mean, withinPercentage(1e-3));
      assertThat(pass.variances[0])
          .isCloseTo(sums[2] / sums[0] - mean * mean, withinPercentage(0.01));
    }
  }

  @ParameterizedTest
  @CsvSource({"false, 3 1 2, 5", "true, 4 2 1, 9", "false, 90 70 85, 120", "true, 300 40 9, 400"})
  void detectionThatDiffersIsIntegratedOut(boolean removal, String text, double lambda) {
    double[] counts = numbers(text);
    double sum = 0;
    for (int k = -60; k <= 60; k++) {
      double z = k / 10.0;
      double p = 1 / (1 + Math.exp(-0.4 * z));
      sum += slow(removal, counts, lambda, 0.3, p)[0] * Math.exp(-z * z / 2) / 10;
    }
    assertThat(
            SiteLikelihood.withPriors(one(removal, counts), true)
                .logLikelihood(new double[] {0.5, Math.log(lambda), 0.3, 0.4}))
        .isCloseTo(Math.log(sum / Math.sqrt(2 * Math.PI)), within(2e-3));
  }

  @ParameterizedTest
  @ValueSource(ints = {0, 1, 2, 3})
  void theScoreMatchesDifferences(int kind) {
    List<Sites.Site> sites =
        Stream.of("4 2 1", "0 0 0", "70 31 22", "1 3 0", "9 5 6")
            .map(text -> Arrays.stream(numbers(text)).boxed().toList())
            .map(
                counts ->
                    new Sites.Site(
                        "s",
                        "",
                        1 + counts.get(1),
                        counts,
                        kind < 2 ? List.of(1.0, 2.0, 0.5) : List.of(),
                        List.of()))
            .toList();
    Covariates x = Covariates.of(Covariate.numeric("x", 1, -1, 2, 0, 0.5));
    Options options =
        NONE.with(MethodOptions.ABUNDANCE, List.of("x"))
            .with(MethodOptions.COVARIATES, List.of("x"));
    Sites data =
        switch (kind) {
          case 0 -> new Sites.Passes(sites, x, Covariates.NONE);
          case 1 -> new Sites.Visits(sites, x, Covariates.NONE);
          default ->
              new Sites.Sightings(
                  sites,
                  x,
                  kind == 2 ? Distances.Transect.LINE : Distances.Transect.POINT,
                  List.of(0.0, 1.0, 2.0, 3.0),
                  Units.UNSTATED);
        };
    SiteTerms terms =
        new SiteTerms(
            data,
            data instanceof Sites.Sightings survey
                ? new CurveDetection(survey, Trapping.NORMAL, options)
                : new VisitDetection(data, options),
            options);
    SiteLikelihood model = SiteLikelihood.plain(terms, "", true, options);
    double[] theta = {kind < 2 ? 0.4 : 1.5, 0.2, 3, 0.3, 0.6};
    double[] score = model.score(theta).orElseThrow();
    for (int k = 0; k < theta.length; k++) {
      double[] up = theta.clone();
      double[] down = theta.clone();
      up[k] += 1e-5;
      down[k] -= 1e-5;
      assertThat(score[k])
          .isCloseTo(
              (model.logLikelihood(up) - model.logLikelihood(down)) / 2e-5, withinPercentage(0.05));
    }
  }

  @ParameterizedTest
  @ValueSource(doubles = {1e-5, 0.07, 1, 2.9, 400})
  void theTableOfACurveMatchesItsClosedForm(double x) {
    double[] sigma = {1.3};
    assertThat(new CurveIntegral(Trapping.NORMAL, sigma, 1, 3).upTo(Math.log(x)))
        .isCloseTo(
            1.3 * Math.sqrt(Math.PI / 2) * Erf.erf(x / 1.3 / Math.sqrt(2)), withinPercentage(1e-3));
    assertThat(new CurveIntegral(Trapping.NORMAL, sigma, 2, 3).upTo(Math.log(x)))
        .isCloseTo(-2 * 1.69 * Math.expm1(-x * x / 2 / 1.69), withinPercentage(1e-3));
  }

  @Test
  void aSitesLimitsAreThoseOfItsDistribution() {
    // R: qpois(c(0.025, 0.975), 6), and qnbinom with size 2 and mu 6, and with size 20 and mu 201.
    assertThat(SiteNumbers.quantile(6, 6, 0.025, -1.96)).isEqualTo(2);
    assertThat(SiteNumbers.quantile(6, 6, 0.975, 1.96)).isEqualTo(11);
    assertThat(SiteNumbers.quantile(6, 24, 0.975, 1.96)).isEqualTo(18);
    double mean = SiteNumbers.MANY + 1;
    assertThat(SiteNumbers.quantile(mean, mean + mean * mean / 20, 0.975, 1.96))
        .isCloseTo(303, within(2.0));
  }

  @Test
  void veryManySitesStartNearTheirMaximum() {
    // Two passes of 8 and 4 give p = 1 − 4/8 and λ = 8²/(8 − 4).
    Sites data =
        new Sites.Passes(
            IntStream.rangeClosed(0, 2 * SiteLikelihood.PILOT)
                .mapToObj(k -> k % 2 == 0 ? Sites.Site.of("a", 10, 3) : Sites.Site.of("b", 6, 5))
                .toList(),
            Covariates.NONE,
            Covariates.NONE);
    double[] start =
        SiteLikelihood.plain(
                new SiteTerms(data, new VisitDetection(data, NONE), NONE), "", false, NONE)
            .starts()
            .get(0);
    assertThat(start).containsExactly(new double[] {0.5, Math.log(16)}, within(2e-3));
  }
}
