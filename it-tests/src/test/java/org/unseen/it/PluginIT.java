package org.unseen.it;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The plug-in example, built against core alone and loaded by the packaged program. */
class PluginIT {
  @TempDir Path folder;

  private Path install(boolean modular) throws Exception {
    return Outside.build("plugin", modular, Outside.jars("unseen-core", "jspecify"), folder);
  }

  private Outside.Run unseen(String words) throws Exception {
    return Outside.java(
        folder,
        Stream.concat(
                Stream.of("-cp", Outside.jars(""), "org.unseen.cli.Main"),
                Stream.of((words + " --plugins .").split(" ")))
            .toArray(String[]::new));
  }

  @ParameterizedTest
  @ValueSource(booleans = {true, false})
  void methodsAreListedFittedAndVerified(boolean modular) throws Exception {
    install(modular);
    assertThat(unseen("methods").out()).contains("cauchy", "geometric-counts", "singletons");
    Outside.Run run =
        unseen(
            "estimate --frequencies 60,30,10 --occasions unlimited --likelihood conditional --method geometric-counts,singletons,poisson --option weight=2 --format json");
    JsonNode results = new ObjectMapper().readTree(run.out()).at("/analyses/0/results");
    // The zero-truncated geometric has r = 1 − n/Z = 1/3, and N = n/r.
    assertThat(results.at("/0/estimate").asDouble()).isCloseTo(300, within(1e-5));
    assertThat(results.at("/0/intervals/0/type").asText()).isEqualTo("lr");
    assertThat(results.at("/0/weight").asDouble() + results.at("/2/weight").asDouble())
        .isCloseTo(1, within(1e-12));
    assertThat(results.at("/1/estimate").asDouble()).isEqualTo(220);
    // Half of a geometric population with r = 1/2 is seen, and the model gets the bootstrap for
    // free.
    JsonNode cell =
        new ObjectMapper()
            .readTree(
                unseen(
                        "study --population 400 --occasions unlimited --model geometric-counts --parameters r=0.5 --method geometric-counts --interval bootstrap --replicates 20 --runs 25 --format json")
                    .out())
            .at("/cells/0");
    assertThat(cell.at("/meanObserved").asDouble()).isCloseTo(200, within(8.0));
    assertThat(cell.at("/results/0/intervals/0/given").asInt()).isEqualTo(25);
    Outside.Run verified = unseen("verify-model cauchy");
    assertThat(verified.out()).contains("passed").doesNotContain("failed");
    assertThat(verified.out()).containsPattern("(?m)^(?=.*spatial-recovery).*passed");
    assertThat(verified.exit()).isZero();
  }

  @Test
  void detectionFunctionGetsAnIntervalOnDuckNests() throws Exception {
    Files.copy(SharedData.file("ducknest.csv"), folder.resolve("nests.csv"));
    install(true);
    JsonNode result =
        new ObjectMapper()
            .readTree(
                unseen(
                        "estimate nests.csv --transect line --truncate 2.4 --method cauchy --format json")
                    .out())
            .at("/analyses/0/results/0");
    double sigma = result.at("/parameters/0/estimate").asDouble();
    // The mean of g over the strip is (σ/w) atan(w/σ).
    assertThat(result.at("/detectionProbability").asDouble())
        .isCloseTo(sigma / 2.4 * Math.atan(2.4 / sigma), within(1e-9));
    assertThat(result.at("/intervals/0/type").asText()).isEqualTo("lr");
    assertThat(result.at("/estimate").asDouble())
        .isStrictlyBetween(
            result.at("/intervals/0/lower").asDouble(), result.at("/intervals/0/upper").asDouble());
  }

  @Test
  void aDuplicateIdNamesItsJar() throws Exception {
    Files.copy(install(false), folder.resolve("second.jar"));
    Outside.Run run = unseen("methods");
    assertThat(run.exit()).isEqualTo(2);
    assertThat(run.err()).contains("second.jar", "twice");
  }

