package org.unseen.inference.design.spatial;

import java.util.List;
import java.util.OptionalInt;
import org.unseen.core.data.Distances;
import org.unseen.core.spi.Descriptor;
import org.unseen.core.spi.DetectionFunction;
import org.unseen.core.spi.Parameter;

/**
 * The exponential power curve g(x) = exp(−(x/σ)<sup>b</sup>). With b = 1 it is the negative
 * exponential, with b = 2 a half-normal, and as b grows its top flattens. Its tail is short, so a
 * buffer always exists.
 */
final class PowerCurve implements DetectionFunction {
  @Override
  public Descriptor<Distances> descriptor() {
    return Descriptor.of(
        "exponential-power", Distances.class, "Detection falls as exp(-(x/sigma)^shape)");
  }

  @Override
  public List<Parameter> parameters() {
    return List.of(Parameter.positive("sigma"), Parameter.positive("shape"));
  }

  @Override
  public double at(double distance, double[] theta) {
    return Math.exp(logAt(distance, theta));
  }

  @Override
  public double logAt(double distance, double[] theta) {
    return -Math.pow(distance / theta[0], theta[1]);
  }

  @Override
  public List<double[]> starts(double distance) {
    return List.of(new double[] {distance / Math.sqrt(Math.log(2)), 2});
  }

  @Override
  public OptionalInt scale() {
    return OptionalInt.of(0);
  }
}
