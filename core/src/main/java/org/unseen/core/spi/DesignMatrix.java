package org.unseen.core.spi;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.unseen.core.InputException;
import org.unseen.core.data.Covariate;
import org.unseen.core.data.Covariates;
import org.unseen.core.result.Effect;

/**
 * The columns of a linear predictor, without its intercept. Numbers are centred and scaled, so that
 * units change no fit; a category has a 0/1 column for each level present but the first. An
 * interaction {@code a:b} has the products of their columns, and brings in a and b.
 *
 * @since 0.2
 */
public final class DesignMatrix {
  // A number, or with a level from 0 the indicator of a category.
  private record Factor(Covariate source, int level) {
    double value(int row) {
      return level < 0 ? source.value(row) : source.value(row) == level ? 1 : 0;
    }

    String name() {
      return level < 0 ? source.name() : source.name() + "=" + source.levels().get(level);
    }
  }

  private record Column(List<Factor> factors, double centre, double scale) {
    double value(int row) {
      double product = 1;
      for (int k = 0; k < factors.size(); k++) {
        product *= factors.get(k).value(row);
      }
      return (product - centre) / scale;
    }
  }

  private static final int MOST_COLUMNS = 1000;

  private final List<Column> columns = new ArrayList<>();
  private final List<List<Covariate>> terms;

  /**
   * Builds the columns of the named covariates over a number of rows.
   *
   * @throws InputException if one is unknown or has a missing value
   * @throws NotEstimableException if one has the same value in every row
   */
  public DesignMatrix(Covariates covariates, List<String> names, int rows) {
    terms = terms(covariates, names);
    terms.forEach(term -> addProducts(term, List.of(), rows));
  }

  /**
   * Returns the named terms, each after those that it contains.
   *
   * @throws InputException if a covariate is unknown or has a missing value
   * @since 0.3
   */
  public static List<List<Covariate>> terms(Covariates covariates, List<String> names) {
    List<List<Covariate>> terms = new ArrayList<>();
    for (String name : names) {
      List<Covariate> parts =
          variables(covariates, List.of(name)).stream()
              .map(covariates::require)
              .distinct()
              .toList();
      if (parts.size() > 4) {
        throw new InputException(
            "The interaction '"
                + name
                + "' joins more than four covariates. Give one of lower order.");
      }
      for (int subset = 1; subset < 1 << parts.size(); subset++) {
        int chosen = subset;
        List<Covariate> term =
            IntStream.range(0, parts.size())
                .filter(k -> ((chosen >> k) & 1) == 1)
                .mapToObj(parts::get)
                .toList();
        if (terms.stream()
            .noneMatch(held -> held.size() == term.size() && held.containsAll(term))) {
          terms.add(term);
        }
      }
    }
    return List.copyOf(terms);
  }

  /**
   * Returns the names of the covariates that a column is made of.
   *
   * @since 0.3
   */
  public List<String> term(int column) {
    return columns.get(column).factors.stream().map(factor -> factor.source.name()).toList();
  }

  private void addProducts(List<Covariate> term, List<Factor> chosen, int rows) {
    if (chosen.size() < term.size()) {
      for (Factor factor : factors(term.get(chosen.size()), rows)) {
        addProducts(term, Stream.concat(chosen.stream(), Stream.of(factor)).toList(), rows);
      }
      return;
    }
    Column raw = new Column(chosen, 0, 1);
    double[] values = new double[rows];
    double sum = 0;
    for (int row = 0; row < rows; row++) {
      values[row] = raw.value(row);
      sum += values[row];
    }
    // A combination of categories that no one has gets no column.
    if (Arrays.stream(values).allMatch(value -> value == 0)) {
      return;
    }
    if (columns.size() == MOST_COLUMNS) {
      throw new NotEstimableException(
          "The covariates make more than "
              + MOST_COLUMNS
              + " columns. Merge categories, or leave out a covariate.");
    }
    boolean indicator = chosen.stream().allMatch(factor -> factor.level >= 0);
    double centre = indicator ? 0 : sum / rows;
    double squares = 0;
    for (double value : values) {
      squares += (value - centre) * (value - centre);
    }
    double scale = indicator ? 1 : Math.sqrt(squares / rows);
    columns.add(new Column(chosen, centre, scale > 0 ? scale : 1));
  }

