package org.unseen.it;

import java.lang.reflect.InvocationHandler;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Proxy;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import org.unseen.core.Options;
import org.unseen.core.spi.ConditionalLikelihood;
import org.unseen.core.spi.Likelihood;
import org.unseen.core.spi.Parameter;
import org.unseen.inference.Fit;
import org.unseen.inference.engine.FitLog;
import org.unseen.inference.engine.MaximumLikelihood;

/** Maximises a likelihood from many random starts, in place of the few that its model gives. */
final class ThoroughSearch {
  private static final int STARTS = 40;

  private ThoroughSearch() {}

  /** Returns how far the search rises above a fit. */
  static double gain(Fit fit, RandomGenerator random) {
    Likelihood model = fit.likelihood();
    double[] found = fit.theta();
    Deque<double[]> starts = new ArrayDeque<>();
    for (int i = 0; i < STARTS; i++) {
      starts.add(
          IntStream.range(0, found.length)
              .mapToDouble(k -> draw(model.parameters().get(k), found[k], random))
              .toArray());
    }
    InvocationHandler restarted =
        (proxy, method, arguments) -> {
          if (method.getName().equals("starts") && !starts.isEmpty()) {
            List<double[]> all = List.copyOf(starts);
            starts.clear();
            return all;
          }
          try {
            return method.invoke(model, arguments);
          } catch (InvocationTargetException e) {
            throw e.getCause();
          }
        };
    Class<?> type =
        model instanceof ConditionalLikelihood ? ConditionalLikelihood.class : Likelihood.class;
    Likelihood searched =
        (Likelihood)
            Proxy.newProxyInstance(type.getClassLoader(), new Class<?>[] {type}, restarted);
    return new MaximumLikelihood(searched, Options.LikelihoodType.FULL, FitLog.NONE).logLikelihood()
        - new MaximumLikelihood(model, Options.LikelihoodType.FULL, FitLog.NONE).logLikelihood();
  }

  private static double draw(Parameter parameter, double found, RandomGenerator random) {
    return switch (parameter.support()) {
      case PROBABILITY -> 1 / (1 + Math.exp(random.nextDouble(-4, 6)));
      case POSITIVE -> found * Math.exp(random.nextDouble(-3, 3));
      case REAL -> random.nextDouble(-3, 3);
    };
  }
}
