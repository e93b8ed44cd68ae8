package org.unseen.inference.spatial;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.ObjDoubleConsumer;
import java.util.stream.IntStream;
import org.unseen.core.Options;
import org.unseen.core.numeric.Interrupts;
import org.unseen.core.numeric.LastValueCache;
import org.unseen.core.numeric.Replicates;
import org.unseen.core.spatial.Effort;
import org.unseen.core.spatial.Place;

/**
 * Integrates the histories and the effective areas over one mask. A history is visited only on the
 * tiles where its centre can lie, so the cost follows the area.
 */
final class Integrator {
  // A point whose integrand is this far below the highest, in logs, adds nothing.
  private static final double NEGLIGIBLE = 30;
  // Tiles are summed in runs of about this many terms and traps. The runs never depend on the
  // threads.
  private static final long RUN = 10_000;
  private static final int MOST_RUNS = 16;
  // Rings are kept for this many patterns of effort, and up to this many values (48 MB).
  private static final int MOST_PATTERNS = 12;
  private static final long MOST_HELD = 6_000_000;

  final Terms terms;
  final Mask mask;
  private final List<Place> traps;
  private final HazardTable.Nodes nodes;
  private final List<Visit> visits = new ArrayList<>();
  private final List<List<Visit>> runs = new ArrayList<>();
  private final Options threads;
  private final LastValueCache<Evaluation> cache = new LastValueCache<>(this::evaluate);

  @SuppressWarnings("ArrayRecordComponent") // Private, and never compared.
  private record Visit(Mask.Tile tile, Map<Effort, Rings> rings, int[] histories, int[] terms) {}

  private record Sums(List<Integral> histories, List<Integral> areas) {}

  /** Prepares the integrals, for parameters near some η, which give a widest curve. */
  Integrator(Terms terms, Mask mask, Falloff widest, double[] eta, Options options) {
    this.terms = terms;
    this.mask = mask;
    traps = terms.detection.data.layout().places();
    nodes = new HazardTable.Nodes(mask.grid.cell() / 2, mask.bounds.diagonal());
    threads = Options.defaults().with(Options.THREADS, options.get(Options.THREADS));
    List<BitSet> supports = new Supports(terms, mask, widest, eta).byTile();
    Rings.Radii radii = new Rings.Radii(nodes, mask.grid);
    long work = 0;
    long held = 0;
    for (int t = 0; t < supports.size(); t++) {
      BitSet needed = new BitSet();
      int[] histories = supports.get(t).stream().toArray();
      for (int history : histories) {
        mark(terms.histories.get(history), needed);
      }
      terms.areas.forEach(area -> mark(area, needed));
      Map<Effort, Rings> rings = new HashMap<>();
      for (Effort effort :
          terms.efforts.size() <= MOST_PATTERNS && held < MOST_HELD
              ? terms.efforts
              : List.<Effort>of()) {
        Rings own = new Rings(radii, mask.tiles.get(t), traps, effort);
        rings.put(effort, own);
        held += own.size();
      }
      visits.add(new Visit(mask.tiles.get(t), rings, histories, needed.stream().toArray()));
      work += needed.cardinality() + histories.length + mask.tiles.get(t).traps.length;
    }
    long count = Math.min(MOST_RUNS, 1 + work / RUN);
    for (long run = 0; run < count; run++) {
      runs.add(
          visits.subList(
              (int) (run * visits.size() / count), (int) ((run + 1) * visits.size() / count)));
    }
  }

  private static void mark(Terms.Sum sum, BitSet needed) {
    for (int term : sum.terms) {
      needed.set(term);
    }
  }

  Evaluation at(double[] eta) {
    return cache.at(eta);
  }

  private Evaluation evaluate(double[] eta) {
    HazardTable[] tables = tables(eta);
    List<Sums> parts =
        runs.size() == 1
            ? List.of(sum(visits, tables))
            : Replicates.each("integrals", runs, threads, run -> sum(run, tables));
    Sums all = parts.get(0);
    for (Sums part : parts.subList(1, parts.size())) {
      IntStream.range(0, all.histories.size())
          .forEach(h -> all.histories.get(h).add(part.histories.get(h)));
      IntStream.range(0, all.areas.size()).forEach(a -> all.areas.get(a).add(part.areas.get(a)));
    }
    return new Evaluation(terms, all.histories, all.areas);
  }

