package org.unseen.models.loglinear;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.unseen.core.Option;
import org.unseen.core.overlap.CellModel;
import org.unseen.core.overlap.ListGroups;
import org.unseen.core.result.Detail;
import org.unseen.core.result.Estimate;
import org.unseen.core.spi.Fitter;
import org.unseen.core.spi.Likelihood;

/**
 * One search among hierarchical models: all of them up to four lists, and beyond that by adding or
 * dropping one term at a time from independence. With covariates it starts with their effects on
 * every list, and then also adds or drops one of those at a time. Models with no finite estimate
 * are passed over.
 */
final class ModelSearch {
  private static final int EXHAUSTIVE_LISTS = 4;
  // A step fits only the additions with the highest score statistics.
  private static final int ADDITIONS_FITTED = 10;
  // Where a fit is costly no search is exhaustive, and a step fits fewer.
  private static final int COSTLY_SLOPES = 60;
  private static final int COSTLY_ADDITIONS_FITTED = 2;
  // Information below this, for each individual, is rounding error.
  private static final double RIDGE = 1e-13;
  private static final int SHOWN = 10;
  // A rival has at least a twentieth of the best model's weight.
  private static final double RIVAL = 2 * Math.log(20);
  private static final int MOST_RIVALS = 30;
  // Models this close to the best have some support (Burnham and Anderson 2002, section 2.6).
  private static final double CLOSE = 4;

  private record Ranked(
      Hierarchy model, Map<String, Double> theta, double population, double score) {}

  // Models that tie to six decimals go by their terms, so that rounding error decides nothing.
  private static final Comparator<Ranked> ORDER =
      Comparator.comparingDouble((Ranked entry) -> Math.rint(1e6 * entry.score()))
          .thenComparing(
              entry -> entry.model().terms().stream().mapToInt(term -> term).toArray(),
              Arrays::compare);

  private final ListTable table;
  private final ListGroups groups;
  private final boolean costly;
  private final boolean exhaustive;
  private final Criterion criterion;
  private final Function<Likelihood, Fitter.Maximum> fitter;
  private final Set<Hierarchy> tried = new HashSet<>();
  private final List<Ranked> ranked = new ArrayList<>();

  ModelSearch(ListTable table, Criterion criterion, Function<Likelihood, Fitter.Maximum> fitter) {
    this.table = table;
    this.criterion = criterion;
    this.fitter = fitter;
    groups = table.predictors().groups(true);
    costly =
        table.predictors().size() * table.lists() > COSTLY_SLOPES
            || (groups.size() > 1
                && (long) groups.size() * table.size() > ListGroups.QUICK_CELLS / 8);
    exhaustive = table.lists() <= EXHAUSTIVE_LISTS && !costly;
  }

  Likelihood best() {
    Hierarchy independence = Hierarchy.independence(table.lists(), table.slopes());
    if (exhaustive) {
      fitAllFrom(independence);
    }
    fit(independence);
    if (ranked.isEmpty()) {
      fit(Hierarchy.independence(table.lists(), List.of()));
    }
    step();
    ListGroups exact = table.slopes().isEmpty() ? groups : table.predictors().groups(false);
    return ranked.isEmpty()
        ? LogLinearLikelihood.of(table, exact, independence, LogLinearLikelihood.Search.NONE)
            .identified()
        : LogLinearLikelihood.of(
            table,
            exact,
            ranked.get(0).model(),
            new LogLinearLikelihood.Search(
                start(),
                this::remark,
                ranked.stream()
                    .skip(1)
                    .filter(entry -> entry.score() - ranked.get(0).score() <= RIVAL)
                    .limit(table.conditional() ? 0 : MOST_RIVALS)
                    .<Likelihood>map(entry -> likelihood(entry.model()))
                    .toList()));
  }

  // A profile needs starts at every N, so only a conditional fit starts from the best so far.
  private Map<String, Double> start() {
    return ranked.isEmpty() || !table.conditional() ? Map.of() : ranked.get(0).theta();
  }

  private LogLinearLikelihood likelihood(Hierarchy model) {
    return LogLinearLikelihood.of(table, groups, model, LogLinearLikelihood.Search.from(start()));
  }

  private void fitAllFrom(Hierarchy model) {
    if (!tried.contains(model)) {
      fit(model);
      model.additions().forEach(term -> fitAllFrom(model.with(term)));
    }
  }

  private void step() {
    Set<Hierarchy> visited = new HashSet<>();
    while (!ranked.isEmpty() && visited.add(ranked.get(0).model())) {
      Hierarchy model = ranked.get(0).model();
      promising(ranked.get(0)).forEach(term -> fit(model.with(term)));
      if (ranked.get(0).model().equals(model)) {
        model.highest().forEach(term -> fit(model.without(term)));
      }
      if (ranked.get(0).model().equals(model)) {
        table.slopes().forEach(slope -> fit(ranked.get(0).model().toggled(slope, table.slopes())));
      }
    }
  }

