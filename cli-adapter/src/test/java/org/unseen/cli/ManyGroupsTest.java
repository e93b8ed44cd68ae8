package org.unseen.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Random;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The text for many groups, which estimates only those that it lists. */
class ManyGroupsTest {
  private static final String UNCOUNTED = " Their warnings are not counted here.";

  private final Random random = new Random(1);

  private static String estimate(String table, String flags) {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    int exit =
        Main.run(
            new ByteArrayInputStream(table.getBytes(UTF_8)),
            out,
            out,
            ("estimate - " + flags).strip().split(" "));
    assertThat(exit).as(out.toString(UTF_8)).isZero();
    return out.toString(UTF_8);
  }

  private static String joined(int count, String between, IntFunction<String> part) {
    return IntStream.range(0, count).mapToObj(part).collect(Collectors.joining(between));
  }

  private String community(int samples) {
    return "species,"
        + joined(samples, ",", k -> "S" + k)
        + "\n"
        + joined(
            30,
            "\n",
            i -> "sp" + i + "," + joined(samples, ",", k -> "" + random.nextInt(2 + i / 3)));
  }

  // The catches at S20 rise, so only the shared fit bounds it.
  private String removals(int sites) {
    return "site,pass1,pass2,pass3\n"
        + joined(
            sites,
            "\n",
            k -> "S" + k + (k == 20 ? ",5,6,7" : "," + (40 + random.nextInt(20)) + ",21,9"));
  }

  private static String beforeWarnings(String text) {
    return text.replace(UNCOUNTED, "").split("\n(Warnings|Read )", 2)[0];
  }

  // Asking for figures makes the same text from the whole analysis.
  private static String sameAsWhole(String table, Path folder) {
    String outline = estimate(table, "");
    String whole = estimate(table, "--plots " + folder);
    assertThat(outline).contains(UNCOUNTED);
    assertThat(whole).doesNotContain(UNCOUNTED);
    assertThat(beforeWarnings(outline)).isEqualTo(beforeWarnings(whole));
    return outline;
  }

  @Test
  void samplesAreComparedAtTheCoverageOfAllThoughOnlyTwelveAreListed(@TempDir Path folder) {
    assertThat(sameAsWhole(community(40), folder))
        .containsSubsequence("S11 ", "pooled", "Another 28 groups", "equal coverage", "S11 ")
        .doesNotContain("\n  S12 ");
  }

  @Test
  void aSharedFitStillHearsOfTheSitesThatAreNotListed(@TempDir Path folder) {
    assertThat(sameAsWhole(removals(40), folder)).containsPattern("S20 +unbounded");
  }

  @Test
  void upToThirtySixGroupsAreListedWhole() {
    assertThat(estimate(community(35), "--method chao")).contains("S34 ").doesNotContain("Another");
    assertThat(estimate(community(36), "--method chao")).contains("Another 24 groups");
  }

  @Test
  void aTotalAndJsonHoldEveryGroup() throws IOException {
    String table = removals(40);
    assertThat(estimate(table, "--method recommended --total sum"))
        .contains("no estimate for S20")
        .doesNotContain(UNCOUNTED);
    JsonNode json = new ObjectMapper().readTree(estimate(table, "--method removal --format json"));
    assertThat(json.get("analyses")).hasSize(41).allMatch(each -> each.get("results").size() == 1);
  }

  @Test
  void aNoteOnTheReadingOfEveryGroupIsSaidOnce() {
    String survey =
        "species,transect,effort,distance\n"
            + joined(
                300 * 20,
                "\n",
                i ->
                    "S"
                        + i / 20
                        + ",T"
                        + i % 5
                        + ",2,"
                        + (i % 20 == 0 ? 90 : 1 + i % 20 * (i % 20) / 8));
    String text =
        estimate(
            survey,
            "--by species --transect line --truncate 60 --distance-unit m --effort-unit km --method half-normal");
    assertThat(text).containsOnlyOnce("beyond the truncation");
    assertThat(text.replaceAll("\\s+", " ")).contains("S1; S2; S3 and 296 more.");
    assertThat(text.lines().count()).isLessThanOrEqualTo(80);
  }
}
