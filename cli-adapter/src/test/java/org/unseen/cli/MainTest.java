package org.unseen.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class MainTest {
  private record Run(int exit, String out, String err) {}

  private static Run run(String input, String... arguments) {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    ByteArrayOutputStream err = new ByteArrayOutputStream();
    int exit = Main.run(new ByteArrayInputStream(input.getBytes(UTF_8)), out, err, arguments);
    return new Run(exit, out.toString(UTF_8), err.toString(UTF_8));
  }

  @Test
  void thePageReadsTopDownInAHundredColumns() {
    Run run = run("", "estimate", "../examples/cottontail.csv", "--detail");
    // Burnham and Overton (1979) give 142.3 with se 15.2.
    assertThat(run.out)
        .containsSubsequence(
            "Answer",
            "Warnings",
            "cannot bound N",
            "76 individuals seen",
            "jackknife-interpolated",
            "142.3",
            "15.2",
            "Models");
    assertThat(run.out.lines()).allMatch(line -> line.length() <= 100);
    assertThat(run.exit).isZero();
  }

  @Test
  void jsonHasNullForWhatIsUnbounded() {
    assertThat(
            run(
                    "",
                    "estimate",
                    "--frequencies",
                    "30",
                    "--occasions",
                    "5",
                    "--method",
                    "m0",
                    "--format",
                    "json")
                .out)
        .contains("\"status\" : \"unbounded\"", "\"estimate\" : null", "\"upper\" : null")
        .doesNotContain("NaN", "Infinity");
  }

  @Test
  void usersTextStaysText() {
    String data = "ch,site\n10,=1+1\u001b[2J\n11,=1+1\u001b[2J\n";
    assertThat(
            run(data, "estimate", "-", "--by", "site", "--method", "jackknife-1", "--format", "csv")
                .out)
        .contains("\n'=1+1?[2J,jackknife-1,false,ok,2,population,,2.5,");
    assertThat(run(data, "describe", "-", "--by", "site").out)
        .contains("=1+1")
        .doesNotContain("\u001b");
  }

  @ParameterizedTest
  @CsvSource({
    "estimate --frequencies 5, --occasions",
    "estimate missing.csv, no such file",
    "estimate --frequencies 5 --occasions 3 --method mt, needs histories",
    "estimate --frequencies 5 --occasions 3 --level 95, below 1",
    "estimate --frequencies 5 --occasions 3 --option a=1, rare",
    "methods jacknife, jackknife-1",
    "study --population 50, --heterogeneity",
    "plan --population 50 --heterogeneity constant:0.2 --cv 10, such as 0.1",
    "estimate --frequencies 5 --occasions 3 --report missing/r.html, --report",
    "estimate --colour, --help"
  })
  void badInputExitsWithTwoAndARemedy(String command, String remedy) {
    Run run = run("", command.split(" "));
    assertThat(run.exit).isEqualTo(2);
    assertThat(run.err).contains(remedy).doesNotContain("\tat ");
  }

  @Test
  void outputNeverReplacesTheInput(@TempDir Path folder) throws Exception {
    Path file = Files.writeString(folder.resolve("d.csv"), "ch\n10\n11\n");
    assertThat(run("", "describe", file.toString(), "--output", file.toString()).exit).isEqualTo(2);
    assertThat(run("", "estimate", file.toString(), "--report", file.toString()).exit).isEqualTo(2);
    assertThat(file).hasContent("ch\n10\n11\n");
    run(
        "",
        "describe",
        file.toString(),
        "--format",
        "csv",
        "--output",
        folder.resolve("out.csv").toString());
    assertThat(folder.resolve("out.csv"))
        .hasContent(
            "group,j,name,caught,new,marked,lost,frequency\n,1,1,2,2,0,0,1\n,2,2,1,0,2,0,1\n");
  }

  @Test
  void madeDataGoStraightIntoAnEstimate() {
    String made =
        run(
                "",
                "simulate",
                "--population",
                "80",
                "--occasions",
                "5",
                "--heterogeneity",
                "constant:1")
            .out;
    assertThat(run(made, "estimate", "-").out)
        .contains("80 individuals seen on 5 occasions", "Population: 80.0");
  }

  @Test
  void aStudyWritesItsKeysReportAndFigures(@TempDir Path folder) {
    Run run =
        run(
            "",
            "study",
            "--like",
            "../examples/cottontail.csv",
            "--model",
            "m0",
            "--method",
            "recommended",
            "--runs",
            "5",
            "--format",
            "json",
            "--report",
            folder.resolve("r.html").toString(),
            "--plots",
            folder.resolve("plots").toString());
    assertThat(run.out)
        .containsSubsequence(
            Stream.of(
                    "cells",
                    "scenario",
                    "results",
                    "method",
                    "mean",
                    "sd",
                    "rmse",
                    "failed",
                    "intervals",
                    "type",
                    "coverage",
                    "meanScore")
                .map(key -> '"' + key + "\" :")
                .toList());
    assertThat(folder.resolve("r.html")).content(UTF_8).contains("unseen study --like", "SHA-256");
    assertThat(folder.resolve("plots/coverage.svg")).isNotEmptyFile();
  }

  @Test
  void everyCommandHasHelpAndTheVersion() {
    for (String command :
        List.of(
            "estimate",
            "describe",
            "methods",
            "simulate",
            "study",
            "plan",
            "verify-model",
            "validate",
            "serve")) {
      assertThat(run("", "--help").out).contains(command);
      assertThat(run("", command, "--help").out).contains("Usage: unseen " + command);
      assertThat(run("", command, "--version").out).startsWith("unseen ");
    }
  }

  @Test
  void methodsShowTheirOptionsAndCitation() {
    assertThat(run("", "methods", "takahasi").out).contains("split", "Takahasi, K. (1961)");
  }

  @Test
  void verboseLogsEachStartAndLeavesTheResultAlone() {
    String command = "estimate ../examples/cottontail.csv --method m0";
    Run run = run("", (command + " --verbose").split(" "));
    assertThat(run.err).containsSubsequence("m0: starting", "m0: from the start", "converged at");
    assertThat(run.out).isEqualTo(run("", command.split(" ")).out);
  }

  @Test
  void aDesignThatContradictsTheFileIsRefused() {
    String file = "# design: richness\n# occasions: unlimited\ncaptures,frequency\n1,9\n2,4\n";
    assertThat(run(file, "estimate", "-").out).contains("Design: richness", "Number of species");
    assertThat(run(file, "estimate", "-", "--design", "register").exit).isEqualTo(2);
  }

  @Test
  void oneSiteOfATableCanBeImitatedAndKeepsItsDesign() {
    String beetles = "../examples/simulated-beetles.csv";
    assertThat(run("", "simulate", "--like", beetles).err).contains("'Old wood'", "--like-group");
    Run simulated = run("", "simulate", "--like", beetles, "--like-group", "coppice");
    assertThat(run(simulated.out, "describe", "-").out).contains("Design: richness");
  }

  @Test
  void aTotalLeavesOutTheMethodsThatSuitNoGroup() {
    assertThat(
            run("", "estimate", "../examples/simulated-cases.csv", "--by=region", "--total=sum")
                .out)
        .contains("Group Total", "log-linear")
        .doesNotContain("takahasi", "infinity");
  }

  @Test
  void aQuestionGivesCommandsToPasteAndTheSameChoicesAsJson() throws IOException {
    String sheet = "site,tree species,beetle species\nA,oak,b1\nA,oak,b2\nB,ash,b1\n";
    Run run = run(sheet, "describe", "-", "--format", "json");
    assertThat(run.exit).isEqualTo(2);
    assertThat(run.err)
        .contains(
            "unseen describe - --format json --role 'tree species=species,beetle species=ignore'");
    JsonNode choice = new ObjectMapper().readTree(run.out).at("/question/choices/1");
    assertThat(run.err).contains(choice.at("/summary").asText());
    assertThat(
            run(
                    sheet,
                    "describe",
                    "-",
                    choice.at("/args/0").asText(),
                    choice.at("/args/1").asText())
                .exit)
        .isZero();
    assertThat(run(sheet, "describe", "-").out).isEmpty();
  }

  @Test
  void explainShowsTheBestReadings() {
    assertThat(run("id,night\na,1\na,2\n", "describe", "-", "--explain").out)
        .containsSubsequence("Reading 1", "--layout log", "Reading 2");
    assertThat(run("", "describe", "--frequencies=3,2", "--occasions=4", "--explain").out)
        .contains("--explain does not apply");
    assertThat(run("", "describe", "--frequencies=3,2", "--occasions=4").out)
        .doesNotContain("--explain");
  }

  @Test
  void aJoinedTableIsNeverOverwritten(@TempDir Path folder) throws IOException {
    Path nights = Files.writeString(folder.resolve("nights.csv"), "night\n1\n2\n");
    assertThat(
            run(
                    "id,night\na,1\na,2\n",
                    "describe",
                    "-",
                    "--join",
                    nights.toString(),
                    "--output",
                    nights.toString())
                .exit)
        .isEqualTo(2);
    assertThat(nights).hasContent("night\n1\n2\n");
  }
}
