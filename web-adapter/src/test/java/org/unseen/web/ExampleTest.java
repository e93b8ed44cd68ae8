package org.unseen.web;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.unseen.application.DataFiles;
import org.unseen.application.Inspection;
import org.unseen.core.Catalogue;
import org.unseen.core.Option;
import org.unseen.core.Options;
import org.unseen.core.data.Distances;
import org.unseen.io.read.ReadOptions;

class ExampleTest {
  private static final Catalogue CATALOGUE = Catalogue.installed();

  @Test
  void everyDesignHasOne() {
    assertThat(Stream.of(Example.values()).map(Option::text))
        .containsExactlyInAnyOrderElementsOf(
            CATALOGUE.designs().stream().map(design -> design.descriptor().id()).toList());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          TRAPPING        | 3  | a,1 b,1 a,2 c,2 b,3 c,3
          SPATIAL         | 2  | a,1,A b,1,B a,2,B b,2,B
          TWO_SAMPLES     | 70 | 50,30,10
          LISTS           | 3  | a,police a,clinic b,clinic b,shelter c,police
          REGISTER        | 4  | a,1 b,1 c,2 d,3
          RICHNESS        | 3  | A,ant,4 A,bee,1 A,fly,2
          REMOVAL         | 90 | A,50,30,10
          REPEATED_COUNTS | 5  | A,3,1,2 B,0,,2
          DISTANCE        | 3  | N,12,1,2,14,1 N,12,1,2,30,2 N,12,2,3,8,1 N,12,3,3,,
          """)
  void aTemplateThatIsFilledInReadsAsItsDesign(
      Example example, long seen, String rows, @TempDir Path folder) throws IOException {
    List<String> names = List.copyOf(example.templates().keySet());
    for (String name : names) {
      String filling = name.equals(names.get(0)) ? rows : "A,0,0 B,30,0";
      Files.writeString(
          folder.resolve(name), example.templates().get(name) + filling.replace(' ', '\n'));
    }
    Options options =
        names.size() > 1
            ? Options.defaults().with(ReadOptions.TRAPS, names.get(1))
            : example == Example.DISTANCE
                ? Options.defaults().with(ReadOptions.TRANSECT, Distances.Transect.LINE)
                : Options.defaults();
    Inspection found =
        Inspection.of(CATALOGUE, new DataFiles(names.subList(0, 1), folder::resolve), options);

    assertThat(found.refusal()).isEmpty();
    assertThat(found.design().orElseThrow().id()).isEqualTo(Option.text(example));
    assertThat(found.input().orElseThrow().groups().get(0).data().observed()).isEqualTo(seen);
  }
}
