package org.unseen.io.read.infer;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.unseen.core.data.ColumnRole;
import org.unseen.core.spi.LayoutDescriptor.Slot;
import org.unseen.io.read.infer.Scale.Limit;
import org.unseen.io.read.infer.Scale.Weight;
import org.unseen.io.read.layout.BatchMarks;
import org.unseen.io.read.layout.MarkTable;
import org.unseen.io.read.profile.Column;
import org.unseen.io.read.recode.Subjects;
import org.unseen.io.read.source.ReadFlags;
import org.unseen.io.read.source.Unclear;
import org.unseen.io.read.table.Table;
import org.unseen.io.read.words.Cells;
import org.unseen.io.read.words.Meaning;
import org.unseen.io.read.words.Terms;
import org.unseen.io.read.words.Vocabulary;

/**
 * The signs of totals of the marked, the caught and the recaptured, and of the rows that they are
 * counted from.
 */
final class MarkSigns implements Signs {
  private static final Pattern UNMARKED =
      Pattern.compile(
          "\\b(un|(non|not|without|sin|sem|sans|ohne|senza|zonder|utan|nao) (an? )?)(mar[ckq]|merk|tag|clip|ring|band)|\\b(ongemerkt|omarkt)");
  private static final Pattern DEATHS =
      Pattern.compile(
          "(no?|number|m|marked|marking|tagging|handling|trap|net|accidental)?(morts?|mortalities|deaths)");
  private static final Pattern OVERLAP =
      Pattern.compile("(in|on)?both(lists|sources|samples)?|overlap|matched|[nxf]11");

  // The letters of Ricker, of Seber and of Schnabel tables, in the order of these roles.
  private static final List<ColumnRole> LETTERED =
      List.of(ColumnRole.MARKED, ColumnRole.CATCH, ColumnRole.RECAPTURED, ColumnRole.RELEASED);
  private static final List<String> LETTERS =
      List.of(
          "M n m r",
          "M c m r",
          "M c r",
          "m c r",
          "n1 n2 m2",
          "n1 n2 m",
          "M n m",
          "M c m",
          "M n r",
          "M u r",
          "M u m",
          "- n m r",
          "- n m",
          "- c r",
          "- u m",
          "- u r");

  private static boolean total(Draft draft, Column column) {
    return column.counts()
        && (!column.marks()
            || column.max() > 1
            || draft.clues.table.lines() < 3
            || column.name.is(Meaning.RECAPTURED));
  }

  private static boolean overlap(Column column) {
    return OVERLAP.matcher(column.name.key).matches();
  }

  /**
   * Tells whether a column counts those in one sample alone, as the unmarked in a catch or "clinic
   * only" do.
   */
  private static boolean alone(Column column) {
    return UNMARKED.matcher(String.join(" ", Vocabulary.words(column.header))).find()
        || column.header.matches("[Uu](_?[tij2])?")
        || (column.name.holds("new") && !column.name.suggests(Meaning.MARKED))
        || column.name.key.matches(".*only|only.*|[nxf](10|01)");
  }

  @Override
  public ColumnRole refine(Draft draft, Column column, ColumnRole stated) {
    return (stated == ColumnRole.CATCH || stated == ColumnRole.MARKED)
            && alone(column)
            && draft.layout.equals(MarkTable.LAYOUT)
        ? ColumnRole.UNMARKED
        : stated;
  }

