package org.unseen.io.document;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.unseen.core.MethodOptions;
import org.unseen.core.Options;
import org.unseen.core.data.Input;
import org.unseen.core.data.Sites;
import org.unseen.core.result.Analysis;
import org.unseen.core.result.EstimateTable;
import org.unseen.core.result.MethodResult;
import org.unseen.core.result.Recommendation;
import org.unseen.core.result.Report;
import org.unseen.core.result.StratumEstimate;

/** The groups of a report together: one table of their answers, and what compares them. */
public final class GroupSummary {
  /** Where groups are shown. With more than it holds, only those that sum up the rest remain. */
  public enum Room {
    /** Sections of plain text, which leave out even the pooled group. */
    TEXT(2),
    /** Sections of a report. */
    REPORT(2),
    /** Figures in files of their own. */
    FILES(12);

    private final int groups;

    Room(int groups) {
      this.groups = groups;
    }
  }

  private static final int MOST_RIVALS = 4;
  private static final int MOST_WARNINGS = 12;
  private static final int NAMED = 4;
  private static final List<String> SHAREABLE = List.of("quantity", "method");
  private static final String MODEL_LIMIT = "model's upper";

  private GroupSummary() {}

  /** Returns the analyses that are shown one by one. Methods that were named get more room. */
  public static List<Analysis> shown(Report report, Room room) {
    boolean named =
        Stream.of(Options.METHODS, Options.INTERVALS, MethodOptions.SIZES)
            .anyMatch(report.options()::has);
    return report.analyses().size() <= (named ? Room.FILES : room).groups
            || report.options().get(Options.DETAIL)
        ? report.analyses()
        : report.analyses().stream()
            .filter(
                analysis ->
                    room == Room.TEXT
                        ? StratumEstimate.TOTAL.equals(analysis.group())
                        : overall(analysis))
            .toList();
  }

  /** Tells whether the groups of a report are sessions. */
  public static boolean sessions(Report report) {
    return report.input().groups().stream()
        .anyMatch(
            group ->
                group.session() != null
                    && report.analyses().stream()
                        .anyMatch(analysis -> Objects.equals(analysis.group(), group.name())));
  }

  public static String title(Report report) {
    return "Answer for each " + (sessions(report) ? "session" : "group");
  }

  private static Set<String> read(Report report) {
    return report.input().groups().stream()
        .map(group -> String.valueOf(group.name()))
        .collect(Collectors.toSet());
  }

  private static boolean sharesFit(Analysis analysis) {
    return analysis.results().stream()
        .anyMatch(result -> result.descriptor().takes() == Sites.class);
  }

  /** Tells whether an analysis is of all the other groups together. */
  public static boolean overall(Analysis analysis) {
    return Input.Group.POOLED.equals(analysis.group())
        || StratumEstimate.TOTAL.equals(analysis.group());
  }

