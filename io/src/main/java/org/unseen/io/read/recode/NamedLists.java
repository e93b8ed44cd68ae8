package org.unseen.io.read.recode;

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
import org.unseen.io.read.profile.Column;
import org.unseen.io.read.profile.NumberedColumns;
import org.unseen.io.read.profile.Profile;
import org.unseen.io.read.source.Dictionary;
import org.unseen.io.read.source.Notes;
import org.unseen.io.read.source.ReadFlags;
import org.unseen.io.read.source.Row;
import org.unseen.io.read.table.Labels;
import org.unseen.io.read.words.Cells;
import org.unseen.io.read.words.Meaning;
import org.unseen.io.read.words.Terms;

/**
 * Rewrites the tables that name each individual's lists, or each list's individuals, in a usual
 * layout.
 */
public final class NamedLists {
  private static final List<Pattern> JOINS =
      Stream.of(";", "\\|", ",", "\\+", "&", "/", " and ", " ").map(Pattern::compile).toList();
  private static final Pattern ONLY = Pattern.compile("(?i)^only | only$");

  private static final Pattern NONE = Pattern.compile("(?i)none|neither");

  private static final int MOST_LISTS = 16;

  private NamedLists() {}

  public static Profile rewrite(Profile profile, Options options, Notes notes) {
    boolean lists = SourceTables.lists(options);
    if ((!lists && options.has(Options.DESIGN))
        || !options.get(ReadFlags.LAYOUT).matches("detect|histories|sources")
        || options.has(ReadFlags.COLUMNS)
        || otherwiseLaidOut(profile)) {
      return profile;
    }
    List<String> flagged =
        Stream.of(
                options.get(ReadFlags.ROLES),
                options.get(ReadFlags.WHERE),
                options.get(MethodOptions.COVARIATES),
                List.of(options.get(MethodOptions.STRATA).split(",", -1)),
                List.of(options.get(ReadFlags.BY).split(",", -1)))
            .flatMap(List::stream)
            .map(pair -> Cells.key(pair.split("=", -1)[0].strip()))
            .toList();
    List<Column> texts =
        profile.columns().stream()
            .filter(column -> column.text() && !flagged.contains(Cells.key(column.header)))
            .toList();
    for (List<Column> run : NumberedColumns.runs(texts)) {
      if (run.get(0).name.suggests(Meaning.SOURCE)
          && run.get(0).repeats()
          && run.stream().anyMatch(column -> column.filled < profile.table.lines())
          && profile.table.rows().stream()
              .noneMatch(row -> Cells.missing(row.cell(run.get(0).index)))) {
        return spread(
            profile,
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
        profile.columns().stream()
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
      boolean tally =
          profile.table.header().size() == 2 && !column.repeats() && !Subjects.sites(column);
      Optional<Pattern> join = named || tally ? join(profile, column) : Optional.empty();
      if (join.isPresent() && !column.name.suggests(Meaning.NOTE, Meaning.TRAIT)) {
        if (column.any(cell -> cell.matches("(?i)all( sources| lists)?"))) {
          throw profile.table.refusal(
              "The label 'All' in the column "
                  + column
                  + " could mean those on every list, or the total. Name the lists, or remove the row.");
        }
        return spread(
            profile, List.of(column), row -> parts(row.cell(column.index), join.get()), notes);
      }
    }
    return lists && sharesIds(profile) ? stacked(profile, notes) : profile;
  }

  private static boolean otherwiseLaidOut(Profile profile) {
    return profile.columns().stream()
        .anyMatch(
            column ->
                (Subjects.species(column) && column.varies())
                    || (column.name.suggests(Meaning.ID) && column.repeats()));
  }

  private static List<String> parts(String cell, Pattern join) {
    return Cells.missing(cell) || NONE.matcher(cell).matches()
        ? List.of()
        : Terms.EVERY_LIST.matcher(cell).matches()
            ? List.of(cell)
            : join.splitAsStream(ONLY.matcher(cell).replaceAll(""))
                .map(String::strip)
                .filter(part -> !part.isEmpty())
                .toList();
  }

  // A sign joins lists if it leaves a few names, and most labels with it are made of names that
  // also stand alone.
  private static Optional<Pattern> join(Profile profile, Column column) {
    Dictionary texts = profile.table.texts(column.index);
    return JOINS.stream()
        .filter(join -> texts.size() <= 1 << MOST_LISTS)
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
              return labels.stream().flatMap(List::stream).distinct().count() <= MOST_LISTS
                  && 2 * joined.stream().filter(alone::containsAll).count() > joined.size();
            })
        .findFirst();
  }

  private static Profile spread(
      Profile profile, List<Column> columns, Function<Row, List<String>> named, Notes notes) {
    Map<String, String> lists = new TreeMap<>();
    profile
        .table
        .rows()
        .forEach(
            row ->
                named.apply(row).stream()
                    .filter(Terms.EVERY_LIST.asMatchPredicate().negate())
                    .forEach(
                        name ->
                            lists.merge(
                                Labels.look(name),
                                name,
                                BinaryOperator.minBy(Comparator.naturalOrder()))));
    if (lists.size() > MOST_LISTS
        || lists.values().stream().anyMatch(name -> profile.table.column(name) >= 0)) {
      return profile;
    }
    notes.add(
        "The names in "
            + Notes.some(columns)
            + " were read as the lists "
            + String.join(", ", lists.values())
            + ".");
    List<Column> rest =
        profile.columns().stream().filter(column -> !columns.contains(column)).toList();
    return new Profile(
        profile.table.rewritten(
            Stream.concat(rest.stream().map(column -> column.header), lists.values().stream())
                .toList(),
            row -> {
              List<String> names = named.apply(row);
              boolean every = names.stream().anyMatch(Terms.EVERY_LIST.asMatchPredicate());
              List<String> own = names.stream().map(Labels::look).toList();
              return Stream.of(
                  Stream.concat(
                          rest.stream().map(column -> row.cell(column.index)),
                          lists.keySet().stream()
                              .map(list -> every || own.contains(list) ? "1" : "0"))
                      .toList());
            }));
  }

  // No column repeats a label, and each shares some labels with the others.
  private static boolean sharesIds(Profile profile) {
    List<Column> columns = profile.columns();
    if (columns.size() < 2
        || columns.size() > MOST_LISTS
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
        profile.table.rows().stream()
            .flatMap(row -> columns.stream().map(column -> row.cell(column.index)))
            .filter(cell -> !Cells.missing(cell))
            .collect(Collectors.groupingBy(cell -> cell, Collectors.counting()));
    return columns.stream()
        .allMatch(column -> column.any(cell -> found.getOrDefault(cell, 0L) > 1));
  }

  private static Profile stacked(Profile profile, Notes notes) {
    notes.add("Each column was read as the ids on one list.");
    return new Profile(
        profile.table.rewritten(
            List.of(SourceTables.ID, SourceTables.SOURCE),
            row ->
                profile.columns().stream()
                    .filter(column -> !Cells.missing(row.cell(column.index)))
                    .map(column -> List.of(row.cell(column.index), column.header))));
  }
}
