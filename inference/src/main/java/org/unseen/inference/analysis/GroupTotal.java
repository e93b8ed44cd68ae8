package org.unseen.inference.analysis;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import org.unseen.core.Catalogue;
import org.unseen.core.InputException;
import org.unseen.core.MethodOptions;
import org.unseen.core.Options;
import org.unseen.core.data.Covariates;
import org.unseen.core.data.Data;
import org.unseen.core.numeric.Logs;
import org.unseen.core.result.Analysis;
import org.unseen.core.result.Estimate;
import org.unseen.core.result.Interval;
import org.unseen.core.result.MethodResult;
import org.unseen.core.result.Recommendation;
import org.unseen.core.result.Status;
import org.unseen.core.result.StratumEstimate;
import org.unseen.core.spi.Allowance;
import org.unseen.core.spi.Descriptor;

/**
 * The sum of the groups' populations. The distances to their limits add in squares (Zou and Donner
 * 2008), except for the part of each that comes from an assumption. An assumption is wrong for all
 * groups alike, so those parts add up whole.
 */
final class GroupTotal {
  private static final String INTERVAL = "combined";
  private static final int NAMED = 5;
  private static final Descriptor<Data> SUM =
      Descriptor.of("sum", Data.class, "The sum of the groups' recommended answers")
          .withCitation(
              "Zou, G. Y. and Donner, A. (2008). Construction of confidence limits about effect measures: a general approach. Statistics in Medicine 27, 1693-1702.");

  private record Part(
      String group,
      double estimate,
      double se,
      double lower,
      double upper,
      double sharedBelow,
      double sharedAbove) {}

  private record Together(long observed) implements Data {
    @Override
    public String kind() {
      return "total";
    }

    @Override
    public Covariates covariates() {
      return Covariates.NONE;
    }
  }

  private GroupTotal() {}

  static boolean wanted(Options options) {
    return options.has(MethodOptions.TOTAL)
        && options.get(MethodOptions.TOTAL) == MethodOptions.Total.SUM;
  }

  /** Returns the total of some groups, whose allowance, the largest of theirs, is applied once. */
  static Analysis of(Catalogue catalogue, List<Analysis> groups, Options options) {
    if (groups.isEmpty()
        || groups.stream().anyMatch(group -> !DesignedData.design(catalogue, group).additive())) {
      throw new InputException(
          "These groups can share members, so their numbers do not add up. Leave out --total: a table of sites is also analysed as pooled.");
    }
    List<Analysis> seen = groups.stream().filter(group -> group.data().observed() > 0).toList();
    Set<Recommendation.Quantity> quantities =
        seen.stream()
            .flatMap(group -> group.headline().stream())
            .filter(answer -> answer.estimate() != null)
            .map(
                answer ->
                    answer.quantity().isSize()
                        ? Recommendation.Quantity.POPULATION
                        : answer.quantity())
            .collect(Collectors.toSet());
    if (quantities.size() > 1 || quantities.contains(Recommendation.Quantity.DENSITY)) {
      throw new InputException(
          "Densities do not add up. Give every group an area, or leave out --total.");
    }
    List<MethodResult> results = new ArrayList<>();
    Recommendation answer = null;
    if (!seen.isEmpty() && seen.stream().allMatch(group -> group.recommended() != null)) {
      List<Part> parts =
          seen.stream()
              .map(group -> part(group, Optional.ofNullable(group.recommended())))
              .toList();
      results.add(sum(SUM, parts, options));
      MethodResult sum = results.get(0);
      Recommendation plain =
          sum.answer(reason(parts))
              .orElseThrow()
              .saying(
                  seen.stream()
                          .anyMatch(group -> group.results().stream().anyMatch(group::unsuitable))
                      ? "Some groups were not closed, so this counts all who were present at some time."
                      : "",
                  "");
      answer =
          seen.stream()
              .flatMap(
                  group ->
                      DesignedData.of(catalogue, group.data(), options).allowance(options).stream())
              .max(Comparator.comparingDouble(Allowance::mean))
              .map(allowance -> new Widening(allowance, options).of(plain, sum, Optional::empty, 0))
              .orElse(plain);
    }
    Map<String, Descriptor<?>> methods = new LinkedHashMap<>();
    seen.forEach(
        group ->
            group.results().stream()
                .filter(
                    result ->
                        options.has(Options.METHODS)
                            || result.estimate().status() != Status.NOT_ESTIMABLE)
                .forEach(result -> methods.putIfAbsent(result.method(), result.descriptor())));
    methods.forEach(
        (id, method) ->
            results.add(
                sum(
                    method,
                    seen.stream()
                        .map(
                            group ->
                                part(
                                    group,
                                    group.results().stream()
                                        .filter(result -> result.method().equals(id))
                                        .findFirst()
                                        .flatMap(result -> result.answer(""))))
                        .toList(),
                    options)));
    int empty = groups.size() - seen.size();
    return new Analysis(
        StratumEstimate.TOTAL,
        new Together(seen.stream().mapToLong(group -> group.data().observed()).sum()),
        List.of(),
        results,
        answer,
        empty == 0
            ? List.of()
            : List.of(
                "Groups in which none were seen add nothing to the total, though they may hold some: "
                    + empty
                    + "."),
        groups.get(0).design(),
        List.of());
  }

