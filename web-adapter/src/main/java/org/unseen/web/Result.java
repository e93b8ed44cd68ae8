package org.unseen.web;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Supplier;
import org.unseen.core.Catalogue;
import org.unseen.core.Options;
import org.unseen.core.result.Analysis;
import org.unseen.core.result.Interval;
import org.unseen.core.result.Plan;
import org.unseen.core.result.Report;
import org.unseen.io.document.AnalysisSections;
import org.unseen.io.document.IntervalNames;
import org.unseen.io.document.Numerals;
import org.unseen.io.write.Chart;
import org.unseen.io.write.Format;
import org.unseen.io.write.Writers;

/**
 * A finished analysis or plan, as the page takes it.
 *
 * @param summary the little that the page shows by itself
 * @param charts the figures
 * @param files what can be fetched, by name
 */
record Result(Reply.Content summary, List<Chart> charts, Map<String, Supplier<Reply>> files) {
  /** The groups whose answers are compared between runs. */
  static final int MOST_GROUPS = 100;

  static Result of(Report report, Catalogue catalogue, String command, Wording wording) {
    return new Result(
        out -> {
          out.writeNumberField("moreGroups", Math.max(0, report.analyses().size() - MOST_GROUPS));
          Reply.objects(
              out,
              "groups",
              report.analyses().stream().limit(MOST_GROUPS).toList(),
              analysis -> headline(out, analysis, report.options(), wording));
        },
        Writers.charts(report),
        Map.of(
            "view",
            () -> Reply.of(Reply.Kind.REPORT, Writers.html(report, catalogue, "", wording::of)),
            "report.html",
            () -> Reply.of(Reply.Kind.REPORT, Writers.html(report, catalogue, command)),
            "results.csv",
            () -> Reply.of(Reply.Kind.CSV, Writers.report(report, Format.CSV)),
            "results.json",
            () -> Reply.of(Reply.Kind.JSON, Writers.report(report, Format.JSON))));
  }

  static Result of(Plan plan, Wording wording) {
    return new Result(
        out -> out.writeStringField("reason", wording.of(plan.reason())),
        Writers.charts(plan),
        Map.of(
            "plan.csv",
            () -> Reply.of(Reply.Kind.CSV, Writers.plan(plan, Format.CSV)),
            "plan.json",
            () -> Reply.of(Reply.Kind.JSON, Writers.plan(plan, Format.JSON))));
  }

  // Where methods were named and none is recommended, no one of them stands for the rest.
  private static void headline(
      JsonGenerator out, Analysis analysis, Options options, Wording wording) throws IOException {
    out.writeStringField("name", Objects.requireNonNullElse(analysis.group(), ""));
    out.writeNumberField("warnings", analysis.warnings().size());
    Reply.objects(
        out,
        "answers",
        analysis.recommended() != null
            ? List.of(analysis.recommended())
            : analysis.results().stream().flatMap(result -> result.answer("").stream()).toList(),
        answer -> {
          Interval interval = answer.interval();
          out.writeStringField(
              "quantity", Numerals.squared(AnalysisSections.quantity(analysis, answer)));
          out.writeStringField("value", AnalysisSections.value(answer));
          out.writeStringField(
              "interval",
              Numerals.percent(options.get(Options.LEVEL))
                  + " "
                  + IntervalNames.of(interval.type())
                  + ": "
                  + Numerals.range(interval.lower(), interval.upper()));
          out.writeStringField("method", AnalysisSections.method(answer));
          out.writeStringField("caution", wording.of(answer.caution()));
        });
  }

  Reply file(String name) {
    return Optional.ofNullable(files.get(name))
        .map(Supplier::get)
        .or(
            () ->
                charts.stream()
                    .filter(chart -> name.equals(chart.name() + ".svg"))
                    .findFirst()
                    .map(chart -> Reply.of(Reply.Kind.SVG, chart.svg())))
        // Only the view is shown. Anything else that is opened by its address is saved.
        .map(reply -> name.contains(".") ? reply.saved(name) : reply)
        .orElseThrow(Refusal::unknown);
  }
}
