package org.example.plugin;

import java.util.List;
import org.unseen.core.Options;
import org.unseen.core.spi.Descriptor;
import org.unseen.core.spi.DetectabilityModel;
import org.unseen.core.spi.Likelihood;
import org.unseen.core.spi.Parameter;

/** A model: detections come at a rate λ, so p = 1 − exp(−λT) and k(t) = λ exp(−λt)/p. */
public final class ExponentialTimes implements DetectabilityModel<DetectionTimes> {
  @Override
  public Descriptor<DetectionTimes> descriptor() {
    return Descriptor.of("exponential-times", DetectionTimes.class, "A constant rate of detection");
  }

  @Override
  public Likelihood bind(DetectionTimes data, Options options) {
    return new Likelihood() {
      @Override
      public List<Parameter> parameters() {
        return List.of(Parameter.positive("rate"));
      }

      @Override
      public int observations() {
        return data.times().size();
      }

      @Override
      public long count(int observation) {
        return 1;
      }

      @Override
      public double detectionProbability(double[] theta) {
        return -Math.expm1(-theta[0] * data.duration());
      }

      @Override
      public double logDensity(int observation, double[] theta) {
        return Math.log(theta[0] / detectionProbability(theta))
            - theta[0] * data.times().get(observation);
      }
    };
  }
}
