package org.unseen.io.csv;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.unseen.core.Option;
import org.unseen.core.Options;
import org.unseen.core.data.Input;
import org.unseen.core.result.Analysis;
import org.unseen.core.result.DerivedQuantity;
import org.unseen.core.result.Detail;
import org.unseen.core.result.Estimate;
import org.unseen.core.result.EstimateTable;
import org.unseen.core.result.Interval;
import org.unseen.core.result.MethodResult;
import org.unseen.core.result.ModelSummary;
import org.unseen.core.result.Recommendation;
import org.unseen.core.result.Report;
import org.unseen.core.result.StratumEstimate;
import org.unseen.core.spi.Descriptor;
import org.unseen.io.document.DataSummary;
import org.unseen.io.document.MethodFields;

/** A report as one table: a row for each interval of each method, and for each stratum. */
public final class CsvReport {
  private CsvReport() {}

  private record Row(
      String quantity, String stratum, double estimate, double se, Interval interval) {}

  public static String of(Report report) {

    List<List<Detail>> table = new ArrayList<>();
    for (Analysis analysis : report.analyses()) {
      for (MethodResult result : analysis.results()) {
        Estimate estimate = result.estimate();
        List<Row> rows = new ArrayList<>();
        for (Interval interval :
            result.intervals().isEmpty()
                ? List.of(new Interval("", Double.NaN, Double.NaN, Double.NaN))
                : result.intervals()) {
          rows.add(
              new Row(
                  Option.text(Recommendation.Quantity.of(result.descriptor())),
                  "",
                  estimate.value().orElse(Double.NaN),
                  estimate.se().orElse(Double.NaN),
                  interval));
        }
        for (DerivedQuantity quantity : result.derived()) {
          quantity.rows().forEach(stratum -> rows.add(row(quantity.kind().key(), stratum)));
        }
        rows.addAll(allowed(analysis.recommended(), result));
        rows.forEach(row -> table.add(cells(analysis, result, row)));
      }
      addTables(
          table,
          Objects.requireNonNullElse(analysis.group(), ""),
          analysis.tables(),
          report.options());
    }
    addTables(table, "", report.comparison().tables(), report.options());
    return CsvTable.ofRagged(table);
  }

  // A label that no method has, such as the order of a Hill number, gets a column at the end.
  private static void addTables(
      List<List<Detail>> into, String group, List<EstimateTable> tables, Options options) {
    for (EstimateTable table : tables) {
      for (EstimateTable.Row row : table.rows()) {
        into.add(
            Stream.concat(
                    Stream.of(
                        new Detail.Text("group", group),
                        new Detail.Text("recommended", "false"),
                        new Detail.Text("quantity", table.key()),
                        new Detail.Value("estimate", row.estimate()),
                        new Detail.Value("level", options.get(Options.LEVEL)),
                        new Detail.Value("lower", row.lower()),
                        new Detail.Value("upper", row.upper())),
                    row.labels().stream())
                .toList());
      }
    }
  }

  /** Returns the summary of each group that was read. */
  public static String of(Input input) {
    List<List<Detail>> table = new ArrayList<>();
    for (Input.Group group : input.groups()) {
      Detail name = new Detail.Text("group", Objects.requireNonNullElse(group.name(), ""));
      DataSummary.summary(group.data())
          .rows()
          .forEach(row -> table.add(Stream.concat(Stream.of(name), row.stream()).toList()));
    }
    return CsvTable.of(table);
  }

  /** Returns a row for each method or type of interval. */
  public static String listing(List<Descriptor<?>> methods, List<Descriptor<?>> intervals) {
    return CsvTable.of(
        Stream.concat(methods.stream(), intervals.stream()).map(MethodFields::of).toList());
  }

  // The answer's method also gets a row for each interval with the allowance.
  private static List<Row> allowed(@Nullable Recommendation answer, MethodResult result) {
    if (answer == null || !answer.widened() || !answer.method().equals(result.method())) {
      return List.of();
    }
    List<Row> rows = new ArrayList<>();
    if (answer.quantity() == Recommendation.Quantity.POPULATION) {
      rows.add(
          new Row(
              "population",
              "",
              result.estimate().point(),
              result.estimate().se().orElse(Double.NaN),
              answer.interval()));
    }
    for (DerivedQuantity quantity : answer.strata()) {
      quantity.rows().stream()
          .filter(stratum -> stratum.interval().type().equals(answer.interval().type()))
          .forEach(stratum -> rows.add(row(quantity.kind().key(), stratum)));
    }
    return rows;
  }

  private static Row row(String quantity, StratumEstimate stratum) {
    return new Row(
        quantity, stratum.stratum(), stratum.estimate(), stratum.se(), stratum.interval());
  }

  private static List<Detail> cells(Analysis analysis, MethodResult result, Row row) {
    ModelSummary model = result.model();
    boolean recommended =
        analysis.recommended() != null
            && analysis.recommended().method().equals(result.method())
            && Option.text(analysis.recommended().quantity()).equals(row.quantity)
            && (row.interval.equals(analysis.recommended().interval())
                || result.intervals().isEmpty());
    return List.of(
        new Detail.Text("group", Objects.requireNonNullElse(analysis.group(), "")),
        new Detail.Text("method", result.method()),
        new Detail.Text("recommended", Boolean.toString(recommended)),
        new Detail.Text("status", Option.text(result.estimate().status())),
        new Detail.Value("observed", (double) analysis.data().observed()),
        new Detail.Text("quantity", row.quantity),
        new Detail.Text("stratum", row.stratum),
        new Detail.Value("estimate", row.estimate),
        new Detail.Value("se", row.se),
        new Detail.Text("interval", row.interval.type()),
        new Detail.Value("level", row.interval.level()),
        new Detail.Value("lower", row.interval.lower()),
        new Detail.Value("upper", row.interval.upper()),
        new Detail.Value("aicc", model == null ? Double.NaN : model.aicc()),
        new Detail.Value("weight", model == null ? Double.NaN : model.weight()),
        new Detail.Text("notes", String.join(" ", result.estimate().notes())));
  }
}
