package org.unseen.io.write;

import java.util.List;
import java.util.stream.Collectors;
import org.unseen.core.data.Input;
import org.unseen.core.result.Report;
import org.unseen.core.spi.Descriptor;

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
    return switch (format) {
      case TEXT -> Description.text(input);
      case JSON -> JsonReport.of(input);
      case CSV -> Description.csv(input);
    };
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