  /** Writes the tables, and the warnings of the groups that have no section. */
  public static void write(Document page, Report report, List<Analysis> shown) {
    String level = Numerals.percent(report.options().get(Options.LEVEL));
    List<List<String>> rows = new ArrayList<>();
    rows.add(
        List.of(
            "group",
            "seen",
            "quantity",
            "estimate",
            level + " interval",
            MODEL_LIMIT,
            "method",
            "warnings"));
    // A table a little too long is shown whole.
    int most =
        report.options().get(Options.DETAIL) || report.analyses().size() <= 3 * page.mostRows()
            ? Integer.MAX_VALUE
            : page.mostRows();
    Set<String> read = read(report);
    // A fit that was added to the groups has a table of its own.
    List<Analysis> groups =
        report.analyses().stream()
            .filter(
                analysis ->
                    overall(analysis)
                        || read.contains(analysis.group())
                        || analysis.tables().isEmpty())
            .toList();
    List<Analysis> listed =
        Stream.concat(
                groups.stream().limit(most),
                groups.stream().skip(most).filter(GroupSummary::overall))
            .toList();
    for (Analysis analysis : listed) {
      Optional<Recommendation> answer = analysis.headline();
      rows.add(
          List.of(
              name(analysis),
              Numerals.count(analysis.data().observed()),
              answer.map(found -> AnalysisSections.quantity(analysis, found)).orElse("-"),
              answer.map(Recommendation::estimate).map(Numerals::of).orElse("-"),
              answer
                  .map(found -> Numerals.range(found.interval().lower(), found.interval().upper()))
                  .orElse("-"),
              answer
                  .filter(Recommendation::widened)
                  .map(found -> Numerals.of(found.modelInterval().upper()))
                  .orElse("-"),
              answer.map(found -> page.method(found.method())).orElse("-"),
              Integer.toString(
                  analysis.warnings().size()
                      + (analysis.recommended() != null && analysis.recommended().estimate() == null
                          ? 1
                          : 0))));
    }
    boolean widened =
        report.analyses().stream()
            .anyMatch(analysis -> analysis.headline().filter(Recommendation::widened).isPresent());
    // What all the groups share is said once, below the table.
    List<Integer> differing =
        IntStream.range(0, rows.get(0).size())
            .filter(c -> widened || !rows.get(0).get(c).equals(MODEL_LIMIT))
            .filter(
                c ->
                    !SHAREABLE.contains(rows.get(0).get(c))
                        || rows.stream().skip(1).map(row -> row.get(c)).distinct().count() > 1)
            .boxed()
            .toList();
    page.table(rows.stream().map(row -> differing.stream().map(row::get).toList()).toList())
        .paragraph(
            listed.size() < groups.size()
                ? "Another "
                    + Numerals.count(groups.size() - listed.size())
                    + " groups are in --detail and --format csv."
                : "");
    List<Analysis> hidden =
        report.analyses().stream()
            .filter(
                analysis ->
                    shown.stream()
                        .noneMatch(other -> Objects.equals(other.group(), analysis.group())))
            .toList();
    hidden.stream()
        .filter(analysis -> analysis.headline().map(Recommendation::estimate).isPresent())
        .findFirst()
        .or(
            () ->
                report.analyses().stream()
                    .filter(analysis -> analysis.headline().isPresent())
                    .findFirst())
        .ifPresent(analysis -> explain(page, analysis, report, !hidden.isEmpty()));
    EstimateTables.write(page, report.comparison().tables(), level);
    List<EstimateTable> shared =
        hidden.stream()
            .filter(
                analysis ->
                    sharesFit(analysis) && (overall(analysis) || !read.contains(analysis.group())))
            .flatMap(analysis -> analysis.tables().stream())
            .toList();
    EstimateTables.write(
        page,
        shared.stream()
            .limit(1)
            .map(
                first ->
                    first.withRows(
                        shared.stream()
                            .flatMap(table -> table.rows().stream())
                            .filter(EstimateTable.Row::headline)
                            .limit(3L * page.mostRows())
                            .toList()))
            .toList(),
        level);
    page.bullets(
        "Warnings",
        Stream.concat(
                report.input().warnings().stream(),
                warnings(hidden, report.input().warnings()).stream())
            .toList());
  }

