package org.unseen.io.html;

import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import org.unseen.core.Catalogue;
import org.unseen.core.Options;
import org.unseen.core.data.Input;
import org.unseen.core.result.Analysis;
import org.unseen.core.result.Recommendation;
import org.unseen.core.result.Report;
import org.unseen.core.result.StratumEstimate;
import org.unseen.core.result.Study;
import org.unseen.io.chart.ReportCharts;
import org.unseen.io.chart.StudyCharts;
import org.unseen.io.document.AnalysisSections;
import org.unseen.io.document.DataSummary;
import org.unseen.io.document.GroupSummary;
import org.unseen.io.document.Numerals;
import org.unseen.io.document.StudySections;

/** The page to hand on: the answer, the warnings, the evidence, and how to repeat it. */
public final class HtmlReport {
  private static final int LONG_TABLE = 12;

  private HtmlReport() {}

  public static String of(
      Report report, Catalogue catalogue, String command, UnaryOperator<String> wording) {
    Input input = report.input();
    Options options = report.options();
    HtmlPage page = new HtmlPage("Population estimate: " + input.name(), wording);
    List<Analysis> shown = GroupSummary.shown(report, GroupSummary.Room.REPORT);
    if (report.analyses().size() > 1) {
      groups(page, report, shown);
    }
    for (Analysis analysis : shown) {
      AnalysisSections sections = new AnalysisSections(page, analysis, options);
      page.section(title(analysis));
      Recommendation answer = analysis.recommended();
      if (answer != null) {
        page.answer(
            answer.caution(),
            AnalysisSections.quantity(analysis, answer),
            AnalysisSections.value(answer),
            "by " + AnalysisSections.source(analysis, answer),
            sections.intervals(answer),
            (answer.explanation() + " " + sections.standing(answer)).strip());
      }
      page.warnings(
          sections.warnings(report.analyses().size() == 1 ? List.of() : input.warnings()));
      page.section(report.analyses().size() == 1 ? "Evidence" : "")
          .paragraph(DataSummary.sentence(analysis.data(), analysis.design()))
          .paragraph(DataSummary.design(analysis.design()));
      page.charts(ReportCharts.of(analysis, options));
      sections.evidence();
    }
    page.section("What was read").paragraph(input.layout());
    input.notes().forEach(page::bullet);
    if (!input.columns().isEmpty()) {
      page.table(DataSummary.columns(input));
    }
    new MethodsText(catalogue).write(page, report);
    repeat(page, report.version(), command, Long.toString(options.get(Options.SEED)));
    return page.bullet(
            "Input: "
                + input.name()
                + (input.sha256().isEmpty() ? "" : ", with SHA-256 " + input.sha256()))
        .html();
  }

  private static void groups(HtmlPage page, Report report, List<Analysis> shown) {
    // A long table would push the figures out of sight.
    boolean many = report.analyses().size() > LONG_TABLE;
    page.section(GroupSummary.title(report))
        .charts(many ? ReportCharts.summary(report) : List.of());
    GroupSummary.write(page, report, GroupSummary.Room.REPORT);
    page.charts(many ? List.of() : ReportCharts.summary(report));
    if (shown.size() < report.analyses().size()) {
      GroupSummary.rivals(page, report);
      page.paragraph(
          "For a section on each one, with its figures, tests and notes, give --detail.");
    }
  }

  private static String title(Analysis analysis) {
    if (analysis.group() == null) {
      return "";
    }
    return switch (analysis.group()) {
      case Input.Group.POOLED -> "All the groups pooled";
      case StratumEstimate.TOTAL -> "Total of the groups";
      default -> "Group " + GroupSummary.name(analysis);
    };
  }

  public static String of(Study study, Catalogue catalogue, String command, List<String> sources) {
    HtmlPage page = new HtmlPage("Simulation study", UnaryOperator.identity());
    List<Study.Cell> cells = study.cells();
    page.paragraph(
        "All data here are simulated. "
            + (cells.size() == 1
                ? "There is one scenario, or cell."
                : "There are "
                    + cells.size()
                    + " scenarios, or cells; the table covers them all."));
    page.table(summary(study))
        .charts(StudyCharts.of(study))
        .section("Cells")
        .paragraph(StudySections.LEGEND);
    for (int i = 0; i < cells.size(); i++) {
      StudySections.cell(page, (i + 1) + ". ", cells.get(i));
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
    List<List<String>> rows =
        new ArrayList<>(
            List.of(
                List.of(
                    "method",
                    "interval",
                    "worst coverage (%)",
                    "mean coverage (%)",
                    "mean RMSE (% of N)")));
    for (Study.Overview row : study.overview()) {
      rows.add(
          List.of(
              row.method(),
              row.type().equals(row.method()) ? "its own" : row.type(),
              Numerals.fixed(100 * row.worstCoverage(), 1),
              Numerals.fixed(100 * row.meanCoverage(), 1),
              Numerals.fixed(100 * row.meanRelativeRmse(), 1)));
    }
    return rows;
  }

  private static void repeat(HtmlPage page, String version, String command, String seed) {
    page.section("To repeat this")
        .code(command)
        .bullet("Version: Unseen " + version)
        .bullet("Seed: " + seed);
  }
}
