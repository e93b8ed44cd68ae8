package org.unseen.core.numeric;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.unseen.core.spi.DetectionFunction;
import org.unseen.core.spi.Parameter;

/**
 * The parameters of a detection function as they are fitted: less their lower bounds, and as shares
 * of any finite range.
 */
public record KeyParameters(DetectionFunction key) {
  private static final int MOST_SHAPES = 125;

  /** Returns the fitted parameters, in a new list. */
  public List<Parameter> fitted() {
    List<Parameter> all = new ArrayList<>(key.parameters());
    for (int j = 0; j < all.size(); j++) {
      if (Double.isFinite(key.upperBound(j))) {
        all.set(j, Parameter.probability(all.get(j).name()));
      }
    }
    return all;
  }

  /** Returns the key's own value of a parameter from the fitted one. */
  public double value(int parameter, double fitted) {
    return key.lowerBound(parameter) + fitted * range(parameter);
  }

  /** Returns the fitted values from the key's own. */
  public double[] fitted(double[] values) {
    double[] fitted = new double[key.parameters().size()];
    Arrays.setAll(fitted, j -> (values[j] - key.lowerBound(j)) / range(j));
    return fitted;
  }

  /** Returns the change in the key's own value for a change of 1 in the fitted one. */
  public double range(int parameter) {
    double range = key.upperBound(parameter) - key.lowerBound(parameter);
    return Double.isFinite(range) ? range : 1;
  }

  /**
   * Returns values of the key's parameters at which it has fallen to about a half at a distance.
   */
  public List<double[]> shapes(double distance) {
    List<double[]> given = key.starts(distance);
    return given.isEmpty() ? grid(distance) : given;
  }

  // A parameter may be a pure number, or a distance to the power of ±1 or ±2, or its logarithm.
  private List<double[]> grid(double x) {
    List<Parameter> parameters = key.parameters();
    List<double[]> grid = List.of(new double[parameters.size()]);
    for (int j = 0; j < parameters.size(); j++) {
      double[] values =
          switch (parameters.get(j).support()) {
            case POSITIVE -> new double[] {x, 2, 1 / x, x * x, 1 / (x * x)};
            case REAL -> new double[] {1, Math.log(x), x, 1 / x, -1 / x};
            case PROBABILITY -> new double[] {0.5, 0.9, 0.1};
          };
      List<double[]> longer = new ArrayList<>();
      for (double value : values) {
        for (double[] point : grid) {
          double[] copy = point.clone();
          copy[j] =
              key.lowerBound(j) + Math.min(value, 0.9 * (key.upperBound(j) - key.lowerBound(j)));
          longer.add(copy);
        }
      }
      grid = longer.subList(0, Math.min(longer.size(), MOST_SHAPES));
    }
    return grid;
  }
}
