package org.unseen.io.read;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.function.IntFunction;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.unseen.core.InputException;
import org.unseen.core.Option;
import org.unseen.core.data.Input;

/**
 * Each weight and threshold of the reader. A threshold has a simulated table on either side of it,
 * and a weight has the score that the manual's table of evidence adds up to.
 */
class ScaleTest {
  private static final String ASKS = "asks";

  /** Returns the roles, with a mark for any warning, or that a question was asked. */
  private static String reading(String text) {
    try {
      Input input = Made.read(text, "");
      return input.columns().stream()
              .map(column -> Option.text(column.role()))
              .distinct()
              .collect(Collectors.joining(" "))
          + (input.warnings().isEmpty() ? "" : "!");
    } catch (InputException e) {
      return ASKS;
    }
  }

  /** Asserts the reading at a number, and that at the next. */
  private static void turns(int last, IntFunction<String> table, String before, String after) {
    assertThat(reading(table.apply(last))).as("at %d", last).isEqualTo(before);
    assertThat(reading(table.apply(last + 1))).as("at %d", last + 1).isEqualTo(after);
  }

  @ParameterizedTest(name = "{0}")
  @CsvSource(
      delimiter = '~',
      value = {
        "NAME~ y1,y2¶1,0¶1,1~ 6",
        "WORD~ left.tag,night¶a,1¶b,2~ 5",
        "SHAPE~ gp,lab¶1,0¶1,1~ 4",
        "LIKELY~ id,zorv¶a,1¶b,3¶c,1~ 3",
        "OPEN~ zorv,kuk¶1,30¶2,9¶3,4~ 2",
        "REMOTE~ zorv¶ant¶bee¶fly¶ant~ 0",
        "FOR~ id,night¶a,1¶a,2~ 8",
        "AGAINST~ site,2019,2020¶A,4,2¶B,0,3~ 3",
        "RULED_OUT~ id,species¶p,ant¶p,bee¶p,fly~ -4"
      })
  void weights(String name, String table, int score) {
    String flags = "explain=true" + (name.equals("RULED_OUT") ? " layout=log" : "");
    String said;
    try {
      said = String.join("\n", Made.read(table, flags).notes());
    } catch (InputException e) {
      said = String.valueOf(e.getMessage());
    }
    assertThat(said).containsPattern("Reading 1: [^.]*\\. It scores " + score + ":");
  }

  @Test
  void aTraceIsWarnedOfAndAnOpenClaimAsked() {
    assertThat(reading("id,night,result¶a,1,seen¶a,2,not seen¶b,1,seen¶c,3,seen"))
        .isEqualTo("id occasion ignore!");
    assertThat(reading("id,y1,y2,count¶a,1,0,3¶b,1,0,0")).isEqualTo(ASKS);
  }

  @Test
  void clearLead() {
    // Species score 6 against 5 for passes that fall, and against 3 where there are only two.
    assertThat(reading("site,a1,a2,a3¶A,50,20,9¶B,40,22,8")).isEqualTo(ASKS);
    // A table of sites scores 6, and the same as lists 4.
    assertThat(reading("site,ant,bee,fly¶A,1,0,1¶B,1,1,0¶C,0,1,1¶D,1,0,0¶A,0,1,1"))
        .isEqualTo("site species");
  }

  @Test
  void rowsPerId() {
    turns(
        50,
        rows -> Made.table("left.tag,night", rows, i -> "t" + i % 5 + "," + (1 + i / 5)),
        "id occasion",
        ASKS);
  }

  @Test
  void fewLabels() {
    turns(
        12,
        days ->
            Made.table("patient,date", 60, i -> "p" + i * i % 37 + ",2024-05-" + (10 + i % days)),
        "id date",
        ASKS);
  }

  @Test
  void manyDays() {
    turns(
        100,
        days -> Made.table("id,date", 300, i -> "p" + i * i % 211 + "," + (45_000 + i % days)),
        "id date",
        ASKS);
  }

  @Test
  void enoughRows() {
    turns(
        14,
        rows -> Made.table("site,species", rows, i -> "s" + i % 2 + ",b" + (char) ('a' + i % 3)),
        "site species",
        ASKS);
  }

