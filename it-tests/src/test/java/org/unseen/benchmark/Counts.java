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

/** The repeated counts of mallards with two covariates, with every site's interval. */
@State(Scope.Benchmark)
public class Counts {
  /** The milliseconds that unmarked 1.4.3 took. */
  static final Map<String, Double> UNMARKED = Map.of("n-mixture", 2200.0, "n-mixture-nb", 4000.0);

  /** The method. */
  @Param({"n-mixture", "n-mixture-nb"})
  public String work;

  private Analyser analyser;
  private Data data;

  /** Reads the data. */
  @Setup
  public void read() {
    Options options = Inputs.options("abundance=elev,forest curves=false threads=1 method=" + work);
    analyser = Analyser.of(Catalogue.installed(), options);
    data = Readers.read(Inputs.PUBLIC.resolve("../field/mallards.csv"), options).data();
  }

  /** Fits them. */
  @Benchmark
  public Analysis analyse() {
    return analyser.analyse(data);
  }
}
