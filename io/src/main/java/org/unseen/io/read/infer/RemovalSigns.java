package org.unseen.io.read.infer;

import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.unseen.core.data.ColumnRole;
import org.unseen.core.spi.LayoutDescriptor.Slot;
import org.unseen.io.read.infer.Scale.Limit;
import org.unseen.io.read.infer.Scale.Weight;
import org.unseen.io.read.layout.Designs;
import org.unseen.io.read.layout.Efforts;
import org.unseen.io.read.layout.FieldBins;
import org.unseen.io.read.layout.PassTable;
import org.unseen.io.read.profile.Column;
import org.unseen.io.read.profile.NumberedColumns;
import org.unseen.io.read.recode.Subjects;
import org.unseen.io.read.source.Notes;
import org.unseen.io.read.source.ReadFlags;
import org.unseen.io.read.source.Unclear;
import org.unseen.io.read.table.Table;
import org.unseen.io.read.words.Cells;
import org.unseen.io.read.words.ColumnName;
import org.unseen.io.read.words.Meaning;
import org.unseen.io.read.words.Terms;
import org.unseen.io.read.words.Vocabulary;

/** The signs of removal: with a row for each pass, for each individual, or for each site. */
final class RemovalSigns implements Signs {
  private static final Pattern TIMES =
      Pattern.compile("(shock|fishing)?time|duration|seconds|secs?|minutes|hours?|zeit|traps?");

  private static boolean wide(Draft draft) {
    return draft.layout.equals(PassTable.SITES_BY_PASSES);
  }

  @Override
  public ColumnRole refine(Draft draft, Column column, ColumnRole stated) {
    return stated == ColumnRole.PASS
            && wide(draft)
            && Collections.frequency(draft.clues.stated.values(), stated) > 1
        ? ColumnRole.CATCH
        : stated;
  }

  /** Tells whether a column follows from the catches, or counts a part of them. */
  private static boolean derived(Column column) {
    return column.name.holds(
        "cum",
        "cumulative",
        "cumul",
        "cpue",
        "mort",
        "morts",
        "mortality",
        "mortalities",
        "dead",
        "deaths",
        "pop",
        "estimate");
  }

  private static boolean amounts(Column column) {
    return column.numeric()
        || column.mostly(Efforts::amount)
        || (column.name.is(Meaning.EFFORT) && column.any(Efforts::amount));
  }

  /** Tells whether a column could hold the time or the traps that a pass took. */
  private static boolean timed(Column column) {
    return Vocabulary.words(column.header).stream().anyMatch(TIMES.asMatchPredicate())
        && amounts(column)
        && !clock(column);
  }

  private static boolean clock(Column column) {
    return column.name.holds("start", "begin", "end", "stop", "finish");
  }

  /** Tells whether a column could name a site, a species or a period. */
  static boolean labels(Column column) {
    return !column.name.suggests(Meaning.NOTE)
        && (column.text()
            || column.dates()
            || column.years()
            || (column.counts()
                && !derived(column)
                && !NumberedColumns.numbered(column)
                && (Subjects.sites(column)
                    || column.name.is(
                        Meaning.ID,
                        Meaning.SPECIES,
                        Meaning.SESSION,
                        Meaning.YEAR,
                        Meaning.MONTH,
                        Meaning.STRATUM))));
  }

  /** Tells whether a column makes each row a step in time. */
  private static boolean step(Clues clues, Column column) {
    return column.varies()
        && clues.unique(column)
        && (column.dates() || column.name.is(Meaning.DATE, Meaning.OCCASION, Meaning.MONTH));
  }

  @Override
  public void find(Draft draft, Slot slot, Claims claims) {
    switch (slot.role()) {
      case PASS -> findPass(draft, claims);
      case CATCH -> {
        if (wide(draft)) {
          findColumns(draft, claims);
        } else {
          findCatch(draft, claims);
        }
      }
      default -> {
        if (wide(draft)) {
          findEfforts(draft, claims);
        } else {
          claims.named(Meaning.EFFORT, RemovalSigns::amounts);
        }
      }
    }
  }

  /** Tells whether a column holds a few labels such as "Pass 2". */
  static boolean namesPasses(Column column) {
    return column.text()
        && column.varies()
        && column.distinct <= Limit.FEW_LABELS.value
        && column.mostly(
            cell ->
                Terms.number(cell) > 0
                    && (column.name.is(Meaning.PASS)
                        || new ColumnName(cell).suggests(Meaning.PASS)));
  }

