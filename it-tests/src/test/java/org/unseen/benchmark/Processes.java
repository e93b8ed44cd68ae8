package org.unseen.benchmark;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;

/** Times whole runs of the command line, with start-up and reading. */
final class Processes {
  static final String LAUNCHER = Path.of("..", "unseen").toAbsolutePath().toString();

  private Processes() {}

  static void everyFile() throws IOException, InterruptedException {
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

  static double time(String javaOptions, String... command)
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

  static void surveys() throws IOException, InterruptedException {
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

  /** Times the largest ordinary tables, at two sizes each. */
  static void largeTables() throws IOException, InterruptedException {
    Path file = Path.of("target", "simulated-table.csv");
    for (int samples : new int[] {50, 500}) {
      Files.writeString(file, Inputs.sequenced(samples));
      System.out.printf(
          Locale.ROOT,
          "%d samples of 20,000 taxa in 512 MB take %.0f ms%n",
          samples,
          time("-Xmx512m", LAUNCHER, "estimate", file.toString()));
    }
    Files.writeString(file, Inputs.gridded(50));
    System.out.printf(
        Locale.ROOT,
        "2,000 traps and 5,000 animals in 512 MB take %.0f ms%n",
        time("-Xmx512m", LAUNCHER, "estimate", file.toString()));
    Files.writeString(file, Inputs.counted(100_000));
    System.out.printf(
        Locale.ROOT,
        "100,000 sites in 512 MB take %.0f ms%n",
        time(
            "-Xmx512m",
            LAUNCHER,
            "estimate",
            file.toString(),
            "--abundance=x",
            "--covariates=wind"));
    Files.writeString(file, Inputs.logged(100_000));
    System.out.printf(
        Locale.ROOT,
        "An open log of 100,000 individuals in 512 MB takes %.0f ms%n",
        time("-Xmx512m", LAUNCHER, "estimate", file.toString()));
    for (int rows : new int[] {100_000, 1_000_000}) {
      Files.writeString(file, Inputs.registered(rows));
      for (String method : List.of("--method=poisson-regression", "--seed=1")) {
        System.out.printf(
            Locale.ROOT,
            "A register of %d rows with %s in 512 MB takes %.0f ms%n",
            rows,
            method,
            time(
                "-Xmx512m",
                LAUNCHER,
                "estimate",
                file.toString(),
                "--covariates=a,b,c,d,e",
                method));
      }
    }
  }

  /**
   * Returns the median time of each command. They take turns, so that a slow spell falls on all.
   */
  static double[] medians(int runs, List<List<String>> commands)
      throws IOException, InterruptedException {
    double[][] times = new double[commands.size()][runs];
    for (int run = 0; run < runs; run++) {
      for (int k = 0; k < times.length; k++) {
        times[k][run] =
            commands.get(k).isEmpty()
                ? Double.NaN
                : time("", commands.get(k).toArray(String[]::new));
      }
    }
    return Stream.of(times)
        .mapToDouble(each -> Arrays.stream(each).sorted().toArray()[runs / 2])
        .toArray();
  }
}