  @Override
  public void find(Draft draft, Slot slot, Claims claims) {
    if (draft.layout.equals(BatchMarks.LAYOUT)) {
      findBatches(draft, claims);
      return;
    }
    Predicate<Column> total = column -> total(draft, column) && !alone(column);
    claims.together(
        Weight.NAME,
        Draft.BY_ITS_NAME,
        lettered(draft, slot.role()).stream().filter(column -> !alone(column)).toList());
    List<Column> unnamed =
        draft.open(
            column ->
                total.test(column)
                    && !column.years()
                    && !Terms.binomial(column.header)
                    && (column.name.unknown()
                        || (draft
                                .first(ColumnRole.RECAPTURED)
                                .filter(MarkSigns::overlap)
                                .isPresent()
                            && !Subjects.sites(column)
                            && !column.name.suggests(Meaning.TOTAL))));
    boolean guessed =
        draft
            .first(ColumnRole.RECAPTURED)
            .filter(
                column ->
                    overlap(column)
                        || (column.name.unknown()
                            && lettered(draft, ColumnRole.RECAPTURED).isEmpty()
                            && column.header.length() > 2))
            .isPresent();
    switch (slot.role()) {
      case RECAPTURED -> {
        claims.byName(total);
        claims.each(Weight.NAME, Draft.BY_ITS_NAME, total.and(MarkSigns::overlap));
        // In a catch that is split into the marked and the unmarked, the marked are the recaptures.
        List<Column> marks =
            draft.open(column -> total.test(column) && column.name.suggests(Meaning.MARKED));
        if (!draft.open(column -> total(draft, column) && alone(column)).isEmpty()) {
          claims.each(
              Weight.WORD,
              "the marked part of the catch",
              column ->
                  marks.contains(column)
                      && (marks.size() == 1
                          || Vocabulary.words(column.header).stream()
                              .anyMatch(word -> Vocabulary.is(word, Meaning.CATCH))));
        }
        Table table = draft.clues.table;
        if (unnamed.size() == 3
            && table.rows().stream()
                .allMatch(
                    row ->
                        table.number(row, unnamed.get(2).index)
                            < Math.min(
                                table.number(row, unnamed.get(0).index),
                                table.number(row, unnamed.get(1).index)))) {
          claims.together(
              Weight.OPEN, "the last of three counts is below the others", unnamed.subList(2, 3));
        }
      }
      case UNMARKED -> {
        List<Column> alone = draft.open(column -> total(draft, column) && alone(column));
        boolean whole =
            draft.has(ColumnRole.CATCH)
                || !draft
                    .open(
                        column ->
                            total.test(column)
                                && column.name.is(Meaning.CATCH, Meaning.CAPTURES, Meaning.TOTAL))
                    .isEmpty();
        claims.together(
            Weight.NAME,
            "those in one sample alone",
            whole && !guessed ? List.of() : alone.subList(0, Math.min(2, alone.size())));
        claims.together(
            Weight.OPEN,
            "those in one sample alone",
            guessed && unnamed.size() == 2 && overlap(draft.all(ColumnRole.RECAPTURED).get(0))
                ? unnamed
                : List.of());
      }
      case MARKED -> {
        claims.byName(total);
        claims.each(
            Weight.NAME, Draft.BY_ITS_NAME, total.and(column -> column.name.key.equals("mark")));
        claims.first(
            Weight.SHAPE,
            "the first of two totals",
            guessed && unnamed.size() == 2 ? unnamed : List.of());
      }
      case CATCH -> {
        if (!draft.has(ColumnRole.UNMARKED)) {
          Stream.of(Meaning.CATCH, Meaning.CAPTURES, Meaning.TOTAL, Meaning.COUNT, Meaning.DETECTED)
              .forEach(meaning -> claims.named(meaning, total));
          claims.each(
              Weight.WORD,
              Draft.BY_ITS_NAME,
              total.and(column -> column.name.key.matches("examined|checked|inspected|c|n")));
          claims.each(
              guessed && unnamed.size() == 1 ? Weight.SHAPE : Weight.OPEN,
              "the second of two totals",
              unnamed::contains);
        }
      }
      case LOST -> {
        claims.each(
            Weight.NAME,
            Draft.BY_ITS_NAME,
            column -> column.counts() && DEATHS.matcher(column.name.key).matches());
        claims.named(Meaning.FATE, Column::counts);
        claims.each(
            Weight.TRACE,
            "",
            column ->
                column.counts()
                    && !RemovalSigns.labels(column)
                    && !column.rowNumbers()
                    && !alone(column)
                    && !column.name.key.matches("t|i|j|time|sample|event")
                    && column.name.suggestsOnly(Meaning.MARKED, Meaning.RECAPTURED, Meaning.CATCH));
      }
      case OCCASION -> {
        Stream.of(Meaning.OCCASION, Meaning.PASS, Meaning.VISIT)
            .forEach(meaning -> claims.named(meaning, Column::counts));
        claims.first(
            Weight.WORD,
            Draft.BY_ITS_NAME,
            draft.open(
                column -> column.counts() && column.name.key.matches("t|i|j|time|sample|event")));
        if (claims.best().isEmpty() && census(draft)) {
          claims.first(
              Weight.SHAPE, "it numbers the samples of one census", draft.open(Column::rowNumbers));
          draft
              .open(
                  column ->
                      RemovalSigns.labels(column)
                          && !column.repeats()
                          && !column.dates()
                          && !column.rowNumbers())
              .forEach(
                  column ->
                      draft.give(column, ColumnRole.IGNORE, "it names the samples of one census"));
        }
      }
      default -> claims.byName(total);
    }
  }

