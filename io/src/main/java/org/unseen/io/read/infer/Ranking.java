package org.unseen.io.read.infer;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.unseen.core.MethodOptions;
import org.unseen.core.Option;
import org.unseen.core.Options;
import org.unseen.core.data.ColumnRole;
import org.unseen.core.data.Input;
import org.unseen.core.spatial.SpatialCaptures;
import org.unseen.io.read.infer.Scale.Limit;
import org.unseen.io.read.infer.Scale.Weight;
import org.unseen.io.read.layout.Designs;
import org.unseen.io.read.layout.Layout;
import org.unseen.io.read.profile.Column;
import org.unseen.io.read.schema.Selection;
import org.unseen.io.read.source.Notes;
import org.unseen.io.read.source.Unclear;

/**
 * Ranks every reading of a table. It takes the one that clearly wins and raises no doubt, and
 * otherwise asks.
 */
public final class Ranking {
  private static final int MOST_OFFERED = 12;
  private static final int MOST_EXPLAINED = 4;
  public static final String DESIGN_QUESTION = "What kind of study is this?";
  public static final String COLUMN_QUESTION = "Which of these is meant?";

  private final Clues clues;
  private final List<Layout> allowed;
  private final List<Reading> readings;

  /** Fills the slots of each layout that the options allow. */
  public Ranking(Selection rows, Options options, List<Layout> layouts, String hash, Notes notes) {
    clues = new Clues(rows, options);
    String design = options.get(Options.DESIGN);
    // Any layout may suit a plug-in's design that has none of its own.
    boolean served =
        layouts.stream().anyMatch(layout -> layout.descriptor().designs().contains(design));
    allowed =
        layouts.stream()
            .filter(
                layout ->
                    (!served || layout.descriptor().designs().contains(design))
                        && named(layout)
                        && (!options.has(MethodOptions.ABUNDANCE) || layout.takes(ColumnRole.AREA))
                        && (!layout.descriptor().designs().equals(List.of(SpatialCaptures.DESIGN))
                            || clues.design(SpatialCaptures.DESIGN))
                        && (!clues.survey()
                            || layout.takes(ColumnRole.DISTANCE)
                            || layout.takes(ColumnRole.TRANSECT)))
            .toList();
    readings =
        allowed.stream()
            .flatMap(layout -> Filling.drafts(clues, layout).stream())
            .sorted(Comparator.comparingInt(draft -> -draft.score()))
            .map(draft -> new Reading(draft, hash, notes))
            .toList();
  }

  // Some names of --layout cover several layouts.
  private boolean named(Layout layout) {
    return !clues.layoutStated()
        || clues.layout().equals(layout.id())
        || switch (layout.id()) {
          case "histories" -> clues.layout().equals("mark");

          case "frequencies" -> clues.layout().equals("counts");
          case "sites-by-passes", "totals" -> clues.layout().equals("catches");
          default -> false;
        };
  }

  /** Returns the id of the best reading's layout, or empty text if there is no reading. */
  public String layout() {
    return readings.isEmpty() ? "" : readings.get(0).schema.layout();
  }

  /** Returns the options of layouts that the best reading uses, as far as it could be set up. */
  public List<Option<?>> options() {
    return readings.isEmpty() ? List.of() : readings.get(0).options();
  }

  /** Returns the best few readings, each with its evidence and its flags. */
  public List<String> explanation() {
    return IntStream.range(0, Math.min(MOST_EXPLAINED, readings.size()))
        .mapToObj(k -> "Reading " + (k + 1) + ": " + readings.get(k).explanation())
        .toList();
  }

  /**
   * Returns the data of the reading that wins.
   *
   * @param searching whether other readings are offered where the winner has a fault
   * @throws Unclear with the flags to try, where none does
   */
  public Input choose(boolean searching) {
    if (readings.isEmpty()) {
      throw none();
    }
    Reading best = readings.get(0);
    Draft top = best.draft;
    // A sign against a reading calls for more evidence.
    boolean likely = top.scores(top.opposed() ? Weight.WORD : Weight.LIKELY);
    Predicate<Draft> sibling = draft -> draft.layout.equals(top.layout);
    Predicate<Draft> near =
        draft ->
            top.score() - draft.score() < Limit.CLEAR_LEAD.value
                && !(likely && draft.opposed() && !draft.scores(Weight.LIKELY));
    List<Reading> close =
        where(near.or(sibling.and(draft -> !draft.unsettled.isEmpty())))
            .limit(MOST_OFFERED)
            .toList();
    // A rival counts unless it gives the same data, or is weaker and cannot be read.
    List<Draft> rivals =
        close.stream()
            .skip(1)
            .filter(
                other ->
                    !same(best, other) && !(other.draft.score() < top.score() && other.hopeless()))
            .map(other -> other.draft)
            .toList();
    boolean stated = clues.options.has(Options.DESIGN);
    boolean told =
        stated
            || clues.layoutStated()
            || clues.survey()
            || clues.stated.values().stream().anyMatch(top.layout::requires);
    boolean sure = (told || likely) && rivals.stream().allMatch(sibling);
    if (sure && rivals.isEmpty() && !top.doubted && best.doubts().isEmpty()) {
      return best.input()
          .orElseThrow(() -> withOthers(best, best.obstacle().orElseThrow(), searching));
    }
    Set<String> reasons = new LinkedHashSet<>();
    if (told || top.scores(Weight.LIKELY)) {
      reasons.addAll(top.questions);
      best.doubts().forEach(doubt -> reasons.add(doubt.text()));
    }
    List<Unclear.Answer> answers = new ArrayList<>();
    if (sure && best.doubts().stream().noneMatch(doubt -> top.layout.requires(doubt.role()))) {
      answers.addAll(top.answers);
      close.stream()
          .filter(reading -> sibling.test(reading.draft))
          .forEach(reading -> answers.add(reading.answer(false)));
      answers.addAll(searching ? others(top, Weight.OPEN) : List.of());
      throw ask(String.join(" ", reasons) + " " + COLUMN_QUESTION, answers);
    }
    if (reasons.isEmpty()) {
      reasons.add(
          "The columns "
              + clues.table.names()
              + (top.scores(Weight.LIKELY)
                  ? " can be read in more than one way."
                  : " do not show a study."));
    }
    // A weak reading is offered only if its data are like a study's.
    int floor = Math.max(top.score() + Weight.RULED_OUT.points, Weight.AGAINST.points + 1);
    List<Reading> offered =
        readings.stream()
            .limit(2 * MOST_OFFERED)
            .filter(
                reading ->
                    reading.draft.scores(Weight.LIKELY)
                        || (told && close.contains(reading))
                        || (reading.draft.score() >= floor && reading.doubts().isEmpty()))
            .limit(MOST_OFFERED)
            .toList();
    offered.stream()
        .filter(reading -> !stated)
        .flatMap(reading -> reading.designs().stream())
        .forEach(design -> answers.add(Unclear.Answer.of("", Options.DESIGN, design)));
    offered.forEach(reading -> answers.add(reading.answer(true)));
    throw ask(
        Hints.of(clues)
            + String.join(" ", reasons)
            + " "
            + (stated || clues.survey() ? COLUMN_QUESTION : DESIGN_QUESTION),
        answers);
  }

