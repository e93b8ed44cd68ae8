package org.unseen.io.write;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.unseen.core.Option;
import org.unseen.core.result.Analysis;
import org.unseen.core.result.Detail;
import org.unseen.core.result.Estimate;
import org.unseen.core.result.Interval;
import org.unseen.core.result.MethodResult;
import org.unseen.core.result.ModelSummary;
import org.unseen.core.result.Report;
import org.unseen.core.result.StratumEstimate;

/** A report as one table: a row for each interval of each method, and for each stratum. */
final class CsvReport {
  private CsvReport() {}

  private record Row(
      String quantity, String stratum, double estimate, double se, Interval interval) {}

  static String of(Report report) {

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
                  "population",
                  "",
                  estimate.value().orElse(Double.NaN),
                  estimate.se().orElse(Double.NaN),
                  interval));
        }
        result.density().forEach(stratum -> rows.add(row("density", stratum)));
        result.abundance().forEach(stratum -> rows.add(row("abundance", stratum)));
        rows.forEach(row -> table.add(cells(analysis, result, row)));
      }
    }
    return Csv.of(table);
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
