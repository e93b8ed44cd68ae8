package org.unseen.inference.spatial;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.unseen.core.spatial.Effort;
import org.unseen.core.spatial.Place;

/**
 * The values and slopes of {@link Terms} at the points of one tile after another. For one thread.
 */
final class TileTerms {
  // Below this, φ is its series, whose first term left out is under 3·10⁻¹².
  private static final double SERIES = 0.5;

  private final Terms terms;
  private final HazardTable[] tables;
  private final HazardTable.Nodes nodes;
  private final List<Place> traps;
  private final int rows;
  // Each term's place among the blocks, while its tile is the current one.
  private final int[] blockOf;
  private final List<double[][]> blocks = new ArrayList<>();
  // The hazard of each trap within reach, under one table, where there are too many patterns of
  // effort for rings.
  private final List<double[][]> hazards = new ArrayList<>();
  private @Nullable HazardTable tabulated;
  private final double[][] single;
  private final int[] located = new int[Mask.POINTS];
  private final double[] shares = new double[Mask.POINTS];
  private final double[] slopes;
  private int points;

  /** Takes the table of each term. */
  TileTerms(Terms terms, HazardTable[] tables, HazardTable.Nodes nodes, List<Place> traps) {
    this.terms = terms;
    this.tables = tables;
    this.nodes = nodes;
    this.traps = traps;
    slopes = new double[terms.detection.slopes()];
    rows = 1 + slopes.length;
    blockOf = new int[tables.length];
    single = new double[rows][Mask.POINTS];
  }

  /** Moves to a tile, and works out some terms there, which are in rising order. */
  void visit(Mask.Tile tile, Map<Effort, Rings> rings, int[] needed) {
    points = tile.size;
    tabulated = null;
    for (int k = 0; k < needed.length; k++) {
      Terms.Term term = terms.terms.get(needed[k]);
      HazardTable table = tables[needed[k]];
      double[][] out = block(blocks, k);
      blockOf[needed[k]] = k;
      if (term instanceof Terms.Exposure exposure) {
        expose(tile, rings, table, exposure.effort(), out);
      } else if (term instanceof Terms.Held held) {
        expose(tile, rings, table, held.effort(), single);
        clear(out);
        addPhi(single, 1, out);
      } else if (term instanceof Terms.Caught caught) {
        nodes.locate(tile, traps.get(caught.trap()), located, shares);
        HazardTable.read(table.logs, located, shares, points, out);
        if (caught.effort() > 0) {
          HazardTable.read(table.plain, located, shares, points, single);
          addPhi(single, caught.effort(), out);
        }
      }
    }
  }

  private double[][] block(List<double[][]> pool, int index) {
    if (index == pool.size()) {
      pool.add(new double[rows][Mask.POINTS]);
    }
    return pool.get(index);
  }

  private static void clear(double[][] block) {
    for (double[] row : block) {
      Arrays.fill(row, 0);
    }
  }

  private void expose(
      Mask.Tile tile, Map<Effort, Rings> rings, HazardTable table, Effort effort, double[][] out) {
    clear(out);
    Rings gathered = rings.get(effort);
    if (gathered != null) {
      for (int c = 0; c < rows; c++) {
        gathered.add(table.plain[c], out[c]);
      }
      return;
    }
    if (!table.equals(tabulated)) {
      tabulated = table;
      for (int k = 0; k < tile.traps.length; k++) {
        nodes.locate(tile, traps.get(tile.traps[k]), located, shares);
        HazardTable.read(table.plain, located, shares, points, block(hazards, k));
      }
    }
    for (int k = 0; k < tile.traps.length; k++) {
      double times = effort.at(tile.traps[k]);
      double[][] hazard = hazards.get(k);
      for (int c = 0; times > 0 && c < rows; c++) {
        add(out[c], times, hazard[c]);
      }
    }
  }

  private void add(double[] to, double times, double[] values) {
    for (int m = 0; m < points; m++) {
      to[m] += times * values[m];
    }
  }

  // φ(x) = ln((eˣ − 1)/x) of a multiple of some hazards.
  private void addPhi(double[][] hazard, double times, double[][] out) {
    for (int m = 0; m < points; m++) {
      double x = times * hazard[0][m];
      double slope;
      if (x < SERIES) {
        double square = x * x;
        out[0][m] +=
            x / 2
                + square
                    * (1.0 / 24
                        - square
                            * (1.0 / 2880 - square * (1.0 / 181440 - square * (1.0 / 9676800))));
        slope =
            0.5
                + x
                    * (1.0 / 12
                        - square * (1.0 / 720 - square * (1.0 / 30240 - square * (1.0 / 1209600))));
      } else {
        double caught = 1 - Math.exp(-x);
        out[0][m] += x + Math.log(caught / x);
        slope = 1 / caught - 1 / x;
      }
      for (int c = 1; c < rows; c++) {
        out[c][m] += slope * times * hazard[c][m];
      }
    }
  }

  /** Gives the value of a sum at each point. */
  void values(Terms.Sum sum, double[] into) {
    Arrays.fill(into, 0);
    for (int k = 0; k < sum.terms.length; k++) {
      add(into, sum.times[k], blocks.get(blockOf[sum.terms[k]])[0]);
    }
  }

  /** Adds to a gradient in η that of a sum at each point, times a weight. */
  void addGradient(Terms.Sum sum, double[] weights, double[] gradient) {
    for (int k = 0; k < sum.terms.length; k++) {
      double[][] block = blocks.get(blockOf[sum.terms[k]]);
      for (int c = 1; c < rows; c++) {
        double[] row = block[c];
        double total = 0;
        for (int m = 0; m < points; m++) {
          total += weights[m] * row[m];
        }
        slopes[c - 1] = total;
      }
      terms.detection.chain(terms.terms.get(sum.terms[k]).level(), slopes, sum.times[k], gradient);
    }
  }
}