  private static void findPass(Draft draft, Claims claims) {
    Clues clues = draft.clues;
    claims.byName(
        column ->
            !NumberedColumns.numbered(column)
                && (column.counts() || column.name.key.equals("pass")));
    claims.each(Weight.NAME, "its values name passes", RemovalSigns::namesPasses);
    if (draft.layout.equals(PassTable.PASSES)) {
      if (draft.has(ColumnRole.EFFORT) || clues.design(Designs.REMOVAL)) {
        claims.named(Meaning.OCCASION, Clues::fromOne);
      }
      claims.first(
          Weight.SHAPE,
          "the numbers 1, 2, 3",
          draft.open(
              column ->
                  Clues.fromOne(column)
                      && column.varies()
                      && clues.unique(column)
                      && !column.name.suggests(
                          Meaning.ID, Meaning.CAPTURES, Meaning.SITE, Meaning.RECORD)));
    }
    if (clues.design(Designs.REMOVAL) || draft.layout.equals(PassTable.INDIVIDUALS)) {
      claims.each(
          clues.design(Designs.REMOVAL) ? Weight.OPEN : Weight.REMOTE,
          "the numbers 1, 2, 3",
          column ->
              Clues.fromOne(column)
                  && column.varies()
                  && column.repeats()
                  && column.max() <= Limit.MOST_PASSES.value
                  && column.name.suggestsOnly(Meaning.OCCASION, Meaning.VISIT));
    }
  }

  private static void findCatch(Draft draft, Claims claims) {
    Clues clues = draft.clues;
    Optional<Column> pass = draft.first(ColumnRole.PASS);
    Predicate<Column> counts = column -> column.counts() && !derived(column) && !timed(column);
    claims.byName(column -> !NumberedColumns.numbered(column) && !derived(column));
    Stream.of(Meaning.COUNT, Meaning.CAPTURES, Meaning.FREQUENCY, Meaning.TOTAL)
        .forEach(meaning -> claims.named(meaning, Column::counts));
    claims.each(
        Weight.WORD,
        Draft.BY_ITS_NAME,
        column ->
            counts.test(column)
                && column.name.holds("total")
                && column.name.suggests(Meaning.ID, Meaning.TOTAL));
    // Numbers before the passes name sites, if every pass comes once under each.
    pass.filter(
            column ->
                column.repeats()
                    && !clues.distinguish(
                        clues.columns(each -> labels(each) && each.index < column.index), column))
        .flatMap(
            column ->
                draft
                    .open(
                        site ->
                            site.index < column.index
                                && site.counts()
                                && site.name.unknown()
                                && 2L * site.distinct <= site.filled
                                && clues.distinguish(List.of(column, site)))
                    .stream()
                    .findFirst())
        .ifPresent(site -> draft.give(site, ColumnRole.SITE, "each pass comes once under it"));
    List<Column> unnamed =
        draft.open(
            column ->
                counts.test(column)
                    && !column.years()
                    && (column.name.suggestsOnly(Meaning.ID, Meaning.SPECIES)
                        || (Subjects.sites(column)
                            && !column.name.is(Meaning.SITE)
                            && pass.filter(clues::unique).isPresent())));
    boolean series =
        pass.isPresent()
            ? unnamed.stream()
                .allMatch(
                    column ->
                        Terms.binomial(column.header)
                            || Clues.falls(clues.table, pass.get(), column))
            : draft.has(ColumnRole.EFFORT)
                && unnamed.stream().allMatch(Column::varies)
                && !clues.columns(column -> step(clues, column)).isEmpty();
    if (unnamed.size() > 1) {
      claims.together(
          series ? Weight.LIKELY : Weight.OPEN, "the catches of one species or site", unnamed);
    }
    claims.each(
        unnamed.size() == 1 && pass.isPresent() && (series || draft.has(ColumnRole.SITE))
            ? Weight.SHAPE
            : Weight.OPEN,
        "whole numbers",
        unnamed::contains);
  }

