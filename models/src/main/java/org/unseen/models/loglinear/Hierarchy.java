package org.unseen.models.loglinear;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.unseen.core.InputException;

/**
 * The terms of a model: every list, and interactions with all that they contain.
 *
 * @param lists the number of lists
 * @param terms sets of lists as bits, by order and then by value
 * @param slopes the effects of covariates on the lists
 */
record Hierarchy(int lists, List<Integer> terms, Set<Slope> slopes) {
  private static final int MOST_TERMS = 500;

  Hierarchy {
    terms =
        terms.stream()
            .distinct()
            .sorted(
                Comparator.comparingInt(Integer::bitCount).thenComparing(Comparator.naturalOrder()))
            .toList();
  }

  /** Returns the model of independent lists with some effects of covariates. */
  static Hierarchy independence(int lists, List<Slope> slopes) {
    return new Hierarchy(
        lists, IntStream.range(0, lists).mapToObj(list -> 1 << list).toList(), Set.copyOf(slopes));
  }

  /**
   * Reads interactions such as {@code a:b}, whose lists are given by name or by number. The model
   * has all of some effects of covariates, unless some are named, as in {@code a:sex}.
   */
  static Hierarchy parse(List<String> interactions, List<String> names, List<Slope> effects) {
    Hierarchy model = independence(names.size(), effects);
    if (interactions.size() == 1 && interactions.get(0).equalsIgnoreCase("none")) {
      return model;
    }
    Set<Slope> named = new HashSet<>();
    for (String interaction : interactions) {
      List<String> parts = Stream.of(interaction.split(":", -1)).map(String::strip).toList();
      Optional<Slope> slope = effects.stream().filter(own -> own.named(parts, names)).findFirst();
      if (slope.isPresent()) {
        effects.stream().filter(slope.get()::contains).forEach(named::add);
        continue;
      }
      int term = 0;
      for (String name : parts) {
        term |= 1 << find(name, interaction, names);
      }
      if (Integer.bitCount(term) < 2) {
        throw new InputException(
            "The interaction '"
                + interaction
                + "' needs two different lists or more, joined by colons.");
      }
      if (Integer.bitCount(term) == names.size()) {
        throw new InputException(
            "The interaction '"
                + interaction
                + "' joins every list, which leaves N undetermined. Leave out at least one list.");
      }
      model = model.with(term);
      if (model.terms.size() > MOST_TERMS) {
        throw new InputException(
            "With '"
                + interaction
                + "' the model has more than "
                + MOST_TERMS
                + " terms. Give interactions of lower order.");
      }
    }
    return named.isEmpty() ? model : new Hierarchy(model.lists, model.terms, Set.copyOf(named));
  }

  private static int find(String name, String interaction, List<String> names) {
    return Stream.<IntPredicate>of(
            list -> names.get(list).equals(name),
            list -> names.get(list).equalsIgnoreCase(name),
            list -> Integer.toString(list + 1).equals(name))
        .flatMapToInt(matches -> IntStream.range(0, names.size()).filter(matches))
        .findFirst()
        .orElseThrow(
            () ->
                new InputException(
                    "There is no list '"
                        + name
                        + "' for the interaction '"
                        + interaction
                        + "'. Choose from "
                        + String.join(", ", names)
                        + ", or join one list to a column that --covariates names."));
  }

  Hierarchy with(int term) {
    List<Integer> more = new ArrayList<>(terms);
    for (int part = term; part > 0; part = (part - 1) & term) {
      more.add(part);
    }
    return new Hierarchy(lists, more, slopes);
  }

  Hierarchy without(int term) {
    return new Hierarchy(lists, terms.stream().filter(other -> other != term).toList(), slopes);
  }

  /** Drops an effect with those that contain it, or adds it with those of some that it contains. */
  Hierarchy toggled(Slope slope, List<Slope> all) {
    boolean held = slopes.contains(slope);
    return new Hierarchy(
        lists,
        terms,
        all.stream()
            .filter(
                other ->
                    held
                        ? slopes.contains(other) && !other.contains(slope)
                        : slopes.contains(other) || slope.contains(other))
            .collect(Collectors.toUnmodifiableSet()));
  }

  /**
   * Returns the interactions that no other contains. They name the model, and each can be dropped.
   */
  List<Integer> highest() {
    return terms.stream()
        .filter(
            term ->
                Integer.bitCount(term) > 1
                    && terms.stream().filter(other -> (other & term) == term).count() == 1)
        .toList();
  }

  /** Returns the interactions whose parts are all present, short of that of every list. */
  List<Integer> additions() {
    Set<Integer> present = new HashSet<>(terms);
    return terms.stream()
        .flatMap(term -> IntStream.range(0, lists).mapToObj(list -> term | 1 << list))
        .distinct()
        .filter(
            term ->
                !present.contains(term)
                    && Integer.bitCount(term) < lists
                    && ListTable.members(term).allMatch(list -> present.contains(term ^ 1 << list)))
        .toList();
  }

  /** Returns the value of {@code --interactions} that gives this model. */
  String text(ListTable table) {
    return slopes.size() == table.slopes().size() || slopes.isEmpty()
        ? ofLists(table)
        : Stream.concat(
                highest().stream().map(table::name),
                table.slopes().stream().filter(slopes::contains).map(table::name))
            .collect(Collectors.joining(","));
  }

  /** Returns the part of that which joins lists to each other. */
  String ofLists(ListTable table) {
    return terms.size() == lists
        ? "none"
        : highest().stream().map(table::name).collect(Collectors.joining(","));
  }

  /** Returns the effects of covariates that this model leaves out. */
  String dropped(ListTable table) {
    return slopes.size() == table.slopes().size()
        ? "none"
        : slopes.isEmpty()
            ? "all"
            : table.slopes().stream()
                .filter(slope -> !slopes.contains(slope))
                .map(table::name)
                .collect(Collectors.joining(", "));
  }

  /** Returns the covariates that bear on some list. */
  String covariates() {
    return slopes.stream()
        .map(slope -> String.join(":", slope.covariates()))
        .distinct()
        .sorted()
        .collect(Collectors.joining(", "));
  }
}
