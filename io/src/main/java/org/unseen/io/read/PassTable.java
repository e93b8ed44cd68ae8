package org.unseen.io.read;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.unseen.core.data.ColumnRole;
import org.unseen.core.data.Data;
import org.unseen.core.data.Input;
import org.unseen.core.data.Occasions;

/**
 * The catches of removal passes at one site or many: a row for each site with a column for each
 * pass, a row for each pass, or a row for each fish.
 */
final class PassTable implements Layout {

  private final boolean wide;
  private final int pass;
  // The columns of catches of each species or age, under its name. Without any, each row is a fish.
  private final Map<String, List<Column>> series = new LinkedHashMap<>();
  private final boolean classed;
  // Whether fish are measured one by one, with a count only for those that are not.
  private final boolean measured;
  private final boolean contemporary;
  private final List<Column> efforts;
  private final List<Column> keys;
  private final List<Column> places;
  private final DateOrdering dates;
  private final long mostPasses;

  PassTable(Reading reading, Notes notes) {
    wide = reading.kind == LayoutKind.SUMMARIES;
    pass = wide ? -1 : reading.index(ColumnRole.PASS);
    List<Column> catches =
        Stream.concat(
                wide ? reading.all(ColumnRole.PASS).stream() : Stream.empty(),
                reading.all(ColumnRole.CATCH).stream())
            .toList();
    List<List<Column>> runs =
        wide ? NumberedColumns.runs(catches) : catches.stream().map(List::of).toList();
    if (runs.size() > 1
        && runs.size() * runs.get(0).size() == catches.size()
        && runs.stream().allMatch(run -> run.size() == runs.get(0).size())) {
      runs.forEach(
          run ->
              series.put(
                  wide
                      ? run.get(0).header.replaceAll("\\d+", "").replaceAll("\\s+", " ").strip()
                      : run.get(0).header,
                  NumberedColumns.sorted(run)));
    } else {
      series.put("", NumberedColumns.sorted(catches));
    }
    efforts = NumberedColumns.sorted(reading.all(ColumnRole.EFFORT));
    keys = wide ? SiteRows.keys(reading) : SiteRows.keys(reading, reading.all(ColumnRole.PASS));
    mostPasses = pass < 0 ? 0 : (long) reading.clues.columns().get(pass).max();
    contemporary = SiteRows.contemporary(reading, keys);
    places =
        reading.clues.columns().stream()
            .filter(
                column ->
                    (keys.contains(column) || reading.role(column) == ColumnRole.SITE)
                        && !ofFish(column))
            .toList();
    dates = new DateOrdering(reading, wide || pass >= 0, notes);
    Efforts.requireOneUnit(reading.clues.table, efforts);
    // A catch that is split by length has several rows in a pass.
    List<Column> classes =
        reading.all(ColumnRole.IGNORE).stream()
            .filter(
                column ->
                    column.name.suggests(Meaning.TRAIT, Meaning.LENGTH)
                        && Stream.of("reach", "site", "section", "mean")
                            .noneMatch(column.name::holds))
            .toList();
    List<Column> cells =
        Stream.concat(keys.stream(), reading.all(ColumnRole.PASS).stream()).toList();
    classed =
        pass >= 0
            && classes.stream().anyMatch(column -> !reading.clues.table.determine(cells, column));
    measured =
        classed
            && classes.stream()
                .anyMatch(column -> column.name.key.matches(".*(length|weight|mass)"));
    for (List<Column> run : series.values()) {
      if (wide
          && (NumberedColumns.gapped(run)
              || (efforts.size() > 1 && efforts.size() != run.size()))) {
        throw reading.clues.table.refusal(
            "The passes are "
                + Notes.some(run)
                + (efforts.isEmpty() ? "" : ", and the efforts " + Notes.some(efforts))
                + ". Give a column for every pass, and either one effort for each or none.");
      }
    }
    if (!wide && pass < 0) {
      notes.add(
          "No column numbers the passes, so they are taken in the order of the "
              + (dates.applies() ? "dates." : "rows."));
    }
    if (catches.isEmpty()) {
      notes.add(
          "Each row is one individual."
              + (efforts.isEmpty()
                  ? " Every site is taken to have had "
                      + mostPasses
                      + " passes, and one with no row to have caught nothing."
                  : ""));
    }
  }

  @Override
  public String description() {
    return wide
        ? "Removal, with a row for each site and a column for each pass."
        : "The catch of each removal pass.";
  }

  @Override
  public Data read(Part part, Notes notes) {
    Map<String, List<Pass>> sites = sites(part, notes);
    if (sites.size() > 1) {
      notes.add(
          "Several rows or columns of catches were added up pass by pass, as if one capture probability held for all.");
    }
    return Pass.histories(
        Pass.pooled(sites.values())
            .orElseThrow(
                () ->
                    part.rows()
                        .refusal(
                            "The sites "
                                + Notes.some(sites.keySet())
                                + " differ in their passes or effort, so their catches cannot be added up. Give --by "
                                + keys.stream().map(Column::handle).collect(Collectors.joining(","))
                                + ", or leave out --by.")),
        notes);
  }

