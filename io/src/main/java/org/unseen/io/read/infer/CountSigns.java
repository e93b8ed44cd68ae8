package org.unseen.io.read.infer;

import java.util.Comparator;
import java.util.List;
import java.util.function.Predicate;
import org.unseen.core.Options;
import org.unseen.core.data.ColumnRole;
import org.unseen.core.spi.LayoutDescriptor.Slot;
import org.unseen.io.read.infer.Scale.Weight;
import org.unseen.io.read.layout.CountTable;
import org.unseen.io.read.layout.Designs;
import org.unseen.io.read.profile.Column;
import org.unseen.io.read.profile.NumberedColumns;
import org.unseen.io.read.recode.Subjects;
import org.unseen.io.read.source.ReadFlags;
import org.unseen.io.read.source.Unclear;
import org.unseen.io.read.words.Meaning;
import org.unseen.io.read.words.Vocabulary;

/**
 * The signs of how often each individual was seen, or of a table of how many were seen how often.
 */
final class CountSigns implements Signs {
  @Override
  public void find(Draft draft, Slot slot, Claims claims) {
    Clues clues = draft.clues;
    boolean tally = draft.layout.equals(CountTable.FREQUENCIES);
    switch (slot.role()) {
      case ID ->
          LogSigns.findLabel(
              draft,
              claims,
              column ->
                  !(column.counts()
                      && clues.columns().size() == 2
                      && !clues
                          .columns(other -> other.text() && Subjects.species(other))
                          .isEmpty()));
      case SPECIES ->
          claims.together(
              Weight.NAME,
              "it names species",
              draft.has(ColumnRole.ID)
                  ? List.of()
                  : RecordSigns.species(draft).stream()
                      .filter(
                          column ->
                              clues.unique(column)
                                  || !(column.name.unknown() || clues.design(Designs.REGISTER)))
                      .toList());
      case CAPTURES -> {
        claims.byName();
        if (tally) {
          NumberedColumns.runs(draft.free(Column::counts))
              .forEach(run -> claims.veto(run::contains));
          findClasses(draft, claims);
        } else {
          findCounts(draft, claims);
        }
      }
      default -> {
        Column times = draft.all(ColumnRole.CAPTURES).get(0);
        if (times.name.suggests(Meaning.CAPTURES) || draft.stated(times)) {
          TallySigns.find(draft, claims, List.of(times), Math.min(times.max(), 20));
        }
        List<Column> others = whole(draft);
        claims.together(
            Weight.SHAPE,
            "whole numbers beside classes that each come once",
            others.size() == 1
                    && clues.distinguish(
                        draft.free(column -> column.text() && column.repeats()), times)
                ? others
                : List.of());
      }
    }
  }

  private static List<Column> whole(Draft draft) {
    return draft.open(
        column ->
            column.counts()
                && !column.years()
                && !column.name.suggests(
                    Meaning.ID, Meaning.TRAIT, Meaning.SETTING, Meaning.PASS, Meaning.RECORD));
  }

  // Rising times that each come once, beside numbers that fall away. The times are the denser: 1,
  // 2, 3, 5 beside 80, 30, 9, 1.
  private static void findClasses(Draft draft, Claims claims) {
    Clues clues = draft.clues;
    List<Column> both = Column.both(whole(draft), draft.all(ColumnRole.FREQUENCY));
    if (both.size() != 2
        || draft.has(ColumnRole.ID)
        || draft.all(ColumnRole.FREQUENCY).size() > 1) {
      return;
    }
    Column times =
        whole(draft).stream()
            .min(
                Comparator.comparingDouble(
                    column ->
                        (column.name.suggests(Meaning.FREQUENCY) && !column.rising())
                                || Subjects.species(column)
                            ? Double.POSITIVE_INFINITY
                            : column.max() * column.filled / column.distinct / column.distinct))
            .orElseThrow();
    Column count = both.get(1 - both.indexOf(times));
    if (times.min() <= 2
        && !Subjects.species(times)
        && !Subjects.sites(times)
        && clues.distinguish(draft.free(column -> column.text() && column.repeats()), times)) {
      boolean counted =
          clues.options.has(ReadFlags.OCCASIONS)
              || clues.design(Designs.REGISTER, Designs.RICHNESS, Designs.TRAPPING);
      boolean falls = Clues.falls(clues.table, times, count);
      claims.together(
          times.name.suggests(Meaning.OCCASION, Meaning.VISIT) && !counted
              ? Weight.REMOTE
              : falls && Subjects.species(count)
                  ? Weight.NAME
                  : falls
                          && (counted
                              || count.name.suggests(Meaning.FREQUENCY, Meaning.COUNT)
                              || draft.stated(count))
                      ? Weight.SHAPE
                      : counted ? Weight.LIKELY : Weight.OPEN,
          "numbers from 1 that each come once",
          List.of(times));
    }
  }

