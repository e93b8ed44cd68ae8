package org.unseen.io.read.recode;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.unseen.core.InputException;
import org.unseen.core.Options;
import org.unseen.io.read.profile.Column;
import org.unseen.io.read.profile.Profile;
import org.unseen.io.read.source.Notes;
import org.unseen.io.read.source.ReadFlags;
import org.unseen.io.read.source.Row;
import org.unseen.io.read.source.Unclear;
import org.unseen.io.read.words.Cells;
import org.unseen.io.read.words.ColumnName;
import org.unseen.io.read.words.Meaning;

/**
 * Finds the rows of a table of species that describe its samples, as "Altitude" and "No. of
 * species" do.
 */
public final class SampleRows {
  private static final Pattern SUMMARY =
      Pattern.compile(
          "(species)?richness|(total|no|number|nb?)(of)?(species|spp|taxa|individuals|specimens)|abundance|(shannon|simpson)(index|diversity)?");
  private static final Pattern UNITS =
      Pattern.compile(
          "t|((no|number|n)(of)?)?((sampling)?unit|sample|plot|quadrat|trap)(s|no|number)");
  private static final int AT_EACH_END = 8;

  private SampleRows() {}

  /**
   * Returns the table without them.
   *
   * @throws InputException if the first row is the number of samples, as iNEXT has it, and no flag
   *     agrees
   */
  public static Profile without(Profile profile, Options options, Notes notes) {
    Column label =
        profile.columns().stream()
            .filter(
                column ->
                    column.text()
                        && Subjects.species(column)
                        && !column.repeats()
                        && !ColumnName.ofWords(column.header))
            .findFirst()
            .orElse(null);
    List<Row> rows = profile.table.rows();
    if (label == null
        || rows.size() < 4
        || profile.columns().stream().anyMatch(column -> column.name.suggests(Meaning.PASS))) {
      return profile;
    }
    Set<Row> found = new LinkedHashSet<>();
    if (countsSamples(profile, label, options)) {
      found.add(rows.get(0));
    }
    IntStream.range(0, rows.size())
        .filter(k -> k < AT_EACH_END || k >= rows.size() - AT_EACH_END)
        .mapToObj(rows::get)
        .filter(row -> describes(new ColumnName(row.cell(label.index))))
        .forEach(found::add);
    if (found.isEmpty()) {
      return profile;
    }
    notes.add(
        "These rows describe the samples and are no species, so they were left out: "
            + Notes.some(
                found.stream()
                    .map(row -> "'" + Cells.excerpt(row.cell(label.index)) + "'")
                    .toList())
            + ".");
    return profile.where(row -> !found.contains(row));
  }

  // Shorter names may be codes of species.
  private static boolean describes(ColumnName name) {
    return SUMMARY.matcher(name.key).matches()
        || (name.key.length() > 4 && name.is(Meaning.SETTING, Meaning.AREA, Meaning.EFFORT));
  }

  private static boolean countsSamples(Profile profile, Column label, Options options) {
    Row first = profile.table.rows().get(0);
    List<Column> counts = profile.columns().stream().filter(Column::counts).toList();
    if (counts.isEmpty()
        || !UNITS.matcher(new ColumnName(first.cell(label.index)).key).matches()
        || !counts.stream()
            .allMatch(column -> profile.table.number(first, column.index) == column.max())) {
      return false;
    }
    String samples = first.cell(counts.get(0).index);
    if (counts.size() > 1 || !options.get(ReadFlags.OCCASIONS).toString().equals(samples)) {
      throw profile.table.fault(
          first,
          label.index,
          "This row seems to give the number of samples, above the number that each species was found in. "
              + (counts.size() > 1
                  ? "Put each assemblage in a file of its own, and give its number to --occasions"
                  : "If so, give --occasions " + samples)
              + ". If it is a species, rename it.",
          options.has(ReadFlags.OCCASIONS)
              ? new Unclear.Answer[0]
              : new Unclear.Answer[] {Unclear.Answer.of("", ReadFlags.OCCASIONS, samples)});
    }
    return true;
  }
}
