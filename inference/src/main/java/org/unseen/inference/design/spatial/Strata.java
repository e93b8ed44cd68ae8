package org.unseen.inference.design.spatial;

import java.util.Arrays;
import java.util.Optional;
import org.unseen.core.MethodOptions;
import org.unseen.core.Options;
import org.unseen.core.numeric.Subgroups;
import org.unseen.core.result.StratumEstimate;
import org.unseen.core.spatial.Effort;
import org.unseen.core.spatial.SpatialCaptures;
import org.unseen.core.spatial.TrapLayout;

/**
 * The parts of a study that each get a density, and how they make the total. Sessions are repeats,
 * whose mean is weighted by effort. Kinds of animal, such as the sexes, add up.
 */
final class Strata {
  private final SpatialCaptures data;
  private final Optional<Subgroups> kinds;
  private final double[] shares;
  private final boolean summed;

  Strata(SpatialCaptures data, Options options) {
    this.data = data;
    TrapLayout layout = data.layout();
    boolean ofSessions =
        options.has(MethodOptions.STRATA)
            ? options.get(MethodOptions.STRATA).equalsIgnoreCase(layout.sessionName())
            : layout.sessions().size() > 1;
    kinds =
        ofSessions
            ? Optional.empty()
            : Optional.of(new Subgroups(data.covariates(), data.animals().size(), options));
    summed =
        options.has(MethodOptions.TOTAL)
            ? options.get(MethodOptions.TOTAL) == MethodOptions.Total.SUM
            : !ofSessions;
    double[] efforts =
        layout.sessions().stream()
            .mapToDouble(session -> Effort.sum(session.occasions()).total())
            .toArray();
    double all = Arrays.stream(efforts).sum();
    shares = Arrays.stream(efforts).map(effort -> effort / all).toArray();
  }

  /** Returns the number of strata. The row after the last is the total. */
  int size() {
    return kinds.map(groups -> groups.named() ? groups.size() : 0).orElse(shares.length);
  }

  String label(int row) {
    return row == size()
        ? StratumEstimate.TOTAL
        : kinds
            .map(groups -> groups.label(row))
            .orElseGet(() -> data.layout().sessions().get(row).name());
  }

  /** Returns the weight of an animal's 1/a in the density of a row. */
  double weight(int row, int animal) {
    int session = data.animals().get(animal).session();
    if (kinds.isEmpty()) {
      return row < size() ? (row == session ? 1 : 0) : summed ? 1 : shares[session];
    }
    return shares[session]
        * (row < size()
            ? (row == kinds.get().of(animal) ? 1 : 0)
            : summed ? 1 : 1.0 / kinds.get().size());
  }

  /** Returns what the total is, where there are strata. */
  Optional<String> note() {
    return size() < 2
        ? Optional.empty()
        : Optional.of(
            summed
                ? "The total density is the sum of those of the strata."
                : kinds.isEmpty()
                    ? "The total density is the mean of those of the sessions, weighted by effort."
                    : "The total density is the mean of those of the strata.");
  }
}
