package org.unseen.core.spi;

import java.util.List;

/** Provides several related methods at once, such as the orders of the jackknife. */
public interface MethodFamily {
  /** Returns the methods. */
  List<Method<?>> methods();
}
