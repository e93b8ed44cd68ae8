package org.example.plugin;

import org.unseen.core.Options;
import org.unseen.core.data.Frequencies;
import org.unseen.core.spi.CountLikelihood;
import org.unseen.core.spi.Descriptor;
import org.unseen.core.spi.DetectabilityModel;
import org.unseen.core.spi.Likelihood;
import org.unseen.core.spi.Parameter;

/** A capture model: an individual is seen j times with probability (1 − r) r^j. */
public final class GeometricCounts implements DetectabilityModel<Frequencies> {
  @Override
  public Descriptor<Frequencies> descriptor() {
    return Descriptor.of("geometric-counts", Frequencies.class, "Geometric counts")
        .withTraits(Descriptor.Trait.UNLIMITED_OCCASIONS)
        .withDesigns("register");
  }

  @Override
  public Likelihood bind(Frequencies data, Options options) {
    return new CountLikelihood(data, Parameter.probability("r")) {
      @Override
      protected double logProbability(long times, double[] theta) {
        return Math.log1p(-theta[0]) + times * Math.log(theta[0]);
      }
    };
  }
}
