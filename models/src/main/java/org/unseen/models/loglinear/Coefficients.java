package org.unseen.models.loglinear;

import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.unseen.core.numeric.Logs;
import org.unseen.core.overlap.CellModel;
import org.unseen.core.overlap.ListGroups;
import org.unseen.core.spi.DesignMatrix;
import org.unseen.core.spi.Parameter;

/**
 * The elements of θ in one model: its terms, those of heterogeneity, and its slopes. A term whose
 * lists share no one has the estimate −∞: it is left out of θ and its cells are held empty (Chan,
 * Silverman and Vincent 2021, Journal of the American Statistical Association 116, 1297–1306).
 */
final class Coefficients {
  private record Place(int list, int column) {}

  final int[] terms;
  final int[] absent;
  final List<Parameter> parameters;
  private final ListTable table;
  private final DesignMatrix matrix;
  private final List<Place> slopes;
  private final int fixed;

  Coefficients(ListTable table, Hierarchy model) {
    this.table = table;
    matrix = table.predictors().matrix;
    terms = model.terms().stream().mapToInt(term -> term).filter(table::shared).toArray();
    absent =
        model.terms().stream().mapToInt(term -> term).filter(term -> !table.shared(term)).toArray();
    slopes =
        table.slopes().stream()
            .filter(model.slopes()::contains)
            .flatMap(
                slope ->
                    table.predictors().columns(slope).mapToObj(k -> new Place(slope.list(), k)))
            .toList();
    parameters =
        Stream.of(
                Arrays.stream(terms).mapToObj(term -> Parameter.real(table.name(term))).toList(),
                table.heterogeneity().parameters(table.lists()),
                slopes.stream()
                    .map(
                        slope ->
                            Parameter.real(
                                table.name(1 << slope.list) + ":" + matrix.name(slope.column)))
                    .toList())
            .flatMap(List::stream)
            .toList();
    fixed = parameters.size() - slopes.size();
  }

  /** Returns the model of some groups, with more terms in θ before its own. */
  CellModel cells(ListGroups groups, int... more) {
    int[][] places = new int[matrix.size()][table.lists()];
    Arrays.stream(places).forEach(column -> Arrays.fill(column, CellModel.NONE));
    for (int k = 0; k < slopes.size(); k++) {
      places[slopes.get(k).column][slopes.get(k).list] = k;
    }
    double[][] byNumber = new double[fixed - terms.length][table.lists() + 1];
    for (int c = 0; c < byNumber.length; c++) {
      int column = c;
      Arrays.setAll(byNumber[c], k -> table.heterogeneity().value(column, k));
    }
    return new CellModel(
        groups,
        IntStream.concat(Arrays.stream(more), Arrays.stream(terms)).toArray(),
        absent,
        byNumber,
        places);
  }

  /** Returns the index in θ of the first slope. */
  int firstSlope() {
    return fixed;
  }

  /** Returns θ for lists that are independent in a population of some size. */
  double[] start(double population) {
    double[] start = new double[parameters.size()];
    for (int k = 0; k < terms.length && Integer.bitCount(terms[k]) == 1; k++) {
      start[k] = Logs.logit(table.margin(terms[k]) / (population + 0.5));
    }
    Arrays.fill(
        start, terms.length, fixed, table.heterogeneity() == HeterogeneityTerms.CHAO ? 0.1 : 0);
    return start;
  }

  /** Returns an element of θ in the covariates' own units. */
  double value(int index, double[] theta) {
    return theta[index] / scale(index) - centring(index, theta);
  }

  /** Returns θ from those values by name. */
  double[] theta(ToDoubleFunction<String> value) {
    double[] theta = new double[parameters.size()];
    Arrays.setAll(theta, k -> value.applyAsDouble(parameters.get(k).name()) * scale(k));
    Arrays.setAll(theta, k -> theta[k] + centring(k, theta));
    return theta;
  }

  private double scale(int index) {
    return index < fixed ? 1 : matrix.scale(slopes.get(index - fixed).column);
  }

  private double centring(int index, double[] theta) {
    double sum = 0;
    for (int k = 0; k < slopes.size() && index < terms.length; k++) {
      if (terms[index] == 1 << slopes.get(k).list) {
        sum += theta[fixed + k] * matrix.centre(slopes.get(k).column) / scale(fixed + k);
      }
    }
    return sum;
  }
}
