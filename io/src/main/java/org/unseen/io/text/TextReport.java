package org.unseen.io.text;

import java.util.ArrayList;
import java.util.List;
import org.unseen.core.Options;
import org.unseen.core.data.Data;
import org.unseen.core.data.Histories;
import org.unseen.core.data.Input;
import org.unseen.core.result.Analysis;
import org.unseen.core.result.Detail;
import org.unseen.core.result.Plan;
import org.unseen.core.result.Recommendation;
import org.unseen.core.result.Report;
import org.unseen.core.result.Study;
import org.unseen.core.result.Validation;
import org.unseen.core.spi.DesignDescriptor;
import org.unseen.io.document.AnalysisSections;
import org.unseen.io.document.BriefSections;
import org.unseen.io.document.DataSummary;
import org.unseen.io.document.GroupSummary;
import org.unseen.io.document.Numerals;
import org.unseen.io.document.StudySections;
import org.unseen.io.document.ValidationFields;

/** Results for people, at most 100 columns wide. */
public final class TextReport {
  private TextReport() {}

  /** Returns the analyses of one source: the answer first, and then how the source was read. */
  public static String of(Report report) {
    TextPage page = new TextPage();
    Options options = report.options();
    boolean several = report.analyses().size() > 1;
    boolean detail = options.get(Options.DETAIL);
    List<Analysis> shown = GroupSummary.shown(report, GroupSummary.Room.TEXT);
    if (several) {
      GroupSummary.write(page.heading(GroupSummary.title(report)), report, GroupSummary.Room.TEXT);
      source(page, report);
    }
    boolean more = shown.size() < report.analyses().size();
    for (Analysis analysis : shown) {
      AnalysisSections sections = new AnalysisSections(page, analysis, options);
      if (analysis.group() != null) {
        page.heading("==== Group " + GroupSummary.name(analysis) + " ====");
      }
      Recommendation answer = analysis.recommended();
      boolean brief = !detail && !options.has(Options.METHODS) && !options.has(Options.INTERVALS);
      sections.answer(several ? report.input().warnings() : List.of(), brief);
      // Where methods or intervals were named, they are the answer.
      if (answer == null) {
        sections.evidence();
      }
      (several ? page.gap() : source(page, report))
          .paragraph(DataSummary.sentence(analysis.data(), analysis.design()))
          .paragraph(DataSummary.design(analysis.design()));
      if (answer != null && !brief) {
        sections.evidence();
      } else if (answer != null) {
        BriefSections.write(page, analysis, answer, options);
        more = true;
      }
    }
    return (more
            ? page.heading(
                "--detail shows every "
                    + (several ? "group, " : "")
                    + "method, test and note. --report FILE.html adds figures.")
            : page)
        .toString();
  }

  /** Returns what was read, with the design of each group. */
  public static String of(Input input, List<DesignDescriptor> designs) {
    TextPage page = new TextPage().heading("Read " + input.name()).paragraph(input.layout());
    input.notes().forEach(page::bullet);
    page.bullets("Warnings", input.warnings());
    if (!input.columns().isEmpty()) {
      page.heading("Columns").table(DataSummary.columns(input));
    }
    for (int i = 0; i < designs.size(); i++) {
      Input.Group group = input.groups().get(i);
      Data data = group.data();
      page.heading(group.name() == null ? "Summary" : "Group " + group.name())
          .paragraph(DataSummary.sentence(data, designs.get(i)))
          .paragraph(DataSummary.design(designs.get(i)))
          .paragraph(
              data.covariates().columns().isEmpty()
                  ? ""
                  : "Covariates: " + String.join(", ", data.covariates().names()) + ".");
      page.gap().details(List.of(DataSummary.summary(data)));
      if (data instanceof Histories) {
        page.gap()
            .paragraph(
                "On occasion j: caught is n_j, new is u_j, marked is M_j (seen before j), and frequency is f_j (seen exactly j times).");
      }
    }
    return page.toString();
  }

  /** Returns how methods did on simulated data. */
  public static String of(Study study) {
    TextPage page = new TextPage();
    study.cells().forEach(cell -> StudySections.cell(page, "", cell));
    return page.heading(StudySections.LEGEND).toString();
  }

  /** Returns the sampling that reaches a wanted precision. */
  public static String of(Plan plan) {
    TextPage page = new TextPage();
    StudySections.plan(page, plan);
    return page.toString();
  }

  /** Returns how methods did on populations of known size. */
  public static String of(Validation validation) {
    String first = validation.scores().get(0).method();
    TextPage page =
        new TextPage().heading("Populations of known size within " + validation.source());
    List<List<String>> rows =
        new ArrayList<>(
            List.of(
                List.of(
                    "population",
                    "true size",
                    "seen",
                    first,
                    Numerals.percent(validation.level()) + " interval",
                    "outcome")));
    validation.trials().stream()
        .filter(trial -> trial.method().equals(first))
        .forEach(
            trial ->
                rows.add(
                    List.of(
                        trial.population(),
                        Numerals.count(trial.truth()),
                        Numerals.count(trial.observed()),
                        Numerals.of(trial.estimate()),
                        Numerals.range(trial.lower(), trial.upper()),
                        trial.covers() ? "covers" : "misses")));
    page.table(rows)
        .heading("How each method did")
        .details(
            List.of(
                new Detail.Table(
                    "scores", validation.scores().stream().map(ValidationFields::of).toList())));
    page.paragraph(
        "The floor is the lower limit. Ratio is the median of upper over lower limit. Log error is the mean of |ln(estimate/truth)|. The score adds a penalty for each miss to the log of the ratio, so less is better. JSON and CSV hold every answer.");
    return page.bullets("Caution", validation.notes()).toString();
  }

  private static TextPage source(TextPage page, Report report) {
    Input input = report.input();
    page.heading("Read " + input.name())
        .paragraph((input.layout() + " " + DataSummary.roles(input)).strip());
    GroupSummary.ofReading(report, GroupSummary.Room.TEXT, input.notes()).forEach(page::bullet);
    return page;
  }
}
