package org.unseen.io.read.layout;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.unseen.core.Option;
import org.unseen.core.data.ColumnRole;
import org.unseen.core.data.Data;
import org.unseen.core.data.Histories;
import org.unseen.core.data.Input;
import org.unseen.core.data.Occasions;
import org.unseen.core.data.Sites;
import org.unseen.core.spi.LayoutDescriptor.Slot;
import org.unseen.core.spi.LayoutDescriptor.Values;
import org.unseen.io.read.profile.Column;
import org.unseen.io.read.profile.NumberedColumns;
import org.unseen.io.read.profile.Profile;
import org.unseen.io.read.schema.Schema;
import org.unseen.io.read.schema.Selection;
import org.unseen.io.read.source.Faults;
import org.unseen.io.read.source.Notes;
import org.unseen.io.read.source.ReadFlags;
import org.unseen.io.read.source.Row;
import org.unseen.io.read.table.Table;
import org.unseen.io.read.words.Cells;
import org.unseen.io.read.words.Terms;

/**
 * The catches of removal passes at one site or many: a row for each site with a column for each
 * pass, a row for each pass, or a row for each individual.
 */
public final class PassTable implements RowReader {
  private static final List<String> REMOVAL = List.of(Designs.REMOVAL);
  private static final Slot AREA = Slot.optional(ColumnRole.AREA, Values.NUMBERS);
  private static final Slot EFFORT = Slot.optional(ColumnRole.EFFORT, Values.ANY);

  public static final Layout PASSES =
      Layout.of(
          "catches",
          "Removal, with a row for each pass",
          REMOVAL,
          (rows, schema, notes) -> new PassTable(rows, schema, false, notes),
          EFFORT,
          Slot.optional(ColumnRole.PASS, Values.COUNTS),
          AREA,
          Slot.several(ColumnRole.CATCH, 1, Values.COUNTS));
  public static final Layout INDIVIDUALS =
      Layout.of(
          "catches",
          "Removal, with a row for each individual",
          REMOVAL,
          PASSES.opener(),
          Slot.one(ColumnRole.PASS, Values.COUNTS),
          EFFORT,
          AREA);
  public static final Layout SITES_BY_PASSES =
      Layout.of(
          "sites-by-passes",
          "Removal, with a row for each site and a column for each pass",
          REMOVAL,
          (rows, schema, notes) -> new PassTable(rows, schema, true, notes),
          Slot.several(ColumnRole.CATCH, 2, Values.COUNTS),
          Slot.several(ColumnRole.EFFORT, 0, Values.ANY),
          AREA);
  public static final Layout SITES_BY_VISITS =
      Layout.of(
          "sites-by-visits",
          "Repeated counts, with a row for each site and a column for each visit",
          List.of(Designs.REPEATED_COUNTS),
          SITES_BY_PASSES.opener(),
          Slot.several(ColumnRole.VISIT, 2, Values.COUNTS),
          Slot.several(ColumnRole.EFFORT, 0, Values.ANY),
          AREA);

  /** The passes of one site, or of one species there, which are read when they are asked for. */
  private record Fished(String name, String species, List<Row> rows, Supplier<List<Pass>> passes) {}

  private final Schema schema;
  private final boolean wide;
  private final boolean visits;
  private final Optional<SiteCounts> together;
  private final int pass;
  // The columns of catches of each species or age, under its name. Without any, each row is an
  // individual.
  private final Map<String, List<Column>> series = new LinkedHashMap<>();
  // Whether a catch is split by length or the like, and so has several rows in a pass.
  private final boolean classed;
  private final List<Column> efforts;
  private final SiteRows sites;
  private final List<Column> places;
  private final long mostPasses;
  // What stands before the number in passes such as "Pass 2".
  private final String label;

