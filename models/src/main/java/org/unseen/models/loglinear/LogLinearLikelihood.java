package org.unseen.models.loglinear;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.unseen.core.Option;
import org.unseen.core.data.Covariates;
import org.unseen.core.data.Histories;
import org.unseen.core.data.History;
import org.unseen.core.numeric.Draws;
import org.unseen.core.numeric.Logs;
import org.unseen.core.overlap.CellModel;
import org.unseen.core.overlap.ListGroups;
import org.unseen.core.result.Detail;
import org.unseen.core.result.Effect;
import org.unseen.core.result.Estimate;
import org.unseen.core.spi.Derivatives;
import org.unseen.core.spi.HistoryLikelihood;
import org.unseen.core.spi.Likelihood;
import org.unseen.core.spi.NotEstimableException;
import org.unseen.core.spi.Sampler;

/** The likelihood of one log-linear model. */
class LogLinearLikelihood extends HistoryLikelihood implements Derivatives {
  /**
   * What a search adds to a model.
   *
   * @param start values of θ by name, from a model like this one
   * @param remarks what is to be said of the search
   * @param rivals the models that were about as good
   */
  record Search(
      Map<String, Double> start, UnaryOperator<Estimate> remarks, List<Likelihood> rivals) {
    static final Search NONE = from(Map.of());

    static Search from(Map<String, Double> start) {
      return new Search(start, UnaryOperator.identity(), List.of());
    }
  }

  final ListGroups groups;
  final CellModel cells;
  final Coefficients coefficients;
  private final ListTable table;
  private final Hierarchy model;
  private final Existence existence;
  private final Search search;

  LogLinearLikelihood(
      ListTable table,
      ListGroups groups,
      Hierarchy model,
      Coefficients coefficients,
      Search search) {
    super(table.data(), coefficients.parameters);
    this.table = table;
    this.groups = groups;
    this.model = model;
    this.coefficients = coefficients;
    this.search = search;
    cells = coefficients.cells(groups);
    existence = Existence.of(table, coefficients.terms, coefficients.absent);
  }

  /** Returns the likelihood of a model for some groups of a table. */
  static LogLinearLikelihood of(
      ListTable table, ListGroups groups, Hierarchy model, Search search) {
    Coefficients coefficients = new Coefficients(table, model);
    return table.conditional()
        ? new ListRegression(table, groups, model, coefficients, search)
        : new LogLinearLikelihood(table, groups, model, coefficients, search);
  }

  final boolean finite() {
    return existence == Existence.FINITE;
  }

  /** Returns this likelihood, unless it says nothing of N. */
  final LogLinearLikelihood identified() {
    if (existence == Existence.UNDETERMINED) {
      throw new NotEstimableException(
          "With the interactions "
              + model.ofLists(table)
              + ", the overlaps that were seen do not determine N."
              + emptyPairs()
              + " Give fewer interactions, or merge lists.");
    }
    return this;
  }

  /** Returns why a slope has no finite estimate, if one has none. */
  Optional<String> separation(double[] theta) {
    return Optional.empty();
  }

  /** Returns the probability in the whole population. */
  @Override
  public final double logProbability(History history, double[] theta) {
    double logOddsMissed = cells.at(theta).logMissed - Math.log((double) data().observed());
    if (history.times() == 0) {
      return -Logs.softplus(-logOddsMissed);
    }
    IntFunction<double[]> shares = cells.shares(theta);
    double expected =
        IntStream.range(0, groups.size())
            .mapToDouble(g -> groups.seen(g) * shares.apply(g)[ListGroups.cell(history)])
            .sum();
    return Math.log(expected / data().observed()) - Logs.softplus(logOddsMissed);
  }

  @Override
  public final double logDensity(int row, double[] theta) {
    return logDensities(theta)[row];
  }

  @Override
  public final double[] logDensities(double[] theta) {
    return cells.logDensities(theta);
  }

  @Override
  public final double logLikelihood(double[] theta) {
    return cells.at(theta).value;
  }

  @Override
  public final List<double[]> starts(double population) {
    double[] plain = coefficients.start(population);
    double[] near = new double[plain.length];
    Arrays.setAll(near, k -> search.start.getOrDefault(parameters().get(k).name(), plain[k]));
    return List.of(near);
  }

