package org.unseen.io.document;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.unseen.core.Option;
import org.unseen.core.Options;
import org.unseen.core.Scenario;
import org.unseen.core.ScenarioOptions;
import org.unseen.core.result.Plan;
import org.unseen.core.result.Study;
import org.unseen.core.spatial.SpatialOptions;

/** A study or a plan, for people. */
public final class StudySections {
  public static final String LEGEND =
      "A figure after ± is a Monte Carlo standard error. Failed runs gave no finite estimate. Cover is the percentage of intervals that held the truth; low and high are those of each limit alone. Ratio is the median of the upper limit over the lower. The score is the mean width plus a penalty for each miss: less is better, and a + marks one that leaves out intervals with no upper limit.";

  private StudySections() {}

  /** Returns those of a scenario's options that are set, as name and value. */
  public static String settings(Scenario scenario, List<Option<?>> options) {
    Map<String, String> set = scenario.options().asText();
    return options.stream()
        .map(Option::name)
        .filter(set::containsKey)
        .map(name -> name + " " + set.get(name))
        .collect(Collectors.joining("; "));
  }

  private static String title(Study.Cell cell) {
    List<Option<?>> shown = new ArrayList<>(ScenarioOptions.ofData());
    shown.addAll(List.of(Options.LEVEL, Options.SIDES, Options.LIKELIHOOD, Options.INFORMATION));
    String name = cell.scenario().name();
    return (name.isEmpty() ? "" : name + ": ") + settings(cell.scenario(), shown);
  }

  private static String sentence(Study.Cell cell) {
    return Numerals.count(cell.runs())
        + " simulated data sets"
        + (cell.discarded() > 0
            ? ", after " + Numerals.count(cell.discarded()) + " with no recapture"
            : "")
        + "; "
        + Numerals.of(cell.meanObserved())
        + " seen on average; "
        + Numerals.percent(cell.scenario().options().get(Options.LEVEL))
        + " intervals."
        + (cell.answers().isEmpty()
            ? ""
            : cell.answers().stream()
                .map(each -> each.method() + " in " + Numerals.count(each.runs()))
                .collect(Collectors.joining(", ", " The answer came from ", ".")));
  }

  private static List<List<String>> estimates(Study.Cell cell) {
    List<List<String>> rows = new ArrayList<>();
    rows.add(List.of("method", "mean", "bias", "sd", "rmse", "mean se", "failed"));
    for (Study.Performance result : cell.results()) {
      rows.add(
          List.of(
              result.method(),
              Numerals.of(result.mean()),
              figure(result.bias()),
              figure(result.sd()),
              figure(result.rmse()),
              Numerals.of(result.meanSe()),
              Numerals.count(result.failed())));
    }
    return rows;
  }

  private static List<List<String>> intervals(Study.Cell cell) {
    List<List<String>> rows = new ArrayList<>();
    rows.add(
        List.of(
            "method", "interval", "given", "cover", "low", "high", "ratio", "score", "unbounded"));
    for (Study.Performance result : cell.results()) {
      for (Study.Coverage type : result.intervals()) {
        rows.add(
            List.of(
                result.method(),
                type.type().equals(result.method()) ? "its own" : type.type(),
                Numerals.count(type.runs()),
                Numerals.fixed(100 * type.coverage().value(), 1)
                    + " ±"
                    + Numerals.fixed(100 * type.coverage().error(), 1),
                Numerals.fixed(100 * type.lowerCoverage().value(), 1),
                Numerals.fixed(100 * type.upperCoverage().value(), 1),
                Numerals.fixed(type.medianRatio(), 2),
                figure(type.boundedScore()) + (type.unbounded() > 0 ? "+" : ""),
                Numerals.count(type.unbounded())));
      }
    }
    return rows;
  }

  private static String figure(Study.Figure figure) {
    if (!Double.isFinite(figure.error()) || Math.abs(figure.value()) >= 1e3) {
      return Numerals.of(figure.value())
          + (Double.isFinite(figure.error()) ? " ±" + Numerals.of(figure.error()) : "");
    }
    int decimals = figure.error() < 0.095 ? 2 : 1;
    return Numerals.fixed(figure.value(), decimals)
        + " ±"
        + Numerals.fixed(figure.error(), decimals);
  }

  public static void cell(Document page, String number, Study.Cell cell) {
    page.heading(number + title(cell)).paragraph(sentence(cell)).gap().table(estimates(cell));
    List<List<String>> intervals = intervals(cell);
    if (intervals.size() > 1) {
      page.gap().table(intervals);
    }
  }

  /** Writes a plan with what was tried. */
  public static void plan(Document page, Plan plan) {
    page.heading(
            Double.isNaN(plan.cv())
                ? "Plan for a sample coverage of " + Numerals.percent(plan.coverage())
                : "Plan for a CV of " + Numerals.percent(plan.cv()))
        .paragraph(plan.reason());
    List<Study.Cell> cells = plan.evidence().cells();
    Optional<Option<?>> varied =
        Optional.ofNullable(
            Map.<Plan.Measure, Option<?>>of(
                    Plan.Measure.OCCASIONS,
                    ScenarioOptions.OCCASIONS,
                    Plan.Measure.SPACING,
                    SpatialOptions.SPACING)
                .get(plan.measure()));
    if (plan.measure() != Plan.Measure.EFFORT && !cells.isEmpty()) {
      List<Option<?>> shown = new ArrayList<>(ScenarioOptions.ofData());
      shown.removeAll(
          varied
              .map(List::<Option<?>>of)
              .orElse(List.of(ScenarioOptions.TIME_EFFECTS, ScenarioOptions.PARAMETERS)));
      List<List<String>> rows = new ArrayList<>();
      rows.add(
          List.of(
              plan.measure() == Plan.Measure.OCCASIONS
                  ? plan.occasions()
                  : varied.map(Option::name).orElse("factor on the odds"),
              "seen",
              "bias",
              "rmse",
              "CV %",
              "failed",
              "cover %"));
      for (Study.Cell cell : cells) {
        Study.Performance result = cell.results().get(0);
        rows.add(
            List.of(
                varied
                    .map(option -> cell.scenario().options().asText().get(option.name()))
                    .orElse(cell.scenario().name()),
                Numerals.of(cell.meanObserved()),
                figure(result.bias()),
                figure(result.rmse()),
                Numerals.fixed(100 * result.rmse().value() / cell.meanPopulation(), 1),
                Numerals.count(result.failed()),
                result.intervals().isEmpty()
                    ? "-"
                    : Numerals.fixed(100 * result.intervals().get(0).coverage().value(), 1)));
      }
      page.heading(
              "Tried, with " + Numerals.count(cells.get(0).runs()) + " simulated data sets each")
          .paragraph(settings(cells.get(0).scenario(), shown))
          .gap()
          .table(rows);
    }
  }
}
