package org.unseen.io.read;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.BinaryOperator;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.unseen.core.MethodOptions;
import org.unseen.core.Options;

/**
 * Rewrites the tables that name each individual's lists, or each list's individuals, in a usual
 * layout.
 */
final class NamedLists {
  private static final List<Pattern> JOINS =
      Stream.of(";", "\\|", ",", "\\+", "&", "/", " and ", " ").map(Pattern::compile).toList();
  private static final Pattern ONLY = Pattern.compile("(?i)^only | only$");

  /** The label of the middle of a Venn diagram. */
  static final Pattern EVERY =
      Pattern.compile("(?i)both|all (three|four|five|[3-9])( sources| lists)?");

  private static final Pattern NONE = Pattern.compile("(?i)none|neither");

  private NamedLists() {}

  static Table rewrite(Table table, Options options, Notes notes) {
    boolean lists = Designs.stated(options, Designs.LISTS, Designs.TWO_SAMPLES);
    if ((!lists && options.has(Options.DESIGN))
        || options.has(ReadOptions.LAYOUT)
        || options.has(ReadOptions.COLUMNS)
        || otherwiseLaidOut(table)) {
      return table;
    }
    List<String> flagged =
        Stream.of(
                options.get(ReadOptions.ROLES),
                options.get(ReadOptions.WHERE),
                options.get(MethodOptions.COVARIATES),
                List.of(options.get(MethodOptions.STRATA)),
                List.of(options.get(ReadOptions.BY).split(",", -1)))
            .flatMap(List::stream)
            .map(pair -> Cells.key(pair.split("=", -1)[0].strip()))
            .toList();
    List<Column> texts =
        table.columns().stream()
            .filter(column -> column.text() && !flagged.contains(Cells.key(column.header)))
            .toList();
    for (List<Column> run : NumberedColumns.runs(texts)) {
      if (run.get(0).name.suggests(Meaning.SOURCE)
          && run.get(0).repeats()
          && run.stream().anyMatch(column -> column.filled < table.lines())
          && table.rows().stream().noneMatch(row -> Cells.missing(row.cell(run.get(0).index)))) {
        return spread(
            table,
            run,
            row ->
                run.stream()
                    .map(column -> row.cell(column.index))
                    .filter(cell -> !Cells.missing(cell))
                    .toList(),
            notes);
      }
    }
    boolean marked =
        table.columns().stream()
                .filter(
                    column ->
                        column.onlyMarks()
                            && column.varies()
                            && !column.name.suggests(Meaning.TRAIT))
                .count()
            > 1;
    for (Column column : texts) {
      boolean named =
          (lists && !marked)
              || column.name.suggests(Meaning.SOURCE)
              || column.name.counts(Meaning.SOURCE);
      boolean tally = table.header().size() == 2 && !column.repeats() && !column.sites();
      Optional<Pattern> join = named || tally ? join(table, column) : Optional.empty();
      if (join.isPresent() && !column.name.suggests(Meaning.NOTE, Meaning.TRAIT)) {
        if (column.any(cell -> cell.matches("(?i)all( sources| lists)?"))) {
          throw table.refusal(
              "The label 'All' in the column "
                  + column
                  + " could mean those on every list, or the total. Name the lists, or remove the row.");
        }
        return spread(
            table, List.of(column), row -> parts(row.cell(column.index), join.get()), notes);
      }
    }
    return lists && sharesIds(table) ? stacked(table, notes) : table;
  }

  private static boolean otherwiseLaidOut(Table table) {
    return table.columns().stream()
        .anyMatch(
            column ->
                (column.species() && column.varies())
                    || (column.name.suggests(Meaning.ID) && column.repeats()));
  }

  private static List<String> parts(String cell, Pattern join) {
    return Cells.missing(cell) || NONE.matcher(cell).matches()
        ? List.of()
        : EVERY.matcher(cell).matches()
            ? List.of(cell)
            : join.splitAsStream(ONLY.matcher(cell).replaceAll(""))
                .map(String::strip)
                .filter(part -> !part.isEmpty())
                .toList();
  }

