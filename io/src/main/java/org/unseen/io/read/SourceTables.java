package org.unseen.io.read;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.unseen.core.Options;

/** Stacks a sheet or a file for each list into one table, with a row for each id on each list. */
final class SourceTables {
  static final String ID = "id";
  static final String SOURCE = "source";

  private SourceTables() {}

  /** Returns the table of the ids, the names of the lists, and the columns that all share. */
  static Table stack(String name, Map<String, Table> lists, Options options, Notes notes) {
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
          Ids.requireExact(table, id);
          int[] columns = shared.stream().mapToInt(table::column).toArray();
          List<Column> left =
              table.columns().stream()
                  .filter(
                      column ->
                          !column.equals(id)
                              && IntStream.of(columns).noneMatch(index -> index == column.index))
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
        options.get(ReadOptions.DECIMAL));
  }

  /** Returns the options under which the stacked table is read. */
  static Options options(Options given) {
    List<String> others =
        Groups.pairs(given.get(ReadOptions.ROLES), true).stream()
            .filter(pair -> !statesId(pair))
            .toList();
    return Declarations.withRoles(
        given.with(ReadOptions.ROLES, others), List.of(ID + "=id", SOURCE + "=source"));
  }

  private static boolean statesId(String pair) {
    return pair.matches("(?i).*=\\s*id");
  }

  private static Column id(Table table, Options options) {
    List<Column> columns = table.columns();
    List<Column> stated =
        Groups.pairs(options.get(ReadOptions.ROLES), true).stream()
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
              + " holds the ids that the lists share. Give --role COLUMN=id.");
    }
    return likely.get(0);
  }
}
