package org.unseen.inference.fit;

import org.unseen.core.Catalogue;
import org.unseen.core.Options;
import org.unseen.core.data.Data;
import org.unseen.core.spi.DetectabilityModel;
import org.unseen.core.spi.DetectionFunction;
import org.unseen.core.spi.Method;
import org.unseen.core.spi.StudyDesign;

/** A {@link StudyDesign} in which every detection function is a model, under its own id. */
public interface CurveDesign {
  /** Small simulated data, with the options under which to check a model on them. */
  record Trial(Data data, Options options) {}

  /** Returns the model of this design's data under a detection function. */
  DetectabilityModel<?> model(DetectionFunction function);

  /** Returns data for a verification. */
  Trial trial(Options options);

  /** Returns the method that has the id of a catalogue's own, for some data. */
  static Method<?> adapt(Catalogue catalogue, Method<?> method, Data data) {
    for (StudyDesign<?> design : catalogue.designs()) {
      if (design instanceof CurveDesign curves && data.as(design.takes()).isPresent()) {
        return catalogue
            .detectionFunction(method.descriptor().id())
            .<Method<?>>map(curves::model)
            .orElse(method);
      }
    }
    return method;
  }
}
