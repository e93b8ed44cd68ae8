package org.unseen.inference.study;

import java.util.Arrays;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import org.unseen.core.InputException;
import org.unseen.core.Option;
import org.unseen.core.spi.GeneralLikelihood;
import org.unseen.core.spi.Likelihood;
import org.unseen.core.spi.Parameter;
import org.unseen.core.spi.Quantity;

/** θ from the parameters that a user gives by name, as the model reports them. */
public final class ModelParameters {
  private ModelParameters() {}

  /** Returns the values of some pairs, each name=value, in their order. */
  public static Map<String, Double> values(List<String> pairs) {
    Map<String, Double> given = new LinkedHashMap<>();
    for (String pair : pairs) {
      int split = pair.lastIndexOf('=');
      try {
        given.put(
            pair.substring(0, Math.max(0, split)).strip(),
            Double.valueOf(pair.substring(split + 1)));
      } catch (NumberFormatException e) {
        throw new InputException(
            "A parameter is '" + pair + "'. Give name=value, such as p=0.2.", e);
      }
    }
    return given;
  }

  /** Returns the values of some parameters, which must all be given. */
  public static double[] theta(String model, List<Parameter> parameters, List<String> pairs) {
    return theta(
        model,
        List.of(),
        named -> parameters.stream().map(Parameter::name).mapToDouble(named).toArray(),
        pairs,
        theta -> inside(parameters, theta));
  }

  static double[] theta(String model, Likelihood likelihood, List<String> pairs) {
    return theta(
        model,
        likelihood.quantities(),
        likelihood::theta,
        pairs,
        theta ->
            inside(likelihood.parameters(), theta)
                && likelihood.detectionProbability(theta) > 0
                && Arrays.stream(likelihood.constraints(theta)).allMatch(slack -> slack > -1e-6));
  }

  static double[] theta(
      String model, GeneralLikelihood likelihood, double population, List<String> pairs) {
    return theta(
        model,
        likelihood.quantities(),
        named -> likelihood.theta(population, named),
        pairs,
        theta -> inside(likelihood.parameters(), theta));
  }

  private static double[] theta(
      String model,
      List<Quantity> reported,
      Function<ToDoubleFunction<String>, double[]> byName,
      List<String> pairs,
      Predicate<double[]> valid) {
    Map<String, Double> given = values(pairs);
    // Some reported quantities follow from the others, so the model is asked which it reads.
    Set<String> needed = new LinkedHashSet<>();
    double[] theta =
        byName.apply(
            name -> {
              needed.add(name);
              return given.getOrDefault(name, Double.NaN);
            });
    Set<String> known = new HashSet<>(needed);
    reported.forEach(quantity -> known.add(quantity.name()));
    if (!given.keySet().containsAll(needed) || !known.containsAll(given.keySet())) {
      throw new InputException(
          "The parameters are '"
              + Option.text(pairs)
              + "'. For "
              + model
              + ", give --parameters "
              + needed.stream().map(name -> name + "=VALUE").collect(Collectors.joining(","))
              + ".");
    }
    if (!valid.test(theta)) {
      throw new InputException(
          "The parameters '"
              + Option.text(pairs)
              + "' lie outside the model "
              + model
              + ". Give probabilities between 0 and 1, and scales and rates above 0.");
    }
    return theta;
  }

  private static boolean inside(List<Parameter> parameters, double[] theta) {
    for (int i = 0; i < theta.length; i++) {
      boolean inside =
          switch (parameters.get(i).support()) {
            case PROBABILITY -> theta[i] >= 0 && theta[i] <= 1;
            case POSITIVE -> theta[i] > 0 || (theta[i] == 0 && parameters.get(i).reachesZero());

            case REAL -> true;
          };
      if (!inside || !Double.isFinite(theta[i])) {
        return false;
      }
    }
    return true;
  }
}
