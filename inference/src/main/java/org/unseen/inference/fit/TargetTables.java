package org.unseen.inference.fit;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.unseen.core.result.DerivedQuantity;
import org.unseen.core.result.StratumEstimate;
import org.unseen.core.spi.FitFindings;
import org.unseen.core.spi.Target;

/** The targets of a general likelihood beside N, as a table of strata for each name. */
final class TargetTables {
  private TargetTables() {}

  /**
   * Returns the tables.
   *
   * @param row gives the estimate of a target, by its place in the list
   * @throws IllegalStateException if a name has not just one total
   */
  static FitFindings of(List<Target> targets, IntFunction<StratumEstimate> row) {
    Map<String, List<Integer>> byName =
        IntStream.range(0, targets.size())
            .boxed()
            .collect(
                Collectors.groupingBy(
                    k -> targets.get(k).name(), LinkedHashMap::new, Collectors.toList()));
    List<DerivedQuantity> tables = new ArrayList<>();
    byName.forEach(
        (name, places) -> {
          Map<Boolean, List<Integer>> totals =
              places.stream()
                  .collect(
                      Collectors.partitioningBy(
                          k -> targets.get(k).stratum().equals(StratumEstimate.TOTAL)));
          List<Integer> total = totals.getOrDefault(true, List.of());
          if (total.size() != 1) {
            throw new IllegalStateException(
                "Just one target named " + name + " must be for the whole study");
          }
          if (!places.equals(List.of(0))) {
            tables.add(
                new DerivedQuantity(
                    kind(name),
                    targets.get(total.get(0)).unit(),
                    Stream.concat(totals.getOrDefault(false, List.of()).stream(), total.stream())
                        .map(row::apply)
                        .toList()));
          }
        });
    return new FitFindings(tables, List.of(), List.of(), List.of());
  }

  private static DerivedQuantity.Kind kind(String name) {
    return Stream.of(DerivedQuantity.Kind.ABUNDANCE, DerivedQuantity.Kind.DENSITY)
        .filter(kind -> kind.key().equals(name))
        .findFirst()
        .orElse(new DerivedQuantity.Kind(name, name));
  }
}