  private static void findCounts(Draft draft, Claims claims) {
    Clues clues = draft.clues;
    boolean labelled = draft.has(ColumnRole.SPECIES) || draft.has(ColumnRole.ID);
    Predicate<Column> whole = column -> column.counts() && !column.years() && !column.rowNumbers();
    List<Column> unnamed =
        draft.open(
            column ->
                whole.test(column)
                    && column.min() <= 1
                    && !column.onlyMarks()
                    && column.name.suggestsOnly(Meaning.TOTAL, Meaning.DETECTED, Meaning.CATCH));
    // A count that is never 1 or 2 is more likely the size of a herd than how often it was seen.
    List<Column> named =
        draft.open(
            column ->
                column.name.suggests(Meaning.COUNT, Meaning.FREQUENCY)
                    && (whole.test(column)
                        || column.name.is(Meaning.COUNT, Meaning.FREQUENCY) && column.numeric())
                    && (column.varies() || labelled)
                    && (column.min() <= 2 || unnamed.isEmpty() || draft.has(ColumnRole.SPECIES)));
    // A register may count each individual's records by year or by quarter.
    List<List<Column>> runs =
        !clues.unlimited()
                || !draft.has(ColumnRole.ID)
                || named.stream().anyMatch(column -> !NumberedColumns.numbered(column))
                || clues.anyNamed(Meaning.CAPTURES)
            ? List.of()
            : NumberedColumns.runs(
                    draft.open(column -> column.dates() || (column.counts() && column.min() == 0)))
                .stream()
                .filter(run -> run.stream().anyMatch(column -> column.dates() || column.max() > 1))
                .toList();
    for (List<Column> run : runs) {
      claims.veto(run::contains);
      claims.together(
          run.get(0).dates() || run.get(0).name.suggests(Meaning.CAPTURES, Meaning.COUNT)
              ? Weight.NAME
              : Weight.LIKELY,
          "one of a numbered run of counts or dates",
          run);
    }
    claims.each(labelled ? Weight.WORD : Weight.SHAPE, Draft.BY_ITS_NAME, named::contains);
    boolean alone = unnamed.size() == 1;
    claims.each(
        !alone ? Weight.REMOTE : draft.has(ColumnRole.SPECIES) ? Weight.SHAPE : Weight.LIKELY,
        "whole numbers that start at 1",
        unnamed::contains);
    claims.each(
        clues.columns().size() == 2 && draft.has(ColumnRole.SPECIES) ? Weight.SHAPE : Weight.REMOTE,
        "whole numbers",
        column ->
            whole.test(column)
                && !column.onlyMarks()
                && (column.min() <= 2 || draft.has(ColumnRole.SPECIES))
                && (column.name.unknown() || clues.columns().size() <= 2));
  }

  @Override
  public void weigh(Draft draft) {
    Clues clues = draft.clues;
    Column times = draft.all(ColumnRole.CAPTURES).get(0);
    List<Column> labels =
        draft.has(ColumnRole.ID) ? draft.all(ColumnRole.ID) : draft.all(ColumnRole.SPECIES);
    if (draft.has(ColumnRole.FREQUENCY)) {
      draft.weigh(draft.support.atLeast(Weight.SHAPE), Weight.FOR, "each class has its frequency");
      if (draft.all(ColumnRole.FREQUENCY).stream()
          .flatMap(column -> Vocabulary.words(column.header).stream())
          .anyMatch(word -> Vocabulary.is(word, Meaning.SPECIES))) {
        draft.infer(Options.DESIGN, Designs.RICHNESS);
      }
    } else {
      draft.weigh(
          !clues.layout().equals("counts")
              && Filling.drafts(clues, CountTable.FREQUENCIES).stream()
                  .anyMatch(other -> other.support.atLeast(Weight.SHAPE)),
          Weight.AGAINST,
          "the rows are classes");
      Claims tallies = new Claims(draft, CountTable.FREQUENCIES.descriptor().slots().get(2));
      if (times.name.suggests(Meaning.CAPTURES) && draft.all(ColumnRole.CAPTURES).size() == 1) {
        TallySigns.find(draft, tallies, List.of(times), Math.min(times.max(), 20));
      }
      for (Claims.Claim claim : tallies.ranked()) {
        if (claim.weight().atLeast(Weight.OPEN)) {
          draft.doubt(
              claim.columns(),
              "The column "
                  + claim.columns().get(0)
                  + " could be the number of individuals in each row.",
              Unclear.Answer.of(
                  "It counts the individuals",
                  ReadFlags.ROLES,
                  claim.columns().stream().map(column -> column.handle() + "=frequency").toList()));
        } else if (claim.weight() == Weight.TRACE) {
          draft.hunches.add(new Draft.Hunch(claim.columns(), ColumnRole.FREQUENCY, ""));
        }
      }
    }
    draft.weigh(
        !labels.isEmpty() && labels.stream().noneMatch(clues::unique) && !clues.distinguish(labels),
        Weight.AGAINST,
        "an id or a species has several rows");
    draft.weigh(
        !times.name.suggests(Meaning.CAPTURES)
            && !draft.stated(times)
            && (draft.open(column -> column.marks() && column.name.unknown()).size() > 1
                || clues.anyNamed(
                    Meaning.PASS, Meaning.DISTANCE, Meaning.RECAPTURED, Meaning.EFFORT)
                || draft
                        .open(
                            column ->
                                column.counts()
                                    && column.min() == 0
                                    && column.name.suggestsOnly(Meaning.COUNT, Meaning.SITE)
                                    && !column.marks())
                        .size()
                    > 1),
        Weight.AGAINST,
        "other columns count too");
  }
}
