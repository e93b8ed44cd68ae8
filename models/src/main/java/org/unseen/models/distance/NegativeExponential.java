package org.unseen.models.distance;

import java.util.List;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import org.apache.commons.math3.special.Gamma;
import org.unseen.core.data.Distances;
import org.unseen.core.spi.Descriptor;
import org.unseen.core.spi.DetectionFunction;
import org.unseen.core.spi.Parameter;

/** The negative exponential key, g(x) = exp(−x/σ) (Buckland et al. 2001). */
public final class NegativeExponential implements DetectionFunction {
  /** Creates the key. */
  public NegativeExponential() {}

  @Override
  public Descriptor<Distances> descriptor() {
    return DistanceModel.key(
        "negative-exponential", "Detection falls at once with distance, with no shoulder");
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
    return -distance / theta[0];
  }

  @Override
  public OptionalDouble integral(Distances.Transect transect, double distance, double[] theta) {
    double sigma = theta[0];
    // Past 100 scales the tail is below rounding.
    double z = Math.min(distance / sigma, 100);
    if (!(z > 1e-100)) {
      return OptionalDouble.empty();
    }
    return OptionalDouble.of(
        transect == Distances.Transect.LINE
            ? -sigma * Math.expm1(-z)
            : sigma * sigma * Gamma.regularizedGammaP(2, z, 1e-15, 1000));
  }

  @Override
  public List<double[]> starts(double distance) {
    return List.of(new double[] {distance / Math.log(2)});
  }

  @Override
  public OptionalInt scale() {
    return OptionalInt.of(0);
  }
}
