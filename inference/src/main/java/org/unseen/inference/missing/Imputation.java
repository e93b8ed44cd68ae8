package org.unseen.inference.missing;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.random.RandomGenerator;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.unseen.core.MethodOptions;
import org.unseen.core.Options;
import org.unseen.core.data.Captures;
import org.unseen.core.data.Covariate;
import org.unseen.core.data.Covariates;
import org.unseen.core.data.Data;
import org.unseen.core.data.Histories;
import org.unseen.core.numeric.Replicates;
import org.unseen.core.numeric.Subgroups;
import org.unseen.core.spi.Descriptor;
import org.unseen.core.spi.DesignMatrix;

/**
 * The gaps in the covariates and strata of individuals, filled so that no one is dropped. Values
 * are taken to be missing at random, given the captures and the other named covariates.
 */
public final class Imputation {
  /** The number of random fillings, which is less where it would make too many rows in all. */
  static final int MOST_DRAWS = 10;

  static final int FEWEST_DRAWS = 3;
  static final int MOST_ROWS = 20_000;

  // On lists, a record is likelier to lack a value where there is no other record to supply it. As
  // a
  // category, such people would seem to be on few lists, and everyone else on many.
  private static final Pattern UNKNOWN =
      Pattern.compile("(?i)missing|unk(nown)?|not (known|recorded|stated|reported)");

  private final Captures data;
  private final Options options;
  private final List<String> gapped;

  private Imputation(Captures data, Options options, List<String> gapped) {
    this.data = data;
    this.options = options;
    this.gapped = gapped;
  }

  /**
   * Returns the imputation that some data need, if any. A column with an unreadable value, or with
   * just one value beside its blanks, is left for a model to refuse.
   */
  public static Optional<Imputation> of(Data data, Options options) {
    List<Covariate> named = named(data.covariates(), options);
    if (named.isEmpty() || !(data instanceof Captures captures)) {
      return Optional.empty();
    }
    Captures blanked = blanked(captures, named);
    int rows = new Records(blanked).counts.length;
    List<String> gapped =
        named(blanked.covariates(), options).stream()
            .filter(
                column ->
                    values(column, rows).anyMatch(Double::isNaN)
                        && values(column, rows).noneMatch(Double::isInfinite)
                        && values(column, rows).filter(Double::isFinite).distinct().limit(2).count()
                            == 2)
            .map(Covariate::name)
            .sorted()
            .toList();
    return gapped.isEmpty()
        ? Optional.empty()
        : Optional.of(new Imputation(blanked, options, gapped));
  }

  private static Captures blanked(Captures data, List<Covariate> named) {
    Captures blanked = data;
    for (Covariate column : named) {
      if (blanked instanceof Histories lists && !lists.design().ordered() && hasUnknowns(column)) {
        Records records = new Records(lists);
        Covariate own =
            lists.covariates().columns().get(lists.covariates().names().indexOf(column.name()));
        blanked =
            records.with(
                IntStream.range(0, lists.size()).toArray(),
                records.counts,
                blanked(own, lists.size()));
      }
    }
    return blanked;
  }

  // Where fewer than two categories would be left, the word is one of them.
  private static boolean hasUnknowns(Covariate column) {
    long others = column.levels().stream().filter(UNKNOWN.asMatchPredicate().negate()).count();
    return others > 1 && others < column.levels().size();
  }

  /** Returns a column of lists in which a category such as "unknown" is a gap. */
  public static Covariate blanked(Covariate column, int rows) {
    return hasUnknowns(column)
        ? Covariate.categorical(
            column.name(),
            values(column, rows)
                .mapToObj(level -> Double.isNaN(level) ? "" : column.levels().get((int) level))
                .map(label -> UNKNOWN.matcher(label).matches() ? "" : label)
                .toList())
        : column;
  }

  private static DoubleStream values(Covariate column, int rows) {
    return IntStream.range(0, rows).mapToDouble(column::value);
  }

  /** Returns the columns that {@code --covariates} and {@code --strata} name. */
  public static List<Covariate> named(Covariates all, Options options) {
    List<String> names =
        new ArrayList<>(DesignMatrix.variables(all, options.get(MethodOptions.COVARIATES)));
    names.addAll(Subgroups.names(all, options));
    return all.columns().stream()
        .filter(column -> names.stream().anyMatch(column.name()::equalsIgnoreCase))
        .sorted(Comparator.comparing(Covariate::name))
        .toList();
  }

  /** Tells whether a method reads those columns. */
  public static boolean reads(Descriptor<?> method) {
    return method.options().contains(MethodOptions.COVARIATES)
        || method.options().contains(MethodOptions.STRATA);
  }

  /** Returns some data with any gaps filled in their expected shares. */
  public static Data filled(Data data, Options options) {
    return of(data, options).map(gaps -> gaps.fill(Filling::balanced)).orElse(data);
  }

  /** Returns the data with their gaps. */
  public Captures data() {
    return data;
  }

  /** Returns the number of random fillings. */
  public int draws() {
    return Math.max(
        FEWEST_DRAWS, Math.min(MOST_DRAWS, MOST_ROWS / new Records(data).counts.length));
  }

  /** Returns one of them, by the options' seed. */
  public Data drawn(int index) {
    RandomGenerator random = Replicates.stream(options.get(Options.SEED), index);
    return fill(filling -> filling.drawn(random));
  }

  // Each column is filled in turn, given those before it.
  private Data fill(Function<Filling, Captures> how) {
    Captures filled = data;
    for (String name : gapped) {
      Map<Boolean, List<Covariate>> own =
          named(filled.covariates(), options).stream()
              .collect(Collectors.partitioningBy(column -> column.name().equals(name)));
      filled =
          how.apply(
              new Filling(
                  new Records(filled),
                  Objects.requireNonNull(own.get(true)).get(0),
                  Objects.requireNonNull(own.get(false))));
    }
    return filled;
  }

  /** Returns how many values were filled, and how. */
  public String note() {
    long[] counts = new Records(data).counts;
    List<Covariate> named = named(data.covariates(), options);
    List<String> parts = new ArrayList<>();
    for (Covariate column : named) {
      if (gapped.contains(column.name())) {
        long missing =
            IntStream.range(0, counts.length)
                .filter(row -> Double.isNaN(column.value(row)))
                .mapToLong(row -> counts[row])
                .sum();
        parts.add(String.format(Locale.US, "%s for %,d", column.name(), missing));
      }
    }
    return String.format(
        Locale.US,
        "Values are missing or unknown among the %,d seen: %s. No one was dropped. Each gap was imputed from the others with like captures%s, as if missing at random, and the intervals take in the spread of %d random imputations.",
        data.observed(),
        String.join("; ", parts),
        named.size() > 1 ? " and covariates" : "",
        draws());
  }
}
