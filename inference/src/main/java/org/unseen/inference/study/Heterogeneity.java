package org.unseen.inference.study;

import java.util.Arrays;
import java.util.function.ToDoubleFunction;
import java.util.random.RandomGenerator;
import java.util.stream.Stream;
import org.unseen.core.InputException;
import org.unseen.core.numeric.Draws;
import org.unseen.core.numeric.Logs;

/** A distribution of the individuals' chances of capture, read from text such as beta:2,8. */
final class Heterogeneity {
  private Heterogeneity() {}

  static ToDoubleFunction<RandomGenerator> parse(String text) {
    String[] parts = text.split(":", 2);
    double[] x;
    try {
      x =
          Stream.of(parts[parts.length - 1].split(",", -1))
              .mapToDouble(Double::parseDouble)
              .toArray();
    } catch (NumberFormatException e) {
      throw refusal(text, "Give a family and its numbers, such as beta:2,8");
    }
    boolean pair = x.length == 2 && Double.isFinite(x[0]) && Double.isFinite(x[1]);
    boolean chances = Arrays.stream(x).allMatch(p -> p >= 0 && p <= 1);
    return switch (parts[0].strip()) {
      case "constant" -> {
        require(x.length == 1 && chances && x[0] > 0, text, "constant:P with P above 0, up to 1");
        yield random -> x[0];
      }
      case "beta" -> {
        require(pair && x[0] > 0 && x[1] > 0, text, "beta:A,B with both above 0");
        yield random -> Draws.beta(random, x[0], x[1]);
      }
      case "beta-cv" -> {
        // Ashbridge and Goudie (2000), section 6.
        double alpha = pair ? (1 - x[0]) / (x[1] * x[1]) - x[0] : 0;
        require(
            alpha > 0 && Double.isFinite(alpha) && x[0] > 0 && x[0] < 1 && x[1] > 0,
            text,
            "beta-cv:MEAN,CV with MEAN between 0 and 1, and CV between 0 and the root of (1 - MEAN)/MEAN");
        yield random -> Draws.beta(random, alpha, alpha * (1 - x[0]) / x[0]);
      }
      case "uniform" -> {
        require(pair && chances && x[0] < x[1], text, "uniform:LO,HI with 0 <= LO < HI <= 1");
        yield random -> x[0] + (x[1] - x[0]) * random.nextDouble();
      }
      case "logit-normal" -> {
        require(pair && x[1] >= 0, text, "logit-normal:MU,SD with SD at least 0");
        yield random -> Logs.logistic(x[0] + x[1] * Draws.normal(random));
      }
      case "mixture" -> {
        require(
            x.length == 3 && chances,
            text,
            "mixture:W,P1,P2 with all from 0 to 1; W is the share with P1");
        yield random -> random.nextDouble() < x[0] ? x[1] : x[2];
      }
      default ->
          throw refusal(
              text, "Choose from constant, beta, beta-cv, uniform, logit-normal and mixture");
    };
  }

  private static void require(boolean valid, String text, String form) {
    if (!valid) {
      throw refusal(text, "Give " + form);
    }
  }

  private static InputException refusal(String text, String remedy) {
    return new InputException("The heterogeneity is '" + text + "'. " + remedy + ".");
  }
}
