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
      "chao chao-corrected ichao ace jackknife-1 jackknife-interpolated zelterman poisson negative-binomial",
      "chao jackknife-1"),
  TWO_SAMPLES("chapman lincoln-petersen m0 mt", "mt m0"),
  LISTS("chao takahasi mt latent-class log-linear", "log-linear mt"),
  SITES("chao chao-corrected ichao ice jackknife-1 jackknife-interpolated", "chao jackknife-1"),
  LOSSES("m0 mt mb mtb", "mt m0"),
  FEW_OCCASIONS(Situation.TRAPPING, "coverage-adjusted-3 m0"),
  MANY_OCCASIONS(Situation.TRAPPING, "overton m0");

  private static final String TRAPPING =
      "coverage-adjusted-3 overton chao-lee-jeng-1 jackknife-interpolated chao m0 mt mb beta-binomial mh-mixture";

  // Ashbridge and Goudie (2000), section 9, prefer another estimator above this.
  private static final int FEW = 20;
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
    if (data instanceof Histories histories && histories.losses() > 0) {
      return histories.removal() ? REMOVAL : LOSSES;
    }
    if (occasions.count() <= 2) {
      return TWO_SAMPLES;
    }
    if (data instanceof Histories histories && !histories.design().ordered()) {
      return occasions.count() <= MOST_LISTS ? LISTS : SITES;
    }
    return occasions.count() <= FEW ? FEW_OCCASIONS : MANY_OCCASIONS;
  }
}