  // A sign joins lists if it leaves a few names, and most labels with it are made of names that
  // also stand alone.
  private static Optional<Pattern> join(Table table, Column column) {
    Dictionary texts = table.texts(column.index);
    return JOINS.stream()
        .filter(join -> texts.size() <= 1 << HistoryColumns.MOST_LISTS)
        .filter(
            join -> {
              List<List<String>> labels =
                  IntStream.range(0, texts.size())
                      .mapToObj(code -> parts(Cells.fold(texts.text(code)), join))
                      .toList();
              Set<String> alone =
                  labels.stream()
                      .filter(parts -> parts.size() == 1)
                      .map(parts -> parts.get(0))
                      .collect(Collectors.toSet());
              List<List<String>> joined =
                  labels.stream().filter(parts -> parts.size() > 1).toList();
              return labels.stream().flatMap(List::stream).distinct().count()
                      <= HistoryColumns.MOST_LISTS
                  && 2 * joined.stream().filter(alone::containsAll).count() > joined.size();
            })
        .findFirst();
  }

  private static Table spread(
      Table table, List<Column> columns, Function<Row, List<String>> named, Notes notes) {
    Map<String, String> lists = new TreeMap<>();
    table
        .rows()
        .forEach(
            row ->
                named.apply(row).stream()
                    .filter(EVERY.asMatchPredicate().negate())
                    .forEach(
                        name ->
                            lists.merge(
                                Labels.look(name),
                                name,
                                BinaryOperator.minBy(Comparator.naturalOrder()))));
    if (lists.size() > HistoryColumns.MOST_LISTS
        || lists.values().stream().anyMatch(name -> table.column(name) >= 0)) {
      return table;
    }
    notes.add(
        "The names in "
            + Notes.some(columns)
            + " were read as the lists "
            + String.join(", ", lists.values())
            + ".");
    List<Column> rest =
        table.columns().stream().filter(column -> !columns.contains(column)).toList();
    return table.rewritten(
        Stream.concat(rest.stream().map(column -> column.header), lists.values().stream()).toList(),
        row -> {
          List<String> names = named.apply(row);
          boolean every = names.stream().anyMatch(EVERY.asMatchPredicate());
          List<String> own = names.stream().map(Labels::look).toList();
          return Stream.of(
              Stream.concat(
                      rest.stream().map(column -> row.cell(column.index)),
                      lists.keySet().stream().map(list -> every || own.contains(list) ? "1" : "0"))
                  .toList());
        });
  }

  // No column repeats a label, and each shares some labels with the others.
  private static boolean sharesIds(Table table) {
    List<Column> columns = table.columns();
    if (columns.size() < 2
        || columns.size() > HistoryColumns.MOST_LISTS
        || !columns.stream()
            .allMatch(
                column ->
                    column.labels()
                        && !column.repeats()
                        && column.distinct > 3
                        && !column.name.is(Meaning.ID))) {
      return false;
    }
    Map<String, Long> found =
        table.rows().stream()
            .flatMap(row -> columns.stream().map(column -> row.cell(column.index)))
            .filter(cell -> !Cells.missing(cell))
            .collect(Collectors.groupingBy(cell -> cell, Collectors.counting()));
    return columns.stream()
        .allMatch(column -> column.any(cell -> found.getOrDefault(cell, 0L) > 1));
  }

  private static Table stacked(Table table, Notes notes) {
    notes.add("Each column was read as the ids on one list.");
    return table.rewritten(
        List.of(SourceTables.ID, SourceTables.SOURCE),
        row ->
            table.columns().stream()
                .filter(column -> !Cells.missing(row.cell(column.index)))
                .map(column -> List.of(row.cell(column.index), column.header)));
  }
}
