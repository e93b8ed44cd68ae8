package org.unseen.inference.engine;

import java.util.Arrays;
import java.util.List;
import java.util.function.UnaryOperator;
import org.unseen.core.numeric.Interrupts;
import org.unseen.core.numeric.Logs;
import org.unseen.core.spi.Parameter;

/** The map between a parameter and the unconstrained scale η on which it is fitted. */
public enum Link {
  // Beyond η = 30, 1 − p has too few digits left.
  LOGIT(-80, 30),
  LOG(-80, 80),
  FLOORED(0, Double.POSITIVE_INFINITY),
  IDENTITY(Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY);

  private final double least;
  private final double most;

  Link(double least, double most) {
    this.least = least;
    this.most = most;
  }

  public static Link[] of(List<Parameter> parameters) {
    return parameters.stream().map(Link::of).toArray(Link[]::new);
  }

  private static Link of(Parameter parameter) {
    return switch (parameter.support()) {
      case PROBABILITY -> LOGIT;
      case POSITIVE -> parameter.reachesZero() ? FLOORED : LOG;

      case REAL -> IDENTITY;
    };
  }

  public static double[] theta(Link[] links, double[] eta) {
    // Every evaluation of a likelihood passes through here.
    Interrupts.check();
    double[] theta = new double[eta.length];
    for (int i = 0; i < eta.length; i++) {
      theta[i] = links[i].theta(eta[i]);
    }
    return theta;
  }

  double theta(double eta) {
    return switch (this) {
      case LOGIT -> Logs.logistic(eta);
      case LOG -> Math.exp(eta);
      case FLOORED, IDENTITY -> eta;
    };
  }

  public static double[] eta(Link[] links, double[] theta) {
    if (theta.length != links.length) {
      throw new IllegalArgumentException(
          "θ has " + theta.length + " elements, but the model has " + links.length + " parameters");
    }
    double[] eta = new double[theta.length];
    Arrays.setAll(eta, i -> links[i].eta(theta[i]));
    return eta;
  }

  double eta(double theta) {
    return clamp(
        switch (this) {
          case LOGIT -> Logs.logit(Math.max(0, Math.min(1, theta)));
          case LOG -> Math.log(Math.max(0, theta));
          case FLOORED, IDENTITY -> theta;
        });
  }

  /** Returns dθ/dη at θ. */
  public double slope(double theta) {
    return switch (this) {
      case LOGIT -> theta * (1 - theta);
      case LOG -> theta;
      case FLOORED, IDENTITY -> 1;
    };
  }

  /** Returns the size of an ordinary change at η. A real parameter far from 0 has a wider scale. */
  double unit(double eta) {
    return this == FLOORED
        ? Math.max(1, eta)
        : this == IDENTITY ? Math.max(1, Math.abs(eta) / 6) : 1;
  }

  double clamp(double eta) {
    return Math.max(least, Math.min(most, eta));
  }

  /** Tells whether η is far enough out that the parameter may be on an edge of its support. */
  boolean outlying(double eta) {
    return (this == LOGIT || this == LOG) && Math.abs(eta) > 5;
  }

  /** Returns θ as a function of points that differ from one η in few places, as differences do. */
  static UnaryOperator<double[]> thetaNear(Link[] links, double[] eta) {
    double[] centre = theta(links, eta);
    return near -> {
      Interrupts.check();
      double[] theta = centre.clone();
      for (int i = 0; i < near.length; i++) {
        if (near[i] != eta[i]) {
          theta[i] = links[i].theta(near[i]);
        }
      }
      return theta;
    };
  }
}
