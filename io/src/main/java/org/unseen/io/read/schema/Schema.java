package org.unseen.io.read.schema;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.unseen.core.Option;
import org.unseen.core.Options;
import org.unseen.core.data.ColumnRole;
import org.unseen.io.read.profile.Column;

/**
 * All that is needed to read a table with no guess. It is the same thing as a set of flags.
 *
 * @param layout the id of the layout
 * @param roles each column's role, in the order in which the columns of one role are taken
 * @param options the filters and every other option
 */
public record Schema(String layout, Map<Column, ColumnRole> roles, Options options) {
  public Schema {
    roles = Collections.unmodifiableMap(new LinkedHashMap<>(roles));
  }

  public ColumnRole role(Column column) {
    return roles.getOrDefault(column, ColumnRole.IGNORE);
  }

  /** Returns the columns with some roles, role by role. */
  public List<Column> all(ColumnRole... wanted) {
    return Stream.of(wanted)
        .flatMap(role -> roles.keySet().stream().filter(column -> role(column) == role))
        .toList();
  }

  public Optional<Column> first(ColumnRole role) {
    return all(role).stream().findFirst();
  }

  public boolean has(ColumnRole role) {
    return roles.containsValue(role);
  }

  /** Returns the index of the column with a role, or −1. */
  public int index(ColumnRole role) {
    return first(role).map(column -> column.index).orElse(-1);
  }

  /**
   * Returns the flag that states the roles of some columns. Four or more neighbours make a range.
   */
  public List<String> roleFlag(Predicate<Column> wanted) {
    return roleFlag(roles.keySet().stream().filter(wanted).toList(), this::role);
  }

  public static List<String> roleFlag(List<Column> columns, Function<Column, ColumnRole> role) {
    List<String> pairs = new ArrayList<>();
    for (int from = 0; from < columns.size(); ) {
      Column first = columns.get(from);
      int to = from;
      while (to + 1 < columns.size()
          && columns.get(to + 1).index == columns.get(to).index + 1
          && role.apply(columns.get(to + 1)) == role.apply(first)) {
        to++;
      }
      boolean range = to - from > 2;
      pairs.add(
          first.handle()
              + (range ? ".." + columns.get(to).handle() : "")
              + "="
              + Option.text(role.apply(first)));
      from = (range ? to : from) + 1;
    }
    return pairs.isEmpty() ? List.of() : List.of("--role", String.join(",", pairs));
  }
}