  // The additions with the highest score statistics: U² over I(add) − I(add, θ) I⁻¹ I(θ, add).
  private List<Integer> promising(Ranked best) {
    int[] more = best.model().additions().stream().mapToInt(term -> term).toArray();
    int most = costly ? COSTLY_ADDITIONS_FITTED : ADDITIONS_FITTED;
    if (more.length <= most) {
      return best.model().additions();
    }
    Coefficients held = new Coefficients(table, best.model());
    CellModel wider = held.cells(groups, more);
    double[] theta =
        DoubleStream.concat(
                DoubleStream.of(new double[more.length]),
                held.parameters.stream()
                    .mapToDouble(own -> best.theta().getOrDefault(own.name(), 0.0)))
            .toArray();
    double[] scores = wider.at(theta).score;
    DMatrixRMaj all = new DMatrixRMaj(wider.information(theta, 1.0 / table.data().observed()));
    DMatrixRMaj own =
        CommonOps_DDRM.extract(all, more.length, all.numRows, more.length, all.numRows);
    DMatrixRMaj across = CommonOps_DDRM.extract(all, more.length, all.numRows, 0, more.length);
    IntStream.range(0, own.numRows).forEach(k -> own.add(k, k, RIDGE));
    DMatrixRMaj solved = across.createLike();
    if (!CommonOps_DDRM.solveSPD(own, across, solved)) {
      solved.zero();
    }
    CommonOps_DDRM.elementMult(solved, across);
    DMatrixRMaj explained = CommonOps_DDRM.sumCols(solved, null);
    double[] statistics = new double[more.length];
    Arrays.setAll(
        statistics,
        k -> {
          double variance = all.get(k, k) - explained.get(k);
          return variance > RIDGE ? scores[k] * scores[k] / variance : 0;
        });
    return IntStream.range(0, more.length)
        .boxed()
        .sorted(Comparator.comparingDouble(k -> -statistics[k]))
        .limit(most)
        .map(k -> more[k])
        .toList();
  }

  private void fit(Hierarchy model) {
    if (!tried.add(model)) {
      return;
    }
    LogLinearLikelihood likelihood = likelihood(model);
    if (likelihood.finite()) {
      Fitter.Maximum fit = fitter.apply(likelihood);
      if (fit.status().hasEstimate() && likelihood.separation(fit.theta()).isEmpty()) {
        // A term at −∞ is not in θ, but it was fitted to the data and so it pays.
        int parameters = fit.parameterCount() + likelihood.coefficients.absent.length;
        double[] theta = fit.theta();
        Map<String, Double> named = new HashMap<>();
        for (int k = 0; k < theta.length; k++) {
          named.put(likelihood.parameters().get(k).name(), theta[k]);
        }
        ranked.add(
            new Ranked(
                model,
                named,
                fit.population(),
                criterion.penalty(table.data().observed()) * parameters - 2 * fit.logLikelihood()));
        ranked.sort(ORDER);
      }
    }
  }

  private List<Detail> row(Ranked entry, double best) {
    List<Detail> row =
        new ArrayList<>(List.of(new Detail.Text("interactions", entry.model().ofLists(table))));
    if (!table.slopes().isEmpty()) {
      row.add(new Detail.Text("effectsDropped", entry.model().dropped(table)));
    }
    row.add(new Detail.Value("estimate", entry.population()));
    row.add(new Detail.Value(Option.text(criterion), entry.score()));
    row.add(new Detail.Value("difference", entry.score() - best));
    return row;
  }

  private Estimate remark(Estimate estimate) {
    double best = ranked.get(0).score();
    List<List<Detail>> rows = ranked.stream().limit(SHOWN).map(entry -> row(entry, best)).toList();
    long close = ranked.stream().filter(entry -> entry.score() - best <= CLOSE).count();
    var sizes =
        ranked.stream()
            .limit(Math.max(close, 3))
            .mapToDouble(entry -> entry.population())
            .summaryStatistics();
    Estimate remarked =
        estimate
            .withDetails(List.of(new Detail.Table("bestModels", rows)))
            .withNote(
                String.format(
                    Locale.ROOT,
                    "%s chose the interactions %s from %d models (%s). Among the best %d, the conditional estimate of N runs from %,.0f to %,.0f. The standard error ignores this choice, and so does every interval%s.",
                    criterion,
                    ranked.get(0).model().ofLists(table),
                    tried.size(),
                    exhaustive && table.slopes().isEmpty()
                        ? "all the hierarchical ones"
                        : "a stepwise search",
                    sizes.getCount(),
                    sizes.getMin(),
                    sizes.getMax(),
                    table.conditional() ? "" : " but lr-envelope"));
    if (!table.slopes().isEmpty()) {
      remarked =
          remarked.withNote(
              "Effects of covariates that the search dropped: "
                  + ranked.get(0).model().dropped(table)
                  + ".");
    }
    return tried.size() == ranked.size()
        ? remarked
        : remarked.withNote(
            "Models passed over because empty cells leave them no estimate of the number missed: "
                + (tried.size() - ranked.size())
                + ".");
  }
}
