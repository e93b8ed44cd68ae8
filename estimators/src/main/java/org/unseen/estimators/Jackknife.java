package org.unseen.estimators;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.function.IntToDoubleFunction;

/**
 * The general jackknife of a linear estimator Σ a<sub>j</sub> f<sub>j</sub> (Burnham 1972, chapter
 * 5 and section 6.4). Order k removes the terms 1/g(t), …, 1/g(t)<sup>k</sup> of the bias, by
 * extrapolating the estimator's means over all ways to drop 0, …, k occasions.
 *
 * <pre>{@code
 * double a1 = Jackknife.ofOrder(3).weight(18, 1);
 * }</pre>
 */
public final class Jackknife {
  // The extrapolation cancels about k log10(t) digits.
  private static final MathContext DIGITS = new MathContext(120);

  /** The weights of a linear estimator. */
  @FunctionalInterface
  public interface Weights {
    /** Returns a<sub>j</sub> on a number of occasions, for j from 1 to that number. */
    double weight(int occasions, int times);
  }

  private final int order;
  private final IntToDoubleFunction rate;
  private final Weights start;

  private Jackknife(int order, IntToDoubleFunction rate, Weights start) {
    this.order = order;
    this.rate = rate;
    this.start = start;
  }

  /** Returns the jackknife of the number seen, with g(t) = t. */
  public static Jackknife ofOrder(int order) {
    if (order < 0) {
      throw new IllegalArgumentException("The order cannot be negative: " + order);
    }
    return new Jackknife(order, t -> t, (t, j) -> 1);
  }

  /** Returns a copy for a bias in powers of 1/g(t), where g rises with t. */
  public Jackknife withRate(IntToDoubleFunction g) {
    return new Jackknife(order, g, start);
  }

  /** Returns a copy that starts from another linear estimator. */
  public Jackknife withStart(Weights estimator) {
    return new Jackknife(order, rate, estimator);
  }

  /**
   * Returns the jackknife's a<sub>j</sub>.
   *
   * @throws IllegalArgumentException unless the order and j are at most the occasions
   */
  public double weight(int occasions, int times) {
    if (order > occasions || times < 1 || times > occasions) {
      throw new IllegalArgumentException(
          "Order " + order + " has no weight " + times + " on " + occasions + " occasions");
    }
    BigDecimal sum = BigDecimal.ZERO;
    for (int dropped = 0; dropped <= order; dropped++) {
      // Lagrange's coefficient for the point 1/g = 0.
      BigDecimal term = mean(occasions, times, dropped);
      BigDecimal own = new BigDecimal(rate.applyAsDouble(occasions - dropped));
      for (int other = 0; other <= order; other++) {
        if (other != dropped) {
          term =
              term.multiply(own)
                  .divide(
                      own.subtract(new BigDecimal(rate.applyAsDouble(occasions - other))), DIGITS);
        }
      }
      sum = sum.add(term, DIGITS);
    }
    return sum.doubleValue();
  }

  // Dropping occasions loses a hypergeometric number of an individual's captures (6.4.2).
  private BigDecimal mean(int occasions, int times, int dropped) {
    BigDecimal sum = BigDecimal.ZERO;
    for (int lost = Math.max(0, times + dropped - occasions);
        lost <= Math.min(dropped, times - 1);
        lost++) {
      sum =
          sum.add(
              choose(times, lost)
                  .multiply(choose(occasions - times, dropped - lost))
                  .multiply(new BigDecimal(start.weight(occasions - dropped, times - lost))));
    }
    return sum.divide(choose(occasions, dropped), DIGITS);
  }

  private static BigDecimal choose(int n, int k) {
    BigDecimal ways = BigDecimal.ONE;
    for (int i = 1; i <= k; i++) {
      ways = ways.multiply(BigDecimal.valueOf(n - i + 1L)).divide(BigDecimal.valueOf(i), DIGITS);
    }
    return ways;
  }
}
