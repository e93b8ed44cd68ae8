package org.unseen.io.document;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.unseen.core.result.DerivedQuantity;
import org.unseen.core.result.MethodResult;
import org.unseen.core.result.StratumEstimate;
import org.unseen.core.spi.Descriptor;

/** The quantities that a method derives, such as density, by stratum. */
final class DerivedTables {

  private DerivedTables() {}

  /**
   * Writes what belongs beside an answer: its first tables, with their first rows and their totals.
   */
  static void brief(
      Document page, MethodResult result, String level, List<DerivedQuantity> allowed) {
    write(
        page,
        result,
        result.descriptor().has(Descriptor.Trait.OPEN) ? 1 : 2,
        page.mostRows(),
        level,
        allowed);
  }

  /**
   * Writes the first few of them, each with its first rows, beside those of their intervals that
   * have an allowance.
   */
  static void write(
      Document page,
      MethodResult result,
      int quantities,
      int most,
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
                    result.descriptor().has(Descriptor.Trait.OPEN) && quantity.rows().size() > 1,
                    most,
                    allowed.stream()
                        .filter(wider -> wider.kind().equals(quantity.kind()))
                        .findFirst()));
  }

  private static void strata(
      Document page,
      String level,
      DerivedQuantity quantity,
      boolean overTime,
      int most,
      Optional<DerivedQuantity> allowed) {
    List<List<String>> rows = new ArrayList<>();
    int last = quantity.rows().size() - 1;
    boolean alike =
        quantity.rows().stream().map(row -> row.interval().type()).distinct().count() == 1;
    rows.add(
        List.of(
            overTime ? "occasion" : "stratum",
            overTime
                ? "present"
                : (Document.words(quantity.kind().key()) + " " + quantity.unit()).strip(),
            "se",
            level + (alike ? " " + quantity.total().interval().type() : "") + " interval",
            "upper with allowance"));
    for (int i :
        IntStream.rangeClosed(0, last).filter(row -> row < most || row == last).toArray()) {
      StratumEstimate row = quantity.rows().get(i);
      rows.add(
          List.of(
              overTime && i == last ? "superpopulation" : row.stratum(),
              Numerals.of(row.estimate()),
              Numerals.of(row.se()),
              Numerals.range(row.interval().lower(), row.interval().upper()),
              Numerals.of(allowed.orElse(quantity).rows().get(i).interval().upper())));
    }
    page.gap()
        .caption(
            Document.capital(rows.get(0).get(1)) + (last > 0 ? " by " + rows.get(0).get(0) : ""))
        .table(rows.stream().map(row -> row.subList(0, allowed.isPresent() ? 5 : 4)).toList())
        .paragraph(
            last > most
                ? "Another "
                    + Numerals.count(last - most)
                    + " rows are in --detail and --format csv."
                : "");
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
