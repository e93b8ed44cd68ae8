package org.unseen.web;

import java.util.EnumMap;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.unseen.application.Inspection;
import org.unseen.core.Option;
import org.unseen.core.data.ColumnRole;
import org.unseen.core.data.Histories;
import org.unseen.core.data.Input;
import org.unseen.core.spi.DesignDescriptor;
import org.unseen.io.read.Outline;

/** The columns of a table that are worth offering for each job. */
final class ColumnChoices {
  static final int MOST_PAIRED_LISTS = 8;

  private static final Set<ColumnRole> SPARE =
      EnumSet.of(ColumnRole.COVARIATE, ColumnRole.CATEGORY, ColumnRole.IGNORE);
  // A column with one of these roles labels the rows, unless it is one of many that hold counts.
  private static final Set<ColumnRole> LABELLING =
      EnumSet.of(
          ColumnRole.SITE,
          ColumnRole.SESSION,
          ColumnRole.SPECIES,
          ColumnRole.STRATUM,
          ColumnRole.OBSERVER,
          ColumnRole.VISIT);

  private final Inspection found;

  ColumnChoices(Inspection found) {
    this.found = found;
  }

  /** Returns the columns that can split the rows into groups. */
  List<Field.Choice> labels() {
    return columns(role -> role == ColumnRole.TRAP)
        .filter(this::groups)
        .map(
            column ->
                new Field.Choice(
                    column.handle(),
                    column.name().isEmpty() ? "Column " + column.handle() : column.name(),
                    ""))
        .toList();
  }

  /**
   * Returns the names that can model detection. A column for each visit, as wind1 to wind3, is one.
   */
  List<String> ofDetection() {
    boolean observers = with(ColumnRole.SEEN) > 0;
    List<String> names =
        varying(role -> role == ColumnRole.SIZE || (role == ColumnRole.DISTANCE && observers));
    Set<String> stems = stems(names);
    return names.stream()
        .map(name -> stems.contains(stem(name)) ? stem(name) : name)
        .distinct()
        .toList();
  }

  /** Returns the names that can model the number at a site. */
  List<String> ofSites() {
    List<String> names = varying(role -> false);
    Set<String> stems = stems(names);
    return names.stream().filter(name -> !stems.contains(stem(name))).toList();
  }

  // A column with a value for each row, or with too many to list, names rows and not groups.
  private boolean groups(Outline.Column column) {
    return column.values().size() > 1
        && column.values().size() < found.outline().map(Outline::lines).orElse(0L);
  }

  private List<String> varying(Predicate<ColumnRole> also) {
    return columns(also)
        .filter(
            column ->
                column.handle().equals(column.name())
                    && (groups(column) || (column.numeric() && column.values().size() != 1)))
        .map(Outline.Column::name)
        .toList();
  }

  // The stems that have a numbered column for each visit or pass.
  private Set<String> stems(List<String> names) {
    long occasions = Math.max(with(ColumnRole.VISIT), with(ColumnRole.CATCH));
    Map<String, Long> counts =
        names.stream().collect(Collectors.groupingBy(ColumnChoices::stem, Collectors.counting()));
    return counts.keySet().stream()
        .filter(stem -> occasions > 1 && counts.getOrDefault(stem, 0L) == occasions)
        .collect(Collectors.toSet());
  }

  /** Returns each pair of lists, unless they are too many to pick from. */
  List<String> pairsOfLists() {
    List<String> lists =
        found.input().flatMap(input -> input.groups().get(0).data().as(Histories.class)).stream()
            .flatMap(histories -> histories.design().names().stream())
            .toList();
    return lists.size() > MOST_PAIRED_LISTS
            || lists.stream().anyMatch(name -> name.matches(".*[,:].*"))
        ? List.of()
        : pairs(lists);
  }

  /** Returns each pair of some names, as the term for their interaction. */
  static List<String> pairs(List<String> names) {
    return IntStream.range(0, names.size())
        .boxed()
        .flatMap(a -> names.stream().skip(a + 1L).map(b -> names.get(a) + ":" + b))
        .toList();
  }

  private static String stem(String name) {
    return name.replaceFirst("(?<=\\D)[ ._-]?\\d+$", "");
  }

  private Stream<Outline.Column> columns(Predicate<ColumnRole> also) {
    String counted = found.design().map(DesignDescriptor::individuals).orElse("");
    Map<ColumnRole, Long> counts = new EnumMap<>(ColumnRole.class);
    return IntStream.range(0, found.columns().size())
        .filter(
            column ->
                found
                    .use(column)
                    .map(Input.Column::role)
                    .map(
                        role ->
                            SPARE.contains(role)
                                || also.test(role)
                                || (LABELLING.contains(role)
                                    && !Option.text(role).equals(counted)
                                    && (!found.columns().get(column).numeric()
                                        || counts.computeIfAbsent(role, this::with) == 1)))
                    .orElse(true))
        .mapToObj(found.columns()::get);
  }

  private long with(ColumnRole role) {
    return found.input().stream()
        .flatMap(input -> input.columns().stream())
        .filter(column -> column.role() == role)
        .count();
  }
}
