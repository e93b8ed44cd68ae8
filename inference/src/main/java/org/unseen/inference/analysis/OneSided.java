package org.unseen.inference.analysis;

import java.util.function.Function;
import org.unseen.core.Options;
import org.unseen.core.result.DerivedQuantity;
import org.unseen.core.result.EstimateTable;
import org.unseen.core.result.Interval;
import org.unseen.core.result.StratumEstimate;
import org.unseen.core.result.Supplement;

/** A one-sided limit is a limit of the two-sided interval with twice the error. */
final class OneSided {
  private OneSided() {}

  static double twoSidedLevel(Options options) {
    double level = options.get(Options.LEVEL);
    return options.get(Options.SIDES) == Options.Sides.BOTH ? level : 2 * level - 1;
  }

  /** Returns the interval that the options ask for, from limits at the {@link #twoSidedLevel}. */
  static Interval interval(String type, double lower, double upper, double floor, Options options) {
    Options.Sides sides = options.get(Options.SIDES);
    return new Interval(
        type,
        options.get(Options.LEVEL),
        sides == Options.Sides.UPPER ? floor : lower,
        sides == Options.Sides.LOWER ? Double.POSITIVE_INFINITY : upper);
  }

  /** Returns the same for each row of a quantity, whose floor is 0. */
  static DerivedQuantity intervals(DerivedQuantity quantity, Options options) {
    return withIntervals(
        quantity,
        row ->
            interval(
                row.interval().type(), row.interval().lower(), row.interval().upper(), 0, options));
  }

  /** Returns a quantity with another interval in each row. */
  static DerivedQuantity withIntervals(
      DerivedQuantity quantity, Function<StratumEstimate, Interval> interval) {
    return quantity.withRows(
        quantity.rows().stream()
            .map(
                row ->
                    new StratumEstimate(
                        row.stratum(), row.estimate(), row.se(), interval.apply(row)))
            .toList());
  }

  /** Returns the options under which a design gives two-sided limits. */
  static Options twoSided(Options options) {
    return options
        .with(Options.LEVEL, twoSidedLevel(options))
        .with(Options.SIDES, Options.Sides.BOTH);
  }

  /** Returns a supplement with the limits that the options ask for. */
  static Supplement limits(Supplement found, Options options) {
    return options.get(Options.SIDES) == Options.Sides.BOTH
        ? found
        : new Supplement(
            found.tables().stream()
                .map(
                    table ->
                        table.withRows(
                            table.rows().stream()
                                .map(
                                    row -> {
                                      Interval limits =
                                          interval(
                                              "",
                                              row.lower(),
                                              row.upper(),
                                              row.lower() < 0 ? Double.NEGATIVE_INFINITY : 0,
                                              options);
                                      return new EstimateTable.Row(
                                          row.labels(),
                                          row.estimate(),
                                          limits.lower(),
                                          limits.upper(),
                                          row.headline());
                                    })
                                .toList()))
                .toList(),
            found.figures());
  }
}
