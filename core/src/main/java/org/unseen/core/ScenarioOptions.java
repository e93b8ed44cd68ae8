package org.unseen.core;

import java.util.List;
import org.unseen.core.data.Distances;
import org.unseen.core.data.Occasions;
import org.unseen.core.spatial.SpatialOptions;

/** The options that describe a simulated population and its sampling. */
public final class ScenarioOptions {
  /** Which simulated data sets are kept. */
  public enum Condition {
    /** All of them. */
    NONE,
    /** Those in which someone was seen twice. */
    RECAPTURE
  }

  /** N; for distances, the number in the covered area. */
  public static final Option<Integer> POPULATION =
      Option.integer("population", "The true size of the population", 100, 1, 100_000_000);

  /** The number of occasions. It is required where data do not show it. */
  public static final Option<Occasions> OCCASIONS =
      Option.of(
          "occasions",
          "The number of occasions, or unlimited",
          Occasions.UNLIMITED,
          text ->
              text.equalsIgnoreCase("unlimited")
                  ? Occasions.UNLIMITED
                  : Occasions.of(Long.parseLong(text)),
          "a whole number, or unlimited");

  /** The names of lists, in place of occasions in time. */
  public static final Option<List<String>> LISTS =
      Option.names("lists", "The names of lists, in place of occasions");

  /** The distribution of the individuals' capture probabilities on one occasion. */
  public static final Option<String> HETEROGENEITY =
      Option.string(
          "heterogeneity",
          "The capture probabilities: constant:P, beta:A,B, beta-cv:MEAN,CV, uniform:LO,HI, logit-normal:MU,SD or mixture:W,P1,P2; with unlimited occasions, rates such as gamma:MEAN,SHAPE");

  /** A factor on everyone's odds of capture for each occasion. */
  public static final Option<List<Double>> TIME_EFFECTS =
      Option.numbers("time-effects", "A factor on the odds of capture for each occasion");

  /**
   * D in Burnham (1972), section 7.2: each occasion draws δ from −D to D, and every probability
   * moves that share of the way to 0 or to 1.
   */
  public static final Option<Double> TIME_JITTER =
      Option.number(
          "time-jitter",
          "Each occasion moves all probabilities up to this share of the way to 0 or 1",
          0,
          0,
          1);

  /** The factor on an individual's odds of capture after its first capture. */
  public static final Option<Double> TRAP_RESPONSE =
      Option.number(
          "trap-response",
          "A factor on the odds of capture after the first",
          1,
          0,
          Double.POSITIVE_INFINITY);

  /**
   * The probability of staying until the next occasion. Arrivals balance the departures, and the
   * population is the superpopulation.
   *
   * @since 0.3
   */
  public static final Option<Double> SURVIVAL =
      Option.of(
          "survival",
          "The probability of staying until the next occasion; arrivals balance departures",
          1.0,
          ScenarioOptions::share,
          "a share from 0 to 1");

  /**
   * The slope of the logit or the log-rate on a standard normal covariate, which is recorded as x.
   *
   * @since 0.2
   */
  public static final Option<Double> COVARIATE_EFFECT =
      Option.number(
          "covariate-effect",
          "The slope of the logit or log-rate on a recorded normal covariate, x",
          0,
          -10,
          10);

  /**
   * The share of those seen in a register who are held at one record.
   *
   * @since 0.2
   */
  public static final Option<Double> ONE_INFLATION =
      Option.of(
          "one-inflation",
          "With unlimited occasions, the share of those seen who are held at one record",
          0.0,
          ScenarioOptions::share,
          "a share from 0 to 1");

  /**
   * The effort of each removal pass, or one for all of them.
   *
   * @since 0.2
   */
  public static final Option<List<Double>> EFFORTS =
      Option.numbers("efforts", "The effort of each removal pass, or one for all");

  /** The id of the model that simulates the data, in place of a distribution of probabilities. */
  public static final Option<String> MODEL =
      Option.string("model", "The model that simulates the data");

  /** The model's parameters as it reports them, each {@code name=value}. */
  public static final Option<List<String>> PARAMETERS =
      Option.names("parameters", "The model's parameters, as name=value,...");

  /** Lines or points. It is required for distances. */
  public static final Option<Distances.Transect> TRANSECT =
      Option.choice(
          "transect", "The shape of the samplers, required for distances", Distances.Transect.LINE);

  /** The greatest distance of a simulated survey. */
  public static final Option<Double> WIDTH =
      Option.number(
          "width", "The greatest distance of a simulated survey", 1, 0, Double.POSITIVE_INFINITY);

  /**
   * The transects of a simulated survey. With them, objects lie at random at a known density, and
   * the population is the number expected in the covered area.
   *
   * @since 0.2
   */
  public static final Option<Integer> TRANSECTS =
      Option.integer(
          "transects",
          "The transects of a simulated survey, which then has a density",
          20,
          1,
          100_000);

  /**
   * The sites that a model of many sites simulates.
   *
   * @since 0.3
   */
  public static final Option<Integer> SITES =
      Option.integer("sites", "The number of sites, for a model of many sites", 50, 1, 1_000_000);

  /**
   * The SD among simulated sites of the logit of detection.
   *
   * @since 0.3
   */
  public static final Option<Double> SITE_SPREAD =
      Option.of(
          "site-spread",
          "The SD among sites of the logit of detection",
          0.0,
          ScenarioOptions::share,
          "a number from 0 to 1");

  /** Which simulated data sets are kept. */
  public static final Option<Condition> CONDITION =
      Option.choice("condition", "What a simulated data set must have", Condition.NONE);

  /** The number of simulated data sets in each cell of a study. */
  public static final Option<Integer> RUNS =
      Option.integer("runs", "Simulated data sets for each scenario", 1000, 2, 1_000_000_000);

  private ScenarioOptions() {}

  private static Double share(String text) {
    double share = Double.parseDouble(text);
    if (!(share >= 0 && share <= 1)) {
      throw new IllegalArgumentException(text);
    }
    return share;
  }

  /** Returns the options that shape the simulated data: all but {@link #RUNS}. */
  public static List<Option<?>> ofData() {
    return List.of(
        POPULATION,
        OCCASIONS,
        LISTS,
        HETEROGENEITY,
        TIME_EFFECTS,
        TIME_JITTER,
        TRAP_RESPONSE,
        SURVIVAL,
        COVARIATE_EFFECT,
        ONE_INFLATION,
        EFFORTS,
        MODEL,
        PARAMETERS,
        TRANSECT,
        WIDTH,
        TRANSECTS,
        SITES,
        SITE_SPREAD,
        SpatialOptions.DENSITY,
        SpatialOptions.GRID,
        SpatialOptions.SPACING,
        SpatialOptions.DETECTOR,
        SpatialOptions.SIGMA_CV,
        CONDITION);
  }
}
