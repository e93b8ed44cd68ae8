package org.unseen.models.distance;

import java.util.List;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import org.apache.commons.math3.special.Erf;
import org.unseen.core.data.Distances;
import org.unseen.core.spi.Descriptor;
import org.unseen.core.spi.DetectionFunction;
import org.unseen.core.spi.Parameter;

/** The half-normal key, g(x) = exp(−x²/2σ²) (Buckland et al. 2001; Liu et al. 2018, §4.2). */
public final class HalfNormal implements DetectionFunction {
  /** Creates the key. */
  public HalfNormal() {}

  @Override
  public Descriptor<Distances> descriptor() {
    return DistanceModel.key("half-normal", "Detection falls with distance as a bell curve");
  }

  @Override
  public List<Parameter> parameters() {
    return List.of(Parameter.positive("sigma"));
  }

  @Override
  public double at(double distance, double[] theta) {
    return Math.exp(logAt(distance, theta));
  }

  @Override
  public double logAt(double distance, double[] theta) {
    double z = distance / theta[0];
    return -z * z / 2;
  }

  @Override
  public OptionalDouble integral(Distances.Transect transect, double distance, double[] theta) {
    double sigma = theta[0];
    double z = distance / sigma;
    if (!(z > 1e-100)) {
      return OptionalDouble.empty();
    }
    return OptionalDouble.of(
        transect == Distances.Transect.LINE
            ? sigma * Math.sqrt(Math.PI / 2) * Erf.erf(z / Math.sqrt(2))
            : -sigma * sigma * Math.expm1(-z * z / 2));
  }

  @Override
  public List<double[]> starts(double distance) {
    return List.of(new double[] {distance / Math.sqrt(Math.log(4))});
  }

  @Override
  public OptionalInt scale() {
    return OptionalInt.of(0);
  }
}
