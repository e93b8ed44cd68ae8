package org.unseen.io.read.infer;

import static org.unseen.io.read.infer.Fact.*;
import static org.unseen.io.read.infer.Scale.Weight.*;
import static org.unseen.io.read.words.Meaning.*;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.unseen.core.data.ColumnRole;
import org.unseen.core.spi.LayoutDescriptor.Slot;
import org.unseen.io.read.profile.Column;
import org.unseen.io.read.words.Cells;
import org.unseen.io.read.words.Vocabulary;

/** The signs of totals of the marked, the caught and the recaptured. */
final class MarkSigns extends Signs {
  private static final Pattern UNMARKED =
      Pattern.compile(
          "\\b(un|(non|not|without|sin|sem|sans|ohne|senza|zonder|utan|nao) (an? )?)(mar[ckq]|merk|tag|clip|ring|band)|\\b(ongemerkt|omarkt)");
  private static final Fact OVERLAP =
      key("(in|on)?both(lists|sources|samples)?|overlap|matched|[nxf]11");
  private static final Fact STEP = key("t|i|j|time|sample|event");

  // Those in one sample alone, as the unmarked in a catch or "clinic only".
  private static final Fact ALONE =
      any(
          column -> UNMARKED.matcher(String.join(" ", Vocabulary.words(column.header))).find(),
          header("[Uu](_?[tij2])?"),
          all(word("new"), not(says(MARKED))),
          key(".*only|only.*|[nxf](10|01)"));

  // The letters of Ricker, of Seber and of Schnabel tables, in the order of these roles.
  private static final List<ColumnRole> LETTERED =
      List.of(ColumnRole.MARKED, ColumnRole.CATCH, ColumnRole.RECAPTURED, ColumnRole.RELEASED);
  private static final String LETTERS =
      "M n m r,M c m r,M c r,m c r,n1 n2 m2,n1 n2 m,M n m,M c m,M n r,M u r,M u m,- n m r,- n m,- c r,- u m,- u r";

  private final Fact totals =
      all(COUNTS, any(not(MARKS), ABOVE_ONE, is(RECAPTURED), given(lines < 3)));
  private final List<Column> recaptured = draft.all(ColumnRole.RECAPTURED);

  MarkSigns(Draft draft, Slot slot) {
    super(draft, slot);
  }

  @Override
  ColumnRole refine(Column column, ColumnRole stated) {
    return (stated == ColumnRole.CATCH || stated == ColumnRole.MARKED) && ALONE.test(column)
        ? ColumnRole.UNMARKED
        : stated;
  }

  @Override
  void find() {
    Fact total = all(totals, not(ALONE));
    each(NAME, ITS_NAME, in(lettered()), total);
    boolean overlap = some(recaptured, OVERLAP);
    List<Column> unnamed =
        open(
            total,
            not(YEARS, BINOMIAL),
            any(UNKNOWN, all(given(overlap), not(OF_SITES, says(TOTAL)))));
    boolean guessed = overlap || some(recaptured, UNKNOWN, header(".{3,}"), not(key("r[tij]")));
    List<Column> alone = open(totals, ALONE);
    switch (slot.role()) {
      case RECAPTURED -> {
        byName(total);
        each(NAME, ITS_NAME, total, OVERLAP);
        // In a catch that is split into the marked and the unmarked, the marked are the recaptures.
        List<Column> marks = open(given(!alone.isEmpty()), total, says(MARKED));
        each(
            WORD,
            "the marked part of the catch",
            those(marks, any(mentions(CATCH), given(marks.size() == 1))));
        if (unnamed.size() == 3
            && everyRow(
                row ->
                    every(
                        unnamed.subList(0, 2),
                        other -> number(row, unnamed.get(2)) < number(row, other)))) {
          together(OPEN, "the last of three counts is below the others", unnamed.subList(2, 3));
        }
      }
      case UNMARKED -> {
        boolean whole =
            !guessed && (draft.has(ColumnRole.CATCH) || anyOpen(total, is(CATCH, CAPTURES, TOTAL)));
        together(
            NAME,
            "those in one sample alone",
            alone.subList(0, whole ? 0 : Math.min(2, alone.size())));
        together(
            OPEN,
            "those in one sample alone",
            those(unnamed, given(overlap && unnamed.size() == 2)));
      }
      case MARKED -> {
        byName(total);
        each(NAME, ITS_NAME, total, key("mark"));
        first(
            SHAPE,
            "the first of two totals",
            those(unnamed, given(guessed && unnamed.size() == 2)));
      }
      case CATCH -> {
        if (!draft.has(ColumnRole.UNMARKED)) {
          Stream.of(CATCH, CAPTURES, TOTAL, COUNT, DETECTED)
              .forEach(meaning -> named(meaning, total));
          each(WORD, ITS_NAME, total, key("examined|checked|inspected|c|n"));
          each(guessed && unnamed.size() == 1 ? SHAPE : OPEN, "the second of two totals", unnamed);
        }
      }
      case LOST -> {
        each(
            NAME,
            ITS_NAME,
            COUNTS,
            key(
                "(no?|number|m|marked|marking|tagging|handling|trap|net|accidental)?(morts?|mortalities|deaths)"));
        named(FATE, COUNTS);
        each(
            TRACE,
            "",
            COUNTS,
            allows(MARKED, RECAPTURED, CATCH),
            not(CatchSigns.LABEL, ROW_NUMBERS, ALONE, STEP));
      }
      case OCCASION -> {
        Stream.of(OCCASION, PASS, VISIT).forEach(meaning -> named(meaning, COUNTS));
        first(WORD, ITS_NAME, open(COUNTS, STEP));
        if (best().isEmpty() && census()) {
          first(SHAPE, "it numbers the samples of one census", open(ROW_NUMBERS));
          draft.give(
              open(CatchSigns.LABEL, not(REPEATS, DATES, ROW_NUMBERS)),
              ColumnRole.IGNORE,
              "it names the samples of one census");
        }
      }
      default -> byName(total);
    }
  }

