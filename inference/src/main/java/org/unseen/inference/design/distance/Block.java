package org.unseen.inference.design.distance;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.unseen.core.data.Distances;
import org.unseen.core.data.Survey;

/** Transects that sample one region, with the detections on them that are of interest. */
final class Block {
  // Numbers within labels are compared as numbers, so that 2 comes before 10.
  private static final Pattern DIGITS = Pattern.compile("\\d+");

  final double area;
  final double effort;

  /** The effort of each transect, in the order of their labels. */
  final double[] efforts;

  /** The indices of the detections. */
  final int[] detections;

  /** The transect of each of those. */
  final int[] transects;

  private Block(double area, double[] efforts, int[] detections, int[] transects) {
    this.area = area;
    this.efforts = efforts;
    this.detections = detections;
    this.transects = transects;
    effort = Arrays.stream(efforts).sum();
  }

  /**
   * Returns a block for each set of strata that share a key, in which a transect's repeats are one.
   */
  static <K> Map<K, Block> of(Distances data, IntFunction<K> keyOfStratum, boolean repeats) {
    Survey survey = data.survey();
    List<Survey.Sampler> samplers = survey.samplers();
    Map<K, List<Integer>> members = new LinkedHashMap<>();
    IntStream.range(0, samplers.size())
        .boxed()
        .filter(k -> samplers.get(k).effort() > 0)
        .sorted(Comparator.comparingInt(k -> samplers.get(k).stratum()))
        .forEach(
            k ->
                members
                    .computeIfAbsent(
                        keyOfStratum.apply(samplers.get(k).stratum()), key -> new ArrayList<>())
                    .add(k));
    List<IntStream.Builder> seen =
        Stream.generate(IntStream::builder).limit(samplers.size()).toList();
    IntStream.range(0, data.detections().size())
        .forEach(i -> seen.get(data.detections().get(i).sampler()).add(i));
    List<String> order = samplers.stream().map(sampler -> padded(sampler.label())).toList();
    int[] transectOf = new int[samplers.size()];
    Map<K, Block> blocks = new LinkedHashMap<>();
    members.forEach(
        (key, own) -> {
          own.sort(Comparator.comparing(order::get));
          double[] efforts = new double[own.size()];
          int last = -1;
          for (int j = 0; j < own.size(); j++) {
            Survey.Sampler sampler = samplers.get(own.get(j));
            last +=
                repeats && j > 0 && sampler.label().equals(samplers.get(own.get(j - 1)).label())
                    ? 0
                    : 1;
            transectOf[own.get(j)] = last;
            efforts[last] += sampler.effort();
          }
          int[] detections = own.stream().flatMapToInt(k -> seen.get(k).build()).toArray();
          blocks.put(
              key,
              new Block(
                  survey.strata().get(samplers.get(own.get(0)).stratum()).area(),
                  Arrays.copyOf(efforts, last + 1),
                  detections,
                  Arrays.stream(detections)
                      .map(i -> transectOf[data.detections().get(i).sampler()])
                      .toArray()));
        });
    return blocks;
  }

  private static String padded(String label) {
    return DIGITS
        .matcher(label)
        .replaceAll(
            number -> "0".repeat(Math.max(0, 12 - number.group().length())) + number.group());
  }

  /** Returns the same transects with only some of the detections. */
  Block where(IntPredicate wanted) {
    int[] kept =
        IntStream.range(0, detections.length).filter(j -> wanted.test(detections[j])).toArray();
    return new Block(
        area,
        efforts,
        Arrays.stream(kept).map(j -> detections[j]).toArray(),
        Arrays.stream(kept).map(j -> transects[j]).toArray());
  }
}
