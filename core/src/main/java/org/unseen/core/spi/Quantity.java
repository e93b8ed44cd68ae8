package org.unseen.core.spi;

import java.util.function.ToDoubleFunction;

/**
 * A function of θ that is reported with its delta-method standard error.
 *
 * @param name its name
 * @param value the function
 */
public record Quantity(String name, ToDoubleFunction<double[]> value) {}
