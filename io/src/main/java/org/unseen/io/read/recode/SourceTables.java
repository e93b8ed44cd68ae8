package org.unseen.io.read.recode;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.unseen.core.Options;
import org.unseen.io.read.profile.Column;
import org.unseen.io.read.profile.Profile;
import org.unseen.io.read.source.CellStore;
import org.unseen.io.read.source.Declarations;
import org.unseen.io.read.source.Faults;
import org.unseen.io.read.source.Notes;
import org.unseen.io.read.source.ReadFlags;
import org.unseen.io.read.source.Row;
import org.unseen.io.read.source.Unclear;
import org.unseen.io.read.table.Table;
import org.unseen.io.read.words.Cells;
import org.unseen.io.read.words.Meaning;

/** Stacks a sheet or a file for each list into one table, with a row for each id on each list. */
public final class SourceTables {
  public static final String ID = "id";
  public static final String SOURCE = "source";

  private SourceTables() {}

  /** Tells whether the study is said to be of lists. */
  public static boolean lists(Options options) {
    return options.get(Options.DESIGN).matches("lists|two-samples");
  }

  /** Returns the table of the ids, the names of the lists, and the columns that all share. */
  public static Table stack(String name, Map<String, Table> lists, Options options, Notes notes) {
    Map<Table, Column> ids = new HashMap<>();
    lists.values().forEach(table -> ids.put(table, id(table, options)));
    Table first = lists.values().iterator().next();
    List<String> shared =
        first.header().stream()
            .filter(header -> !List.of(ID, SOURCE).contains(Cells.key(header)))
            .filter(
                header ->
                    lists.values().stream()
                        .allMatch(
                            table ->
                                table.column(header) >= 0
                                    && table.column(header)
                                        != Objects.requireNonNull(ids.get(table)).index))
            .toList();
    CellStore store = new CellStore(2 + shared.size());
    lists.forEach(
        (list, table) -> {
          Column id = Objects.requireNonNull(ids.get(table));
          Faults.check(
              table.rows(),
              row -> {
                if (Cells.missing(row.cell(id.index))) {
                  throw table.fault(row, id.index, "Give each record the id of its individual.");
                }
              });

          int[] columns = shared.stream().mapToInt(table::column).toArray();
          List<Column> left =
              new Profile(table)
                  .columns().stream()
                      .filter(
                          column ->
                              column.index != id.index
                                  && IntStream.of(columns)
                                      .noneMatch(index -> index == column.index))
                      .toList();
          notes.add(
              "The list '"
                  + list
                  + "' has its ids in the column "
                  + id
                  + "."
                  + (left.isEmpty()
                      ? ""
                      : " Its columns "
                          + Notes.some(left)
                          + " are not in every list, and were left out."));
          // A bare column of ids has its first in the place of a header.
          if (table.header().size() == 1 && id.name.unknown() && id.header.matches(".*\\d.*")) {
            store.add(1, List.of(id.header, list));
          }
          for (Row row : table.rows()) {
            store.add(
                row.line(),
                Stream.concat(
                        Stream.of(row.cell(id.index), list),
                        IntStream.of(columns).mapToObj(row::cell))
                    .toList(),
                row.copies());
          }
        });
    return new Table(
        name,
        Stream.concat(Stream.of(ID, SOURCE), shared.stream()).toList(),
        store,
        ' ',
        options.get(ReadFlags.DECIMAL));
  }

  /** Returns the options under which the stacked table is read. */
  public static Options options(Options given) {
    List<String> others =
        ReadFlags.pairs(given.get(ReadFlags.ROLES), true).stream()
            .filter(pair -> !statesId(pair))
            .toList();
    return Declarations.withRoles(
        given.with(ReadFlags.ROLES, others), List.of(ID + "=id", SOURCE + "=source"));
  }

  private static boolean statesId(String pair) {
    return pair.matches("(?i).*=\\s*id");
  }

  private static Column id(Table table, Options options) {
    List<Column> columns = new Profile(table).columns();
    List<Column> stated =
        ReadFlags.pairs(options.get(ReadFlags.ROLES), true).stream()
            .filter(SourceTables::statesId)
            .map(pair -> table.column(pair.substring(0, pair.lastIndexOf('=')).strip()))
            .filter(index -> index >= 0)
            .map(columns::get)
            .toList();
    List<Column> named =
        columns.stream().filter(column -> column.name.suggests(Meaning.ID)).toList();
    // Each list may number its own rows, which match nothing on another.
    List<Column> likely =
        !stated.isEmpty()
            ? stated
            : columns.size() == 1
                ? columns
                : named.size() > 1
                    ? named.stream().filter(column -> !column.rowNumbers()).toList()
                    : named;
    if (likely.size() != 1
        || (stated.isEmpty()
            && columns.size() > 1
            && likely.get(0).rowNumbers()
            && likely.get(0).min() <= 1
            && columns.stream().anyMatch(column -> column.text() && !column.repeats()))) {
      throw table.refusal(
          "It is not clear which of the columns "
              + table.names()
              + " holds the ids that the lists share, which --role COLUMN=id says.",
          columns.stream()
              .filter(column -> column.labels() && stated.isEmpty())
              .map(
                  column ->
                      Unclear.Answer.of(
                          "The ids are in " + column, ReadFlags.ROLES, column.handle() + "=id"))
              .toArray(Unclear.Answer[]::new));
    }
    return likely.get(0);
  }
}
