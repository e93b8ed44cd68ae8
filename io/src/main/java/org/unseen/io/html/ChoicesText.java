package org.unseen.io.html;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.unseen.core.Options;
import org.unseen.core.data.Distances;
import org.unseen.core.data.Sites;
import org.unseen.core.result.Recommendation;
import org.unseen.core.result.Report;
import org.unseen.core.spatial.SpatialOptions;
import org.unseen.io.document.Numerals;
import org.unseen.io.read.source.ReadFlags;

/** Sentences for a paper on the analyst's choices: which data were used, and the allowance. */
final class ChoicesText {
  private ChoicesText() {}

  static List<String> ofData(Report report) {
    Options options = report.options();
    List<String> sentences = new ArrayList<>();
    if (options.has(ReadFlags.WHERE)) {
      sentences.add(
          "Only the records with "
              + String.join(" and ", ReadFlags.pairs(options.get(ReadFlags.WHERE), false))
              + " were used.");
    }
    if (options.has(ReadFlags.BY)) {
      sentences.add("The data were split by " + options.get(ReadFlags.BY) + ".");
    }
    List<Distances> surveys =
        report.input().groups().stream()
            .flatMap(group -> group.data().as(Distances.class).stream())
            .toList();
    if (!surveys.isEmpty()) {
      sentences.add(truncation(surveys, options));
    }
    report.input().groups().stream()
        .flatMap(
            group ->
                group.data() instanceof Sites.Sightings sites
                    ? Stream.of(sites.cuts())
                    : group.data().as(Distances.class).map(Distances::bins).stream())
        .filter(cuts -> !cuts.isEmpty())
        .findFirst()
        .ifPresent(
            cuts ->
                sentences.add(
                    "Distances were grouped at "
                        + cuts.stream().map(ChoicesText::figure).collect(Collectors.joining(", "))
                        + "."));
    if (options.has(ReadFlags.DIVIDE_BY)) {
      sentences.add(
          "Density was divided by "
              + String.join(" and ", options.get(ReadFlags.DIVIDE_BY))
              + ", given as value:standard error.");
    }
    if (options.has(SpatialOptions.HABITAT)) {
      sentences.add(
          "Activity centres were confined to the habitat in "
              + options.get(SpatialOptions.HABITAT)
              + ".");
    }
    if (options.has(SpatialOptions.BUFFER)) {
      sentences.add(
          "The buffer around the traps was "
              + figure(options.get(SpatialOptions.BUFFER))
              + ", in the unit of their coordinates.");
    }
    return sentences;
  }

  private static String truncation(List<Distances> surveys, Options options) {
    Distances first = surveys.get(0);
    String unit = (" " + first.survey().units().distance()).stripTrailing();
    DoubleSummaryStatistics widths =
        surveys.stream().mapToDouble(Distances::width).summaryStatistics();
    String width =
        widths.getMin() == widths.getMax()
            ? figure(first.width()) + unit
            : figure(widths.getMin())
                + " to "
                + figure(widths.getMax())
                + unit
                + ", depending on the group";
    String asked = options.get(ReadFlags.TRUNCATE);
    // A comment in the file may have truncated too, so with no option only the range is known.
    return (options.has(ReadFlags.TRUNCATE)
            ? "Distances were truncated at "
            : "Distances were analysed out to ")
        + width
        + (asked.endsWith("%") ? ", to leave out the farthest " + asked : "")
        + (first.left() > 0
            ? ", and those below " + figure(first.left()) + unit + " were left out."
            : ".");
  }

  private static String figure(double value) {
    return Numerals.whole(value) ? Numerals.count((long) value) : Numerals.of(value);
  }

  /** Returns what became of the allowance, or nothing for a design that has none. */
  static List<String> ofAllowance(Report report) {
    if (report.options().get(Options.ALLOWANCE) == Options.AllowanceType.NONE) {
      return List.of(
          "No allowance was made for misses on real data, so it holds only if the method's assumptions do.");
    }
    List<Recommendation> widened =
        report.analyses().stream()
            .flatMap(analysis -> Stream.ofNullable(analysis.recommended()))
            .filter(Recommendation::widened)
            .toList();
    return widened.isEmpty()
        ? List.of()
        : List.of(
            "That interval holds if the method's assumptions do. A second has its upper limit raised"
                + (report.analyses().size() > 1
                    ? ""
                    : ", from "
                        + Numerals.of(widened.get(0).modelInterval().upper())
                        + " to "
                        + Numerals.of(widened.get(0).interval().upper())
                        + ",")
                + " to allow for how far such estimates fell short on real populations of known size; that allowance is unpublished, and the manual of Unseen gives its constants and the cases that they were fitted on.");
  }
}
