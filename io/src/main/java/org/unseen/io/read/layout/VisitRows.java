package org.unseen.io.read.layout;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.unseen.core.data.ColumnRole;
import org.unseen.core.data.Data;
import org.unseen.core.data.Input;
import org.unseen.core.data.Sites;
import org.unseen.core.spi.LayoutDescriptor.Slot;
import org.unseen.core.spi.LayoutDescriptor.Values;
import org.unseen.io.read.profile.Column;
import org.unseen.io.read.schema.Schema;
import org.unseen.io.read.schema.Selection;
import org.unseen.io.read.source.Notes;
import org.unseen.io.read.source.Row;
import org.unseen.io.read.table.Table;
import org.unseen.io.read.words.Cells;

/** Repeated counts in long form: a row for each visit to a site, or for each species on it. */
public final class VisitRows implements RowReader {
  public static final Layout LAYOUT =
      Layout.of(
          "visits",
          "Repeated counts, with a row for each visit",
          List.of(Designs.REPEATED_COUNTS),
          VisitRows::new,
          Slot.optional(ColumnRole.VISIT, Values.ANY),
          Slot.one(ColumnRole.FREQUENCY, Values.COUNTS),
          Slot.optional(ColumnRole.EFFORT, Values.ANY),
          Slot.optional(ColumnRole.AREA, Values.NUMBERS));

  private final Table table;
  private final int count;
  private final int effort;
  private final List<Column> when;
  private final List<Column> species;
  private final List<Column> places;
  private final Schema schema;
  private final SiteCounts sites;

  private VisitRows(Selection rows, Schema schema, Notes notes) {
    this.schema = schema;
    table = rows.whole.table;
    count = schema.index(ColumnRole.FREQUENCY);
    effort = schema.index(ColumnRole.EFFORT);
    when = schema.all(schema.has(ColumnRole.VISIT) ? ColumnRole.VISIT : ColumnRole.DATE);
    species = schema.all(ColumnRole.SPECIES);
    // A label counts even where a filter has left one value of it, since other species show the
    // visits.
    places =
        Stream.concat(
                schema.all(ColumnRole.SITE).stream(),
                SiteRows.of(rows, schema).inSteps(when).keys.stream()
                    .filter(column -> !species.contains(column) && !when.contains(column)))
            .distinct()
            .filter(
                column ->
                    rows.whole.columns().get(column.index).varies()
                        && (!rows.by.contains(column) || dividesEffort(column)))
            .toList();
    if (places.isEmpty()) {
      throw table.refusal("No column tells the sites apart. Give --role COLUMN=site.");
    }
    sites = new SiteCounts(rows, schema, notes);
  }

  @Override
  public String description() {
    return "Repeated counts, with a row for each visit to a site.";
  }

  @Override
  public Optional<String> design() {
    return Optional.of(Designs.REPEATED_COUNTS);
  }

  @Override
  public boolean dividesEffort(Column column) {
    return OF_EFFORT.contains(schema.role(column))
        || schema.role(column) == ColumnRole.CATEGORY
        || schema.role(column) == ColumnRole.COVARIATE;
  }

  @Override
  public List<Doubt> doubts(List<Input.Group> groups) {
    return groups.stream().allMatch(group -> ((Sites) group.data()).visits() < 2)
        ? List.of(new Doubt(ColumnRole.FREQUENCY, "Read so, no site has two visits."))
        : List.of();
  }

  @Override
  public Data read(Part part, Notes notes) {
    Map<String, Table> kinds =
        part.rows()
            .where(row -> species.stream().allMatch(column -> column.filled(row)))
            .split(row -> Groups.name(table, row, species));
    Map<String, Table> visited = part.effort().split(row -> Groups.name(table, row, places));
    List<String> order =
        when.isEmpty()
            ? List.of()
            : part.effort().rows().stream()
                .filter(this::dated)
                .map(row -> Groups.name(table, row, when))
                .distinct()
                .sorted(Comparator.comparing(String::length).thenComparing(label -> label))
                .toList();
    int most = visited.values().stream().mapToInt(own -> visits(own).size()).max().orElse(0);
    List<SiteCounts.Counted> all = new ArrayList<>();
    kinds.forEach(
        (kind, records) -> {
          Map<String, Table> counted = records.split(row -> Groups.name(table, row, places));
          visited.forEach(
              (place, own) -> {
                List<Row> found = counted.getOrDefault(place, own.with(List.of())).rows();
                all.add(
                    new SiteCounts.Counted(
                        kinds.size() > 1 ? place + ", " + kind : place,
                        kinds.size() > 1 ? kind : "",
                        own.rows(),
                        passes(own, found, order.size() == most ? order : List.of(), most, notes)));
              });
        });
    return sites.of(all, Sites.Visits::new, notes);
  }

  private boolean dated(Row row) {
    return when.stream().allMatch(column -> column.filled(row));
  }

  // A row for each visit to a site, under its label. With no labels, each line is another.
  private Map<String, Row> visits(Table site) {
    Map<String, Row> visits = new LinkedHashMap<>();
    for (Row row : site.rows()) {
      for (long copy = 0;
          copy < (when.isEmpty() ? row.copies() : 1)
              && !(Table.unmatched(row) && (when.isEmpty() || !dated(row)));
          copy++) {
        visits.putIfAbsent(label(row, copy), row);
      }
    }
    return visits;
  }

  private String label(Row row, long copy) {
    if (!dated(row)) {
      throw table.unreadable(row, when.get(0).index, "Give the visit of each count.");
    }
    return when.isEmpty() ? row.line() + "/" + copy : Groups.name(table, row, when);
  }

  private List<Pass> passes(
      Table site, List<Row> found, List<String> order, int most, Notes notes) {
    Map<String, Row> visits = visits(site);
    if (visits.isEmpty()) {
      notes.add(
          "A site that only the joined table lists is taken to have had every visit, and no count above 0.");
      return Collections.nCopies(most, new Pass(0, effort(site.rows().get(0)), site.rows().get(0)));
    }
    if (when.isEmpty() && !species.isEmpty()) {
      throw table.refusal(
          "With several species, a column must say which visit each count is from. Give --role COLUMN=visit.");
    }
    Map<String, Pass> counts = new HashMap<>();
    for (Row row : found) {
      for (long copy = 0; copy < row.copies(); copy++) {
        Pass own =
            Cells.missing(row.cell(count))
                ? Pass.NOT_MADE
                : new Pass(table.count(row, count), effort(row), row);
        if (counts.put(label(row, copy), own) != null) {
          throw table.fault(
              row,
              when.get(0).index,
              "This site has another count on this visit. Give each one row, or state the column that tells them apart with --role COLUMN=site or COLUMN=species.");
        }
      }
    }
    if (counts.size() < visits.size()) {
      notes.add("A species with no row on a visit that was made has a count of 0.");
    }
    return (order.isEmpty() ? visits.keySet() : order)
        .stream()
            .map(
                label -> {
                  Row row = visits.get(label);
                  return row == null
                      ? Pass.NOT_MADE
                      : counts.computeIfAbsent(label, none -> new Pass(0, effort(row), row));
                })
            .toList();
  }

  private double effort(Row row) {
    return effort < 0 ? 1 : Efforts.positive(table, row, effort);
  }
}