  private static Part part(Analysis group, Optional<Recommendation> answer) {
    String name = String.valueOf(group.group());
    return answer
        .map(
            found -> {
              MethodResult result = group.result(found.method());
              double se =
                  found
                      .quantity()
                      .in(result)
                      .map(quantity -> quantity.total().se())
                      .orElse(result.estimate().se().orElse(Double.NaN));
              return new Part(
                  name,
                  Objects.requireNonNullElse(found.estimate(), Double.NaN),
                  se,
                  Math.max(
                      found.modelInterval().lower(),
                      found.quantity().isSize() ? (double) group.data().observed() : 0),
                  found.modelInterval().upper(),
                  // A rule's prior lifts every small group alike, so its lower limits add up whole.
                  result.descriptor().has(Descriptor.Trait.UNPUBLISHED)
                      ? 1
                      : result.estimate().assumedShare(),
                  // An interval that is itself combined does not say how much of it is assumed.
                  found.modelInterval().type().equals(INTERVAL)
                      ? 1
                      : result.estimate().assumedShare());
            })
        .orElse(
            new Part(
                name,
                Double.NaN,
                Double.NaN,
                (double) group.data().observed(),
                Double.POSITIVE_INFINITY,
                0,
                0));
  }

  private static MethodResult sum(Descriptor<?> method, List<Part> parts, Options options) {
    List<Part> known = known(parts);
    double total = known.stream().mapToDouble(Part::estimate).sum();
    double floor =
        parts.stream().filter(part -> Double.isNaN(part.estimate)).mapToDouble(Part::lower).sum();
    boolean whole = known.size() == parts.size();
    Interval interval =
        new Interval(
            INTERVAL,
            options.get(Options.LEVEL),
            floor
                + total
                - spread(known, Part::sharedBelow, part -> Math.max(0, part.estimate - part.lower)),
            whole
                ? total
                    + spread(
                        known, Part::sharedAbove, part -> Math.max(0, part.upper - part.estimate))
                : Double.POSITIVE_INFINITY);
    return new MethodResult(
        method,
        whole
            ? Estimate.of(total, spread(known, Part::sharedAbove, Part::se))
            : Estimate.unbounded(gaps(parts)),
        List.of(interval),
        null,
        List.of(),
        List.of());
  }

  private static double spread(
      List<Part> parts, ToDoubleFunction<Part> share, ToDoubleFunction<Part> distance) {
    double shared =
        parts.stream()
            .mapToDouble(
                part -> Logs.times(share.applyAsDouble(part), distance.applyAsDouble(part)))
            .sum();
    return Math.sqrt(
        shared * shared
            + parts.stream()
                .mapToDouble(
                    part ->
                        Logs.times(
                            1 - Math.pow(share.applyAsDouble(part), 2),
                            Math.pow(distance.applyAsDouble(part), 2)))
                .sum());
  }

  private static List<Part> known(List<Part> parts) {
    return parts.stream().filter(part -> !Double.isNaN(part.estimate)).toList();
  }

  private static String gaps(List<Part> parts) {
    List<String> names =
        parts.stream().filter(part -> Double.isNaN(part.estimate)).map(Part::group).toList();
    return "The total has only a lower limit, as there is no estimate for "
        + String.join("; ", names.subList(0, Math.min(NAMED, names.size())))
        + (names.size() > NAMED ? " and " + (names.size() - NAMED) + " more." : ".");
  }

  private static String reason(List<Part> parts) {
    List<Part> known = known(parts);
    if (known.size() < parts.size()) {
      return gaps(parts)
          + (known.isEmpty()
              ? ""
              : String.format(
                  Locale.US,
                  " The other %d add up to %,.0f.",
                  known.size(),
                  known.stream().mapToDouble(Part::estimate).sum()));
    }
    return "It adds up "
        + parts.size()
        + " groups, which must share no individual."
        + (parts.stream().anyMatch(part -> part.sharedBelow + part.sharedAbove > 0)
            ? " What their intervals allow for assumptions is taken to err the same way in all, so it does not average out."
            : "");
  }
}