  private static void findColumns(Draft draft, Claims claims) {
    Clues clues = draft.clues;
    List<Column> counts =
        draft.open(
            column ->
                !derived(column)
                    && !timed(column)
                    && !column.name.suggests(Meaning.EFFORT, Meaning.SPECIES, Meaning.SITE)
                    && (column.counts()
                        || (column.filled == 0 && !column.name.suggests(Meaning.NOTE))));
    List<Column> ordinals =
        counts.stream()
            .filter(
                column ->
                    column.name.ordinal()
                        || column.header.matches("(?i:pass|run|sweep)[ ._-]?([IV]{1,4}|[A-H])"))
            .toList();
    List<List<Column>> runs =
        Stream.concat(
                Stream.of(ordinals),
                NumberedColumns.runs(counts).stream().map(NumberedColumns::sorted))
            .filter(
                run ->
                    run.size() > 1
                        && run.stream()
                            .anyMatch(
                                column ->
                                    column.max() > 1 && !column.marks()
                                        || column.max() > 1 && column.name.suggests(Meaning.PASS)))
            .filter(
                run ->
                    !FieldBins.band(run.get(0).header) && !run.get(0).header.matches(".*\\d{3}.*"))
            .toList();
    for (List<Column> run : runs) {
      if (run.get(0).name.suggests(Meaning.PASS, Meaning.CATCH)
          || (run.get(0).name.holds("first")
              && (fall(clues, run) || !clues.anyNamed(Meaning.SPECIES)))) {
        claims.together(Weight.NAME, Draft.BY_ITS_NAME, run);
      }
    }
    List<List<Column>> falling = runs.stream().filter(run -> fall(clues, run)).toList();
    // Each of several species or ages may have a run of its own.
    if (falling.size() > 1
        && falling.stream()
            .allMatch(run -> run.size() == falling.get(0).size() && run.size() > 2)) {
      claims.together(
          Weight.SHAPE, "catches that fall", falling.stream().flatMap(List::stream).toList());
    }
    claims.rivals(
        clues.design(Designs.REMOVAL) ? Weight.SHAPE : Weight.LIKELY, "catches that fall", falling);
    claims.rivals(
        Weight.OPEN,
        "one of a numbered run",
        runs.stream()
            .filter(run -> run.size() <= Limit.MOST_PASSES.value || clues.design(Designs.REMOVAL))
            .toList());
    List<Column> unnamed =
        counts.stream()
            .filter(
                column ->
                    column.name.unknown()
                        && column.filled > 0
                        && !column.years()
                        && !column.marks()
                        && !Terms.binomial(column.header))
            .toList();
    if (runs.isEmpty() && unnamed.size() > 1 && unnamed.size() <= Limit.MOST_PASSES.value) {
      claims.together(
          fall(clues, unnamed) ? Weight.OPEN : Weight.REMOTE, "catches that fall", unnamed);
    }
  }

  // Species are not listed in an order that nearly every site keeps.
  private static boolean fall(Clues clues, List<Column> passes) {
    double[] totals =
        passes.stream()
            .filter(pass -> pass.filled > 0)
            .mapToDouble(pass -> clues.profile.sum(pass) / (double) pass.filled)
            .toArray();
    return totals.length > 1
        && totals[0] > Limit.FALL.value * totals[totals.length - 1]
        && IntStream.range(1, totals.length).allMatch(j -> totals[j] < totals[0]);
  }

  // Times that rise at every site may be times of day, which are left to be asked about.
  private static void findEfforts(Draft draft, Claims claims) {
    Table table = draft.clues.table;
    for (List<Column> run :
        NumberedColumns.runs(draft.open(column -> amounts(column) && !derived(column)))) {
      boolean rising =
          table.rows().stream()
              .allMatch(
                  row ->
                      IntStream.range(1, run.size())
                          .noneMatch(
                              j ->
                                  Efforts.of(table, row, run.get(j).index)
                                      <= Efforts.of(table, row, run.get(j - 1).index)));
      if (run.get(0).name.suggests(Meaning.EFFORT)
          || (timed(run.get(0)) && !(run.get(0).name.holds("time") && rising))) {
        claims.together(Weight.NAME, Draft.BY_ITS_NAME, run);
      } else if (run.size() == draft.all(ColumnRole.CATCH).size()) {
        claims.together(Weight.OPEN, "one for each pass", run);
      }
    }
  }

  @Override
  public void extend(Draft draft, Slot slot, Claims claims) {
    List<Column> catches = draft.all(ColumnRole.CATCH);
    if (wide(draft) && slot.role() == ColumnRole.CATCH) {
      claims.rivals(
          Weight.OPEN,
          "the catches of another species or age",
          NumberedColumns.runs(
                  draft.open(
                      column ->
                          column.counts()
                              && !derived(column)
                              && !timed(column)
                              && !column.name.suggests(Meaning.EFFORT)))
              .stream()
              .filter(run -> run.size() == catches.size())
              .toList());
    }
  }

