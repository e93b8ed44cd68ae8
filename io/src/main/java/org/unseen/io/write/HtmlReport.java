package org.unseen.io.write;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import org.unseen.core.Catalogue;
import org.unseen.core.Options;
import org.unseen.core.data.Input;
import org.unseen.core.result.Analysis;
import org.unseen.core.result.Recommendation;
import org.unseen.core.result.Report;
import org.unseen.core.result.Study;

/** The page to hand on: the answer, the warnings, the evidence, and how to repeat it. */
final class HtmlReport {
  private HtmlReport() {}

  static String of(Report report, Catalogue catalogue, String command) {
    Input input = report.input();
    Options options = report.options();
    HtmlPage page = new HtmlPage("Population estimate: " + input.name());
    List<Analysis> analyses = report.analyses();
    if (analyses.size() > 1) {
      page.section("Summary of the groups")
          .table(summary(analyses, options))
          .charts(Charts.summary(report).stream().toList());
      page.paragraph(
          analyses.size() > Charts.MOST_GROUPS
              ? "Only the first " + Charts.MOST_GROUPS + " groups have figures of their own."
              : "");
    }
    for (int i = 0; i < analyses.size(); i++) {
      Analysis analysis = analyses.get(i);
      Sections sections = new Sections(page, analysis, options.get(Options.LEVEL));
      page.section(analysis.group() == null ? "" : "Group " + analysis.group());
      Recommendation answer = analysis.recommended();
      if (answer != null) {
        page.answer(
            Sections.quantity(analysis, answer.quantity()),
            Sections.value(answer),
            sections.interval(answer) + ", by " + answer.method(),
            answer.reason());
      }
      page.warnings(analysis.warnings());
      page.section(analysis.group() == null ? "Evidence" : "")
          .paragraph(Description.sentence(analysis.data()));
      page.charts(i < Charts.MOST_GROUPS ? Charts.of(analysis, options) : List.of());
      sections.evidence();
    }
    page.section("What was read").paragraph(input.layout());
    input.notes().forEach(page::bullet);
    new MethodsText(catalogue).write(page, report);
    repeat(page, report.version(), command, Long.toString(options.get(Options.SEED)));
    return page.bullet("Input: " + input.name() + ", with SHA-256 " + input.sha256()).html();
  }

  private static List<List<String>> summary(List<Analysis> analyses, Options options) {
    List<List<String>> rows = new ArrayList<>();
    rows.add(
        List.of(
            "group",
            "seen",
            "estimate",
            Figures.percent(options.get(Options.LEVEL)) + " interval",
            "method",
            "warnings"));
    for (Analysis analysis : analyses) {
      Optional<Recommendation> answer = Sections.headline(analysis);
      rows.add(
          List.of(
              String.valueOf(analysis.group()),
              Figures.count(analysis.data().observed()),
              answer.map(Recommendation::estimate).map(Figures::of).orElse("-"),
              answer
                  .map(found -> Figures.range(found.interval().lower(), found.interval().upper()))
                  .orElse("-"),
              answer.map(Recommendation::method).orElse("-"),
              Integer.toString(analysis.warnings().size())));
    }
    return rows;
  }

  static String of(Study study, Catalogue catalogue, String command, List<String> sources) {
    HtmlPage page = new HtmlPage("Simulation study");
    List<Study.Cell> cells = study.cells();
    page.paragraph(
        "All data here are made. "
            + (cells.size() == 1
                ? "There is one scenario, or cell."
                : "There are "
                    + cells.size()
                    + " scenarios, or cells; the table covers them all."));
    page.table(summary(study))
        .charts(StudyCharts.of(study))
        .section("Cells")
        .paragraph(StudyText.LEGEND);
    for (int i = 0; i < cells.size(); i++) {
      StudyText.cell(page, (i + 1) + ". ", cells.get(i));
    }
    new MethodsText(catalogue).write(page, study);
    repeat(
        page,
        study.version(),
        command,
        cells.stream()
            .map(cell -> cell.scenario().options().get(Options.SEED).toString())
            .distinct()
            .collect(Collectors.joining(", ")));
    sources.forEach(source -> page.bullet("Input: " + source));
    return page.html();
  }

  private static List<List<String>> summary(Study study) {
    Map<List<String>, DoubleSummaryStatistics> coverage = new LinkedHashMap<>();
    Map<String, DoubleSummaryStatistics> errors = new HashMap<>();
    for (Study.Cell cell : study.cells()) {
      for (Study.Performance result : cell.results()) {
        errors
            .computeIfAbsent(result.method(), key -> new DoubleSummaryStatistics())
            .accept(100 * result.rmse().value() / cell.meanPopulation());
        result.intervals().stream()
            .filter(type -> 2 * type.runs() >= cell.runs())
            .forEach(
                type ->
                    coverage
                        .computeIfAbsent(
                            List.of(result.method(), type.type()),
                            key -> new DoubleSummaryStatistics())
                        .accept(100 * type.coverage().value()));
      }
    }
    List<List<String>> rows =
        new ArrayList<>(
            List.of(
                List.of(
                    "method",
                    "interval",
                    "worst coverage (%)",
                    "mean coverage (%)",
                    "mean RMSE (% of N)")));
    coverage.forEach(
        (key, found) ->
            rows.add(
                List.of(
                    key.get(0),
                    key.get(1).equals(key.get(0)) ? "its own" : key.get(1),
                    Figures.fixed(found.getMin(), 1),
                    Figures.fixed(found.getAverage(), 1),
                    Figures.fixed(
                        Objects.requireNonNull(errors.get(key.get(0))).getAverage(), 1))));
    return rows;
  }

  private static void repeat(HtmlPage page, String version, String command, String seed) {
    page.section("To repeat this")
        .code(command)
        .bullet("Version: Unseen " + version)
        .bullet("Seed: " + seed);
  }
}
