package org.unseen.inference.design.lists;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.unseen.core.MethodOptions;
import org.unseen.core.Options;
import org.unseen.core.data.Covariate;
import org.unseen.core.data.Histories;
import org.unseen.core.numeric.Subgroups;
import org.unseen.core.overlap.ListGroups;
import org.unseen.core.overlap.StructuralZeros;
import org.unseen.core.result.Effect;
import org.unseen.core.spi.DesignMatrix;
import org.unseen.inference.engine.Laplace;

/**
 * The columns of the covariates and strata in {@link ShrunkenLogLinear}. Every category has one, so
 * that none is a reference, and a number is in standard deviations. Where the lists that could hold
 * a person differ, that is one more category.
 */
final class CovariateEffects implements ListGroups.Columns {
  /** The prior standard deviation of an effect, before the data have told of it. */
  static final double USUAL_EFFECT = 0.5;

  /** That prior weighs as much as this many effects that are known. */
  static final double PRIOR_EFFECTS = 2;

  final StructuralZeros zeros;
  final Subgroups strata;
  final List<Covariate> variables;
  private final List<Term> terms = new ArrayList<>();
  private final List<String> names = new ArrayList<>();
  private final List<String> notes = new ArrayList<>();
  private final int lists;
  private int size;

  /**
   * A term has one column in each row. Its effects on the lists have a mean that is common to them,
   * and a deviation from that for each.
   */
  private final class Term {
    final int from = size;
    final int[] columns;
    final double[] values;
    final int count;

    Term(Histories data, List<Covariate> parts) {
      columns = new int[data.size()];
      values = new double[data.size()];
      Arrays.fill(values, 1);
      for (Covariate part : parts) {
        if (part.levels().isEmpty()) {
          ListGroups.Spread spread = ListGroups.Spread.of(data, part);
          Arrays.setAll(
              values, row -> values[row] * (part.value(row) - spread.mean()) / spread.sd());
        } else {
          Map<Long, Integer> places = new HashMap<>();
          Arrays.setAll(
              columns,
              row ->
                  places.computeIfAbsent(
                      (long) columns[row] << 32 | (long) part.value(row), key -> places.size()));
        }
      }
      count = 1 + Arrays.stream(columns).max().orElse(0);
    }
  }

  /**
   * The prior variances of a term's effects.
   *
   * @param common that of the mean over the lists
   * @param own that of each list's deviation
   */
  record Variances(double common, double own) {
    /** Returns the larger of the two log ratios to some others. */
    double distance(Variances other) {
      return Math.max(
          Math.abs(Math.log(common / other.common)), Math.abs(Math.log(own / other.own)));
    }
  }

  CovariateEffects(Histories data, Options options) {
    lists = data.occasions();
    strata = new Subgroups(data.covariates(), data.size(), options);
    List<Covariate> categories = strata.categories(data.size());
    List<List<Covariate>> all =
        new ArrayList<>(
            DesignMatrix.terms(data.covariates(), options.get(MethodOptions.COVARIATES)));
    categories.forEach(column -> all.add(List.of(column)));
    all.add(categories);
    all.stream()
        .flatMap(List::stream)
        .filter(part -> constant(data, part))
        .map(
            part ->
                "The covariate '"
                    + part.name()
                    + "' is the same for everyone seen, so it had no effect.")
        .distinct()
        .forEach(notes::add);
    all.removeIf(term -> term.isEmpty() || term.stream().anyMatch(part -> constant(data, part)));
    variables = all.stream().flatMap(List::stream).distinct().toList();
    zeros = new StructuralZeros(data, variables, column -> StructuralZeros.TELLING);
    notes.addAll(zeros.notes());
    Set<Set<Covariate>> held = new HashSet<>();
    for (List<Covariate> parts : all) {
      if (held.add(Set.copyOf(parts))) {
        add(new Term(data, parts));
        names.add(parts.stream().map(Covariate::name).collect(Collectors.joining(":")));
      }
    }
    if (zeros.any()) {
      List<String> closed =
          IntStream.range(0, data.size()).mapToObj(row -> "" + zeros.closed(row)).toList();
      add(new Term(data, List.of(Covariate.categorical("", closed))));
    }
  }

