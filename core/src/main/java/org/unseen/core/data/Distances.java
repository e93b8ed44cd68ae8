package org.unseen.core.data;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.unseen.core.InputException;

/**
 * The detections of a distance survey, from {@code left} to {@code width}.
 *
 * @param transect lines or points
 * @param detections what was seen, sorted by distance
 * @param covariates a row for each detection
 * @param survey the strata and samplers
 * @param left the least distance analysed
 * @param width w, the greatest distance analysed
 * @param bins the cut points from {@code left} to {@code width}, or none for exact distances
 */
public record Distances(
    Transect transect,
    List<Detection> detections,
    Covariates covariates,
    Survey survey,
    double left,
    double width,
    List<Double> bins)
    implements Data {
  /** The shape of the samplers. */
  public enum Transect {
    /** Distances are perpendicular to a line. */
    LINE,
    /** Distances are radial from a point. */
    POINT
  }

  /**
   * One animal or group.
   *
   * @param distance its distance
   * @param size the individuals in the group
   * @param sampler the index of its sampler in the survey, or 0 where the survey has none
   * @param seenBy who saw it (since 0.2)
   */
  public record Detection(double distance, double size, int sampler, SeenBy seenBy) {
    /** Creates the detection of a survey with one observer. */
    public Detection(double distance, double size, int sampler) {
      this(distance, size, sampler, SeenBy.ONLY_OBSERVER);
    }
  }

  /**
   * Which observers saw an object.
   *
   * @since 0.2
   */
  public enum SeenBy {
    /** The survey had one observer. */
    ONLY_OBSERVER,
    /** The first of two, and not the second. */
    FIRST,
    /** The second of two, and not the first. */
    SECOND,
    /** Both of two. */
    BOTH
  }

  /**
   * Sorts the detections.
   *
   * @throws InputException if the range is empty, a distance lies outside it, a size is not above
   *     0, a sampler is missing or has no effort, or the bins do not rise across the range
   */
  public Distances {
    if (!(left >= 0 && width > left && Double.isFinite(width))) {
      throw new InputException(
          "The distances analysed run from "
              + left
              + " to "
              + width
              + ". Give a truncation distance above the left one.");
    }
    List<Detection> given = List.copyOf(detections);
    for (Detection detection : given) {
      if (!(detection.distance() >= left && detection.distance() <= width)) {
        throw new InputException(
            "The distance "
                + detection.distance()
                + " lies outside "
                + left
                + " to "
                + width
                + ".");
      }
      if (!(detection.size() > 0 && Double.isFinite(detection.size()))) {
        throw new InputException(
            "A group's size is " + detection.size() + ". Give a number above 0.");
      }
      requireSampler(survey, detection.sampler());
      if ((detection.seenBy() == SeenBy.ONLY_OBSERVER)
          != (given.get(0).seenBy() == SeenBy.ONLY_OBSERVER)) {
        throw new InputException(
            "Some detections have one observer and some have two. Say who saw each.");
      }
    }
    if (!bins.isEmpty()) {
      requireCuts(bins);
      if (bins.get(0) != left || bins.get(bins.size() - 1) != width) {
        throw new InputException(
            "The bins are " + bins + ". They must run from " + left + " to " + width + ".");
      }
    }
    covariates.requireRows(given.size());
    Comparator<Integer> order =
        Comparator.comparing(
            given::get,
            Comparator.comparingDouble(Detection::distance)
                .thenComparingInt(Detection::sampler)
                .thenComparingDouble(Detection::size)
                .thenComparing(Detection::seenBy));
    int[] rows =
        IntStream.range(0, given.size())
            .boxed()
            .sorted(order.thenComparing(covariates::compare))
            .mapToInt(Integer::intValue)
            .toArray();
    detections = Arrays.stream(rows).mapToObj(given::get).toList();
    covariates = covariates.rows(rows);
    bins = List.copyOf(bins);
  }

  /** Returns a survey's detections, up to the largest distance. */
  public static Distances of(
      Transect transect, List<Detection> detections, Covariates covariates, Survey survey) {
    return new Distances(
        transect,
        detections,
        covariates,
        survey,
        0,
        detections.stream()
            .mapToDouble(Detection::distance)
            .filter(Double::isFinite)
            .max()
            .orElse(1),
        List.of());
  }

  /** Returns bare distances of single animals, up to the largest. */
  public static Distances of(Transect transect, double... distances) {
    return of(
        transect,
        Arrays.stream(distances).mapToObj(x -> new Detection(x, 1, 0)).toList(),
        Covariates.NONE,
        Survey.UNKNOWN);
  }

  /**
   * Returns a survey's detections from arrays with an element for each, up to the largest distance.
   *
   * @param samplers the index of each detection's transect in the survey, from 0
   * @throws InputException if the arrays differ in length or hold a bad value
   * @since 0.2
   */
  public static Distances fromArrays(
      Transect transect, double[] distances, double[] sizes, int[] samplers, Survey survey) {
    if (sizes.length != distances.length || samplers.length != distances.length) {
      throw new InputException(
          "There are "
              + distances.length
              + " distances, "
              + sizes.length
              + " sizes and "
              + samplers.length
              + " transects. Give one of each for every detection.");
    }
    return of(
        transect,
        IntStream.range(0, distances.length)
            .mapToObj(i -> new Detection(distances[i], sizes[i], samplers[i]))
            .toList(),
        Covariates.NONE,
        survey);
  }

  /** Returns the exact distances from {@code from} to {@code to}. Every sampler stays. */
  public Distances truncated(double from, double to) {
    return within(from, to, List.of());
  }

  /**
   * Returns the distances in bins, truncated at the first and last cut points. A distance on a cut
   * point belongs to the bin below it.
   *
   * @throws InputException unless there are at least three cut points and they rise
   */
  public Distances binned(List<Double> cuts) {
    requireCuts(cuts);
    return within(cuts.get(0), cuts.get(cuts.size() - 1), cuts);
  }

  private static void requireSampler(Survey survey, int index) {
    int count = survey.samplers().size();
    if (index < 0 || index >= Math.max(1, count)) {
      throw new InputException(
          "A detection is on transect "
              + index
              + ", and the survey has "
              + count
              + " transects. Number them from 0.");
    }
    if (count > 0 && survey.samplers().get(index).effort() == 0) {
      throw new InputException(
          "The transect '"
              + survey.samplers().get(index).label()
              + "' has a detection and no effort. Give it an effort above 0.");
    }
  }

  private static void requireCuts(List<Double> cuts) {
    if (cuts.size() < 3
        || IntStream.range(1, cuts.size()).anyMatch(i -> !(cuts.get(i) > cuts.get(i - 1)))) {
      throw new InputException(
          "The bins are " + cuts + ". Give at least three rising cut points, such as 0,10,20.");
    }
  }

  /**
   * Tells whether two observers searched.
   *
   * @since 0.2
   */
  public boolean twoObservers() {
    return !detections.isEmpty() && detections.get(0).seenBy() != SeenBy.ONLY_OBSERVER;
  }

  /**
   * Returns the detections that pass a test. Every sampler stays.
   *
   * @since 0.2
   */
  public Distances where(Predicate<Detection> test) {
    return where(test, left, width, bins);
  }

  private Distances within(double from, double to, List<Double> cuts) {
    return where(seen -> seen.distance() >= from && seen.distance() <= to, from, to, cuts);
  }

  private Distances where(Predicate<Detection> test, double from, double to, List<Double> cuts) {
    int[] rows =
        IntStream.range(0, detections.size())
            .filter(row -> test.test(detections.get(row)))
            .toArray();
    return new Distances(
        transect,
        Arrays.stream(rows).mapToObj(detections::get).toList(),
        covariates.rows(rows),
        survey,
        from,
        to,
        cuts);
  }

  @Override
  public long observed() {
    return detections.size();
  }

  @Override
  public String kind() {
    return "distances";
  }
}
