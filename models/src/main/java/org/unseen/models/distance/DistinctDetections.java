package org.unseen.models.distance;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.unseen.core.data.Distances;
import org.unseen.core.spi.DesignMatrix;

/** The detections merged into distinct observations, and into classes that share a curve. */
final class DistinctDetections {
  /**
   * What the likelihood sees of a detection.
   *
   * @param curve the index of its row of predictors
   * @param from its distance, or the near end of its bin
   * @param to its distance, or the far end of its bin
   */
  record Sighting(int curve, double from, double to) {}

  /** The distinct rows of predictors: at least one. */
  final List<double[]> rows;

  /** The index of each detection's row. */
  final int[] curveOf;

  /** The number of detections with each row. */
  final long[] detections;

  final List<Sighting> distinct;
  final long[] counts;

  DistinctDetections(Distances data, DesignMatrix predictors) {
    Map<List<Double>, Integer> curves = new LinkedHashMap<>();
    Map<Sighting, Long> tally = new LinkedHashMap<>();
    List<Double> cuts = data.bins();
    curveOf = new int[data.detections().size()];
    int bin = 1;
    for (int i = 0; i < curveOf.length; i++) {
      List<Double> row = Arrays.stream(predictors.row(i)).boxed().toList();
      curves.putIfAbsent(row, curves.size());
      curveOf[i] = Objects.requireNonNull(curves.get(row));
      double x = data.detections().get(i).distance();
      while (bin < cuts.size() - 1 && x > cuts.get(bin)) {
        bin++;
      }
      tally.merge(
          cuts.isEmpty()
              ? new Sighting(curveOf[i], x, x)
              : new Sighting(curveOf[i], cuts.get(bin - 1), cuts.get(bin)),
          1L,
          Long::sum);
    }
    rows =
        curves.isEmpty()
            ? List.of(new double[0])
            : curves.keySet().stream()
                .map(row -> row.stream().mapToDouble(Double::doubleValue).toArray())
                .toList();
    detections = new long[rows.size()];
    for (int curve : curveOf) {
      detections[curve]++;
    }
    distinct = List.copyOf(tally.keySet());
    counts = tally.values().stream().mapToLong(Long::longValue).toArray();
  }
}
