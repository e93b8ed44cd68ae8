package org.unseen.it;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Assumptions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.unseen.core.Version;

/**
 * The packages for R and Python, and their files alone, where those languages are installed. With
 * 120 marked, 95 caught and 22 recaptured, Chapman's estimate is 121 × 96/23 − 1 = 504.04. With no
 * recapture there is no upper limit.
 */
class WrappersIT {
  private static final List<String> EXPECTED =
      List.of("504.04 0.9", "a b pooled TRUE", "warned", "refused");

  @TempDir Path folder;

  private Outside.Run run(List<String> command) throws IOException, InterruptedException {
    return Outside.run(folder, System.getProperty("java.home"), command);
  }

  private List<String> output(String... command) throws IOException, InterruptedException {
    Outside.Run run = run(List.of(command));
    assertThat(run.exit()).as(run.out() + run.err()).isZero();
    return run.out().lines().map(String::strip).toList();
  }

  // The first program of that name that has the libraries.
  private String able(String program, String flag, String probe)
      throws IOException, InterruptedException {
    for (Path candidate : Outside.allOnPath(program)) {
      if (run(List.of(candidate.toString(), flag, probe)).exit() == 0) {
        return candidate.toString();
      }
    }
    return Assumptions.abort(program + " is not on the PATH, or fails at " + probe);
  }

  private List<String> run(String program, String flag, String probe, String script)
      throws IOException, InterruptedException {
    Path launcher =
        Files.writeString(
            folder.resolve("run unseen"),
            "#!/bin/sh\nexec \"$JAVA_HOME/bin/java\" -XX:TieredStopAtLevel=1 -cp '"
                + Outside.ROOT
                + "/cli-adapter/target/lib/*' org.unseen.cli.Main \"$@\"\n");
    assertThat(launcher.toFile().setExecutable(true)).isTrue();
    return output(
        able(program, flag, probe),
        Files.writeString(folder.resolve("script"), script).toString(),
        Outside.ROOT.resolve("examples").toString(),
        launcher.toString());
  }

  // No variable names the program, so the package must find the one that it came with.
  private Path examples() throws IOException {
    Path home = Outside.unpacked(folder);
    assertThat(home.resolve("bin/unseen").toFile().setExecutable(true)).isTrue();
    return home.resolve("examples");
  }

  @Test
  void theRPackageInstallsFromItsFolder() throws Exception {
    String r = able("Rscript", "-e", "library(jsonlite)");
    Path examples = examples();
    String library = Files.createDirectory(folder.resolve("library")).toString();
    output("R", "CMD", "INSTALL", "-l", library, examples.resolve("r").toString());
    assertThat(examples.resolve("r/DESCRIPTION"))
        .content()
        .contains("Version: " + Version.current());
    assertThat(
            output(
                "env",
                "UNSEEN=",
                "R_LIBS=" + library,
                r,
                Outside.ROOT.resolve("it-tests/src/test/R/wrapper.R").toString(),
                examples.toString()))
        .containsExactly("passed");
  }

  @Test
  void thePythonPackageInstallsFromItsFolder() throws Exception {
    String python = able("python3", "-c", "import pandas, pip, wheel");
    Path examples = examples();
    Path library = folder.resolve("library");
    output(
        python,
        "-m",
        "pip",
        "install",
        "--no-index",
        "--no-deps",
        "--no-build-isolation",
        "--target",
        library.toString(),
        examples.resolve("python").toString());
    assertThat(library.resolve("unseen-" + Version.current() + ".dist-info")).exists();
    assertThat(
            output(
                "env",
                "UNSEEN=",
                "PYTHONPATH=" + library,
                python,
                Outside.ROOT.resolve("it-tests/src/test/python/wrapper.py").toString(),
                examples.toString()))
        .containsExactly("passed");
  }

  @Test
  void rTakesAndReturnsDataFrames() throws Exception {
    assertThat(
            run(
                "Rscript",
                "-e",
                "library(jsonlite)",
                """
        given <- commandArgs(TRUE)
        source(file.path(given[1], "r", "unseen.R"))
        Sys.setenv(UNSEEN = given[2])
        ponds <- data.frame(pond = c("a", "b"), marked = c(120, 9), caught = c(95, 8), recaptured = c(22, 0))
        fit <- suppressWarnings(unseen(ponds, level = 0.9))
        chapman <- subset(fit$results, group == "a" & method == "chapman")
        cat(round(chapman$estimate, 2), chapman$level, "\\n")
        cat(fit$answer$group, is.infinite(fit$answer$upper[2]), "\\n")
        ponds$recaptured <- 3
        tryCatch(unseen(ponds[1, ]), warning = function(w) cat(if (grepl("Only 3", w$message)) "warned\\n"))
        tryCatch(unseen(ponds, by = "lake"), error = function(e) cat(if (grepl("no column", e$message)) "refused\\n"))
        """))
        .isEqualTo(EXPECTED);
  }

  @Test
  void pythonTakesAndReturnsDataFrames() throws Exception {
    assertThat(
            run(
                "python3",
                "-c",
                "import pandas",
                """
        import math, os, sys, warnings, pandas
        sys.path.insert(0, os.path.join(sys.argv[1], "python"))
        sys.dont_write_bytecode = True
        from unseen import unseen
        os.environ["UNSEEN"] = sys.argv[2]
        ponds = pandas.DataFrame(dict(pond=["a", "b"], marked=[120, 9], caught=[95, 8], recaptured=[22, 0]))
        fit = unseen(ponds, level=0.9)
        chapman = fit["results"].query("group == 'a' and method == 'chapman'").iloc[0]
        print(round(chapman.estimate, 2), chapman.level)
        print(*fit["answer"].group, str(math.isinf(fit["answer"].upper[1])).upper())
        with warnings.catch_warnings(record=True) as said:
            unseen(ponds.assign(recaptured=3).head(1))
            print("warned" if "Only 3" in str(said[0].message) else said)
        try:
            unseen(ponds, by="lake")
        except ValueError as error:
            print("refused" if "no column" in str(error) else error)
        """))
        .isEqualTo(EXPECTED);
  }
}
