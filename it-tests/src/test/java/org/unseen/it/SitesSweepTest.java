package org.unseen.it;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.SplittableRandom;
import java.util.concurrent.TimeUnit;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.unseen.core.Catalogue;
import org.unseen.core.Options;
import org.unseen.core.Scenario;
import org.unseen.core.data.Sites;
import org.unseen.core.result.Analysis;
import org.unseen.core.result.MethodResult;
import org.unseen.core.result.Report;
import org.unseen.core.result.StratumEstimate;
import org.unseen.inference.Analyser;
import org.unseen.inference.Simulator;
import org.unseen.io.write.Format;
import org.unseen.io.write.Writers;

/**
 * The sweep of many sites: seeded tables that lean towards the nasty, observed in each way in turn.
 * {@code -Dsweep.runs=N} runs more than an ordinary build.
 */
class SitesSweepTest {
  private static final Catalogue CATALOGUE = Catalogue.installed();

  @Test
  @Timeout(value = 3, unit = TimeUnit.HOURS)
  void noFitFailsOrContradictsItself() {
    assertThat(
            IntStream.range(0, Integer.getInteger("sweep.runs", 56) / 2)
                .parallel()
                .boxed()
                .flatMap(seed -> faults(seed).stream().map(fault -> "seed " + seed + ", " + fault)))
        .isEmpty();
  }

  // A few sites, counts from none to hundreds, and detection from hopeless to almost sure.
  private static Sites nasty(int seed) {
    RandomGenerator random = new SplittableRandom(seed);
    double p = 1 / (1 + Math.exp(random.nextDouble(-4, 3)));
    String way =
        seed % 3 == 2
            ? "model=site-distance-nb width=1 transect=" + (seed % 2 == 0 ? "line" : "point")
            : "occasions="
                + (2 + random.nextInt(4))
                + " model="
                + (seed % 3 == 0 ? "site-removal-nb" : "n-mixture-nb");
    return (Sites)
        Simulator.of(CATALOGUE)
            .simulate(
                Scenario.of(
                    Flags.options(
                        String.format(
                            Locale.ROOT,
                            "%s seed=%d sites=%d site-spread=%d parameters=lambda=%.3f,dispersion=%.3f,%s=%.3f",
                            way,
                            seed,
                            2 + random.nextInt(20),
                            random.nextInt(2),
                            Math.exp(random.nextDouble(-1, 5)),
                            Math.exp(random.nextDouble(-5, 1)),
                            seed % 3 == 2 ? "sigma" : "p",
                            p))));
  }

  private static List<String> faults(int seed) {
    Sites data = nasty(seed);
    Options options = Flags.options("threads=1");
    Analysis analysis = Analyser.of(CATALOGUE, options).analyse(data);
    List<Sites.Site> reversed = new ArrayList<>(data.sites());
    Collections.reverse(reversed);
    Analysis other = Analyser.of(CATALOGUE, options).analyse(data.with(reversed));
    List<String> faults = new ArrayList<>();
    for (MethodResult result : analysis.results()) {
      if (result.estimate().notes().stream().anyMatch(note -> note.contains("defect"))) {
        faults.add(result.method() + ": " + result.estimate().notes());
      }
      List<StratumEstimate> rows = result.abundance();
      for (int site = 0; site < rows.size(); site++) {
        StratumEstimate row = rows.get(site);
        long seen = site < data.sites().size() ? data.seen(site) : data.observed();
        if (!(row.interval().lower() >= seen && row.interval().contains(row.estimate()))) {
          faults.add(result.method() + ": a bad row: " + row);
        }
      }
      double first = result.estimate().point();
      double second = other.result(result.method()).estimate().point();
      if (Double.compare(first, second) != 0 && !(Math.abs(first / second - 1) < 0.005)) {
        faults.add(result.method() + ": gives " + first + ", but " + second + " in another order");
      }
    }
    // The Poisson model is nested in the negative binomial.
    MethodResult poisson = analysis.results().get(1);
    MethodResult dispersed = analysis.results().get(2);
    if (poisson.model() != null
        && dispersed.model() != null
        && poisson.model().logLikelihood() > dispersed.model().logLikelihood() + 0.01) {
      faults.add(dispersed.method() + ": fits worse than " + poisson.method());
    }
    Report report = Report.of(analysis, options);
    Stream.of(
            Writers.html(report, CATALOGUE, ""),
            Writers.report(report, Format.TEXT),
            Writers.report(report, Format.CSV))
        .filter(page -> page.contains("NaN"))
        .forEach(page -> faults.add("a page holds NaN"));
    return faults;
  }
}
