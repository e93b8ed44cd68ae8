package org.unseen.models.distance;

import java.util.List;
import java.util.OptionalInt;
import org.unseen.core.data.Distances;
import org.unseen.core.spi.Descriptor;
import org.unseen.core.spi.DetectionFunction;
import org.unseen.core.spi.Parameter;

/**
 * The gamma key (Becker and Quang 2009), for surveys from the air that see little beneath them:
 * g(x) = (x/m)<sup>r−1</sup> exp((r − 1)(1 − x/m)), which peaks at 1 at the distance m.
 */
public final class GammaKey implements DetectionFunction {
  /** Creates the key. */
  public GammaKey() {}

  @Override
  public Descriptor<Distances> descriptor() {
    return Descriptor.of("gamma", Distances.class, "Detection peaks away from the line")
        .withCitation(
            "Becker, E. F. and Quang, P. X. (2009). A gamma-shaped detection function for line-transect surveys with mark-recapture and covariate data. Journal of Agricultural, Biological, and Environmental Statistics 14, 207-223.");
  }

  @Override
  public List<Parameter> parameters() {
    return List.of(Parameter.positive("peak"), Parameter.positive("shape"));
  }

  @Override
  public double at(double distance, double[] theta) {
    return Math.exp(logAt(distance, theta));
  }

  @Override
  public double logAt(double distance, double[] theta) {
    double ratio = distance / theta[0];
    return (theta[1] - 1) * (Math.log(ratio) + 1 - ratio);
  }

  @Override
  public List<double[]> starts(double distance) {
    return List.of(
        new double[] {distance / 2.7, 2},
        new double[] {distance / 1.7, 5},
        new double[] {distance / 8, 1.15});
  }

  @Override
  public OptionalInt scale() {
    return OptionalInt.of(0);
  }

  @Override
  public boolean monotone() {
    return false;
  }

  @Override
  public double lowerBound(int parameter) {
    return parameter == 1 ? 1.01 : 0;
  }

  @Override
  public double upperBound(int parameter) {
    return parameter == 1 ? 50 : Double.POSITIVE_INFINITY;
  }
}
