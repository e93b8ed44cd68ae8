package org.unseen.io.write;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.unseen.core.Option;
import org.unseen.core.Options;
import org.unseen.core.data.Distances;
import org.unseen.core.data.Units;
import org.unseen.core.result.Analysis;
import org.unseen.core.result.Estimate;
import org.unseen.core.result.Interval;
import org.unseen.core.result.MethodResult;
import org.unseen.core.result.ModelSummary;
import org.unseen.core.result.Recommendation;
import org.unseen.core.result.Report;
import org.unseen.core.result.StratumEstimate;
import org.unseen.core.result.TestResult;

/** One analysis for people: the answer and why, the warnings, then the tables. */
final class Sections {
  // With this many methods or fewer, each shows its parameters and details.
  private static final int FEW = 3;

  private final Document page;
  private final Analysis analysis;
  private final String level;

  Sections(Document page, Analysis analysis, double level) {
    this.page = page;
    this.analysis = analysis;
    this.level = Figures.percent(level);
  }

  static String text(Report report) {
    Page page = Description.source(report.input());
    report
        .analyses()
        .forEach(
            analysis -> new Sections(page, analysis, report.options().get(Options.LEVEL)).write());
    return page.toString();
  }

  private void write() {
    if (analysis.group() != null) {
      page.heading("==== Group " + analysis.group() + " ====");
    }
    page.paragraph(Description.sentence(analysis.data()));
    Recommendation answer = analysis.recommended();
    if (answer != null) {
      page.heading("Answer")
          .paragraph(
              quantity(analysis, answer.quantity())
                  + ": "
                  + value(answer)
                  + " ("
                  + interval(answer)
                  + "), by "
                  + answer.method()
                  + ".")
          .paragraph(answer.reason());
    }
    page.bullets("Warnings", analysis.warnings());
    evidence();
  }

  /** Writes the tables, the tests and the notes. */
  void evidence() {
    List<MethodResult> results = analysis.results();
    estimates("Estimates", results.stream().filter(result -> result.model() == null).toList());
    Map<String, List<MethodResult>> byBasis =
        results.stream()
            .filter(result -> result.model() != null)
            .collect(
                Collectors.groupingBy(
                    result -> model(result).basis(), LinkedHashMap::new, Collectors.toList()));
    byBasis.forEach(
        (basis, models) ->
            estimates(
                "Models, best first (" + basis + ")",
                models.stream()
                    .sorted(Comparator.comparingDouble(result -> model(result).aicc()))
                    .toList()));
    if (!byBasis.isEmpty()) {
      page.paragraph(
          "Weight is a model's share of the support, by AICc. A fit below 0.05 is a poor one."
              + (analysis.data() instanceof Distances
                  ? " These estimates count groups in the covered area only."
                  : ""));
    }
    for (MethodResult result : results) {
      boolean chosen =
          analysis.recommended() != null && analysis.recommended().method().equals(result.method());
      if (results.size() <= FEW || chosen) {
        particulars(result);
      }
    }
    page.bullets(
        "Tests of the assumptions",
        analysis.tests().stream()
            .filter(test -> test.method() == null)
            .map(Sections::sentence)
            .toList());
    notes();
  }

  static String quantity(Analysis analysis, Recommendation.Quantity quantity) {
    Units units =
        analysis.data() instanceof Distances distances
            ? distances.survey().units()
            : Units.UNSTATED;
    return switch (quantity) {
      case POPULATION ->
          analysis.data() instanceof Distances ? "Number in the covered area" : "Population";
      case DENSITY -> "Density per " + (units.stated() ? units.area() : "square unit");
      case ABUNDANCE -> "Total abundance";
    };
  }

  static String value(Recommendation answer) {
    return answer.estimate() == null ? "no estimate" : Figures.of(answer.estimate());
  }

  String interval(Recommendation answer) {
    return level
        + " interval "
        + Figures.range(answer.interval().lower(), answer.interval().upper());
  }

  /**
   * Returns the recommendation or, where only named methods were run, the first with an interval.
   */
  static Optional<Recommendation> headline(Analysis analysis) {
    return Optional.ofNullable(analysis.recommended())
        .or(
            () ->
                analysis.results().stream()
                    .filter(result -> !result.intervals().isEmpty())
                    .findFirst()
                    .map(
                        result ->
                            new Recommendation(
                                result.method(),
                                Recommendation.Quantity.POPULATION,
                                result.estimate().status().hasEstimate()
                                    ? result.estimate().point()
                                    : null,
                                result.intervals().get(0),
                                "")));
  }

