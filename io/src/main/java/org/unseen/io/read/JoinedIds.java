package org.unseen.io.read;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.unseen.core.Options;
import org.unseen.core.data.ColumnRole;

/** Makes one id of several columns, such as a clinic and its own numbers. */
final class JoinedIds {
  private JoinedIds() {}

  /** Returns the columns that are stated to be ids. */
  static List<Column> parts(Table table, Options options) {
    return options.has(ReadOptions.ROLES)
        ? new Clues(table, table, List.of(), options)
            .stated.entrySet().stream()
                .filter(use -> use.getValue() == ColumnRole.ID)
                .map(Map.Entry::getKey)
                .toList()
        : List.of();
  }

  /**
   * Returns the table with one more column, which joins them. A row with no tag still has no id.
   */
  static Table table(Table table, List<Column> parts) {
    List<Column> tags = parts.stream().filter(part -> part.name.suggests(Meaning.ID)).toList();
    tags.forEach(tag -> Ids.requireExact(table, tag));
    String name = parts.stream().map(Column::handle).collect(Collectors.joining(" + "));
    return table.rewritten(
        Stream.concat(table.header().stream(), Stream.of(name)).toList(),
        row -> {
          String id =
              tags.stream()
                  .map(tag -> row.cell(tag.index))
                  .filter(cell -> !Ids.real(cell))
                  .findFirst()
                  .orElseGet(
                      () ->
                          parts.stream()
                              .map(part -> row.cell(part.index))
                              .collect(Collectors.joining("/")));
          return Stream.of(
              Stream.concat(
                      IntStream.range(0, table.header().size()).mapToObj(row::cell), Stream.of(id))
                  .toList());
        });
  }

  /** Returns the options under which that column is the id, and its parts are categories. */
  static Options options(Table table, List<Column> parts, Options given) {
    List<String> roles = new ArrayList<>(given.get(ReadOptions.ROLES));
    parts.forEach(part -> roles.add(part.handle() + "=category"));
    roles.add((table.header().size() + 1) + "=id");
    return given.with(ReadOptions.ROLES, roles);
  }
}
