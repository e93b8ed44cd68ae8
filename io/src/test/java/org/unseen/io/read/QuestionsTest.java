package org.unseen.io.read;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.unseen.core.InputException;
import org.unseen.core.Options;
import org.unseen.core.Question;
import org.unseen.core.data.Input;

/** Small simulated tables that need a question. The numbers are counted from their text. */
class QuestionsTest {
  private static final String SURVEY = "transect,effort,distance";

  /** A table, words of its question, and the start of one choice's summary. */
  static Stream<List<String>> unclear() {
    return Stream.of(
        List.of(
            "captures,frequency¶1,30¶2,9¶3,4", "What kind of study", "Register: 43 individuals"),
        List.of(
            "site,count1,count2,count3¶A,4,2,5¶B,0,3,1¶C,2,2,7",
            "What kind of study",
            "Repeated counts: At least 15"),
        List.of(
            "id,date¶a,01/02/2024¶a,02/01/2024¶b,03/01/2024", "--dates", "Trapping: 2 individuals"),
        List.of("distance¶3¶5¶8", "lines or points", "Distance: 3 detections"),
        List.of("10 1 25;¶01 1 31;¶11 1 28;", "--groups", "Two samples: 3 individuals"),
        List.of(
            "session,id,occasion¶x,1,1¶x,1,2¶y,2,1¶y,2,2¶y,3,2",
            "more than one value",
            "Two samples: 2 groups"),
        List.of("ch,freq¶U0,40¶UU,2¶0M,30", "only 0 and 1", "Two samples: 72 individuals"),
        List.of(
            "site,ant,bee,fly¶A,4,0,¶B,1,2,3",
            "writes its zeros",
            "Richness: 2 groups; together 3 species"),
        List.of(
            Made.table("id,night", 12, i -> "a" + i % 7 + "," + (i == 5 ? "" : 1 + i / 5)),
            "line 7",
            "Trapping: 6 individuals"),
        List.of(
            Made.table("id,date", 30, i -> "a" + i + ",2024-05-1" + i % 3),
            "no recapture",
            "Trapping: 30 individuals"),
        List.of(
            Made.table("id,source", 80, i -> "a" + i % 30 + ",firm" + i % 17),
            "17 lists",
            "Lists: 30 individuals"),
        List.of(
            Made.table(
                "site,species", 40, i -> "s" + i % 3 + "," + (i % 4 == 0 ? "trout" : "dace")),
            "only 2",
            "Richness: 3 groups"),
        List.of(
            "# transect: line¶"
                + Made.table(
                    SURVEY, 12, i -> "t" + i % 4 + "," + (i % 4 == 0 ? 9200 : 9) + "," + i),
            "9200",
            "Distance: 12 detections"),
        List.of(
            "# transect: line¶"
                + Made.table(
                    "line,length,distance", 24, i -> "t" + i % 4 + "," + (2 + i % 8) + "," + i),
            "'length' could be the effort",
            "Distance: 24 detections"),
        List.of(
            Made.table(
                "plot,ant,bee,fly,bug,wasp",
                8,
                i -> "p" + i + "," + Made.row(5, k -> 5 * (i * k % 7))),
            "cover",
            "Richness: 4 species seen on 8 samples"),
        List.of(
            Made.table(
                "Aiol;Leiden, UB, 1",
                30,
                i ->
                    (i % 5 == 0 ? "Aiol" : "Work " + (char) ('a' + i * i % 11))
                        + ";Gent, UB, "
                        + i),
            "do not show a study",
            "Richness: 7 species"));
  }

  @ParameterizedTest
  @MethodSource("unclear")
  void everyChoiceLeadsToDataWithinThreeQuestions(List<String> example) {
    String text = example.get(0);
    Question question = Made.question(text, "");
    assertThat(question.text()).contains(example.get(1));
    List<String> summaries = new ArrayList<>();
    follow(text, Options.defaults(), question, 1, summaries);
    assertThat(summaries).anyMatch(summary -> summary.startsWith(example.get(2)));
  }

