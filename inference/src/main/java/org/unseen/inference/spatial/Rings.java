package org.unseen.inference.spatial;

import java.util.List;
import java.util.stream.IntStream;
import org.unseen.core.spatial.Effort;
import org.unseen.core.spatial.Place;
import org.unseen.inference.engine.Matrices;

/**
 * The effort of the traps around each point of a tile, gathered once onto rings at a few of a
 * {@link HazardTable}'s distances. Each trap is shared among its four nearest rings by cubic
 * interpolation in the squared distance. Σ e h over the traps is then a short sum over the rings,
 * however many traps there are.
 */
final class Rings {
  private static final int STENCIL = 4;

  /**
   * The radii: every so many nodes of a table. They lie closer where the mask's cells are finer.
   */
  static final class Radii {
    private final HazardTable.Nodes nodes;
    private final int shift;
    private final double[] squares;
    // For each first ring of four, the inverses of Lagrange's denominators.
    private final double[][] scales;

    Radii(HazardTable.Nodes nodes, Mask.Grid grid) {
      this.nodes = nodes;
      double cells = grid.near() / grid.cell();
      shift = cells < 9 ? 3 : cells < 18 ? 2 : 1;
      squares =
          IntStream.rangeClosed(0, (nodes.size() - 1) >> shift)
              .mapToDouble(ring -> Math.pow(nodes.distance(ring << shift), 2))
              .toArray();
      scales = new double[squares.length - STENCIL + 1][STENCIL];
      for (int first = 0; first < scales.length; first++) {
        for (int k = 0; k < STENCIL; k++) {
          double product = 1;
          for (int other = 0; other < STENCIL; other++) {
            product *= other == k ? 1 : squares[first + k] - squares[first + other];
          }
          scales[first][k] = 1 / product;
        }
      }
    }

    private int first(double square) {
      return Math.max(0, Math.min(scales.length - 1, (nodes.node(square) >> shift) - 1));
    }
  }

  private final int shift;
  private final int innermost;
  // The effort on each ring around each point.
  private final double[][] weights;

  Rings(Radii radii, Mask.Tile tile, List<Place> traps, Effort effort) {
    shift = radii.shift;
    double nearest = Double.POSITIVE_INFINITY;
    double farthest = 0;
    for (int trap : tile.traps) {
      double distance = tile.box.distance(traps.get(trap));
      nearest = distance < nearest ? distance : nearest;
      farthest = distance > farthest ? distance : farthest;
    }
    innermost = radii.first(0.999 * nearest * nearest);
    weights =
        new double[radii.first(Math.pow(farthest + tile.box.diagonal(), 2)) + STENCIL - innermost]
            [Mask.POINTS];
    for (int trap : tile.traps) {
      if (effort.at(trap) > 0) {
        gather(radii, tile, traps.get(trap), effort.at(trap));
      }
    }
  }

  private void gather(Radii radii, Mask.Tile tile, Place trap, double effort) {
    for (int m = 0; m < tile.size; m++) {
      double east = tile.x[m] - trap.x();
      double north = tile.y[m] - trap.y();
      double square = east * east + north * north;
      int first = radii.first(square);
      double a = square - radii.squares[first];
      double b = square - radii.squares[first + 1];
      double c = square - radii.squares[first + 2];
      double d = square - radii.squares[first + 3];
      double[] scales = radii.scales[first];
      int ring = first - innermost;
      weights[ring][m] += effort * c * d * b * scales[0];
      weights[ring + 1][m] += effort * c * d * a * scales[1];
      weights[ring + 2][m] += effort * a * b * d * scales[2];
      weights[ring + 3][m] += effort * a * b * c * scales[3];
    }
  }

  /** Returns the number of values that it holds. */
  int size() {
    return weights.length * Mask.POINTS;
  }

  /** Adds the sum over the traps of one row of a table, at each point. */
  void add(double[] row, double[] into) {
    int ring = 0;
    for (; ring + STENCIL <= weights.length; ring += STENCIL) {
      double[] first = weights[ring];
      double[] second = weights[ring + 1];
      double[] third = weights[ring + 2];
      double[] fourth = weights[ring + 3];
      double a = at(row, ring);
      double b = at(row, ring + 1);
      double c = at(row, ring + 2);
      double d = at(row, ring + 3);
      for (int m = 0; m < Mask.POINTS; m++) {
        into[m] += a * first[m] + b * second[m] + c * third[m] + d * fourth[m];
      }
    }
    for (; ring < weights.length; ring++) {
      Matrices.add(into, at(row, ring), weights[ring]);
    }
  }

  private double at(double[] row, int ring) {
    return row[(innermost + ring) << shift];
  }
}
