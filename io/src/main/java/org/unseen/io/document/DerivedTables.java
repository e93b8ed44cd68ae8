package org.unseen.io.document;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.unseen.core.result.DerivedQuantity;
import org.unseen.core.result.MethodResult;
import org.unseen.core.result.StratumEstimate;

/** The quantities that a method derives, such as density, by stratum. */
final class DerivedTables {
  private DerivedTables() {}

  /** Writes the first few of them, beside those of their intervals that have an allowance. */
  static void write(
      Document page,
      MethodResult result,
      int quantities,
      String level,
      List<DerivedQuantity> allowed) {
    Set<List<Double>> shown = new HashSet<>();
    result.derived().stream()
        .limit(quantities)
        .filter(quantity -> informative(quantity, shown))
        .forEach(
            quantity ->
                strata(
                    page,
                    level,
                    quantity,
                    allowed.stream()
                        .filter(wider -> wider.kind().equals(quantity.kind()))
                        .findFirst()));
  }

  private static void strata(
      Document page, String level, DerivedQuantity quantity, Optional<DerivedQuantity> allowed) {
    List<List<String>> rows = new ArrayList<>();
    rows.add(
        List.of(
            "stratum",
            (Document.words(quantity.kind().key()) + " " + quantity.unit()).strip(),
            "se",
            level + " " + quantity.total().interval().type() + " interval",
            "upper with allowance"));
    for (int i = 0; i < quantity.rows().size(); i++) {
      StratumEstimate row = quantity.rows().get(i);
      rows.add(
          List.of(
              row.stratum(),
              Numerals.of(row.estimate()),
              Numerals.of(row.se()),
              Numerals.range(row.interval().lower(), row.interval().upper()),
              Numerals.of(allowed.orElse(quantity).rows().get(i).interval().upper())));
    }
    page.gap()
        .table(rows.stream().map(row -> row.subList(0, allowed.isPresent() ? 5 : 4)).toList());
  }

  // Where every group is one animal, groups repeat the animals' tables and their size is 1.
  private static boolean informative(DerivedQuantity quantity, Set<List<Double>> shown) {
    return shown.add(
            quantity.rows().stream().flatMap(row -> Stream.of(row.estimate(), row.se())).toList())
        && quantity.rows().stream()
            .anyMatch(
                row ->
                    Math.abs(row.estimate() - 1) > 1e-9 || row.se() > 1e-9 || row.estimate() == 0);
  }
}
