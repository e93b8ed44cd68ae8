package org.unseen.io.read.infer;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.unseen.core.Option;
import org.unseen.core.Options;
import org.unseen.core.data.ColumnRole;
import org.unseen.core.spi.LayoutDescriptor.Slot;
import org.unseen.io.read.infer.Scale.Limit;
import org.unseen.io.read.infer.Scale.Weight;
import org.unseen.io.read.layout.CommunityTable;
import org.unseen.io.read.layout.Layout;
import org.unseen.io.read.profile.Column;
import org.unseen.io.read.profile.NumberedColumns;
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
          ColumnRole.COVARIATE,
          ColumnRole.CATEGORY,
          ColumnRole.IGNORE);

  private Filling() {}

  /**
   * Returns the ways to read a table in one layout: none, if it lacks a column or a stated role has
   * no slot.
   */
  static List<Draft> drafts(Clues clues, Layout layout) {
    Signs signs = Signs.of(layout);
    Draft start = new Draft(clues, layout);
    clues.stated.forEach(
        (column, role) -> start.give(column, signs.refine(start, column, role), "stated"));
    if (start.uses.values().stream()
        .anyMatch(use -> !layout.takes(use.role()) && !DESCRIPTIVE.contains(use.role()))) {
      return List.of();
    }
    List<Draft> drafts = List.of(start);
    for (Slot slot : layout.descriptor().slots()) {
      List<Draft> next = new ArrayList<>();
      for (Draft draft : drafts) {
        for (Draft filled : fill(draft, slot, signs)) {
          next.addAll(extend(filled, slot, signs));
        }
      }
      next.removeIf(
          draft ->
              draft.all(slot.role()).size() < slot.least()
                  || draft.all(slot.role()).size() > slot.most());
      drafts = next.subList(0, Math.min(MOST_SIBLINGS, next.size()));
    }
    for (Draft draft : drafts) {
      draft.evidence.add(0, "its weakest required column (" + draft.support.points + ")");
      List<Column> unused =
          draft.open(
              column ->
                  column.counts()
                      && column.min() == 0
                      && column.name.suggestsOnly(Meaning.SPECIES, Meaning.SITE));
      draft.weigh(
          unused.size() > Limit.FEW_LABELS.value
              && unused.stream().filter(column -> column.max() > 1).count()
                  >= Limit.FEW_SPECIES.value,
          Weight.RULED_OUT,
          "many columns of counts go unused");
      signs.weigh(draft);
      draft.doubt(
          draft.uses.keySet().stream()
              .filter(
                  column ->
                      NumberedColumns.unheaded(column)
                          && layout.requires(Objects.requireNonNull(draft.uses.get(column)).role()))
              .toList(),
          "The file has no header, and --header would name its columns.");
      draft.free(column -> true).forEach(column -> signs.describe(draft, column));
      draft.hunches.forEach(hunch -> warnOfUnused(draft, hunch));
    }
    return drafts;
  }

  private static List<Draft> fill(Draft draft, Slot slot, Signs signs) {
    int stated = draft.all(slot.role()).size();
    if (stated > 0
        && (draft.clues.closed.contains(slot.role()) || !signs.addsTo(draft, slot.role()))) {
      return List.of(draft);
    }
    Claims claims = new Claims(draft, slot);
    signs.find(draft, slot, claims);
    List<Claims.Claim> ranked =
        claims.ranked().stream()
            .filter(claim -> stated + claim.columns().size() >= slot.least())
            .toList();
    boolean required = stated < slot.least();
    Claims.Claim best = ranked.isEmpty() ? null : ranked.get(0);
    boolean firm = best != null && best.weight().atLeast(Weight.LIKELY);
    List<Claims.Claim> rivals =
        ranked.stream()
            .filter(
                claim ->
                    firm
                        ? best != null
                            && claim.weight() == best.weight()
                            && claim.rank() == best.rank()
                        : required || claim.weight().atLeast(Weight.OPEN))
            .limit(MOST_RIVALS)
            .toList();
    if (!firm && !required) {
      ranked.stream()
          .filter(claim -> claim.weight() == Weight.TRACE)
          .forEach(
              claim ->
                  draft.hunches.add(new Draft.Hunch(claim.columns(), slot.role(), claim.why())));
    }
    return divide(draft, slot, rivals, !firm && !required, required);
  }

  private static List<Draft> extend(Draft draft, Slot slot, Signs signs) {
    if (draft.all(slot.role()).size() < slot.least() || draft.clues.closed.contains(slot.role())) {
      return List.of(draft);
    }
    Claims claims = new Claims(draft, slot);
    signs.extend(draft, slot, claims);
    List<Draft> drafts = List.of(draft);
    for (Claims.Claim claim : claims.ranked()) {
      if (claim.weight() == Weight.TRACE) {
        drafts.forEach(
            each -> each.hunches.add(new Draft.Hunch(claim.columns(), slot.role(), claim.why())));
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
          (columns.size() == 1
                  ? "The column "
                  : rivals.size() > 1 ? "Any of the columns " : "The columns ")
              + Notes.some(columns)
              + " could be "
              + meaning(draft, slot.role())
              + ".");
    }
    List<Draft> drafts = new ArrayList<>();
    for (Claims.Claim claim : rivals) {
      Draft own = asked ? draft.copy() : draft;
      claim.columns().forEach(column -> own.give(column, slot.role(), claim.why()));
      if (required && !claim.weight().atLeast(own.support)) {
        own.support = claim.weight();
      }
      if (!claim.weight().atLeast(Weight.SHAPE)) {
        own.warnings.add(
            (claim.columns().size() == 1
                    ? "The column " + claim.columns().get(0) + " was"
                    : "The columns " + Notes.some(claim.columns()) + " were")
                + " taken as "
                + meaning(own, slot.role())
                + " by the values alone. "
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
        hunch.columns().stream()
            .filter(
                column ->
                    !draft.unsettled.contains(column)
                        && (draft.all(ColumnRole.COVARIATE).contains(column)
                            || draft.all(ColumnRole.IGNORE).contains(column)))
            .toList();
    if (!left.isEmpty()) {
      draft.warnings.add(
          (left.size() == 1
                  ? "The column " + left.get(0) + " does"
                  : "The columns " + Notes.some(left) + " do")
              + " not enter the estimate"
              + (hunch.why().isEmpty() ? "" : ": " + hunch.why())
              + ". For "
              + meaning(draft, hunch.role())
              + ", give "
              + left.get(0).flag(hunch.role())
              + "; "
              + flag(left, draft.schema().role(left.get(0)))
              + " confirms the reading.");
    }
  }

  private static String flag(List<Column> columns, ColumnRole role) {
    Map<Column, ColumnRole> roles = new LinkedHashMap<>();
    columns.forEach(column -> roles.put(column, role));
    return ReadFlags.quoted(new Schema("", roles, Options.defaults()).roleFlag(column -> true));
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
      case VISIT -> "a visit that had the effort given";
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
