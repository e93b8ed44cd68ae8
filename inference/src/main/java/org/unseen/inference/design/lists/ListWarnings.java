package org.unseen.inference.design.lists;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.unseen.core.Options;
import org.unseen.core.data.Covariate;
import org.unseen.core.data.Covariates;
import org.unseen.core.data.Histories;
import org.unseen.core.overlap.StructuralZeros;
import org.unseen.inference.missing.Imputation;

/** Finds lists that are no sources of their own, or that reach only a part of the population. */
final class ListWarnings {
  // Sixteen lists have 240 ordered pairs.
  private static final double CHANCE = 1e-4;

  private ListWarnings() {}

  static List<String> of(Histories lists, Options options) {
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
    unmodelled(lists, options).ifPresent(warnings::add);
    return warnings;
  }

  // The first column that no flag names in which a list seems not to operate.
  private static Optional<String> unmodelled(Histories lists, Options options) {
    Covariates all = lists.covariates();
    List<String> named = Imputation.named(all, options).stream().map(Covariate::name).toList();
    if (lists.occasions() > ShrunkenLogLinear.MOST_LISTS) {
      return Optional.empty();
    }
    return all.columns().stream()
        .filter(column -> !named.contains(column.name()))
        .flatMap(
            column ->
                new StructuralZeros(
                        lists,
                        List.of(Imputation.blanked(column, lists.size())),
                        any -> 2 * StructuralZeros.TELLING)
                    .found().stream()
                        .map(
                            found ->
                                found
                                    + " If it does not operate there, give --covariates "
                                    + column.name()
                                    + " to allow for that."))
        .findFirst();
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
