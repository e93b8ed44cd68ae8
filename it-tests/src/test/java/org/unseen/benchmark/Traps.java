package org.unseen.benchmark;

import java.util.Map;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.unseen.core.Catalogue;
import org.unseen.core.Options;
import org.unseen.core.data.Data;
import org.unseen.core.result.Analysis;
import org.unseen.inference.Analyser;
import org.unseen.io.read.Readers;

/** Half-normal fits at traps, from the choice of the grid to the interval for density. */
@State(Scope.Benchmark)
public class Traps {
  /** The milliseconds that secr 5.2.4 took on one thread, for where it is not installed. */
  static final Map<String, Double> SECR =
      Map.of("deer-mouse", 3600.0, "deer-mouse-time", 57_000.0, "ovenbird", 230_000.0);

  /** The work, under the name that the R script gives it too. */
  @Param({"deer-mouse", "deer-mouse-time", "ovenbird"})
  public String work;

  private Analyser analyser;
  private Data data;

  /** Reads the data. */
  @Setup
  public void read() {
    String study = "../field/" + work.replace("-time", "");
    Options options =
        Inputs.options(
                "method=half-normal detector=multi curves=false "
                    + switch (work) {
                      case "deer-mouse" -> "buffer=80";
                      case "deer-mouse-time" -> "buffer=80 effects=time";
                      default -> "buffer=400 occasions=9 strata=session";
                    })
            .withText("traps", Inputs.PUBLIC.resolve(study + "-traps.csv").toString());
    analyser = Analyser.of(Catalogue.installed(), options);
    data = Readers.read(Inputs.PUBLIC.resolve(study + "-captures.csv"), options).data();
  }

  /** Fits them. */
  @Benchmark
  public Analysis analyse() {
    return analyser.analyse(data);
  }
}
