package org.unseen.io.document;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import org.unseen.core.Options;
import org.unseen.core.literature.MethodNames;
import org.unseen.core.result.Analysis;
import org.unseen.core.result.DerivedQuantity;
import org.unseen.core.result.Effect;
import org.unseen.core.result.Interval;
import org.unseen.core.result.MethodResult;
import org.unseen.core.result.ModelSummary;
import org.unseen.core.result.Recommendation;
import org.unseen.core.result.Status;
import org.unseen.core.result.TestResult;
import org.unseen.core.spi.Descriptor;

/** One analysis for people: the answer and why, the warnings, then the tables. */
public final class AnalysisSections {
  // With this many methods or fewer, each shows its parameters and details.
  private static final int FEW = 3;

  static final String UNSUITABLE = "unsuitable here, as they assume a closed population";

  private final Document page;
  private final Analysis analysis;
  private final String level;
  private final Options options;
  private final int rows;

  public AnalysisSections(Document page, Analysis analysis, Options options) {
    this.options = options;
    rows = options.get(Options.DETAIL) ? Integer.MAX_VALUE : page.mostRows();
    this.page = page;
    this.analysis = analysis;
    this.level = Numerals.percent(options.get(Options.LEVEL));
  }

  /**
   * Writes the answer with its reason and, if asked, its strata; then the warnings not said
   * already.
   */
  public void answer(List<String> said, boolean strata) {
    Recommendation answer = analysis.recommended();
    if (answer != null) {
      page.heading("Answer")
          .paragraph(answer.caution())
          .paragraph(
              quantity(analysis, answer) + ": " + value(answer) + ", by " + answer.method() + ".");
      intervals(answer).forEach(page::paragraph);
      page.paragraph(answer.explanation()).paragraph(standing(answer));
      if (strata) {
        DerivedTables.brief(page, analysis.result(answer.method()), level, answer.strata());
      }
    }
    page.bullets("Warnings", warnings(said));
  }

  /** Returns the warnings that neither the answer nor some others have said. */
  public List<String> warnings(List<String> said) {
    String caution = analysis.recommended() == null ? "" : analysis.recommended().caution();
    return analysis.warnings().stream()
        .filter(warning -> !said.contains(warning) && !warning.equals(caution))
        .distinct()
        .toList();
  }

  /**
   * Returns a caution if the answer is by a rule of our own, with a published estimate to set
   * beside it.
   */
  public String standing(Recommendation answer) {
    if (!analysis.result(answer.method()).descriptor().has(Descriptor.Trait.UNPUBLISHED)) {
      return "";
    }
    return "This rule is Unseen's own, and is unpublished."
        + PublishedEstimates.bestFirst(analysis, answer)
            .flatMap(
                result ->
                    PublishedEstimates.inBrackets(result, answer)
                        .map(
                            figures ->
                                " Of the published methods, "
                                    + MethodNames.of(result.descriptor())
                                    + adjustments(result)
                                    + " gives "
                                    + figures
                                    + ".")
                        .stream())
            .findFirst()
            .orElse("");
  }

  private static String adjustments(MethodResult result) {
    return result
        .estimate()
        .effect(Effect.Kind.ADJUSTMENT)
        .map(effect -> " with " + effect.terms())
        .orElse("");
  }

  /** Writes the tables, the tests and the notes. */
  public void evidence() {
    EstimateTables.write(page, analysis.tables(), level);
    List<MethodResult> results = analysis.results().stream().filter(this::listed).toList();
    new MethodTables(page, analysis, options).write(results);
    Optional<MethodResult> chosen =
        Optional.ofNullable(analysis.recommended()).map(answer -> analysis.result(answer.method()));
    // An average of derived quantities is shown beside the best single model.
    Optional<MethodResult> best =
        chosen
            .filter(result -> result.model() == null && !result.derived().isEmpty())
            .flatMap(
                average ->
                    results.stream()
                        .filter(result -> result.model() != null && !result.derived().isEmpty())
                        .min(Comparator.comparingDouble(result -> model(result).aicc())));
    for (MethodResult result : results) {
      if (results.size() <= FEW || chosen.equals(Optional.of(result))) {
        particulars(result, result.derived().size());
      } else if (best.equals(Optional.of(result))) {
        particulars(result, 2);
      }
    }
    page.bullets(
        "Tests of the assumptions",
        analysis.tests().stream()
            .filter(test -> test.method() == null)
            .map(AnalysisSections::sentence)
            .toList());
    notes();
  }

