package org.unseen.io.read.infer;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.unseen.core.Option;
import org.unseen.core.Options;
import org.unseen.core.data.ColumnRole;
import org.unseen.core.data.Input;
import org.unseen.io.read.infer.Scale.Limit;
import org.unseen.io.read.infer.Scale.Weight;
import org.unseen.io.read.layout.Designs;
import org.unseen.io.read.layout.Layout;
import org.unseen.io.read.profile.Column;
import org.unseen.io.read.schema.Selection;
import org.unseen.io.read.source.Notes;
import org.unseen.io.read.source.ReadFlags;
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
    List<Reading> close =
        readings.stream()
            .filter(
                reading ->
                    (best.draft.score() - reading.draft.score() < Limit.CLEAR_LEAD.value
                            && !(best.draft.likely()
                                && reading.draft.opposed
                                && reading.draft.score() < Weight.LIKELY.points))
                        || (reading.draft.layout.equals(best.draft.layout)
                            && !reading.draft.unsettled.isEmpty()))
            .limit(MOST_OFFERED)
            .toList();
    // A rival counts unless it gives the same data, or is weaker and cannot be read.
    List<Reading> rivals =
        close.stream()
            .skip(1)
            .filter(
                other ->
                    !same(best, other)
                        && !(other.draft.score() < best.draft.score()
                            && other
                                .obstacle()
                                .filter(fault -> fault.answers().isEmpty())
                                .isPresent()))
            .toList();
    boolean told =
        clues.layoutStated()
            || clues.options.has(Options.DESIGN)
            || clues.survey()
            || clues.stated.values().stream().anyMatch(best.draft.layout::requires);
    boolean sure =
        (told || best.draft.likely())
            && rivals.stream().allMatch(other -> other.draft.layout.equals(best.draft.layout));
    if (sure && rivals.isEmpty() && !best.draft.doubted && best.doubts().isEmpty()) {
      return best.input()
          .orElseThrow(() -> withOthers(best, best.obstacle().orElseThrow(), searching));
    }
    Set<String> reasons =
        new LinkedHashSet<>(
            sure || best.draft.score() >= Weight.LIKELY.points ? best.draft.questions : Set.of());
    if (best.draft.score() >= Weight.LIKELY.points || told) {
      best.doubts().forEach(doubt -> reasons.add(doubt.text()));
    }
    if (sure
        && best.doubts().stream().noneMatch(doubt -> best.draft.layout.requires(doubt.role()))) {
      List<Unclear.Answer> answers = new ArrayList<>(best.draft.answers);
      close.stream()
          .filter(reading -> reading.draft.layout.equals(best.draft.layout))
          .forEach(reading -> answers.add(reading.answer(false, "")));
      others(best)
          .filter(other -> searching)
          .forEach(other -> answers.add(other.answer(true, other.designs().get(0))));
      throw ask(reasons, COLUMN_QUESTION, answers);
    }
    Hints.of(clues).ifPresent(reasons::add);
    if (reasons.isEmpty()) {
      reasons.add(
          "The columns "
              + clues.table.names()
              + (best.draft.score() < Weight.LIKELY.points
                  ? " do not show a study."
                  : " can be read in more than one way."));
    }
    // A weak reading is offered only if its data are like a study's.
    List<Reading> offered =
        readings.stream()
            .limit(2 * MOST_OFFERED)
            .filter(
                reading ->
                    reading.draft.score() >= Weight.LIKELY.points
                        || (told && close.contains(reading))
                        || (reading.draft.score() >= best.draft.score() + Weight.RULED_OUT.points
                            && reading.draft.score() > Weight.AGAINST.points
                            && reading.doubts().isEmpty()))
            .limit(MOST_OFFERED)
            .toList();
    List<Unclear.Answer> answers = new ArrayList<>();
    if (!clues.options.has(Options.DESIGN)) {
      offered.stream()
          .flatMap(reading -> reading.designs().stream())
          .distinct()
          .forEach(design -> answers.add(Unclear.Answer.of("", Options.DESIGN, design)));
    }
    offered.forEach(reading -> answers.add(reading.answer(true, reading.designs().get(0))));
    throw ask(
        reasons,
        clues.options.has(Options.DESIGN) || clues.survey() ? COLUMN_QUESTION : DESIGN_QUESTION,
        answers);
  }

  private static boolean same(Reading one, Reading other) {
    return one.schema.roles().equals(other.schema.roles())
            && one.draft.layout.id().equals(other.draft.layout.id())
            && one.designs().equals(other.designs())
        || (one.input().isPresent()
            && one.input().map(Ranking::outcome).equals(other.input().map(Ranking::outcome)));
  }

  /** Returns what two readings share if they give the same answer. */
  public static List<Object> outcome(Input input) {
    return List.of(Designs.of(input), input.groups().stream().map(Input.Group::data).toList());
  }

  private Stream<Reading> others(Reading best) {
    return readings.stream()
        .filter(
            other ->
                !other.draft.layout.equals(best.draft.layout)
                    && other.draft.score() >= Weight.OPEN.points)
        .limit(MOST_EXPLAINED);
  }

  // The reading that won cannot be read: a cell is bad, a column was taken wrongly, or it is not
  // that study.
  private Unclear withOthers(Reading best, Unclear fault, boolean searching) {
    List<Unclear.Answer> answers = new ArrayList<>(fault.answers());
    if (answers.stream().allMatch(answer -> answer.args().contains("--where"))) {
      for (Column column : best.schema.roles().keySet()) {
        ColumnRole role = best.schema.role(column);
        if (best.draft.layout.takes(role)
            && !best.draft.layout.requires(role)
            && !best.draft.stated(column)
            && (searching
                ? role != ColumnRole.FREQUENCY
                : role == ColumnRole.ID || role == ColumnRole.SIZE)
            && (fault.text().contains("column " + column.header + ":")
                || fault.text().contains(column.toString()))) {
          answers.add(
              Unclear.Answer.of("Without " + column, ReadFlags.ROLES, column.handle() + "=ignore"));
        }
      }
    }
    // A question that the reading itself asks leaves room only for strong rivals, unless it is weak
    // itself.
    boolean open =
        best.draft.score() <= Weight.SHAPE.points
            || fault.answers().stream().allMatch(answer -> answer.args().contains("--where"));
    others(best)
        .filter(other -> searching && (open || other.draft.score() >= Weight.SHAPE.points))
        .forEach(other -> answers.add(other.answer(true, other.designs().get(0))));
    return new Unclear(fault.text(), answers);
  }

  private Unclear ask(Set<String> reasons, String question, List<Unclear.Answer> answers) {
    return new Unclear(
        clues.table.source() + ": " + String.join(" ", reasons) + " " + question,
        answers.stream().filter(answer -> !answer.args().isEmpty()).distinct().toList());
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
        Hints.of(clues).map(hint -> hint + " ").orElse("")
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
