package org.unseen.inference.design.captures;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import org.unseen.core.MethodOptions;
import org.unseen.core.Options;
import org.unseen.core.data.Histories;
import org.unseen.core.numeric.Subgroups;
import org.unseen.core.result.Analysis;
import org.unseen.core.result.Curve;
import org.unseen.core.result.Detail;
import org.unseen.core.result.EstimateTable;
import org.unseen.core.result.Figure;
import org.unseen.core.result.Recommendation;
import org.unseen.core.result.StratumEstimate;
import org.unseen.core.result.Supplement;

/** How much of the population, and of each stratum, each list holds. */
public final class Completeness {
  // A page for people shows a table, and the figure, of at most this many lines.
  private static final int MOST_LINES = 60;

  private static final String ANY = "any list";

  private final Histories data;
  // The strata, and then the total.
  private final List<StratumEstimate> sizes;
  // For each of those, the number on each list and then on any.
  private final double[][] held;

  private Completeness(Histories data, List<StratumEstimate> sizes, Subgroups strata) {
    this.data = data;
    this.sizes = sizes;
    held = new double[sizes.size()][data.occasions() + 1];
    for (int row = 0; row < data.size(); row++) {
      double[] own = held[strata.of(row)];
      own[data.occasions()] += (double) data.count(row);
      for (int k = 0; k < data.history(row).times(); k++) {
        own[data.history(row).occasion(k)] += (double) data.count(row);
      }
    }
    Arrays.setAll(
        held[held.length - 1],
        j -> (double) (j < data.occasions() ? data.caught(j) : data.observed()));
  }

  /** Returns the tables and any figure of an answer that has an estimate. */
  public static Supplement of(
      Histories data, Analysis analysis, Recommendation answer, Options options) {
    List<StratumEstimate> sizes = new ArrayList<>(analysis.abundance());
    boolean stratified = !sizes.isEmpty();
    if (stratified) {
      sizes.remove(sizes.size() - 1);
    }
    sizes.add(
        new StratumEstimate(
            StratumEstimate.TOTAL,
            Objects.requireNonNull(answer.estimate()),
            Double.NaN,
            answer.interval()));
    Completeness shares =
        new Completeness(
            data,
            sizes,
            new Subgroups(
                data.covariates(),
                data.size(),
                stratified ? options : options.without(MethodOptions.STRATA)));
    return stratified
        ? new Supplement(
            List.of(shares.subgroups(answer.widened()), shares.ofLists(), shares.byStratum()),
            shares.few() ? List.of(shares.figure()) : List.of())
        : new Supplement(List.of(shares.ofLists()), List.of());
  }

  private String list(int j) {
    return j < data.occasions() ? data.design().names().get(j) : ANY;
  }

  private boolean few() {
    return (sizes.size() - 1) * data.occasions() <= MOST_LINES;
  }

  private EstimateTable.Row share(int stratum, int list, boolean headline, Detail... labels) {
    StratumEstimate size = sizes.get(stratum);
    double count = held[stratum][list];
    return new EstimateTable.Row(
        List.of(labels),
        count / size.estimate(),
        count / size.interval().upper(),
        count == 0 ? 0 : Math.min(1, count / size.interval().lower()),
        headline);
  }

  private EstimateTable ofLists() {
    int all = sizes.size() - 1;
    return new EstimateTable(
        "completeness",
        "Completeness of each list",
        "Completeness is the share of the population that a list holds.",
        List.of("completeness"),
        IntStream.rangeClosed(0, data.occasions())
            .mapToObj(
                j ->
                    share(
                        all,
                        j,
                        true,
                        new Detail.Text("list", list(j)),
                        new Detail.Value("observed", held[all][j])))
            .toList());
  }

  private EstimateTable subgroups(boolean widened) {
    List<EstimateTable.Row> rows = new ArrayList<>();
    boolean shown = sizes.size() <= MOST_LINES / 2;
    for (int s = 0; s < sizes.size(); s++) {
      StratumEstimate size = sizes.get(s);
      Detail stratum = new Detail.Text("stratum", size.stratum());
      Detail observed = new Detail.Value("observed", held[s][data.occasions()]);
      rows.add(
          new EstimateTable.Row(
              List.of(stratum, observed, new Detail.Text("measure", "population")),
              size.estimate(),
              size.interval().lower(),
              size.interval().upper(),
              shown));
      rows.add(
          share(
              s,
              data.occasions(),
              shown,
              stratum,
              observed,
              new Detail.Text("measure", "completeness")));
    }
    return new EstimateTable(
        "subgroups",
        "The population by subgroup",
        (widened ? "They allow for misses on real data. " : "")
            + "Completeness is the share that is on at least one list.",
        List.of("population", "completeness"),
        rows);
  }

  private EstimateTable byStratum() {
    List<EstimateTable.Row> rows = new ArrayList<>();
    for (int s = 0; s < sizes.size() - 1; s++) {
      for (int j = 0; j < data.occasions(); j++) {
        rows.add(
            share(
                s,
                j,
                few(),
                new Detail.Text("stratum", sizes.get(s).stratum()),
                new Detail.Text("list", list(j)),
                new Detail.Value("observed", held[s][j])));
      }
    }
    return new EstimateTable(
        "completenessByStratum",
        "Completeness by list and stratum",
        "Completeness is the share of a stratum that a list holds.",
        List.of("completeness"),
        rows);
  }

  private Figure figure() {
    List<String> names = new ArrayList<>();
    List<Figure.Bar> bars = new ArrayList<>();
    List<Curve.Point> points = new ArrayList<>();
    for (int j = 0; j < data.occasions(); j++) {
      for (int s = 0; s < sizes.size() - 1; s++) {
        EstimateTable.Row row = share(s, j, true);
        double y = -names.size();
        names.add(list(j) + ": " + sizes.get(s).stratum());
        bars.add(new Figure.Bar(100 * row.lower(), 100 * row.upper(), y - 0.15, y + 0.15));
        points.add(new Curve.Point(100 * row.estimate(), y));
      }
    }
    return new Figure(
        "completeness",
        "Completeness by list and stratum",
        "Each point is the share of a stratum that a list holds, and each bar is its interval. The intervals share most of their error, so they move together.",
        Figure.Scale.of("Share of the stratum on the list (%)"),
        new Figure.Scale("", true, names),
        List.of(new Figure.Bars("", false, bars), new Figure.Points("", points)));
  }
}
