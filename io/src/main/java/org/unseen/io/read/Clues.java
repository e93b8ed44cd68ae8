package org.unseen.io.read;

import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.unseen.core.MethodOptions;
import org.unseen.core.Option;
import org.unseen.core.Options;
import org.unseen.core.data.ColumnRole;
import org.unseen.io.read.ReadOptions.Shape;

/** A table with all that the user has said about it. */
final class Clues {
  /** Every row, before any filter. */
  final Table whole;

  /** The rows that pass the filters. */
  final Table table;

  final Options options;
  final List<Column> by;
  final Optional<Column> strata;

  /** The columns that split or filter the rows. */
  final List<Column> selecting;

  /** The roles that flags or the file state, in the order given. */
  final Map<Column, ColumnRole> stated = new LinkedHashMap<>();

  /** The columns that {@code --covariates} names. */
  final Set<Column> modelled = new LinkedHashSet<>();

  private final Set<Column> reserved = new HashSet<>();

  Clues(Table whole, Table table, List<Integer> filtered, Options options) {
    this.whole = whole;
    this.table = table;
    this.options = options;
    String split = options.get(ReadOptions.BY);
    by =
        !options.has(ReadOptions.BY)
            ? List.of()
            : (table.column(split) >= 0 ? Stream.of(split) : Stream.of(split.split(",", -1)))
                .map(name -> named(name.strip(), "--by"))
                .distinct()
                .toList();
    selecting =
        Stream.concat(by.stream(), filtered.stream().map(columns()::get)).distinct().toList();
    reserved.addAll(selecting);
    options.get(MethodOptions.COVARIATES).stream()
        .flatMap(term -> table.column(term) >= 0 ? Stream.of(term) : Stream.of(term.split(":", -1)))
        .forEach(name -> modelled.addAll(covariate(name.strip())));
    reserved.addAll(modelled);
    strata =
        options.has(MethodOptions.STRATA)
            ? Optional.of(named(options.get(MethodOptions.STRATA), "--strata"))
            : Optional.empty();
    strata.ifPresent(reserved::add);
    stateColumns();
    for (String pair : Groups.pairs(options.get(ReadOptions.ROLES), true)) {
      int equals = pair.lastIndexOf('=');
      if (equals < 0) {
        throw table.refusal(
            "--role is '"
                + pair
                + "'. Give COLUMN=ROLE, such as --role "
                + columns().get(0).handle()
                + "=id.");
      }
      stated.put(
          named(pair.substring(0, equals).strip(), "--role"),
          Option.choice("role", "", ColumnRole.IGNORE).parse(pair.substring(equals + 1)));
    }
  }

  // With a layout, --columns names what that needs; a table of just those columns needs no names.
  private void stateColumns() {
    List<ColumnRole> needed =
        switch (shape()) {
          case LOG -> List.of(ColumnRole.ID, ColumnRole.OCCASION);
          case SOURCES -> List.of(ColumnRole.ID, ColumnRole.SOURCE);
          case COUNTS -> List.of(ColumnRole.CAPTURES);
          case FREQUENCIES -> List.of(ColumnRole.CAPTURES, ColumnRole.FREQUENCY);
          case CATCHES -> List.of(ColumnRole.PASS, ColumnRole.CATCH);
          case DISTANCES -> List.of(ColumnRole.DISTANCE);
          case SITES_BY_SPECIES, SPECIES_BY_SITES, SPECIES_RECORDS, DETECT, HISTORIES, MARK ->
              List.of();
        };
    List<Column> given =
        options.get(ReadOptions.COLUMNS).stream().map(name -> named(name, "--columns")).toList();
    if (given.isEmpty()
        && columns().size() == needed.size()
        && !options.has(ReadOptions.ROLES)
        && columns().stream().noneMatch(column -> ColumnName.usual(column.header))) {
      given = columns();
    }
    if (!given.isEmpty() && !needed.isEmpty() && given.size() != needed.size()) {
      throw table.refusal(
          "With this layout, --columns names "
              + needed.stream().map(Option::text).collect(Collectors.joining(" and "))
              + ", in that order.");
    }
    ColumnRole each =
        shape() == Shape.SITES_BY_SPECIES || shape() == Shape.SPECIES_RECORDS
            ? ColumnRole.SPECIES
            : shape() == Shape.SPECIES_BY_SITES
                ? ColumnRole.SITE
                : given.size() == 1 ? ColumnRole.HISTORY : ColumnRole.SEEN;
    for (int i = 0; i < given.size(); i++) {
      stated.put(given.get(i), needed.isEmpty() ? each : needed.get(i));
    }
  }

  // The column of that name, or else the numbered columns with that stem.
  private List<Column> covariate(String name) {
    Pattern numbered = Pattern.compile("(?iu)" + Pattern.quote(name) + "[ ._-]?\\d{1,9}");
    return table.column(name) >= 0
        ? List.of(columns().get(table.column(name)))
        : columns().stream().filter(column -> numbered.matcher(column.header).matches()).toList();
  }

  private Column named(String name, String flag) {
    return columns().get(table.require(name, flag));
  }

  List<Column> columns() {
    return table.columns();
  }

  Shape shape() {
    return options.get(ReadOptions.LAYOUT);
  }

  boolean design(String... ids) {
    return Designs.stated(options, ids);
  }

  /** Tells whether counts are said to have no upper limit. */
  boolean unlimited() {
    return options.has(ReadOptions.OCCASIONS)
        ? options.get(ReadOptions.OCCASIONS).unlimited()
        : design(Designs.REGISTER);
  }

  /** Tells whether a flag splits, filters or models by a column, which then only describes rows. */
  boolean reserved(Column column) {
    return reserved.contains(column);
  }

  /** Tells whether no two lines of one group agree in some columns. */
  boolean distinguish(List<Column> columns) {
    return table.combinations(Stream.concat(columns.stream(), by.stream()).toList())
        == table.lines();
  }

  /** Tells whether no value of a column comes twice in one group. */
  boolean unique(Column column) {
    return !column.repeats()
        || (!by.isEmpty() && !by.contains(column) && distinguish(List.of(column)));
  }

  boolean anyNamed(Meaning... meanings) {
    return columns().stream()
        .anyMatch(
            column ->
                !stated.containsKey(column)
                    && column.name.key.length() > 1
                    && column.name.is(meanings));
  }
}
