package org.unseen.estimators.classical;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.unseen.core.InputException;
import org.unseen.core.MethodOptions;
import org.unseen.core.Options;
import org.unseen.core.data.Histories;

/** Two disjoint sets of occasions, numbered from 0. */
record Split(List<Integer> first, List<Integer> second) {
  /** Returns the split that the option gives, by numbers from 1 or by names, if it is set. */
  static Optional<Split> given(Histories data, Options options) {
    String text = options.get(MethodOptions.SPLIT);
    if (text.isEmpty()) {
      return Optional.empty();
    }
    List<List<Integer>> sets =
        Stream.of(text.split(":", -1))
            .map(
                set ->
                    Stream.of(set.split(",", -1)).map(name -> index(data, name.strip())).toList())
            .toList();
    List<Integer> all = sets.stream().flatMap(List::stream).toList();
    if (sets.size() != 2 || all.contains(-1) || Set.copyOf(all).size() < all.size()) {
      throw new InputException(
          "--split is '"
              + text
              + "'. Give two sets of different occasions from 1 to "
              + data.occasions()
              + ", such as 1,2:3,4.");
    }
    return Optional.of(new Split(sets.get(0), sets.get(1)));
  }

  static Split halves(List<Integer> occasions) {
    int half = occasions.size() / 2;
    return new Split(
        occasions.subList(0, half).stream().sorted().toList(),
        occasions.subList(half, occasions.size()).stream().sorted().toList());
  }

  private static int index(Histories data, String name) {
    int number = name.matches("\\d{1,5}") ? Integer.parseInt(name) : 0;
    return (number >= 1 && number <= data.occasions())
        ? number - 1
        : data.design().names().indexOf(name);
  }

  String text() {
    return Stream.of(first, second)
        .map(set -> set.stream().map(j -> Integer.toString(j + 1)).collect(Collectors.joining(",")))
        .collect(Collectors.joining(":"));
  }
}