  @Test
  void aBrokenJarIsNamed() throws Exception {
    Files.writeString(folder.resolve("broken.jar"), "not a jar");
    Outside.Run run = unseen("methods");
    assertThat(run.exit()).isEqualTo(2);
    assertThat(run.err()).contains("broken.jar").doesNotContain("\tat ");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"new IllegalStateException(\"broken\")", "new NoClassDefFoundError(\"broken\")"})
  void aReaderThatThrowsNamesItsJar(String thrown) throws Exception {
    install(false);
    Path sources =
        Files.createDirectories(folder.resolve("faulty/META-INF/services"))
            .resolve("../..")
            .normalize();
    Files.writeString(
        sources.resolve("META-INF/services/org.unseen.core.spi.DataReader"), "Faulty");
    Path source =
        Files.writeString(
            sources.resolve("Faulty.java"),
            """
      public class Faulty implements org.unseen.core.spi.DataReader {
        public String description() { return "Faulty."; }
        public boolean recognises(String name, byte[] head) { return true; }
        public java.util.List<org.unseen.core.data.Input.Group> read(
            java.io.InputStream in, org.unseen.core.Options options) { throw THROWN; }
      }
      """
                .replace("THROWN", thrown));
    Outside.tool(
        "javac",
        List.of("-proc:none", "-cp", Outside.jars("unseen-core", "jspecify"), source.toString()));
    Outside.tool(
        "jar",
        List.of("-cf", folder.resolve("the-reader.jar").toString(), "-C", sources.toString(), "."));
    Files.writeString(folder.resolve("any.txt"), "anything");
    Outside.Run run = unseen("estimate any.txt");
    assertThat(run.exit()).isEqualTo(2);
    assertThat(run.err())
        .contains("the-reader.jar", "Faulty", "broken")
        .doesNotContain("defect", "\tat ");
  }

  // The expected values are from the same likelihood in SciPy, summed over a fixed range.
  @Test
  void aGeneralLikelihoodGetsItsFitAndItsProfileInterval() throws Exception {
    install(true);
    Files.copy(
        Outside.ROOT.resolve("examples/plugin/simulated-visits.csv"), folder.resolve("visits.csv"));
    // The built-in layout of repeated counts fits as well.
    assertThat(unseen("estimate visits.csv").err())
        .contains("--design site-visits", "--design repeated-counts");
    JsonNode answer =
        new ObjectMapper()
            .readTree(unseen("estimate visits.csv --design site-visits --format json").out())
            .at("/analyses/0/recommended");
    assertThat(
            Stream.of("/estimate", "/interval/lower", "/interval/upper")
                .mapToDouble(key -> answer.at(key).asDouble())
                .toArray())
        .containsExactly(new double[] {165.4644, 126.9251, 248.5490}, within(1e-3));
    Outside.Run verified = unseen("verify-model visits visits.csv --design site-visits");
    assertThat(verified.out()).contains("passed").doesNotContain("failed");
    assertThat(verified.exit()).isZero();
  }

  @Test
  void aNewTypeOfDataBringsItsReaderDesignAnswerAndFigure() throws Exception {
    install(true);
    Path count =
        Files.copy(
            Outside.ROOT.resolve("examples/plugin/simulated-count.txt"),
            folder.resolve("count.txt"));
    JsonNode analysis =
        new ObjectMapper()
            .readTree(
                unseen(
                        "estimate count.txt --likelihood conditional --format json --plots plots --report r.html")
                    .out())
            .at("/analyses/0");
    assertThat(analysis.at("/design").asText()).isEqualTo("time-to-detection");
    // The truncated exponential's score equation: the mean time is 1/λ − T/(e^λT − 1).
    DoubleSummaryStatistics times =
        Files.readAllLines(count).stream()
            .skip(2)
            .mapToDouble(Double::parseDouble)
            .summaryStatistics();
    double rate = analysis.at("/results/0/parameters/0/estimate").asDouble();
    assertThat(1 / rate - 10 / Math.expm1(10 * rate)).isCloseTo(times.getAverage(), within(1e-6));
    assertThat(analysis.at("/recommended/estimate").asDouble())
        .isCloseTo(times.getCount() / -Math.expm1(-10 * rate), within(1e-6));
    assertThat(folder.resolve("plots/detections.svg"))
        .content(StandardCharsets.UTF_8)
        .contains("Birds detected so far");
    assertThat(folder.resolve("r.html")).content(StandardCharsets.UTF_8).contains("Birds present");
    assertThat(unseen("describe count.txt").out()).contains(times.getCount() + " birds seen");
    assertThat(unseen("plan --like count.txt").exit()).isEqualTo(2);
  }

  @Test
  void aModelJoinsTheDefaultRankingOfABuiltInDesign() throws Exception {
    install(false);
    assertThat(unseen("estimate --frequencies 64,32,16,8,4,2,1 --occasions unlimited").out())
        .contains("geometric-counts");
    assertThat(
            unseen("estimate --frequencies 64,32,16,8,4,2,1 --occasions unlimited --detail").out())
        .containsSubsequence(
            "Models, best first", "geometric-counts", "negative-binomial", "poisson");
  }
}
