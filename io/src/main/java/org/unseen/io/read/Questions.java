package org.unseen.io.read;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.unseen.core.InputException;
import org.unseen.core.Options;
import org.unseen.core.Question;
import org.unseen.core.data.Input;
import org.unseen.core.numeric.Interrupts;
import org.unseen.core.spi.DesignDescriptor;
import org.unseen.io.document.DataSummary;
import org.unseen.io.read.infer.Ranking;
import org.unseen.io.read.layout.Designs;
import org.unseen.io.read.layout.Doubts;
import org.unseen.io.read.source.ReadFlags;
import org.unseen.io.read.source.Unclear;

/** Turns the flags that a stage proposes into a question, each of whose choices has been tried. */
final class Questions {
  static final int MOST_CHOICES = 8;
  static final int MOST_QUESTIONS = 3;

  private static final String NO_STUDY = "No reading that was tried gives a study.";

  // A choice whose questions are merged into it may take more steps than the user sees.
  private static final int MOST_STEPS = 5;

  /**
   * A choice that works.
   *
   * @param outcome the data that it gives, or its flags if it leads to a question
   * @param questions how many more it leads to
   * @param barren whether its data have no recapture
   */
  private record Tried(
      List<String> args,
      String meaning,
      String summary,
      Object outcome,
      int questions,
      boolean barren) {
    Tried after(Unclear.Answer answer) {
      return new Tried(
          Stream.concat(answer.args().stream(), args.stream()).toList(),
          answer.meaning().isEmpty() || meaning.isEmpty()
              ? answer.meaning() + meaning
              : answer.meaning() + ". " + meaning,
          summary,
          outcome,
          questions,
          barren);
    }
  }

  private final Function<Options, Input> attempt;

  private Questions(Function<Options, Input> attempt) {
    this.attempt = attempt;
  }

  /**
   * Returns what an attempt to read gives.
   *
   * @throws InputException if it stops, with a question if some flags let it go on
   */
  static Input read(Function<Options, Input> attempt, Options options) {
    try {
      return attempt.apply(options);
    } catch (Unclear unclear) {
      List<Question.Choice> choices =
          new Questions(attempt)
              .choices(unclear, options, MOST_CHOICES, 1).stream()
                  .map(
                      tried ->
                          new Question.Choice(
                              tried.args,
                              tried.summary
                                  + (tried.meaning.isEmpty() ? "" : " " + tried.meaning + ".")))
                  .toList();
      if (choices.isEmpty()) {
        throw new InputException(
            unclear
                .text()
                .replace(Ranking.DESIGN_QUESTION, NO_STUDY)
                .replace(Ranking.COLUMN_QUESTION, NO_STUDY),
            unclear);
      }
      throw new InputException(
          new Question(unclear.text(), choices),
          unclear.text()
              + choices.stream()
                  .map(
                      choice ->
                          "\n  " + choice.summary() + "\n    " + ReadFlags.quoted(choice.args()))
                  .collect(Collectors.joining()));
    }
  }

  private List<Tried> choices(Unclear unclear, Options options, int most, int step) {
    Map<Object, Tried> found = new LinkedHashMap<>();
    for (Unclear.Answer answer : unclear.answers()) {
      if (found.values().stream().filter(tried -> !tried.barren).count() < most
          && step <= MOST_STEPS
          && !answer.args().isEmpty()
          && adds(answer, options)) {
        Interrupts.check();
        tried(new Question.Choice(answer.args(), "").addTo(options), step)
            .forEach(tried -> found.putIfAbsent(tried.outcome, tried.after(answer)));
      }
    }
    // One choice with no recapture stays, as the last, for a study that truly had none.
    List<Tried> fruitful = found.values().stream().filter(tried -> !tried.barren).toList();
    return Stream.concat(
            fruitful.stream(),
            found.values().stream()
                .filter(tried -> tried.barren && (step == 1 || fruitful.isEmpty()))
                .limit(1))
        .limit(most)
        .toList();
  }

  // An answer never overrules what the user has said.
  private static boolean adds(Unclear.Answer answer, Options options) {
    return IntStream.range(0, answer.args().size() / 2)
        .allMatch(
            k -> {
              String name = answer.args().get(2 * k).substring(2);
              String given = options.asText().get(name);
              return given == null
                  || ((name.equals("role") || name.equals("where"))
                      && !given.contains(answer.args().get(2 * k + 1)));
            });
  }

  private List<Tried> tried(Options options, int step) {
    try {
      Input input = attempt.apply(options);
      return input.groups().stream()
                  .allMatch(
                      group ->
                          Designs.suits(Designs.of(input), group.data())
                              || (input.design() == null && group.session() != null))
              && input.groups().stream().anyMatch(group -> Doubts.study(group.data()))
          ? List.of(
              new Tried(
                  List.of(),
                  "",
                  summary(input),
                  Ranking.outcome(input),
                  0,
                  Doubts.barren(input.groups())))
          : List.of();
    } catch (InputException e) {
      return List.of();
    } catch (Unclear next) {
      // Two choices show that a question is needed. One is merged into this, and so are any too
      // deep.
      List<Tried> later = choices(next, options, 2, step + 1);
      int questions = 1 + later.stream().mapToInt(Tried::questions).max().orElse(0);
      if (later.size() < 2 || questions >= MOST_QUESTIONS) {
        // A doubt that only one answer lifts goes into that answer's summary.
        String doubt =
            next.text().endsWith(Ranking.COLUMN_QUESTION)
                ? next.text()
                    .replaceFirst("(?s)^.*?: ", "")
                    .replace(". " + Ranking.COLUMN_QUESTION, "")
                : "";
        return later.size() < 2
            ? later.stream()
                .map(tried -> tried.after(new Unclear.Answer(doubt, List.of())))
                .toList()
            : choices(next, options, MOST_CHOICES, step + 1);
      }
      return List.of(
          new Tried(
              List.of(),
              "",
              later.get(0).summary.replaceFirst("(?s):.*", "") + ": one more question follows.",
              later.stream().map(Tried::outcome).toList(),
              questions,
              false));
    }
  }

  private static String summary(Input input) {
    String design = Designs.of(input);
    List<Input.Group> parts =
        input.groups().stream().filter(group -> !Input.Group.POOLED.equals(group.name())).toList();
    Input.Group shown = input.groups().get(parts.size() < input.groups().size() ? parts.size() : 0);
    DesignDescriptor words =
        new DesignDescriptor(
            design,
            "",
            design.equals(Designs.RICHNESS) ? "species" : "individuals",
            switch (design) {
              case Designs.LISTS -> "lists";
              case Designs.REMOVAL -> "passes";
              case Designs.RICHNESS, Designs.TWO_SAMPLES -> "samples";
              default -> "occasions";
            },
            "");
    String sentence =
        DataSummary.sentence(shown.data(), words)
            .replaceFirst("(: [^,]*(?:once|twice|times), [^,]*(?:twice|times)), .*", "$1, ...");
    return Character.toUpperCase(design.charAt(0))
        + design.substring(1).replace('-', ' ')
        + ": "
        + (parts.size() < 2
            ? ""
            : parts.size() + " groups; " + (parts.contains(shown) ? "the first has " : "together "))
        + sentence;
  }
}
