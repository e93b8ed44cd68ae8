package org.unseen.benchmark;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.results.RunResult;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.openjdk.jmh.runner.options.TimeValue;
import org.openjdk.jmh.runner.options.VerboseMode;

/**
 * Times Unseen and whichever R peers are installed, and prints the tables of docs/performance.md.
 */
public final class Comparison {
  private static final String LAUNCHER = Path.of("..", "unseen").toAbsolutePath().toString();
  private static final String SCRIPT = Path.of("src", "test", "R", "peers.R").toString();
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
    for (String work : List.of("individuals", "groups", "replicates")) {
      System.out.printf(
          Locale.ROOT,
          "Ten times the %s take %.1f times as long%n",
          work,
          comparison.ours.get(work + 10) / comparison.ours.get(work + 1));
    }
    surveys();
    if (!Files.isDirectory(Inputs.PUBLIC)) {
      System.out.println("The other benchmarks are skipped: " + Inputs.PUBLIC + " is absent");
      return;
    }
    comparison.warm(Fits.class, 8);
    comparison.timePeers();
    comparison.timeProcesses();
    comparison.print();
    everyFile();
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
    Path made =
        Files.writeString(
            Path.of("target", "made-huggins.csv"), Inputs.trapped(Fits.INDIVIDUALS, 1));
    try {
      Process r =
          new ProcessBuilder(
                  "Rscript",
                  SCRIPT,
                  Inputs.PUBLIC.toString(),
                  made.toString(),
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

  // The three take turns, so that a slow spell of the machine falls on all of them.
  private void timeProcesses() throws IOException, InterruptedException {
    String hares = Inputs.PUBLIC.resolve("hare.csv").toString();
    double[][] times = new double[3][PROCESS_RUNS];
    for (int run = 0; run < PROCESS_RUNS; run++) {
      times[0][run] = time("", LAUNCHER, "estimate", hares, "--method", "m0,mt");
      times[1][run] = time("", LAUNCHER, "estimate", hares);
      times[2][run] =
          !peers.containsKey("m0")
              ? Double.NaN
              : time(
                  "",
                  "Rscript",
                  "-e",
                  "library(Rcapture); x <- read.csv(commandArgs(TRUE)); closedpCI.0(x, m='M0'); closedpCI.t(x, m='Mt')",
                  hares);
    }
    Stream.of(times).forEach(Arrays::sort);
    List<String> names = List.of("process, m0 and mt", "process, default");
    for (int i = 0; i < names.size(); i++) {
      ours.put(names.get(i), times[i][PROCESS_RUNS / 2]);
      peers.put(names.get(i), times[2][PROCESS_RUNS / 2]);
    }
  }

  private void print() {
    System.out.println("| Work | Unseen (ms) | Peer (ms) | Times faster |");
    for (String work :
        List.of(
            "m0",
            "mt",
            "hazard-rate",
            "survey",
            "huggins",
            "bootstrap",
            "process, m0 and mt",
            "process, default")) {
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

  private static void everyFile() throws IOException, InterruptedException {
    Map<String, String> flags =
        Map.of(
            "amakihi.csv",
            "--transect=point",
            "wren.csv",
            "--transect=point",
            "ducknest.csv",
            "--transect=line",
            "minke.csv",
            "--transect=line",
            "possum.csv",
            "--occasions=5",
            "mouse.csv",
            "--occasions=14",
            "netherlands-police.csv",
            "--occasions=unlimited");
    try (Stream<Path> files = Files.list(Inputs.PUBLIC)) {
      for (Path file : files.filter(path -> !path.endsWith("README.md")).sorted().toList()) {
        String name = file.getFileName().toString();
        System.out.printf(
            Locale.ROOT,
            "The default analysis of %s in 256 MB takes %.0f ms%n",
            name,
            time(
                "-Xmx256m",
                LAUNCHER,
                "estimate",
                file.toString(),
                flags.getOrDefault(name, "--seed=1")));
      }
    }
  }

  private static double time(String javaOptions, String... command)
      throws IOException, InterruptedException {
    ProcessBuilder builder =
        new ProcessBuilder(command)
            .redirectOutput(ProcessBuilder.Redirect.DISCARD)
            .redirectError(ProcessBuilder.Redirect.DISCARD);
    builder.environment().put("JAVA_OPTS", javaOptions);
    long start = System.nanoTime();
    if (builder.start().waitFor() != 0) {
      throw new IOException("This failed: " + String.join(" ", command));
    }
    return (System.nanoTime() - start) / 1e6;
  }

  private static void surveys() throws IOException, InterruptedException {
    for (int detections : new int[] {100, 10_000, 100_000}) {
      Path file =
          Files.writeString(Path.of("target", "simulated-survey.csv"), Inputs.surveyed(detections));
      double[] times = new double[5];
      for (int run = 0; run < times.length; run++) {
        times[run] = time("-Xmx256m", LAUNCHER, "estimate", file.toString(), "--transect=line");
      }
      Arrays.sort(times);
      System.out.printf(
          Locale.ROOT,
          "A survey of %d detections in 256 MB takes %.0f ms%n",
          detections,
          times[times.length / 2]);
    }
  }
}
