package org.unseen.io.write;

import java.util.Collections;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import org.unseen.core.Catalogue;
import org.unseen.core.Options;
import org.unseen.core.Question;
import org.unseen.core.Scenario;
import org.unseen.core.data.Data;
import org.unseen.core.data.Input;
import org.unseen.core.result.Plan;
import org.unseen.core.result.Report;
import org.unseen.core.result.Study;
import org.unseen.core.result.Validation;
import org.unseen.core.spi.Descriptor;
import org.unseen.core.spi.DesignDescriptor;
import org.unseen.io.chart.Drawing;
import org.unseen.io.chart.PlanCharts;
import org.unseen.io.chart.ReportCharts;
import org.unseen.io.chart.StudyCharts;
import org.unseen.io.csv.CsvReport;
import org.unseen.io.csv.CsvStudy;
import org.unseen.io.csv.SimulatedData;
import org.unseen.io.document.SafeText;
import org.unseen.io.html.HtmlReport;
import org.unseen.io.json.JsonQuestion;
import org.unseen.io.json.JsonReport;
import org.unseen.io.json.JsonStudy;
import org.unseen.io.text.TextListing;
import org.unseen.io.text.TextReport;

/** Turns results into text. Users' text stays text in every format. */
public final class Writers {
  private Writers() {}

  /** Returns the analyses of one source. */
  public static String report(Report report, Format format) {
    return switch (format) {
      case TEXT -> TextReport.of(report);
      case JSON -> JsonReport.of(report);
      case CSV -> CsvReport.of(report);
    };
  }

  /** Returns what was read and how, with the usual summary of the data. */
  public static String description(Input input, Format format) {
    return description(
        input, Collections.nCopies(input.groups().size(), DesignDescriptor.UNSTATED), format);
  }

  /**
   * Returns the same with the design of each group, in its words.
   *
   * @since 0.2
   */
  public static String description(Input input, List<DesignDescriptor> designs, Format format) {
    return switch (format) {
      case TEXT -> TextReport.of(input, designs);
      case JSON -> JsonReport.of(input, designs);
      case CSV -> CsvReport.of(input);
    };
  }

  /**
   * Returns one self-contained page. Its figures need an analysis run with {@link Options#CURVES}.
   *
   * @param catalogue the source of the citations
   * @param command what repeats the analysis, or empty text
   */
  public static String html(Report report, Catalogue catalogue, String command) {
    return html(report, catalogue, command, UnaryOperator.identity());
  }

  /**
   * Returns the same with each message reworded. Messages write an option as {@code --name}, which
   * an adapter with no flags can turn into its own term.
   *
   * @since 0.2
   */
  public static String html(
      Report report, Catalogue catalogue, String command, UnaryOperator<String> wording) {
    return HtmlReport.of(report, catalogue, command, wording);
  }

  /**
   * Returns one self-contained page on a study.
   *
   * @param catalogue the source of the citations
   * @param command what repeats the study, or empty text
   * @param sources a line on each file that it read, such as its name and hash
   */
  public static String html(
      Study study, Catalogue catalogue, String command, List<String> sources) {
    return HtmlReport.of(study, catalogue, command, sources);
  }

  /** Returns the figures of an analysis that was run with {@link Options#CURVES}. */
  public static List<Chart> charts(Report report) {
    return charts(ReportCharts.of(report));
  }

  /** Returns the figures of a study. */
  public static List<Chart> charts(Study study) {
    return charts(StudyCharts.of(study));
  }

  /**
   * Returns the figure of a plan, if it has anything to draw.
   *
   * @since 0.3
   */
  public static List<Chart> charts(Plan plan) {
    return charts(PlanCharts.of(plan));
  }

  private static List<Chart> charts(List<Drawing> drawings) {
    return drawings.stream()
        .map(each -> new Chart(each.name(), each.title(), each.caption(), each.svg()))
        .toList();
  }

  /** Returns how methods did on simulated data. */
  public static String study(Study study, Format format) {
    return switch (format) {
      case TEXT -> TextReport.of(study);
      case JSON -> JsonStudy.of(study);
      case CSV -> CsvStudy.of(study);
    };
  }

  /**
   * Returns how methods did on populations of known size.
   *
   * @since 0.2
   */
  public static String validation(Validation validation, Format format) {
    return switch (format) {
      case TEXT -> TextReport.of(validation);
      case JSON -> JsonStudy.of(validation);
      case CSV -> CsvStudy.of(validation);
    };
  }

  /** Returns the sampling that reaches a wanted precision. */
  public static String plan(Plan plan, Format format) {
    return switch (format) {
      case TEXT -> TextReport.of(plan);
      case JSON -> JsonStudy.of(plan);
      case CSV -> CsvStudy.of(plan);
    };
  }

  /**
   * Returns simulated data as CSV, under comments that say how they were made and how to read them.
   */
  public static String madeData(Data data, Scenario scenario) {
    return SimulatedData.of(data, scenario);
  }

  /** Returns a list of methods and interval types, or the whole entry if there is just one. */
  public static String methods(
      List<Descriptor<?>> methods, List<Descriptor<?>> intervals, Format format) {
    return methods(methods, intervals, List.of(), format);
  }

  /**
   * Returns the same with a list of designs, which CSV leaves out.
   *
   * @since 0.2
   */
  public static String methods(
      List<Descriptor<?>> methods,
      List<Descriptor<?>> intervals,
      List<DesignDescriptor> designs,
      Format format) {
    return switch (format) {
      case TEXT -> TextListing.of(methods, intervals, designs);
      case JSON -> JsonReport.listing(methods, intervals, designs);
      case CSV -> CsvReport.listing(methods, intervals);
    };
  }

  /**
   * Returns text with its control characters, other than line ends, made harmless to a terminal.
   */
  public static String printable(String text) {
    return text.lines().map(SafeText::clean).collect(Collectors.joining("\n"));
  }

  /**
   * Returns the JSON document of a question.
   *
   * @since 0.3
   */
  public static String question(Question question) {
    return JsonQuestion.of(question);
  }
}