  /** Returns what an answer measures. */
  public static String quantity(Analysis analysis, Recommendation answer) {
    return answer
        .quantity()
        .in(analysis.result(answer.method()))
        .map(DerivedQuantity::label)
        .orElse(
            switch (answer.quantity()) {
              case SUPERPOPULATION -> "Superpopulation";
              case DENSITY -> DerivedQuantity.Kind.DENSITY.title();
              case POPULATION, ABUNDANCE -> analysis.design().size();
            });
  }

  /** Returns the id of an answer's method, by which messages know it, and then its name. */
  public static String source(Analysis analysis, Recommendation answer) {
    return answer.method()
        + " ("
        + MethodNames.of(analysis.result(answer.method()).descriptor())
        + ")";
  }

  /** Returns the name of an answer's method, as a figure gives it. */
  public static String method(Recommendation answer) {
    return MethodNames.label(answer.method());
  }

  public static String value(Recommendation answer) {
    return answer.estimate() == null ? "no estimate" : Numerals.of(answer.estimate());
  }

  /**
   * Returns a sentence for the answer's interval and, where it was widened, for the model's own.
   */
  public List<String> intervals(Recommendation answer) {
    return answer.widened()
        ? List.of(
            interval(answer.interval(), ""),
            interval(answer.modelInterval(), ", if the assumptions hold"))
        : List.of(interval(answer.interval(), ""));
  }

  private String interval(Interval interval, String condition) {
    return level
        + " "
        + IntervalNames.of(interval.type())
        + condition
        + ": "
        + Numerals.range(interval.lower(), interval.upper())
        + ".";
  }

  // A method that joined unasked and cannot apply to the data is no failure.
  private boolean listed(MethodResult result) {
    List<String> named = options.get(Options.METHODS);
    return result.estimate().status() != Status.NOT_ESTIMABLE
        || result.estimate().notes().stream()
            .anyMatch(note -> note.contains("defect") || note.contains("converge"))
        || named.contains(result.method())
        || named.contains(Options.ALL);
  }

  private void particulars(MethodResult result, int quantities) {
    if (result.model() == null
        && result.estimate().details().isEmpty()
        && result.derived().isEmpty()) {
      return;
    }
    page.heading(
        page.method(result.method())
            + adjustments(result)
            + ": "
            + result.descriptor().description());
    if (result.model() != null && result.estimate().status().hasEstimate()) {
      double p = model(result).detectionProbability();
      page.paragraph(Double.isNaN(p) ? "" : "The detection probability is " + Numerals.of(p) + ".");
      page.paragraph(
          model(result).parameters().stream()
              .map(
                  parameter ->
                      parameter.name()
                          + " "
                          + Numerals.of(parameter.estimate())
                          + " (se "
                          + Numerals.of(parameter.se())
                          + ")")
              .collect(Collectors.joining("; ")));
    }
    page.details(result.estimate().details());
    analysis.tests().stream()
        .filter(test -> result.method().equals(test.method()))
        .forEach(test -> page.bullet(sentence(test)));
    Recommendation answer = analysis.recommended();
    DerivedTables.write(
        page,
        result,
        quantities,
        rows,
        level,
        answer != null && answer.method().equals(result.method()) ? answer.strata() : List.of());
  }

  private void notes() {
    Map<String, List<String>> methodsByNote = new LinkedHashMap<>();
    String reason = analysis.recommended() == null ? "" : analysis.recommended().reason();
    analysis.results().stream()
        .filter(this::listed)
        .forEach(
            result ->
                result.estimate().notes().stream()
                    .filter(
                        note ->
                            analysis.warnings().stream()
                                    .noneMatch(warning -> warning.endsWith(note))
                                && !reason.contains(note))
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
    page.bullets(
        "Methods that do not apply to these data",
        analysis.results().stream()
            .filter(result -> !listed(result) && !reason.contains(result.estimate().notes().get(0)))
            .map(result -> result.method() + ": " + result.estimate().notes().get(0))
            .toList());
  }

  private static String sentence(TestResult test) {
    return test.test()
        + ": statistic "
        + Numerals.of(test.statistic())
        + (test.df() == null ? "" : " on " + test.df() + " df")
        + ", p "
        + (test.p() < 0.001 ? "< 0.001" : "= " + Numerals.probability(test.p()))
        + ". "
        + (test.rejects() ? "Rejected: the data contradict the assumption." : test.meaning());
  }

  static ModelSummary model(MethodResult result) {
    return Objects.requireNonNull(result.model());
  }
}
