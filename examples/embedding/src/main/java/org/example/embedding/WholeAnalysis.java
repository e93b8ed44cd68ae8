package org.example.embedding;

import org.unseen.core.Options;
import org.unseen.core.data.Frequencies;
import org.unseen.core.data.Occasions;
import org.unseen.core.result.Analysis;
import org.unseen.inference.Analyser;

/** A whole analysis of the cottontails of Edwards and Eberhardt (1967). */
public final class WholeAnalysis {
  private WholeAnalysis() {}

  public static void main(String[] args) {
    Frequencies rabbits =
        Frequencies.fromCounts(new long[] {43, 16, 8, 6, 0, 2, 1}, Occasions.of(18));
    Analysis analysis = Analyser.withDefaults().with(Options.LEVEL, 0.9).analyse(rabbits);
    System.out.println(analysis.recommended());
    System.out.println(analysis.result("jackknife-interpolated").estimate());
    analysis.warnings().forEach(System.out::println);
  }
}
