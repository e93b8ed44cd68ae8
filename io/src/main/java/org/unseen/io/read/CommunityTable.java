package org.unseen.io.read;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.unseen.core.data.ColumnRole;
import org.unseen.core.data.Data;
import org.unseen.core.data.Input;
import org.unseen.core.data.Occasions;
import org.unseen.io.read.ReadOptions.Shape;

/** Sites by species, or its transpose, holding abundances or presences. */
final class CommunityTable implements Layout {
  private final boolean bySite;
  private final List<Column> labels;
  private final List<Column> columns;
  private final boolean blankIsZero;
  // Cover, biomass or density, and not counts.
  private final boolean measures;
  private final boolean presences;
  private final long rows;

  CommunityTable(Reading reading) {
    bySite = reading.kind == LayoutKind.SITES_BY_SPECIES;
    labels = reading.all(bySite ? ColumnRole.SITE : ColumnRole.SPECIES);
    columns = reading.all(bySite ? ColumnRole.SPECIES : ColumnRole.SITE);
    // Blanks are zeros only in a table that writes no zero.
    blankIsZero = columns.stream().noneMatch(Column::writesZero);
    boolean surely =
        reading.clues.design(Designs.RICHNESS)
            || reading.clues.shape() != Shape.DETECT
            || (bySite
                ? columns.stream().anyMatch(column -> Column.binomial(column.header))
                : labels.stream().anyMatch(Column::species));
    measures =
        surely
            && 4 * columns.stream().filter(column -> column.numeric() && !column.counts()).count()
                > Math.max(4, columns.size())
            && columns.stream()
                .anyMatch(
                    column -> column.min() == 0 || column.filled < reading.clues.table.lines());
    presences =
        measures || columns.stream().allMatch(column -> column.onlyMarks() || column.filled == 0);
    rows = reading.clues.table.lines();
  }

  @Override
  public String description() {
    return "A community table of "
        + (presences ? "presences" : "abundances")
        + ", with "
        + (bySite ? rows : columns.size())
        + " samples and "
        + (bySite ? columns.size() : rows)
        + " species.";
  }

  @Override
  public Data read(Part part, Notes notes) {
    Community community = community(part.rows(), notes);
    return presences ? community.incidences(part.rows()) : community.pooled(Occasions.UNLIMITED);
  }

  @Override
  public List<Input.Group> unsplit(Part part, Notes notes) {
    return presences
        ? Layout.super.unsplit(part, notes)
        : community(part.rows(), notes).eachSite(Occasions.UNLIMITED);
  }

  @Override
  public boolean pools() {
    return bySite;
  }

  private Community community(Table table, Notes notes) {
    if (!bySite && labels.size() == 1) {
      Ids.requireDistinct(table, labels.get(0).index, notes);
    }
    if (measures) {
      notes.warn(
          "The table holds fractions, such as cover, which count no individuals. Only presence and absence were used.");
    }
    Community community = new Community();
    if (!bySite) {
      columns.forEach(column -> community.addSite(column.header));
    }
    Set<String> names = new HashSet<>();
    Faults.check(
        table.rows(),
        row -> {
          for (long copy = 0; copy < row.copies(); copy++) {
            String line = "line " + row.line() + (copy == 0 ? "" : " (copy " + copy + ")");
            String own =
                labels.stream().allMatch(label -> Cells.missing(row.cell(label.index)))
                    ? line
                    : labels.stream()
                        .map(label -> row.cell(label.index))
                        .collect(Collectors.joining(" "));
            // The rows of one site add up, but each row of presences is a sample.
            boolean again = !names.add(own);
            if (again && bySite) {
              notes.add(
                  presences
                      ? "Some sites have several rows, each of which is a sample."
                      : "Some sites have several rows, which were added up.");
            }
            String name = again && presences ? own + ", " + line : own;
            int site = bySite ? community.site(name) : -1;
            for (int k = 0; k < columns.size(); k++) {
              community.add(
                  bySite ? columns.get(k).header : name,
                  bySite ? site : k,
                  value(table, row, columns.get(k).index, notes));
            }
          }
        });
    return community;
  }

  private long value(Table table, Row row, int column, Notes notes) {
    String cell = row.cell(column);
    if (blankIsZero && Cells.blank(cell)) {
      notes.add("The table holds no zeros, so its empty cells were read as zeros.");
      return 0;
    }
    Cells.Mark mark = Cells.mark(cell);
    if (mark != Cells.Mark.OTHER) {
      return mark == Cells.Mark.SEEN ? 1 : 0;
    }
    return measures ? (long) Math.signum(table.amount(row, column)) : table.count(row, column);
  }
}