  @Override
  public void weigh(Draft draft) {
    Clues clues = draft.clues;
    Optional<Column> pass = draft.first(ColumnRole.PASS);
    boolean named =
        pass.filter(
                column ->
                    draft.stated(column)
                        || column.name.suggests(Meaning.PASS)
                        || namesPasses(column))
            .isPresent();
    List<Column> marks =
        draft.open(
            column ->
                ((column.counts() && column.max() > 0) || column.any(Terms::recaptured))
                    && !clues.design(Designs.REMOVAL)
                    && column.name.suggests(Meaning.MARKED, Meaning.RECAPTURED));
    draft.weigh(
        marks.stream().anyMatch(column -> column.name.suggests(Meaning.RECAPTURED)),
        Weight.AGAINST,
        "some were recaptured");
    marks.forEach(
        column ->
            draft.doubt(
                List.of(column),
                "The column "
                    + column
                    + " says that some were marked, so the catches may have been put back.",
                Unclear.Answer.of(
                    "They are the recaptures", ReadFlags.ROLES, column.handle() + "=recaptured")));
    if (wide(draft)) {
      weighColumns(draft);
      return;
    }
    List<Column> steps = draft.open(column -> step(clues, column));
    if (draft.has(ColumnRole.CATCH)) {
      Column caught = draft.all(ColumnRole.CATCH).get(0);
      boolean falls =
          pass.filter(
                  column ->
                      clues.columns().size() <= 3 + clues.rows.by.size()
                          && Clues.falls(clues.table, column, caught))
              .isPresent();
      boolean catchNamed = draft.stated(caught) || caught.name.suggests(Meaning.CATCH);
      boolean byEffort =
          draft.has(ColumnRole.EFFORT) && (catchNamed || pass.isPresent() || !steps.isEmpty());
      draft.weigh(
          (named && draft.support.atLeast(Weight.LIKELY))
              || (byEffort && draft.support.atLeast(Weight.LIKELY)),
          Weight.FOR,
          "the catches have their passes or efforts");
      draft.weigh(
          !named && !byEffort && !(falls && catchNamed),
          Weight.AGAINST,
          "nothing names the passes or the effort");
      draft.weigh(
          !named && !byEffort && !catchNamed && (!falls || clues.options.has(ReadFlags.OCCASIONS)),
          Weight.AGAINST,
          "nothing names a catch");
      draft.weigh(
          !named
              && !catchNamed
              && (clues.anyNamed(Meaning.SPECIES, Meaning.DISTANCE)
                  || pass.isEmpty() && steps.isEmpty()),
          Weight.AGAINST,
          "the counts are of something else");
      draft.weigh(
          draft.all(ColumnRole.CATCH).size() > 1 && pass.isEmpty() && steps.isEmpty(),
          Weight.AGAINST,
          "nothing orders the rows");
    } else {
      weighIndividuals(draft, pass.orElseThrow());
    }
    steps.forEach(column -> draft.give(column, ColumnRole.DATE, "it dates the passes"));
    doubtEfforts(draft, pass);
  }

