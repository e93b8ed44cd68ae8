package org.unseen.core.data;

import java.util.List;
import org.unseen.core.InputException;

/**
 * The covariates of a data set.
 *
 * @param columns columns of equal length
 */
public record Covariates(List<Covariate> columns) {
  /** No covariates, for any number of rows. */
  public static final Covariates NONE = new Covariates(List.of());

  /** Copies the list. */
  public Covariates {
    columns = List.copyOf(columns);
  }

  /** Returns the given columns. */
  public static Covariates of(Covariate... columns) {
    return new Covariates(List.of(columns));
  }

  /** Returns the names of the columns. */
  public List<String> names() {
    return columns.stream().map(Covariate::name).toList();
  }

  /**
   * Returns the column with a name, in any letter case, for use in a model.
   *
   * @throws InputException if there is none, or it has a missing value
   */
  public Covariate require(String name) {
    return columns.stream()
        .filter(column -> column.name().equals(name))
        .findFirst()
        .or(
            () ->
                columns.stream().filter(column -> column.name().equalsIgnoreCase(name)).findFirst())
        .orElseThrow(
            () ->
                new InputException(
                    "There is no covariate '"
                        + name
                        + "'. "
                        + (columns.isEmpty()
                            ? "These data have none: leave out --covariates."
                            : "Choose from " + String.join(", ", names()) + ".")))
        .complete();
  }

  /** Returns the given rows, in that order. A row may repeat. */
  public Covariates rows(int[] rows) {
    return new Covariates(columns.stream().map(column -> column.rows(rows)).toList());
  }

  void requireRows(int size) {
    for (Covariate column : columns) {
      if (column.size() != size) {
        throw new InputException(
            "The covariate '"
                + column.name()
                + "' has "
                + column.size()
                + " values, and the data have "
                + size
                + " rows. Give one value for each row.");
      }
    }
  }

  int compare(int a, int b) {
    for (Covariate column : columns) {
      int order = Double.compare(column.value(a), column.value(b));
      if (order != 0) {
        return order;
      }
    }
    return 0;
  }
}
