package org.unseen.models.distance;

import org.unseen.core.data.Distances;
import org.unseen.core.spi.DetectabilityModel;
import org.unseen.core.spi.DetectionFunction;
import org.unseen.core.spi.DistanceModelFactory;

/** Makes a model of line or point transects from any detection function. */
public final class DistanceModels implements DistanceModelFactory {
  /** Creates the factory. */
  public DistanceModels() {}

  @Override
  public DetectabilityModel<Distances> model(DetectionFunction function) {
    return new DistanceModel(function);
  }
}