  private static void follow(
      String text, Options options, Question question, int depth, List<String> summaries) {
    assertThat(depth).isLessThanOrEqualTo(3);
    assertThat(question.choices()).hasSizeBetween(1, 8).doesNotHaveDuplicates();
    for (Question.Choice choice : question.choices()) {
      try {
        Input input = Made.read(text, choice.addTo(options));
        long seen = input.groups().get(input.groups().size() - 1).data().observed();
        assertThat(choice.summary()).containsAnyOf(" " + seen + " ", "the first has");
        summaries.add(choice.summary());
      } catch (InputException e) {
        follow(
            text,
            choice.addTo(options),
            e.question().orElseThrow(() -> new AssertionError(choice + " leads nowhere", e)),
            depth + 1,
            summaries);
      }
    }
  }

  @Test
  void theKindOfStudyIsAskedBeforeTheColumns() {
    Question question = Made.question("zorv,kuk,vyk,lom¶a,50,20,9¶b,40,22,8¶c,70,30,11", "");
    assertThat(question.text()).endsWith("What kind of study is this?");
    assertThat(question.choices())
        .allMatch(choice -> choice.args().get(0).equals("--design"))
        .extracting(choice -> choice.args().get(1))
        .contains("removal", "richness", "two-samples");
  }

  @Test
  void whatTheUserStatedIsNeverOverruled() {
    assertThat(Made.question("zorv,kuk,vyk¶a,3,0¶b,2,5¶c,7,9", "design=richness").choices())
        .allMatch(
            choice ->
                choice.summary().startsWith("Richness") && !choice.args().contains("--design"));
    assertThat(Made.refusal("y1,y2¶1,0¶1,1", "design=distance"))
        .hasMessageContaining("distance survey");
  }

  @Test
  void aTableThatIsNoStudyIsRefused() {
    InputException refusal =
        Made.refusal(
            Made.table("town,rainfall,price", 20, i -> "t" + i + ",0." + i + ",1." + i), "");
    assertThat(refusal.question()).isEmpty();
  }

  @Test
  void aConfirmedDoubtRemainsAWarning() {
    assertThat(
            Made.read(
                    Made.table("uid,date", 30, i -> "a" + i + ",2024-05-1" + i % 3), "role=uid=id")
                .warnings())
        .singleElement()
        .asString()
        .contains("no recapture");
  }

  @Test
  void aPlaceIsListedOnce() {
    assertThat(Made.refusal("10 1 1 1;¶01 1 2 1;¶11 1.5 2.5 1;¶10 2.5 3.5 1;", "groups=3"))
        .message()
        .containsOnlyOnce("line 3")
        .containsOnlyOnce("line 4");
  }

  @Test
  void theFlagsOfAnExplanationReadTheTableWithNoGuess() {
    for (String text :
        List.of(
            "ID,Tag,Date¶1,a,2024-05-01¶2,b,2024-05-01¶3,a,2024-05-02¶4,c,2024-05-03",
            "gp,lab,ward,zorv¶1,0,0,5¶0,1,0,7¶1,1,0,2¶0,0,1,4¶1,0,1,3",
            "plot,year,ant,bee,fly,bug¶A,2024,4,0,1,1¶B,2024,1,2,0,7¶C,2024,0,5,2,2",
            "site,pass2,pass1,length_m¶A,18,45,100¶B,14,30,80",
            "clinic only,lab only,both¶98,73,22",
            "point,species,distance¶a,tit,4¶a,jay,9¶b,tit,¶c,jay,20")) {
      Input guessed = Made.read(text, "explain=true");
      String best =
          guessed.notes().stream()
              .filter(note -> note.startsWith("Reading 1:"))
              .findFirst()
              .orElseThrow();
      List<String> args =
          Stream.of(best.replaceFirst(".*Its flags: ", "").split(" (?=--)"))
              .flatMap(flag -> Stream.of(flag.replace("'", "").split(" ", 2)))
              .toList();
      Input stated = Made.read(text, new Question.Choice(args, "").addTo(Options.defaults()));
      assertThat(stated.groups()).as(best).isEqualTo(guessed.groups());
      assertThat(stated.columns()).allMatch(column -> column.why().equals("stated"));
    }
  }
}
