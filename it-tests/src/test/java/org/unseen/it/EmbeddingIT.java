package org.unseen.it;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The embedding example, in JVMs that hold only the jars it names. */
class EmbeddingIT {
  @ParameterizedTest
  @ValueSource(booleans = {true, false})
  void runsWithoutTheOtherModules(boolean modular, @TempDir Path folder) throws Exception {
    String small = Outside.jars("unseen-core", "unseen-estimators", "commons-math3", "ejml");
    String whole = small + File.pathSeparator + Outside.jars("unseen-inference", "unseen-models");
    String reading =
        whole
            + File.pathSeparator
            + Outside.jars(
                "unseen-io",
                "jackson-core",
                "fastcsv",
                "fastexcel",
                "aalto",
                "stax2",
                "commons-compress",
                "commons-io",
                "commons-codec",
                "commons-lang3");
    Path jar =
        Outside.build(
            "embedding", modular, reading + File.pathSeparator + Outside.jars("jspecify"), folder);
    // Burnham and Overton (1979), Table 3: 142.3 with se 15.2.
    assertThat(run(modular, jar + File.pathSeparator + small, "OneEstimator", folder).out())
        .containsPattern("^142\\.2\\d+ \\(se 15\\.1");
    assertThat(run(modular, jar + File.pathSeparator + whole, "WholeAnalysis", folder).out())
        .contains("level=0.9", "142.2", "cannot bound N");
    // Zelterman's estimate for the women is 52 / (1 − exp(−2 × 12/40)) = 115.25.
    assertThat(run(modular, jar + File.pathSeparator + whole, "EachDesign", folder).out())
        .containsSubsequence(
            "trapping:",
            "two-samples:",
            "lists:",
            "removal:",
            "repeated-counts:",
            "f 115.2",
            "register:",
            "Density per km2",
            "distance: ABUNDANCE",
            "diversity [",
            "richness:");
    Path examples = Outside.ROOT.resolve("examples");
    assertThat(
            run(
                    modular,
                    jar + File.pathSeparator + reading,
                    "FromFiles",
                    folder,
                    examples.resolve("simulated-mice.csv").toString(),
                    examples.resolve("simulated-mice-traps.csv").toString())
                .out())
        .contains("Density per ha", "Design: spatial");
  }

  private static Outside.Run run(
      boolean modular, String path, String program, Path folder, String... arguments)
      throws Exception {
    String main = "org.example.embedding." + program;
    Stream<String> start =
        modular
            ? Stream.of(
                "-p",
                path,
                "--add-modules",
                "ALL-MODULE-PATH",
                "-m",
                "org.example.embedding/" + main)
            : Stream.of("-cp", path, main);
    Outside.Run run =
        Outside.java(folder, Stream.concat(start, Stream.of(arguments)).toArray(String[]::new));
    assertThat(run.err()).isEmpty();
    return run;
  }
}
