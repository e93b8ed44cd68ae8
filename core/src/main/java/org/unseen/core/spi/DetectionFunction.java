package org.unseen.core.spi;

import java.util.List;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import org.unseen.core.Options;
import org.unseen.core.data.Distances;

/**
 * The probability g(x; θ) of detecting an object at distance x. The framework integrates it, fits
 * it to lines or points, simulates from it and gives every interval. The first three methods are
 * all that is needed; the rest add speed or features.
 *
 * <p>g lies from 0 to 1. It is 1 at distance 0 and never rises, unless {@link #monotone} is false;
 * then its peak is 1. {@code unseen verify-model} checks this and every optional method, and a fit
 * at which g leaves its range gives no estimate.
 */
public interface DetectionFunction {
  /** Returns what the function is. Its id becomes the id of a model. */
  Descriptor<Distances> descriptor();

  /** Returns the elements of θ. */
  List<Parameter> parameters();

  /** Returns g(x; θ), from 0 to 1. */
  double at(double distance, double[] theta);

  /** Returns ln g(x; θ). Override it where g can round to 0. */
  default double logAt(double distance, double[] theta) {
    return Math.log(at(distance, theta));
  }

  /**
   * Returns the integral from 0 to a positive distance of g(x) for lines, or of x g(x) for points.
   * Without it the framework uses quadrature.
   */
  default OptionalDouble integral(Distances.Transect transect, double distance, double[] theta) {
    return OptionalDouble.empty();
  }

  /**
   * Returns values of θ at which g has fallen to about a half at a distance: one for each shape
   * worth trying, in the same order for every distance. With none, the framework searches a grid.
   */
  default List<double[]> starts(double distance) {
    return List.of();
  }

  /** Returns the index of a positive parameter σ such that g depends on x/σ. Covariates need it. */
  default OptionalInt scale() {
    return OptionalInt.empty();
  }

  /** Returns the value that a positive parameter must stay above, by its index. */
  default double lowerBound(int parameter) {
    return 0;
  }

  /** Returns the value that a positive parameter must stay below, by its index. */
  default double upperBound(int parameter) {
    return Double.POSITIVE_INFINITY;
  }

  /**
   * Tells whether g falls from 1 at distance 0. One that does not takes no adjustment terms.
   *
   * @since 0.2
   */
  default boolean monotone() {
    return true;
  }

  /**
   * Returns the function under the values of the options that its descriptor lists.
   *
   * @since 0.2
   */
  default DetectionFunction configured(Options options) {
    return this;
  }
}
