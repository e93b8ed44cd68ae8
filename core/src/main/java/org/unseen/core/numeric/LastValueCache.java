package org.unseen.core.numeric;

import java.util.Arrays;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * A costly function of θ that keeps its latest value, since a fit asks for several figures at each
 * θ. It is safe to call from several threads.
 *
 * @param <T> the type of the value, which no caller may change
 */
public final class LastValueCache<T> {
  @SuppressWarnings("ArrayRecordComponent") // Private, and never compared.
  private record Entry<T>(double[] theta, T value) {}

  private final Function<double[], T> function;
  private volatile @Nullable Entry<T> entry;

  /** Wraps a function. */
  public LastValueCache(Function<double[], T> function) {
    this.function = function;
  }

  /** Returns the value at θ. */
  public T at(double[] theta) {
    Entry<T> found = entry;
    if (found == null || !Arrays.equals(found.theta, theta)) {
      found = new Entry<>(theta.clone(), function.apply(theta));
      entry = found;
    }
    return found.value;
  }
}
