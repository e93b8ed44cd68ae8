package org.unseen.io.read.infer;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import org.unseen.core.Option;
import org.unseen.core.data.ColumnRole;
import org.unseen.core.spi.LayoutDescriptor.Slot;
import org.unseen.io.read.infer.Scale.Weight;
import org.unseen.io.read.layout.CommunityTable;
import org.unseen.io.read.layout.Layout;
import org.unseen.io.read.profile.Column;
import org.unseen.io.read.schema.Schema;
import org.unseen.io.read.source.Notes;
import org.unseen.io.read.source.ReadFlags;
import org.unseen.io.read.words.Meaning;

/**
 * Fills the slots of any layout. Each slot takes its strongest claim. Where claims tie, or the best
 * is open, the draft divides into siblings, among which the user must choose.
 */
final class Filling {
  private static final int MOST_RIVALS = 5;
  private static final int MOST_SIBLINGS = 12;

  // These describe a row, and so have a place in any layout.
  private static final Set<ColumnRole> DESCRIPTIVE =
      Set.of(
          ColumnRole.SPECIES,
          ColumnRole.SITE,
          ColumnRole.SESSION,
          ColumnRole.VISIT,
          ColumnRole.DATE,
          ColumnRole.OBSERVER,
          ColumnRole.TRAP,
          ColumnRole.X,
          ColumnRole.Y,
          ColumnRole.COVARIATE,
          ColumnRole.CATEGORY,
          ColumnRole.IGNORE);

  private Filling() {}

  /**
   * Returns the ways to read a table in one layout: none, if it lacks a column or a stated role has
   * no slot.
   */
  static List<Draft> drafts(Clues clues, Layout layout) {
    Draft start = new Draft(clues, layout);
    Slot first = layout.descriptor().slots().get(0);
    if (!clues.stated.isEmpty()) {
      Signs stating = Signs.of(start, first);
      clues.stated.forEach(
          (column, role) -> start.give(column, stating.refine(column, role), "stated"));
    }
    if (start.uses.values().stream()
        .anyMatch(use -> !layout.takes(use.role()) && !DESCRIPTIVE.contains(use.role()))) {
      return List.of();
    }
    List<Draft> drafts = List.of(start);
    for (Slot slot : layout.descriptor().slots()) {
      List<Draft> next = new ArrayList<>();
      for (Draft draft : drafts) {
        for (Draft filled : fill(draft, slot)) {
          next.addAll(extend(filled, slot));
        }
      }
      next.removeIf(
          draft ->
              draft.all(slot.role()).size() < slot.least()
                  || draft.all(slot.role()).size() > slot.most());
      drafts = next.subList(0, Math.min(MOST_SIBLINGS, next.size()));
    }
    for (Draft draft : drafts) {
      Signs signs = Signs.of(draft, first);
      signs.weighAny();
      signs.weigh();
      for (Column empty :
          Fact.those(
              signs.free(),
              Fact.not(Fact.FILLED),
              Fact.is(Meaning.FREQUENCY, Meaning.COUNT, Meaning.EFFORT, Meaning.SIZE))) {
        draft.warnings.add("The column " + empty + " is empty, so it was not used.");
      }
      signs.free().forEach(signs::describe);
      draft.hunches.forEach(hunch -> warnOfUnused(draft, hunch));
    }
    return drafts;
  }

  private static List<Draft> fill(Draft draft, Slot slot) {
    Signs signs = Signs.of(draft, slot);
    int stated = draft.all(slot.role()).size();
    if (stated > 0 && (draft.clues.closed.contains(slot.role()) || !signs.adds())) {
      return List.of(draft);
    }
    signs.find();
    List<Claims.Claim> ranked =
        signs.ranked().stream()
            .filter(claim -> stated + claim.columns().size() >= slot.least())
            .toList();
    boolean required = stated < slot.least();
    Predicate<Claims.Claim> rival = claim -> required || claim.weight().atLeast(Weight.OPEN);
    boolean firm = !ranked.isEmpty() && ranked.get(0).weight().atLeast(Weight.LIKELY);
    for (Claims.Claim claim : ranked) {
      draft.leave(
          !firm && !required && claim.weight() == Weight.TRACE ? claim.columns() : List.of(),
          slot.role(),
          claim.why());
    }
    Predicate<Claims.Claim> tied =
        claim -> claim.weight() == ranked.get(0).weight() && claim.rank() == ranked.get(0).rank();
    return divide(
        draft,
        slot,
        ranked.stream().filter(firm ? tied : rival).limit(MOST_RIVALS).toList(),
        !firm && !required,
        required);
  }

