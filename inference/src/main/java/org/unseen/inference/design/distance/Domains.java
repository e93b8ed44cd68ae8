package org.unseen.inference.design.distance;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.unseen.core.InputException;
import org.unseen.core.MethodOptions;
import org.unseen.core.Options;
import org.unseen.core.data.Covariate;
import org.unseen.core.data.Distances;
import org.unseen.core.data.Survey;
import org.unseen.core.result.StratumEstimate;

/** The rows of a survey's tables: its strata, its years or its species, and then their total. */
final class Domains {
  /**
   * One row.
   *
   * @param label its name
   * @param blocks the regions that it covers
   * @param repeats whether those are repeats of one population, which are weighted by effort
   * @param share a factor on its density and abundance
   */
  record Domain(String label, List<Block> blocks, boolean repeats, double share) {}

  final List<Domain> rows = new ArrayList<>();
  final List<String> notes = new ArrayList<>();

  /**
   * Finds the rows that the options ask for. There are none without effort.
   *
   * @throws InputException if the strata name no covariate
   */
  Domains(Distances data, Options options) {
    List<Survey.Stratum> strata = data.survey().strata();
    Map<Integer, Block> blocks =
        data.survey().samplers().isEmpty() ? Map.of() : Block.of(data, Integer::valueOf, false);
    if (blocks.isEmpty()) {
      return;
    }
    List<Block> all = List.copyOf(blocks.values());
    boolean mean = options.get(MethodOptions.TOTAL) == MethodOptions.Total.MEAN;
    if (strata.stream().anyMatch(stratum -> !stratum.group().isEmpty())) {
      Map<String, List<Block>> groups = new TreeMap<>();
      blocks.forEach(
          (s, block) ->
              groups.computeIfAbsent(strata.get(s).group(), key -> new ArrayList<>()).add(block));
      groups.forEach((group, own) -> rows.add(new Domain(group, own, false, 1)));
      List<Block> regions = List.copyOf(Block.of(data, s -> strata.get(s).label(), true).values());
      boolean revisited = regions.size() < all.size();
      rows.add(
          new Domain(
              StratumEstimate.TOTAL, mean && revisited ? regions : all, mean && !revisited, 1));
    } else if (options.has(MethodOptions.STRATA)) {
      Covariate column = data.covariates().require(options.get(MethodOptions.STRATA));
      double[] values =
          IntStream.range(0, data.detections().size())
              .mapToDouble(column::value)
              .distinct()
              .sorted()
              .toArray();
      for (double value : values) {
        String label =
            column.levels().isEmpty()
                ? BigDecimal.valueOf(value).stripTrailingZeros().toPlainString()
                : column.levels().get((int) value);
        rows.add(
            new Domain(
                label,
                all.stream().map(block -> block.where(i -> column.value(i) == value)).toList(),
                false,
                1));
      }
      rows.add(
          new Domain(
              StratumEstimate.TOTAL, all, false, mean ? 1.0 / Math.max(1, values.length) : 1));
    } else {
      if (strata.size() > 1) {
        blocks.forEach(
            (s, block) -> rows.add(new Domain(strata.get(s).label(), List.of(block), false, 1)));
      }
      rows.add(new Domain(StratumEstimate.TOTAL, all, mean, 1));
    }
    blocks.forEach(
        (s, block) -> {
          if (block.detections.length == 0) {
            notes.add(
                "Nothing was detected in the stratum '"
                    + (strata.get(s).label() + " " + strata.get(s).group()).strip()
                    + "', so it adds 0 to the total and has no upper limit.");
          }
        });
    if (all.size() < strata.size()) {
      notes.add("Strata with no effort are left out of the total.");
    }
    if (!hasAreas() && all.size() > 1) {
      notes.add(
          "Not every stratum has an area, so there is no abundance and the total density weighs the strata by effort.");
    }
  }

  boolean hasAreas() {
    return rows.stream().flatMap(row -> row.blocks.stream()).allMatch(block -> block.area > 0);
  }
}
