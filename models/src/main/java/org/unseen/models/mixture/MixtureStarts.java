package org.unseen.models.mixture;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.unseen.core.data.Frequencies;
import org.unseen.core.numeric.Interrupts;
import org.unseen.core.numeric.Logs;

/**
 * Starts for a binomial mixture at a given N. Each cuts the frequencies into bands, one for each
 * class, and climbs by EM. The unseen begin in the lowest band, so for large N the starts lie on
 * the ridge where that class is almost invisible.
 */
final class MixtureStarts {
  private static final int MOST_CUTS = 6;
  private static final int MOST_STARTS = 3;
  private static final int STEPS = 60;
  private static final double EDGE = 1e-4;

  /** The weights and capture probabilities of the classes, from the most catchable down. */
  static final class Start {
    final double[] weights;
    final double[] p;
    private double height;

    private Start(int classes) {
      weights = new double[classes];
      p = new double[classes];
    }
  }

  private final int classes;
  private final int occasions;
  private final double[] times;
  private final double[] counts;

  private MixtureStarts(Frequencies data, int classes, double population) {
    this.classes = classes;
    occasions = data.occasions().count();
    times = new double[data.size() + 1];
    counts = new double[times.length];
    counts[0] = Math.max(population - data.observed(), 0);
    for (int row = 0; row < data.size(); row++) {
      times[row + 1] = (double) data.times(row);
      counts[row + 1] = (double) data.count(row);
    }
  }

  /** Returns the few highest starts that differ. */
  static List<Start> at(Frequencies data, int classes, double population) {
    MixtureStarts search = new MixtureStarts(data, classes, population);
    int rows = Math.max(data.size(), 1);
    // The lowest cuts matter most to N; the rest are spread over the frequencies.
    int[] cuts =
        IntStream.range(0, MOST_CUTS)
            .map(k -> k < 3 ? k : (k - 2) * (rows - 1) / (MOST_CUTS - 3))
            .filter(cut -> cut < rows)
            .distinct()
            .toArray();
    List<Start> all = new ArrayList<>();
    for (int low : cuts) {
      for (int high : cuts) {
        if (high == low || (classes > 2 && high > low)) {
          all.add(search.climb(low, high));
        }
      }
    }
    all.sort(Comparator.comparingDouble(start -> -start.height));
    List<Start> kept = new ArrayList<>();
    for (Start start : all) {
      if (kept.size() < MOST_STARTS && kept.stream().noneMatch(other -> close(start, other))) {
        kept.add(start);
      }
    }
    return kept;
  }

  private static boolean close(Start a, Start b) {
    return IntStream.range(0, a.p.length)
        .allMatch(c -> Math.abs(Logs.logit(a.p[c]) - Logs.logit(b.p[c])) < 0.3);
  }

  // Rows up to the low cut begin in the last class, and rows above the high cut in the first.
  private Start climb(int low, int high) {
    double[][] members = new double[times.length][classes];
    for (int row = 0; row < times.length; row++) {
      int band =
          row <= low
              ? classes - 1
              : row > high || classes < 3 ? 0 : 1 + (high - row) * (classes - 2) / (high - low);
      for (int c = 0; c < classes; c++) {
        double stray = row == 0 ? 0 : 0.02 / (1 + Math.abs(c - band));
        members[row][c] = counts[row] * (c == band ? 1 : stray);
      }
    }
    Start start = new Start(classes);
    for (int step = 0; step < STEPS; step++) {
      Interrupts.check();
      maximise(members, start);
      expect(start, members);
    }
    return start;
  }

  // A trace of an individual in each class keeps the start off the edges.
  private void maximise(double[][] members, Start start) {
    double population = Arrays.stream(counts).sum() + classes * EDGE;
    for (int c = 0; c < classes; c++) {
      double size = EDGE;
      double captures = EDGE * occasions / 2;
      for (int row = 0; row < times.length; row++) {
        size += members[row][c];
        captures += members[row][c] * times[row];
      }
      start.weights[c] = size / population;
      start.p[c] = Math.min(captures / (size * occasions), 1 - EDGE);
    }
  }

  private void expect(Start start, double[][] members) {
    for (int c = 0; c < classes; c++) {
      double missed = Math.log(start.weights[c]) + occasions * Math.log1p(-start.p[c]);
      double logOdds = Logs.logit(start.p[c]);
      for (int row = 0; row < times.length; row++) {
        members[row][c] = missed + times[row] * logOdds;
      }
    }
    start.height = 0;
    for (int row = 0; row < times.length; row++) {
      double total = Logs.sumExp(members[row]);
      start.height += counts[row] * total;
      for (int c = 0; c < classes; c++) {
        members[row][c] = counts[row] * Math.exp(members[row][c] - total);
      }
    }
  }
}
