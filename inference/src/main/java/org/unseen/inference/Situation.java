package org.unseen.inference;

import java.util.List;
import org.unseen.core.MethodOptions;
import org.unseen.core.Options;
import org.unseen.core.data.Captures;
import org.unseen.core.data.Data;
import org.unseen.core.data.Histories;
import org.unseen.core.data.Occasions;

/**
 * The kinds of study, each with its default methods and the order in which they are recommended.
 */
enum Situation {
  DISTANCES("half-normal hazard-rate uniform", ""),
  DISTANCES_WITH_COVARIATES("half-normal hazard-rate", ""),
  REMOVAL("removal", "removal"),
  UNLIMITED(
      "ensemble chao chao-corrected ichao ace jackknife-1 jackknife-interpolated zelterman poisson negative-binomial",
      "ensemble chao"),
  TWO_SAMPLES("chapman lincoln-petersen m0 mt", "mt m0"),
  LISTS("ensemble chao takahasi mt latent-class log-linear", "log-linear mt"),
  SITES(
      "ensemble chao chao-corrected ichao ice jackknife-1 jackknife-interpolated", "ensemble chao"),
  LOSSES("ensemble m0 mt mb mtb", "ensemble m0"),
  TRAPPING(
      "ensemble coverage-adjusted-3 overton chao-lee-jeng-1 jackknife-interpolated chao m0 mt mb beta-binomial mh-mixture",
      "ensemble m0");

  private static final int MOST_LISTS = 10;

  private final String defaults;
  private final String preferred;

  Situation(String defaults, String preferred) {
    this.defaults = defaults;
    this.preferred = preferred;
  }

  List<String> defaults() {
    return List.of(defaults.split(" "));
  }

  List<String> preferred() {
    return List.of(preferred.split(" "));
  }

  static Situation of(Data data, Options options) {
    if (!(data instanceof Captures captures)) {
      return options.get(MethodOptions.COVARIATES).isEmpty()
          ? DISTANCES
          : DISTANCES_WITH_COVARIATES;
    }
    Occasions occasions = captures.frequencies().occasions();
    if (occasions.unlimited()) {
      return UNLIMITED;
    }
    if (data instanceof Histories histories && histories.removal()) {
      return REMOVAL;
    }
    if (occasions.count() <= 2) {
      return TWO_SAMPLES;
    }
    if (data instanceof Histories histories && histories.losses() > 0) {
      return LOSSES;
    }
    if (data instanceof Histories histories && !histories.design().ordered()) {
      return occasions.count() <= MOST_LISTS ? LISTS : SITES;
    }
    return TRAPPING;
  }
}
