package org.unseen.inference.spatial;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.unseen.core.numeric.Interrupts;
import org.unseen.core.spatial.Box;
import org.unseen.core.spatial.Habitat;
import org.unseen.core.spatial.Place;
import org.unseen.core.spatial.TrapLayout;
import org.unseen.core.spi.NotEstimableException;

/**
 * The points over which activity centres are integrated, by the midpoint rule. They come in square
 * tiles, each of which knows the traps within its reach. Far from every trap the cells grow, so a
 * long tail costs little. A cell on the edge of the buffer or the habitat stands for its part
 * within.
 */
final class Mask {
  static final int SIDE = 6;
  static final int POINTS = SIDE * SIDE;
  private static final int MOST_TILES = 100_000;
  // A cell on the edge of the buffer is judged by this many parts along each side.
  private static final int PARTS = 4;

  /**
   * How a mask is laid.
   *
   * @param cell the side of a cell near the traps
   * @param near the distance from them beyond which that side grows in proportion
   * @param reach the distance beyond which a trap's hazard is left out
   * @param buffer the distance from the traps beyond which no centre lies
   */
  record Grid(double cell, double near, double reach, double buffer) {
    double edge() {
      return Math.min(reach, buffer);
    }
  }

  /** Up to {@link #POINTS} points, each with the area that it stands for. */
  static final class Tile {
    final Box box;
    final int[] traps;
    final double[] x = new double[POINTS];
    final double[] y = new double[POINTS];
    final double[] area = new double[POINTS];
    int size;

    private Tile(Box box, int[] traps) {
      this.box = box;
      this.traps = traps;
    }
  }

  final Grid grid;
  final List<Tile> tiles = new ArrayList<>();
  final Box bounds;
  private final List<Place> traps;

  /**
   * Lays a mask. The corners of its cells lie a whole number of sides from the middle of the traps.
   *
   * @throws NotEstimableException if it would be empty, or too large
   */
  Mask(TrapLayout layout, Grid grid) {
    this.grid = grid;
    traps = layout.places();
    Box needed = Box.around(traps).widened(grid.edge());
    double half = SIDE * grid.cell();
    while (2 * half < Math.max(needed.width(), needed.height())) {
      half *= 2;
    }
    bounds = Box.around(List.of(needed.centre())).widened(half);
    cover(bounds, IntStream.range(0, traps.size()).toArray(), layout.habitat().orElse(null));
    if (tiles.isEmpty()) {
      throw new NotEstimableException("No part of the habitat lies within reach of a trap.");
    }
  }

  double area() {
    return tiles.stream().flatMapToDouble(tile -> Arrays.stream(tile.area)).sum();
  }

  // Without a habitat, all of the box is land.
  private void cover(Box box, int[] candidates, @Nullable Habitat around) {
    int[] reached = new int[candidates.length];
    int count = 0;
    double nearest = Double.POSITIVE_INFINITY;
    for (int trap : candidates) {
      double distance = box.distance(traps.get(trap));
      nearest = distance < nearest ? distance : nearest;
      if (distance <= grid.reach()) {
        reached[count++] = trap;
      }
    }
    if (nearest > grid.edge()) {
      return;
    }
    Habitat land = around == null ? null : around.within(box);
    double share = land == null ? 1 : land.area() / box.area();
    if (share < 1e-9) {
      return;
    }
    Habitat partial = share < 1 - 1e-9 ? land : null;
    int[] kept = Arrays.copyOf(reached, count);
    if (box.width() / SIDE > 1.001 * grid.cell() * Math.max(1, nearest / grid.near())) {
      for (int quarter = 0; quarter < 4; quarter++) {
        cover(box.part(quarter % 2, quarter / 2, 2), kept, partial);
      }
    } else {
      fill(new Tile(box, kept), nearest, partial);
    }
  }

  private void fill(Tile tile, double nearest, @Nullable Habitat land) {
    Interrupts.check();
    double diagonal = tile.box.diagonal();
    List<Place> close =
        nearest + diagonal < grid.edge()
            ? List.of()
            : Arrays.stream(tile.traps)
                .mapToObj(traps::get)
                .filter(trap -> tile.box.distance(trap) <= grid.edge())
                .toList();
    for (int k = 0; k < POINTS; k++) {
      Box cell = tile.box.part(k % SIDE, k / SIDE, SIDE);
      double depth = depth(cell.centre(), close);
      // Only a stated buffer is an edge at which the integrand has not died away.
      if (grid.buffer() < grid.reach() && Math.abs(depth) < diagonal / SIDE / 2) {
        addParts(tile, cell, close, land);
      } else if (depth > 0) {
        Piece whole = Piece.of(cell, land);
        add(tile, whole.centre.x(), whole.centre.y(), whole.area);
      }
    }
    if (tile.size > 0) {
      tiles.add(tile);
    }
    if (tiles.size() > MOST_TILES) {
      throw new NotEstimableException(
          "The fit needs a grid of too many points, as the animals' ranges are tiny beside the traps' extent.");
    }
  }

  private record Piece(Place centre, double area) {
    static Piece of(Box box, @Nullable Habitat around) {
      if (around == null) {
        return new Piece(box.centre(), box.area());
      }
      Habitat land = around.within(box);
      double area = land.area();
      return area > 1e-9 * box.area()
          ? new Piece(land.centroid(), area)
          : new Piece(box.centre(), 0);
    }
  }

  private void addParts(Tile tile, Box cell, List<Place> close, @Nullable Habitat land) {
    double area = 0;
    double x = 0;
    double y = 0;
    for (int k = 0; k < PARTS * PARTS; k++) {
      Box part = cell.part(k % PARTS, k / PARTS, PARTS);
      Piece piece = Piece.of(part, land);
      double within =
          piece.area * Math.max(0, Math.min(1, 0.5 + depth(piece.centre, close) / part.width()));
      area += within;
      x += within * piece.centre.x();
      y += within * piece.centre.y();
    }
    add(tile, x / area, y / area, area);
  }

  // How far inside the edge a place lies. With no trap to judge by, its whole tile is inside.
  private double depth(Place place, List<Place> close) {
    double least = Double.POSITIVE_INFINITY;
    for (int k = 0; k < close.size(); k++) {
      double distance = place.distance(close.get(k));
      least = distance < least ? distance : least;
    }
    return close.isEmpty() ? Double.POSITIVE_INFINITY : grid.edge() - least;
  }

  private static void add(Tile tile, double x, double y, double area) {
    if (area > 0) {
      tile.x[tile.size] = x;
      tile.y[tile.size] = y;
      tile.area[tile.size++] = area;
    }
  }
}