  private static List<Column> lettered(Draft draft, ColumnRole role) {
    Map<String, Column> letters = new HashMap<>();
    for (Column column :
        draft.clues.columns(each -> total(draft, each) && !draft.clues.reserved(each))) {
      // A letter may stand in brackets after its meaning.
      String name = column.header.replaceFirst("^.+\\(([A-Za-z]_?[tij12]?)\\)$", "$1");
      if (name.length() < 4) {
        letters.put(
            name.matches("[Mm](_?[tij])?")
                ? name.substring(0, 1)
                : Cells.key(name).replaceFirst("(?<=^[cnru])[tij]$", ""),
            column);
      }
    }
    int k = LETTERED.indexOf(role);
    return LETTERS.stream()
        .map(names -> List.of(names.split(" ", -1)))
        .filter(
            names ->
                names.stream()
                    .allMatch(
                        name ->
                            name.equals("-")
                                ? draft.clues.columns().size() <= names.size() + 1
                                : letters.containsKey(name)))
        .limit(1)
        .filter(names -> k >= 0 && k < names.size())
        .flatMap(names -> Stream.ofNullable(letters.get(names.get(k))))
        .filter(column -> !draft.stated(column))
        .toList();
  }

  // A census begins with no recapture, and each sample adds at most its catch to the marks.
  private static boolean census(Draft draft) {
    List<Column> columns = draft.all(ColumnRole.MARKED, ColumnRole.CATCH, ColumnRole.RECAPTURED);
    Table table = draft.clues.table;
    if (columns.size() < 3 || table.rows().size() < 3) {
      return false;
    }
    double[][] n =
        columns.stream()
            .map(
                column ->
                    table.rows().stream()
                        .mapToDouble(row -> table.number(row, column.index))
                        .toArray())
            .toArray(double[][]::new);
    return !(n[2][0] > 0)
        && (!(n[0][0] > 0) || n[0][0] == n[1][0])
        && IntStream.range(1, n[0].length)
            .noneMatch(
                j ->
                    n[0][j] < n[0][j - 1]
                        || n[0][j] - n[0][j - 1] > Math.max(n[1][j], n[1][j - 1]));
  }

