package org.unseen.io.write;

import java.util.List;
import java.util.stream.Collectors;
import org.unseen.core.Catalogue;
import org.unseen.core.Options;
import org.unseen.core.Scenario;
import org.unseen.core.data.Data;
import org.unseen.core.data.Input;
import org.unseen.core.result.Plan;
import org.unseen.core.result.Report;
import org.unseen.core.result.Study;
import org.unseen.core.spi.Descriptor;

/** Turns results into text. Users' text stays text in every format. */
public final class Writers {
  private Writers() {}

  /** Returns the analyses of one source. */
  public static String report(Report report, Format format) {
    return switch (format) {
      case TEXT -> Sections.text(report);
      case JSON -> JsonReport.of(report);
      case CSV -> CsvReport.of(report);
    };
  }

  /** Returns what was read and how, with the usual summary of the data. */
  public static String description(Input input, Format format) {
    return switch (format) {
      case TEXT -> Description.text(input);
      case JSON -> JsonReport.of(input);
      case CSV -> Description.csv(input);
    };
  }

  /**
   * Returns one self-contained page. Its figures need an analysis run with {@link Options#CURVES}.
   *
   * @param catalogue the source of the citations
   * @param command what repeats the analysis, or empty text
   */
  public static String html(Report report, Catalogue catalogue, String command) {
    return HtmlReport.of(report, catalogue, command);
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
    return List.copyOf(Charts.of(report));
  }

  /** Returns the figures of a study. */
  public static List<Chart> charts(Study study) {
    return StudyCharts.of(study);
  }

  /** Returns how methods did on made data. */
  public static String study(Study study, Format format) {
    return switch (format) {
      case TEXT -> StudyText.of(study);
      case JSON -> StudyData.json(study);
      case CSV -> StudyData.csv(study);
    };
  }

  /** Returns the sampling that reaches a wanted precision. */
  public static String plan(Plan plan, Format format) {
    return switch (format) {
      case TEXT -> StudyText.of(plan);
      case JSON -> StudyData.json(plan);
      case CSV -> StudyData.csv(plan);
    };
  }

  /** Returns made data as CSV, under comments that say how they were made and how to read them. */
  public static String madeData(Data data, Scenario scenario) {
    return MadeData.of(data, scenario);
  }

  /** Returns a list of methods and interval types, or the whole entry if there is just one. */
  public static String methods(
      List<Descriptor<?>> methods, List<Descriptor<?>> intervals, Format format) {
    return MethodListing.of(methods, intervals, format);
  }

  /**
   * Returns text with its control characters, other than line ends, made harmless to a terminal.
   */
  public static String printable(String text) {
    return text.lines().map(Page::clean).collect(Collectors.joining("\n"));
  }
}