  @Override
  public List<Input.Group> unsplit(Part part, Notes notes) {
    Map<String, List<Pass>> sites = sites(part, notes);
    if (sites.size() == 1) {
      return Layout.super.unsplit(part, notes);
    }
    List<Input.Group> groups = new ArrayList<>();
    sites.forEach(
        (name, passes) ->
            groups.add(
                new Input.Group(name, Pass.histories(passes, notes.about("Group " + name)))));
    Pass.pooled(sites.values())
        .filter(passes -> contemporary)
        .ifPresent(
            passes -> {
              notes.add(SiteRows.POOLING);
              groups.add(new Input.Group(Input.Group.POOLED, Pass.histories(passes, notes)));
            });
    return groups;
  }

  /** Every species and size is fished for in every pass. */
  @Override
  public boolean dividesEffort(Column column, Notes notes) {
    return !ofFish(column);
  }

  private static boolean ofFish(Column column) {
    return column.species()
        || column.name.key.matches(
            "(sex|age|(life)?stage|size|(fish|fork|total)?length)(class|group|category)?");
  }

  private Map<String, List<Pass>> sites(Part part, Notes notes) {
    Table table = part.rows();
    Faults.check(
        table.rows(),
        row ->
            series
                .values()
                .forEach(
                    run -> IntStream.range(0, run.size()).forEach(k -> pass(table, row, run, k))));
    Map<String, List<Pass>> sites = new LinkedHashMap<>();
    if (wide) {
      SiteRows.each(table, keys)
          .forEach(
              (name, row) ->
                  series.forEach(
                      (kind, run) ->
                          sites.put(
                              joined(table.lines() == 1 && !kind.isEmpty() ? "" : name, kind),
                              IntStream.range(0, run.size())
                                  .mapToObj(k -> pass(table, row, run, k))
                                  .toList())));
    } else {
      Map<String, Table> fished = SiteRows.split(part.effort(), places);
      SiteRows.split(table, keys)
          .forEach(
              (name, rows) ->
                  series.forEach(
                      (kind, run) -> {
                        SortedMap<Long, Pass> passes = passes(dates.of(rows), run, notes);
                        addEmpty(
                            passes,
                            fished.getOrDefault(
                                SiteRows.name(part.effort(), rows.rows().get(0), places), rows),
                            run,
                            notes);
                        sites.put(joined(name, kind), inOrder(passes, run.isEmpty()));
                      }));
    }
    return sites;
  }

  private static String joined(String site, String kind) {
    return site.isEmpty() || kind.isEmpty() ? site + kind : site + ", " + kind;
  }

  private static double effort(Table table, Row row, int column) {
    double effort = Efforts.of(table, row, column);
    if (!(effort > 0) && table.amount(row, column) == 0) {
      throw table.fault(
          row, column, "Give an effort above 0, or leave out a pass that was not made.");
    }
    return effort;
  }

  private Pass pass(Table table, Row row, List<Column> catches, int k) {
    if (Cells.missing(row.cell(catches.get(k).index))) {
      return new Pass(-1, 1);
    }
    // One effort for a whole site is the same for all its passes.
    int effort = efforts.size() == catches.size() ? efforts.get(k).index : -1;
    return new Pass(
        table.count(row, catches.get(k).index), effort < 0 ? 1 : effort(table, row, effort));
  }

  private SortedMap<Long, Pass> passes(Table table, List<Column> catches, Notes notes) {
    SortedMap<Long, Pass> passes = new TreeMap<>();
    for (Row row : table.rows()) {
      long number = pass < 0 ? passes.size() + 1 : table.count(row, pass);
      if (number < 1
          || number > Occasions.LIMIT
          || (!catches.isEmpty() && !classed && (passes.containsKey(number) || row.copies() > 1))) {
        throw table.fault(
            row,
            pass < 0 ? catches.get(0).index : pass,
            "Number the passes 1, 2, 3 and so on, once each at a site, and give each site a label.");
      }
      boolean single = catches.isEmpty() || (measured && row.cell(catches.get(0).index).isEmpty());
      if (single && !catches.isEmpty()) {
        notes.add("A row with no count is one individual.");
      }
      Pass own = single ? new Pass(1, effort(table, row)) : pass(table, row, catches, 0);
      passes.merge(
          number, new Pass(Math.max(-1, own.caught() * row.copies()), own.effort()), Pass::plus);
    }
    return passes;
  }

  private double effort(Table table, Row row) {
    return efforts.isEmpty() ? 1 : effort(table, row, efforts.get(0).index);
  }

  // The rows of other species show which passes were made.
  private void addEmpty(
      SortedMap<Long, Pass> passes, Table site, List<Column> catches, Notes notes) {
    for (Row row : pass < 0 ? List.<Row>of() : site.rows()) {
      long number = site.count(row, pass);
      if (!passes.containsKey(number)
          && number >= 1
          && number <= Occasions.LIMIT
          && catches.stream().noneMatch(column -> Cells.missing(row.cell(column.index)))) {
        passes.put(number, new Pass(0, effort(site, row)));
        notes.add("A species or size with no row in a pass that was made has a catch of 0.");
      }
    }
  }

  private List<Pass> inOrder(SortedMap<Long, Pass> passes, boolean individuals) {
    Pass absent = new Pass(individuals && efforts.isEmpty() ? 0 : -1, 1);
    return LongStream.rangeClosed(
            1, Math.max(passes.lastKey(), individuals ? Math.min(mostPasses, Occasions.LIMIT) : 0))
        .mapToObj(number -> passes.getOrDefault(number, absent))
        .toList();
  }
}
