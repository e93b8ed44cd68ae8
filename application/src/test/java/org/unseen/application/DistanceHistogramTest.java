package org.unseen.application;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.ByteArrayInputStream;
import java.nio.charset.StandardCharsets;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.unseen.core.Catalogue;
import org.unseen.core.Options;
import org.unseen.io.read.ReadOptions;
import org.unseen.io.read.Readers;

class DistanceHistogramTest {
  private static DistanceHistogram of(String distances, Options options) {
    byte[] bytes =
        ("# transect: line\ndistance\n" + distances.replace(' ', '\n'))
            .getBytes(StandardCharsets.UTF_8);
    DataSource source =
        (given, catalogue) -> Readers.read(new ByteArrayInputStream(bytes), "survey", given);
    Catalogue catalogue = Catalogue.installed();
    return new Estimating(catalogue)
        .histogram(source, source.read(options, catalogue), options)
        .orElseThrow();
  }

  private static long sum(List<Long> counts) {
    return counts.stream().mapToLong(Long::longValue).sum();
  }

  @Test
  void aShareCutsWhereTheReaderDoes() {
    DistanceHistogram found =
        of("1 2 3 4 5 6 7 8 9 100", Options.defaults().with(ReadOptions.TRUNCATE, "10%"));
    // The 90% quantile lies a tenth of the way from 9 to 100.
    assertThat(found.cuts().get(0)).isCloseTo(18.1, within(1e-9));
    assertThat(sum(found.counts())).isEqualTo(10);
    assertThat(sum(found.kept())).isEqualTo(9);
  }

  @Test
  void aCutAtAnyEdgeKeepsJustTheBinsBelowIt() {
    String distances = "0 0.07 0.14 0.28 0.3 0.56 0.58 0.6 0.7 0.8";
    DistanceHistogram whole = of(distances, Options.defaults());
    assertThat(whole.counts()).hasSize(DistanceHistogram.MOST_BINS);
    for (int edge = 1; edge < whole.edges().size(); edge++) {
      Options cut =
          Options.defaults().with(ReadOptions.TRUNCATE, whole.edges().get(edge).toString());
      assertThat(sum(of(distances, cut).kept())).isEqualTo(sum(whole.counts().subList(0, edge)));
    }
  }

  @Test
  void binsOfTheSurveyAreKept() {
    DistanceHistogram found =
        of("1 4 10 12 29", Options.defaults().with(ReadOptions.BINS, List.of(0.0, 10.0, 30.0)));
    assertThat(found.edges()).containsExactly(0.0, 10.0, 30.0);
    assertThat(found.counts()).containsExactly(3L, 2L);
  }
}
