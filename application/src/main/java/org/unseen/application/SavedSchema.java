package org.unseen.application;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.unseen.core.Option;
import org.unseen.core.data.ColumnRole;
import org.unseen.io.read.Outline;

/**
 * How a table was read. It holds a later reader, which may guess otherwise, to the same reading.
 *
 * @param design the id of the kind of study
 * @param layout the id of the layout, or empty text if the data are no table
 * @param roles the names of the columns with each role
 */
public record SavedSchema(String design, String layout, Map<ColumnRole, List<String>> roles) {
  /**
   * Returns the schema of what was read. Columns that share a name are left out.
   *
   * @throws InputException if the data were refused
   */
  public static SavedSchema of(Inspection found) {
    if (found.refusal().isPresent()) {
      throw found.refusal().get();
    }
    Map<ColumnRole, List<String>> roles = new LinkedHashMap<>();
    named(found)
        .forEach(
            (name, column) ->
                found
                    .use(column)
                    .ifPresent(
                        use ->
                            roles
                                .computeIfAbsent(use.role(), role -> new ArrayList<>())
                                .add(name)));
    return new SavedSchema(
        found.design().orElseThrow().id(), found.outline().map(Outline::layout).orElse(""), roles);
  }

  /** Tells whether data were read in this way. Columns that came or went do not count. */
  boolean describes(Inspection found) {
    if (found.refusal().isPresent()) {
      return false;
    }
    SavedSchema now = of(found);
    Map<String, ColumnRole> present = now.byName();
    return design.equals(now.design)
        && layout.equals(now.layout)
        && byName().entrySet().stream()
            .allMatch(use -> present.getOrDefault(use.getKey(), use.getValue()) == use.getValue());
  }

  /** Returns the value of the option that states these roles for the columns that are there. */
  String stated(Inspection found) {
    Map<String, ColumnRole> saved = byName();
    return named(found).entrySet().stream()
        .flatMap(
            column ->
                Stream.ofNullable(saved.get(column.getKey()))
                    .map(
                        role ->
                            found.columns().get(column.getValue()).handle()
                                + "="
                                + Option.text(role)))
        .collect(Collectors.joining(","));
  }

  private Map<String, ColumnRole> byName() {
    Map<String, ColumnRole> byName = new HashMap<>();
    roles.forEach((role, names) -> names.forEach(name -> byName.put(name, role)));
    return byName;
  }

  // The place of each column whose name is its own.
  private static Map<String, Integer> named(Inspection found) {
    Map<String, Integer> places = new LinkedHashMap<>();
    for (int column = 0; column < found.columns().size(); column++) {
      places.merge(found.columns().get(column).name(), column, (one, other) -> -1);
    }
    places.values().removeIf(place -> place < 0);
    return places;
  }
}
