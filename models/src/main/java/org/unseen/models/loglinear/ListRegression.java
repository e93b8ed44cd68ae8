package org.unseen.models.loglinear;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.function.IntUnaryOperator;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.unseen.core.data.Histories;
import org.unseen.core.data.History;
import org.unseen.core.numeric.Draws;
import org.unseen.core.numeric.Logs;
import org.unseen.core.overlap.ListGroups;
import org.unseen.core.regression.MissedSlopes;
import org.unseen.core.spi.ConditionalLikelihood;
import org.unseen.core.spi.Quantity;
import org.unseen.core.spi.Sampler;
import org.unseen.models.regression.Separation;

/** A log-linear model in which individuals differ by their covariates, so that N = Σ 1/p. */
final class ListRegression extends LogLinearLikelihood
    implements ConditionalLikelihood, MissedSlopes {

  ListRegression(
      ListTable table,
      ListGroups groups,
      Hierarchy model,
      Coefficients coefficients,
      Search search) {
    super(table, groups, model, coefficients, search);
  }

  @Override
  public double[] detectionProbabilities(double[] theta) {
    double[] seen = Arrays.stream(cells.at(theta).logOdds).map(Logs::logistic).toArray();
    return IntStream.range(0, observations()).mapToDouble(row -> seen[groups.of(row)]).toArray();
  }

  @Override
  public double[][] missedSlopes(double[] theta, int parts, IntUnaryOperator partOfRow) {
    return cells.missedSlopes(theta, parts, partOfRow);
  }

  @Override
  Optional<String> separation(double[] theta) {
    int first = coefficients.firstSlope();
    return Separation.find(
        k -> parameters().get(first + k).name(),
        Arrays.copyOfRange(theta, first, theta.length),
        detectionProbabilities(theta));
  }

  @Override
  public List<Quantity> quantities() {
    return IntStream.range(0, parameters().size())
        .mapToObj(k -> new Quantity(parameters().get(k).name(), at -> coefficients.value(k, at)))
        .toList();
  }

  @Override
  public double[] theta(ToDoubleFunction<String> quantity) {
    return coefficients.theta(quantity);
  }

  /** Draws the covariates from those seen, each with the weight 1/p. */
  @Override
  public Optional<Sampler> sampler(long population, double[] theta) {
    double[] at = theta.clone();
    double[] seen = detectionProbabilities(at);
    double[] weights =
        IntStream.range(0, seen.length).mapToDouble(k -> count(k) / seen[k]).toArray();
    return Optional.of(
        random -> {
          long[] sizes = Draws.multinomial(random, population, weights);
          IntFunction<double[]> shares = cells.shares(at);
          List<History> drawn = new ArrayList<>();
          LongStream.Builder counts = LongStream.builder();
          IntStream.Builder sources = IntStream.builder();
          for (int row = 0; row < sizes.length; row++) {
            long[] cell =
                Draws.multinomial(
                    random,
                    Draws.binomial(random, sizes[row], seen[row]),
                    shares.apply(groups.of(row)));
            for (int lists = 1; lists < cell.length; lists++) {
              if (cell[lists] > 0) {
                drawn.add(
                    ListTable.history(lists).withoutEffortOn(data().history(row).unsampled()));
                counts.add(cell[lists]);
                sources.add(row);
              }
            }
          }
          return Histories.of(
              data().design(),
              drawn,
              counts.build().toArray(),
              data().covariates().rows(sources.build().toArray()));
        });
  }
}
