package org.unseen.io.read.layout;

import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.unseen.core.Option;
import org.unseen.core.Options;
import org.unseen.core.data.ColumnRole;
import org.unseen.core.data.Data;
import org.unseen.core.data.Input;
import org.unseen.core.data.Occasions;
import org.unseen.core.spi.LayoutDescriptor.Slot;
import org.unseen.core.spi.LayoutDescriptor.Values;
import org.unseen.io.read.profile.Column;
import org.unseen.io.read.schema.Schema;
import org.unseen.io.read.schema.Selection;
import org.unseen.io.read.source.Faults;
import org.unseen.io.read.source.Notes;
import org.unseen.io.read.source.ReadFlags;
import org.unseen.io.read.source.Row;
import org.unseen.io.read.source.Unclear;
import org.unseen.io.read.table.Numbers;
import org.unseen.io.read.table.Table;
import org.unseen.io.read.words.Cells;

/** Sites by species, or its transpose, holding abundances or presences. */
public final class CommunityTable implements RowReader {
  public static final Layout SITES_BY_SPECIES =
      Layout.of(
          "sites-by-species",
          "A row for each site and a column for each species",
          List.of(Designs.RICHNESS),
          (rows, schema, notes) -> new CommunityTable(rows, schema, true),
          Slot.several(ColumnRole.SITE, 0, Values.LABELS),
          Slot.several(ColumnRole.SPECIES, 1, Values.NUMBERS));
  public static final Layout SPECIES_BY_SITES =
      Layout.of(
          "species-by-sites",
          "A row for each species and a column for each site",
          List.of(Designs.RICHNESS),
          (rows, schema, notes) -> new CommunityTable(rows, schema, false),
          Slot.several(ColumnRole.SPECIES, 0, Values.LABELS),
          Slot.several(ColumnRole.SITE, 1, Values.NUMBERS));

  private final Options options;
  private final boolean bySite;
  private final List<Column> labels;
  private final List<Column> columns;
  private final boolean blankIsZero;
  private final boolean cover;
  private final boolean presences;
  private final long lines;

  private CommunityTable(Selection rows, Schema schema, boolean bySite) {
    this.bySite = bySite;
    options = schema.options();
    labels = schema.all(bySite ? ColumnRole.SITE : ColumnRole.SPECIES);
    columns = schema.all(bySite ? ColumnRole.SPECIES : ColumnRole.SITE);
    // Blanks are zeros only in a table that writes no zero.
    blankIsZero = columns.stream().noneMatch(Column::writesZero);
    cover = options.get(ReadFlags.CELLS) == ReadFlags.Measure.PRESENCES;
    presences =
        cover || columns.stream().allMatch(column -> column.onlyMarks() || column.filled == 0);
    lines = rows.kept.lines();
  }

  @Override
  public String description() {
    return "A community table of "
        + (presences ? "presences" : "abundances")
        + ", with "
        + (bySite ? lines : columns.size())
        + " samples and "
        + (bySite ? columns.size() : lines)
        + " species.";
  }

  @Override
  public Optional<String> design() {
    return Optional.of(Designs.RICHNESS);
  }

  @Override
  public List<Option<?>> options() {
    return List.of(ReadFlags.MISSING, ReadFlags.CELLS, ReadFlags.TAXA);
  }

  @Override
  public Data read(Part part, Notes notes) {
    Community community = community(part, notes);
    return presences ? community.incidences(part.rows()) : community.pooled(Occasions.UNLIMITED);
  }

  @Override
  public List<Input.Group> unsplit(Part part, Notes notes) {
    return presences
        ? RowReader.super.unsplit(part, notes)
        : community(part, notes).eachSite(Occasions.UNLIMITED);
  }

  @Override
  public boolean pools() {
    return bySite;
  }

  private Community community(Part part, Notes notes) {
    Table table = part.rows();
    Community community = new Community();
    if (!bySite) {
      Ids.requireDistinct(table, labels, notes);
      columns.forEach(column -> community.addSite(column.header));
    }
    Set<String> names = new HashSet<>();
    // Each text of a column is read once. This holds its count plus 1, by its code.
    long[][] known =
        columns.stream()
            .map(
                column -> new long[Math.min(table.texts(column.index).size(), table.rows().size())])
            .toArray(long[][]::new);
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
            String name = again && presences && bySite ? own + ", " + line : own;
            int site = bySite ? community.site(name) : -1;
            for (int k = 0; k < columns.size(); k++) {
              Column column = columns.get(k);
              int code = row.code(column.index);
              boolean held = code < known[k].length;
              if (held && known[k][code] == 0) {
                known[k][code] = 1 + value(table, row, column.index, notes);
              }
              community.add(
                  bySite ? (column.header.isEmpty() ? column.handle() : column.header) : name,
                  bySite ? site : k,
                  held ? known[k][code] - 1 : value(table, row, column.index, notes));
            }
          }
        });
    if (bySite) {
      part.effort()
          .where(Table::unmatched)
          .rows()
          .forEach(row -> community.site(Ids.text(row, labels)));
    }
    return community.identified(true, options, notes);
  }

  private long value(Table table, Row row, int column, Notes notes) {
    String cell = row.cell(column);
    Cells.Mark mark = Cells.mark(cell);
    if (mark != Cells.Mark.OTHER) {
      return mark == Cells.Mark.SEEN ? 1 : 0;
    }
    if (blankIsZero && Cells.blank(cell)) {
      notes.add("The table holds no zeros, so its empty cells were read as zeros.");
      return 0;
    }
    if (Cells.missing(cell)) {
      if (options.get(ReadFlags.MISSING) == ReadFlags.Missing.ZERO) {
        return 0;
      }
      throw table.fault(
          row,
          column,
          "Give a number: the table writes its zeros.",
          Unclear.Answer.of("Missing values are zeros", ReadFlags.MISSING, ReadFlags.Missing.ZERO));
    }
    if (cover) {
      return table.number(row, column) == 0 ? 0 : 1;
    }
    if (table.number(row, column) % 1 > 0
        && !Numbers.doubtful(cell)
        && !options.has(ReadFlags.CELLS)) {
      throw table.fault(
          row,
          column,
          "Give a whole number.",
          Unclear.Answer.of(
              "Cover or biomass, which shows only presence",
              ReadFlags.CELLS,
              ReadFlags.Measure.PRESENCES));
    }
    return table.count(row, column);
  }
}
