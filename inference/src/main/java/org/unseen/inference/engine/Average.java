package org.unseen.inference.engine;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.function.Function;
import java.util.function.IntToDoubleFunction;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import org.unseen.core.numeric.Logs;
import org.unseen.core.numeric.Posterior;

/**
 * Some models, or the points of a posterior, each with its probability (Hoeting et al. 1999). The
 * weights are priors times marginal likelihoods, or for ranked fits exp(−AICc/2).
 *
 * @param <M> the type of a member
 */
public final class Average<M> {
  private final List<M> members = new ArrayList<>();
  private final double[] logWeights;
  private final double[] probabilities;
  private final double logTotal;

  private Average(List<M> all, IntToDoubleFunction logWeight) {
    double[] logs = new double[all.size()];
    for (int i = 0; i < logs.length; i++) {
      logs[members.size()] = logWeight.applyAsDouble(i);
      if (Double.isFinite(logs[members.size()])) {
        members.add(all.get(i));
      }
    }
    logWeights = Arrays.copyOf(logs, members.size());
    logTotal = Logs.sumExp(logWeights);
    probabilities = new double[logWeights.length];
    Arrays.setAll(probabilities, i -> Math.exp(logWeights[i] - logTotal));
  }

  /** Weighs some members. One whose log-weight is not finite, as its fit failed, is left out. */
  public static <M> Average<M> of(List<M> members, ToDoubleFunction<M> logWeight) {
    return new Average<>(members, i -> logWeight.applyAsDouble(members.get(i)));
  }

  /** Returns the members, in their order. */
  public List<M> members() {
    return Collections.unmodifiableList(members);
  }

  /** Returns the probability of each member. */
  public double[] probabilities() {
    return probabilities.clone();
  }

  /** Returns the log of the sum of the weights. */
  public double logTotal() {
    return logTotal;
  }

  /** Returns the number of equal members that would say as much (Kish 1965). */
  public double effectiveSize() {
    return members.isEmpty() ? 0 : 1 / Matrices.dot(probabilities, probabilities);
  }

  /** Returns the average of what follows from each member. */
  public <T> Average<T> map(Function<M, T> function) {
    return new Average<>(members.stream().map(function).toList(), i -> logWeights[i]);
  }

  /** Returns the average of those members that pass a test. */
  public Average<M> given(Predicate<M> test) {
    return new Average<>(members, i -> test.test(members.get(i)) ? logWeights[i] : Double.NaN);
  }

  /** Returns the average of those members that have more than a probability. */
  public Average<M> above(double least) {
    return new Average<>(members, i -> probabilities[i] > least ? logWeights[i] : Double.NaN);
  }

  /** Returns the probability of those members that pass a test. */
  public double probability(Predicate<M> test) {
    return Math.min(1, mean(member -> test.test(member) ? 1 : 0));
  }

  /** Returns the mean of a value. */
  public double mean(ToDoubleFunction<M> value) {
    double sum = 0;
    for (int i = 0; i < probabilities.length; i++) {
      sum += Logs.times(probabilities[i], value.applyAsDouble(members.get(i)));
    }
    return sum;
  }

  /** Returns the variance of a value among the members. */
  public double variance(ToDoubleFunction<M> value) {
    double mean = mean(value);
    return mean(member -> Math.pow(value.applyAsDouble(member) - mean, 2));
  }

  /**
   * Returns the standard error of the mean of their estimates (Burnham and Anderson 2004, eq. 4).
   */
  public double se(ToDoubleFunction<M> estimate, ToDoubleFunction<M> se) {
    return Math.sqrt(variance(estimate) + mean(member -> Math.pow(se.applyAsDouble(member), 2)));
  }

  /** Returns the mixture of the members' posteriors. */
  public Posterior posterior(Function<M, Posterior> each) {
    return Posterior.mixture(members.stream().map(each).toList(), probabilities);
  }

  /** Returns the posterior of a quantity that has one value in each member. */
  public Posterior distribution(ToDoubleFunction<M> value) {
    return Posterior.ofDraws(members.stream().mapToDouble(value).toArray(), probabilities);
  }
}