  private static boolean constant(Histories data, Covariate column) {
    return IntStream.range(0, data.size()).allMatch(row -> column.value(row) == column.value(0));
  }

  private void add(Term term) {
    terms.add(term);
    size += term.count;
  }

  /** Returns what the reader must know of the covariates. */
  List<String> notes() {
    return notes;
  }

  /** Returns the covariates as the effect that a fit allows for, if there are any. */
  Optional<Effect> effect() {
    return names.isEmpty()
        ? Optional.empty()
        : Optional.of(
            Effect.of(
                Effect.Kind.COVARIATES,
                names.stream().distinct().collect(Collectors.joining(", "))));
  }

  @Override
  public int size() {
    return size;
  }

  @Override
  public void add(int row, double multiple, double[] sums) {
    for (Term term : terms) {
      sums[term.from + term.columns[row]] += multiple * term.values[row];
    }
  }

  /** Returns the place of each column's slope for each list. */
  int[][] places() {
    return IntStream.range(0, size)
        .mapToObj(column -> IntStream.range(column * lists, (column + 1) * lists).toArray())
        .toArray(int[][]::new);
  }

  /** Returns each term's variances before the data have told of them. */
  List<Variances> usual() {
    return Collections.nCopies(
        terms.size(), new Variances(USUAL_EFFECT * USUAL_EFFECT, USUAL_EFFECT * USUAL_EFFECT));
  }

  /** Takes an element of the prior's precision. */
  interface Precision {
    void add(int one, int other, double value);
  }

  /** Gives the precision of the slopes, which stand in θ from an index on. */
  void precision(List<Variances> variances, int first, Precision to) {
    for (int k = 0; k < terms.size(); k++) {
      Variances prior = variances.get(k);
      double shared = (1 / (lists * prior.common) - 1 / prior.own) / lists;
      for (int at : blocks(terms.get(k), first)) {
        for (int a = at; a < at + lists; a++) {
          for (int b = at; b < at + lists; b++) {
            to.add(a, b, shared + (a == b ? 1 / prior.own : 0));
          }
        }
      }
    }
  }

  private int[] blocks(Term term, int first) {
    return IntStream.range(term.from, term.from + term.count).map(c -> first + c * lists).toArray();
  }

  /**
   * Returns the variances that a posterior suggests: the sum of squares of the effects, over the
   * number of them that the data determine (MacKay 1992, Neural Computation 4, 415–447).
   */
  List<Variances> learnt(List<Variances> variances, int first, Laplace posterior) {
    double[] mode = posterior.mode();
    List<Variances> learnt = new ArrayList<>();
    for (int k = 0; k < terms.size(); k++) {
      double common = PRIOR_EFFECTS * USUAL_EFFECT * USUAL_EFFECT;
      double own = common;
      double commonKnown = PRIOR_EFFECTS;
      double ownKnown = PRIOR_EFFECTS;
      for (int at : blocks(terms.get(k), first)) {
        double mean = Arrays.stream(mode, at, at + lists).sum() / lists;
        double ofMean = 0;
        double trace = 0;
        for (int a = at; a < at + lists; a++) {
          own += Math.pow(mode[a] - mean, 2);
          trace += posterior.covariance(a, a);
          for (int b = at; b < at + lists; b++) {
            ofMean += posterior.covariance(a, b) / (lists * lists);
          }
        }
        common += mean * mean;
        commonKnown += 1 - ofMean / variances.get(k).common;
        ownKnown += lists - 1 - (trace - lists * ofMean) / variances.get(k).own;
      }
      learnt.add(new Variances(common / commonKnown, own / ownKnown));
    }
    return learnt;
  }
}
