package org.unseen.it;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.nio.file.Path;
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
    Path jar =
        Outside.build(
            "embedding", modular, whole + File.pathSeparator + Outside.jars("jspecify"), folder);
    // Burnham and Overton (1979), Table 3: 142.3 with se 15.2.
    assertThat(run(modular, jar + File.pathSeparator + small, "OneEstimator", folder).out())
        .containsPattern("^142\\.2\\d+ \\(se 15\\.1");
    assertThat(run(modular, jar + File.pathSeparator + whole, "WholeAnalysis", folder).out())
        .contains("level=0.9", "142.2", "cannot bound N");
  }

  private static Outside.Run run(boolean modular, String path, String program, Path folder)
      throws Exception {
    String main = "org.example.embedding." + program;
    Outside.Run run =
        modular
            ? Outside.java(
                folder,
                "-p",
                path,
                "--add-modules",
                "ALL-MODULE-PATH",
                "-m",
                "org.example.embedding/" + main)
            : Outside.java(folder, "-cp", path, main);
    assertThat(run.err()).isEmpty();
    return run;
  }
}
