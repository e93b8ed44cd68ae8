package org.unseen.inference.ensemble;

import java.util.LinkedHashMap;
import java.util.Map;
import org.unseen.core.data.Histories;
import org.unseen.core.data.History;
import org.unseen.inference.engine.Draw;

/**
 * Histories with logit p = class + occasion + response after first capture. They enter only through
 * the catch of each occasion and each individual's first capture, number of captures and loss.
 */
final class HistoryClassLikelihood implements ClassLikelihood {
  private record Cell(int first, int times, int end) {}

  private final Histories data;
  private final OccasionEffects effects;
  private final Cell[] cells;
  private final long[] counts;

  /** Without a response the first capture does not matter, and fewer cells serve. */
  HistoryClassLikelihood(Histories data, OccasionEffects effects, boolean responds) {
    this.data = data;
    this.effects = effects;
    Map<Cell, Long> tally = new LinkedHashMap<>();
    for (int row = 0; row < data.size(); row++) {
      History history = data.history(row);
      int end = history.lost() ? history.last() : data.occasions() - 1;
      tally.merge(
          new Cell(responds ? history.first() : 0, history.times(), end),
          data.count(row),
          Long::sum);
    }
    cells = tally.keySet().toArray(Cell[]::new);
    counts = tally.values().stream().mapToLong(Long::longValue).toArray();
  }

  @Override
  public Draw<Double> at(CaptureClasses population, double trend, double response) {
    int t = data.occasions();
    int most = (int) data.frequencies().mostTimes();
    double sum = response * (data.frequencies().captures() - data.observed());
    double[] factors = new double[t];
    for (int j = 0; j < t; j++) {
      double effect = effects.at(j, trend);
      sum += effect * data.caught(j);
      factors[j] = effect == 0 ? 1 : Math.exp(effect);
    }
    double phi = Math.exp(response);
    double[] mass = new double[cells.length];
    // The probability of no capture up to each occasion, and of no recapture after it.
    double[] before = new double[t];
    double[] after = new double[t];
    double[] powers = new double[most + 1];
    double seen = 0;
    double unseen = 0;
    for (int k = 0; k < population.odds.length; k++) {
      double x = population.odds[k];
      double missed = population.shares[k];
      double free = 1;
      double escape = 1;
      double escapeAgain = 1;
      for (int j = 0; j < t; j++) {
        // Equal occasions share their divisions.
        if (j == 0 || factors[j] != factors[j - 1]) {
          escape = 1 / (1 + x * factors[j]);
        }
        if (j == 0 || factors[t - 1 - j] != factors[t - j]) {
          escapeAgain = 1 / (1 + phi * x * factors[t - 1 - j]);
        }
        missed *= escape;
        seen += missed * x * factors[j];
        before[j] = missed;
        after[t - 1 - j] = free;
        free *= escapeAgain;
      }
      unseen += missed;
      powers[0] = 1;
      for (int j = 1; j <= most; j++) {
        powers[j] = powers[j - 1] * x;
      }
      for (int c = 0; c < cells.length; c++) {
        Cell cell = cells[c];
        double term = before[cell.first] * after[cell.first] * powers[cell.times];
        mass[c] += cell.end == t - 1 || term == 0 ? term : term / after[cell.end];
      }
    }
    for (int c = 0; c < cells.length; c++) {
      sum += (double) counts[c] * Math.log(mass[c] / seen);
    }
    return new Draw<>(sum, unseen / seen);
  }
}
