package org.example.plugin;

import java.util.List;
import org.unseen.core.data.Distances;
import org.unseen.core.spi.Descriptor;
import org.unseen.core.spi.DetectionFunction;
import org.unseen.core.spi.Parameter;

/** A detection function with a heavy tail: g(x) = 1/(1 + (x/σ)²). */
public final class Cauchy implements DetectionFunction {
  @Override
  public Descriptor<Distances> descriptor() {
    return Descriptor.of("cauchy", Distances.class, "Detection falls as 1/(1 + (x/sigma)^2)");
  }

  @Override
  public List<Parameter> parameters() {
    return List.of(Parameter.positive("sigma"));
  }

  @Override
  public double at(double distance, double[] theta) {
    return 1 / (1 + Math.pow(distance / theta[0], 2));
  }
}
