package org.unseen.io.read.recode;

import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.unseen.io.read.profile.Column;
import org.unseen.io.read.profile.Profile;
import org.unseen.io.read.source.Notes;
import org.unseen.io.read.words.Cells;
import org.unseen.io.read.words.Meaning;

/** Rewrites as 0 and 1 the codes that mean presence only where several columns use them. */
public final class PresenceCodes {
  /** A set of codes. A blank is an absence in each. */
  private enum Codes {
    // Braun-Blanquet's classes, which come first as they hold the +.
    COVER("[r+1-5]|2[abm]", "0"),
    SIGNS("[+1]", "[-0]"),
    TICKS("[√✔*•●]", "-"),
    BOXES("(?i)checked", "(?i)unchecked"),
    LETTERS("[Pp]", "[Aa]");

    private final Pattern present;
    private final Pattern absent;

    Codes(String present, String absent) {
      this.present = Pattern.compile(present);
      this.absent = Pattern.compile(absent);
    }

    /** Returns 1 or 0 for a code, and any other cell as it is. */
    String recode(String cell) {
      return present.matcher(cell).matches()
          ? "1"
          : Cells.blank(cell) || absent.matcher(cell).matches() ? "0" : cell;
    }

    boolean fill(Column column) {
      return !column.any(
          cell -> !absent.matcher(cell).matches() && !present.matcher(cell).matches());
    }

    /** Tells whether a column holds one of the codes that are no numbers. */
    boolean shownBy(Column column) {
      return column.any(cell -> present.matcher(cell).matches() && !Cells.figure(cell));
    }
  }

  private PresenceCodes() {}

  public static Profile rewrite(Profile profile, Notes notes) {
    List<Column> candidates =
        profile.columns().stream()
            .filter(
                column ->
                    !column.name.is(
                        Meaning.ID,
                        Meaning.COUNT,
                        Meaning.FREQUENCY,
                        Meaning.CAPTURES,
                        Meaning.OCCASION,
                        Meaning.PASS,
                        Meaning.CATCH,
                        Meaning.NOTE,
                        Meaning.TRAIT,
                        Meaning.SITE))
            .toList();
    for (Codes codes : Codes.values()) {
      Set<Column> coded = candidates.stream().filter(codes::fill).collect(Collectors.toSet());
      if (inUse(profile, codes, coded)) {
        notes.add(
            codes == Codes.COVER
                ? "The cover classes (r, +, 1 to 5) count no individuals, and were read as presences."
                : "The codes in "
                    + Notes.some(candidates.stream().filter(coded::contains).toList())
                    + " were read as seen and not seen.");
        return new Profile(
            profile.table.recoded(
                profile.table.header(),
                (row, c) ->
                    coded.contains(profile.columns().get(c))
                        ? codes.recode(row.cell(c))
                        : row.cell(c)));
      }
    }
    return profile;
  }

  // Beside more columns of plain marks, a code is the result of a test. Letters and classes must
  // fill the profile.table.
  private static boolean inUse(Profile profile, Codes codes, Set<Column> coded) {
    long showing = coded.stream().filter(codes::shownBy).count();
    boolean most =
        2 * coded.stream().filter(column -> column.filled > 0).count()
            > profile.columns().stream().filter(column -> column.filled > 0).count();
    if (codes == Codes.COVER) {
      return most
          && showing > 0
          && coded.stream().anyMatch(column -> column.any(cell -> cell.matches("[2-5r].?")));
    }
    return (most || codes != Codes.LETTERS)
        && showing
            > Math.max(
                1,
                profile.columns().stream()
                    .filter(column -> column.onlyMarks() && column.varies())
                    .count());
  }
}
