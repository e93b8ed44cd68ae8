package org.unseen.io.read;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.unseen.core.data.Distances;
import org.unseen.core.data.Histories;
import org.unseen.core.data.Input;
import org.unseen.core.data.Survey;

/**
 * Filters, ranges, joins and the start of the day, on simulated tables whose numbers are counted
 * from their text.
 */
class SelectionTest {
  private static final String ROWS =
      "ch,kind,mass,seen on¶10,a,5,2024-05-01¶10,b,10,2024-05-02¶11,c,20,2024-05-03¶01,a|b,40,2024-05-04¶01,<4,,2024-05-05";

  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource(
      delimiter = '~',
      value = {
        "kind=a~1",
        "kind!=a~4",
        "kind=a|c~2",
        "kind!=A|c~3",
        "kind=a|b~1",
        "kind=<4~1",
        "mass>=10~3",
        "mass>10~2",
        "mass<10~1",
        "mass<=10~2",
        "mass!=NA~4",
        "mass>5,mass<40~2",
        "seenon>=2024-05-04~2"
      })
  void filtersKeepTheRowsThatPass(String filter, long seen) {
    assertThat(Made.read(ROWS, "where=" + filter).data().observed()).isEqualTo(seen);
  }

  @Test
  void aFilterThatCannotWorkSaysSo() {
    assertThat(Made.read(ROWS, "where=kind!=z").warnings())
        .singleElement()
        .asString()
        .contains("'z'");
    assertThat(Made.refusal(ROWS, "where=kind>3")).hasMessageContainingAll("line 2", "number");
    assertThat(Made.refusal(ROWS, "where=mass>heavy")).hasMessageContaining("'heavy'");
    assertThat(Made.refusal(ROWS, "where=mass>99")).hasMessageContaining("No row");
  }

  @Test
  void aFilterOnIndividualsKeepsEveryPass() {
    String fish = "pass,length¶1,120¶1,130¶1,140¶1,150¶1,60¶1,70¶2,110¶2,115¶2,50¶2,55¶3,40¶3,45";
    assertThat(Made.read(fish, "where=length>=100").data())
        .isEqualTo(Made.read("pass,catch¶1,4¶2,2¶3,0", "").data());
  }

  @Test
  void aRangeNamesAllTheColumnsOfARole() {
    Input input =
        Made.read("trap,DO,ant,bee,fly,shade¶A,5,4,0,1,2¶B,6,1,2,0,3", "role=ant..fly=species");
    assertThat(input.groups().get(2).data().observed()).isEqualTo(3);
    assertThat(input.warnings()).isEmpty();
    assertThat(Made.read("a..b,y1,y2¶1,1,0¶0,1,1", "role=a..b=covariate").data().observed())
        .isEqualTo(2);
  }

  @Test
  void aColumnThatSplitsTakesNoOtherJob() {
    assertThat(
            Made.read(
                    "run,captures,frequency¶r0,1,40¶r0,2,12¶r1,1,45¶r1,2,10",
                    "by=run occasions=unlimited")
                .groups())
        .extracting(group -> group.data().observed())
        .containsExactly(52L, 55L);
  }

  @Test
  void oneBadGroupBlocksNoOtherAndNoTotalLeavesItOut() {
    String sites = "site,marked,caught,recaptured¶A,120,95,22¶B,10,71,14¶C,60,50,9";
    Input input = Made.read(sites, "");
    assertThat(input.groups()).extracting(Input.Group::name).containsExactly("A", "C");
    assertThat(input.warnings()).singleElement().asString().contains("group B", "line 3");
    assertThat(Made.refusal(sites, "total=sum")).hasMessageContaining("line 3");
  }

  @Test
  void aNightThatSpansMidnightIsOneOccasion() {
    String log =
        "id,date¶a,2024-03-01 22:15¶b,2024-03-02 03:15¶a,2024-03-03 01:00¶b,2024-03-03 8:30 pm";
    assertThat(Made.rows(Made.read(log, "day-starts=12:00").data()))
        .containsExactly("101 x1", "110 x1");
    assertThat(Made.read(log, "").warnings()).singleElement().asString().contains("--day-starts");
    assertThat(
            Made.rows(
                Made.read(
                        "id,date,time¶a,2024-03-01,22:15¶a,2024-03-02,03:15¶b,2024-03-02,23:00",
                        "day-starts=12:00")
                    .data()))
        .containsExactly("01 x1", "10 x1");
    assertThat(Made.refusal("id,date¶a,2024-03-01¶a,2024-03-02", "day-starts=12:00"))
        .hasMessageContaining("time of each record");
    assertThat(Made.read("id,night¶a,1¶a,2", "day-starts=12:00").warnings())
        .singleElement()
        .asString()
        .contains("no effect");
  }

  private String join(String text) throws IOException {
    return "join=" + Files.writeString(folder.resolve("other.csv"), text.replace('¶', '\n'));
  }

  @Test
  void theUnmatchedRowsOfAJoinedTableAreEffort() throws IOException {
    Distances survey =
        (Distances)
            Made.read(
                    "transect,distance¶T1,4¶t1,9¶T2,7",
                    "transect=line " + join("Transect,effort¶T1,2¶T2,3¶T3,4"))
                .data();
    assertThat(survey.observed()).isEqualTo(3);
    assertThat(survey.survey().samplers())
        .extracting(Survey.Sampler::effort)
        .containsExactly(2.0, 3.0, 4.0);
    assertThat(
            Made.rows(Made.read("id,night¶a,1¶a,3¶b,1", join("night,rain¶1,0¶2,5¶3,0¶4,1")).data()))
        .map(row -> row.substring(0, 4))
        .containsExactly("1000", "1010");
    assertThat(
            Made.read("species,count¶ant,4¶bee,1", join("species,guild¶ant,x¶bee,y¶fly,y"))
                .data()
                .observed())
        .isEqualTo(2);
    assertThat(Made.read("pass,catch¶1,9¶2,4", join("pass,effort¶1,2¶2,2¶3,1")).data())
        .isEqualTo(Histories.removals(new long[] {9, 4, 0}, new double[] {2, 2, 1}));
  }

  @Test
  void aJoinThatLosesOrRepeatsRowsIsRefused() throws IOException {
    String seen = "transect,distance¶T1,4¶T2,7";
    assertThat(Made.refusal(seen, join("transect,effort¶T1,2")))
        .hasMessageContainingAll("line 3", "No row of");
    assertThat(Made.refusal(seen, join("transect,effort¶T1,2¶T1,3¶T2,1")))
        .hasMessageContainingAll("other.csv, line 3", "Line 2");
    assertThat(Made.refusal(seen, join("line,effort¶T1,2"))).hasMessageContaining("same name");
  }
}