  @Override
  public final List<Likelihood> rivals() {
    return search.rivals;
  }

  @Override
  public final boolean unimodal() {
    return true;
  }

  @Override
  public final Optional<Derivatives> derivatives() {
    return Optional.of(this);
  }

  @Override
  public final double[] score(double[] theta) {
    return cells.at(theta).score.clone();
  }

  // p = n/N, so its gradient is −p/N times that of the number missed.
  @Override
  public final double[] detectionGradient(double[] theta) {
    double p = detectionProbability(theta);
    double factor = -p * p / data().observed();
    return Arrays.stream(cells.at(theta).missedSlopes).map(slope -> factor * slope).toArray();
  }

  @Override
  public final Optional<double[][]> information(double[] theta) {
    return Optional.of(cells.information(theta, 1.0 / data().observed()));
  }

  @Override
  public final Optional<double[]> frequencyShares(double[] theta) {
    return Optional.of(Arrays.copyOfRange(cells.at(theta).frequencies, 1, table.lists() + 1));
  }

  @Override
  public Optional<Sampler> sampler(long population, double[] theta) {
    double[] shares = cells.shares(theta).apply(0);
    double seen = detectionProbability(theta);
    return Optional.of(
        random -> {
          long[] counts =
              Draws.multinomial(random, Draws.binomial(random, population, seen), shares);
          int[] occupied =
              IntStream.range(1, counts.length).filter(cell -> counts[cell] > 0).toArray();
          return Histories.of(
              data().design(),
              Arrays.stream(occupied).mapToObj(ListTable::history).toList(),
              Arrays.stream(occupied).mapToLong(cell -> counts[cell]).toArray(),
              Covariates.NONE);
        });
  }

  @Override
  public final Estimate review(Estimate estimate, double[] theta) {
    Optional<String> separated = separation(theta).filter(why -> finite());
    if (separated.isPresent()) {
      return Estimate.notEstimable(separated.get());
    }
    Estimate reviewed =
        existence == Existence.NONE_MISSED
            ? estimate.withNote(
                "Empty cells force this model to say that no one was missed. Do not rely on that: compare models with fewer interactions.")
            : finite()
                ? estimate
                : Estimate.unbounded(
                    "A finite estimate does not exist: with the interactions "
                        + model.ofLists(table)
                        + ", the empty overlaps fit better the larger N is."
                        + emptyPairs());
    if (coefficients.absent.length > 0) {
      reviewed =
          reviewed.withNote(
              "These terms have no finite estimate, because no one is on all of their lists: "
                  + Arrays.stream(coefficients.absent)
                      .mapToObj(table::name)
                      .collect(Collectors.joining(", "))
                  + ". The model takes those overlaps to be impossible.");
    } else if (finite() && !emptyPairs().isEmpty()) {
      reviewed = reviewed.withNote("The model takes empty overlaps to be chance." + emptyPairs());
    }
    if (model.terms().size() > table.lists()) {
      reviewed = reviewed.withEffect(Effect.of(Effect.Kind.LIST_DEPENDENCE, model.ofLists(table)));
    }
    if (!model.slopes().isEmpty()) {
      reviewed = reviewed.withEffect(Effect.of(Effect.Kind.COVARIATES, model.covariates()));
    }
    if (coefficients.firstSlope() > coefficients.terms.length) {
      reviewed =
          reviewed
              .withEffect(Effect.of(Effect.Kind.HETEROGENEITY, Option.text(table.heterogeneity())))
              .withDetails(
                  List.of(new Detail.Text("heterogeneity", Option.text(table.heterogeneity()))));
    }
    return search.remarks.apply(
        reviewed
            .withNotes(table.predictors().notes())
            .withDetails(List.of(new Detail.Text("interactions", model.text(table)))));
  }

  private String emptyPairs() {
    List<String> pairs =
        IntStream.range(0, table.lists())
            .flatMap(a -> IntStream.range(a + 1, table.lists()).map(b -> 1 << a | 1 << b))
            .filter(pair -> !table.shared(pair))
            .mapToObj(table::name)
            .toList();
    return pairs.isEmpty()
        ? ""
        : " These pairs of lists share no one: " + String.join(", ", pairs) + ".";
  }
}