  private List<Column> lettered() {
    Map<String, Column> letters = new HashMap<>();
    for (Column column : columns(totals)) {
      // A letter may stand in brackets after its meaning.
      String name = column.header.replaceFirst("^.+\\(([A-Za-z]_?[tij12]?)\\)$", "$1");
      letters.put(
          name.matches("[Mm](_?[tij])?")
              ? name.substring(0, 1)
              : Cells.key(name).replaceFirst("(?<=^[cnru])[tij]$", ""),
          column);
    }
    for (String set : LETTERS.split(",", -1)) {
      List<String> names = List.of(set.split(" ", -1));
      if (names.stream()
          .allMatch(
              name ->
                  name.equals("-")
                      ? columns().size() <= names.size() + 1
                      : letters.containsKey(name))) {
        int k = LETTERED.indexOf(slot.role());
        return k < 0 || k >= names.size()
            ? List.of()
            : Stream.ofNullable(letters.get(names.get(k))).toList();
      }
    }
    return List.of();
  }

  // A census begins with no recapture, and each sample adds at most its catch to the marks.
  private boolean census() {
    double[][] n =
        draft.all(ColumnRole.MARKED, ColumnRole.CATCH, ColumnRole.RECAPTURED).stream()
            .map(column -> table.rows().stream().mapToDouble(row -> number(row, column)).toArray())
            .toArray(double[][]::new);
    return n.length == 3
        && n[0].length > 2
        && !(n[2][0] > 0)
        && (!(n[0][0] > 0) || n[0][0] == n[1][0])
        && IntStream.range(1, n[0].length)
            .noneMatch(
                j ->
                    n[0][j] < n[0][j - 1]
                        || n[0][j] - n[0][j - 1] > Math.max(n[1][j], n[1][j - 1]));
  }

  @Override
  void weigh() {
    List<Column> caught = draft.all(ColumnRole.CATCH, ColumnRole.UNMARKED);
    boolean guessed = !some(recaptured, draft::stated);
    draft.weigh(AGAINST, "the individuals have ids", guessed && anyOpen(says(ID), LIKE_IDS));
    draft.weigh(
        FOR, "a catch stands beside its recaptures", !caught.isEmpty() && draft.supported(WORD));
    draft.weigh(
        AGAINST,
        "the recaptures are 0 and 1",
        guessed && every(recaptured, ONLY_MARKS) && lines > 2 && every(caught, UNKNOWN));
    draft.weigh(
        AGAINST,
        "the overlap stands beside species or lists",
        some(recaptured, OVERLAP) && (anyNamed(SPECIES) || anyOpen(ONLY_MARKS, VARIES)));
  }

  @Override
  void describe(Column column) {
    CatchSigns.label(draft, column);
  }
}