  private static void findBatches(Draft draft, Claims claims) {
    Predicate<Column> flag =
        column ->
            column.any(Terms::recaptured)
                && column.distinct <= 3
                && (column.onlyMarks() || !column.numeric());
    switch (claims.role()) {
      case RECAPTURED -> {
        claims.byName(flag);
        claims.each(
            Weight.SHAPE,
            "it says who had a mark",
            column ->
                flag.test(column)
                    && (column.name.suggests(Meaning.MARKED)
                        || column.name.key.matches("marks?|clip|finclip")
                        || column.any(cell -> cell.matches("(?i)re-?cap.*"))));
      }
      case OCCASION -> {
        Predicate<Column> few = column -> column.varies() && column.repeats();
        // The first sample has no recapture, which tells the samples from the places.
        List<Column> samples =
            draft.open(
                column ->
                    few.test(column)
                        && column.distinct <= Limit.FEW_LABELS.value
                        && draft.clues.table.split(row -> row.code(column.index)).values().stream()
                            .anyMatch(
                                rows ->
                                    rows.rows().stream()
                                        .noneMatch(
                                            row ->
                                                Terms.recaptured(
                                                    row.cell(
                                                        draft
                                                            .all(ColumnRole.RECAPTURED)
                                                            .get(0)
                                                            .index)))));
        claims.each(
            Weight.NAME,
            "the first of its values has no recapture",
            column ->
                samples.contains(column)
                    && (column.name.suggests(
                            Meaning.OCCASION, Meaning.PASS, Meaning.VISIT, Meaning.SESSION)
                        || column.name.key.matches("sample|event")));
        claims.each(Weight.SHAPE, "it holds dates", few.and(Column::dates));
        claims.each(
            Weight.OPEN,
            "one of its values has no recapture",
            column -> samples.contains(column) && column.name.unknown());
      }
      case MARKED ->
          claims.byName(
              column ->
                  column.varies()
                      && !draft.clues.profile.determine(draft.all(ColumnRole.RECAPTURED), column));
      default -> claims.named(Meaning.COUNT, Column::counts);
    }
  }

  @Override
  public void weigh(Draft draft) {
    Clues clues = draft.clues;
    Column recaptured = draft.all(ColumnRole.RECAPTURED).get(0);
    boolean ids =
        !draft.stated(recaptured)
            && !draft
                .open(column -> column.name.suggests(Meaning.ID) && LogSigns.likeIds(column))
                .isEmpty();
    draft.weigh(ids, Weight.AGAINST, "the individuals have ids");
    if (draft.layout.equals(BatchMarks.LAYOUT)) {
      draft.weigh(
          !ids && clues.table.lines() >= Limit.ENOUGH_ROWS.value,
          Weight.FOR,
          "many rows say who had a mark");
      draft.weigh(
          clues.table.lines() < Limit.ENOUGH_ROWS.value && !draft.stated(recaptured),
          Weight.AGAINST,
          "there are few rows");
      for (Column species : draft.open(column -> Subjects.species(column) && column.varies())) {
        draft.doubt(
            List.of(species),
            "The table holds more than one value of " + species + ".",
            Unclear.Answer.of("One analysis for each", ReadFlags.BY, species.handle()));
      }
      return;
    }
    boolean caught = draft.has(ColumnRole.CATCH) || draft.has(ColumnRole.UNMARKED);
    draft.weigh(
        caught && draft.support.atLeast(Weight.WORD),
        Weight.FOR,
        "a catch stands beside its recaptures");
    draft.weigh(
        !draft.stated(recaptured)
            && recaptured.onlyMarks()
            && clues.table.lines() > 2
            && (!caught
                || draft.all(ColumnRole.CATCH).stream().allMatch(column -> column.name.unknown())),
        Weight.AGAINST,
        "the recaptures are 0 and 1");
    draft.weigh(
        overlap(recaptured)
            && (clues.anyNamed(Meaning.SPECIES)
                || !draft.open(column -> column.onlyMarks() && column.varies()).isEmpty()),
        Weight.AGAINST,
        "the overlap stands beside species or lists");
  }

  @Override
  public void describe(Draft draft, Column column) {
    if (draft.layout.equals(BatchMarks.LAYOUT)) {
      Signs.super.describe(draft, column);
    } else {
      RemovalSigns.label(draft, column);
    }
  }
}
