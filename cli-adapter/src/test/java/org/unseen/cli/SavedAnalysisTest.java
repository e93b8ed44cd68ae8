package org.unseen.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * A compatibility test: the page of release 0.3.0 saved {@code format-1.unseen}, which must never
 * be edited. Its data are simulated, and its numbers are those that release 0.2.0 gave for them.
 */
class SavedAnalysisTest {
  private static final Path RESOURCES = Path.of("src/test/resources");

  private record Run(int exit, String out) {}

  private Path data;
  private Path saved;

  @BeforeEach
  void copy(@TempDir Path folder) throws IOException {
    data = Files.copy(RESOURCES.resolve("released/survey.csv"), folder.resolve("survey.csv"));
    saved = Files.copy(RESOURCES.resolve("saved/format-1.unseen"), folder.resolve("deer.unseen"));
  }

  private static Run run(Object... arguments) {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    String[] words = Stream.of(arguments).map(String::valueOf).toArray(String[]::new);
    int exit = Main.run(InputStream.nullInputStream(), out, out, words);
    return new Run(exit, out.toString(UTF_8));
  }

  @Test
  void theFirstFormatGivesTheNumbersOfItsFlags() throws IOException {
    ObjectMapper json = new ObjectMapper();
    JsonNode found = json.readTree(run("estimate", saved, "--format", "json").out);
    JsonNode released = json.readTree(RESOURCES.resolve("released/survey-covariate.json").toFile());

    String total = "/analyses/0/results/0/abundance/2/estimate";
    assertThat(found.at(total).asDouble())
        .isPositive()
        .isCloseTo(released.at(total).asDouble(), withinPercentage(1e-4));
    assertThat(found.at("/input/columns/6/name").asText()).isEqualTo("soil");
    assertThat(found.at("/input/warnings").toString()).doesNotContain("changed", "read");
  }

  @Test
  void dataThatChangedAreSaidToHave() throws IOException {
    List<String> lines = Files.readAllLines(data);
    Files.write(data, lines.subList(0, lines.size() - 1));
    for (String command : List.of("estimate", "describe")) {
      Run run = run(command, saved);
      assertThat(run.exit).isZero();
      assertThat(run.out).contains("The file 'survey.csv' has changed");
    }
  }

  @Test
  void flagsOverruleItsOptionsAndAddToItsFilters() throws IOException {
    Files.writeString(
        saved, Files.readString(saved).replace("\"method\"", "\"where\": \"size<9\", \"method\""));
    assertThat(
            run("estimate", saved, "--method=hazard-rate", "--where=soil=clay", "--format=json")
                .out)
        .contains("\"method\" : \"hazard-rate\"", "\"where\" : \"size<9,soil=clay\"")
        .doesNotContain("half-normal");
  }

  @Test
  void itsFilesMustBeThereAndAreNeverReplaced() throws IOException {
    assertThat(run("estimate", saved, "--output", data).out).contains("This is the input");
    assertThat(run("plan", "--like", saved).out).contains("This is a saved analysis");
    Files.delete(data);
    Run run = run("estimate", saved);
    assertThat(run.exit).isEqualTo(Main.BAD_INPUT);
    assertThat(run.out).contains("needs the file 'survey.csv'. Put it in the same folder.");
  }
}