  private static List<Factor> factors(Covariate source, int rows) {
    if (IntStream.range(0, rows).allMatch(row -> source.value(row) == source.value(0))) {
      throw new NotEstimableException(
          "The covariate '"
              + source.name()
              + "' is the same for everyone seen, so its effect cannot be estimated.");
    }
    if (source.levels().isEmpty()) {
      return List.of(new Factor(source, -1));
    }
    BitSet present = new BitSet();
    for (int row = 0; row < rows; row++) {
      present.set((int) source.value(row));
    }
    return present.stream().skip(1).mapToObj(level -> new Factor(source, level)).toList();
  }

  /**
   * Returns the names that some terms are made of. A colon in a column's own name joins nothing.
   */
  public static List<String> variables(Covariates covariates, List<String> terms) {
    return terms.stream()
        .flatMap(
            term ->
                covariates.names().stream().anyMatch(term::equalsIgnoreCase)
                    ? Stream.of(term)
                    : Stream.of(term.split(":", -1)).map(String::strip))
        .distinct()
        .toList();
  }

  /** Returns the terms that are made of categories alone. */
  public List<List<Covariate>> categories() {
    return terms.stream()
        .filter(term -> term.stream().noneMatch(covariate -> covariate.levels().isEmpty()))
        .toList();
  }

  /**
   * Returns what centring adds to the intercept, for coefficients that stand in θ from an index on.
   */
  public double centring(double[] theta, int from) {
    return IntStream.range(0, size())
        .mapToDouble(k -> theta[from + k] * centre(k) / scale(k))
        .sum();
  }

  /** Returns the number of columns. */
  public int size() {
    return columns.size();
  }

  /** Returns a column's name, such as {@code mass} or {@code sex=m}. */
  public String name(int column) {
    return columns.get(column).factors.stream().map(Factor::name).collect(Collectors.joining(":"));
  }

  /** Returns a row's centred and scaled values. */
  public double[] row(int row) {
    double[] values = new double[columns.size()];
    Arrays.setAll(values, column -> columns.get(column).value(row));
    return values;
  }

  /**
   * Returns the mean of the first rows, were one covariate given the same value in all. A
   * category's value is the index of its level.
   *
   * @since 0.3
   */
  public double[] meanRow(Covariate set, double value, int rows) {
    return columns.stream()
        .mapToDouble(
            column -> {
              double held = 1;
              List<Factor> others = new ArrayList<>();
              for (Factor factor : column.factors) {
                if (factor.source.name().equals(set.name())) {
                  held = factor.level < 0 ? value : value == factor.level ? 1 : 0;
                } else {
                  others.add(factor);
                }
              }
              return (held
                          * IntStream.range(0, rows)
                              .mapToDouble(new Column(others, 0, 1)::value)
                              .average()
                              .orElseThrow()
                      - column.centre)
                  / column.scale;
            })
        .toArray();
  }

  /** Returns what was subtracted from a column. */
  public double centre(int column) {
    return columns.get(column).centre();
  }

  /** Returns what a column was divided by. */
  public double scale(int column) {
    return columns.get(column).scale();
  }

  /** Returns a row's linear predictor βᵀx, for coefficients that stand in θ from an index on. */
  public double predictor(int row, double[] theta, int from) {
    double sum = 0;
    for (int column = 0; column < columns.size(); column++) {
      sum += theta[from + column] * columns.get(column).value(row);
    }
    return sum;
  }

  /** Returns the covariates as the effect that a fit of them allows for. */
  public Effect effect() {
    return Effect.of(
        Effect.Kind.COVARIATES,
        terms.stream()
            .map(term -> term.stream().map(Covariate::name).collect(Collectors.joining(":")))
            .collect(Collectors.joining(", ")));
  }
}
