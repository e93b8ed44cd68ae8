package org.unseen.estimators.jackknife;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.LongToDoubleFunction;
import java.util.stream.IntStream;
import org.apache.commons.math3.special.Erf;
import org.unseen.core.Options;
import org.unseen.core.data.Captures;
import org.unseen.core.data.Frequencies;
import org.unseen.core.result.Detail;
import org.unseen.core.result.Estimate;
import org.unseen.core.spi.Descriptor;
import org.unseen.estimators.frequency.FrequencyEstimator;
import org.unseen.estimators.frequency.RealFrequencies;

/**
 * The first order k whose difference from the next is not significant, by T_k = Σ b_j f_j / √(n/(n
 * − 1) (Σ b_j² f_j − (Σ b_j f_j)²/n)). Interpolation gives it the share (0.05 − P_{k−1})/(P_k −
 * P_{k−1}), and order k − 1 the rest. Burnham and Overton (1979).
 */
final class SelectedJackknife extends FrequencyEstimator {
  private static final double LEVEL = 0.05;

  private final boolean interpolate;
  private final int lastResort;

  private record Choice(
      LongToDoubleFunction weights, int order, List<List<Detail>> tests, List<String> notes) {}

  SelectedJackknife(Descriptor<Captures> descriptor, boolean interpolate, int lastResort) {
    super(descriptor, 2);
    this.interpolate = interpolate;
    this.lastResort = lastResort;
  }

  @Override
  protected Estimate compute(Captures data, Options options) {
    Choice choice = choose(data.frequencies());
    return RealFrequencies.linear(data.frequencies(), choice.weights)
        .withDetail("order", choice.order)
        .withDetails(List.of(new Detail.Table("tests", choice.tests)))
        .withNotes(choice.notes);
  }

  @Override
  public Optional<LongToDoubleFunction> weights(Captures data, Options options) {
    return refusal(data, options).isPresent()
        ? Optional.empty()
        : Optional.of(choose(data.frequencies()).weights);
  }

  private Choice choose(Frequencies data) {
    RealFrequencies f = RealFrequencies.of(data);
    int highest = (int) Math.min(Jackknives.HIGHEST, f.occasions());
    List<LongToDoubleFunction> orders =
        IntStream.rangeClosed(0, highest)
            .mapToObj(k -> Jackknives.weights(data.occasions(), k))
            .toList();
    List<List<Detail>> tests = new ArrayList<>();
    // On five occasions or fewer, the highest order has nothing to be rejected for.
    double[] p = new double[highest + 1];
    p[highest] = f.occasions() <= Jackknives.HIGHEST ? 1 : 0;
    for (int k = 1; k < highest; k++) {
      double statistic = statistic(f, orders.get(k), orders.get(k + 1));
      p[k] = Erf.erfc(Math.abs(statistic) / Math.sqrt(2));
      tests.add(
          List.of(
              new Detail.Value("order", k),
              new Detail.Value("statistic", statistic),
              new Detail.Value("p", p[k])));
    }
    int first = IntStream.rangeClosed(1, highest).filter(k -> p[k] > LEVEL).findFirst().orElse(0);
    if (first == 0) {
      return checked(
          f,
          new Choice(
              orders.get(lastResort),
              lastResort,
              tests,
              List.of("All four tests reject, so order " + lastResort + " was taken.")),
          orders.get(1));
    }
    double share =
        (interpolate && first > 1 && first < highest)
            ? (LEVEL - p[first - 1]) / (p[first] - p[first - 1])
            : 1;
    LongToDoubleFunction weights =
        j ->
            share * orders.get(first).applyAsDouble(j)
                + (1 - share) * orders.get(first - 1).applyAsDouble(j);
    return checked(f, new Choice(weights, first, tests, List.of()), orders.get(1));
  }

  private static Choice checked(RealFrequencies f, Choice choice, LongToDoubleFunction firstOrder) {
    return f.sum(choice.weights) >= f.seen()
        ? choice
        : new Choice(
            firstOrder,
            1,
            choice.tests,
            List.of("The selected order falls below the number seen, so order 1 was taken."));
  }

  private static double statistic(
      RealFrequencies f, LongToDoubleFunction lower, LongToDoubleFunction higher) {
    LongToDoubleFunction gap = j -> higher.applyAsDouble(j) - lower.applyAsDouble(j);
    double n = f.seen();
    double difference = f.sum(gap);
    double variance = n / (n - 1) * f.sum(j -> Math.pow(gap.applyAsDouble(j) - difference / n, 2));
    return (difference == 0 || n < 2) ? 0 : difference / Math.sqrt(variance);
  }
}
