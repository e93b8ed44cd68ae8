package org.unseen.core.spi;

import java.util.List;

/** Provides several related methods at once, such as the orders of the jackknife. */
public interface MethodFamily {
  /** Returns the methods. */
  List<Method<?>> methods();

  /**
   * Returns the methods, for a family that draws on the installed detection functions.
   *
   * @since 0.3
   */
  default List<Method<?>> methods(List<DetectionFunction> functions) {
    return methods();
  }
}
