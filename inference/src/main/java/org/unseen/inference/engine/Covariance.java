package org.unseen.inference.engine;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.IntPredicate;
import java.util.function.ToDoubleFunction;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.unseen.core.spi.Parameter;

/**
 * The large-sample covariance of θ, from an information matrix on the unconstrained scale. A
 * parameter on an edge is held fixed there.
 */
public final class Covariance {
  private static final double NULL_EIGENVALUE = 1e-11;

  private final Link[] links;
  private final double[] eta;
  private final boolean[] onEdge;
  private final double[][] matrix;
  private final List<double[]> blindDirections = new ArrayList<>();
  private final boolean available;

  /**
   * Inverts the information, which it changes.
   *
   * @param information the matrix, if there is one
   * @param factor what the inverse is multiplied by
   * @param inert whether N has stopped moving with a parameter, as it must on an edge
   * @param noise the eigenvalue, for a unit diagonal, that the error in the matrix could give
   */
  Covariance(
      Link[] links,
      Point point,
      Optional<double[][]> information,
      double factor,
      IntPredicate inert,
      double noise) {
    this.links = links;
    eta = point.eta;
    onEdge = new boolean[eta.length];
    matrix = new double[eta.length][eta.length];
    available = information.isPresent() && invert(information.get(), point, factor, inert, noise);
  }

  private boolean invert(
      double[][] information, Point point, double factor, IntPredicate inert, double noise) {
    int d = eta.length;
    double slight = 1e-4 + 1e6 * point.rounding();
    for (int i = 0; i < d; i++) {
      onEdge[i] =
          links[i] == Link.FLOORED
              ? eta[i] == 0
              : links[i].outlying(eta[i]) && Math.abs(information[i][i]) < slight && inert.test(i);
    }
    for (int i = 0; i < d; i++) {
      for (int j = 0; j < d && onEdge[i]; j++) {
        information[i][j] = i == j ? 1 : 0;
        information[j][i] = information[i][j];
      }
    }
    List<Matrices.Axis> axes = Matrices.axes(information);
    if (axes.size() < d || axes.stream().anyMatch(axis -> axis.value < -1e-8 - noise)) {
      return false;
    }
    for (Matrices.Axis axis : axes) {
      for (int i = 0; i < d; i++) {
        axis.vector[i] = onEdge[i] ? 0 : axis.vector[i];
      }
      if (axis.value > NULL_EIGENVALUE + noise) {
        Matrices.addOuter(matrix, factor / axis.value, axis.vector);
      } else {
        blindDirections.add(axis.vector);
      }
    }
    return true;
  }

  /** Tells whether the information could be inverted. */
  boolean available() {
    return available;
  }

  /** Returns the names of the parameters that lie on an edge of their support. */
  public List<String> edges(List<Parameter> parameters) {
    return IntStream.range(0, onEdge.length)
        .filter(i -> onEdge[i])
        .mapToObj(i -> parameters.get(i).name())
        .toList();
  }

  /**
   * Returns the delta-method standard error of a function of θ, or NaN if it moves with an edge.
   */
  public double se(ToDoubleFunction<double[]> function) {
    double[] gradient = gradient(function);
    double variance = variance(gradient);
    for (int i = 0; i < gradient.length; i++) {
      if (onEdge[i] && links[i] != Link.FLOORED && gradient[i] * gradient[i] >= 1e-4 * variance) {
        return gradient[i] == 0 && variance > 0 ? Math.sqrt(variance) : Double.NaN;
      }
    }
    return Math.sqrt(variance);
  }

  /** Returns the variance of each of many functions of θ, by the delta method, or NaNs. */
  public double[] variances(Function<double[], double[]> functions) {
    double[][] slopes =
        Differences.forwardJacobian(at -> functions.apply(Link.theta(links, at)), eta);
    return IntStream.range(0, slopes[0].length)
        .mapToDouble(k -> variance(Differences.column(slopes, k)))
        .toArray();
  }

  /** Returns the covariance of θ on its natural scale, with zeros for a parameter on an edge. */
  public double[][] natural() {
    double[][] natural = new double[eta.length][];
    Arrays.setAll(natural, i -> withTheta(Differences.moved(new double[eta.length], i, slope(i))));
    return natural;
  }

  /** Returns the gradient in η of a function of θ. */
  double[] gradient(ToDoubleFunction<double[]> function) {
    UnaryOperator<double[]> near = Link.thetaNear(links, eta);
    return Differences.gradient(at -> function.applyAsDouble(near.apply(at)), eta);
  }

  /** Returns the covariance of η with a function that has a gradient. */
  double[] withEta(double[] gradient) {
    return Matrices.times(matrix, gradient);
  }

  /** Returns the same for θ, or NaNs. */
  double[] withTheta(double[] gradient) {
    double[] cross = withEta(gradient);
    Arrays.setAll(cross, i -> available ? cross[i] * slope(i) : Double.NaN);
    return cross;
  }

  private double slope(int i) {
    return links[i].slope(links[i].theta(eta[i]));
  }

  /** Returns the variance of a function that has a gradient, or NaN. */
  double variance(double[] gradient) {
    return available && !blindTo(gradient) ? Matrices.dot(gradient, withEta(gradient)) : Double.NaN;
  }

  /** Tells whether a function can change in a direction about which the data say nothing. */
  boolean blindTo(double[] gradient) {
    double size = Math.sqrt(Matrices.dot(gradient, gradient));
    return blindDirections.stream()
        .anyMatch(
            way ->
                Math.abs(Matrices.dot(way, gradient))
                    > 1e-4 * size * Math.sqrt(Matrices.dot(way, way)));
  }
}
