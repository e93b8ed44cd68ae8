package org.unseen.inference.analysis;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.unseen.core.Catalogue;
import org.unseen.core.Options;
import org.unseen.core.data.Input;
import org.unseen.core.result.Analysis;
import org.unseen.core.result.Curve;
import org.unseen.core.result.DerivedQuantity;
import org.unseen.core.result.Detail;
import org.unseen.core.result.Estimate;
import org.unseen.core.result.EstimateTable;
import org.unseen.core.result.Figure;
import org.unseen.core.result.Interval;
import org.unseen.core.result.Recommendation;
import org.unseen.core.result.StratumEstimate;
import org.unseen.core.result.Supplement;
import org.unseen.inference.fit.Estimations;
import org.unseen.inference.open.JollySeber;
import org.unseen.inference.open.Periods;

/** The sessions of a long study together: their numbers in time, and the survival between them. */
final class SessionSeries {
  private static final int MOST_FIGURES = 12;

  private final Input.Session first;
  private final List<Analysis> analyses = new ArrayList<>();
  private final List<Integer> places = new ArrayList<>();

  private SessionSeries(Input.Session first) {
    this.first = first;
  }

  /** Returns the groups, with each series of sessions as one data set whose occasions they are. */
  static List<Input.Group> joined(List<Input.Group> groups) {
    return groups.stream()
        .map(
            group ->
                group.session() == null
                    ? group
                    : new Input.Group(
                        group.session().series().isEmpty() ? null : group.session().series(),
                        group.session().between()))
        .distinct()
        .toList();
  }

  /**
   * Returns the table and the figures of any sessions among some groups, given the analysis of
   * each.
   */
  static Supplement of(
      Catalogue catalogue, List<Input.Group> groups, List<Analysis> analyses, Options options) {
    Map<String, SessionSeries> all = new LinkedHashMap<>();
    for (int k = 0; k < groups.size(); k++) {
      Input.Session session = groups.get(k).session();
      if (session != null) {
        SessionSeries series =
            all.computeIfAbsent(session.series(), name -> new SessionSeries(session));
        series.analyses.add(analyses.get(k));
        series.places.add(session.index());
      }
    }
    List<SessionSeries> several =
        all.values().stream().filter(series -> series.analyses.size() > 1).toList();
    return several.isEmpty()
        ? Supplement.NONE
        : new Supplement(
            List.of(survival(catalogue, several, options)),
            IntStream.range(0, Math.min(MOST_FIGURES, several.size()))
                .mapToObj(
                    k ->
                        several
                            .get(k)
                            .figure(several.size() == 1 ? "sessions" : "sessions-" + (k + 1)))
                .toList());
  }

  private static EstimateTable survival(
      Catalogue catalogue, List<SessionSeries> all, Options options) {
    Options own =
        Options.defaults()
            .with(Options.LEVEL, options.get(Options.LEVEL))
            .with(JollySeber.SELECT, true);
    List<EstimateTable.Row> rows = new ArrayList<>();
    Set<String> failures = new LinkedHashSet<>();
    for (SessionSeries series : all) {
      Estimate fit =
          Estimations.of(catalogue.method(JollySeber.ID), series.first.between(), own).estimate();
      Optional<DerivedQuantity> found =
          fit.findings(own).derived().stream()
              .filter(quantity -> quantity.kind().key().equals(JollySeber.SURVIVAL))
              .findFirst();
      if (found.isEmpty()) {
        failures.add(
            " Where there is no estimate, with each session as one occasion: "
                + fit.notes().get(0));
      }
      StratumEstimate row =
          found
              .map(DerivedQuantity::total)
              .orElse(
                  new StratumEstimate(
                      "",
                      Double.NaN,
                      Double.NaN,
                      new Interval("", Double.NaN, Double.NaN, Double.NaN)));
      List<Detail> labels =
          List.of(
              new Detail.Text(
                  "series", series.first.series().isEmpty() ? "all" : series.first.series()),
              new Detail.Text("method", JollySeber.ID),
              new Detail.Text("span", found.map(DerivedQuantity::unit).orElse("")));
      rows.add(
          new EstimateTable.Row(
              labels, row.estimate(), row.interval().lower(), row.interval().upper(), true));
    }
    return new EstimateTable(
        JollySeber.SURVIVAL,
        "Survival between sessions",
        "They are from the profile likelihood, over the models that fit well. Survival is the probability of being alive and still there after the median gap between sessions. An id must name one individual throughout."
            + String.join("", failures),
        List.of("survival"),
        rows);
  }

  private Figure figure(String name) {
    Periods periods = Periods.each(first.between());
    List<Curve.Point> estimates = new ArrayList<>();
    List<Curve.Point> seen = new ArrayList<>();
    List<Curve.Span> limits = new ArrayList<>();
    for (int k = 0; k < analyses.size(); k++) {
      double x = periods.place(places.get(k));
      seen.add(new Curve.Point(x, (double) analyses.get(k).data().observed()));
      analyses
          .get(k)
          .headline()
          .ifPresent(
              answer -> {
                if (answer.estimate() != null) {
                  estimates.add(new Curve.Point(x, answer.estimate()));
                  limits.add(
                      new Curve.Span(x, answer.interval().lower(), answer.interval().upper()));
                }
              });
    }
    double half = (seen.get(seen.size() - 1).x() - seen.get(0).x()) / 150;
    // A density shares no axis with the number seen.
    Optional<String> density =
        analyses.stream()
            .flatMap(
                analysis ->
                    analysis
                        .headline()
                        .filter(answer -> answer.quantity() == Recommendation.Quantity.DENSITY)
                        .flatMap(answer -> answer.quantity().in(analysis.result(answer.method())))
                        .stream())
            .map(DerivedQuantity::label)
            .findFirst();
    density.ifPresent(any -> seen.clear());
    // One loose interval would flatten the rest.
    double top =
        2
            * Stream.concat(estimates.stream(), seen.stream())
                .mapToDouble(Curve.Point::y)
                .max()
                .orElseThrow();
    return new Figure(
        name,
        "Estimates by session" + (first.series().isEmpty() ? "" : ": " + first.series()),
        "Each session was analysed alone. Bars are the intervals of its estimate"
            + (limits.stream().anyMatch(span -> span.upper() > top)
                ? ", cut off at twice the greatest estimate."
                : ".")
            + (estimates.size() < seen.size()
                ? " Sessions too thin for an estimate show only the number seen."
                : ""),
        periods.axis(),
        density.map(Figure.Scale::of).orElse(Figure.Scale.counts(analyses.get(0).design().size())),
        List.of(
            new Figure.Bars(
                "",
                false,
                limits.stream()
                    .map(
                        span ->
                            new Figure.Bar(
                                span.x() - half,
                                span.x() + half,
                                span.lower(),
                                Math.min(top, span.upper())))
                    .toList()),
            new Figure.Points("estimate", estimates),
            new Figure.Points(seen.isEmpty() ? "" : "seen", seen)));
  }
}
