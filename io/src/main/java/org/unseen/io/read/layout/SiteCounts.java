package org.unseen.io.read.layout;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.unseen.core.MethodOptions;
import org.unseen.core.data.ColumnRole;
import org.unseen.core.data.Covariate;
import org.unseen.core.data.Covariates;
import org.unseen.core.data.Sites;
import org.unseen.io.read.profile.Column;
import org.unseen.io.read.profile.NumberedColumns;
import org.unseen.io.read.schema.Schema;
import org.unseen.io.read.schema.Selection;
import org.unseen.io.read.source.Notes;
import org.unseen.io.read.source.Row;
import org.unseen.io.read.table.Table;

/** Gathers the counts of many sites, with their areas and covariates, for one fit of them all. */
final class SiteCounts {
  /**
   * One site, or one species there.
   *
   * @param rows the rows that describe it
   */
  record Counted(String name, String species, List<Row> rows, List<Pass> passes) {}

  /** Makes data of one kind. */
  interface Kind {
    Sites of(List<Sites.Site> sites, Covariates covariates, Covariates ofVisits);
  }

  private final Selection rows;
  private final Schema schema;
  private final Table table;
  private final CovariateColumns columns;

  SiteCounts(Selection rows, Schema schema, Notes notes) {
    this.rows = rows;
    this.schema = schema;
    table = rows.kept.table;
    columns = new CovariateColumns(rows, schema, rows.modelled::contains, notes);
  }

  /** Returns the data. A site with no count at all is left out. */
  Sites of(List<Counted> all, Kind kind, Notes notes) {
    List<Counted> made =
        all.stream()
            .filter(site -> site.passes.stream().anyMatch(pass -> pass.caught() >= 0))
            .toList();
    notes.count("Sites with no count at all were left out", all.size() - made.size());
    if (made.isEmpty()) {
      throw table.refusal("No site has a count. Give 0 for a visit on which none were seen.");
    }
    int visits = made.stream().mapToInt(site -> site.passes.size()).max().orElseThrow();
    BiFunction<Counted, Integer, Pass> pass =
        (site, j) -> j < site.passes.size() ? site.passes.get(j) : Pass.NOT_MADE;
    boolean efforts = schema.has(ColumnRole.EFFORT);
    List<Sites.Site> sites =
        made.stream()
            .map(
                site ->
                    new Sites.Site(
                        site.name,
                        site.species,
                        area(site),
                        IntStream.range(0, visits)
                            .mapToObj(j -> pass.apply(site, j).caught())
                            .map(count -> count < 0 ? Double.NaN : (double) count)
                            .toList(),
                        IntStream.range(0, efforts ? visits : 0)
                            .mapToObj(j -> pass.apply(site, j).effort())
                            .toList(),
                        List.of()))
            .toList();
    if (efforts) {
      notes.add("The same effort is taken to detect the same share at every site.");
    }
    if (schema.all(ColumnRole.SESSION).stream()
        .anyMatch(column -> column.varies() && !rows.by.contains(column))) {
      notes.warn(
          "Each site counts once in each of its periods, so the total adds up the periods. For a total in each, give --by.");
    }
    List<Covariate> ofSites = new ArrayList<>();
    List<Covariate> ofVisits = new ArrayList<>();
    for (String name : names()) {
      List<Column> run = run(name, visits);
      if (run.size() == 1 && made.stream().allMatch(site -> constant(site.rows, run.get(0)))) {
        ofSites.add(ofSites(run.get(0), made.stream().map(Counted::rows).toList()));
      } else {
        ofVisits.add(
            columns.stacked(
                run.size() == 1 ? run.get(0).header : name,
                run,
                made.size() * visits,
                cell -> {
                  Pass own = pass.apply(made.get(cell / visits), cell % visits);
                  return own.caught() < 0 ? null : own.row();
                }));
      }
    }
    return kind.of(sites, new Covariates(ofSites), new Covariates(ofVisits));
  }

  /** Returns the covariates of some sites that have no visits, given the rows of each. */
  Covariates ofSites(List<List<Row>> sites) {
    return new Covariates(
        names().stream()
            .map(
                name -> {
                  Column column = rows.named(name, flag(name));
                  if (!sites.stream().allMatch(own -> constant(own, column))) {
                    throw table.refusal(
                        "The column "
                            + column
                            + " changes within a site, and this model takes one value for each. Give it one, or leave it out of "
                            + flag(name)
                            + ".");
                  }
                  return ofSites(column, sites);
                })
            .toList());
  }

  private Covariate ofSites(Column column, List<List<Row>> sites) {
    return columns.stacked(
        column.header, List.of(column), sites.size(), site -> filled(sites.get(site), column));
  }

  private List<String> names() {
    return Stream.of(MethodOptions.ABUNDANCE, MethodOptions.COVARIATES)
        .flatMap(option -> schema.options().get(option).stream())
        .flatMap(term -> rows.terms(term, ":"))
        .distinct()
        .toList();
  }

  private String flag(String name) {
    return schema.options().get(MethodOptions.ABUNDANCE).stream()
            .anyMatch(term -> term.contains(name))
        ? "--abundance"
        : "--covariates";
  }

  // The column of a name, or its numbered columns.
  private List<Column> run(String name, int visits) {
    List<Column> run = NumberedColumns.sorted(rows.covariate(name).toList());
    if (run.size() > 1 && run.size() != visits) {
      throw table.refusal(
          "The covariate '"
              + name
              + "' has "
              + run.size()
              + " numbered columns. Give one for each of the "
              + visits
              + " passes or visits.");
    }
    return run.isEmpty() ? List.of(rows.named(name, flag(name))) : run;
  }

  private static Row filled(List<Row> own, Column column) {
    return own.stream().filter(column::filled).findFirst().orElse(own.get(0));
  }

  private static boolean constant(List<Row> own, Column column) {
    return own.size() == 1
        || own.stream().filter(column::filled).map(row -> row.cell(column.index)).distinct().count()
            < 2;
  }

  private double area(Counted site) {
    return schema
        .first(ColumnRole.AREA)
        .map(
            column -> {
              Row row = filled(site.rows, column);
              if (!(table.number(row, column.index) > 0) || !constant(site.rows, column)) {
                throw table.unreadable(
                    row,
                    column.index,
                    "Give each site one area above 0, or give "
                        + column.flag(ColumnRole.IGNORE)
                        + ".");
              }
              return table.number(row, column.index);
            })
        .orElse(0.0);
  }
}
