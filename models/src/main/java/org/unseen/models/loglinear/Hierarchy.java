package org.unseen.models.loglinear;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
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
 */
record Hierarchy(int lists, List<Integer> terms) {
  private static final int MOST_TERMS = 500;

  Hierarchy {
    terms =
        terms.stream()
            .distinct()
            .sorted(
                Comparator.comparingInt(Integer::bitCount).thenComparing(Comparator.naturalOrder()))
            .toList();
  }

  static Hierarchy independence(int lists) {
    return new Hierarchy(lists, IntStream.range(0, lists).mapToObj(list -> 1 << list).toList());
  }

  /** Reads interactions such as {@code a:b}, whose lists are given by name or by number. */
  static Hierarchy parse(List<String> interactions, List<String> names) {
    Hierarchy model = independence(names.size());
    if (interactions.size() == 1 && interactions.get(0).equalsIgnoreCase("none")) {
      return model;
    }
    for (String interaction : interactions) {
      int term = 0;
      for (String name : interaction.split(":", -1)) {
        term |= 1 << find(name.strip(), interaction, names);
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
    return model;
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
                        + "."));
  }

  Hierarchy with(int term) {
    List<Integer> more = new ArrayList<>(terms);
    for (int part = term; part > 0; part = (part - 1) & term) {
      more.add(part);
    }
    return new Hierarchy(lists, more);
  }

  Hierarchy without(int term) {
    return new Hierarchy(lists, terms.stream().filter(other -> other != term).toList());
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
    return terms.size() == lists
        ? "none"
        : highest().stream().map(table::name).collect(Collectors.joining(","));
  }
}
