package org.unseen.it;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * The layout of the plug-in example, on simulated tables whose rows are counted from their text.
 */
class PluginLayoutIT {
  @TempDir Path folder;

  @BeforeEach
  void install() throws Exception {
    Outside.build("plugin", true, Outside.jars("unseen-core", "jspecify"), folder);
  }

  private Outside.Run describe(String table, String flags) throws Exception {
    Files.writeString(folder.resolve("birds.csv"), table);
    return Outside.java(
        folder,
        Stream.concat(
                Stream.of("-cp", Outside.jars(""), "org.unseen.cli.Main"),
                Stream.of(
                    ("describe birds.csv --plugins . --format json " + flags).strip().split(" ")))
            .toArray(String[]::new));
  }

  @Test
  void itsDataGetEveryDialectFilterAndSplit() throws Exception {
    String table =
        "Dawn count;;\nWood;First heard;Duration\noak;0,5;10\noak;2,25;10\noak;9,5;10\nash;1,5;10\nash;4;10\n";
    JsonNode groups =
        new ObjectMapper()
            .readTree(describe(table, "--by wood --where firstheard<9").out())
            .at("/groups");
    assertThat(groups.findValuesAsText("design"))
        .containsExactly("time-to-detection", "time-to-detection");
    assertThat(groups.findValuesAsText("observed")).containsExactly("2", "2");
    assertThat(describe(table + "ash;12;10\n", "").err())
        .contains("line 8, column First heard", "within the count");
  }

  @Test
  void itsColumnsAreAskedAboutAndTakeRoles() throws Exception {
    String table = "zorv,kuk,duration\n0.5,2.5,10\n2.5,3.5,10\n4.5,30.5,10\n";
    Outside.Run asked = describe(table, "--design time-to-detection");
    assertThat(asked.exit()).isEqualTo(2);
    // The other column has a time beyond the count, so it is not offered.
    assertThat(new ObjectMapper().readTree(asked.out()).at("/question/choices").findValues("args"))
        .singleElement()
        .asString()
        .contains("zorv=time");
    assertThat(describe(table, "--layout detection-times --role zorv=time").exit()).isZero();
    assertThat(describe("minutes,duration\n2,10\n2,10\n", "").err()).contains("at the same time");
  }
}
