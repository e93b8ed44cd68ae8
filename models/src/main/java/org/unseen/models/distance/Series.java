package org.unseen.models.distance;

import java.util.Arrays;
import java.util.Locale;
import java.util.stream.IntStream;
import org.unseen.core.MethodOptions;

/**
 * The adjustment (1 + Σ a<sub>j</sub> h<sub>j</sub>(x/w)) / (1 + Σ a<sub>j</sub> h<sub>j</sub>(0))
 * of Buckland et al. (2001).
 *
 * <p>It is fitted as 1 + Σ b<sub>j</sub> (h<sub>j</sub>(x/w) − h<sub>j</sub>(0))/s<sub>j</sub>,
 * which is the same family but linear in b. The s<sub>j</sub> give each term a size of about 1.
 */
final class Series {
  private static final double[] NO_SLOPES = {};

  private final MethodOptions.Adjustment kind;
  private final double width;
  private final int[] orders;
  private final double[] origins;
  private final double[] sizes;

  /** A key with parameters stands in for the lowest order, which is then left out. */
  Series(MethodOptions.Adjustment kind, int terms, boolean shapedKey, double width) {
    this.kind = kind;
    this.width = width;
    int step = kind == MethodOptions.Adjustment.COSINE ? 1 : 2;
    orders = IntStream.range(0, terms).map(j -> step * (j + (shapedKey ? 2 : 1))).toArray();
    origins = Arrays.stream(orders).mapToDouble(order -> term(kind, order, 0)).toArray();
    sizes = Arrays.stream(origins).map(origin -> origin == 0 ? 1 : -2 * origin).toArray();
  }

  int terms() {
    return orders.length;
  }

  String name(int term) {
    return kind.name().toLowerCase(Locale.ROOT) + orders[term];
  }

  /** Returns the factor on the key. A positive b lowers it as the distance grows from 0. */
  double at(double distance, double[] b) {
    return b.length == 0 ? 1 : at(distance, b, NO_SLOPES);
  }

  /** Returns the factor, and fills an array with as many of its slopes in b as that holds. */
  double at(double distance, double[] b, double[] slopes) {
    boolean cosine = kind == MethodOptions.Adjustment.COSINE;
    // With d(k) = (1 − cos kx)/2, d(k + 1) = 2 d(1) + 2 d(k) cos x − d(k − 1): no cancelling near
    // 0.
    double sine = cosine ? Math.sin(Math.PI * distance / width / 2) : 0;
    double first = sine * sine;
    double before = orders[0] == 1 ? 0 : first;
    double value = orders[0] == 1 ? first : 4 * first * (1 - first);
    double sum = 1;
    for (int j = 0; j < b.length; j++) {
      double slope =
          cosine ? -value : (origins[j] - term(kind, orders[j], distance / width)) / sizes[j];
      sum += b[j] * slope;
      if (j < slopes.length) {
        slopes[j] = slope;
      }
      double next = 2 * first + 2 * value * (1 - 2 * first) - before;
      before = value;
      value = next;
    }
    return sum;
  }

  /** Returns the published coefficients a from the fitted b. */
  double[] published(double[] b) {
    double divisor = 1;
    for (int j = 0; j < b.length; j++) {
      divisor += b[j] * origins[j] / sizes[j];
    }
    double[] a = new double[b.length];
    for (int j = 0; j < b.length; j++) {
      a[j] = -b[j] / sizes[j] / divisor;
    }
    return a;
  }

  /** Returns the fitted b from the published coefficients a. */
  double[] fitted(double[] a) {
    double divisor = 1;
    for (int j = 0; j < a.length; j++) {
      divisor += a[j] * origins[j];
    }
    double[] b = new double[a.length];
    for (int j = 0; j < a.length; j++) {
      b[j] = -a[j] * sizes[j] / divisor;
    }
    return b;
  }

  private static double term(MethodOptions.Adjustment kind, int order, double u) {
    return switch (kind) {
      case NONE -> 0;
      case COSINE -> Math.cos(order * Math.PI * u);
      case POLYNOMIAL -> power(order, u);
      case HERMITE -> hermite(order, u);
    };
  }

  // Several times quicker than Math.pow, in the innermost loop of a fit.
  private static double power(int order, double u) {
    double value = 1;
    for (int k = 0; k < order; k++) {
      value *= u;
    }
    return value;
  }

  // He(k+1) = u He(k) − k He(k−1).
  private static double hermite(int order, double u) {
    double before = 1;
    double value = u;
    for (int k = 1; k < order; k++) {
      double next = u * value - k * before;
      before = value;
      value = next;
    }
    return value;
  }

  /** Returns the terms as a paper would name them. */
  String words() {
    String series =
        switch (kind) {
          case HERMITE -> "Hermite polynomial";
          case POLYNOMIAL -> "simple polynomial";
          case COSINE, NONE -> "cosine";
        };
    return terms() + " " + series + (terms() == 1 ? " adjustment" : " adjustments");
  }
}
