package org.unseen.core.spi;

import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;

/**
 * A function of θ that is reported with its delta-method standard error.
 *
 * @param name its name
 * @param value the function
 */
public record Quantity(String name, ToDoubleFunction<double[]> value) {
  static List<Quantity> of(List<Parameter> parameters) {
    return IntStream.range(0, parameters.size())
        .mapToObj(k -> new Quantity(parameters.get(k).name(), theta -> theta[k]))
        .toList();
  }
}
