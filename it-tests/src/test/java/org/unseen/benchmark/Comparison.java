package org.unseen.benchmark;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.TreeSet;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.results.RunResult;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.openjdk.jmh.runner.options.TimeValue;
import org.openjdk.jmh.runner.options.VerboseMode;
import org.unseen.core.result.Detail;

/**
 * Times Unseen and whichever R peers are installed, and prints the tables of
 * docs/reference/performance.md.
 */
public final class Comparison {

  private static final String SCRIPT = Path.of("src", "test", "R", "peers.R").toString();
  private static final Path TRAPPED = Path.of("target", "simulated-huggins.csv");
  private static final int GROWTH_ROUNDS = 3;
  private static final int PROCESS_RUNS = 15;

  // Milliseconds, by the name of the work.
  private final Map<String, Double> ours = new HashMap<>();
  private final Map<String, Double> peers = new HashMap<>();

  private Comparison() {}

  /** Runs everything. The working folder is it-tests. */
  public static void main(String[] arguments)
      throws IOException, InterruptedException, RunnerException {
    Comparison comparison = new Comparison();
    // The sizes take turns, and each keeps its best round, so that a slow spell skews no ratio.
    for (int round = 0; round < GROWTH_ROUNDS; round++) {
      comparison.warm(Growth.class, 4);
    }
    for (String work : List.of("individuals", "groups", "replicates", "hectares")) {
      System.out.printf(
          Locale.ROOT,
          "Ten times the %s take %.1f times as long%n",
          work,
          comparison.ours.get(work + 10) / comparison.ours.get(work + 1));
    }
    Processes.surveys();
    Processes.largeTables();
    if (!Files.isDirectory(Inputs.PUBLIC)) {
      System.out.println("The other benchmarks are skipped: " + Inputs.PUBLIC + " is absent");
      return;
    }
    comparison.warm(Fits.class, 8);
    comparison.warm(Traps.class, 8);
    comparison.peers.putAll(Traps.SECR);
    comparison.warm(Counts.class, 8);
    comparison.peers.putAll(Counts.UNMARKED);
    comparison.perEffectiveDraws();
    comparison.timePeers();
    comparison.timeProcesses();
    comparison.print();
    Processes.everyFile();
  }

  private void warm(Class<?> benchmarks, int seconds) throws RunnerException {
    OptionsBuilder options = new OptionsBuilder();
    options
        .include(benchmarks.getName())
        .mode(Mode.AverageTime)
        .timeUnit(TimeUnit.MILLISECONDS)
        .forks(1)
        .jvmArgs("-XX:+UseSerialGC", "-Xms2g")
        .warmupIterations(seconds)
        .warmupTime(TimeValue.seconds(1))
        .measurementIterations(seconds / 2 + 1)
        .measurementTime(TimeValue.seconds(1))
        .shouldFailOnError(true)
        .verbosity(VerboseMode.SILENT);
    for (RunResult result : new Runner(options.build()).run()) {
      ours.merge(
          result.getParams().getParam("work")
              + Objects.requireNonNullElse(result.getParams().getParam("size"), ""),
          result.getPrimaryResult().getStatistics().getPercentile(50),
          Math::min);
    }
  }

  private void timePeers() throws IOException, InterruptedException {
    Files.writeString(TRAPPED, Inputs.trapped(Fits.INDIVIDUALS, 1));
    try {
      Process r =
          new ProcessBuilder(
                  "Rscript",
                  SCRIPT,
                  Inputs.PUBLIC.toString(),
                  TRAPPED.toString(),
                  Integer.toString(Fits.RESAMPLES))
              .redirectError(ProcessBuilder.Redirect.INHERIT)
              .start();
      new String(r.getInputStream().readAllBytes(), StandardCharsets.UTF_8)
          .lines()
          .map(line -> line.split(" ", -1))
          .filter(words -> words[0].equals("timed"))
          .forEach(words -> peers.put(words[1], Double.valueOf(words[2])));
      r.waitFor();
    } catch (IOException e) {
      System.out.println("The peers are skipped: Rscript cannot be run");
    }
  }

  private void timeProcesses() throws IOException, InterruptedException {
    String hares = Inputs.PUBLIC.resolve("hare.csv").toString();
    double[] small =
        Processes.medians(
            PROCESS_RUNS,
            List.of(
                estimate(hares, "--method=m0,mt"),
                estimate(hares),
                estimate(Inputs.PUBLIC.resolve(Fits.file("kosovo")).toString()),
                estimate(Inputs.PUBLIC.resolve(Fits.file("new-orleans")).toString()),
                r(
                    "m0",
                    "library(Rcapture); x <- read.csv(commandArgs(TRUE)); closedpCI.0(x, m='M0'); closedpCI.t(x, m='Mt')",
                    hares)));
    double[] large =
        Processes.medians(
            5,
            List.of(
                estimate(
                    TRAPPED.toString(), "--method=huggins", "--covariates=x", "--effects=time"),
                r(
                    "huggins",
                    "library(VGAM); vglm(cbind(y1, y2, y3, y4, y5, y6) ~ x, posbernoulli.t, data = read.csv(commandArgs(TRUE)))",
                    TRAPPED.toString())));
    ours.putAll(
        Map.of(
            "process, m0 and mt",
            small[0],
            "process, hares",
            small[1],
            "process, kosovo",
            small[2],
            "process, new-orleans",
            small[3],
            "process, huggins",
            large[0]));
    peers.putAll(
        Map.of(
            "process, m0 and mt",
            small[4],
            "process, hares",
            small[4],
            "process, huggins",
            large[1]));
  }

  private static List<String> estimate(String... arguments) {
    return Stream.concat(Stream.of(Processes.LAUNCHER, "estimate"), Stream.of(arguments)).toList();
  }

  // No command where the peer of some work is not installed.
  private List<String> r(String work, String code, String file) {
    return peers.containsKey(work) ? List.of("Rscript", "-e", code, file) : List.of();
  }

  // Samplers are compared by the time that 1,000 effective draws take.
  private void perEffectiveDraws() {
    Fits fits = new Fits();
    fits.work = "latent-class-bayes";
    fits.read();
    double size =
        fits.analyse().results().get(0).estimate().details().stream()
            .filter(detail -> detail.name().equals("effectiveSampleSize"))
            .mapToDouble(detail -> ((Detail.Value) detail).value())
            .sum();
    ours.computeIfPresent(fits.work, (work, time) -> 1000 * time / size);
  }

  private void print() {
    System.out.println("| Work | Unseen (ms) | Peer (ms) | Times faster |");
    for (String work : new TreeSet<>(ours.keySet())) {
      double peer = peers.getOrDefault(work, Double.NaN);
      System.out.printf(
          Locale.ROOT,
          "| %s | %.4g | %.4g | %.2f |%n",
          work,
          ours.get(work),
          peer,
          peer / ours.get(work));
    }
    System.out.printf(
        Locale.ROOT,
        "Two threads resample %.2f times as fast as one%n",
        ours.get("bootstrap") / ours.get("bootstrap-2"));
  }
}