  private Stream<Reading> where(Predicate<Draft> test) {
    return readings.stream().filter(reading -> test.test(reading.draft));
  }

  private static boolean same(Reading one, Reading other) {
    return (one.schema.roles().equals(other.schema.roles())
            && one.draft.layout.id().equals(other.draft.layout.id())
            && one.designs().equals(other.designs()))
        || (one.input().isPresent()
            && one.input().map(Ranking::outcome).equals(other.input().map(Ranking::outcome)));
  }

  /** Returns what two readings share if they give the same answer. */
  public static List<Object> outcome(Input input) {
    return List.of(Designs.of(input), input.groups().stream().map(Input.Group::data).toList());
  }

  private List<Unclear.Answer> others(Draft top, Weight least) {
    return where(draft -> !draft.layout.equals(top.layout) && draft.scores(least))
        .limit(MOST_EXPLAINED)
        .map(other -> other.answer(true))
        .toList();
  }

  // The reading that won cannot be read: a cell is bad, a column was taken wrongly, or it is not
  // that study.
  private Unclear withOthers(Reading best, Unclear fault, boolean searching) {
    List<Unclear.Answer> answers = new ArrayList<>(fault.answers());
    Draft top = best.draft;
    boolean bad = answers.stream().allMatch(answer -> answer.args().contains("--where"));
    for (Column column : Fact.those(clues.columns(), each -> bad && !top.stated(each))) {
      ColumnRole role = top.role(column);
      boolean spare =
          searching
              ? role != ColumnRole.FREQUENCY
              : role == ColumnRole.ID || role == ColumnRole.SIZE;
      boolean blamed =
          fault.text().contains("column " + column.header + ":")
              || fault.text().contains(column.toString());
      if (top.layout.takes(role) && !top.layout.requires(role) && spare && blamed) {
        answers.add(Claims.as(ColumnRole.IGNORE, "Without " + column, List.of(column)));
      }
    }
    // A question that a strong reading itself asks leaves room only for strong rivals.
    answers.addAll(
        searching
            ? others(top, bad || !top.scores(Weight.WORD) ? Weight.OPEN : Weight.SHAPE)
            : List.of());
    return new Unclear(fault.text(), answers);
  }

  private Unclear ask(String text, List<Unclear.Answer> answers) {
    return clues.table.refusal(text, answers.stream().distinct().toArray(Unclear.Answer[]::new));
  }

  private Unclear none() {
    String stated =
        clues.stated.entrySet().stream()
            .map(use -> use.getKey().handle() + "=" + Option.text(use.getValue()))
            .collect(Collectors.joining(", "));
    String needs =
        allowed.stream()
            .map(
                layout ->
                    layout.descriptor().slots().stream()
                        .filter(slot -> slot.least() > 0)
                        .map(
                            slot ->
                                Option.text(slot.role())
                                    + (slot.least() > 1 ? " for " + slot.least() + " or more" : ""))
                        .collect(Collectors.joining(" with ")))
            .distinct()
            .collect(Collectors.joining("; "));
    return clues.table.refusal(
        Hints.of(clues)
            + "No layout"
            + (clues.survey()
                ? " of a distance survey"
                : clues.options.has(Options.DESIGN)
                    ? " of the design " + clues.options.get(Options.DESIGN)
                    : "")
            + " fits the columns "
            + clues.table.names()
            + (stated.isEmpty() ? "" : " with the roles " + stated)
            + "."
            + (needs.isEmpty()
                ? " The flags contradict each other: leave out --layout, --design or --transect."
                : " State what they are with --role COLUMN=ROLE: " + needs + "."));
  }
}
