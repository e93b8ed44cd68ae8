package org.unseen.inference.design.captures;

import java.util.List;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.unseen.core.data.Histories;
import org.unseen.core.data.History;
import org.unseen.core.numeric.Subsets;
import org.unseen.core.spi.KnownPopulation;

/** Parts of real histories whose size is known, on which methods can be tried. */
public final class KnownPopulations {
  private KnownPopulations() {}

  /**
   * Returns the people on each list in turn, as the other lists saw them (Binette and Steorts
   * 2022).
   */
  public static List<KnownPopulation> onEachList(Histories data) {
    return IntStream.range(0, data.occasions() < 3 ? 0 : data.occasions())
        .mapToObj(
            list ->
                new KnownPopulation(
                    "on " + data.design().names().get(list),
                    Subsets.select(
                        data,
                        history -> history.seen(list),
                        IntStream.range(0, data.occasions())
                            .filter(other -> other != list)
                            .toArray()),
                    data.caught(list)))
        .toList();
  }

  /**
   * Returns the animals released in the first quarter of the occasions, as the later ones saw them.
   */
  public static List<KnownPopulation> markedFirst(Histories data) {
    int first = Math.max(1, (int) Math.rint(data.occasions() / 4.0));
    Predicate<History> marked =
        history -> history.first() < first && !(history.lost() && history.last() < first);
    return data.occasions() < 3
        ? List.of()
        : List.of(
            new KnownPopulation(
                first == 1 ? "marked on occasion 1" : "marked on occasions 1 to " + first,
                Subsets.select(data, marked, IntStream.range(first, data.occasions()).toArray()),
                IntStream.range(0, data.size())
                    .filter(row -> marked.test(data.history(row)))
                    .mapToLong(data::count)
                    .sum()));
  }
}
