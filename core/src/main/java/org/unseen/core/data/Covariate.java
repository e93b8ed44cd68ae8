package org.unseen.core.data;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.unseen.core.InputException;

/** One column of numbers or categories, with a value for each row of the data. */
public final class Covariate {
  private final String name;
  private final double[] values;
  private final List<String> levels;
  private final String gap;

  private Covariate(String name, double[] values, List<String> levels, String gap) {
    this.name = name;
    this.values = values;
    this.levels = levels;
    this.gap = gap;
  }

  /** Returns a column of numbers, in which NaN is a missing value. */
  public static Covariate numeric(String name, double... values) {
    return new Covariate(name, values.clone(), List.of(), "");
  }

  /** Returns a column of categories, in which empty text is a missing value. */
  public static Covariate categorical(String name, List<String> values) {
    List<String> levels =
        values.stream().filter(value -> !value.isEmpty()).distinct().sorted().toList();
    double[] codes =
        values.stream()
            .mapToDouble(
                value -> value.isEmpty() ? Double.NaN : Collections.binarySearch(levels, value))
            .toArray();
    return new Covariate(name, codes, levels, "");
  }

  /** Returns a copy that knows where its first missing value stands, such as "a.csv, line 7". */
  public Covariate withGapAt(String place) {
    return new Covariate(name, values, levels, place);
  }

  /** Returns the column's name. */
  public String name() {
    return name;
  }

  /** Returns the categories in alphabetical order, or none for a column of numbers. */
  public List<String> levels() {
    return levels;
  }

  /** Returns a row's number, or the index of its category, or NaN if it is missing. */
  public double value(int row) {
    return values[row];
  }

  int size() {
    return values.length;
  }

  Covariate rows(int[] rows) {
    return new Covariate(
        name, Arrays.stream(rows).mapToDouble(row -> values[row]).toArray(), levels, gap);
  }

  Covariate complete() {
    if (!Arrays.stream(values).allMatch(Double::isFinite)) {
      throw new InputException(
          (gap.isEmpty() ? "" : gap + ": ")
              + "The covariate '"
              + name
              + "' has a missing value. Fill it in, or leave the covariate out: dropping the individual would lower the estimate.");
    }
    return this;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Covariate that
        && name.equals(that.name)
        && Arrays.equals(values, that.values)
        && levels.equals(that.levels);
  }

  @Override
  public int hashCode() {
    return Objects.hash(name, Arrays.hashCode(values), levels);
  }
}
