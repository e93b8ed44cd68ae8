package org.unseen.application;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.unseen.core.data.Distances;
import org.unseen.core.data.Input;

/**
 * The distances of a survey in bins, from which a user picks a truncation. As in a truncation, a
 * distance on an edge belongs to the bin below it.
 *
 * @param edges the ends of the bins: the survey's own, or else round numbers
 * @param counts the detections in each bin
 * @param kept those of them that the truncation keeps
 * @param cuts the distances at which it cuts, which differ between groups only for a share
 */
public record DistanceHistogram(
    List<Double> edges, List<Long> counts, List<Long> kept, List<Double> cuts) {
  static final int MOST_BINS = 40;

  /**
   * Returns the histogram of all the groups, if they hold any distance.
   *
   * @param whole the data with no truncation
   * @param truncated the same data as they are analysed
   */
  public static Optional<DistanceHistogram> of(Input whole, Input truncated) {
    double most = distances(whole).max().orElse(0);
    if (!(most > 0)) {
      return Optional.empty();
    }
    List<Double> own =
        surveys(whole).flatMap(survey -> survey.bins().stream()).distinct().sorted().toList();
    List<Double> edges = own.isEmpty() ? round(most) : own;
    return Optional.of(
        new DistanceHistogram(
            edges,
            tally(whole, edges),
            tally(truncated, edges),
            surveys(truncated).map(Distances::width).distinct().sorted().toList()));
  }

  // Each edge is the number that its digits would be read as, so that a cut there is exact.
  private static List<Double> round(double most) {
    int power = (int) Math.floor(Math.log10(most / MOST_BINS));
    BigDecimal width =
        Stream.of(1, 2, 5, 10, 20)
            .map(lead -> BigDecimal.valueOf(lead).scaleByPowerOfTen(power))
            .filter(each -> most / each.doubleValue() <= MOST_BINS)
            .findFirst()
            .orElseThrow();
    return IntStream.rangeClosed(
            0, BigDecimal.valueOf(most).divide(width, 0, RoundingMode.CEILING).intValue())
        .mapToObj(bin -> width.multiply(BigDecimal.valueOf(bin)).doubleValue())
        .toList();
  }

  private static List<Long> tally(Input input, List<Double> edges) {
    long[] counts = new long[edges.size() - 1];
    distances(input)
        .map(distance -> Collections.binarySearch(edges, distance))
        .forEach(at -> counts[(int) Math.max(0, at < 0 ? -at - 2 : at - 1)]++);
    return Arrays.stream(counts).boxed().toList();
  }

  private static DoubleStream distances(Input input) {
    return surveys(input)
        .flatMap(survey -> survey.detections().stream())
        .mapToDouble(Distances.Detection::distance);
  }

  private static Stream<Distances> surveys(Input input) {
    return input.groups().stream().flatMap(group -> group.data().as(Distances.class).stream());
  }
}
