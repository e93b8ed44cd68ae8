package org.unseen.models.loglinear;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.unseen.core.MethodOptions;
import org.unseen.core.Options;
import org.unseen.core.data.Histories;
import org.unseen.core.data.History;
import org.unseen.core.numeric.Subsets;
import org.unseen.core.spi.NotEstimableException;

/** The table of overlaps. A cell or a term is a set of lists, held as bits. */
final class ListTable {
  private static final int MOST_LISTS = 16;

  private final Histories data;
  private final HeterogeneityTerms heterogeneity;
  private final ListPredictors predictors;
  private final List<Slope> slopes;
  private final boolean conditional;
  private final double[] occupied;
  private final double[] margins;

  ListTable(Histories data, Options options) {
    heterogeneity = options.get(HeterogeneityTerms.OPTION);
    if (data.occasions() > MOST_LISTS) {
      throw new NotEstimableException(
          "A log-linear model takes at most "
              + MOST_LISTS
              + " lists, and there are "
              + data.occasions()
              + ". Merge small lists, or choose some with --columns.");
    }
    if (data.occasions() < 2) {
      throw new NotEstimableException("A log-linear model needs at least 2 lists.");
    }
    this.data = data;
    margins = Subsets.table(data, IntStream.range(0, lists()).toArray());
    occupied = Arrays.stream(margins).map(Math::signum).toArray();
    Subsets.sumSupersets(margins);
    Subsets.sumSupersets(occupied);
    predictors = new ListPredictors(data, options);
    slopes = predictors.slopes();
    conditional =
        predictors.size() > 0 || predictors.zeros.any() || options.has(MethodOptions.STRATA);
  }

  ListPredictors predictors() {
    return predictors;
  }

  /** Returns every effect of a covariate on a list that the data can show. */
  List<Slope> slopes() {
    return slopes;
  }

  /** Tells whether the individuals are told apart, so that there is no full likelihood. */
  boolean conditional() {
    return conditional;
  }

  Histories data() {
    return data;
  }

  HeterogeneityTerms heterogeneity() {
    return heterogeneity;
  }

  List<String> names() {
    return data.design().names();
  }

  int lists() {
    return data.occasions();
  }

  /** Returns the number of cells, with the empty one. */
  int size() {
    return 1 << lists();
  }

  /** Returns the number of occupied cells that hold a term. */
  double occupied(int term) {
    return occupied[term];
  }

  /** Tells whether anyone is on every list of a term. */
  boolean shared(int term) {
    return margins[term] > 0;
  }

  static History history(int cell) {
    return History.of(members(cell).toArray());
  }

  /** Returns the number seen on every list of a term. */
  double margin(int term) {
    return margins[term];
  }

  String name(int term) {
    return members(term).mapToObj(names()::get).collect(Collectors.joining(":"));
  }

  static IntStream members(int term) {
    return IntStream.range(0, MOST_LISTS).filter(list -> (term >> list & 1) == 1);
  }

  String name(Slope slope) {
    return names().get(slope.list()) + ":" + String.join(":", slope.covariates());
  }
}