  private HazardTable[] tables(double[] eta) {
    Detection detection = terms.detection;
    Map<Integer, double[][]> curves = new HashMap<>();
    Map<Detection.Level, HazardTable> tables = new HashMap<>();
    Function<Detection.Level, HazardTable> table =
        level ->
            new HazardTable(
                detection,
                level,
                eta,
                curves.computeIfAbsent(
                    level.kind(), kind -> HazardTable.curve(detection, kind, eta, nodes)));
    return terms.terms.stream()
        .map(term -> tables.computeIfAbsent(term.level(), table))
        .toArray(HazardTable[]::new);
  }

  private List<Integral> zeros(List<Terms.Sum> sums, double scale) {
    return sums.stream().map(any -> new Integral(terms.detection.links.length, scale)).toList();
  }

  private Sums sum(List<Visit> run, HazardTable[] tables) {
    Sums sums = new Sums(zeros(terms.histories, Double.NEGATIVE_INFINITY), zeros(terms.areas, 0));
    TileTerms local = new TileTerms(terms, tables, nodes, traps);
    double[] values = new double[Mask.POINTS];
    for (Visit visit : run) {
      Interrupts.check();
      local.visit(visit.tile, visit.rings, visit.terms);
      for (int h : visit.histories) {
        addHistory(local, visit.tile, terms.histories.get(h), values, sums.histories.get(h));
      }
      for (int a = 0; a < terms.areas.size(); a++) {
        addArea(local, visit.tile, terms.areas.get(a), values, sums.areas.get(a));
      }
    }
    return sums;
  }

  private static void addHistory(
      TileTerms local, Mask.Tile tile, Terms.Sum history, double[] values, Integral integral) {
    local.values(history, values);
    double highest = values[0];
    for (int m = 1; m < tile.size; m++) {
      highest = values[m] > highest ? values[m] : highest;
    }
    if (highest < integral.scale() - NEGLIGIBLE) {
      return;
    }
    integral.raise(highest);
    double scale = integral.scale();
    double sum = 0;
    for (int m = 0; m < tile.size; m++) {
      values[m] = values[m] < scale - NEGLIGIBLE ? 0 : tile.area[m] * Math.exp(values[m] - scale);
      sum += values[m];
    }
    integral.add(sum);
    local.addGradient(history, values, integral.gradient);
  }

  // a = ∫ (1 − e^L), where L is the log-probability of never being caught.
  private static void addArea(
      TileTerms local, Mask.Tile tile, Terms.Sum never, double[] values, Integral integral) {
    local.values(never, values);
    for (int m = 0; m < tile.size; m++) {
      double caught = -Math.expm1(values[m]);
      integral.add(tile.area[m] * caught);
      values[m] = tile.area[m] * (caught - 1);
    }
    local.addGradient(never, values, integral.gradient);
  }

  /**
   * Gives each point with the expected number of the caught animals' centres that it stands for.
   */
  void centres(double[] eta, ObjDoubleConsumer<Place> sink) {
    double[] logIntegrals = at(eta).logIntegrals;
    TileTerms local = new TileTerms(terms, tables(eta), nodes, traps);
    double[] values = new double[Mask.POINTS];
    for (Visit visit : visits) {
      Mask.Tile tile = visit.tile;
      local.visit(tile, visit.rings, visit.terms);
      double[] numbers = new double[tile.size];
      for (int h : visit.histories) {
        local.values(terms.histories.get(h), values);
        for (int m = 0; m < tile.size; m++) {
          numbers[m] +=
              (double) terms.counts[h] * tile.area[m] * Math.exp(values[m] - logIntegrals[h]);
        }
      }
      IntStream.range(0, tile.size)
          .forEach(m -> sink.accept(new Place(tile.x[m], tile.y[m]), numbers[m]));
    }
  }
}
