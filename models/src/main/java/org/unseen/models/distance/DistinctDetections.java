package org.unseen.models.distance;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntConsumer;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.unseen.core.data.Distances;
import org.unseen.core.spi.DesignMatrix;
import org.unseen.models.numeric.EmpiricalRule;

/** The detections merged into distinct observations, and into classes that share a curve. */
final class DistinctDetections {
  // Fewer distinct observations than this are summed one by one.
  private static final int MANY = 150;
  // A rule covers at most this ratio of distances, and this share of the width. The steepest hazard
  // rate is then smooth within it.
  private static final double PANEL_RATIO = 1.2;
  private static final double PANEL_SHARE = 0.03;

  /**
   * What the likelihood sees of a detection.
   *
   * @param curve the index of its row of predictors
   * @param from its distance, or the near end of its bin
   * @param to its distance, or the far end of its bin
   */
  record Sighting(int curve, double from, double to) {}

  final DesignMatrix predictors;

  /** The distinct rows of predictors: at least one. */
  final List<double[]> rows = new ArrayList<>();

  /** The index of each detection's row. */
  final int[] curveOf;

  /** The index of each detection's distinct observation. */
  final int[] observationOf;

  /** The number of detections with each row. */
  final long[] detections;

  final List<Sighting> distinct = new ArrayList<>();
  final long[] counts;

  /** Sightings whose weighted sum of any smooth function is that over all the detections. */
  final List<Sighting> nodes = new ArrayList<>();

  final double[] weights;

  DistinctDetections(Distances data, DesignMatrix predictors) {
    this.predictors = predictors;
    Map<List<Double>, Integer> curves = new HashMap<>();
    List<Double> cuts = data.bins();
    curveOf = new int[data.detections().size()];
    observationOf = new int[curveOf.length];
    long[] tally = new long[curveOf.length];
    // The detections come in order, so a curve's next is its last or a new one.
    int[] last = new int[curveOf.length + 1];
    int bin = 1;
    for (int i = 0; i < curveOf.length; i++) {
      double[] row = predictors.row(i);
      int curve =
          i > 0 && row.length == 0
              ? 0
              : curves.computeIfAbsent(
                  Arrays.stream(row).boxed().toList(),
                  key -> {
                    rows.add(row);
                    return rows.size() - 1;
                  });
      curveOf[i] = curve;
      double x = data.detections().get(i).distance();
      while (bin < cuts.size() - 1 && x > cuts.get(bin)) {
        bin++;
      }
      Sighting sighting =
          cuts.isEmpty()
              ? new Sighting(curve, x, x)
              : new Sighting(curve, cuts.get(bin - 1), cuts.get(bin));
      if (last[curve] == 0 || !distinct.get(last[curve] - 1).equals(sighting)) {
        distinct.add(sighting);
        last[curve] = distinct.size();
      }
      observationOf[i] = last[curve] - 1;
      tally[observationOf[i]]++;
    }
    if (rows.isEmpty()) {
      rows.add(new double[0]);
    }
    detections = new long[rows.size()];
    for (int curve : curveOf) {
      detections[curve]++;
    }
    counts = Arrays.copyOf(tally, distinct.size());
    if (cuts.isEmpty() && distinct.size() > MANY * rows.size()) {
      weights = compress(data.width());
    } else {
      nodes.addAll(distinct);
      weights = Arrays.stream(counts).asDoubleStream().toArray();
    }
  }

  private double[] compress(double width) {
    DoubleStream.Builder found = DoubleStream.builder();
    List<List<EmpiricalRule.Node>> panels =
        Stream.<List<EmpiricalRule.Node>>generate(ArrayList::new).limit(rows.size()).toList();
    IntConsumer close =
        curve -> {
          for (EmpiricalRule.Node node : EmpiricalRule.of(panels.get(curve))) {
            nodes.add(new Sighting(curve, node.x(), node.x()));
            found.add(node.weight());
          }
          panels.get(curve).clear();
        };
    for (int i = 0; i < counts.length; i++) {
      Sighting next = distinct.get(i);
      List<EmpiricalRule.Node> panel = panels.get(next.curve);
      if (!panel.isEmpty()
          && next.to
              > Math.min(PANEL_RATIO * panel.get(0).x(), panel.get(0).x() + PANEL_SHARE * width)) {
        close.accept(next.curve);
      }
      panel.add(new EmpiricalRule.Node(next.to, (double) counts[i]));
    }
    IntStream.range(0, rows.size()).forEach(close);
    return found.build().toArray();
  }
}
