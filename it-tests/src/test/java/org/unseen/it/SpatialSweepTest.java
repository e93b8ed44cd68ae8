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
import org.unseen.core.MethodOptions;
import org.unseen.core.Option;
import org.unseen.core.Options;
import org.unseen.core.Scenario;
import org.unseen.core.data.Units;
import org.unseen.core.result.Analysis;
import org.unseen.core.result.MethodResult;
import org.unseen.core.result.Report;
import org.unseen.core.result.StratumEstimate;
import org.unseen.core.spatial.Detector;
import org.unseen.core.spatial.Place;
import org.unseen.core.spatial.SpatialCaptures;
import org.unseen.core.spatial.SpatialOptions;
import org.unseen.core.spatial.TrapLayout;
import org.unseen.inference.Analyser;
import org.unseen.inference.Simulator;
import org.unseen.io.write.Format;
import org.unseen.io.write.Writers;

/**
 * The sweep at traps: seeded grids that lean towards the nasty, under each curve in turn. {@code
 * -Dsweep.runs=N} runs more than an ordinary build.
 */
class SpatialSweepTest {
  private static final Catalogue CATALOGUE = Catalogue.installed();
  private static final List<String> CURVES =
      List.of(
          "spatial-average",
          "negative-exponential",
          "uniform",
          "hazard-rate",
          "spatial-average",
          "gamma",
          "half-normal-mixture");

  @Test
  @Timeout(value = 3, unit = TimeUnit.HOURS)
  void noFitFailsOrContradictsItself() {
    assertThat(
            IntStream.range(0, Integer.getInteger("sweep.runs", 56) / 4)
                .parallel()
                .boxed()
                .flatMap(seed -> faults(seed).stream().map(fault -> "seed " + seed + ", " + fault)))
        .isEmpty();
  }

  // Lines and tiny arrays, a handful of animals, and traps that are crowded or far apart.
  private static SpatialCaptures nasty(int seed) {
    RandomGenerator random = new SplittableRandom(seed);
    return (SpatialCaptures)
        Simulator.of(CATALOGUE)
            .simulate(
                Scenario.of(
                    Flags.options(
                        String.format(
                            Locale.ROOT,
                            "design=spatial seed=%d grid=%dx%d spacing=%.0f occasions=%d density=%.2f parameters=g0=%.3f,sigma=20 trap-response=%.2f sigma-cv=%.1f detector=%s",
                            seed,
                            2 + random.nextInt(5),
                            1 + random.nextInt(5),
                            Math.exp(random.nextDouble(2, 4.3)),
                            1 + random.nextInt(6),
                            Math.exp(random.nextDouble(1, 4)),
                            Math.exp(random.nextDouble(-2.5, 0)),
                            Math.exp(random.nextDouble(-1, 1)),
                            0.3 * random.nextInt(3),
                            Option.text(List.of(Detector.values()).get(seed % 4))))));
  }

  // The same study with its animals in reverse, and with every length a thousand times as long.
  private static SpatialCaptures restated(SpatialCaptures data) {
    TrapLayout layout = data.layout();
    List<SpatialCaptures.Animal> animals = new ArrayList<>(data.animals());
    Collections.reverse(animals);
    return new SpatialCaptures(
        new TrapLayout(
            layout.traps().stream()
                .map(
                    trap ->
                        new TrapLayout.Trap(
                            trap.name(),
                            new Place(5e8 + 1000 * trap.place().y(), -1000 * trap.place().x())))
                .toList(),
            layout.sessions(),
            "",
            layout.detector(),
            new Units("mm", "", "ha"),
            layout.habitat()),
        animals,
        data.covariates());
  }

  private static Options options(int seed, double unit) {
    String curve = CURVES.get(seed % CURVES.size());
    Options options =
        Flags.options(
                "threads=1 method=half-normal,"
                    + curve
                    + " scale="
                    + (seed % 3 == 0 ? "hazard" : "probability"))
            .with(
                MethodOptions.EFFECTS,
                seed % 5 < 3 ? List.of() : List.of(seed % 5 == 3 ? "time" : "behaviour"));
    return curve.equals("spatial-average")
        ? options
        : options.with(SpatialOptions.BUFFER, 90 * unit);
  }

  private static List<String> faults(int seed) {
    SpatialCaptures data = nasty(seed);
    Options options = options(seed, 1);
    Analysis analysis = Analyser.of(CATALOGUE, options).analyse(data);
    Analysis other =
        Analyser.of(CATALOGUE, options(seed, 1000))
            .with(Options.CURVES, false)
            .analyse(restated(data));
    List<String> faults = new ArrayList<>();
    for (MethodResult result : analysis.results()) {
      if (result.estimate().notes().stream().anyMatch(note -> note.contains("defect"))) {
        faults.add(result.method() + ": " + result.estimate().notes());
      }
      for (StratumEstimate row : result.density()) {
        if (data.movements() == 0
            || !(row.estimate() > 0 && row.interval().contains(row.estimate()))) {
          faults.add(result.method() + ": a bad row: " + row);
        }
        // Each is right to 0.3%.
        List<StratumEstimate> again = other.result(result.method()).density();
        if (again.isEmpty() || !(Math.abs(again.get(0).estimate() / row.estimate() - 1) < 0.006)) {
          faults.add(
              result.method() + ": gives " + row + ", but " + again + " in another order and unit");
        }
      }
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
