package org.unseen.io.document;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.unseen.core.MethodOptions;
import org.unseen.core.Options;
import org.unseen.core.data.Input;
import org.unseen.core.data.Sites;
import org.unseen.core.option.Shortlist;
import org.unseen.core.result.Analysis;
import org.unseen.core.result.Detail;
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
  // In a text of many groups, no further warning is begun after this many characters of them.
  private static final int WARNING_ROOM = 1000;

  private static final Pattern OF_GROUP = Pattern.compile("(?s)Group (.*?): (.*)");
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
  public static void write(Document page, Report report, Room room) {
    List<Analysis> shown = shown(report, room);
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
    boolean cut =
        !report.options().get(Options.DETAIL)
            && Shortlist.cuts(report.analyses().size(), page.mostRows());
    int most = cut ? page.mostRows() : Integer.MAX_VALUE;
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
                    + (groups.stream().anyMatch(group -> group.results().isEmpty())
                        ? " Their warnings are not counted here."
                        : "")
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
    EstimateTables.write(
        page,
        report.comparison().tables().stream()
            .map(table -> tight(report, room) ? ofFirstGroups(table, most) : table)
            .toList(),
        level);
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
                ofReading(report, room, report.input().warnings()).stream(),
                warnings(hidden, report.input().warnings(), tight(report, room)).stream())
            .toList());
  }

  // Rows that name no group all stay.
  private static EstimateTable ofFirstGroups(EstimateTable table, int most) {
    Function<EstimateTable.Row, Stream<Detail>> group =
        row -> row.labels().stream().filter(label -> label.name().equals("group"));
    Set<Detail> first =
        table.rows().stream().flatMap(group).distinct().limit(most).collect(Collectors.toSet());
    return table.withRows(
        table.rows().stream().filter(row -> group.apply(row).allMatch(first::contains)).toList());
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

  private record Remark(String group, String text) {}

  private static List<String> warnings(List<Analysis> analyses, List<String> said, boolean tight) {
    List<String> lines =
        byKind(
            analyses.stream()
                .sorted(Comparator.comparing(analysis -> tight && !overall(analysis)))
                .flatMap(
                    analysis ->
                        Stream.concat(
                                Stream.ofNullable(analysis.recommended())
                                    .filter(answer -> answer.estimate() == null)
                                    .map(Recommendation::reason),
                                analysis.warnings().stream())
                            .filter(warning -> !said.contains(warning))
                            .map(warning -> new Remark(name(analysis), warning)))
                .toList());
    int kept = 0;
    for (int room = tight ? WARNING_ROOM : Integer.MAX_VALUE;
        kept < Math.min(MOST_WARNINGS, lines.size()) && room > 0;
        kept++) {
      room -= lines.get(kept).length();
    }
    return kept == lines.size()
        ? lines
        : Stream.concat(
                lines.stream().limit(kept),
                Stream.of("More kinds of warning are in --detail: " + (lines.size() - kept) + "."))
            .toList();
  }

  /**
   * Returns remarks on the reading. In a text of many groups, each kind about them is said once.
   */
  public static List<String> ofReading(Report report, Room room, List<String> remarks) {
    if (!tight(report, room)) {
      return remarks;
    }
    Set<String> read = read(report);
    List<String> general = new ArrayList<>();
    List<Remark> own = new ArrayList<>();
    for (String remark : remarks) {
      Matcher about = OF_GROUP.matcher(remark);
      if (about.matches() && read.contains(about.group(1))) {
        own.add(new Remark(about.group(1), about.group(2)));
      } else {
        general.add(remark);
      }
    }
    return Stream.concat(general.stream(), byKind(own).stream()).toList();
  }

  private static boolean tight(Report report, Room room) {
    return room == Room.TEXT
        && !report.options().get(Options.DETAIL)
        && Shortlist.cuts(report.analyses().size(), Shortlist.ROWS);
  }

  // Remarks that differ only in their numbers are one kind, which the first of them stands for.
  private static List<String> byKind(List<Remark> remarks) {
    return remarks.stream()
        .collect(
            Collectors.groupingBy(
                remark -> remark.text.replaceAll("\\d[\\d.,]*", ""),
                LinkedHashMap::new,
                Collectors.toList()))
        .values()
        .stream()
        .map(
            alike ->
                alike.get(0).group
                    + ": "
                    + alike.get(0).text
                    + (alike.size() == 1
                        ? ""
                        : " The like holds for "
                            + alike.stream()
                                .limit(NAMED)
                                .skip(1)
                                .map(Remark::group)
                                .collect(Collectors.joining("; "))
                            + (alike.size() > NAMED
                                ? " and " + (alike.size() - NAMED) + " more."
                                : ".")))
        .toList();
  }

  /** Returns a group's name, or a word for that of the rows with no value. */
  public static String name(Analysis analysis) {
    return "".equals(analysis.group()) ? "(blank)" : String.valueOf(analysis.group());
  }
}
