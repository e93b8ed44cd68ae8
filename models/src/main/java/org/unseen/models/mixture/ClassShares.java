package org.unseen.models.mixture;

import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.unseen.core.MethodOptions;
import org.unseen.core.Options;
import org.unseen.core.numeric.Logs;
import org.unseen.core.result.Estimate;
import org.unseen.core.spi.NotEstimableException;
import org.unseen.core.spi.Parameter;
import org.unseen.core.spi.Quantity;

/**
 * The shares of the classes of a mixture. The first elements of θ break a stick: each is a class's
 * share of what the classes before it left, and the last class takes the rest.
 */
record ClassShares(int classes) {
  /** Reads the number of classes. With N, C classes have 2C parameters for t frequencies. */
  static ClassShares of(Options options, int occasions) {
    int classes = options.get(MethodOptions.CLASSES);
    if (occasions < 2 * classes) {
      throw new NotEstimableException(
          "With --classes "
              + classes
              + " the model needs at least "
              + 2 * classes
              + " occasions, and there are "
              + occasions
              + ".");
    }
    return new ClassShares(classes);
  }

  /** Returns the number of elements of θ that the shares take. */
  int size() {
    return classes - 1;
  }

  Stream<Parameter> parameters() {
    return IntStream.range(1, classes).mapToObj(c -> Parameter.probability("share" + c));
  }

  double[] weights(double[] theta) {
    double[] weights = new double[classes];
    double left = 1;
    for (int c = 0; c < size(); c++) {
      weights[c] = left * theta[c];
      left *= 1 - theta[c];
    }
    weights[size()] = left;
    return weights;
  }

  /** Returns a θ of some length that begins with the shares for weights of any sum. */
  double[] theta(double[] weights, int length) {
    double[] theta = new double[length];
    double tail = weights[size()];
    for (int c = size() - 1; c >= 0; c--) {
      tail += weights[c];
      theta[c] = weights[c] / tail;
    }
    return theta;
  }

  /** Returns θ from the values of the {@link #quantities}. */
  double[] theta(ToDoubleFunction<String> quantity, List<Parameter> parameters) {
    double[] weights = new double[classes];
    weights[size()] = 1;
    for (int c = 0; c < size(); c++) {
      weights[c] = quantity.applyAsDouble("weight" + (c + 1));
      weights[size()] -= weights[c];
    }
    double[] theta = theta(weights, parameters.size());
    for (int k = size(); k < theta.length; k++) {
      theta[k] = quantity.applyAsDouble(parameters.get(k).name());
    }
    return theta;
  }

  /** Returns the weights of all classes but the last, and then the other parameters. */
  List<Quantity> quantities(List<Parameter> parameters) {
    return IntStream.range(0, parameters.size())
        .mapToObj(
            k ->
                k < size()
                    ? new Quantity("weight" + (k + 1), theta -> weights(theta)[k])
                    : new Quantity(parameters.get(k).name(), theta -> theta[k]))
        .toList();
  }

  /** Returns ln Σ w L from each class's ln L, with full relative accuracy near 0. */
  double logMix(double[] theta, double[] logs) {
    double[] weights = weights(theta);
    double shortfall = 0;
    double[] terms = new double[classes];
    for (int c = 0; c < classes; c++) {
      shortfall += weights[c] * Math.expm1(logs[c]);
      terms[c] = Math.log(weights[c]) + logs[c];
    }
    return Math.abs(shortfall) < 0.5 ? Math.log1p(shortfall) : Logs.sumExp(terms);
  }

  /** Returns the probability of each class given an outcome, from each class's ln L. */
  double[] posterior(double[] theta, double[] logs) {
    double total = logMix(theta, logs);
    double[] posterior = weights(theta);
    Arrays.setAll(posterior, c -> Math.exp(Math.log(posterior[c]) + logs[c] - total));
    return posterior;
  }

  /** Returns a gradient as long as θ that holds the slopes of {@link #logMix} in the shares. */
  double[] gradient(double[] theta, double[] logs) {
    double total = logMix(theta, logs);
    double[] gradient = new double[theta.length];
    // Only differences of L matter, so L/ΣwL − 1 serves, and does not cancel when all are near 1.
    double rest = Math.expm1(logs[size()] - total);
    for (int c = size() - 1; c >= 0; c--) {
      double own = Math.expm1(logs[c] - total);
      gradient[c] = own - rest;
      rest = theta[c] * own + (1 - theta[c]) * rest;
    }
    double left = 1;
    for (int c = 0; c < size(); c++) {
      gradient[c] *= left;
      left *= 1 - theta[c];
    }
    return gradient;
  }

  /** Adds a note if a class is empty or has the same logit of capture as another. */
  Estimate review(Estimate estimate, double[] theta, double[] logits) {
    double[] weights = weights(theta);
    double population = estimate.value().orElse(Double.NaN);
    boolean spare =
        IntStream.range(0, classes)
            .anyMatch(
                c ->
                    weights[c] * population < 1e-3
                        || IntStream.range(0, c)
                            .anyMatch(other -> Math.abs(logits[c] - logits[other]) < 1e-3));
    return spare && estimate.status().hasEstimate()
        ? estimate.withNote(
            "Fewer classes fit these data as well, so the classes' parameters and the standard error mean little. Use the lr interval.")
        : estimate;
  }
}
