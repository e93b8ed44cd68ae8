package org.unseen.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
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
    Run run = run("", "estimate", "../examples/cottontail.csv");
    // Burnham and Overton (1979) give 142.3 with se 15.2.
    assertThat(run.out)
        .containsSubsequence(
            "76 seen",
            "Answer",
            "Warnings",
            "cannot bound N",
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
  void methodsShowTheirOptionsAndCitation() {
    assertThat(run("", "methods", "takahasi").out).contains("split", "Takahasi, K. (1961)");
  }
}
