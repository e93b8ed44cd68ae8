package org.unseen.io.read.layout;

import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.unseen.core.data.Histories;
import org.unseen.io.read.source.Notes;
import org.unseen.io.read.source.Row;

/**
 * One pass or visit at one site.
 *
 * @param caught its catch, or −1 where that is missing
 * @param effort its effort
 * @param row a row that describes it, if one does
 */
record Pass(long caught, double effort, @Nullable Row row) {
  static final Pass NOT_MADE = new Pass(-1, 1, null);

  /** Returns this pass with the catch of another of its rows. */
  Pass plus(Pass other) {
    return new Pass(Math.min(caught, other.caught) < 0 ? -1 : caught + other.caught, effort, row);
  }

  /** Returns the sum of some sites, if each has the same passes and the same pattern of effort. */
  static Optional<List<Pass>> pooled(Collection<List<Pass>> sites) {
    List<Pass> first = sites.iterator().next();
    boolean alike =
        sites.stream()
            .allMatch(
                site ->
                    site.size() == first.size()
                        && IntStream.range(0, site.size())
                            .allMatch(
                                k ->
                                    (site.get(k).caught < 0) == (first.get(k).caught < 0)
                                        && (site.get(k).caught < 0
                                            || Math.abs(
                                                    site.get(k).effort
                                                            * first.get(0).effort
                                                            / (site.get(0).effort
                                                                * first.get(k).effort)
                                                        - 1)
                                                < 1e-9)));
    return alike
        ? Optional.of(
            IntStream.range(0, first.size())
                .mapToObj(
                    k ->
                        new Pass(
                            Math.max(
                                -1, sites.stream().mapToLong(site -> site.get(k).caught).sum()),
                            first.get(k).effort,
                            null))
                .toList())
        : Optional.empty();
  }

  /** Returns the experiment of the passes that were made. */
  static Histories histories(List<Pass> given, Notes notes) {
    int made = given.size();
    while (made > 1 && given.get(made - 1).caught < 0) {
      made--;
    }
    List<Pass> passes = given.subList(0, made);
    OptionalInt gap = IntStream.range(0, made).filter(k -> passes.get(k).caught < 0).findFirst();
    if (gap.isPresent()) {
      notes.add(
          "Pass "
              + (gap.getAsInt() + 1)
              + " has no catch, so the decline cannot be followed and there is no estimate. Give 0 for a pass that caught nothing.");
      return Histories.removals(
          new long[] {passes.stream().mapToLong(each -> Math.max(0, each.caught)).sum()},
          new double[] {1});
    }
    if (made < given.size()) {
      notes.add(
          "Only "
              + made
              + " of the "
              + given.size()
              + " passes have a catch, and the rest are taken as not made. Give 0 for a pass that caught nothing.");
    }
    return Histories.removals(
        passes.stream().mapToLong(Pass::caught).toArray(),
        passes.stream().mapToDouble(Pass::effort).toArray());
  }
}
