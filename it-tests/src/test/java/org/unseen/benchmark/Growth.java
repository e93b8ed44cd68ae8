package org.unseen.benchmark;

import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.unseen.core.Catalogue;
import org.unseen.core.Options;
import org.unseen.core.result.Report;
import org.unseen.inference.Analyser;

/** Reading and analysing simulated data, at one size and at ten times that. */
@State(Scope.Benchmark)
public class Growth {
  /** What grows. */
  @Param({"individuals", "groups", "replicates", "hectares"})
  public String work;

  /** By how much. */
  @Param({"1", "10"})
  public int size;

  private Options options;
  private Analyser analyser;
  private String text;

  /** Makes the file. */
  @Setup
  public void make() {
    options =
        Inputs.options(
            switch (work) {
              case "individuals" -> "method=huggins,mt covariates=x";
              case "groups" -> "method=recommended,mt by=site";
              case "hectares" -> "method=half-normal curves=false";
              default -> "method=m0 interval=bootstrap replicates=" + 1000 * size;
            });
    analyser = Analyser.of(Catalogue.installed(), options);
    text =
        switch (work) {
          case "individuals" -> Inputs.trapped(20_000 * size, 1);
          case "groups" -> Inputs.trapped(1000 * size, 10 * size);
          case "hectares" -> Inputs.gridded(5 * size);
          default -> Inputs.trapped(100, 1);
        };
  }

  /** Reads and analyses it. */
  @Benchmark
  public Report analyse() {
    return analyser.analyse(Inputs.read(text, options));
  }
}
