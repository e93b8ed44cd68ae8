package org.unseen.io.read;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.unseen.core.InputException;
import org.unseen.core.Options;

/**
 * Finds the rows of a table of species that describe its samples, as "Altitude" and "No. of
 * species" do.
 */
final class SampleRows {
  private static final Pattern SUMMARY =
      Pattern.compile(
          "(species)?richness|(total|no|number|nb?)(of)?(species|spp|taxa|individuals|specimens)|abundance|(shannon|simpson)(index|diversity)?");
  private static final Pattern UNITS =
      Pattern.compile("t|((no|number|n)(of)?)?((sampling)?units|samples|plots|quadrats|traps)");
  private static final int AT_EACH_END = 8;

  private SampleRows() {}

  /**
   * Returns the table without them.
   *
   * @throws InputException if the first row is the number of samples, as iNEXT has it, and no flag
   *     agrees
   */
  static Table without(Table table, Options options, Notes notes) {
    Column label =
        table.columns().stream()
            .filter(
                column ->
                    column.text()
                        && column.species()
                        && !column.repeats()
                        && !ColumnName.ofWords(column.header))
            .findFirst()
            .orElse(null);
    List<Row> rows = table.rows();
    if (label == null
        || rows.size() < 4
        || table.columns().stream().anyMatch(column -> column.name.suggests(Meaning.PASS))) {
      return table;
    }
    Set<Row> found = new LinkedHashSet<>();
    if (countsSamples(table, label, options)) {
      found.add(rows.get(0));
    }
    IntStream.range(0, rows.size())
        .filter(k -> k < AT_EACH_END || k >= rows.size() - AT_EACH_END)
        .mapToObj(rows::get)
        .filter(row -> describes(new ColumnName(row.cell(label.index))))
        .forEach(found::add);
    if (found.isEmpty()) {
      return table;
    }
    notes.add(
        "These rows describe the samples and are no species, so they were left out: "
            + Notes.some(
                found.stream()
                    .map(row -> "'" + Cells.excerpt(row.cell(label.index)) + "'")
                    .toList())
            + ".");
    return table.where(row -> !found.contains(row));
  }

  // Shorter names may be codes of species.
  private static boolean describes(ColumnName name) {
    return SUMMARY.matcher(name.key).matches()
        || (name.key.length() > 4 && name.is(Meaning.SETTING, Meaning.AREA, Meaning.EFFORT));
  }

  private static boolean countsSamples(Table table, Column label, Options options) {
    Row first = table.rows().get(0);
    List<Column> counts = table.columns().stream().filter(Column::counts).toList();
    if (counts.isEmpty()
        || !UNITS.matcher(new ColumnName(first.cell(label.index)).key).matches()
        || !counts.stream().allMatch(column -> table.number(first, column.index) == column.max())) {
      return false;
    }
    String samples = first.cell(counts.get(0).index);
    if (counts.size() > 1 || !options.get(ReadOptions.OCCASIONS).toString().equals(samples)) {
      throw table.fault(
          first,
          label.index,
          "This row seems to give the number of samples, above the number that each species was found in. "
              + (counts.size() > 1
                  ? "Put each assemblage in a file of its own, and give its number to --occasions"
                  : "If so, give --occasions " + samples)
              + ". If it is a species, rename it.");
    }
    return true;
  }
}
