package org.unseen.io.document;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.unseen.core.Option;
import org.unseen.core.Options;
import org.unseen.core.result.Analysis;
import org.unseen.core.result.DerivedQuantity;
import org.unseen.core.result.Estimate;
import org.unseen.core.result.Interval;
import org.unseen.core.result.MethodResult;
import org.unseen.core.result.ModelSummary;
import org.unseen.core.result.Recommendation;
import org.unseen.core.result.StratumEstimate;

/** Each method's estimate of the quantity that the answer gives, with the ranking of the models. */
final class MethodTables {
  private record Shown(double estimate, double se, List<Interval> intervals) {
    static final Shown NOTHING = new Shown(Double.NaN, Double.NaN, List.of());

    static Shown size(MethodResult result) {
      Estimate own = result.estimate();
      return new Shown(
          own.value().orElse(Double.NaN), own.se().orElse(Double.NaN), result.intervals());
    }

    static Shown of(StratumEstimate total) {
      return new Shown(total.estimate(), total.se(), List.of(total.interval()));
    }
  }

  private final Document page;
  private final Analysis analysis;
  private final Options options;

  MethodTables(Document page, Analysis analysis, Options options) {
    this.page = page;
    this.analysis = analysis;
    this.options = options;
  }

  void write(List<MethodResult> results) {
    Optional<Recommendation> derived =
        analysis
            .headline()
            .filter(answer -> !answer.quantity().isSize())
            // Where methods were only named, none leads, and all must be compared on what all give.
            .filter(
                answer ->
                    analysis.recommended() != null
                        || results.stream().noneMatch(result -> lacks(result, answer)));
    table(
        "Estimates",
        results.stream().filter(result -> result.model() == null).toList(),
        derived,
        false);
    Map<String, List<MethodResult>> byBasis =
        results.stream()
            .filter(result -> result.model() != null)
            .collect(
                Collectors.groupingBy(
                    result -> AnalysisSections.model(result).basis(),
                    LinkedHashMap::new,
                    Collectors.toList()));
    byBasis.forEach(
        (basis, models) ->
            table(
                "Models, best first (" + basis + ")",
                models.stream()
                    .sorted(
                        Comparator.comparingDouble(result -> AnalysisSections.model(result).aicc()))
                    .toList(),
                derived,
                true));
    if (!byBasis.isEmpty()) {
      page.paragraph(
          "Weight is a model's share of the support, by AICc. Fit is the goodness-of-fit p, and p < 0.05 means that the model misfits.");
    }
    if (derived.isPresent()
        && (options.has(Options.INTERVALS)
            || options.get(Options.DETAIL)
            || results.stream().anyMatch(result -> lacks(result, derived.get())))) {
      table(
          analysis.design().size() + ", as each method fits it", results, Optional.empty(), false);
    }
  }

  private static boolean lacks(MethodResult result, Recommendation answer) {
    return answer.quantity().in(result).isEmpty()
        && (result.estimate().status().hasEstimate() || !result.intervals().isEmpty());
  }

  private void table(
      String title, List<MethodResult> results, Optional<Recommendation> derived, boolean ranked) {
    if (results.isEmpty()) {
      return;
    }
    List<String> header =
        new ArrayList<>(
            List.of(
                "method",
                derived
                    .map(
                        answer ->
                            AnalysisSections.quantity(analysis, answer).toLowerCase(Locale.ROOT))
                    .orElse("estimate"),
                "se",
                Numerals.percent(options.get(Options.LEVEL)) + " interval",
                "type"));
    header.addAll(ranked ? List.of("AICc", "weight", "fit") : List.of());
    header.addAll(page.namesMethods() ? List.of("id") : List.of());
    List<List<String>> rows = new ArrayList<>(List.of(header));
    for (MethodResult result : results) {
      Shown shown =
          derived
              .map(
                  answer ->
                      answer
                          .quantity()
                          .in(result)
                          .map(DerivedQuantity::total)
                          .map(Shown::of)
                          .orElse(Shown.NOTHING))
              .orElseGet(() -> Shown.size(result));
      for (int i = 0; i < Math.max(1, shown.intervals.size()); i++) {
        List<String> row = new ArrayList<>(List.of(page.method(result.method())));
        row.addAll(
            i > 0 ? List.of("", "") : List.of(Numerals.of(shown.estimate), Numerals.of(shown.se)));
        row.addAll(
            shown.intervals.isEmpty()
                ? List.of(
                    result.estimate().status().hasEstimate()
                        ? ""
                        : Option.text(result.estimate().status()),
                    "")
                : cells(shown.intervals.get(i)));
        row.addAll(!ranked ? List.of() : i > 0 ? List.of("", "", "") : ranking(result));
        row.addAll(page.namesMethods() ? List.of(result.method()) : List.of());
        rows.add(row);
      }
    }
    page.heading(
            title
                + (results.stream().allMatch(analysis::unsuitable)
                    ? ": " + AnalysisSections.UNSUITABLE
                    : ""))
        .table(rows);
  }

  private List<String> cells(Interval interval) {
    return List.of(
        Numerals.range(interval.lower(), interval.upper()),
        page.namesMethods() ? IntervalNames.label(interval.type()) : interval.type());
  }

  private List<String> ranking(MethodResult result) {
    ModelSummary model = AnalysisSections.model(result);
    return List.of(
        Numerals.fixed(model.aicc(), 1),
        Numerals.fixed(model.weight(), 2),
        analysis.tests().stream()
            .filter(test -> result.method().equals(test.method()))
            .findFirst()
            .map(test -> Numerals.probability(test.p()))
            .orElse("-"));
  }
}
