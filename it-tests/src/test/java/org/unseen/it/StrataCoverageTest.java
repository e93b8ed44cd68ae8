package org.unseen.it;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.SplittableRandom;
import java.util.random.RandomGenerator;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.unseen.core.Catalogue;
import org.unseen.core.data.Covariate;
import org.unseen.core.data.Covariates;
import org.unseen.core.data.Histories;
import org.unseen.core.data.History;
import org.unseen.core.result.Analysis;
import org.unseen.core.result.Detail;
import org.unseen.core.result.EstimateTable;
import org.unseen.core.result.Interval;
import org.unseen.core.result.StratumEstimate;
import org.unseen.inference.Analyser;

/**
 * Simulated people on four dependent lists in six strata, whose true numbers are known. {@code
 * -Dstrata.runs=N} runs more than an ordinary build, and prints the table of the manual.
 */
class StrataCoverageTest {
  private static final Catalogue CATALOGUE = Catalogue.installed();
  private static final int[] SIZES = {50, 100, 200, 500, 1000, 2000};
  private static final double[] REACH = {-1.2, -1.6, -2.0, -2.3};

  /** How the lists depend on each other. */
  enum Dependence {
    /** Being on a list triples the odds of the next, for two pairs. */
    REFERRAL,
    /** People differ by a normal logit of standard deviation 0.8, on all the lists alike. */
    FRAILTY,
    /** As for referral, but the first list does not operate in the third and fifth strata. */
    ZEROS
  }

  // Each run draws how the stratum, the sex and the age change each list's reach. A gap is twice as
  // likely among those who are on the second list, and a tenth of each column is missing.
  static Histories simulate(Dependence dependence, boolean gaps, long seed) {
    RandomGenerator random = new SplittableRandom(seed);
    double[][] effects = new double[SIZES.length + 2][REACH.length];
    Arrays.stream(effects).forEach(own -> Arrays.setAll(own, j -> 0.5 * random.nextGaussian()));
    List<History> seen = new ArrayList<>();
    List<String> strata = new ArrayList<>();
    List<String> sexes = new ArrayList<>();
    DoubleStream.Builder ages = DoubleStream.builder();
    for (int s = 0; s < SIZES.length; s++) {
      for (int person = 0; person < SIZES[s]; person++) {
        boolean male = random.nextDouble() < 0.3 + 0.08 * s;
        double age = random.nextGaussian();
        double own = dependence == Dependence.FRAILTY ? 0.8 * random.nextGaussian() : 0;
        boolean[] on = new boolean[REACH.length];
        for (int j = 0; j < on.length; j++) {
          double logit =
              REACH[j]
                  + own
                  + effects[s][j]
                  + (male ? 0.5 : -0.5) * effects[SIZES.length][j]
                  + 0.6 * age * effects[SIZES.length + 1][j]
                  + (dependence != Dependence.FRAILTY && j % 2 == 1 && on[j - 1] ? Math.log(3) : 0);
          boolean closed = dependence == Dependence.ZEROS && j == 0 && (s == 2 || s == 4);
          on[j] = random.nextDouble() < 1 / (1 + Math.exp(-logit)) && !closed;
        }
        History history = History.of(IntStream.range(0, on.length).filter(j -> on[j]).toArray());
        double lost = gaps ? (on[1] ? 0.15 : 0.075) : 0;
        if (history.times() > 0) {
          seen.add(history);
          strata.add(random.nextDouble() < lost ? "" : "s" + s);
          sexes.add(random.nextDouble() < lost ? "" : male ? "m" : "f");
          ages.add(random.nextDouble() < lost ? Double.NaN : Math.rint(40 + 10 * age));
        }
      }
    }
    return Histories.of(
        Histories.Design.lists("a", "b", "c", "d"),
        seen,
        LongStream.generate(() -> 1).limit(seen.size()).toArray(),
        Covariates.of(
            Covariate.categorical("place", strata),
            Covariate.categorical("sex", sexes),
            Covariate.numeric("age", ages.build().toArray())));
  }

  @ParameterizedTest
  @CsvSource({
    "REFERRAL,false",
    "REFERRAL,true",
    "FRAILTY,false",
    "FRAILTY,true",
    "ZEROS,false",
    "ZEROS,true"
  })
  void theCredibleIntervalsCoverInEveryStratum(Dependence dependence, boolean gaps) {
    int runs = Integer.getInteger("strata.runs", gaps ? 10 : 60);
    Analyser analyser =
        Analyser.of(
            CATALOGUE,
            Flags.options("method=log-linear-bayes strata=place covariates=sex,age threads=1"));
    int[] covered = new int[SIZES.length + 1];
    double[] widths = new double[covered.length];
    double[] errors = new double[covered.length];
    int compared = 0;
    int held = 0;
    for (int run = 0; run < runs; run++) {
      Analysis analysis = analyser.analyse(simulate(dependence, gaps, run));
      List<StratumEstimate> rows = analysis.result("log-linear-bayes").abundance();
      assertThat(rows.stream().limit(SIZES.length).mapToDouble(StratumEstimate::estimate).sum())
          .isCloseTo(rows.get(SIZES.length).estimate(), withinPercentage(1e-6));
      for (int s = 0; s < covered.length; s++) {
        int truth = s < SIZES.length ? SIZES[s] : Arrays.stream(SIZES).sum();
        Interval interval = rows.get(s).interval();
        covered[s] += interval.contains(truth) ? 1 : 0;
        widths[s] += Math.log(interval.upper() / interval.lower()) / runs;
        errors[s] += Math.log(rows.get(s).estimate() / truth) / runs;
      }
      for (EstimateTable.Row row : analysis.tables().get(0).rows()) {
        double one = SIZES[stratum(row, 0)];
        double other = SIZES[stratum(row, 1)];
        double truth = text(row, 2).equals("ratio") ? one / other : one - other;
        compared++;
        held += row.lower() <= truth && truth <= row.upper() ? 1 : 0;
      }
    }
    if (System.getProperty("strata.runs") != null) {
      System.out.printf(
          Locale.ROOT,
          "%s, gaps %b: covered %s, upper/lower %s, estimate/truth %s, comparisons %.3f%n",
          dependence,
          gaps,
          shown(Arrays.stream(covered).mapToDouble(count -> (double) count / runs)),
          shown(Arrays.stream(widths).map(Math::exp)),
          shown(Arrays.stream(errors).map(Math::exp)),
          (double) held / compared);
    }
    assertThat(Arrays.stream(covered).min().orElseThrow())
        .isGreaterThanOrEqualTo((int) (0.9 * runs));
    assertThat(held).isGreaterThanOrEqualTo((int) (0.9 * compared));
  }

  private static String text(EstimateTable.Row row, int label) {
    return ((Detail.Text) row.labels().get(label)).text();
  }

  private static int stratum(EstimateTable.Row row, int label) {
    return Integer.parseInt(text(row, label).substring(1));
  }

  private static String shown(DoubleStream values) {
    return values
        .mapToObj(value -> String.format(Locale.ROOT, "%.3f", value))
        .collect(Collectors.joining(" "));
  }
}
