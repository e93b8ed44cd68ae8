package org.unseen.web;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.unseen.application.DataFiles;
import org.unseen.application.Inspection;
import org.unseen.core.Catalogue;
import org.unseen.core.Options;
import org.unseen.core.data.ColumnRole;
import org.unseen.core.data.Units;
import org.unseen.io.read.ReadOptions;

/** What is offered for the examples. */
class FieldsTest {
  private static final Catalogue CATALOGUE = Catalogue.installed();

  private static Inspection read(Path file, Options options) {
    return Inspection.of(CATALOGUE, new DataFiles(List.of(file.toString()), Path::of), options);
  }

  private static Map<String, List<String>> offered(String example, Options options) {
    Inspection found = read(Path.of("../examples", example), options);
    ReadingFields reading = new ReadingFields(CATALOGUE, found, options);
    Set<String> set = options.asText().keySet();
    return Stream.concat(
            reading.fields(set).stream(),
            new AnalysisFields(CATALOGUE, found, options).fields(reading.manySites(), set).stream())
        .collect(
            Collectors.toMap(
                Field::name, field -> field.choices().stream().map(Field.Choice::value).toList()));
  }

  @Test
  void aSurveyGetsItsOwnMethodsAndOptions() {
    Map<String, List<String>> fields = offered("simulated-deer-lines.csv", Options.defaults());
    assertThat(fields).containsKeys("truncate", "adjustment").doesNotContainKeys("days", "classes");
    assertThat(fields.get("method")).contains("half-normal", "gamma").doesNotContain("chao");
    assertThat(fields.get("covariates")).containsExactly("Region.Label", "size");
  }

  @Test
  void methodsWithNothingToGoOnAreNotOffered() {
    assertThat(offered("simulated-trout.csv", Options.defaults()).get("method"))
        .contains("carle-strub", "delury")
        .doesNotContain("chao", "jolly-seber");
    assertThat(offered("simulated-perch.csv", Options.defaults()).get("method"))
        .contains("chapman")
        .doesNotContain("jackknife-1", "leslie");
  }

  @Test
  void aMethodThatIsTickedBringsItsOptions() {
    Options ace = Options.defaults().with(Options.METHODS, List.of("ace"));
    assertThat(offered("cottontail.csv", Options.defaults())).doesNotContainKey("rare");
    assertThat(offered("cottontail.csv", ace)).containsKey("rare").doesNotContainKey("classes");
  }

  @Test
  void anOptionThatIsSetKeepsItsField() {
    assertThat(offered("cottontail.csv", Options.defaults().with(ReadOptions.TRUNCATE, "5")))
        .containsKey("truncate");
  }

  @Test
  void aColumnForEachVisitIsOneCovariateOfDetection() {
    Map<String, List<String>> fields = offered("simulated-wrens.csv", Options.defaults());
    assertThat(fields.get("covariates")).containsExactly("forest", "wind");
    assertThat(fields.get("abundance")).containsExactly("forest");
  }

  @Test
  void theRolesAreThoseOfTheDesign() {
    Inspection found = read(Path.of("../examples/simulated-cases.csv"), Options.defaults());
    assertThat(new ReadingFields(CATALOGUE, found, Options.defaults()).roles())
        .contains(ColumnRole.SEEN, ColumnRole.SOURCE, ColumnRole.IGNORE)
        .doesNotContain(ColumnRole.DISTANCE, ColumnRole.CATCH);
  }

  @ParameterizedTest
  @CsvSource({"8, 28", "9, 0"})
  void pairsOfListsAreOfferedWhileTheyAreFew(int lists, int pairs, @TempDir Path folder)
      throws IOException {
    Path file =
        Files.writeString(
            folder.resolve("lists.csv"),
            IntStream.range(0, lists)
                .mapToObj(k -> "all,list" + k + "\nonly" + k + ",list" + k + "\n")
                .collect(Collectors.joining("", "id,source\n", "")));
    assertThat(new ColumnChoices(read(file, Options.defaults())).pairsOfLists()).hasSize(pairs);
  }

  @Test
  void everyUnitThatIsOfferedIsKnown() {
    assertThat(ReadingFields.LENGTHS)
        .allSatisfy(
            unit -> assertThat(new Units(unit, "m", "ha").distancePerEffort()).isPositive());
    assertThat(ReadingFields.AREAS)
        .allSatisfy(
            unit -> assertThat(new Units("m", "m", unit).areaPerSquareDistance()).isPositive());
  }
}
