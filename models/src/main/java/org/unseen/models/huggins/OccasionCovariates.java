package org.unseen.models.huggins;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.unseen.core.InputException;
import org.unseen.core.data.Covariate;
import org.unseen.core.data.Covariates;
import org.unseen.core.data.Histories;
import org.unseen.core.spi.DesignMatrix;

/**
 * Covariates with a value for each occasion. They are numbered columns, such as t01 to t10, named
 * by their stem.
 */
final class OccasionCovariates {
  private OccasionCovariates() {}

  /**
   * Returns the covariates with a row for each row and occasion in turn, if a term names a stem.
   */
  static Optional<Covariates> stacked(Individuals individuals, List<String> terms) {
    Covariates given = individuals.data().covariates();
    List<String> names = DesignMatrix.variables(given, terms);
    if (names.stream().allMatch(name -> run(given, name).isEmpty())) {
      return Optional.empty();
    }
    int t = individuals.occasions();
    int[] repeated =
        IntStream.range(0, Math.multiplyExact(individuals.size(), t))
            .map(cell -> cell / t)
            .toArray();
    List<Covariate> columns = new ArrayList<>();
    for (String name : names) {
      List<Covariate> run = run(given, name).stream().map(given::require).toList();
      if (run.isEmpty()) {
        columns.add(Covariates.of(given.require(name)).rows(repeated).columns().get(0));
      } else if (run.size() != t || !(individuals.data() instanceof Histories histories)) {
        throw new InputException(
            "The covariate '"
                + name
                + "' has "
                + run.size()
                + " numbered columns. It needs capture histories, and a column for each of their "
                + t
                + " occasions.");
      } else if (revealsCaptures(run, histories)) {
        throw new InputException(
            "The covariate '"
                + name
                + "' has a value only on the occasions of capture, so it would predict them. Give each individual one value, such as its first.");
      } else if (run.stream().allMatch(column -> column.levels().isEmpty())) {
        columns.add(
            Covariate.numeric(
                name,
                IntStream.range(0, repeated.length)
                    .mapToDouble(cell -> run.get(cell % t).value(cell / t))
                    .toArray()));
      } else {
        columns.add(
            Covariate.categorical(
                name,
                IntStream.range(0, repeated.length)
                    .mapToObj(cell -> label(run.get(cell % t), cell / t))
                    .toList()));
      }
    }
    return Optional.of(new Covariates(columns));
  }

  // Whether one value, such as 0, stands in every cell without a capture and in no other.
  private static boolean revealsCaptures(List<Covariate> run, Histories data) {
    int t = run.size();
    IntPredicate seen = cell -> data.history(cell / t).seen(cell % t);
    IntFunction<String> value = cell -> label(run.get(cell % t), cell / t);
    return IntStream.range(0, data.size() * t)
        .filter(seen.negate())
        .mapToObj(value)
        .findFirst()
        .filter(
            blank ->
                IntStream.range(0, data.size() * t)
                    .allMatch(cell -> seen.test(cell) != value.apply(cell).equals(blank)))
        .isPresent();
  }

  private static String label(Covariate column, int row) {
    return column.levels().isEmpty()
        ? Double.toString(column.value(row))
        : column.levels().get((int) column.value(row));
  }

  // The names of a stem's columns in the order of their numbers, unless it is itself a column.
  private static List<String> run(Covariates given, String stem) {
    Pattern numbered = Pattern.compile("(?iu)" + Pattern.quote(stem) + "[ ._-]?(\\d{1,9})");
    return given.names().stream().anyMatch(stem::equalsIgnoreCase)
        ? List.of()
        : given.names().stream()
            .map(numbered::matcher)
            .filter(Matcher::matches)
            .sorted(Comparator.comparingInt(found -> Integer.parseInt(found.group(1))))
            .map(found -> found.group())
            .toList();
  }
}