  // Each row is one individual if every pass has many, and nothing names or counts them.
  private static void weighIndividuals(Draft draft, Column pass) {
    Clues clues = draft.clues;
    boolean many =
        pass.varies()
            && pass.distinct <= Limit.MOST_PASSES.value
            && !(pass.max() > Limit.MOST_PASSES.value)
            && clues.rows.whole.lines() >= 4L * pass.distinct;
    List<Column> unnamed =
        draft.open(
            column ->
                column.counts()
                    && column.name.unknown()
                    && column.name.unit.isEmpty()
                    && !column.name.key.matches("tl|fl|sl"));
    boolean counted =
        !draft
                .open(
                    column ->
                        column.counts()
                            && !NumberedColumns.numbered(column)
                            && (column.name.suggests(Meaning.CATCH)
                                || (column.name.holds("total")
                                    && !column.name.suggests(Meaning.TRAIT, Meaning.LENGTH))
                                || column.name.is(
                                    Meaning.COUNT,
                                    Meaning.FREQUENCY,
                                    Meaning.CAPTURES,
                                    Meaning.TOTAL)))
                .isEmpty()
            || (!unnamed.isEmpty()
                && 2L * clues.profile.combinations(clues.columns(RemovalSigns::labels), pass)
                    > pass.filled);
    draft.weigh(
        many && !counted && draft.support == Weight.NAME, Weight.FOR, "each pass has many rows");
    draft.weigh(!many || counted, Weight.AGAINST, "the rows are not individuals");
    if (!pass.repeats()) {
      draft.doubt(List.of(pass), "Each pass has one row, and no column was found for its catch.");
    }
    draft.weigh(
        counted
            || !draft
                .open(
                    column ->
                        (column.name.suggests(Meaning.ID) && LogSigns.likeIds(column))
                            || column.name.suggests(Meaning.DISTANCE))
                .isEmpty(),
        Weight.AGAINST,
        "the rows have counts, ids or distances");
    if (!counted) {
      unnamed.stream()
          .filter(
              column ->
                  column.min() <= 1
                      && !column.onlyMarks()
                      && !clues.profile.determine(clues.columns(RemovalSigns::labels), column))
          .forEach(
              column ->
                  draft.doubt(
                      List.of(column),
                      "The column "
                          + column
                          + " could be a measurement of each individual, or the number in the row.",
                      Unclear.Answer.of(
                          "It is the number in the row",
                          ReadFlags.ROLES,
                          column.handle() + "=catch")));
    }
  }

  // An effort differs between the passes of a site, and not within one.
  private static void doubtEfforts(Draft draft, Optional<Column> pass) {
    Clues clues = draft.clues;
    List<Column> labels =
        draft.free(column -> labels(column) && !column.name.suggests(Meaning.EFFORT));
    for (Column column :
        draft.has(ColumnRole.EFFORT)
            ? List.<Column>of()
            : draft.open(each -> each.varies() && !derived(each))) {
      List<Column> others =
          Column.both(
              draft.all(ColumnRole.SITE),
              labels.stream().filter(other -> !other.equals(column)).toList());
      boolean possible =
          timed(column)
              || (column.numeric()
                  && column.min() > 0
                  && (column.name.suggestsOnly(Meaning.LENGTH)
                      || (Subjects.sites(column) && pass.filter(clues::unique).isPresent())));
      if ((possible || column.name.suggests(Meaning.EFFORT))
          && !clues.profile.determine(others, column)
          && (pass.isEmpty()
              || clues.profile.determine(Column.both(others, pass.stream().toList()), column))) {
        draft.give(column, ColumnRole.IGNORE, "it does not affect the catch");
        draft.doubt(
            List.of(column),
            "The column "
                + column
                + " could be the effort of each pass"
                + (possible ? "." : ", but is not in numbers."),
            Unclear.Answer.of("It is the effort", ReadFlags.ROLES, column.handle() + "=effort"));
      }
    }
    List<Column> clocks =
        draft.open(
            column ->
                clock(column)
                    && column.filled > 0
                    && column.mostly(cell -> cell.contains(":") && Efforts.amount(cell)));
    if (!draft.has(ColumnRole.EFFORT)
        && clocks.size() == 2
        && clues.table.rows().stream()
                .mapToDouble(
                    row ->
                        Efforts.of(clues.table, row, clocks.get(1).index)
                            - Efforts.of(clues.table, row, clocks.get(0).index))
                .filter(Double::isFinite)
                .distinct()
                .count()
            > 1) {
      draft.warnings.add(
          "The columns "
              + Notes.some(clocks)
              + " show that the passes took different times, but all were taken as equal. If the time was the effort, add a column of durations headed effort; "
              + clocks.get(0).flag(ColumnRole.IGNORE)
              + " says that it was not.");
    }
  }

