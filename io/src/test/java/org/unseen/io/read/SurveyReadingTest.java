package org.unseen.io.read;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.unseen.core.InputException;
import org.unseen.core.data.Distances;
import org.unseen.core.data.Survey;

/** Small simulated surveys, whose detections and effort are counted from their text. */
class SurveyReadingTest {
  private static final String SURVEY = "Region.Label,Area,Sample.Label,Effort,";

  private static Distances read(String text, String flags) {
    return (Distances) Made.read(text, "transect=line " + flags).data();
  }

  private static List<Double> efforts(Distances data) {
    return data.survey().samplers().stream().map(Survey.Sampler::effort).toList();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '~',
      quoteCharacter = '`',
      value = {
        "distbegin,distend¶0,10¶0,10¶20,40~``~0.0,10.0,20.0,40.0~3",
        "distbegin,distend,distance¶0,10,5¶10,20,15¶20,Inf,~``~0.0,10.0,20.0~2",
        "distbegin,distend¶0,10¶10,20¶20,40~truncate=20~0.0,10.0,20.0~2",
        "distbegin,distend¶0,10¶10,20¶20,40~bins=0,20,40~0.0,20.0,40.0~3",
        "site,0-25m,25-50m,>50m¶a,2,,9¶b,0,0,1¶c,1,3,0~``~0.0,25.0,50.0~6",
        "distance¶1¶12¶25¶35~bins=0,10,20,30,40 left-truncate=10 truncate=30~10.0,20.0,30.0~2"
      })
  void binsGiveTheCutPoints(String text, String flags, String cuts, int observed) {
    Distances data = read(text, flags);
    assertThat(data.bins()).isEqualTo(Stream.of(cuts.split(",")).map(Double::valueOf).toList());
    assertThat(data.observed()).isEqualTo(observed);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '~',
      quoteCharacter = '`',
      value = {
        "distbegin,distend¶0,10¶5,20~``~overlaps",
        "distbegin,distend¶0,10¶10,20~bins=0,5,20~inside the recorded bin",
        "distbegin,distend¶0,10¶10,20¶20,30~truncate=25~Truncate at a cut point",
        "distance,multiplier¶1,0.5¶2,0.5~``~--role multiplier=divisor",
        "distance,Cue.rate¶1,2¶2,2~divide-by=cues=2~--role Cue.rate=ignore",
        "distance¶1¶2~divide-by=decay~NAME=VALUE",
        "distance¶1¶2~divide-by=decay=0~above 0",
        "distance,obs1,obs2¶1,1,1¶2,0,0~role=obs1=seen,obs2=seen~Neither observer",
        "object,distance¶a,3¶a,3¶b,5~``~two observers"
      })
  void whatCannotBeRightIsRefused(String text, String flags, String words) {
    assertThatThrownBy(() -> read(text, flags))
        .isInstanceOf(InputException.class)
        .hasMessageContaining(words);
  }

  @Test
  void divisorsComeFromColumnsAndFlags() {
    assertThat(
            read(
                    SURVEY
                        + "distance,Cue.rate,Cue.rate.SE,Cue.rate.df¶A,9,1,2,5,1.5,0.2,7¶A,9,2,2,6,1.5,0.2,7",
                    "")
                .survey()
                .divisors())
        .containsExactly(new Survey.Divisor("Cue.rate", 1.5, 0.2, 7));
    assertThat(
            read("# divide-by: a=25¶# divide-by: b=163:13¶" + SURVEY + "distance¶A,9,1,2,5", "")
                .survey()
                .divisors())
        .containsExactly(
            new Survey.Divisor("a", 25, 0, Double.POSITIVE_INFINITY),
            new Survey.Divisor("b", 163, 13, Double.POSITIVE_INFINITY));
  }

  @Test
  void aShareThatDiffersBetweenTransectsScalesTheirEffort() {
    Distances data = read(SURVEY + "distance,Sample.Fraction¶A,9,1,2,5,0.5¶A,9,2,4,6,1", "");
    assertThat(efforts(data)).containsExactly(1.0, 4.0);
    assertThat(data.survey().divisors()).isEmpty();
  }

  @Test
  void eachYearHasItsOwnTransects() {
    Distances data =
        read(SURVEY + "distance,year¶A,9,1,2,5,2021¶A,9,2,3,,2021¶A,9,1,2,6,2022", "strata=year");
    assertThat(data.survey().strata())
        .containsExactly(new Survey.Stratum("A", 9, "2021"), new Survey.Stratum("A", 9, "2022"));
    assertThat(efforts(data)).containsExactly(2.0, 3.0, 2.0);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "object,observer,detected,distance¶1,1,1,1¶1,2,0,1¶2,2,1,2¶2,1,0,2¶3,2,1,3¶3,1,1,3¶4,1,0,4¶4,2,0,4",
        "object,observer,distance¶1,front,1¶2,rear,2¶3,rear,3¶3,front,3",
        "distance,obs1,obs2¶1,1,0¶2,0,1¶3,1,1",
        "distance,obs2,obs1¶1,0,1¶2,1,0¶3,1,1"
      })
  void twoObserversGiveOneDetectionForEachObject(String text) {
    assertThat(read(text, "").detections())
        .extracting(Distances.Detection::seenBy)
        .containsExactly(Distances.SeenBy.FIRST, Distances.SeenBy.SECOND, Distances.SeenBy.BOTH);
  }
}
