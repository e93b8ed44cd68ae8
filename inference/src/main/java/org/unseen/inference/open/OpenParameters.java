package org.unseen.inference.open;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.unseen.core.data.Histories;
import org.unseen.core.numeric.Logs;
import org.unseen.core.spi.Parameter;

/**
 * The places in θ of the parameters of {@link JollySeber}: N − n, survival, each p, any σ over its
 * greatest, and the arrivals of each occasion over those of the first with a capture.
 */
final class OpenParameters {
  static final int UNSEEN = 0;
  static final int SURVIVAL = 1;
  private static final int FIRST_P = 2;

  /**
   * The greatest σ. With no limit, an ever larger population of which ever more are never caught
   * fits almost any data (Link 2003).
   */
  static final double MOST_SIGMA = 3;

  final boolean time;
  final boolean individual;
  private final Histories data;
  private final int occasions;
  private final int probabilities;
  private final int reference;

  OpenParameters(Histories data, boolean time, boolean individual) {
    this.data = data;
    this.time = time;
    this.individual = individual;
    occasions = data.occasions();
    probabilities = time ? occasions - 2 : 1;
    reference = IntStream.range(0, occasions).filter(j -> data.caught(j) > 0).findFirst().orElse(0);
  }

  List<Parameter> all() {
    List<Parameter> all =
        new ArrayList<>(
            List.of(Parameter.positive("unseen"), Parameter.probability(JollySeber.SURVIVAL)));
    IntStream.range(0, probabilities)
        .forEach(k -> all.add(Parameter.probability(time ? "p" + (k + 2) : "p")));
    if (individual) {
      all.add(Parameter.probability("sigma"));
    }
    IntStream.range(0, occasions)
        .filter(j -> j != reference)
        .forEach(j -> all.add(Parameter.nonNegative("arrivals" + (j + 1))));
    return all;
  }

  /** Returns the place of an occasion's p. The first and the last are held at their neighbours'. */
  int p(int occasion) {
    return FIRST_P + Math.max(0, Math.min(probabilities - 1, occasion - 1));
  }

  int sigma() {
    return FIRST_P + probabilities;
  }

  double sigma(double[] theta) {
    return individual ? MOST_SIGMA * theta[sigma()] : 0;
  }

  /** Returns what a parameter is multiplied by when it is reported. */
  double scale(int place) {
    return individual && place == sigma() ? MOST_SIGMA : 1;
  }

  /** Returns the place of the first of the arrivals, before which all but N − n is reported. */
  int firstArrivals() {
    return sigma() + (individual ? 1 : 0);
  }

  private int arrivals(int occasion) {
    return firstArrivals() + occasion - (occasion > reference ? 1 : 0);
  }

  /** Returns each β. */
  double[] shares(double[] theta) {
    double[] shares = new double[occasions];
    double total = 0;
    for (int j = 0; j < occasions; j++) {
      shares[j] = j == reference ? 1 : theta[arrivals(j)];
      total += shares[j];
    }
    for (int j = 0; j < occasions; j++) {
      shares[j] /= total;
    }
    return shares;
  }

  /** Writes the slopes in the arrivals, from those in each β. */
  void setArrivalSlopes(double[] shares, double[] byShare, double[] score) {
    double mean = IntStream.range(0, occasions).mapToDouble(j -> shares[j] * byShare[j]).sum();
    IntStream.range(0, occasions)
        .filter(j -> j != reference)
        .forEach(j -> score[arrivals(j)] = (byShare[j] - mean) * shares[reference]);
  }

  /** Returns θ with the arrivals that keep the number present steady, and the rest still 0. */
  double[] steady(double survival, double[] gaps) {
    double[] theta = new double[firstArrivals() + occasions - 1];
    theta[SURVIVAL] = survival;
    IntStream.range(0, occasions)
        .filter(j -> j != reference)
        .forEach(j -> theta[arrivals(j)] = j < reference ? 0 : 1 - Math.pow(survival, gaps[j - 1]));
    return theta;
  }

  /**
   * Returns a start from the share caught of those known to be present, as in Manly and Parr
   * (1968).
   */
  double[] start(Spans spans, double[] gaps) {
    double caught = 0.5;
    double present = 1;
    for (Spans.Span span : spans.all) {
      for (int cell = 0; cell < span.counts().length && span.last() > span.first(); cell++) {
        caught += span.counts()[cell] * (span.recaptures()[cell] - 1);
        present += span.counts()[cell] * (span.last() - span.first() - 1);
      }
    }
    double p = Math.min(0.9, caught / present);
    // A stay of mean length L ends at the rate 1/L, and a life is seen for all but about 1/p at
    // each end.
    double stayed =
        IntStream.range(0, gaps.length).mapToDouble(j -> spans.survivors[j] * gaps[j]).sum()
            / data.observed();
    double[] theta = steady(Math.exp(-1 / (1 + stayed / p)), gaps);
    theta[UNSEEN] = data.observed() * Math.min(3, (1 - p) / (p * (1 + stayed)));
    double mean = data.frequencies().captures() / occasions;
    for (int j = 1; j < occasions - 1; j++) {
      theta[p(j)] =
          time ? Logs.logistic(Logs.logit(p) + Math.log((data.caught(j) + 0.5) / mean)) : p;
    }
    if (individual) {
      theta[sigma()] = 0.5 / MOST_SIGMA;
    }

    return theta;
  }
}