  private static void weighColumns(Draft draft) {
    Clues clues = draft.clues;
    Table table = clues.table;
    List<Column> passes = draft.all(ColumnRole.CATCH);
    boolean both =
        !clues.columns(column -> column.labels() && column.name.is(Meaning.SPECIES)).isEmpty()
            && !clues
                .columns(
                    column -> column.labels() && column.name.is(Meaning.SITE) && column.varies())
                .isEmpty();
    draft.weigh(
        draft.support.atLeast(Weight.SHAPE)
            || (draft.support == Weight.LIKELY && passes.size() > 2 && table.lines() > 1),
        Weight.FOR,
        "the catches are named as passes, or fall");
    draft.weigh(
        both && draft.support.atLeast(Weight.LIKELY),
        Weight.FOR,
        "the rows name both sites and species");
    draft.weigh(
        !clues
                .columns(
                    column ->
                        column.name.is(Meaning.PASS)
                            && column.counts()
                            && column.varies()
                            && !draft.stated(column))
                .isEmpty()
            || (clues.columns(Subjects::sites).isEmpty()
                && draft.support != Weight.NAME
                && !clues.columns(column -> step(clues, column)).isEmpty())
            || clues.anyNamed(Meaning.ID)
                && draft.support != Weight.NAME
                && !clues.design(Designs.REMOVAL),
        Weight.AGAINST,
        "the rows are passes or individuals");
    if (passes.size() > 2
        && table.lines() > 1
        && table.rows().stream()
            .allMatch(
                row -> {
                  double[] sums =
                      passes.stream().mapToDouble(pass -> table.number(row, pass.index)).toArray();
                  int last = sums.length - 1;
                  return sums[last] > sums[0]
                      && sums[last] - sums[last - 1] < sums[0] / 2
                      && IntStream.range(0, last).allMatch(j -> sums[j + 1] >= sums[j]);
                })) {
      draft.weigh(
          !draft.support.atLeast(Weight.LIKELY),
          Weight.SHAPE,
          "the numbers are like running totals");
      draft.doubt(
          passes,
          "The columns "
              + Notes.some(passes)
              + " rise by ever smaller steps, as running totals of removal passes do. If they are, give each pass's own catch instead.");
    }
    // A row of efforts would count as fish, and a 0 for a pass that was not made as a catch.
    for (Column column : draft.free(Column::text)) {
      column
          .values()
          .filter(
              cell -> {
                ColumnName name = new ColumnName(cell);
                return (name.is(Meaning.EFFORT) || TIMES.matcher(name.key).matches())
                    && !name.key.matches("hooks|nets|traps?");
              })
          .limit(1)
          .forEach(
              cell ->
                  draft.doubt(
                      List.of(column),
                      "A row in the column "
                          + column
                          + " seems to hold the effort of each pass. Give the efforts in columns of their own, headed effort1, effort2 and so on."));
    }
    for (Column made :
        draft.open(
            column ->
                column.counts()
                    && column.name.key.matches("passes|(n|no|num|number)(of)?(passes|runs)"))) {
      if (table.rows().stream()
          .anyMatch(
              row ->
                  IntStream.range(0, passes.size())
                      .anyMatch(
                          k ->
                              k >= table.number(row, made.index)
                                  && !Cells.missing(row.cell(passes.get(k).index))))) {
        draft.doubt(
            List.of(made),
            "Some rows have a catch for more passes than the column "
                + made
                + " says were made. Leave the cell of such a pass empty.");
      }
    }
  }

  @Override
  public void describe(Draft draft, Column column) {
    label(draft, column);
  }

  /**
   * Gives a column of a table of catches the role of a label or of a measure of individuals, or
   * leaves it out.
   */
  static void label(Draft draft, Column column) {
    ColumnName name = column.name;
    Column all = draft.clues.rows.whole.columns().get(column.index);
    boolean selecting =
        draft.clues.rows.describes(column) || draft.clues.rows.selecting.contains(column);
    boolean trait =
        name.suggests(Meaning.TRAIT, Meaning.LENGTH)
                && !name.holds("reach", "site", "section", "mean", "group")
            || name.key.matches("tl|fl|sl");
    if (!labels(all) && !(selecting && (!trait || draft.clues.rows.by.contains(column)))) {
      draft.give(
          column,
          trait ? ColumnRole.COVARIATE : ColumnRole.IGNORE,
          trait ? "it describes individuals" : "it describes the rows");
      return;
    }
    draft.give(
        column,
        all.dates() || (all.text() && name.is(Meaning.DATE, Meaning.OCCASION))
            ? ColumnRole.DATE
            : Subjects.species(all)
                    || name.key.matches(
                        "(sex|age|(life)?stage|size|(fish|fork|total)?length)(class|group|category)?")
                ? ColumnRole.SPECIES
                : Subjects.sites(all)
                    ? ColumnRole.SITE
                    : all.years()
                            || name.is(Meaning.SESSION, Meaning.YEAR, Meaning.MONTH, Meaning.DATE)
                        ? ColumnRole.SESSION
                        : ColumnRole.CATEGORY,
        "it labels the rows");
  }
}
