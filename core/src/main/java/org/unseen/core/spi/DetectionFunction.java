package org.unseen.core.spi;

import java.util.List;
import org.unseen.core.data.Distances;

/**
 * The probability g(x; θ) of detecting an object at distance x. The framework integrates it, fits
 * it to lines or points, simulates from it and gives every interval.
 */
public interface DetectionFunction {
  /** Returns what the function is. Its id becomes the id of a model. */
  Descriptor<Distances> descriptor();

  /** Returns the elements of θ. */
  List<Parameter> parameters();

  /** Returns g(x; θ), from 0 to 1. */
  double at(double distance, double[] theta);
}