  /** Writes what the best few published methods give for each group that was read. */
  public static void rivals(Document page, Report report) {
    String level = Numerals.percent(report.options().get(Options.LEVEL));
    Set<String> read = read(report);
    List<Analysis> answered =
        report.analyses().stream()
            .filter(group -> read.contains(group.group()) && !overall(group))
            .filter(group -> group.recommended() != null)
            .limit(3L * page.mostRows())
            .toList();
    List<String> methods =
        answered.stream()
            .flatMap(
                group ->
                    PublishedEstimates.bestFirst(group, Objects.requireNonNull(group.recommended()))
                        .map(MethodResult::method)
                        .distinct())
            .collect(Collectors.groupingBy(id -> id, LinkedHashMap::new, Collectors.counting()))
            .entrySet()
            .stream()
            .sorted(Comparator.comparingLong(method -> -method.getValue()))
            .limit(MOST_RIVALS)
            .map(Map.Entry::getKey)
            .toList();
    if (methods.isEmpty()) {
      return;
    }
    List<List<String>> rows = new ArrayList<>();
    rows.add(Stream.concat(Stream.of("group"), methods.stream().map(page::method)).toList());
    answered.forEach(
        group ->
            rows.add(
                Stream.concat(Stream.of(name(group)), methods.stream().map(id -> rival(group, id)))
                    .toList()));
    page.heading("Other methods")
        .table(rows)
        .paragraph(
            "Each estimates the same quantity as its group's answer. "
                + level
                + " intervals are in brackets, with no allowance.");
  }

  private static String rival(Analysis group, String id) {
    Recommendation answer = Objects.requireNonNull(group.recommended());
    return group.results().stream()
        .filter(result -> result.method().equals(id) && !group.unsuitable(result))
        .flatMap(result -> PublishedEstimates.inBrackets(result, answer).stream())
        .findFirst()
        .orElse("-");
  }

  private static void explain(Document page, Analysis analysis, Report report, boolean whole) {
    Recommendation answer = analysis.headline().orElseThrow();
    page.paragraph(
        AnalysisSections.quantity(analysis, answer)
            + ", by "
            + (page.namesMethods() ? AnalysisSections.source(analysis, answer) : answer.method())
            + ", with its "
            + IntervalNames.of(answer.interval().type())
            + "."
            + (answer.widened()
                ? " The "
                    + MODEL_LIMIT
                    + " limit is that of its "
                    + IntervalNames.of(answer.modelInterval().type())
                    + ", which holds if the assumptions do."
                : ""));
    if (whole && analysis.recommended() != null) {
      page.gap()
          .paragraph("For " + name(analysis) + ": " + answer.reason())
          .paragraph(new AnalysisSections(page, analysis, report.options()).standing(answer))
          .paragraph(DataSummary.design(analysis.design()));
    }
  }

  // Warnings that differ only in their numbers are one kind, which the first of them stands for.
  private static List<String> warnings(List<Analysis> analyses, List<String> said) {
    Map<String, String> examples = new LinkedHashMap<>();
    Map<String, List<String>> groups = new HashMap<>();
    for (Analysis analysis : analyses) {
      Stream<String> failure =
          Stream.ofNullable(analysis.recommended())
              .filter(answer -> answer.estimate() == null)
              .map(Recommendation::reason);
      Stream.concat(failure, analysis.warnings().stream())
          .filter(warning -> !said.contains(warning))
          .forEach(
              warning -> {
                String kind = warning.replaceAll("\\d[\\d.,]*", "");
                examples.putIfAbsent(kind, warning);
                groups.computeIfAbsent(kind, key -> new ArrayList<>()).add(name(analysis));
              });
    }
    List<String> lines = new ArrayList<>();
    examples.forEach(
        (kind, example) -> {
          List<String> names = Objects.requireNonNull(groups.get(kind));
          lines.add(
              names.size() == 1
                  ? names.get(0) + ": " + example
                  : names.get(0)
                      + ": "
                      + example
                      + " The like holds for "
                      + String.join("; ", names.subList(1, Math.min(NAMED, names.size())))
                      + (names.size() > NAMED ? " and " + (names.size() - NAMED) + " more." : "."));
        });
    return lines.size() <= MOST_WARNINGS
        ? lines
        : Stream.concat(
                lines.stream().limit(MOST_WARNINGS),
                Stream.of(
                    "There are " + (lines.size() - MOST_WARNINGS) + " more kinds of warning."))
            .toList();
  }

  /** Returns a group's name, or a word for that of the rows with no value. */
  public static String name(Analysis analysis) {
    return "".equals(analysis.group()) ? "(blank)" : String.valueOf(analysis.group());
  }
}
