package org.unseen.core;

import java.util.List;
import org.unseen.core.spatial.SpatialOptions;

/** The options that several built-in methods share. A method's descriptor lists those it reads. */
public final class MethodOptions {
  /** A series that adjusts the shape of a detection function. */
  public enum Adjustment {
    /** The key function alone. */
    NONE,
    /** Cosines. */
    COSINE,
    /** Hermite polynomials of even order. */
    HERMITE,
    /** Even powers. */
    POLYNOMIAL
  }

  /** The covariates that affect detection. */
  public static final Option<List<String>> COVARIATES =
      Option.names("covariates", "Columns that affect detection");

  /**
   * The covariates of a site's abundance.
   *
   * @since 0.3
   */
  public static final Option<List<String>> ABUNDANCE =
      Option.names(
          "abundance", "Columns that affect the number at each site, in one fit of all the sites");

  /** Effects beside the covariates: {@code time}, {@code behaviour}. */
  public static final Option<List<String>> EFFECTS =
      Option.names("effects", "Effects on capture: time, behaviour");

  /** The number of latent classes. */
  public static final Option<Integer> CLASSES =
      Option.integer("classes", "The number of classes", 2, 1, 100);

  /** Two disjoint sets of occasions, such as {@code 1,2:3,4}. By default the method chooses. */
  public static final Option<String> SPLIT =
      Option.string("split", "Two disjoint sets of occasions, such as 1,2:3,4");

  /** Lists that depend on each other, such as {@code a:b}, or {@code none}. By default a search. */
  public static final Option<List<String>> INTERACTIONS =
      Option.names("interactions", "Lists that depend on each other, such as a:b,b:c, or none");

  /** The series that adjusts a detection function. */
  public static final Option<Adjustment> ADJUSTMENT =
      Option.choice("adjustment", "The series that adjusts the key function", Adjustment.NONE);

  /** The number of adjustment terms. Where it is not set, AIC chooses. */
  public static final Option<Integer> TERMS =
      Option.integer("terms", "Adjustment terms; AIC chooses if not given", 0, 0, 5);

  /**
   * How strata make a total.
   *
   * @since 0.2
   */
  public enum Total {
    /** They are parts of the population, and add up. */
    SUM,
    /** They are repeats of one population, and are weighted by effort. */
    MEAN
  }

  /**
   * An estimator of the variance of the encounter rate (Fewster et al. 2009).
   *
   * @since 0.2
   */
  public enum Variance {
    /** Random lines, weighted by the square of length. */
    R2,
    /** Random lines, weighted by length. */
    R3,
    /** Systematic lines, in pairs. */
    S2,
    /** Systematic lines, in overlapping pairs. */
    O2,
    /** Points, weighted equally. */
    P2,
    /** Points, weighted by visits. */
    P3
  }

  /**
   * How two observers searched.
   *
   * @since 0.2
   */
  public enum Observers {
    /** Alike, and independently. */
    BOTH,
    /** The second sets trials for the first. */
    TRIAL
  }

  /**
   * The column whose values each get an estimate from one shared fit.
   *
   * @since 0.2
   */
  public static final Option<String> STRATA =
      Option.string("strata", "Columns whose values each get an estimate from one shared fit");

  /**
   * How strata make a total.
   *
   * @since 0.2
   */
  public static final Option<Total> TOTAL =
      Option.choice(
          "total",
          "Whether strata add up or are repeats of one population; with --by, sum adds a total",
          Total.SUM);

  /**
   * The variance of the encounter rate. Where it is not set, R2 for lines and P2 for points.
   *
   * @since 0.2
   */
  public static final Option<Variance> VARIANCE =
      Option.choice(
          "variance",
          "The variance of the encounter rate; R2 for lines and P2 for points if not given",
          Variance.R2);

  /**
   * How two observers searched.
   *
   * @since 0.2
   */
  public static final Option<Observers> OBSERVERS =
      Option.choice(
          "observers",
          "Whether two observers search alike, or the second sets trials",
          Observers.BOTH);

  /**
   * The sample sizes at which to give diversity, beside the default curve.
   *
   * @since 0.2
   */
  public static final Option<List<Double>> SIZES =
      Option.numbers("sizes", "Sample sizes at which to give diversity");

  /**
   * The sample coverages at which to give diversity, and to compare groups.
   *
   * @since 0.2
   */
  public static final Option<List<Double>> COVERAGES =
      Option.numbers("coverages", "Sample coverages at which to give diversity, such as 0.8,0.9");

  private MethodOptions() {}

  /** Returns all of these options. */
  public static List<Option<?>> all() {
    return List.of(
        COVARIATES,
        ABUNDANCE,
        EFFECTS,
        CLASSES,
        SPLIT,
        INTERACTIONS,
        ADJUSTMENT,
        TERMS,
        SpatialOptions.BUFFER,
        STRATA,
        TOTAL,
        VARIANCE,
        OBSERVERS,
        SIZES,
        COVERAGES);
  }
}