  private void estimates(String title, List<MethodResult> results) {
    if (results.isEmpty()) {
      return;
    }
    boolean models = results.get(0).model() != null;
    List<List<String>> rows = new ArrayList<>();
    rows.add(
        Stream.of("method", "estimate", "se", level + " interval", "type", "AICc", "weight", "fit")
            .limit(models ? 8 : 5)
            .toList());
    for (MethodResult result : results) {
      Estimate estimate = result.estimate();
      for (int i = 0; i < Math.max(1, result.intervals().size()); i++) {
        Interval interval = result.intervals().isEmpty() ? null : result.intervals().get(i);
        List<String> row =
            new ArrayList<>(
                i > 0
                    ? List.of(result.method(), "", "")
                    : List.of(
                        result.method(), Figures.of(estimate.value()), Figures.of(estimate.se())));
        row.addAll(
            interval == null
                ? List.of(estimate.status().hasEstimate() ? "" : Option.text(estimate.status()), "")
                : List.of(Figures.range(interval.lower(), interval.upper()), interval.type()));
        if (models) {
          row.addAll(
              i > 0
                  ? List.of("", "", "")
                  : List.of(
                      Figures.fixed(model(result).aicc(), 1),
                      Figures.fixed(model(result).weight(), 2),
                      testsOf(result)
                          .findFirst()
                          .map(test -> Figures.probability(test.p()))
                          .orElse("-")));
        }
        rows.add(row);
      }
    }
    page.heading(title).table(rows);
  }

  private void particulars(MethodResult result) {
    if (result.model() == null && result.estimate().details().isEmpty()) {
      return;
    }
    page.heading(result.method() + ": " + result.descriptor().description());
    if (result.model() != null && result.estimate().status().hasEstimate()) {
      page.paragraph(
          "The chance of being seen at all is "
              + Figures.of(model(result).detectionProbability())
              + ".");
      page.paragraph(
          model(result).parameters().stream()
              .map(
                  parameter ->
                      parameter.name()
                          + " "
                          + Figures.of(parameter.estimate())
                          + " (se "
                          + Figures.of(parameter.se())
                          + ")")
              .collect(Collectors.joining("; ")));
    }
    page.details(result.estimate().details());
    testsOf(result).forEach(test -> page.bullet(sentence(test)));
    String area =
        analysis.data() instanceof Distances distances ? distances.survey().units().area() : "";
    strata("density per " + (area.isEmpty() ? "square unit" : area), result.density());
    strata("abundance", result.abundance());
  }

  private void strata(String quantity, List<StratumEstimate> strata) {
    if (!strata.isEmpty()) {
      page.gap()
          .table(
              Stream.concat(
                      Stream.of(
                          List.of(
                              "stratum",
                              quantity,
                              "se",
                              level
                                  + " "
                                  + strata.get(strata.size() - 1).interval().type()
                                  + " interval")),
                      strata.stream()
                          .map(
                              row ->
                                  List.of(
                                      row.stratum(),
                                      Figures.of(row.estimate()),
                                      Figures.of(row.se()),
                                      Figures.range(
                                          row.interval().lower(), row.interval().upper()))))
                  .toList());
    }
  }

  private void notes() {
    Map<String, List<String>> methodsByNote = new LinkedHashMap<>();
    analysis
        .results()
        .forEach(
            result ->
                result
                    .estimate()
                    .notes()
                    .forEach(
                        note ->
                            methodsByNote
                                .computeIfAbsent(note, key -> new ArrayList<>())
                                .add(result.method())));
    page.bullets(
        "Notes",
        methodsByNote.entrySet().stream()
            .map(note -> String.join(", ", note.getValue()) + ": " + note.getKey())
            .toList());
  }

  private Stream<TestResult> testsOf(MethodResult result) {
    return analysis.tests().stream().filter(test -> result.method().equals(test.method()));
  }

  private static String sentence(TestResult test) {
    return test.test()
        + ": statistic "
        + Figures.of(test.statistic())
        + (test.df() == null ? "" : " on " + test.df() + " df")
        + ", p "
        + (test.p() < 0.001 ? "< 0.001" : "= " + Figures.probability(test.p()))
        + ". "
        + (test.rejects() ? "Rejected: the data contradict the assumption." : test.meaning());
  }

  private static ModelSummary model(MethodResult result) {
    return Objects.requireNonNull(result.model());
  }
}