  private static List<Draft> extend(Draft draft, Slot slot) {
    if (draft.all(slot.role()).size() < slot.least() || draft.clues.closed.contains(slot.role())) {
      return List.of(draft);
    }
    Signs claims = Signs.of(draft, slot);
    claims.extend();
    List<Draft> drafts = List.of(draft);
    for (Claims.Claim claim : claims.ranked()) {
      if (claim.weight() == Weight.TRACE) {
        drafts.forEach(each -> each.leave(claim.columns(), slot.role(), claim.why()));
      } else if (drafts.size() < MOST_SIBLINGS) {
        drafts =
            drafts.stream()
                .flatMap(
                    each ->
                        divide(each, slot, List.of(claim), claim.weight() == Weight.OPEN, false)
                            .stream())
                .toList();
      }
    }
    return drafts;
  }

  // Returns a draft for each rival, and one that takes none of them if that may be right.
  private static List<Draft> divide(
      Draft draft, Slot slot, List<Claims.Claim> rivals, boolean orNone, boolean required) {
    if (rivals.isEmpty()) {
      return List.of(draft);
    }
    boolean asked = orNone || rivals.size() > 1;
    if (asked) {
      List<Column> columns =
          rivals.stream().flatMap(claim -> claim.columns().stream()).distinct().toList();
      draft.unsettled.addAll(columns);
      draft.questions.add(
          (rivals.size() > 1 ? "Any of the columns " + Notes.some(columns) : names(columns))
              + " could be "
              + meaning(draft, slot.role())
              + ".");
    }
    List<Draft> drafts = new ArrayList<>();
    for (Claims.Claim claim : rivals) {
      Draft own = asked ? draft.copy() : draft;
      own.give(claim.columns(), slot.role(), claim.why());
      if (required) {
        own.weights.put(slot.role(), claim.weight());
      }
      if (!claim.weight().atLeast(Weight.SHAPE)) {
        own.warnings.add(
            "Only the values show that "
                + Notes.some(claim.columns())
                + " gives "
                + meaning(own, slot.role())
                + ". "
                + flag(claim.columns(), slot.role())
                + " confirms that, and another role corrects it.");
      }
      drafts.add(own);
    }
    if (orNone) {
      drafts.add(draft);
    }
    return drafts;
  }

  private static void warnOfUnused(Draft draft, Draft.Hunch hunch) {
    List<Column> left =
        Fact.those(
            hunch.columns(),
            column ->
                !draft.unsettled.contains(column)
                    && Set.of(ColumnRole.COVARIATE, ColumnRole.IGNORE)
                        .contains(draft.role(column)));
    if (!left.isEmpty()) {
      draft.warnings.add(
          names(left)
              + " did not enter the estimate"
              + (hunch.why().isEmpty() ? "" : ": " + hunch.why())
              + ". For "
              + meaning(draft, hunch.role())
              + ", give "
              + left.get(0).flag(hunch.role())
              + "; "
              + flag(left, draft.role(left.get(0)))
              + " confirms the reading.");
    }
  }

  private static String names(List<Column> columns) {
    return (columns.size() == 1 ? "The column " : "The columns ") + Notes.some(columns);
  }

  private static String flag(List<Column> columns, ColumnRole role) {
    return ReadFlags.quoted(Schema.roleFlag(columns, column -> role));
  }

  /** Returns what a role means, as words that follow "could be". */
  static String meaning(Draft draft, ColumnRole role) {
    boolean survey = draft.layout.takes(ColumnRole.TRANSECT);
    return switch (role) {
      case ID -> survey ? "the object that two observers saw" : "the id of each individual";
      case SOURCE -> "the list that each record is on";
      case SEEN -> survey ? "what each of two observers saw" : "a list or an occasion";
      case DETECTED -> "whether it was seen at all";
      case LOST -> "whether or how many were not released";
      case FREQUENCY ->
          survey ? "the number of detections in each row" : "the number of individuals in each row";
      case CAPTURES -> "how often each was seen";
      case EFFORT -> survey ? "the effort on each transect" : "the effort of each pass";
      case SIZE -> "the size of each group";
      case VISIT ->
          survey
              ? "a visit that had the effort given"
              : draft.layout.requires(role) ? "the counts of visits" : "the visit";
      case DIVISOR -> "a rate or a share that divides the density";
      case SPECIES ->
          draft.layout.equals(CommunityTable.SITES_BY_SPECIES)
              ? "the counts of a species"
              : "the species";
      case COVARIATE, CATEGORY -> "a covariate";
      case IGNORE -> "something else";
      default -> "the " + Option.text(role);
    };
  }
}
