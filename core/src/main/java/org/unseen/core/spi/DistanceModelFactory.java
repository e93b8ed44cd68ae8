package org.unseen.core.spi;

import org.unseen.core.data.Distances;

/** Makes a model of each detection function in the catalogue. The models module provides it. */
public interface DistanceModelFactory {
  /** Returns the model of distances under a detection function. */
  DetectabilityModel<Distances> model(DetectionFunction function);
}