  @Test
  void markedShare() {
    turns(
        17,
        marked ->
            Made.table(
                "id,date,tick1,tick2",
                20,
                i ->
                    "a"
                        + i % 8
                        + ",2024-05-1"
                        + i / 8
                        + ","
                        + (i < marked ? 1 + "," + i % 2 : "0,0")),
        "id date ignore!",
        ASKS);
  }

  @Test
  void mostRows() {
    turns(
        14,
        marked ->
            Made.table(
                "gp,lab",
                20,
                i -> i < marked ? (i % 3 == 0 ? 0 : 1) + "," + (i % 3 == 1 ? 0 : 1) : "0,0"),
        ASKS,
        "seen");
  }

  @Test
  void repeatedShare() {
    turns(
        2,
        repeats ->
            Made.table("id,night", 100, i -> "a" + (i < repeats ? 99 - i : i) + "," + (1 + i / 50)),
        ASKS,
        "id occasion");
  }

  @Test
  void soleMarks() {
    // Chance would leave the third column alone in k × (1/2) × (1/2) rows.
    turns(
        5,
        k ->
            Made.table("gp,lab,zorv", 40, i -> (i % 2) + "," + (1 - i % 2) + "," + (i < k ? 1 : 0)),
        "seen",
        "seen!");
  }

  @Test
  void fullShare() {
    turns(
        7,
        rows ->
            Made.table(
                "a,b,c,d,zorv",
                rows,
                i -> Made.row(4, k -> (((1 + 2 * i) % 15 + 1) >> k) & 1) + "," + (9 + i * i)),
        "seen covariate!",
        "seen frequency");
  }

  @Test
  void fall() {
    turns(
        18,
        first -> "site,species,a1,a2,a3¶A,trout," + first + ",12,10¶B,dace," + first + ",11,10",
        ASKS,
        "site species catch!");
  }

  @Test
  void mostPasses() {
    turns(
        8,
        passes -> Made.table("pass,length", 90, i -> 1 + i % passes + "," + (100 + i)),
        "pass covariate",
        ASKS);
  }

  @Test
  void styleShare() {
    turns(
        5,
        coded ->
            Made.table(
                "site,Veg,"
                    + Made.row(8, k -> k < coded ? "ABC" + (char) ('A' + k) : "b".repeat(k) + "a"),
                4,
                i -> "s" + i + "," + Made.row(9, k -> (i + k) % 3)),
        "site species",
        ASKS);
  }

  @Test
  void fewSpecies() {
    turns(
        4,
        species ->
            Made.table(
                "site," + Made.row(species, k -> "b" + (char) ('a' + k)),
                20,
                i -> "s" + i + "," + Made.row(species, k -> (i + k) % 3)),
        ASKS,
        "site species");
  }

  @Test
  void roundShare() {
    turns(
        12,
        round ->
            Made.table(
                "site,ant,bee,fly,bug,wasp",
                4,
                i ->
                    "s"
                        + i
                        + ","
                        + Made.row(
                            5, k -> 5 + 5 * ((i + 2 * k) % 7) + (5 * i + k < round ? 0 : 1))),
        "site species",
        ASKS);
  }

  @Test
  void changingShare() {
    turns(
        4,
        changed ->
            Made.table(
                "id,night,sex",
                40,
                i -> "a" + i % 20 + "," + (1 + i / 20) + "," + (i < changed ? "male" : "female")),
        "id occasion covariate",
        "id occasion covariate!");
  }

  @Test
  void mostLevels() {
    turns(
        1000,
        rows -> Made.table("zorv,y1,y2", rows, i -> "w" + i + ",1," + i % 2),
        "covariate seen",
        "ignore seen");
  }

  @Test
  void theDoubtsOfLayouts() {
    turns(
        9,
        seen -> Made.table("id,night", seen, i -> "a" + i + "," + (1 + i % 2)),
        "id occasion",
        ASKS);
    turns(
        16,
        lists -> Made.table("id,source", 80, i -> "a" + i % 29 + ",firm" + i % lists),
        "id source",
        ASKS);
    turns(
        100,
        most -> "# transect: line¶transect,effort,distance¶a,1,4¶b,1,5¶c," + most + ",6",
        "transect effort distance",
        ASKS);
  }
}
