package org.unseen.inference.design.lists;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.unseen.core.data.Histories;

/** Finds lists that are no sources of their own. */
final class ListWarnings {
  // Sixteen lists have 240 ordered pairs.
  private static final double CHANCE = 1e-4;

  private ListWarnings() {}

  static List<String> of(Histories lists) {
    int t = lists.occasions();
    List<String> warnings = new ArrayList<>();
    for (int a = 0; a < t; a++) {
      String name = lists.design().names().get(a);
      if (lists.caught(a) == 0) {
        warnings.add("The list '" + name + "' holds no one. Check that it was read rightly.");
      }
      int inner = a;
      IntStream.range(0, t)
          .filter(b -> nested(lists, inner, b))
          .findFirst()
          .ifPresent(
              b ->
                  warnings.add(
                      "Everyone on the list '"
                          + name
                          + "' is also on '"
                          + lists.design().names().get(b)
                          + "'. If it is a copy or a part of that list, it is no source of its own and makes the estimate too low: leave it out."));
    }
    return warnings;
  }

  // Of two equal lists, the later is the copy. By chance, all of a are on b with probability at
  // most (n_b/n)^n_a.
  private static boolean nested(Histories lists, int a, int b) {
    return (lists.caught(a) < lists.caught(b) || (lists.caught(a) == lists.caught(b) && a > b))
        && Math.pow((double) lists.caught(b) / lists.observed(), (double) lists.caught(a)) < CHANCE
        && IntStream.range(0, lists.size())
            .mapToObj(lists::history)
            .allMatch(history -> !history.seen(a) || history.seen(b));
  }
}
