package org.unseen.io.read;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.unseen.core.data.Histories;
import org.unseen.core.data.History;
import org.unseen.core.data.Input;

/** Sessions, dated occasions, gaps in effort and dead recoveries, in simulated tables. */
class OpenStudiesTest {
  /**
   * Returns a log in which a and b are caught on every one of some days from 1 May 2020, and one
   * more once.
   */
  private static String log(int... days) {
    return Made.table(
        "tag,date",
        3 * days.length,
        i ->
            (i % 3 == 2 ? "c" + i : i % 3 == 0 ? "a1" : "b1")
                + ","
                + LocalDate.of(2020, 5, 1).plusDays(days[i / 3]));
  }

  private static List<String> groups(String text, String flags) {
    return Made.read(text, flags).groups().stream()
        .map(group -> String.valueOf(group.name()))
        .toList();
  }

  private static Histories histories(String text, String flags) {
    return (Histories) Made.read(text, flags).data();
  }

  @Test
  void clustersAreSessionsFromAFortnightAndFiveTimesTheirOwnGaps() {
    assertThat(groups(log(0, 1, 2, 15, 16, 17), "")).containsExactly("null");
    assertThat(groups(log(0, 1, 2, 16, 17, 18), "")).containsExactly("2020-05-01", "2020-05-17");
    assertThat(groups(log(0, 7, 14, 48, 55, 62), "")).containsExactly("null");
    assertThat(groups(log(0, 7, 14, 49, 56, 63), "")).hasSize(2);
    // A stray day is no second session.
    assertThat(groups(log(0, 1, 2, 90), "")).containsExactly("null");
  }

  @Test
  void theFlagSplitsByTheCalendarOrAtGapsOrNotAtAll() {
    String log = log(0, 1, 2, 35, 36, 365, 366);
    assertThat(Made.read(log, "").notes()).anyMatch(note -> note.contains("--sessions"));
    assertThat(groups(log, "")).containsExactly("2020-05-01", "2020-06-05", "2021-05-01");
    assertThat(groups(log, "sessions=year")).containsExactly("2020", "2021");
    assertThat(groups(log, "sessions=month")).containsExactly("2020-05", "2020-06", "2021-05");
    assertThat(groups(log, "sessions=33")).containsExactly("2020", "2021");
    assertThat(histories(log, "sessions=none").design().days())
        .startsWith(18383.0, 18384.0)
        .endsWith(18749.0);
    assertThat(Made.refusal(log, "sessions=0"))
        .hasMessageContaining("year, month, none or a number of days");
    assertThat(Made.refusal("id,night¶a,1¶a,2", "sessions=year")).hasMessageContaining("--by");
  }

  @Test
  void aSessionKnowsWhoWasSeenInTheOthers() {
    Input.Group second = Made.read(log(0, 2, 365, 366, 367), "").groups().get(1);
    Input.Session session = Objects.requireNonNull(second.session());
    assertThat(second.data().observed()).isEqualTo(5);
    assertThat(session.index()).isEqualTo(1);
    assertThat(session.between())
        .isEqualTo(
            Histories.tally(
                new Histories.Design(List.of("2020", "2021"), true).on(List.of(18384.0, 18749.0)),
                Map.of(History.of(0), 2L, History.of(1), 3L, History.of(0, 1), 2L)));
  }

  @Test
  void numberedOccasionsAndYearsFollowTheDates() {
    String log =
        Made.table(
            "tag,date,night,year,site",
            24,
            i ->
                "t"
                    + i % 3
                    + ","
                    + (2020 + i / 12)
                    + "-06-0"
                    + (1 + i / 3 % 4)
                    + ","
                    + (1 + i / 3)
                    + ","
                    + (2020 + i / 12)
                    + ","
                    + (i % 3 == 0 ? "A" : "B"));
    Input input = Made.read(log, "");
    assertThat(input.warnings()).isEmpty();
    assertThat(((Histories) input.groups().get(1).data()).design().names())
        .containsExactly("5", "6", "7", "8");
    assertThat(groups(log, "by=site")).containsExactly("A, 2020", "A, 2021", "B, 2020", "B, 2021");
    assertThat(Made.read(log, "by=year").groups())
        .hasSize(2)
        .allMatch(group -> group.session() == null);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '~',
      value = {
        "y1981,y1982,y1985~365.25~1461",
        "X2020.05.01,X2020.05.03,X2020.06.01~2~31",
        "01/05/2020,03/05/2020,09/05/2020~2~8"
      })
  void headersGiveTheDays(String header, double second, double third) {
    List<Double> days = histories(header + "¶1,0,1¶0,1,1¶1,1,0", "").design().days();
    assertThat(List.of(days.get(1) - days.get(0), days.get(2) - days.get(0)))
        .containsExactly(second, third);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "ch¶101.0¶01.10¶11001",
        "101.0 1;¶01.10 1;¶11001 1;",
        "y1,y2,y3,y4,y5¶1,0,1,NA,0¶0,1,-,1,0¶1,1,0,0,1",
        "id,night,detected¶a,1,1¶a,3,1¶a,4,NA¶b,2,1¶b,3,NA¶b,4,1¶c,1,1¶c,2,1¶c,3,0¶c,5,1"
      })
  void dotsAndMissingValuesAreNoEffort(String text) {
    Histories data = histories(text, "");
    assertThat(IntStream.range(0, 3).mapToObj(data::history))
        .containsExactlyInAnyOrder(
            History.parse("101.0"), History.parse("01.10"), History.parse("11001"));
    assertThat(histories(text, "missing=zero").partlySampled()).isZero();
  }

  @Test
  void anOccasionWithNoEffortAtAllIsLeftOut() {
    Histories data = histories("ch¶10.1¶01.1¶11.0", "");
    assertThat(data.design().names()).containsExactly("1", "2", "4");
    assertThat(data.partlySampled()).isZero();
  }

  @Test
  void blanksAndGapsThatEndAtACaptureAreAskedAbout() {
    assertThat(Made.question("y1,y2,y3¶1,,1¶0,1,1", "").choices())
        .extracting(choice -> choice.args().get(1))
        .containsExactly("zero", "no-effort");
    assertThat(histories("ch¶1010¶1101" + "¶.101¶..10".repeat(2), "").partlySampled()).isEqualTo(4);
    assertThat(Made.question("ch¶1010¶1101¶...1" + "¶.101¶..10".repeat(2), "").text())
        .contains("each first capture");
  }

  @Test
  void liveAndDeadEncountersAreAskedAbout() {
    String text = "101000 4;¶110000 2;¶001001 2;¶000010 ";
    assertThat(histories(text + "1;", "").occasions()).isEqualTo(6);
    assertThat(Made.question(text + "2;", "").text()).contains("live and dead");
    Input live = Made.read(text + "2;", "encounters=live-dead");
    Histories alive = (Histories) live.data();
    assertThat(IntStream.range(0, alive.occasions()).mapToLong(alive::caught))
        .containsExactly(6L, 6L, 2L);
    assertThat(live.warnings()).singleElement().asString().contains("4 recoveries");
    assertThat(histories(text + "2;", "encounters=live").occasions()).isEqualTo(6);
    assertThat(histories(text + "2;¶010000 1;", "").occasions()).isEqualTo(6);
    assertThat(Made.refusal("101 1;¶110 1;", "encounters=live-dead")).hasMessageContaining("pairs");
  }
}
