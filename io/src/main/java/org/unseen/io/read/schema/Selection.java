package org.unseen.io.read.schema;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.unseen.core.MethodOptions;
import org.unseen.core.Options;
import org.unseen.io.read.profile.Column;
import org.unseen.io.read.profile.Profile;
import org.unseen.io.read.source.Notes;
import org.unseen.io.read.source.ReadFlags;
import org.unseen.io.read.source.Row;
import org.unseen.io.read.table.Table;

/** The rows of a table that pass the filters, and the columns that flags split or model them by. */
public final class Selection {
  /** Every row, before any filter. */
  public final Profile whole;

  /** The rows that pass the filters. Schemas name its columns. */
  public final Profile kept;

  public final List<Filter> filters;
  public final List<Column> by;
  public final Optional<Column> strata;

  /** The columns that split or filter the rows. */
  public final List<Column> selecting;

  /** The columns that {@code --covariates} and {@code --abundance} name, and any crossed strata. */
  public final List<Column> modelled;

  /** What the filters left out. */
  public final Notes notes = new Notes();

  public final StudyArea area;
  private final Options options;

  public Selection(Profile whole, StudyArea area, Options options) {
    this.area = area;
    this.options = options;
    this.whole = whole;
    filters =
        ReadFlags.pairs(options.get(ReadFlags.WHERE), false).stream()
            .map(text -> Filter.of(text, whole.table, options, notes))
            .toList();
    Profile passed = whole;
    for (Filter filter : filters) {
      long before = passed.lines();
      passed = passed.where(filter.test());
      if (passed.rows().isEmpty()) {
        throw whole.table.refusal(
            "No row has "
                + filter.text()
                + ". Give --where COLUMN=VALUE with a value from the file.");
      }
      notes.count("Rows without " + filter.text() + " were left out", before - passed.lines());
    }
    kept = passed;
    String split = options.get(ReadFlags.BY);
    by =
        options.has(ReadFlags.BY)
            ? terms(split, ",").map(name -> named(name, "--by")).distinct().toList()
            : List.of();
    List<Column> crossed =
        options.has(MethodOptions.STRATA)
            ? terms(options.get(MethodOptions.STRATA), ",")
                .map(name -> named(name, "--strata"))
                .toList()
            : List.of();
    strata = crossed.size() == 1 ? Optional.of(crossed.get(0)) : Optional.empty();
    selecting =
        Column.both(
            by, filters.stream().map(filter -> kept.columns().get(filter.column())).toList());
    modelled =
        Stream.concat(
                Stream.concat(
                        options.get(MethodOptions.COVARIATES).stream(),
                        options.get(MethodOptions.ABUNDANCE).stream())
                    .flatMap(term -> terms(term, ":"))
                    .flatMap(this::covariate),
                crossed.size() > 1 ? crossed.stream() : Stream.empty())
            .distinct()
            .toList();
  }

  /** Returns the parts of a text, unless it is the name of a column. */
  public Stream<String> terms(String text, String separator) {
    return kept.table.column(text) >= 0
        ? Stream.of(text)
        : Stream.of(text.split(separator, -1)).map(String::strip);
  }

  /** Returns the column of a name, or else the numbered columns with that stem. */
  public Stream<Column> covariate(String name) {
    Pattern numbered = Pattern.compile("(?iu)" + Pattern.quote(name) + "[ ._-]?\\d{1,9}");
    return kept.table.column(name) >= 0
        ? Stream.of(named(name, "--covariates"))
        : kept.columns().stream().filter(column -> numbered.matcher(column.header).matches());
  }

  /**
   * Returns the test of the filters on a column, for the column of another table that holds the
   * same.
   */
  public Predicate<Row> filtering(Column own, Table other, int column) {
    Table alike =
        other.recoded(
            whole.table.header(),
            (row, c) -> c == own.index ? row.cell(column) : Long.toString(row.line()));
    for (Filter filter : filters) {
      alike =
          filter.column() == own.index
              ? alike.where(Filter.of(filter.text(), alike, options, new Notes()).test())
              : alike;
    }
    Set<Long> lines = alike.rows().stream().map(Row::line).collect(Collectors.toSet());
    return row -> lines.contains(row.line());
  }

  public Column named(String name, String flag) {
    return kept.columns().get(kept.table.require(name, flag));
  }

  /** Tells whether a flag splits the rows or models them by a column. */
  public boolean describes(Column column) {
    return by.contains(column) || modelled.contains(column) || strata.equals(Optional.of(column));
  }
}
