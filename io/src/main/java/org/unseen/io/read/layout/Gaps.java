package org.unseen.io.read.layout;

import java.util.Arrays;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.unseen.core.Options;
import org.unseen.core.data.Histories;
import org.unseen.core.data.History;
import org.unseen.core.numeric.Subsets;
import org.unseen.io.read.source.Notes;
import org.unseen.io.read.source.ReadFlags;
import org.unseen.io.read.source.Unclear;
import org.unseen.io.read.table.Table;
import org.unseen.io.read.words.Cells;

/** Occasions on which some individuals were not looked for, as MARK's dots and NA show. */
final class Gaps {
  static final Unclear.Answer ZERO =
      Unclear.Answer.of("Missing values mean not seen", ReadFlags.MISSING, ReadFlags.Missing.ZERO);
  static final Unclear.Answer NO_EFFORT =
      Unclear.Answer.of(
          "Missing values mean no effort", ReadFlags.MISSING, ReadFlags.Missing.NO_EFFORT);

  /** Fewer gaps may all border on a capture by chance. */
  static final int TELLING = 5;

  private Gaps() {}

  /**
   * Tells whether a cell says that there was no effort. A blank may be a slip, and needs the flag.
   */
  static boolean shownBy(String cell, Options options) {
    return switch (options.get(ReadFlags.MISSING)) {
      case ZERO -> false;
      case NO_EFFORT -> Cells.missing(cell);
      case UNKNOWN ->
          Cells.blank(cell)
              && !cell.isEmpty()
              && !Designs.stated(options, Designs.RICHNESS, Designs.REMOVAL);
    };
  }

  /**
   * Returns the data without the occasions that had no effort at all, and asks about gaps that
   * follow the captures.
   */
  static Histories checked(Histories data, Table table, Options options, Notes notes) {
    if (data.partlySampled() == 0) {
      return data;
    }
    int last = data.occasions() - 1;
    if (!options.has(ReadFlags.MISSING)
        && data.design().ordered()
        && (border(data, 0, history -> IntStream.range(0, history.first()))
            || border(data, last, history -> IntStream.rangeClosed(history.last() + 1, last)))) {
      throw table.refusal(
          "The missing values run up to each first capture, or on from each last one, so they may not mean that there was no effort. What do they mean (--missing)?",
          ZERO,
          NO_EFFORT);
    }
    int[] worked =
        IntStream.rangeClosed(0, last)
            .filter(
                j -> IntStream.range(0, data.size()).anyMatch(row -> data.history(row).sampled(j)))
            .toArray();
    Histories kept = worked.length > last ? data : Subsets.select(data, history -> true, worked);
    notes.count(
        data.design().ordered()
            ? "Occasions with no effort for anyone were left out"
            : "Lists that could hold no one were left out",
        last + 1L - worked.length);
    notes.count(
        data.design().ordered()
            ? "Missing values were taken as no effort, and not as zeros (see --missing). Individuals with some"
            : "A missing value was taken to mean that the list could not have held the case, and not as a zero (see --missing). Cases with some",
        kept.partlySampled());
    return kept;
  }

  // Whether all who have a gap at one end have one on every occasion between there and a capture.
  private static boolean border(Histories data, int end, Function<History, IntStream> outside) {
    int[] rows =
        IntStream.range(0, data.size()).filter(row -> !data.history(row).sampled(end)).toArray();
    return Arrays.stream(rows).mapToLong(data::count).sum() >= TELLING
        && Arrays.stream(rows)
            .mapToObj(data::history)
            .allMatch(history -> outside.apply(history).noneMatch(history::sampled));
  }
}
