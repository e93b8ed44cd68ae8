package org.unseen.io.read;

import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.unseen.core.data.ColumnRole;
import org.unseen.core.data.Data;
import org.unseen.core.data.Input;
import org.unseen.core.data.Occasions;

/** Species in long form: a row for each specimen, or for each species at each site. */
final class SpeciesRecords implements Layout {
  private final Clues clues;
  private final List<Column> species;
  private final List<Column> sites;
  private final List<Column> counts;
  private final int detected;
  private final Occasions occasions;
  private final boolean presences;

  SpeciesRecords(Reading reading, Notes notes) {
    clues = reading.clues;
    species = reading.all(ColumnRole.SPECIES);
    sites = reading.all(ColumnRole.SITE);
    counts =
        reading.has(ColumnRole.CAPTURES)
            ? reading.all(ColumnRole.CAPTURES)
            : reading.all(ColumnRole.FREQUENCY);
    detected = reading.index(ColumnRole.DETECTED);
    occasions = clues.options.get(ReadOptions.OCCASIONS);
    List<Column> both = Stream.concat(species.stream(), sites.stream()).toList();
    presences =
        sites.stream().anyMatch(site -> site.varies() && !clues.by.contains(site))
            && counts.stream().allMatch(count -> count.onlyMarks() && count.any("0"::equals))
            && (clues.distinguish(both)
                || (counts.isEmpty()
                    && clues.columns().stream()
                        .anyMatch(
                            column ->
                                column.name.key.matches("(percent|pct)?cover(class|percent|pct)?")
                                    && !clues.table.determine(sites, column))));
    both.forEach(
        column -> clues.table.labels(column.index).remark(column, true).ifPresent(notes::add));
  }

  @Override
  public String description() {
    return presences
        ? "A row for each species that was present in each sample."
        : (counts.isEmpty() ? "A row for each specimen" : "A row for each count of a species")
            + (sites.isEmpty() ? "." : ", with its site.");
  }

  @Override
  public Data read(Part part, Notes notes) {
    Community community = community(part, notes);
    return presences ? community.incidences(part.rows()) : community.pooled(occasions);
  }

  @Override
  public List<Input.Group> unsplit(Part part, Notes notes) {
    return presences || sites.stream().noneMatch(Column::varies)
        ? Layout.super.unsplit(part, notes)
        : community(part, notes).eachSite(occasions);
  }

  /** A family or a guild is looked for at every site. */
  @Override
  public boolean dividesEffort(Column column, Notes notes) {
    return !clues.whole.determine(species, column) || clues.whole.determine(sites, column);
  }

  @Override
  public boolean empty(Row row) {
    return unnamed(row);
  }

  @Override
  public boolean pools() {
    return occasions.unlimited();
  }

  private boolean unnamed(Row row) {
    return Cells.missing(row.cell(species.get(0).index))
        || Ids.placeholder(row.cell(species.get(0).index));
  }

  private Community community(Part part, Notes notes) {
    Table table = part.rows();
    Community community = new Community();
    part.effort().rows().forEach(row -> community.site(name(row, sites)));
    Table named = table.where(row -> !unnamed(row));
    Table present =
        named.where(row -> detected < 0 || Cells.mark(row.cell(detected)) != Cells.Mark.MISSED);
    notes.count("Rows that name no species were left out", table.lines() - named.lines());
    notes.count(
        "Rows that say that the species was absent were left out", named.lines() - present.lines());
    Predicate<Row> uncounted =
        row ->
            !counts.isEmpty()
                && counts.stream()
                    .allMatch(
                        count ->
                            Cells.missing(row.cell(count.index))
                                || row.cell(count.index).equalsIgnoreCase("x"));
    Faults.check(
        present.rows(),
        row ->
            community.add(
                name(row, species),
                community.site(name(row, sites)),
                uncounted.test(row) ? row.copies() : table.individuals(row, counts)));
    long gaps = present.where(uncounted).lines();
    if (gaps > 0) {
      notes.warn(
          "Rows with no number in the column "
              + counts.get(0)
              + " were counted as one individual each: "
              + gaps
              + ". Fill them in, as species seen once raise the estimate.");
    }
    return community;
  }

  private String name(Row row, List<Column> columns) {
    return columns.stream()
        .map(column -> clues.table.labels(column.index).of(row))
        .collect(Collectors.joining(", "));
  }
}