  private PassTable(Selection rows, Schema schema, boolean wide, Notes notes) {
    this.schema = schema;
    this.wide = wide;
    pass = schema.index(ColumnRole.PASS);
    visits = schema.layout().equals("sites-by-visits");
    together =
        visits || Designs.bySite(schema.options())
            ? Optional.of(new SiteCounts(rows, schema, notes))
            : Optional.empty();
    if (together.isEmpty() && schema.has(ColumnRole.AREA)) {
      notes.warn(
          "Only one fit of all the sites uses their areas. Give --method site-removal,recommended for that.");
    }
    List<Column> catches = schema.all(visits ? ColumnRole.VISIT : ColumnRole.CATCH);
    NumberedColumns.requireDistinct(rows.kept.table, catches);
    List<List<Column>> runs =
        wide ? NumberedColumns.runs(catches) : catches.stream().map(List::of).toList();
    if (runs.size() > 1
        && runs.stream().allMatch(run -> runs.size() * run.size() == catches.size())) {
      runs.forEach(
          run ->
              series.put(
                  wide
                      ? run.get(0).header.replaceAll("\\d+", "").replaceAll("\\s+", " ").strip()
                      : run.get(0).header,
                  run));
    } else {
      series.put("", NumberedColumns.sorted(catches));
    }
    efforts = NumberedColumns.sorted(schema.all(ColumnRole.EFFORT));
    sites =
        wide
            ? (together.isPresent()
                ? SiteRows.of(rows, schema, catches).fewest()
                : SiteRows.of(rows, schema))
            : SiteRows.of(rows, schema).inSteps(schema.all(ColumnRole.PASS));
    // A filter on individuals leaves every pass made.
    Profile fished =
        rows.filters.stream()
                .allMatch(filter -> !dividesEffort(rows.kept.columns().get(filter.column())))
            ? rows.whole
            : rows.kept;
    Optional<Column> numbers =
        schema.first(ColumnRole.PASS).map(column -> fished.columns().get(column.index));
    Optional<Column> worded = numbers.filter(Column::text);
    label =
        worded
            .flatMap(
                column ->
                    column
                        .values()
                        .map(PassTable::label)
                        .filter(stem -> column.mostly(cell -> label(cell).equals(stem)))
                        .findFirst())
            .orElse("");
    mostPasses =
        (long)
            worded
                .map(
                    column ->
                        column
                            .values()
                            .filter(cell -> label(cell).equals(label))
                            .mapToDouble(Terms::number)
                            .max()
                            .orElse(0))
                .or(() -> numbers.map(Column::max))
                .orElse(0.0)
                .doubleValue();
    places =
        Column.both(sites.keys, schema.all(ColumnRole.SITE)).stream()
            .filter(this::dividesEffort)
            .toList();
    Efforts.requireOneUnit(rows.kept.table, efforts);
    classed =
        pass >= 0
            && schema.all(ColumnRole.COVARIATE).stream()
                .anyMatch(
                    column ->
                        !rows.kept.determine(
                            Column.both(sites.keys, schema.all(ColumnRole.PASS)), column));
    for (List<Column> run : series.values()) {
      if (wide
          && ((NumberedColumns.gapped(run) && !visits)
              || (efforts.size() > 1 && efforts.size() != run.size()))) {
        throw rows.kept.table.refusal(
            "The passes are "
                + Notes.some(run)
                + (efforts.isEmpty() ? "" : ", and the efforts " + Notes.some(efforts))
                + ". Give a column for every pass, and either one effort for each or none.");
      }
    }
    if (!wide && pass < 0) {
      notes.add(
          "No column numbers the passes, so they are taken in the order of the "
              + (schema.has(ColumnRole.DATE) ? "dates." : "rows."));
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
        ? (visits ? SITES_BY_VISITS : SITES_BY_PASSES).descriptor().description() + "."
        : "The catch of each removal pass.";
  }

  @Override
  public Optional<String> design() {
    return Optional.of(Designs.REPEATED_COUNTS).filter(any -> visits);
  }

  @Override
  public List<Option<?>> options() {
    return !wide && pass < 0 && schema.has(ColumnRole.DATE) ? List.of(ReadFlags.DATES) : List.of();
  }

  /** Every species and size is fished for in every pass. */
  @Override
  public boolean dividesEffort(Column column) {
    return OF_EFFORT.contains(schema.role(column)) || schema.role(column) == ColumnRole.CATEGORY;
  }

  @Override
  public List<Doubt> doubts(List<Input.Group> groups) {
    return groups.stream()
                .allMatch(
                    group -> group.data() instanceof Histories passes && passes.occasions() < 2)
            && groups.size() > 1
        ? List.of(
            new Doubt(
                pass < 0 ? ColumnRole.CATCH : ColumnRole.PASS, "Read so, no site has two passes."))
        : List.of();
  }

  @Override
  public Data read(Part part, Notes notes) {
    List<Fished> all = sites(part, notes);
    if (together.isPresent()) {
      return together
          .get()
          .of(
              Stream.concat(all.stream(), emptySites(part, all, notes))
                  .map(
                      site ->
                          new SiteCounts.Counted(
                              site.name, site.species, site.rows, site.passes.get()))
                  .toList(),
              visits ? Sites.Visits::new : Sites.Passes::new,
              notes);
    }
    if (all.size() > 1) {
      notes.add(
          "Several rows or columns of catches were added up pass by pass, as if one capture probability held for all.");
    }
    return Pass.histories(
        pooled(all)
            .orElseThrow(
                () ->
                    part.rows()
                        .refusal(
                            "The sites "
                                + Notes.some(all.stream().map(Fished::name).toList())
                                + " differ in their passes or effort, so their catches cannot be added up. Give "
                                + sites.flag()
                                + ", or leave out --by.")),
        notes);
  }

  private static Optional<List<Pass>> pooled(List<Fished> all) {
    return Pass.pooled(all.stream().map(site -> site.passes.get()).toList());
  }

  @Override
  public List<Input.Group> unsplit(Part part, Notes notes) {
    List<Fished> all = together.isPresent() ? List.of() : sites(part, notes);
    if (all.size() < 2) {
      return RowReader.super.unsplit(part, notes);
    }
    Groups groups = new Groups(notes);
    all.forEach(
        site ->
            groups.add(
                site.name, null, site.species, about -> Pass.histories(site.passes.get(), about)));
    return groups.with(
        schema.options(),
        () ->
            pooled(all)
                .filter(passes -> sites.contemporary())
                .map(
                    passes -> {
                      notes.add(SiteRows.POOLING);
                      return Pass.histories(passes, notes);
                    }));
  }

  private List<Fished> sites(Part part, Notes notes) {
    Table table = part.rows();
    List<Fished> all = new ArrayList<>();
    if (wide) {
      sites
          .each(table)
          .forEach(
              (name, row) ->
                  series.forEach(
                      (kind, run) ->
                          all.add(
                              new Fished(
                                  joined(table.lines() == 1 && !kind.isEmpty() ? "" : name, kind),
                                  joined(sites.species(row), kind),
                                  List.of(row),
                                  () ->
                                      IntStream.range(0, run.size())
                                          .mapToObj(k -> pass(table, row, run, k))
                                          .toList()))));
    } else {
      Map<String, Table> fished =
          part.effort().split(row -> Groups.name(part.effort(), row, places));
      sites
          .split(table)
          .forEach(
              (name, own) ->
                  series.forEach(
                      (kind, run) ->
                          all.add(
                              new Fished(
                                  joined(name, kind),
                                  joined(sites.species(own.rows().get(0)), kind),
                                  own.rows(),
                                  () ->
                                      inOrder(
                                          passes(
                                              pass < 0 ? sites.byDate(own, notes) : own,
                                              run,
                                              notes),
                                          fished.getOrDefault(
                                              Groups.name(part.effort(), own.rows().get(0), places),
                                              own),
                                          run,
                                          notes)))));
    }
    return all;
  }

  private List<Pass> inOrder(
      SortedMap<Long, Pass> passes, Table site, List<Column> run, Notes notes) {
    addEmpty(passes, site, run, notes);
    Pass absent = new Pass(run.isEmpty() && efforts.isEmpty() ? 0 : -1, 1, null);
    return LongStream.rangeClosed(
            1,
            Math.max(passes.lastKey(), run.isEmpty() ? Math.min(mostPasses, Occasions.LIMIT) : 0))
        .mapToObj(number -> passes.getOrDefault(number, absent))
        .toList();
  }

  // In one fit of all the sites, a place that has no row of some species holds none that were
  // caught.
  private Stream<Fished> emptySites(Part part, List<Fished> found, Notes notes) {
    Table effort = part.effort();
    Map<String, Set<String>> held =
        found.stream()
            .collect(
                Collectors.groupingBy(
                    Fished::species,
                    LinkedHashMap::new,
                    Collectors.mapping(
                        site -> Groups.name(effort, site.rows.get(0), places),
                        Collectors.toSet())));
    List<Column> run = series.values().iterator().next();
    int most = found.stream().mapToInt(site -> site.passes.get().size()).max().orElse(0);
    return effort.split(row -> Groups.name(effort, row, places)).entrySet().stream()
        .flatMap(
            place ->
                held.keySet().stream()
                    .filter(
                        species -> !held.getOrDefault(species, Set.of()).contains(place.getKey()))
                    .map(
                        species -> {
                          notes.add(
                              "A site with no row of a species, in this table or a joined one, is taken to have had none seen.");
                          Row row = place.getValue().rows().get(0);
                          SortedMap<Long, Pass> made = new TreeMap<>();
                          addEmpty(made, place.getValue(), run, notes);
                          return new Fished(
                              joined(place.getKey(), species),
                              species,
                              place.getValue().rows(),
                              () ->
                                  !made.isEmpty()
                                      ? inOrder(made, place.getValue(), run, notes)
                                      : IntStream.range(0, most)
                                          .mapToObj(
                                              k ->
                                                  wide
                                                          && !Table.unmatched(row)
                                                          && !run.get(k).filled(row)
                                                      ? Pass.NOT_MADE
                                                      : new Pass(
                                                          0,
                                                          efforts.isEmpty()
                                                              ? 1
                                                              : effort(
                                                                  effort,
                                                                  row,
                                                                  Math.min(k, efforts.size() - 1)),
                                                          row))
                                          .toList());
                        }));
  }

  private static String joined(String site, String kind) {
    return site.isEmpty() || kind.isEmpty() ? site + kind : site + ", " + kind;
  }

  private double effort(Table table, Row row, int k) {
    return efforts.isEmpty() ? 1 : Efforts.positive(table, row, efforts.get(k).index);
  }

  // One effort for a whole site is the same for all its passes.
  private Pass pass(Table table, Row row, List<Column> catches, int k) {
    return Cells.missing(row.cell(catches.get(k).index))
        ? Pass.NOT_MADE
        : new Pass(
            table.count(row, catches.get(k).index),
            efforts.size() == catches.size()
                ? effort(table, row, k)
                : together.isPresent() ? effort(table, row, 0) : 1,
            row);
  }

  private static String label(String cell) {
    return Cells.key(cell).replaceAll("\\d", "");
  }

  private long number(Table table, Row row) {
    String cell = row.cell(pass);
    if (!label.isEmpty() && (!label(cell).equals(label) || Double.isNaN(Terms.number(cell)))) {
      throw table.unreadable(row, pass, "Write every pass in the same way, with its number.");
    }
    return label.isEmpty() ? table.count(row, pass) : (long) Terms.number(cell);
  }

  private SortedMap<Long, Pass> passes(Table table, List<Column> catches, Notes notes) {
    SortedMap<Long, Pass> passes = new TreeMap<>();
    Faults.check(
        table.rows(),
        row -> {
          long number = pass < 0 ? passes.size() + 1 : number(table, row);
          if (number < 1
              || number > Occasions.LIMIT
              || (!catches.isEmpty()
                  && !classed
                  && (passes.containsKey(number) || row.copies() > 1))) {
            throw table.fault(
                row,
                pass < 0 ? catches.get(0).index : pass,
                "Number the passes 1, 2, 3 and so on, once each at a site, and give each site a label.");
          }
          boolean single =
              catches.isEmpty() || (classed && row.cell(catches.get(0).index).isEmpty());
          if (single && !catches.isEmpty()) {
            notes.add("A row with no count is one individual.");
          }
          Pass own =
              single ? new Pass(1, effort(table, row, 0), row) : pass(table, row, catches, 0);
          passes.merge(
              number,
              new Pass(Math.max(-1, own.caught() * row.copies()), own.effort(), row),
              Pass::plus);
        });
    return passes;
  }

  // The rows of other species, and those of a joined table, show which passes were made.
  private void addEmpty(
      SortedMap<Long, Pass> passes, Table site, List<Column> catches, Notes notes) {
    for (Row row : pass < 0 ? List.<Row>of() : site.rows()) {
      double number =
          label.isEmpty()
              ? site.number(row, pass)
              : label(row.cell(pass)).equals(label) ? Terms.number(row.cell(pass)) : 0;
      if (number >= 1
          && number <= Occasions.LIMIT
          && !passes.containsKey((long) number)
          && (Table.unmatched(row)
              || catches.stream().noneMatch(column -> Cells.missing(row.cell(column.index))))) {
        passes.put((long) number, new Pass(0, effort(site, row, 0), row));
        notes.add("A species or size with no row in a pass that was made has a catch of 0.");
      }
    }
  }
}
