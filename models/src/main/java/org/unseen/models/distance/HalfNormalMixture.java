package org.unseen.models.distance;

import java.util.List;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import org.unseen.core.data.Distances;
import org.unseen.core.spi.Descriptor;
import org.unseen.core.spi.DetectionFunction;
import org.unseen.core.spi.Parameter;

/**
 * A mixture of two half-normals (Miller and Thomas 2015): a share w of the curve has the scale σ/r,
 * and the rest σ. The ratio r stays from 1 to 20, or one distance of 0 would draw it into a spike.
 */
public final class HalfNormalMixture implements DetectionFunction {
  private final HalfNormal part = new HalfNormal();

  /** Creates the key. */
  public HalfNormalMixture() {}

  @Override
  public Descriptor<Distances> descriptor() {
    return Descriptor.of(
            "half-normal-mixture",
            Distances.class,
            "Detection falls as the sum of a narrow and a wide bell curve")
        .withCitation(
            "Miller, D. L. and Thomas, L. (2015). Mixture models for distance sampling detection functions. PLoS ONE 10, e0118726.");
  }

  @Override
  public List<Parameter> parameters() {
    return List.of(
        Parameter.positive("sigma"), Parameter.positive("ratio"), Parameter.probability("weight"));
  }

  @Override
  public double at(double distance, double[] theta) {
    return theta[2] * part.at(distance * theta[1], theta)
        + (1 - theta[2]) * part.at(distance, theta);
  }

  @Override
  public double logAt(double distance, double[] theta) {
    double wide = part.logAt(distance, theta);
    return wide + Math.log(1 - theta[2] + theta[2] * Math.exp(wide * (theta[1] * theta[1] - 1)));
  }

  @Override
  public OptionalDouble integral(Distances.Transect transect, double distance, double[] theta) {
    OptionalDouble wide = part.integral(transect, distance, theta);
    OptionalDouble narrow = part.integral(transect, distance, new double[] {theta[0] / theta[1]});
    return wide.isEmpty() || narrow.isEmpty()
        ? OptionalDouble.empty()
        : OptionalDouble.of(theta[2] * narrow.getAsDouble() + (1 - theta[2]) * wide.getAsDouble());
  }

  @Override
  public List<double[]> starts(double distance) {
    return List.of(
        new double[] {1.5 * distance, 3, 0.5},
        new double[] {distance, 8, 0.2},
        new double[] {4 * distance, 5, 0.9});
  }

  @Override
  public OptionalInt scale() {
    return OptionalInt.of(0);
  }

  @Override
  public double lowerBound(int parameter) {
    return parameter == 1 ? 1 : 0;
  }

  @Override
  public double upperBound(int parameter) {
    return parameter == 1 ? 20 : Double.POSITIVE_INFINITY;
  }
}
